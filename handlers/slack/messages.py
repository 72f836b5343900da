"""Turns a message typed in a Slack channel, or in the bot's own DM, into input for the pipeline."""

import re
from datetime import UTC, datetime
from functools import partial

from bot.operations.counts.count_form import Entry
from bot.store.channels import Address
from bot.store.members import Account
from handlers.commands.addressing import MENTION
from handlers.commands.command import Incoming
from handlers.commands.talk import has_slash
from handlers.display_names import DisplayNames, display_name
from handlers.slack.blocks import Json, unescape
from handlers.slack.people import installing_team, name_in
from handlers.slack.sender import SLACK

_TYPED_BY_A_PERSON = (None, "file_share", "thread_broadcast")
# Slack wraps what looks like a telephone number or an address: <tel:000|000>.
_LINK = re.compile(r"<(?:tel:|mailto:|https?://)[^<>|]*\|([^<>]*)>")


def incoming_from(body: Json, names: DisplayNames) -> Incoming | None:
    """Return None for an event that is nobody's own words, such as the bot's own message."""
    event = body["event"]
    edited = event.get("subtype") == "message_changed"
    message = event.get("message", {}) if edited else event
    typed = message.get("subtype") in _TYPED_BY_A_PERSON and not message.get("bot_id")
    # A link's preview also arrives as a change, but without `edited`.
    if not (typed and message.get("user") and message.get("text")) or (edited and "edited" not in message):
        return None
    text, team, channel = _LINK.sub(r"\1", message["text"]), installing_team(body), event["channel"]
    for installed in body.get("authorizations", ()):
        text = re.sub(rf"<@{re.escape(installed['user_id'])}(?:\|[^<>]*)?>", f"{MENTION} ", text)
    private = event.get("channel_type") == "im"
    user, name = message["user"], display_name(name_in(message.get("user_profile")))
    return Incoming(
        account=Account(SLACK, f"{team}:{user}", name, user),
        address=Address(SLACK, channel),
        text=unescape(text),
        key=f"{SLACK}:{team}:{channel}:{message['ts']}",
        sent_at=_time(message["ts"]),
        private=private,
        overheard=not (private or has_slash(text.lstrip())),
        entry=Entry.FORM_BY_BUTTON,
        editable=True,
        edited_at=_time(message["edited"]["ts"]) if edited else None,
        find_name=partial(names.find, user),
    )


def _time(stamp: str) -> datetime:
    return datetime.fromtimestamp(float(stamp), UTC)
