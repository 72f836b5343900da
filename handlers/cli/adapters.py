"""Builds the adapters that the settings ask for. A new platform is added here."""

import re
from collections.abc import Callable
from contextlib import AsyncExitStack
from dataclasses import dataclass

from aiohttp import ClientSession, ClientTimeout
from pydantic import SecretStr

from bot.delivery.courier import SEND_TIMEOUT_SECONDS, Courier
from bot.delivery.platform import Platform
from bot.errors import SetupError
from handlers.cli.settings import Settings
from handlers.commands.pipeline import Pipeline
from handlers.link import Receiver


@dataclass(frozen=True)
class Adapter:
    sender: Platform
    receiver: Callable[[Pipeline, Courier], Receiver]


def adapters(settings: Settings, cleanup: AsyncExitStack) -> list[Adapter]:
    chosen = [adapter for build in (_slack, _telegram) if (adapter := build(settings, cleanup))]
    if not chosen:
        raise SetupError(
            "no chat platform is set up: set KINENTAI_SLACK_BOT_TOKEN or KINENTAI_TELEGRAM_TOKEN "
            "(see .env.example), or try `kinentai demo`"
        )
    return chosen


def _slack(settings: Settings, cleanup: AsyncExitStack) -> Adapter | None:
    token, app_token = _plain(settings.slack_bot_token), _plain(settings.slack_app_token)
    signing_secret = _plain(settings.slack_signing_secret)
    if not (token or app_token or signing_secret):
        return None
    if not (token and (app_token or signing_secret)):
        raise SetupError(
            "Slack needs KINENTAI_SLACK_BOT_TOKEN, and with it KINENTAI_SLACK_APP_TOKEN (Socket Mode) "
            "or KINENTAI_SLACK_SIGNING_SECRET (HTTP)"
        )
    from slack_sdk.web.async_client import AsyncWebClient

    from handlers.slack.receiver import SlackReceiver
    from handlers.slack.sender import SlackSender

    session = ClientSession(timeout=ClientTimeout(SEND_TIMEOUT_SECONDS))
    cleanup.push_async_callback(session.close)
    # The SDK's own retry would post twice when a reply is lost. The outbox decides instead.
    client = AsyncWebClient(token, settings.slack_api_url, session=session, retry_handlers=[])
    sender = SlackSender(client, settings.slack_command)
    return Adapter(sender, lambda pipeline, _: SlackReceiver(sender, pipeline, app_token, signing_secret))


def _telegram(settings: Settings, cleanup: AsyncExitStack) -> Adapter | None:
    url, secret = settings.telegram_webhook_url, _plain(settings.telegram_webhook_secret)
    if not (token := _plain(settings.telegram_token)):
        if url:
            raise SetupError("KINENTAI_TELEGRAM_WEBHOOK_URL needs KINENTAI_TELEGRAM_TOKEN")
        return None
    if url and not re.fullmatch("[A-Za-z0-9_-]{1,256}", secret or ""):
        raise SetupError("a webhook needs KINENTAI_TELEGRAM_WEBHOOK_SECRET: up to 256 of A-Z a-z 0-9 _ -")
    from handlers.telegram.receiver import TelegramReceiver, Webhook
    from handlers.telegram.sender import TelegramSender, make_bot

    bot, connections = make_bot(token, settings.telegram_api_url)
    cleanup.push_async_callback(connections.shutdown)
    webhook = Webhook(url, secret) if url and secret else None
    return Adapter(
        TelegramSender(bot), lambda pipeline, courier: TelegramReceiver(bot, pipeline, courier, webhook)
    )


def _plain(secret: SecretStr | None) -> str | None:
    return (secret and secret.get_secret_value().strip()) or None
