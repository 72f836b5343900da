"""What can be recorded about an incident. Events are appended and never changed.

They are stored as JSON under their class names: rename nothing, and give each new field a default.
"""

from dataclasses import dataclass, field, replace
from datetime import datetime

from bot.plan.model import BATTALION
from bot.rules.aid.record import AidEvent, aid_matter
from bot.rules.counts import ByKind, Count, Line, Stage, add
from bot.rules.deployment.record import CameHome, FieldEvent
from bot.rules.dispatch.decision import Decision
from bot.rules.national.record import Basis, NationalEvent, NeedStated
from bot.rules.notices.record import AnswerWithdrawn, NoticeEvent, QuestionAnswered
from bot.rules.routes.route import Means, Route


@dataclass(frozen=True)
class Reported:
    """The whole count of a department, or a single figure for a group. An addition is already included."""

    node: str
    stage: Stage
    count: Count
    force: str = BATTALION
    time: datetime | None = None
    """The earliest departure, or for a dispatched count the actual one."""
    note: str = ""
    added: Count | None = None
    standard: bool = False
    origin: str = ""
    """The chat message that it came from, where an edit of that message may correct it."""
    relief: int | None = None
    """The wave that it is for, if that is an earlier one than the present."""


@dataclass(frozen=True)
class Withdrawn:
    """A report made in error is taken back, which leaves the node silent."""

    node: str
    stage: Stage
    force: str = BATTALION


@dataclass(frozen=True)
class Offered:
    """The likely reading of a message was shown for one tap. It counts for nothing until it is reported."""

    line: Line
    count: Count
    time: datetime | None = None
    note: str = ""
    adds: bool = False
    standard: bool = False
    guest: str | None = None
    """The display name of the unenrolled person whose count it is, which may be empty."""


@dataclass(frozen=True)
class OfferDeclined:
    line: Line


@dataclass(frozen=True)
class KeptAside:
    """An unenrolled person's answer was offered to the department and its lead. It counts for nothing yet."""

    node: str
    subject: str
    """What it would settle. A later answer on the same subject takes its place."""
    outcome: str
    """How it would settle that."""
    command: str
    typed: str
    """The command's text, without the department's name."""
    guest: str
    platform: str
    chat: str
    """Where it was written, and so where its receipt goes."""


@dataclass(frozen=True)
class Confirmed:
    node: str
    stage: Stage
    count: Count
    released: tuple[str, ...] = ()
    """The forces whose single figure gives way to the members' sum."""


@dataclass(frozen=True)
class Struck:
    node: str


@dataclass(frozen=True)
class Restored:
    node: str


@dataclass(frozen=True)
class OrderTerms:
    """What the prefecture asks for."""

    prefecture: str
    destination: str
    basis: Basis = "request"
    force: str = BATTALION
    staging_base: str = ""
    wanted: ByKind | None = None
    """None means all that is available."""
    adjusted: dict[str, ByKind] = field(default_factory=dict)
    task_force_only: bool = False
    action_plan: str = ""
    via: str = ""
    """The wide-area base. With no `prefecture` yet, it is where the order leads."""
    without: tuple[str, ...] = ()
    """The kinds that it leaves out, as they go only under a further order of the agency's."""
    contingent: str = ""
    """Set when it is one of the agency's assignments."""
    camp: str = ""
    keeps_shares: bool = False
    """Whether only the heading changes, so that nothing is split anew. No issued order has it."""
    note: str = ""
    """The remarks (備考) that every recipient is given."""
    by_air: bool = False
    """Whether the agency flies the battalion in, so that no road is proposed."""

    def covered(self, by_kind: ByKind) -> ByKind:
        return {kind: units for kind, units in by_kind.items() if kind not in self.without}

    def apart(self, by_kind: ByKind) -> ByKind:
        return {kind: units for kind, units in by_kind.items() if kind in self.without}

    @property
    def heading(self) -> tuple[object, ...]:
        """What every recipient is told alike."""
        return self.basis, *self.errand

    @property
    def errand(self) -> tuple[str, str, bool, str, str, bool]:
        """The heading without the legal basis, which changes nobody's work."""
        return self.destination, self.staging_base, self.task_force_only, self.camp, self.note, self.by_air


@dataclass(frozen=True)
class Ordered:
    number: int
    terms: OrderTerms
    shares: dict[str, ByKind]
    shortfall: ByKind
    task_force: dict[str, ByKind]
    """The part of each share that was reported as the task force."""
    issued_at: datetime
    clock_from: datetime
    """When the plan's time limits began. Amending the shares does not restart them."""
    recalled: dict[str, ByKind] = field(default_factory=dict)
    """The units that were out beyond each share when it was issued, and so are to come home."""
    relief: int = 1
    leaves_at: datetime | None = None
    """When the relief was called for, which stands as its assembly time until one is fixed."""
    moves_all: bool = False
    """Whether earlier waves follow it to another prefecture, as they do under the agency's assignment."""
    quake_at: datetime | None = None
    """When the disaster struck, or else when the incident was opened, for a wave that is timed from then."""

    def for_earlier(self, old: "Ordered") -> "Ordered":
        """Return an earlier wave's order as this one leaves it. The basis is the same for all who are out."""
        new, terms = self.terms, replace(old.terms, basis=self.terms.basis)
        if self.moves_all and new.prefecture != terms.prefecture:
            terms = replace(new, wanted=terms.wanted, adjusted=terms.adjusted)
        return old if terms == old.terms else replace(old, terms=terms, number=self.number)

    def with_recalled(self, node: str) -> ByKind:
        """Return all that the node's dispatched count holds once it has carried out the order."""
        return add([self.shares.get(node, {}), self.recalled.get(node, {})])


@dataclass(frozen=True)
class ReliefCalled:
    """Counts are called for a numbered wave. For the present wave's own number, only its times change."""

    number: int
    counts_due: datetime
    leaves_at: datetime | None = None


@dataclass(frozen=True)
class ReliefDropped:
    """A wave that was called in error is taken back, before any order for it."""


@dataclass(frozen=True)
class AssemblyFixed:
    node: str
    time: datetime
    wave: str | None = None
    place: str | None = None
    force: str = BATTALION


@dataclass(frozen=True)
class RouteSet:
    route: str
    force: str = BATTALION
    traced: Route | None = None
    start: str = ""
    """The one assembly place that it leads from. Without one it replaces all the force's routes."""
    by: Means = "road"


@dataclass(frozen=True)
class AckAsked:
    organisations: tuple[str, ...]
    excused: tuple[str, ...] = ()
    """Those who have handed over what they were to acknowledge."""
    sender: str = ""
    """Whose order or change it is, if not that of whoever caused the event."""


@dataclass(frozen=True)
class Acknowledged:
    node: str


@dataclass(frozen=True)
class Assessed:
    """The latest decision on one of the incident's quakes, tsunamis or eruptions."""

    source: str
    decision: Decision
    replaces: str | None = None
    """The source of typed facts, once a telegram tells of the same event."""
    place: tuple[str, str] | None = None
    """The incident's area and prefecture, where the decision names them."""


@dataclass(frozen=True)
class Drafting:
    """Whether the prefecture is offered a drafted order."""

    on: bool


@dataclass(frozen=True)
class Directed:
    """What the agency has told this prefecture to do with its battalion. None takes it back."""

    terms: OrderTerms | None


@dataclass(frozen=True)
class Mounted:
    """A member runs its own plan in an incident of its own. Both incidents record this."""

    member: str
    above: int
    below: int


@dataclass(frozen=True)
class Reopened:
    """A mounted member's total has changed since the top confirmed its own."""

    node: str
    stage: Stage


@dataclass(frozen=True)
class Noted:
    """The remarks (備考) on the disaster, which go out with the call. They replace any earlier ones."""

    text: str


@dataclass(frozen=True)
class Prompted:
    """Prompts of the plan were said, and are not to be said again. Each mark names one and who heard it."""

    marks: tuple[str, ...]


@dataclass(frozen=True)
class StoodDown:
    orders_only: bool = False
    """A mounted prefecture can take back its order, but only the agency lifts the preparation."""


@dataclass(frozen=True)
class Closed:
    pass


CountEvent = Reported | Withdrawn | Confirmed
Event = (
    Reported
    | Withdrawn
    | Offered
    | OfferDeclined
    | KeptAside
    | Confirmed
    | Struck
    | Restored
    | Ordered
    | ReliefCalled
    | ReliefDropped
    | AssemblyFixed
    | RouteSet
    | AckAsked
    | Acknowledged
    | Assessed
    | Drafting
    | Directed
    | Mounted
    | Reopened
    | Noted
    | Prompted
    | StoodDown
    | Closed
    | FieldEvent
    | NationalEvent
    | AidEvent
    | NoticeEvent
)


@dataclass(frozen=True)
class Entry:
    """An event with its place in the record."""

    number: int
    at: datetime
    typed_at: datetime
    by: str
    event: Event


def matter(event: Event) -> tuple[str, str] | None:
    """What an event settles. Of two on one matter the one typed later stands, whichever arrives first."""
    match event:
        case Reported(relief=int()):
            return f"{event.stage} {event.relief}", event.node
        case Reported() | Withdrawn():
            return event.stage, event.node
        case Struck() | Restored():
            return Stage.AVAILABLE, event.node
        case AssemblyFixed():
            return "assembly", event.force
        case RouteSet():
            return "route", event.force
        case CameHome():
            return "home", event.node
        case ReliefDropped():
            return "relief", "dropped"
        case QuestionAnswered() | AnswerWithdrawn():
            return f"answer {event.number}", event.node
        case NeedStated():
            return "need", event.prefecture
        case _:
            return aid_matter(event) if isinstance(event, AidEvent) else None
