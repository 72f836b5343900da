"""Picks the plan's prompts that a moment calls for, and the organisations that each is said to."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from bot.plan.prompts import Addressee, Condition, Moment, Prompt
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
