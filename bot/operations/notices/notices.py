"""Sends a notice (連絡), and shows who has acknowledged it."""

from bot.delivery.post import Directive
from bot.errors import Refusal
from bot.messages.message import MOST_ROWS, Message, say
from bot.messages.notices import NoticeView, ack_button, ack_for_button
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.operations.notices import sending
from bot.rules.incident import Incident
from bot.rules.notices.audience import below, concerns, tiers_for
from bot.rules.notices.record import NoticeSent
from bot.rules.notices.state import Notice
from bot.rules.posts import Posts

_MOST_LISTED = 5


def send(
    work: Work, incident: Incident | None, wanted: sending.Wanted, text: str, needs_ack: bool
) -> Message:
    """Send a notice. With no incident it is only delivered: it has no number and is not kept."""
    if incident or needs_ack:
        sending.require_incident(work, incident)
    sender, audience = work.actor.organisation, sending.find_audience(work, incident, wanted)
    if incident:
        notice = _record(work, incident, NoticeSent(_next_number(incident), text, audience, needs_ack))
    else:
        notice = Notice(0, text, sender, work.now, 0, audience, needs_ack=False)
    data = {"notice": notice.number or None, "needs_ack": needs_ack}
    message, post = say("notice.free", notice=notice).with_data(**data, text=text), work.post(incident)
    post.direct_each(
        Directive(name, message.with_buttons([ack_button(notice, name)] * needs_ack))
        for name in audience.names
    )
    reply = say(
        "reply.notice_sent",
        notice=notice,
        narrowed=audience.scope != below(incident.posts if incident else Posts(work.plan), sender),
        unreachable=post.unreachable(audience.names),
        book=phone_book(work, incident),
    )
    return reply.with_data(**data, to=list(audience.names))


def _next_number(incident: Incident) -> int:
    return sending.next_number(number for tier in incident.tiers for number in tier.notice_board.notices)


def _record(work: Work, incident: Incident, event: NoticeSent) -> Notice:
    notices = incident.notice_board.notices
    alike = (n for n in notices.values() if (n.audience, n.needs_ack) == (event.audience, event.needs_ack))
    sending.refuse_repeat(work, event.text, alike)
    work.record(incident, event)
    sending.reschedule(work, incident)
    return notices[event.number]


def visible(incident: Incident | None, name: str) -> list[tuple[Incident, Notice]]:
    """Return the notices that concern an organisation, each with its tier, the earliest first."""
    tiers = tiers_for(incident, name) if incident else []
    found = [
        (t, notice) for t in tiers for notice in t.notice_board.notices.values() if concerns(t, notice, name)
    ]
    return sorted(found, key=lambda each: each[1].number)


def show_all(work: Work, incident: Incident | None) -> Message:
    views = [NoticeView.of(*each) for each in visible(incident, work.actor.organisation)]
    reply = say("reply.notices", shown=views[-_MOST_LISTED:], more=len(views[:-_MOST_LISTED]))
    return reply.with_data(notices=[view.data() for view in views])


def show(work: Work, incident: Incident | None, number: int) -> Message:
    """Show one notice in full, with buttons to acknowledge for those whom the reader answers for."""
    own = work.actor.organisation
    tier, notice = find(incident, own, number)
    view = NoticeView.of(tier, notice)
    theirs = [name for name in view.missing if name != own and tier.posts.speaks_for(own, name)]
    reply = say("reply.notice_shown", shown=view, names=theirs, book=phone_book(work, tier))
    return reply.with_data(notices=[view.data()]).with_buttons(
        [ack_button(notice, own)] * notice.awaits(own),
        *([ack_for_button(notice, name)] for name in theirs[:MOST_ROWS]),
    )


def find(incident: Incident | None, name: str, number: int) -> tuple[Incident, Notice]:
    for tier, notice in visible(incident, name):
        if notice.number == number:
            return tier, notice
    raise Refusal("no_such_notice", number=number)
