"""Picks the plan's prompts that a moment calls for, and the organisations that each is said to."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from bot.plan.model import BATTALION
from bot.plan.prompts import Addressee, Condition, Moment, Prompt
from bot.rules.deployment.convoys import assembles, convoys, members, order_of
from bot.rules.deployment.due import commander_of
from bot.rules.deployment.record import Convoy
from bot.rules.dispatch.decision import Action
from bot.rules.incident import Incident


@dataclass(frozen=True)
class Occasion:
    """One thing that has happened, such as one convoy's arrival."""

    moment: Moment
    cast: Mapping[Addressee, Iterable[str]] = field(default_factory=dict)
    """Who holds each post in it. The top and the representative go without saying."""
    conditions: Iterable[Condition] = ()
    """What holds for it, beside what holds for the whole incident."""
    about: str = ""
    """A prompt that is said once is said again when this differs, as for a new destination."""


@dataclass(frozen=True)
class Due:
    to: str
    prompt: Prompt
    mark: str
    """What the record keeps so that it is not said again. It is empty for a prompt said every time."""


def of_convoy(incident: Incident, convoy: Convoy, moment: Moment, leader: str | None = None) -> Occasion:
    """Return the occasion of a convoy's reaching a moment."""
    order = order_of(incident, convoy)
    holds = {
        Condition.GROUND: not convoy.apart,
        Condition.BATTALION: convoy.force == BATTALION and not (convoy.apart or convoy.task_force),
        Condition.TASK_FORCE: convoy.task_force,
        Condition.ASSEMBLES: assembles(incident.plan, convoy),
        Condition.NO_BASE: bool(order and not order.terms.staging_base),
    }
    conditions = [each for each in Condition if holds.get(each) or each == convoy.apart]
    cast = {
        Addressee.COMMANDER: [commander_of(incident, convoy)],
        Addressee.LEADER: [leader or convoy.leader],
        Addressee.SENDER: members(incident, convoy),
    }
    return Occasion(moment, cast, conditions, order.terms.prefecture if order else "")


def of_sender(incident: Incident, organisation: str, moment: Moment) -> list[Occasion]:
    """Return an organisation's own occasions, one for each convoy of the present wave that it is in."""
    own = (c for c in convoys(incident) if c.relief == incident.relief.number)
    occasions = [of_convoy(incident, c, moment) for c in own if organisation in members(incident, c)]
    return [replace(each, cast={Addressee.SENDER: [organisation]}) for each in occasions]


def prompts_due(incident: Incident, prompts: Iterable[Prompt], occasions: list[Occasion]) -> list[Due]:
    """Return the prompts that are owed, in the plan's order. Occasions that come together owe each once."""
    owed: dict[tuple[int, str], Due] = {}
    for row, prompt in enumerate(prompts):
        for occasion in (each for each in occasions if each.moment is prompt.moment):
            if not {*_general(incident), *occasion.conditions}.issuperset(prompt.only):
                continue
            for to in _addressed(incident, prompt, occasion):
                mark = "" if prompt.every_time else f"{row} {to} {incident.relief.number} {occasion.about}"
                if mark not in incident.prompted:
                    owed.setdefault((row, to), Due(to, prompt, mark))
    return list(owed.values())


def _general(incident: Incident) -> Iterator[Condition]:
    if incident.relief.number == 1:
        yield Condition.FIRST_WAVE
    if incident.action_plan:
        yield Condition.ACTION_PLAN
    if incident.decision and incident.decision.units(Action.GO, Action.HOLD) and not incident.earlier:
        yield Condition.RAPID


def _addressed(incident: Incident, prompt: Prompt, occasion: Occasion) -> Iterable[str]:
    """A department that a prompt names hears it only if it has a part in the occasion."""
    posts = incident.posts
    usual = {Addressee.TOP: [posts.prefecture], Addressee.REPRESENTATIVE: [posts.representative]}
    cast = {str(post): list(names) for post, names in ({} if incident.plan.aid else usual).items()}
    cast |= {str(post): list(names) for post, names in occasion.cast.items()}
    return cast.get(prompt.to, [prompt.to] * any(prompt.to in names for names in occasion.cast.values()))
