"""The periodic tick, which fires due reminders, raises undelivered letters and advances a contact test."""

from datetime import datetime, timedelta

from bot.delivery.post import NOWHERE
from bot.messages.message import say
from bot.operations.access import contact_test
from bot.operations.core import live
from bot.operations.core.work import Work
from bot.operations.field import convoys
from bot.rules.chasing import chased
from bot.rules.deployment.chasing import FIELD_STEPS
from bot.rules.posts import Posts
from bot.rules.steps import Step
from bot.store import audit, contact, outbox, timers
from bot.store.channels import Channel
from bot.store.outbox import Letter


def tick(work: Work) -> None:
    _chase(work)
    _raise_undelivered(work)
    contact_test.tick(work)


def next_due(work: Work) -> datetime | None:
    """Return the next moment at which a timer, a letter or a contact test is due."""
    times = (store.next_due(work.connection) for store in (timers, outbox, contact))
    return min((time for time in times if time), default=None)


def _chase(work: Work) -> None:
    for (number, step), subjects in timers.take_due(work.connection, work.now).items():
        incident = work.incident(number)
        assert incident is not None
        due = {
            reader: about
            for reader, names in chased(incident, step, work.now).items()
            if (about := [name for name in names if name in subjects or not subjects])
        }
        if step in FIELD_STEPS:
            convoys.reschedule(work, incident)
        if not due:
            continue
        live.prompt(work, incident, due, live.CHASES[step])
        names = list(dict.fromkeys(name for about in due.values() for name in about))
        audit.write(work.connection, audit.Line(step.value, number, subject=" ".join(names)), work.now)
        if step is Step.REPEAT_ORDER:
            limits = incident.plan.limits
            raise_at = work.now + timedelta(minutes=limits.raise_order - limits.repeat_order)
            timers.start(work.connection, number, Step.RAISE_ORDER, names, raise_at)


def _raise_undelivered(work: Work) -> None:
    """Tell the senders of overdue letters which organisations to phone.

    The headquarters are told too, as the sender's own platform may be the one that is down.
    """
    batches: dict[tuple[int | None, Channel], list[Letter]] = {}
    for letter in outbox.overdue(work.connection, work.now - work.policy.undelivered_after):
        assert letter.sender is not None
        batches.setdefault((letter.incident_id, letter.sender), []).append(letter)
        outbox.amend(work.connection, letter, raised=True)
    for (number, sender), letters in batches.items():
        incident = work.incident(number) if number else None
        names = list(dict.fromkeys(letter.channel.organisation for letter in letters))
        posts = incident.posts if incident else Posts(work.plan)
        typed_in = [] if sender.address == NOWHERE else [sender]
        to: list[str | Channel] = [*typed_in, sender.organisation, *posts.headquarters]
        work.post(incident).tell(
            to, say("escalation.undelivered", names=names, letters=letters).with_data(phone=names)
        )
        detail = " ".join(f"No.{letter.id}:{letter.error or 'waiting'}" for letter in letters)
        line = audit.Line("undelivered", number, subject=" ".join(names), ok=False, detail=detail)
        audit.write(work.connection, line, work.now)
