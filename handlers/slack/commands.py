"""The Bolt app: one slash command, acknowledged only after it has been committed."""

import logging
from datetime import datetime
from typing import Any

from slack_bolt.async_app import AsyncAck, AsyncApp
from slack_bolt.authorization import AuthorizeResult
from slack_sdk.web.async_client import AsyncWebClient

from bot.errors import Refusal
from bot.messages.render import spell_commands
from bot.store.channels import Address
from bot.store.members import Account
from bot.text import normalise
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.link import Link
from handlers.slack.sender import SLACK, SlackSender, escape, unescape

log = logging.getLogger(__name__)


def bolt_app(sender: SlackSender, pipeline: Pipeline, link: Link, signing_secret: str | None) -> AsyncApp:
    async def authorize(enterprise_id: str | None, team_id: str | None) -> AuthorizeResult:
        """Bolt's own calls auth.test during a request, and drops the command if that fails."""
        return AuthorizeResult(enterprise_id=enterprise_id, team_id=team_id, bot_token=sender.client.token)

    app = AsyncApp(
        logger=logging.getLogger("slack_bolt"),
        client=AsyncWebClient(base_url=sender.client.base_url),  # tokenless: replies are acknowledgements
        authorize=authorize,
        signing_secret=signing_secret or "",
        request_verification_enabled=signing_secret is not None,  # without it there is no HTTP route
        process_before_response=True,
    )

    @app.command(sender.command)
    async def on_command(ack: AsyncAck, command: dict[str, Any]) -> None:
        link.heard()
        incoming = _incoming(command, link.clock())
        try:
            reply = await pipeline.handle(incoming)
        except Exception:
            log.exception("a command could not be stored")  # Slack will not send it again
            reply = pipeline.refusal(incoming, Refusal("fault"))
        assert reply is not None
        text = escape(spell_commands(reply.text, sender.command_prefix))
        await ack(
            {"text": text, "mrkdwn": False, "response_type": "in_channel" if reply.for_all else "ephemeral"}
        )

    return app


def _incoming(command: dict[str, Any], now: datetime) -> Incoming:
    team, channel = command["team_id"], command["channel_id"]
    return Incoming(
        account=Account(SLACK, f"{team}:{command['user_id']}", normalise(command.get("user_name", ""))[:80]),
        address=Address(SLACK, channel),
        text=unescape(command.get("text", "")),
        key=f"{SLACK}:{team}:{command['trigger_id']}",
        sent_at=now,
        private=channel.startswith("D"),
        inline=True,
    )
