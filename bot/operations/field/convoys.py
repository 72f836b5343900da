"""Keeps the convoys' leaders and timers in step with the order."""

from collections.abc import Iterator
from contextlib import contextmanager

from bot.messages.convoys import ConvoyView
from bot.messages.message import MOST_ROWS, Button, Message, say
from bot.messages.ways import last_known, onward_way
from bot.operations.core.work import Work
from bot.operations.national.upward import keep_informed
from bot.rules.deployment.chasing import FIELD_STEPS, field_timetable
from bot.rules.deployment.convoys import convoys
from bot.rules.deployment.record import Milestone, Rerouted
from bot.rules.events import OrderTerms
from bot.rules.incident import Incident
from bot.store import timers


def reschedule(work: Work, incident: Incident) -> None:
    """Reset the timers for convoys, daily reports and rotations to match how things stand."""
    if incident.timeline.ordered:
        timers.reschedule(
            work.connection, incident.number, FIELD_STEPS, field_timetable(incident, work.now), work.now
        )


def report_back(work: Work, incident: Incident, others: list[str], notice: Message) -> list[str]:
    """Send a report from the field to the headquarters and `others`, and return all who now know of it."""
    concerned = list(dict.fromkeys([work.actor.organisation, *incident.posts.headquarters, *others]))
    work.post(incident).direct(concerned[1:], notice)
    for sender in [incident.plan.name] if incident.superior else concerned:
        keep_informed(work, incident.top, sender)
    return concerned


@contextmanager
def briefing_leaders(work: Work, incident: Incident) -> Iterator[None]:
    """Tell each leader whose convoys the wrapped change has made or altered."""
    before = {(c.name, c.leader): c.parts for c in convoys(incident)}
    yield
    changed = {c.leader: None for c in convoys(incident) if before.get((c.name, c.leader)) != c.parts}
    views = ConvoyView.every(incident) if changed else []
    for view in views:
        former = [by for name, by in before if name == view.name and by != view.convoy.leader]
        if former and not view.progress.leader:  # /convoy tells of a leader that it names
            relieved = say("notice.leader_named", name=view.name, leader=view.convoy.leader)
            work.post(incident).direct(former, relieved)
    for leader in changed:
        own = [view for view in views if view.convoy.leader == leader and not view.home]
        notice = say("notice.convoys", views=own).with_data(convoys=[view.data() for view in own])
        work.post(incident).direct(
            [leader], notice.with_buttons(*(v.next_buttons for v in own[:MOST_ROWS])), "convoys"
        )
    reschedule(work, incident)


def redirect(
    work: Work,
    incident: Incident,
    old: OrderTerms,
    new: OrderTerms,
    leader: str | None = None,
    relief: int | None = None,
) -> None:
    """Send the convoys that have left on to the new destination from where they are, with no new assembly."""
    if (old.destination, old.staging_base) == (new.destination, new.staging_base):
        return
    moved = old.prefecture != new.prefecture
    for view in ConvoyView.every(incident):
        progress = view.progress
        if leader not in (None, view.convoy.leader):
            continue
        if view.convoy.force != new.force or not progress.left or view.home or view.joined:
            continue
        if view.convoy.relief != (relief or incident.relief.number):
            continue
        if progress.has(Milestone.AT_BASE) and not (moved or progress.has(Milestone.WITHDRAWING)):
            continue
        here, way = last_known(incident, view.convoy), onward_way(incident, view.convoy, new)
        known = progress.position or progress.has(Milestone.AT_BASE)
        at_work = progress.remains(Milestone.ON_SCENE)
        work.record(incident, Rerouted(view.name, way, from_point=here.point if here and known else ""))
        notice = say(
            "notice.redirected", name=view.name, old=old, new=new, way=way, at_work=at_work
        ).with_data(name=view.name)
        work.post(incident).direct(
            [view.convoy.leader], notice.with_buttons([adopt_button(view.name)] if way else [])
        )


def adopt_button(force_or_convoy: str) -> Button:
    return Button("adopt", f"route {force_or_convoy} 採用", {"name": force_or_convoy})
