"""Puts a department's query (質問) to those above it, and brings the reply back."""

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.messages.notices import query_data
from bot.operations.core.alerts import phone_book
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.work import Work
from bot.operations.notices import sending
from bot.rules.incident import Incident
from bot.rules.notices.audience import above, tiers_for
from bot.rules.notices.record import QueryPut, QueryReplied
from bot.rules.notices.state import Query

MOST_WAITING = 5
"""Of one organisation's queries that have no reply."""
_ANSWERED_LISTED = 3
_MOST_LISTED = 20


def put(work: Work, about: Incident | None, text: str) -> Message:
    """Send a query to all who are above the sender. A mounted prefecture's goes to the agency."""
    sender = work.actor.organisation
    incident = sending.require_incident(work, about)
    incident = incident.top if sender == incident.plan.name else incident
    if not (to := above(incident.posts, sender)):
        raise Refusal("nobody_above")
    waiting = [
        each for each in incident.notice_board.queries.values() if each.by == sender and not each.replied_by
    ]
    sending.refuse_repeat(work, text, waiting)
    if len(waiting) >= MOST_WAITING:
        raise Refusal("too_many_waiting", limit=MOST_WAITING)
    number = sending.next_number(n for tier in incident.tiers for n in tier.notice_board.queries)
    work.record(incident, QueryPut(number, text, to))
    sending.reschedule(work, incident)
    query, post = incident.notice_board.queries[number], work.post(incident)
    post.direct(to, say("notice.query", query=query).with_data(queries=[query_data(query)]))
    put = say(
        "reply.query_put", query=query, unreachable=post.unreachable(to), book=phone_book(work, incident)
    )
    return put.with_data(query=number, to=list(to))


def reply(work: Work, incident: Incident, query: Query, text: str) -> Message:
    """Send a reply to the asker, and to the others who were asked so that they need not reply too."""
    require_unsuspended(work, incident)
    again = bool(query.replied_by)
    if (query.replied_by, query.reply) == (work.actor.organisation, text):
        raise Refusal("replied_already", query=query)
    work.record(incident, QueryReplied(query.number, text))
    message = say("notice.query_replied", query=query, again=again).with_data(queries=[query_data(query)])
    post = work.post(incident)
    post.direct([query.by], message)
    post.tell(work.others(query.to), message)
    unreachable = post.unreachable([query.by])
    sent = say("reply.query_replied", query=query, unreachable=unreachable, book=phone_book(work, incident))
    return sent.with_data(query=query.number, to=[query.by])


def visible(incident: Incident | None, name: str) -> list[tuple[Incident, Query]]:
    """Return the queries that an organisation put or may reply to, each with its tier, the earliest first."""
    found = [
        (tier, query)
        for tier in (tiers_for(incident, name) if incident else [])
        for query in tier.notice_board.queries.values()
        if name == query.by or name in query.to or name in above(tier.posts, query.by)
    ]
    return sorted(found, key=lambda each: each[1].number)


def show_all(work: Work, incident: Incident | None) -> Message:
    every = [query for _, query in visible(incident, work.actor.organisation)]
    waiting = [query for query in every if not query.replied_by]
    answered = [query for query in every if query.replied_by][-_ANSWERED_LISTED:]
    shown = say(
        "reply.queries", queries=[*answered, *waiting[:_MOST_LISTED]], more=len(waiting[_MOST_LISTED:])
    )
    return shown.with_data(queries=[query_data(query) for query in every])
