"""Records a stricken prefecture's requests for staff, goods and shelter."""

from dataclasses import replace

from bot.errors import Refusal
from bot.messages.message import Button, Message
from bot.operations.aid.limits import refuse_retyped, require_room
from bot.operations.aid.notices import about, keep_up, send_request, share
from bot.operations.aid.split import with_split
from bot.operations.core.incident_choice import require_active
from bot.operations.core.prompts import prompting
from bot.operations.core.work import Work
from bot.plan.prompts import Moment
from bot.rules.aid import duties
from bot.rules.aid.occasions import occasions
from bot.rules.aid.record import Needed, joined
from bot.rules.incident import Incident


def request(work: Work, incident: Incident, asked: Needed, adds: bool) -> Message:
    """Record, change or withdraw a request, and tell those concerned.

    Requests for different places add up. One that names no place means the request that stands.
    """
    require_active(work, incident)
    want, ledger = asked.want, incident.aid
    standing = [each for (other, _), each in ledger.requests.items() if other == want]
    meant = [each for each in standing if not asked.place or each.place in (asked.place, "")]
    if len(meant) > 1:
        raise Refusal("which_request", requests=standing)
    if (old := next(iter(meant), None)) is None and not asked.quantity:
        raise Refusal("nothing_to_withdraw", name=asked.label)
    if adds and work.actor.tapped_before(ledger.requested_in.get(want, 0)):
        raise Refusal("request_changed", requests=standing)
    require_room(len(ledger.requests), old)
    if old and adds:
        refuse_retyped(work, incident, old, "quantity", asked.quantity)
    dropped = old if old and asked.quantity and not adds and "" != old.when != asked.when != "" else None
    shared_among = list(ledger.asked.get(want, {}))
    if old:
        quantity = asked.quantity + old.quantity * adds
        asked = replace(
            asked,
            quantity=quantity,
            place=asked.place or old.place,
            when=joined(old.when, asked.when) if adds else asked.when or old.when,
            note=asked.note or old.note,
        )
        if old.place != asked.place:
            work.record(incident, replace(old, quantity=0))
    work.record(incident, asked)

    balance = ledger.balance(want)
    key = "request.need" if balance.short else "notice.need_met"
    notice = about(
        work, incident, balance, key, asked=asked, old=old, split=None, asking=True, dropped=dropped
    )
    givers, headquarters = [s.giver for s in balance.supplies if s.pledged], incident.posts.headquarters
    asking = occasions(incident, Moment.NEED, want.stricken, asked.category) if asked.quantity else []
    with prompting(work, incident, *asking):
        for name in work.others([*duties.concerned(incident, want.stricken), *givers, *shared_among]):
            own = with_split(incident, balance, notice) if name in headquarters else notice
            send_request(work, incident, name, own)
    keep_up(work, incident, want.stricken)
    share(work, incident)
    reply = replace(notice, params=notice.params | {"asking": False}).as_reply()
    return reply.with_buttons([_keep_too(dropped, asked.place)] if dropped else [])


def _keep_too(dropped: Needed, place: str) -> Button:
    want, where = dropped.want, f" 場所 {place}" if place else ""
    command = (
        f"need {want.stricken} {want.item} 追加 {dropped.quantity}{want.unit}{where} 期限 {dropped.when}"
    )
    return Button("keep_too", command)
