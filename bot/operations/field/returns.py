"""Records the units that are sent home ahead of their convoy, and those that have come home."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from bot.errors import Refusal
from bot.messages.buttons import as_typed, wave_word
from bot.messages.message import Button, Message, say
from bot.messages.status import Totals
from bot.operations.core import live
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.prompts import prompting
from bot.operations.core.work import RETYPE_WINDOW, Work
from bot.operations.field import digest
from bot.operations.field.convoys import report_back, reschedule
from bot.operations.national.upward import tell_all_home, telling_of_fewer
from bot.plan.prompts import Addressee, Moment
from bot.rules.allocation import not_yet_sent, recipient
from bot.rules.counts import ByKind, Count, Stage, add, largest, total
from bot.rules.deployment.account import is_home, present_tours, still_out, tours, whole_account
from bot.rules.deployment.convoys import leaders_of
from bot.rules.deployment.record import CalledHome, CameHome, Part, RelievedCameHome, ToursReopened
from bot.rules.deployment.tour import Tour
from bot.rules.events import Reported
from bot.rules.incident import Incident, Phase
from bot.rules.prompts import Occasion


def out_within(incident: Incident, node: str) -> list[Tour]:
    """Return the tours within a node that have units out."""
    return [tour for tour in tours(incident) if incident.plan.contains(node, tour.node) and tour.out.units]


def come_home(
    work: Work,
    incident: Incident,
    node: str,
    time: datetime | None,
    parts: Sequence[Part] | None = None,
    relief: int | None = None,
) -> Message:
    """Record that these units are home, by default all of the node's.

    With no units, correct the time of its last return, or of that in wave `relief`. With no time, undo that.
    """
    require_unsuspended(work, incident)
    returns = incident.deployment.returns
    if parts is None:
        parts = [Part(tour.relief, tour.force, tour.node, tour.out) for tour in out_within(incident, node)]
    marked = returns.last_arrival(node, relief) is not None or node in returns.wholly
    if time is None and not marked:
        _reopen(work, incident, node, relief)
    for began in (incident.wave(part.relief).relief.called_at or incident.opened_at for part in parts):
        if time and time < began.replace(second=0, microsecond=0):
            raise Refusal("home_before_leaving", time=time, began=began)
    if time and not parts and (not marked or (work.actor.tap and not relief) or time == work.actor.sent_at):
        cause = "already_home" if marked or is_home(incident, node) else "nobody_out"
        raise Refusal(cause, name=node, out=list(still_out(incident)))
    event = CameHome(node, time, tuple(parts) if time else (), bool(time and not parts), relief)
    if event.parts:
        _refuse_repeated(work, incident, event)
    work.record(incident, event)
    reschedule(work, incident)
    live.refresh(work, incident)

    account, out = whole_account(incident), still_out(incident)
    waves = {part.relief for part in event.parts} - {tour.relief for tour in account if tour.out.units}
    calling = incident.earlier and incident.phase is Phase.ACTIVE and not incident.ordered
    calling = calling and all(tour.relief != incident.relief.number for tour in account)
    notice = say(
        "notice.home",
        name=node,
        time=time,
        event=event,
        rest=total(count for name, count in out.items() if incident.plan.contains(node, name)).by_kind,
        out=out,
        waves=bool(incident.earlier),
        waves_home=sorted(waves) if incident.earlier else [],
        unsent=not_yet_sent(incident),
        called=incident.relief.number if calling else None,
        last=max(incident.deployment.home.values(), default=None),
    ).with_data(name=node, still_out=list(out), **Totals(account).data())
    own = [recipient(incident.posts, node)]
    occasions = [Occasion(Moment.HOME, {Addressee.SENDER: own})] * is_home(incident, node)
    occasions += [Occasion(Moment.ALL_HOME)] * (not (out or notice.params["unsent"] or calling))
    with prompting(work, incident, *(occasions if event.parts else ())):
        if time and not waves:
            digest.report_routine(work, incident, own, notice)
        else:
            digest.send_now(work, incident)
            report_back(work, incident, own, notice)
    if incident.superior and waves and not out:
        tell_all_home(work, incident)
    return notice.as_reply()


def _reopen(work: Work, incident: Incident, node: str, relief: int | None) -> None:
    """Put back the units of a mistaken return that an order has since closed, unless they went again."""
    own = (e for _, e in reversed(incident.deployment.routine) if isinstance(e, CameHome) and e.node == node)
    last = next((event for event in own if not event.corrects), None)
    counted = incident.last_change(Stage.DISPATCHED, incident.plan.walk(node))
    if not (last and last.is_of(relief)) or counted > incident.settled_in["home", node]:
        raise Refusal("nothing_to_withdraw", name=node)
    closed = {(part.relief, part.force, part.node) for part in incident.deployment.returns.closed}
    parts = tuple(part for part in last.parts if (part.relief, part.force, part.node) in closed)
    work.record(incident, ToursReopened(parts))
    for part in parts:
        tour = present_tours(incident.wave(part.relief), part.force).get(part.node)
        count = total([tour.sent, part.count]) if tour else part.count
        late = None if part.relief == incident.relief.number else part.relief
        work.record(incident, Reported(part.node, Stage.DISPATCHED, count, part.force, relief=late))


def relieved_come_home(work: Work, incident: Incident, node: str, time: datetime) -> Message:
    """Record that the crew which a rotation relieved is home. No unit is."""
    require_unsuspended(work, incident)
    if node not in incident.deployment.relieved:
        raise Refusal("nobody_relieved", name=node)
    work.record(incident, RelievedCameHome(node, time))
    out = still_out(incident)
    notice = say("notice.relieved_home", name=node, time=time, rest=out.get(node, Count()).by_kind)
    notice = notice.with_data(name=node, still_out=list(out))
    digest.report_routine(work, incident, [recipient(incident.posts, node)], notice)
    return notice.as_reply()


def call_home(
    work: Work, incident: Incident, tour: Tour, units: ByKind | None, details: dict[str, str]
) -> Message:
    """Record that some of a tour's units leave the scene. None takes that back, unless it was ordered."""
    require_unsuspended(work, incident)
    order = incident.wave(tour.relief).order_book.orders.get(tour.force)
    ordered = largest(tour.home.by_kind, order.recalled.get(tour.node, {}) if order else {})
    done = ordered if units is None else add([tour.done, units])
    if done == tour.done:
        raise Refusal("nothing_to_withdraw", name=tour.node)
    with telling_of_fewer(work, incident, tour.node):
        part = Part(tour.relief, tour.force, tour.node, Count(done, None))
        work.record(incident, CalledHome((part,), details))
    reschedule(work, incident)
    live.refresh(work, incident)
    now = next(
        t for t in tours(incident) if (t.relief, t.force, t.node) == (tour.relief, tour.force, tour.node)
    )
    notice = say("notice.called_home", tour=now, units=units, details=details, waves=bool(incident.earlier))
    notice = notice.with_data(name=tour.node, to_come_home=now.returning, by_kind=now.serving)
    report_back(
        work, incident, [recipient(incident.posts, tour.node), *leaders_of(incident, tour.node)], notice
    )
    return notice.as_reply()


def _refuse_repeated(work: Work, incident: Incident, event: CameHome) -> None:
    """Refuse a button from before the node's last return, or a retry: either would bring others home too."""
    actor = work.actor
    reports = ((at, e) for at, e in reversed(incident.deployment.routine) if isinstance(e, CameHome))
    at, last = next(((at, e) for at, e in reports if e.node == event.node), (work.now, None))
    same = last is not None and replace(last, time=event.time) == event
    retyped = same and actor.may_retype and not actor.tap and actor.sent_at - at < RETYPE_WINDOW
    if retyped or actor.tapped_before(incident.settled_in.get(("home", event.node), 0)):
        again = [Button("home_again", actor.tap.command if actor.tap else _as_command(incident, event))]
        raise Refusal("home_repeated", event=event, buttons=again)


def _as_command(incident: Incident, event: CameHome) -> str:
    part = event.parts[0]
    return home_command(
        incident, event.node, part.relief, f"{part.force} {as_typed(incident.plan, part.count)}"
    )


def home_command(incident: Incident, node: str, relief: int | None, rest: str = "") -> str:
    """Return the command for a button that reports a return. It names the wave once there are several."""
    wave = wave_word(relief) if relief and incident.earlier else ""
    return " ".join(filter(None, ["home", node, wave, rest]))
