"""Records what is stated beside the counts: need for help, helicopters kept, ferries and air hubs."""

from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.convoys import ConvoyView
from bot.messages.message import Message, say
from bot.messages.national import Picture
from bot.messages.ways import way_data, way_from
from bot.operations.core import live
from bot.operations.core.incident_choice import require_active
from bot.operations.core.work import Work
from bot.operations.field.convoys import reschedule
from bot.operations.national.upward import keep_informed, receivers
from bot.rules.deployment.record import Rerouted
from bot.rules.incident import Incident
from bot.rules.national.contingents import battalion_order, shares, start_of
from bot.rules.national.record import HUB, Crossing, CrossingDropped, HubStaffed, NeedStated, Retained


def state_need(work: Work, incident: Incident, event: NeedStated) -> Message:
    """Record how many units a prefecture needs. This turns nobody back: the agency decides that."""
    require_active(work, incident)
    name, nation = event.prefecture, incident.nation
    if work.actor.tap and work.actor.tapped_before(incident.settled_in.get(("need", name), 0)):
        raise Refusal("need_stated", name=name, units=nation.needs.get(name))
    if (before := nation.needs.get(name)) is None and event.units is None:
        raise Refusal("nothing_to_withdraw", name=name)
    work.record(incident, event)
    own = Picture(incident).to(name)
    notice = say("notice.need", destination=own, before=before).with_data(name=name, incoming=own.data())
    _tell(work, incident, [name], notice)
    return notice.as_reply()


def retain(work: Work, incident: Incident, event: Retained) -> Message:
    """Record how many helicopters a prefecture keeps at home.

    Refuse a number that cuts into a standing order, as that would change the order unseen.
    """
    require_active(work, incident)
    name, before = event.prefecture, shares(incident, event.prefecture)
    work.record(incident, event)
    if shares(incident, name) != before:
        raise Refusal("helicopters_assigned", name=name)
    notice = say("notice.retained", event=event).with_data(retained=Picture(incident).retained)
    _tell(work, incident, [name], notice)
    return notice.as_reply()


def cross(work: Work, incident: Incident, event: Crossing | CrossingDropped) -> Message:
    """Record or drop a ferry crossing, and propose the road anew from where the ferry lands."""
    require_active(work, incident)
    sender = event.sender
    if isinstance(event, CrossingDropped) and sender not in incident.nation.crossings:
        raise Refusal("nothing_to_withdraw", name=sender)
    order, closures = battalion_order(incident, sender), incident.deployment.closures
    if isinstance(event, Crossing) and order and order.terms.by_air:
        raise Refusal("airlifted", name=sender)
    work.record(incident, event)
    way = way_from(incident.plan, order.terms, {}, closures, start_of(incident, sender)) if order else None
    for view in ConvoyView.every(incident):
        if sender in view.convoy.parts and view.progress.left and view.travelling and order:
            work.record(incident, Rerouted(view.name, way, from_point=""))
    reschedule(work, incident)
    crossing = incident.nation.crossings.get(sender)
    notice = say("notice.ferry", name=sender, crossing=crossing, way=way)
    notice = notice.with_data(
        name=sender, lands=iso(crossing.lands_at if crossing else None), **way_data(way, incident.plan)
    )
    _tell(work, incident, [sender, *receivers(incident, sender)], notice)
    keep_informed(work, incident, sender)
    return notice.as_reply()


def staff_hub(work: Work, incident: Incident, event: HubStaffed) -> Message:
    """Record the ambulances that a prefecture has placed at a medical air hub."""
    require_active(work, incident)
    own = incident.nation.assignments.get(event.prefecture, ())
    if (asked := next((a for a in own if (a.contingent, a.destination) == (HUB, event.hub)), None)) is None:
        raise Refusal("hub_not_asked", hub=event.hub)
    work.record(incident, event)
    notice = say("notice.hub_staffed", event=event, asked=asked.units)
    notice = notice.with_data(hubs=Picture(incident).data()["hubs"])
    _tell(work, incident, [event.prefecture], notice)
    return notice.as_reply()


def _tell(work: Work, incident: Incident, others: list[str], notice: Message) -> None:
    work.post(incident).direct(work.others([incident.plan.name, *others]), notice)
    live.prompt(work, incident, [incident.plan.name], live.SUMMARY)
