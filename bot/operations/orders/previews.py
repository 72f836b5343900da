"""Previews each action that moves or stops units, and carries it out on /yes."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import timedelta
from hashlib import sha256

from bot.errors import Refusal
from bot.messages.message import Button, Message, say
from bot.operations.core.incident_choice import choose, foreground
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from bot.store import previews
from bot.store.previews import Preview, Terms

PREVIEW_LIFE = timedelta(minutes=10)


@dataclass(frozen=True)
class Proposal:
    """An action, worked out from how things stand at this moment."""

    action: str
    message: Message
    grounds: object
    """The facts that the preview rests on. If they change, the person has not seen what they would issue."""
    carry_out: Callable[[], Message]
    terms: Terms | None = None

    @property
    def fingerprint(self) -> str:
        return sha256(repr(self.grounds).encode()).hexdigest()


def show(work: Work, incident: Incident, proposal: Proposal) -> Message:
    """Store a proposal as the person's preview, and return it with buttons to accept or cancel."""
    preview = Preview(
        incident.number,
        work.now,
        proposal.action,
        proposal.fingerprint,
        proposal.terms,
        member_id=work.actor.member.id,
    )
    previews.keep(work.connection, preview)
    return replace(proposal.message, private=True).with_buttons(answers(preview))


def answers(preview: Preview) -> list[Button]:
    return [Button(f"do_{preview.action}", f"yes {preview.token}"), Button("cancel", f"no {preview.token}")]


def pending(work: Work, number: int | None = None) -> Preview | None:
    """Return the person's own preview, or else, for the prefecture, the one drafted order that awaits it."""
    if work.unattended:
        return None
    own = previews.find(work.connection, work.actor.member.id)
    if own and number in (None, own.incident_id):
        return own
    in_hand = [choose(work, number)] if number else foreground(work)
    if (
        len(in_hand) == 1
        and in_hand[0].order_book.drafting
        and work.actor.organisation == in_hand[0].plan.name
    ):
        return previews.drafted(work.connection, in_hand[0].number)
    return None


def accept(work: Work, incident: Incident, preview: Preview, proposal: Proposal) -> Message:
    """Carry out a previewed action, or show it again if it has changed or the preview has expired.

    `proposal` is the previewed action, worked out afresh.
    """
    if work.actor.typed_before(preview.at):
        raise Refusal("yes_before_preview")
    previews.discard(work.connection, preview)
    overtaken = proposal.fingerprint != preview.fingerprint
    kept_current = preview.member_id is None and work.actor.tap is not None
    if overtaken or (work.now - preview.at > PREVIEW_LIFE and not kept_current):
        shown = show(work, incident, proposal)
        params = shown.params | {"preview": shown.key, "overtaken": overtaken}
        return replace(shown, key="refused.shown_again", params=params).with_data(cause="shown_again")
    return proposal.carry_out()


def cancel(work: Work, preview: Preview) -> Message:
    previews.discard(work.connection, preview)
    return say("reply.cancelled")


def drop(work: Work) -> None:
    """Discard the person's earlier preview, so that /yes does not answer it."""
    if own := previews.find(work.connection, work.actor.member.id):
        previews.discard(work.connection, own)
