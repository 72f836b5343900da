"""Previews and carries out a stand-down (解除) or the close of an incident (終了)."""

from collections.abc import Callable
from functools import partial

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.briefing import briefings_for
from bot.messages.message import Message, say
from bot.messages.status import Status
from bot.operations.core import live
from bot.operations.core.incident_choice import require_active, require_open, running
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import Work
from bot.operations.national import mounted_orders
from bot.operations.notices import sending
from bot.operations.orders.acknowledgements import ask
from bot.operations.orders.issue import telling_hosts
from bot.operations.orders.previews import Proposal
from bot.rules.aid.occasions import of_closing
from bot.rules.deployment.account import still_out
from bot.rules.events import Closed, StoodDown
from bot.rules.incident import Incident
from bot.store import timers

STAND_DOWN = "standdown"
CLOSE = "close"


def propose_stand_down(work: Work, incident: Incident) -> Proposal:
    require_active(work, incident)
    if incident.superior and not any(wave.ordered for wave in incident.waves):
        raise Refusal("agency_stands_down")
    return _proposal(work, incident, STAND_DOWN, _stand_down)


def propose_close(work: Work, incident: Incident) -> Proposal:
    require_open(incident)
    return _proposal(work, incident, CLOSE, _close)


def _proposal(
    work: Work, incident: Incident, action: str, carry_out: Callable[[Work, Incident], Message]
) -> Proposal:
    top = Status.of(incident, incident.plan.name)
    away = still_out(incident)
    out = sum(count.units for count in away.values())
    owing = list(dict.fromkeys(name for tier in incident.tiers for name in tier.order_book.unacknowledged))
    message = say(
        f"reply.{action}_preview", incident=incident, top=top, out=out, away=list(away), owing=owing
    )
    message = message.with_data(preview=True, still_out=list(away))
    grounds = (incident.order_book.orders_issued, incident.phase.value, out)
    return Proposal(action, message, grounds, partial(carry_out, work, incident))


def _stand_down(work: Work, incident: Incident) -> Message:
    """Stand everyone down, taking back any standing order and telling each holder of a share.

    In a mounted prefecture's tier, only that prefecture's orders are taken back.
    """
    orders_only = incident.superior is not None
    for tier in [incident] if orders_only else incident.tiers:
        _lift(work, tier, StoodDown(orders_only))
    mounted_orders.own_order_changed(work, incident)
    return say(
        "reply.stood_down", unacknowledged=list(incident.order_book.unacknowledged), orders_only=orders_only
    )


def _lift(work: Work, incident: Incident, event: StoodDown) -> None:
    held = {name: briefings_for(incident, name) for name in incident.plan.organisations}
    # One whose share was withdrawn, and who has not said 了解 to that, may still be about to leave.
    owing = set(incident.order_book.unacknowledged)
    if incident.superior:
        held = {
            name: own
            for name, own in held.items()
            if own or name in owing or not (event.orders_only or name == incident.plan.name)
        }
    with telling_hosts(work, incident):
        work.record(incident, event)
        if not event.orders_only:
            timers.cancel(work.connection, incident.number)
            sending.reschedule(work, incident)  # notices still matter while the units come home
        holders = {name for name, own in held.items() if any(briefing.shares for briefing in own)}
        asked = [name for name in held if name in holders or name in owing]
        ask(work, incident, asked, work.actor.organisation)
        for name, own in held.items():
            withdrawn = [name] if name in owing - holders else []
            notice = say(
                "notice.stood_down", briefings=own, orders_only=event.orders_only, withdrawn=withdrawn
            ).with_data(stood_down=True)
            work.post(incident).direct(
                [name], notice.with_buttons([buttons.ack(name)] if name in asked else [])
            )


def _close(work: Work, incident: Incident) -> Message:
    if incident.plan.aid:
        prompt_now(work, incident, *of_closing(incident))
    for tier in incident.tiers:
        work.record(tier, Closed())
        timers.cancel(work.connection, tier.number)
        work.post(tier).tell(tier.plan.departments, say("notice.closed"))
        live.refresh(work, tier)
    return say("reply.closed", drills=running(work, drill=True))
