"""A checked plan. Each incident keeps the one it was opened under, as JSON."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import time
from functools import cached_property
from hashlib import sha256
from typing import Annotated, Self

from pydantic import Field, model_validator

from bot.operator_words import words
from bot.plan.base import Frozen, Minutes, Name
from bot.plan.contacts import Contact, OfficeHours
from bot.plan.criteria import Criteria
from bot.plan.forms import Forms, OwnForm
from bot.plan.network import Network
from bot.plan.prompts import Prompt
from bot.plan.schemes import Aid, National, Scheme

BATTALION = "battalion"
UNDER_ACTION_PLAN = "アクションプラン"
"""In place of a destination, it marks the assembly place for any action plan."""


class Term(Frozen):
    """A unit kind or a force: a stable key, and the words for it."""

    key: Annotated[str, Field(pattern="^[a-z][a-z_]*$")]
    ja: Name
    en: Name
    aliases: tuple[Name, ...] = ()

    def __hash__(self) -> int:
        return hash(self.key)

    @property
    def words(self) -> tuple[str, ...]:
        return (self.key, self.ja, self.en, *self.aliases)


class Force(Term):
    assembles: bool = True


class Branch(Term):
    """Kinds of unit that go by themselves, and not with a convoy: command support, aircraft or boats."""

    kinds: tuple[str, ...]
    off_road: tuple[str, ...] = ()
    """Those of its kinds that use no road at all."""


class Radio(Frozen):
    """The `[radio]` of a plan: the channels that an order names."""

    own: Name | None = None
    """Between the prefecture's own units."""
    command: Name | None = None
    """Between its commanders and the headquarters on scene."""


class Paths(Frozen):
    """The bot reaches every tier at once. The paths decide who is copied, confirms and chases."""

    counts_through_representative: bool = False
    orders_through_leads: bool = False
    assembly_through_leads: bool = True
    share_total: bool = False


class Limits(Frozen):
    """The `[limits]` of a plan, in minutes: from the call for counts, or from an order for the last two."""

    remind: tuple[Minutes, ...] = (10, 20)
    tell_lead: Minutes = 25
    deadline: Minutes = 30
    repeat_order: Minutes = 5
    raise_order: Minutes = 10

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        steps = [*self.remind, self.tell_lead, self.deadline]
        if steps != sorted(steps):
            raise ValueError(words("mistake.limits_order", steps=str(steps), minutes=list(map(str, steps))))
        if self.raise_order <= self.repeat_order:
            raise ValueError(words("mistake.raise_order"))
        return self


class Convoys(Frozen):
    """The `[convoys]` of a plan. The published plans give no speed and none of these times."""

    km_an_hour: Annotated[int, Field(strict=True, ge=10, le=120)] = 60
    by_block: bool = False
    overdue: Minutes = 15
    raise_overdue: Minutes = 10
    daily_report: time = time(18)
    digest: Minutes = 30
    """How long routine reports from the departments are gathered before the headquarters are told."""
    rotation_days: Annotated[int, Field(strict=True, ge=2, le=30)] | None = None
    command_units: Annotated[int, Field(strict=True, ge=0, le=99)] = 0
    """The fewest command units that the battalion goes with. A force that goes alone then needs one."""


class Wave(Frozen):
    """A part of a force that leaves together, `minutes` after the order where the plan says."""

    name: Name
    aliases: tuple[Name, ...] = ()
    minutes: Minutes | None = None
    force: str = BATTALION
    task_force: bool = False
    optional: bool = False
    kinds: tuple[str, ...] = ()
    """The kinds that go with this wave. The first wave that names none takes all the rest."""
    leader: Name | None = None
    from_quake: bool = False
    """Whether its `minutes` run from the quake, and not from the order."""


class Node(Frozen):
    """A department, a group of them, or the top of the line."""

    name: str
    short: str
    parent: str | None
    holders: tuple[str, ...]
    """The organisation that answers for this node, then its deputies. With none, the tier above does."""
    post: str = ""
    aliases: tuple[str, ...] = ()
    planned: dict[str, int] = Field(default_factory=dict)
    """The units that a department expects to send, by kind."""
    planned_task_force: dict[str, int] = Field(default_factory=dict)
    retained: int = 0
    """The helicopters that a prefecture keeps behind."""
    supporters: tuple[str, ...] = ()
    """Under mutual aid, those of its own block, by rank."""
    counterparts: tuple[str, ...] = ()
    municipalities: tuple[str, ...] = ()


class AssemblyPlace(Frozen):
    name: str
    group: str | None = None
    destinations: tuple[str, ...] = ()
    address: str = ""
    host: str | None = None
    entrance: str | None = None
    """The interchange by which it joins the road network."""


class Formation(Frozen):
    """One wave or force of the plan's standard formation: its total, or some departments' part in it."""

    disaster: str
    """One or more kinds of disaster, with spaces between. Without any it holds for all."""
    destinations: tuple[str, ...]
    """Without any it holds for all."""
    wave: str
    by_kind: dict[str, int]
    """What each of `departments` sends. It is empty where the plan names them and gives no legible count."""
    departments: tuple[str, ...] = ()
    force: str = BATTALION
    doubt: str = ""
    """What is wrong with the figures as the plan prints them."""


class Plan(Frozen):
    name: str
    source: str = ""
    representatives: tuple[str, ...] = ()
    paths: Paths = Paths()
    limits: Limits = Limits()
    waves: tuple[Wave, ...] = ()
    kinds: tuple[Term, ...]
    forces: tuple[Force, ...]
    nodes: tuple[Node, ...]
    places: tuple[AssemblyPlace, ...] = ()
    formations: tuple[Formation, ...] = ()
    convoys: Convoys = Convoys()
    criteria: Criteria = Criteria()
    national: National | None = None
    aid: Aid | None = None
    mounted: tuple["Plan", ...] = ()
    """Members' own plans. `nodes` holds their lines too."""
    superior: str = ""
    """The top of the plan that this one is mounted in."""
    prompts: tuple[Prompt, ...] | None = None
    """None if the plan has no table of its own."""
    forms: Forms = Forms()
    radio: Radio = Radio()
    branches: tuple[Branch, ...] = ()
    disasters: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    """Other words for each kind of disaster that a formation may name."""
    contacts: dict[str, Contact] = Field(default_factory=dict, exclude=True)
    """By organisation. An incident's copy of the plan leaves them out, as only the latest are of use."""
    office_hours: OfficeHours = Field(default=OfficeHours(), exclude=True)
    own_forms: tuple[OwnForm, ...] = ()
    """The workbooks that `forms.files` names, so that an incident's copy of the plan holds them too."""
    _earlier_roads: Network | None = None

    def __hash__(self) -> int:
        """Cheap, so that what is derived from a plan can be cached by it."""
        return hash(self.name)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Plan)
            and self.digest == other.digest
            and self._earlier_roads is other._earlier_roads
        )

    @property
    def earlier_roads(self) -> Network | None:
        """The road network of an incident that was opened before the shipped one was last changed."""
        return self._earlier_roads

    def on_roads(self, roads: Network) -> "Plan":
        copy = self.but()
        copy._earlier_roads = roads
        return copy

    @cached_property
    def digest(self) -> str:
        return sha256(self.model_dump_json().encode()).hexdigest()

    @property
    def scheme(self) -> Scheme:
        return Scheme.NATIONAL if self.national else Scheme.AID if self.aid else Scheme.PREFECTURE

    @property
    def reports_upward(self) -> bool:
        """Whether its total is sent on to 消防庁. The agency's own total goes nowhere."""
        return self.national is None

    @cached_property
    def own_tier(self) -> "Plan":
        """Without what lies beneath the members that have plans of their own."""
        if not self.mounted:
            return self
        tops = {plan.name for plan in self.mounted}
        nodes = tuple(node for node in self.nodes if tops.isdisjoint(self.ancestors(node.name)))
        return self.but(nodes=nodes, mounted=())

    def but(self, **changes: object) -> "Plan":
        """`model_copy` would carry over what is cached."""
        return Plan(**{name: getattr(self, name) for name in Plan.model_fields} | changes)

    @cached_property
    def _above(self) -> dict[str, list[str]]:
        above: dict[str, list[str]] = {self.name: []}
        for name in self.walk(self.name):
            above |= {child: [name, *above[name]] for child in self.children(name)}
        return above

    @cached_property
    def by_name(self) -> dict[str, Node]:
        return {node.name: node for node in self.nodes}

    @cached_property
    def _children(self) -> dict[str | None, list[str]]:
        children = defaultdict(list)
        for node in self.nodes:
            children[node.parent].append(node.name)
        return dict(children)

    @cached_property
    def departments(self) -> list[str]:
        return self.departments_in(self.name)

    @cached_property
    def groups(self) -> list[str]:
        """Every node with members, each before those inside it."""
        return [name for name in self.walk(self.name) if self.is_group(name)]

    @cached_property
    def organisations(self) -> list[str]:
        """Those with people and channels: the prefecture and the departments."""
        return [name for name in self.walk(self.name) if self.is_organisation(name)]

    def children(self, name: str) -> list[str]:
        return self._children.get(name, [])

    def is_group(self, name: str) -> bool:
        return name in self._children

    def is_organisation(self, name: str) -> bool:
        return name in self.by_name and self.by_name[name].holders == (name,)

    def ancestors(self, name: str) -> list[str]:
        """The groups above `name`, nearest first."""
        return self._above[name].copy()

    def contains(self, outer: str, inner: str) -> bool:
        return outer == inner or outer in self._above[inner]

    def overlaps(self, one: str, other: str) -> bool:
        return self.contains(one, other) or self.contains(other, one)

    def overlapping(self, name: str) -> list[str]:
        """All that hold `name` or lie within it, each before those inside it."""
        return [*reversed(self._above[name]), *self.walk(name)]

    def walk(self, name: str) -> Iterator[str]:
        yield name
        for child in self.children(name):
            yield from self.walk(child)

    def departments_in(self, name: str) -> list[str]:
        return [inner for inner in self.walk(name) if not self.is_group(inner)]

    def is_only(self, department: str, name: str) -> bool:
        """Whether nobody else is in it."""
        while len(children := self.children(name)) == 1:
            name = children[0]
        return name == department and not children

    def force(self, key: str) -> Force:
        return next(force for force in self.forces if force.key == key)

    def branch(self, key: str) -> Branch:
        return next(branch for branch in self.branches if branch.key == key)

    def by_branch(self, by_kind: Mapping[str, int]) -> dict[str, dict[str, int]]:
        """Return the units that go by themselves, under the key of their branch."""
        parts = {b.key: {k: n for k, n in by_kind.items() if k in b.kinds} for b in self.branches}
        return {key: part for key, part in parts.items() if part}

    @cached_property
    def kinds_apart(self) -> tuple[str, ...]:
        return tuple(kind for branch in self.branches for kind in branch.kinds)

    def ground(self, by_kind: Mapping[str, int]) -> dict[str, int]:
        """Return the units that travel in convoy."""
        return {kind: units for kind, units in by_kind.items() if kind not in self.kinds_apart}

    def on_wheels(self, by_kind: Mapping[str, int]) -> int:
        """Return how many of these units use a road, in a convoy or not."""
        return sum(n for kind, n in by_kind.items() if not any(kind in b.off_road for b in self.branches))
