"""Records the acknowledgement (了解) of a notice, which has no bearing on any order."""

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.messages.notices import NoticeView
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from bot.rules.notices.audience import tiers_for
from bot.rules.notices.record import NoticeAcknowledged
from bot.rules.notices.state import Notice, Question
from bot.rules.notices.totals import unacknowledged


def owed(incident: Incident, name: str) -> list[tuple[Incident, Notice]]:
    """Return the notices that an organisation has yet to acknowledge, each with its tier."""
    tiers = tiers_for(incident, name)
    return [
        (tier, notice)
        for tier in tiers
        for notice in tier.notice_board.notices.values()
        if notice.awaits(name)
    ]


def heard_since(incident: Incident, name: str, entry: int) -> bool:
    """Return whether the organisation has been sent something since an entry that it may say 了解 to."""
    board = incident.notice_board
    unsettled: list[Notice | Question] = [
        *(each for each in board.notices.values() if name not in each.acknowledged),
        *(each for each in board.questions.values() if each.is_open and name not in each.answers),
    ]
    replied = any(each.by == name and each.replied_in > entry for each in board.queries.values())
    return replied or any(each.entry > entry and name in each.audience.names for each in unsettled)


def acknowledge(work: Work, incident: Incident, notice: Notice, name: str) -> Message:
    """Record an acknowledgement, and tell the sender if it was the last."""
    require_unsuspended(work, incident)
    if not notice.awaits(name):
        raise Refusal("notice_not_awaited", name=name, notice=notice)
    was_last = unacknowledged(incident, notice) == [name]
    work.record(incident, NoticeAcknowledged(notice.number, name))
    view = NoticeView.of(incident, notice)
    if was_last:
        done = say("notice.notice_acknowledged", shown=view).with_data(notices=[view.data()])
        work.post(incident).tell(work.others([notice.by]), done)
    order_owed = any(name in tier.order_book.unacknowledged for tier in incident.tiers)
    reply = say("reply.notice_acknowledged", name=name, notice=notice, order_owed=order_owed)
    return reply.with_data(name=name, notice=notice.number)
