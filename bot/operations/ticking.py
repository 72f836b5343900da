"""What happens because time has passed."""

from datetime import datetime

from bot.delivery.post import NOWHERE
from bot.messages.message import Message, say
from bot.operations import live
from bot.operations.desk import Work
from bot.rules.chasing import chased
from bot.rules.posts import Posts
from bot.store import audit, outbox, timers
from bot.store.channels import Channel
from bot.store.outbox import Letter


def tick(work: Work) -> None:
    _chase(work)
    _raise_undelivered(work)


def next_due(work: Work) -> datetime | None:
    """The next moment at which something is waiting to happen."""
    times = (timers.next_due(work.connection), outbox.next_due(work.connection))
    return min((time for time in times if time), default=None)


def alert(work: Work, message: Message) -> None:
    """Tell the prefecture and the representative of trouble in the bot itself, on every channel they have."""
    work.post().tell(Posts(work.plan).headquarters, message)


def _chase(work: Work) -> None:
    for number, step in timers.take_due(work.connection, work.now):
        if (incident := work.incident(number)) and (to := chased(incident, step)):
            live.prompt(work, incident, to, live.CHASES[step])
            silent = dict.fromkeys(name for names in to.values() for name in names)
            audit.write(work.connection, audit.Line(step.value, number, subject=" ".join(silent)), work.now)


def _raise_undelivered(work: Work) -> None:
    """The headquarters hear too, as the sender's own platform may be the one that is down."""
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
