"""Logging that no secret gets into, tracebacks included."""

import json
import logging
import re
from datetime import UTC, datetime
from urllib.parse import quote

from bot.operations.core.codes import mask_codes

_SECRET_SHAPES = re.compile(
    r"\b(?:xox[a-z]|xapp)-[\w-]+"  # Slack tokens
    r"|\d{5,}(?::|%3A)[\w-]{20,}"  # Telegram tokens
    r"|(?<=ticket=)[\w-]+"  # Socket Mode addresses
    r"|(?<=://)[^/\s:@]*:[^/\s]+(?=@)"  # passwords in URLs
    r"|(?<=Basic )[A-Za-z0-9+/]{8,}=*"  # a proxy's credentials, in the headers that an error quotes
)
_FIELDS = ("platform", "letter")
# Below WARNING these log addresses that hold the token, and whole payloads.
_TALKATIVE = ("httpx", "httpcore", "telegram", "slack_bolt", "slack_sdk", "aiohttp", "alembic")


def redact(text: str, secrets: list[str]) -> str:
    for secret in secrets:
        text = text.replace(secret, "****").replace(quote(secret), "****")
    return mask_codes(_SECRET_SHAPES.sub("****", text))


class RedactingFormatter(logging.Formatter):
    def __init__(self, secrets: list[str]) -> None:
        super().__init__("%(asctime)s %(levelname)s %(name)s: %(message)s")
        self._secrets = secrets

    def format(self, record: logging.LogRecord) -> str:
        return redact(super().format(record), self._secrets)


class JsonFormatter(RedactingFormatter):
    """One object on each line. Values are redacted before they are quoted, which would disguise a secret."""

    def format(self, record: logging.LogRecord) -> str:
        texts = {"level": record.levelname, "logger": record.name, "message": record.getMessage()}
        if record.exc_info:
            texts["traceback"] = self.formatException(record.exc_info)
        time = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        fields = {name: getattr(record, name) for name in _FIELDS if hasattr(record, name)}
        entry = {"time": time} | {name: redact(text, self._secrets) for name, text in texts.items()} | fields
        return json.dumps(entry, ensure_ascii=False)


def start_logging(level: str, secrets: list[str], as_json: bool = False) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter((JsonFormatter if as_json else RedactingFormatter)(secrets))
    logging.basicConfig(level=level, handlers=[handler], force=True)
    logging.captureWarnings(True)
    for name in _TALKATIVE:
        logging.getLogger(name).setLevel(logging.WARNING)
