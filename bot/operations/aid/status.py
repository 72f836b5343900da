"""The status messages of mutual aid, and the reminders of a shortfall that stays open."""

from bot.messages.aid import Relief, needs_data, posts_data
from bot.messages.message import MOST_ROWS, Button, Message, say
from bot.operations.aid.split import answers
from bot.operations.core.work import Work
from bot.rules.aid import duties
from bot.rules.incident import Incident


def status(work: Work, incident: Incident, name: str | None = None, key: str = "reply.aid_status") -> Message:
    reliefs = Relief.every(incident, work.now, name)
    return say(key, incident=incident, reliefs=reliefs).with_data(
        name=name or incident.plan.name,
        **posts_data(incident),
        areas={relief.name: relief.areas for relief in reliefs},
        liaison=[team.data() for relief in reliefs for team in relief.teams],
        damage={relief.name: relief.damage for relief in reliefs},
        needs=needs_data(reliefs),
        unacknowledged=list(incident.order_book.unacknowledged),
        phase=incident.phase.value,
        drill=incident.disaster.drill,
    )


def summary(work: Work, incident: Incident, _organisation: str) -> Message:
    """Word the status message, which is short for a prefecture that has no duty.

    The last parameter keeps the name that it was released with.
    """
    brief = incident.struck and _organisation in duties.onlookers(incident)
    return status(work, incident, key="summary.aid_in_brief" if brief else "summary.aid")


def needs(work: Work, incident: Incident, name: str | None) -> Message:
    reliefs = Relief.every(incident, work.now, name)
    return say("reply.needs", reliefs=reliefs).with_data(needs=needs_data(reliefs))


def shortfall(work: Work, incident: Incident, subjects: list[str], reader: str) -> Message:
    """Word the reminder of open shortfalls, with buttons for headquarters to split and others to answer."""
    short = [balance for want, balance in incident.aid.balances().items() if str(want) in subjects]
    waiting = {balance.want: duties.awaited(incident, balance) for balance in short}
    leads = reader in incident.posts.headquarters
    rows = []
    for balance in short[:MOST_ROWS]:
        want = balance.want
        splitting = Button(
            "see_split", f"split {want.stricken} {want.item} {want.unit}", {"balance": balance}
        )
        rows += [answers(incident, balance, reader) if reader in waiting[want] else [], [splitting] * leads]
    splits = {balance.want: duties.proposed_split(incident, balance) for balance in short} if leads else {}
    message = say("reminder.shortfall", short=short, waiting=waiting, splits=splits, to=reader)
    return message.with_data(needs=_data(work, incident, subjects)).with_buttons(*rows)


def refer(work: Work, incident: Incident, subjects: list[str], _reader: str) -> Message:
    """Word the notice that these shortfalls are to be referred to the governors' association."""
    short = [balance for want, balance in incident.aid.balances().items() if str(want) in subjects]
    return say("escalation.refer", short=short).with_data(needs=_data(work, incident, subjects))


def _data(work: Work, incident: Incident, subjects: list[str]) -> list[dict[str, object]]:
    reliefs = Relief.every(incident, work.now)
    return [each.balance_data(b) for each in reliefs for b in each.balances if str(b.want) in subjects]
