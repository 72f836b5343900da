"""What is known of one event, and how the weather agency's bulletins add up to it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum

from bot.plan.criteria import Epicentre, Intensity


class Product(StrEnum):
    INTENSITIES = "VXSE51"
    EPICENTRE = "VXSE52"
    QUAKE = "VXSE53"
    REVISED_EPICENTRE = "VXSE61"
    TSUNAMI = "VTSE41"
    ADVISORY = "VYSE50"
    ERUPTION = "VFVO50"


@dataclass(frozen=True)
class CityReading:
    name: str
    prefecture: str
    intensity: Intensity


@dataclass(frozen=True)
class Facts:
    drill: bool = False
    origin: datetime | None = None
    epicentre: Epicentre | None = None
    magnitude: float | None = None
    giant: bool = False
    """Ｍ８を超える巨大地震: too large to be measured yet."""
    intensities: dict[str, Intensity] = field(default_factory=dict)
    wards: Intensity | None = None
    cities: tuple[CityReading, ...] | None = None
    """The designated cities. None until they are known."""
    unreported: tuple[str, ...] = ()
    """Prefectures where a station thought to have 5弱 or more has sent nothing."""
    tsunami: tuple[str, ...] = ()
    """Prefectures under a major tsunami warning."""
    volcano: str = ""
    eruption: tuple[str, ...] = ()
    """Prefectures under an eruption warning for residential areas."""
    advisory: str = ""
    declared: str = ""
    """The action plan that the Commissioner has applied by decision."""

    @property
    def highest(self) -> Intensity | None:
        return max(self.intensities.values(), default=None)

    @property
    def hardest_hit(self) -> list[str]:
        return sorted(name for name, intensity in self.intensities.items() if intensity == self.highest)

    def felt(self, prefecture: str) -> Intensity:
        return self.intensities.get(prefecture, Intensity.ZERO)


@dataclass(frozen=True)
class Bulletin:
    """What one telegram says of one event."""

    event: str
    product: Product
    issued_at: datetime
    facts: Facts
    cancels: bool = False
    test: bool = False
    """A test of the line (試験), which is not even a drill."""

    @property
    def source(self) -> str:
        """Names its event. A drill may reuse a real event's id."""
        return f"{self.event}{' test' if self.test else ' drill' if self.facts.drill else ''}"


def in_force(bulletins: Iterable[Bulletin]) -> list[Bulletin]:
    """The latest of each product, unless that is a cancellation, oldest first. On a tie, the later given."""
    by_time = sorted(bulletins, key=lambda bulletin: bulletin.issued_at)
    latest = {bulletin.product: bulletin for bulletin in by_time}
    return [each for each in by_time if latest[each.product] is each and not each.cancels]


def merge(bulletins: list[Bulletin]) -> Facts:
    facts = Facts(drill=any(bulletin.facts.drill for bulletin in bulletins))
    for bulletin in in_force(bulletins):
        new = bulletin.facts
        if new.epicentre:
            facts = replace(facts, epicentre=new.epicentre, magnitude=new.magnitude, giant=new.giant)
        if new.origin and (new.epicentre or not facts.origin):
            facts = replace(facts, origin=new.origin)
        match bulletin.product:
            case Product.INTENSITIES:
                facts = replace(facts, intensities=new.intensities, wards=new.wards)
            case Product.QUAKE if new.intensities:
                facts = replace(facts, intensities=new.intensities, wards=new.wards)
                facts = replace(facts, cities=new.cities, unreported=new.unreported)
            case Product.TSUNAMI:
                facts = replace(facts, tsunami=new.tsunami)
            case Product.ERUPTION:
                facts = replace(facts, volcano=new.volcano, eruption=new.eruption)
            case Product.ADVISORY:
                facts = replace(facts, advisory=new.advisory)
    return facts
