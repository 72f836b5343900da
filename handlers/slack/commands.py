"""The Bolt app: commands, messages, taps and forms, each acknowledged only after it has been committed."""

import logging
import re
from dataclasses import replace
from functools import partial

from slack_bolt.async_app import AsyncAck, AsyncApp
from slack_bolt.authorization import AuthorizeResult
from slack_sdk.web.async_client import AsyncWebClient
from slack_sdk.webhook.async_client import AsyncWebhookClient

from bot.delivery.courier import Courier
from bot.messages.render import spell_commands
from bot.operations.counts.count_form import Entry
from bot.store.buttons import Keyboard
from bot.store.channels import Address
from bot.store.members import Account
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.commands.registry import may_open_form
from handlers.commands.replies import Reply
from handlers.display_names import DisplayNames, display_name
from handlers.errands import Errands
from handlers.link import Link
from handlers.slack import blocks
from handlers.slack.blocks import Json
from handlers.slack.messages import incoming_from
from handlers.slack.modals import Modal
from handlers.slack.people import ask_name, installing_team
from handlers.slack.sender import SLACK, SlackSender


def bolt_app(
    sender: SlackSender,
    pipeline: Pipeline,
    link: Link,
    signing_secret: str | None,
    courier: Courier | None = None,
) -> AsyncApp:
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
        ignoring_self_events_enabled=False,  # `incoming_from` passes over every bot's messages
        attaching_function_token_enabled=False,
    )
    listeners = _Listeners(sender, pipeline, link, courier)
    app.command(sender.command)(listeners.on_command)  # Bolt tries each in turn, so the commonest are first
    app.action(re.compile(".*"))(listeners.on_tap)
    app.event("message")(listeners.on_message)
    app.event("app_mention")(listeners.on_message)
    app.view(blocks.MODAL)(listeners.on_submit)
    return app


class _Listeners:
    def __init__(self, sender: SlackSender, pipeline: Pipeline, link: Link, courier: Courier | None) -> None:
        self._sender, self._pipeline, self._link, self._courier = sender, pipeline, link, courier
        self._errands = Errands()
        self._names = DisplayNames(partial(ask_name, sender.client), link.clock)

    async def on_command(self, ack: AsyncAck, command: Json) -> None:
        user = {"id": command["user_id"], "username": command.get("user_name", "")}
        incoming = self._incoming(command["team_id"], user, command["channel_id"], command["trigger_id"])
        incoming = replace(incoming, text=blocks.unescape(command.get("text", "")))
        expects_form = may_open_form(incoming.text, self._pipeline.desk.plan)
        reply = await self._handle(incoming, command["trigger_id"], expects_form)
        assert reply is not None
        shown = blocks.message(self._words(reply), _keys(reply))
        await ack(shown | {"response_type": "in_channel" if reply.for_all else "ephemeral"})

    async def on_message(self, body: Json) -> None:
        """If this raises, the event is not acknowledged, and Slack delivers it again."""
        self._link.heard()
        incoming = incoming_from(body, self._names)
        reply = incoming and await self._pipeline.handle(incoming)
        if reply and not reply.posted and self._courier:
            self._courier.send_unrecorded(reply.channel, self._words(reply), _keys(reply))

    async def on_tap(self, ack: AsyncAck, body: Json, action: Json) -> None:
        response_url = body.get("response_url")
        incoming = self._incoming(body["team"]["id"], body["user"], body["channel"]["id"], body["trigger_id"])
        incoming = replace(incoming, tap=action.get("value", ""), aside=True)
        expects_form = blocks.opens_form(action)
        reply = await self._handle(incoming, body["trigger_id"], expects_form, response_url)
        if reply and response_url and not (reply.posted or expects_form):
            self._errands.start("answering a tap", self._whisper(response_url, reply))
        await ack()

    async def on_submit(self, ack: AsyncAck, body: Json, view: Json) -> None:
        token, channel, text = blocks.submitted(view)
        incoming = self._incoming(installing_team(body), body["user"], channel, body["trigger_id"])
        reply = await self._pipeline.handle_once(replace(incoming, text=text, tap=token, aside=True))
        if reply is None or reply.posted:
            await ack()
        elif not (reply.ok or reply.keyboard) and (box := blocks.first_input(view)):
            await ack(response_action="errors", errors={box: self._words(reply)})  # what was entered stays
        else:
            anyway = reply.keyboard[0][0] if reply.keyboard and not reply.ok else None
            await ack(response_action="update", view=blocks.notice_view(self._words(reply), anyway, channel))

    async def _handle(
        self, incoming: Incoming, trigger: str, expects_form: bool, response_url: str | None = None
    ) -> Reply | None:
        modal = Modal(self._sender.client, trigger)
        if expects_form:
            modal.reserve()
        reply = await self._pipeline.handle_once(incoming)
        if reply is None:
            self._errands.start("opening a form again", modal.reserved())
        elif reply.form or expects_form:
            self._errands.start("showing a form", self._show(modal, reply, response_url))
        return reply

    async def _show(self, modal: Modal, reply: Reply, response_url: str | None) -> None:
        if reply.form:
            view = blocks.form_view(reply.form, reply.keyboard[0][0], reply.channel.address.chat)
        else:
            view = blocks.notice_view(self._words(reply))
        try:
            await modal.show(view)
        except Exception:
            if response_url:
                await self._whisper(response_url, reply)  # it says how to type the count instead
            raise
        if response_url and _keys(reply) and not reply.posted:
            await self._whisper(response_url, reply)  # a notice in a modal has no buttons

    async def _whisper(self, response_url: str, reply: Reply) -> None:
        """Bolt's own `respond` would open a session that knows nothing of our proxy and authorities."""
        content = blocks.in_blocks(self._words(reply), _keys(reply))
        hook = AsyncWebhookClient(response_url, session=self._sender.client.session)
        hook.proxy = self._sender.client.proxy
        answer = await hook.send(**content, response_type="ephemeral", replace_original=False)
        if answer.status_code != 200:
            raise ConnectionError(f"the response address answers with HTTP {answer.status_code}")

    def _incoming(self, team: str, user: Json, channel: str, trigger: str) -> Incoming:
        self._link.heard()
        return Incoming(
            account=Account(
                SLACK, f"{team}:{user['id']}", display_name(user.get("username", "")), user["id"]
            ),
            address=Address(SLACK, channel),
            text="",
            key=f"{SLACK}:{team}:{trigger}",
            sent_at=self._link.clock(),
            private=channel.startswith("D"),
            inline=True,
            entry=Entry.FORM,
            find_name=partial(self._names.find, user["id"]),
        )

    def _words(self, reply: Reply) -> str:
        return spell_commands(reply.text, self._sender.command_prefix)


def _keys(reply: Reply) -> Keyboard:
    """A form's button belongs to its modal."""
    return () if reply.form else reply.keyboard
