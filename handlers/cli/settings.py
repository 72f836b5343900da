"""Settings, from KINENTAI_* variables or a .env file."""

import io
import os
import re
from collections.abc import Mapping
from datetime import timedelta
from pathlib import Path
from typing import Any, Literal
from urllib.parse import unquote

from dotenv import dotenv_values
from pydantic import Field, PrivateAttr, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from bot.errors import SetupError
from bot.messages.message import Language
from bot.operations.core.work import Policy
from bot.operator_words import words
from bot.plan.mistakes import why_invalid
from bot.text import decode

PREFIX = "KINENTAI_"
_NETWORK_VARIABLES = ("HTTPS_PROXY", "HTTP_PROXY", "ALL_PROXY", "NO_PROXY", "SSL_CERT_FILE", "SSL_CERT_DIR")
_URL_PASSWORD = re.compile(r"(?:[\w+]+://)?+[^:]*:(.+)@")


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, extra="ignore")

    plan: str | None = None
    db: SecretStr = SecretStr("kinentai.db")
    lang: Language = "ja"
    summary_delay_seconds: float = Field(10, ge=0, le=300)
    undelivered_after_seconds: float = Field(60, gt=0, le=3600)
    invitation_hours: float = Field(72, gt=0, le=24 * 30)
    host: str = "127.0.0.1"
    port: int = Field(8080, ge=0, le=65535)
    public_url: str | None = Field(None, pattern=r"^https?://[^\s?#]+$")
    board_hours: float = Field(12, gt=0, le=24 * 30)
    log_level: Literal["DEBUG", "INFO", "WARNING", "ERROR"] = "INFO"
    log_format: Literal["json", "text"] = "json"
    heartbeat_url: SecretStr | None = None
    keep_deliveries_days: float = Field(30, ge=2, le=3650)

    slack_bot_token: SecretStr | None = None
    slack_app_token: SecretStr | None = None
    slack_signing_secret: SecretStr | None = None
    slack_command: str = Field("/kinentai", pattern=r"^/\S{1,31}$")
    slack_api_url: str = "https://slack.com/api/"

    telegram_token: SecretStr | None = None
    telegram_webhook_url: str | None = None
    telegram_webhook_secret: SecretStr | None = None
    telegram_api_url: str = "https://api.telegram.org"

    lineworks_bot_id: str | None = Field(None, pattern=r"^\s*[0-9]+\s*$")
    lineworks_bot_secret: SecretStr | None = None
    lineworks_client_id: str | None = None
    lineworks_client_secret: SecretStr | None = None
    lineworks_service_account: str | None = None
    lineworks_private_key_file: str | None = None
    lineworks_requests_a_minute: int = Field(240, gt=0)
    lineworks_api_url: str = "https://www.worksapis.com/v1.0"
    lineworks_token_url: str = "https://auth.worksmobile.com/oauth2/v2.0/token"

    smtp_url: SecretStr | None = None
    mail_from: str | None = None
    mails_a_minute: int = Field(600, gt=0)
    link_hours: float = Field(72, gt=0, le=24 * 30)
    web: bool = True
    session_days: float = Field(90, gt=0, le=400)

    jma_feed: bool = False
    jma_drills: bool = False
    jma_late_hours: float = Field(6, gt=0, le=24 * 7)
    jma_feed_url: str = Field(
        "https://www.data.jma.go.jp/developer/xml/feed/eqvol.xml", pattern=r"^https?://.+\.xml$"
    )

    _network_in_file: dict[str, str] = PrivateAttr(default_factory=dict)

    @property
    def network_variables(self) -> dict[str, str]:
        """The proxy and certificate variables, which have no prefix, by their names in upper case."""
        return self._network_in_file | _network_variables(os.environ)

    @property
    def policy(self) -> Policy:
        return Policy(
            language=self.lang,
            summary_delay=timedelta(seconds=self.summary_delay_seconds),
            undelivered_after=timedelta(seconds=self.undelivered_after_seconds),
            invitation_life=timedelta(hours=self.invitation_hours),
            board_life=timedelta(hours=self.board_hours),
            deliveries_life=timedelta(days=self.keep_deliveries_days),
            public_url=(self.public_url or "").rstrip("/"),
            sends_mail=self.smtp_url is not None,
            serves_app=self.web,
            link_life=timedelta(hours=self.link_hours),
            session_life=timedelta(days=self.session_days),
        )

    @property
    def app_url(self) -> str:
        return f"{(self.public_url or f'http://127.0.0.1:{self.port}').rstrip('/')}/app/"

    @property
    def secrets(self) -> list[str]:
        """Every value that must stay out of the log. A database's password is caught by its shape."""
        own = [v.get_secret_value() for name, v in self if isinstance(v, SecretStr) and name != "db"]
        urls = [*self.network_variables.values(), self.smtp_url.get_secret_value() if self.smtp_url else ""]
        passwords = (_URL_PASSWORD.match(url) for url in urls)
        return own + [form for found in passwords if found for form in (found[1], unquote(found[1]))]

    def required_plan(self) -> str:
        if not self.plan:
            raise SetupError(words("setting.no_plan"))
        return self.plan


def load_settings(**flags: Any) -> Settings:
    """Flags come before variables, and variables before .env."""
    try:
        set_in_environment = Settings().model_fields_set
        in_file = _dotenv()
        from_file = {name: value for name, value in _ours(in_file).items() if name not in set_in_environment}
        given = from_file | {name: value for name, value in flags.items() if value is not None}
        settings = Settings(**given)
    except ValidationError as error:
        # pydantic's own text would show the value, which may be a secret.
        causes = [f"{PREFIX}{str(e['loc'][0]).upper()}: {why_invalid(e)}" for e in error.errors()]
        raise SetupError("\n".join(causes)) from None
    settings._network_in_file = _network_variables(in_file)
    return settings


def _network_variables(source: Mapping[str, str | None]) -> dict[str, str]:
    """Lower case comes first, as it does for curl."""
    values = {name: source.get(name.lower()) or source.get(name) or "" for name in _NETWORK_VARIABLES}
    return {name: value.strip() for name, value in values.items() if value.strip()}


def _dotenv() -> dict[str, str | None]:
    """Read here rather than by pydantic-settings, since Notepad adds a byte-order mark or uses Shift_JIS."""
    path = Path(".env")
    try:
        return dotenv_values(stream=io.StringIO(decode(path.read_bytes()))) if path.is_file() else {}
    except (OSError, UnicodeDecodeError) as error:
        raise SetupError(words("setting.env_unreadable", cause=type(error).__name__)) from None


def _ours(values: Mapping[str, str | None]) -> dict[str, Any]:
    ours = {
        key.upper().removeprefix(PREFIX).lower(): v
        for key, v in values.items()
        if key.upper().startswith(PREFIX)
    }
    if unknown := sorted(ours.keys() - Settings.model_fields.keys()):
        raise SetupError(words("setting.unknown", name=unknown[0].upper()))
    return {name: value for name, value in ours.items() if value}
