"""Whatever moves or stops units is shown first, and happens on /yes."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import timedelta
from hashlib import sha256

from bot.errors import Refusal
from bot.messages.message import Button, Message, say
from bot.operations.desk import Work
from bot.rules.events import OrderTerms
from bot.rules.incident import Incident
from bot.store import previews
from bot.store.previews import Preview

PREVIEW_LIFE = timedelta(minutes=10)


@dataclass(frozen=True)
class Proposal:
    """An action, worked out from how things stand at this moment."""

    action: str
    message: Message
    grounds: object
    """What the preview rests on. If this changes, the person has not seen what they would be issuing."""
    carry_out: Callable[[], Message]
    terms: OrderTerms | None = None

    @property
    def fingerprint(self) -> str:
        return sha256(repr(self.grounds).encode()).hexdigest()


def show(work: Work, incident: Incident, proposal: Proposal) -> Message:
    preview = Preview(incident.number, work.now, proposal.action, proposal.fingerprint, proposal.terms)
    previews.keep(work.connection, work.actor.member.id, preview)
    answers = [
        Button(f"do_{proposal.action}", f"yes {preview.token}"),
        Button("cancel", f"no {preview.token}"),
    ]
    return proposal.message.with_buttons(answers)


def pending(work: Work) -> Preview | None:
    return previews.find(work.connection, work.actor.member.id)


def accept(work: Work, incident: Incident, preview: Preview, proposal: Proposal) -> Message:
    """`proposal` is the previewed action, worked out afresh."""
    if work.actor.typed_before(preview.at):
        raise Refusal("yes_before_preview")
    previews.discard(work.connection, preview)
    overtaken = proposal.fingerprint != preview.fingerprint
    if overtaken or work.now - preview.at > PREVIEW_LIFE:
        shown = show(work, incident, proposal)
        params = shown.params | {"preview": shown.key, "overtaken": overtaken}
        return replace(shown, key="refused.shown_again", params=params).with_data(cause="shown_again")
    return proposal.carry_out()


def cancel(work: Work, preview: Preview) -> Message:
    previews.discard(work.connection, preview)
    return say("reply.cancelled")
