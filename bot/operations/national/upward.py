"""Tells the agency and the receiving prefectures what the other features have changed.

Each function does nothing under a plan that is not national, so its callers need not ask.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from bot.messages.convoys import ConvoyView
from bot.messages.message import say
from bot.operations.core import live
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import Work
from bot.rules.counts import Stage, excess
from bot.rules.deployment.convoys import order_of
from bot.rules.deployment.record import Milestone
from bot.rules.events import Reopened
from bot.rules.incident import Incident
from bot.rules.national.contingents import unassigned
from bot.rules.national.occasions import of_count
from bot.rules.national.serving import out_serving
from bot.rules.rollup import roll_up

_RECEIVERS_HEAR = (Milestone.DEPARTED, Milestone.AT_BASE, Milestone.ON_SCENE, Milestone.WITHDRAWING)


def tell_receivers(work: Work, incident: Incident, views: list[ConvoyView], milestone: Milestone) -> None:
    """Tell the receiving prefecture of a convoy's milestone, and the agency too if the sender is mounted."""
    top = incident.top
    for view in views if top.plan.national and milestone in _RECEIVERS_HEAR else ():
        sender = incident.plan.name if incident.superior else next(iter(view.convoy.parts))
        order = order_of(incident, view.convoy)
        told = [order.terms.prefecture] if order and order.terms.prefecture else []
        notice = say("notice.battalion_moved", sender=sender, view=view, milestone=milestone)
        work.post(top).tell(
            [*told, *[top.plan.name] * bool(incident.superior)], notice.with_data(name=sender)
        )


@contextmanager
def telling_of_fewer(work: Work, incident: Incident, node: str) -> Iterator[None]:
    """Wrap a cut or a partial withdrawal, and tell the receivers, and the agency if it has not heard."""
    top, sender = incident.top, incident.plan.name if incident.superior else node
    before = out_serving(top, sender) if sender in top.nation.assignments else {}
    yield
    if before and (fewer := excess(before, left := out_serving(top, sender))):
        notice = say("notice.fewer", sender=sender, fewer=fewer, left=left).with_data(name=sender)
        work.post(top).tell([*receivers(top, sender), *[top.plan.name] * bool(incident.superior)], notice)


def tell_all_home(work: Work, tier: Incident) -> None:
    """Tell the agency that a mounted prefecture has no unit out any more."""
    notice = say("notice.prefecture_home", sender=tier.plan.name).with_data(name=tier.plan.name)
    work.post(tier.top).tell([tier.top.plan.name], notice)


def receivers(top: Incident, sender: str) -> list[str]:
    own = top.nation.assignments.get(sender, ())
    return list(dict.fromkeys(each.destination for each in own if each.destination in top.plan.by_name))


def keep_informed(work: Work, top: Incident, sender: str) -> None:
    """Update the status messages of the agency and of the prefectures that a sender's units go to."""
    if sender in top.nation.assignments:
        live.prompt(work, top, [top.plan.name, *receivers(top, sender)], live.SUMMARY)


@contextmanager
def count_changing(work: Work, incident: Incident, node: str) -> Iterator[None]:
    """Wrap a change to a prefecture's count, and prompt the agency if it leaves a new kind unassigned."""
    if not incident.plan.national or node == incident.plan.name:
        yield
        return
    free = unassigned(incident, node)
    yield
    keep_informed(work, incident, node)
    prompt_now(work, incident, *of_count(incident, node))
    if excess(unassigned(incident, node), free).keys() - free.keys():
        live.prompt(work, incident, [incident.plan.name], live.TO_ASSIGN)


@contextmanager
def reopening(work: Work, tier: Incident) -> Iterator[None]:
    """Wrap a change in a mounted prefecture, and reopen the agency's confirmed total if it has changed."""
    top, before = tier.top, {stage: roll_up(tier, stage).count for stage in Stage}
    yield
    for stage, count in before.items():
        if (stage, top.plan.name) in top.counts.confirmed and roll_up(tier, stage).count != count:
            work.record(top, Reopened(tier.plan.name, stage))
