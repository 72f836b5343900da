"""Opens mutual aid, calls a stricken prefecture's supporters, and passes that prefecture's duties on."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.aid import Relief, duties_of, posts_data
from bot.messages.message import Button, Message, say
from bot.operations.aid.notices import keep_up, send_request, share
from bot.operations.core import live, new_incident
from bot.operations.core.alerts import phone_book
from bot.operations.core.incident_choice import require_active, running
from bot.operations.core.prompts import prompting
from bot.operations.core.work import Work
from bot.operations.orders.acknowledgements import ask
from bot.plan.prompts import Moment
from bot.rules.aid import duties
from bot.rules.aid.occasions import for_all_stricken
from bot.rules.aid.record import AreaAssigned, Supplied
from bot.rules.dispatch.decision import Decision
from bot.rules.events import AckAsked, Assessed, Noted, Restored, Struck
from bot.rules.incident import Disaster, Incident
from bot.store.channels import Channel


@dataclass
class _Changed:
    called: list[str] = field(default_factory=list)
    relieved: list[str] = field(default_factory=list)


def open_aid(
    work: Work,
    disaster: Disaster,
    names: Sequence[str],
    assessed: Assessed | None = None,
    note: str | None = None,
) -> tuple[Incident, Message]:
    """Open a mutual aid incident for the stricken prefectures, or add them to the running one.

    A second incident would name stricken prefectures as helpers.
    Remarks that come with a further prefecture are added to those that stand, and others replace them.
    """
    if joined := next(iter(running(work, drill=disaster.drill)), None):
        if joined.struck >= set(names):
            if note in (None, joined.note):
                raise Refusal("already_open", incidents=[joined])
            return joined, _replace_note(work, joined, note or "")
        if note and note not in joined.note:
            added = f"{joined.note}／{'・'.join(names)}：{note}" if joined.note else note
            work.record(joined, Noted(added))
        return joined, strike(work, joined, names)
    incident, drills = new_incident.create(work, disaster)
    if assessed:
        work.record(incident, assessed)
    if note:
        work.record(incident, Noted(note))
    return incident, strike(work, incident, names, drills).with_data(drill=disaster.drill)


def _replace_note(work: Work, incident: Incident, note: str) -> Message:
    require_active(work, incident)
    notice = say("notice.aid_note", note=note, before=incident.note).with_data(note=note or None)
    work.record(incident, Noted(note))
    work.post(incident).direct(work.others(duties.involved(incident)), notice)
    live.refresh(work, incident)
    return notice.as_reply()


def reassess(work: Work, incident: Incident, source: str, decision: Decision) -> None:
    """Record a new decision, strike the prefectures that it adds, and raise those that it drops.

    Only a person takes a strike back, and a repeated telegram does not undo that.
    """
    known = set(old.stricken) if (old := incident.decisions.get(source)) else set()
    work.record(incident, Assessed(source, decision))
    if new := [name for name in decision.stricken if name not in known | incident.struck]:
        strike(work, incident, new)
    if lowered := [name for name in duties.stricken(incident) if name in known - set(decision.stricken)]:
        work.post(incident).direct(incident.posts.headquarters, say("escalation.aid_lowered", names=lowered))


def strike(work: Work, incident: Incident, names: Sequence[str], drills: Sequence[Incident] = ()) -> Message:
    """Mark prefectures as struck and call their supporters.

    What they have pledged and not shipped lapses, and so do the areas that they were given.
    `restore` brings both back.
    """
    require_active(work, incident)
    if not (new := [name for name in dict.fromkeys(names) if name not in incident.struck]):
        raise Refusal("already_struck", name=names[0])
    lapsed = [s for s in incident.aid.supplies.values() if s.giver in new and s.pledged > s.shipped]
    areas = [(*where, to) for where, to in incident.aid.areas.items() if to in new]
    moments = [Moment.STRUCK] if incident.struck else [Moment.OPENED, Moment.STRUCK]
    with _handing_on(work, incident) as changed:
        for name in new:
            work.record(incident, Struck(name))
        for supply in lapsed:
            work.record(incident, replace(supply, promised=0, lapsed=supply.promised))
        for stricken, area, supporter in areas:
            work.record(incident, AreaAssigned(stricken, area, "", lapsed=supporter))
    with prompting(work, incident, *for_all_stricken(incident, *moments)):
        return _tell_posts(
            work, incident, changed, struck=new, restored=None, lapsed=lapsed, areas=areas, drills=drills
        )


def restore(work: Work, incident: Incident, name: str) -> Message:
    """Take back a prefecture's strike, and the areas in it that were assigned to supporters.

    Its own pledges stand again, and so do its areas, except those that have been given to another since.
    """
    require_active(work, incident)
    if name not in incident.struck:
        raise Refusal("not_struck", name=name)
    ledger = incident.aid
    lapsed = (supply for supply in ledger.supplies.values() if supply.giver == name and supply.lapsed)
    pledges = [replace(supply, promised=supply.lapsed, lapsed=0) for supply in lapsed]
    areas = [where for where, supporter in ledger.lapsed_areas.items() if supporter == name]
    with _handing_on(work, incident) as changed:
        for stricken, area in [where for where in (*ledger.areas, *ledger.lapsed_areas) if where[0] == name]:
            work.record(incident, AreaAssigned(stricken, area, ""))
        work.record(incident, Restored(name))
        for supply in pledges:
            work.record(incident, supply)
        for stricken, area in areas:
            work.record(incident, AreaAssigned(stricken, area, name))
    changed.relieved.append(name)
    with prompting(work, incident, *for_all_stricken(incident, Moment.STRUCK)):  # for the duties regained
        reply = _tell_posts(work, incident, changed, struck=[], restored=name, lapsed=[], areas=[], drills=[])
    if pledges or areas:
        _tell_revived(work, incident, name, pledges, areas)
    return reply


def _tell_revived(
    work: Work, incident: Incident, name: str, pledges: list[Supplied], areas: list[tuple[str, str]]
) -> None:
    """Tell the giver, and all who follow those that it helps, which pledges and areas stand again."""
    wants = {incident.aid.counts_toward(each) for each in pledges}
    over = [b for want, b in incident.aid.balances().items() if want in wants and b.needed and b.over]
    regained = [" ".join(where) for where in areas]
    notice = say("notice.aid_revived", name=name, supplies=pledges, balances=over, regained=regained)
    helped = dict.fromkeys([*(each.want.stricken for each in pledges), *(stricken for stricken, _ in areas)])
    readers = dict.fromkeys([name, *(n for each in helped for n in duties.concerned(incident, each))])
    work.post(incident).direct(list(readers), notice)
    for stricken in helped:
        keep_up(work, incident, stricken)


def assign_area(work: Work, incident: Incident, event: AreaAssigned) -> Message:
    require_active(work, incident)
    before = incident.aid.areas.get((event.stricken, event.area), "")
    if event.supporter in incident.struck:
        raise Refusal("supporter_struck", name=event.supporter)
    if before == event.supporter:
        raise Refusal("area_unchanged", event=event)
    with _handing_on(work, incident) as changed:
        work.record(incident, event)
    _call(work, incident, changed)
    notice = say("notice.area", event=event, before=before).with_data(
        area=event.area, name=event.supporter or None
    )
    readers = [
        name
        for name in (*duties.concerned(incident, event.stricken), before)
        if name not in ("", event.supporter)
    ]
    work.post(incident).direct(work.others(readers), notice)
    keep_up(work, incident, event.stricken)
    return notice.as_reply()


def call_to_help(work: Work, incident: Incident, organisation: str) -> Message:
    """Return the call that lists all that the organisation is now to do."""
    own = duties_of(incident, organisation, work.now)
    message = say("request.aid", incident=incident, **own).with_data(
        name=organisation, **posts_data(incident)
    )
    return message.with_buttons(
        [buttons.ack(organisation)] * (organisation in incident.order_book.unacknowledged)
    )


def repeat_call(work: Work, incident: Incident, channel: Channel) -> None:
    """Send a newly bound channel the call that its prefecture has already been given."""
    if channel.organisation in incident.order_book.asked_in:
        work.post(incident).direct([channel], call_to_help(work, incident, channel.organisation))


def _held(incident: Incident) -> dict[str, set[tuple[str, str]]]:
    """Return each organisation's duties: stricken prefectures, areas in them, and block headquarters."""
    held: dict[str, set[tuple[str, str]]] = {name: set() for name in incident.plan.departments}
    for name in duties.stricken(incident):
        for supporter in incident.posts.supporters(name):
            held[supporter].add((name, ""))
    for where, supporter in incident.aid.areas.items():
        held[supporter].add(where)
    for block in incident.plan.children(incident.plan.name) if incident.struck else ():
        held[incident.posts.holder(block)].add((block, ""))
    return held


@contextmanager
def _handing_on(work: Work, incident: Incident) -> Iterator[_Changed]:
    """List the prefectures that the wrapped change gives a duty, who must acknowledge, or relieves of one."""
    before, changed = _held(incident), _Changed()
    yield changed
    after = _held(incident)
    changed.relieved = relieved = [name for name in after if before[name] - after[name]]
    changed.called = called = [name for name in after if after[name] - before[name]]
    excused = tuple(name for name in relieved if not after[name])
    if asked := work.others(called):
        ask(work, incident, asked, "" if work.unattended else work.actor.organisation, excused)
    elif excused:
        work.record(incident, AckAsked((), excused))


def _call(work: Work, incident: Incident, changed: _Changed) -> None:
    for name in changed.called:
        send_request(work, incident, name, call_to_help(work, incident, name))


def _tell_posts(work: Work, incident: Incident, changed: _Changed, **change: object) -> Message:
    _call(work, incident, changed)
    stricken = duties.stricken(incident)
    readers = [*changed.relieved, *duties.involved(incident)]
    reliefs = [Relief(incident, name, work.now) for name in stricken]
    notice = say("notice.aid_posts", incident=incident, reliefs=reliefs, **change).with_data(
        **posts_data(incident)
    )
    book = phone_book(work, incident)
    for name in work.others(name for name in readers if name not in changed.called):
        own = replace(notice, params=notice.params | {"to": name, "unreachable": [], "book": book})
        work.post(incident).direct([name], own.with_buttons([Button("status", "status")]))
    if incident.aid.short_since:
        for name in stricken:
            keep_up(work, incident, name)
    if incident.aid.damage or incident.aid.balances():
        share(work, incident)
    live.refresh(work, incident)
    unreachable = work.post(incident).unreachable(readers)
    sender = "" if work.unattended else work.actor.organisation
    params = notice.params | {"to": sender, "unreachable": unreachable, "book": book}
    return replace(notice, params=params).as_reply()
