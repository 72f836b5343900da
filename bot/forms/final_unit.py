"""What one sheet of form 5 covers: a unit's convoys and daily reports, as far as they are one node's own."""

from dataclasses import dataclass, field

from bot.forms.subject import Subject
from bot.messages.convoys import ConvoyView
from bot.plan.model import BATTALION
from bot.rules.deployment.account import whole_account
from bot.rules.deployment.due import unit_of
from bot.rules.deployment.record import DailyReported

AIR = "air"


@dataclass
class Unit:
    name: str
    views: list[ConvoyView] = field(default_factory=list)
    """The convoys that the node's units were in."""
    whole: bool = True
    """Whether nobody else was in the unit. Only then are its daily reports the node's own."""
    reports: list[DailyReported] = field(default_factory=list)

    @property
    def flies(self) -> bool:
        return bool(self.views) and all(view.convoy.apart == AIR for view in self.views)


def units(subject: Subject) -> list[Unit]:
    """Return the units that the subject's node had a part in, the battalion first."""
    incident, plan = subject.incident, subject.plan
    battalion, everyone = plan.force(BATTALION).ja, subject.node == plan.name
    found = {} if plan.national and subject.convoys else {battalion: Unit(battalion)}
    for view in subject.convoys:
        name = unit_of(incident, view.convoy)
        unit = found.setdefault(name, Unit(name))
        unit.views += [view] * _went_with(subject, view)
        unit.whole &= all(plan.contains(subject.node, node) for node in view.convoy.parts)
    if battalion in found:  # units may have gone with no share, and so in no convoy
        sent = (t for t in whole_account(incident) if t.force == BATTALION and plan.ground(t.sent.by_kind))
        found[battalion].whole &= all(plan.contains(subject.node, tour.node) for tour in sent)
    for (name, _), (_, report) in sorted(incident.deployment.dailies.items(), key=lambda item: item[0][1]):
        unit = found.setdefault(name, Unit(name))
        unit.reports += [report] * (everyone or (unit.whole and bool(unit.views)))
    own = [unit for unit in found.values() if everyone or unit.views]
    return own if any(not unit.flies for unit in own) else [Unit(battalion, whole=everyone), *own]


def _went_with(subject: Subject, view: ConvoyView) -> bool:
    """Return whether the node had units in a convoy. Under a group's share, only its own count shows that."""
    plan, convoy = subject.plan, view.convoy
    if any(plan.contains(subject.node, node) for node in convoy.parts):
        return True
    counted = subject.incident.wave(convoy.relief).counts.dispatches
    own = (reports[-1] for node in plan.walk(subject.node) if (reports := counted.get((convoy.force, node))))
    covered = any(plan.contains(node, subject.node) for node in convoy.parts)
    return covered and any(filed.report.count.by_kind.keys() & convoy.by_kind for filed in own)
