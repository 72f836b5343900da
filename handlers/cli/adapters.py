"""Builds the adapters that the settings ask for. A new platform is added here."""

import logging
import re
from collections.abc import Awaitable, Callable
from contextlib import AsyncExitStack
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from pydantic import SecretStr

from bot.clock import Clock
from bot.delivery.courier import SEND_TIMEOUT_SECONDS, Courier
from bot.delivery.platform import Platform
from bot.errors import SetupError
from bot.operations.core.desk import Desk
from bot.operator_words import words
from bot.store.channels import MAIL, WEB, Channel
from bot.text import decode
from handlers.cli.listening import ANY_HOST
from handlers.cli.network import network_of, session_for
from handlers.cli.settings import PREFIX, Settings
from handlers.commands.pipeline import Pipeline
from handlers.findings import Finding
from handlers.link import OwnPages, Receiver
from handlers.replica import Replica

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.rsa import RSAPrivateKey

log = logging.getLogger(__name__)

_LINEWORKS_SETTINGS = (
    "bot_id",
    "bot_secret",
    "client_id",
    "client_secret",
    "service_account",
    "private_key_file",
)


@dataclass(frozen=True)
class Adapter:
    sender: Platform
    receiver: Callable[[Pipeline, Courier, Replica], Receiver]
    examine: Callable[[list[Channel]], Awaitable[list[Finding]]]
    url: str
    """Where the vendor's clock can be read. It is empty where there is no vendor."""
    examine_beside_bot: Callable[[list[Channel]], Awaitable[list[Finding]]] | None = None
    """In place of `examine`, where that could take input from a running bot."""
    prepare: Callable[[Desk], Awaitable[None]] | None = None
    """Awaited before the first send, for a sender that needs the database."""


def adapters(settings: Settings, cleanup: AsyncExitStack, clock: Clock) -> list[Adapter]:
    for name in network_of(settings).ignored:
        log.warning("%s is ignored: it names a SOCKS proxy, or something else that cannot be used", name)
    chosen = [adapter for build in BUILDERS.values() if (adapter := build(settings, cleanup, clock))]
    if not chosen:
        raise SetupError(words("setting.nothing_served"))
    return chosen


def _slack(settings: Settings, cleanup: AsyncExitStack, _clock: Clock) -> Adapter | None:
    token, app_token = _plain(settings.slack_bot_token), _plain(settings.slack_app_token)
    signing_secret = _plain(settings.slack_signing_secret)
    if not (token or app_token or signing_secret):
        return None
    if not (token and (app_token or signing_secret)):
        raise SetupError(words("setting.slack_incomplete"))
    from slack_sdk.web.async_client import AsyncWebClient

    from handlers.slack.checkup import examine
    from handlers.slack.receiver import SlackReceiver
    from handlers.slack.sender import SlackSender

    new_session = partial(network_of(settings).session, SEND_TIMEOUT_SECONDS)
    session = new_session()
    cleanup.push_async_callback(session.close)
    # The SDK's own retry would post twice when a reply is lost. The outbox decides instead.
    client = AsyncWebClient(token, settings.slack_api_url, session=session, retry_handlers=[])
    client.proxy = None  # the SDK has read one from the environment, but the session decides
    sender = SlackSender(client, settings.slack_command)
    return Adapter(
        sender,
        lambda pipeline, courier, replica: SlackReceiver(
            sender, pipeline, app_token, signing_secret, replica, courier, new_session
        ),
        partial(examine, client, app_token),
        settings.slack_api_url,
        partial(examine, client, app_token, beside_bot=True),
    )


def _telegram(settings: Settings, cleanup: AsyncExitStack, _clock: Clock) -> Adapter | None:
    url, secret = settings.telegram_webhook_url, _plain(settings.telegram_webhook_secret)
    if not (token := _plain(settings.telegram_token)):
        if url:
            raise SetupError(words("setting.webhook_token"))
        return None
    if url and not re.fullmatch("[A-Za-z0-9_-]{1,256}", secret or ""):
        raise SetupError(words("setting.webhook_secret"))
    from handlers.telegram.checkup import examine
    from handlers.telegram.receiver import TelegramReceiver, Webhook
    from handlers.telegram.sender import TelegramSender, make_bot

    options = network_of(settings).httpx_options(settings.telegram_api_url)
    bot, connections = make_bot(token, settings.telegram_api_url, options)
    cleanup.push_async_callback(connections.shutdown)
    webhook = Webhook(url, secret) if url and secret else None
    return Adapter(
        TelegramSender(bot),
        lambda pipeline, courier, _: TelegramReceiver(bot, pipeline, courier, webhook),
        partial(examine, bot, url),
        settings.telegram_api_url,
    )


def _lineworks(settings: Settings, cleanup: AsyncExitStack, clock: Clock) -> Adapter | None:
    values = {name: getattr(settings, f"lineworks_{name}") for name in _LINEWORKS_SETTINGS}
    given = {
        name: _plain(v) if isinstance(v, SecretStr) else str(v).strip() for name, v in values.items() if v
    }
    if not given:
        return None
    if missing := [f"{PREFIX}LINEWORKS_{name.upper()}" for name in values if not given.get(name)]:
        raise SetupError(words("setting.lineworks_incomplete", missing=", ".join(missing)))
    from handlers.lineworks.checkup import examine
    from handlers.lineworks.client import Client, Credentials
    from handlers.lineworks.receiver import LineWorksReceiver
    from handlers.lineworks.sender import LineWorksSender

    bot_id, bot_secret, client_id, client_secret, account, key_file = map(str, given.values())
    credentials = Credentials(bot_id, client_id, account, client_secret, _private_key(Path(key_file)))
    session = session_for(settings, SEND_TIMEOUT_SECONDS)
    cleanup.push_async_callback(session.close)
    client = Client(session, credentials, settings.lineworks_api_url, settings.lineworks_token_url, clock)
    return Adapter(
        LineWorksSender(client, settings.lineworks_requests_a_minute, clock),
        lambda pipeline, courier, _: LineWorksReceiver(client, bot_secret, pipeline, courier),
        partial(examine, client),
        settings.lineworks_api_url,
    )


def _mail(settings: Settings, _cleanup: AsyncExitStack, clock: Clock) -> Adapter | None:
    url, sender = _plain(settings.smtp_url), settings.mail_from
    if not (url or sender):
        return None
    if not (url and sender):
        raise SetupError(words("setting.mail_incomplete"))
    if not settings.public_url and settings.host in ANY_HOST:
        raise SetupError(words("setting.mail_needs_address"))
    from handlers.mail.checkup import examine
    from handlers.mail.sender import MailSender
    from handlers.mail.server import read_server
    from handlers.web.answer import AnswerPage

    server = read_server(url, sender, network_of(settings).tls)
    mail = MailSender(server, settings.mails_a_minute)
    return Adapter(
        mail,
        lambda pipeline, *_: OwnPages("Mail", clock, AnswerPage(pipeline).routes()),
        partial(examine, server),
        "",
        prepare=mail.prepare,
    )


def _web(settings: Settings, _cleanup: AsyncExitStack, clock: Clock) -> Adapter | None:
    if not settings.web:
        return None
    from handlers.web.app import App
    from handlers.web.checkup import examine
    from handlers.web.door import Door
    from handlers.web.sender import WebSender

    sender = WebSender()
    return Adapter(
        sender,
        lambda pipeline, *_: OwnPages("Web", clock, App(Door(pipeline)).routes()),
        partial(examine, settings.public_url),
        "",
        prepare=sender.prepare,
    )


BUILDERS = {"slack": _slack, "telegram": _telegram, "lineworks": _lineworks, MAIL: _mail, WEB: _web}


def _private_key(path: Path) -> "RSAPrivateKey":
    from cryptography.hazmat.primitives.asymmetric.rsa import RSAPrivateKey
    from cryptography.hazmat.primitives.serialization import load_pem_private_key

    # The path is not shown: someone may have set the key itself in its place.
    setting = f"{PREFIX}LINEWORKS_PRIVATE_KEY_FILE"
    try:
        key = load_pem_private_key(decode(path.read_bytes()).encode(), password=None)
    except OSError as error:
        raise SetupError(words("setting.key_unreadable", setting=setting, cause=error.strerror)) from None
    except (ValueError, TypeError):
        key = None
    if not isinstance(key, RSAPrivateKey):
        raise SetupError(words("setting.not_a_key", setting=setting))
    return key


def _plain(secret: SecretStr | None) -> str | None:
    return (secret and secret.get_secret_value().strip()) or None
