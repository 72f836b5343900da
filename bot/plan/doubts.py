"""Finds the rows of a plan that load, but probably do not do what was meant."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import product

from bot.operator_words import words
from bot.plan.files import FormationRow, PlaceRow, PlanFiles, PromptRow
from bot.plan.mistakes import Mistake
from bot.plan.model import UNDER_ACTION_PLAN, AssemblyPlace, Formation, Plan
from bot.plan.occasions import SCOPES
from bot.plan.places import first_place
from bot.plan.prompts import ADDRESSEES, CONDITIONS, MOMENTS, Addressee, Prompt, Term
from bot.plan.schemes import Scheme


def find_doubts(files: PlanFiles, plan: Plan) -> list[Mistake]:
    """`plan` is built from `files`, and has no mistakes."""
    formations = dict(zip(files.formations, plan.formations, strict=True))
    prompts = zip(files.prompts or {}, plan.prompts or (), strict=True)
    places = dict(zip(files.places, plan.places, strict=True)) if plan.scheme is Scheme.PREFECTURE else {}
    found = [
        *_hidden_places(plan, places),
        *_without_places(plan, places),
        *_disasters(plan, formations),
        *_above_totals(plan, formations),
        *(
            Mistake(PromptRow.file, number, words("mistake.never_said", cause=cause))
            for number, prompt in prompts
            if (cause := _why_never(plan, prompt))
        ),
    ]
    return [*files.source.doubts(), *map(files.source.placed, found)]


def _why_never(plan: Plan, prompt: Prompt) -> str:
    """Return why a prompt can never be said, or nothing if it can."""
    moment = _words([prompt.moment], MOMENTS)
    if (scope := SCOPES[plan.scheme].get(prompt.moment)) is None:
        return words("mistake.no_moment", moment=moment)
    posts = (*(() if plan.aid else (Addressee.TOP, Addressee.REPRESENTATIVE)), *scope.cast)
    if not (prompt.to in posts or (prompt.to in plan.by_name and scope.cast)):
        who = _words([post for post in Addressee if post == prompt.to], ADDRESSEES) or prompt.to
        return words("mistake.no_part", name=who, moment=moment, posts=_words(posts, ADDRESSEES))
    if never := [each for each in prompt.only if not scope.can_hold((each,))]:
        return words("mistake.never_holds", conditions=_words(never, CONDITIONS), moment=moment)
    if not scope.can_hold(prompt.only):
        return words("mistake.never_together", conditions=_words(prompt.only, CONDITIONS))
    return ""


def _words(terms: Iterable[Term], names: dict[str, Term]) -> str:
    return "、".join(next(word for word in names if names[word] == term) for term in terms)


def _served(plan: Plan, place: AssemblyPlace) -> set[str]:
    return {name for name in plan.departments if plan.contains(place.group or plan.name, name)}


def _hidden_places(plan: Plan, places: dict[int, AssemblyPlace]) -> Iterator[Mistake]:
    """Yield the rows that a wider one above always wins over. A second row for one case is a spare."""
    for number, place in places.items():
        if not (place.group or place.destinations) or UNDER_ACTION_PLAN in place.destinations:
            continue
        served = _served(plan, place)
        used = {id(first_place(plan, *case)) for case in product(served, place.destinations or [""])}
        wider = (
            row
            for row, other in places.items()
            if id(other) in used
            and (_served(plan, other) > served or (place.destinations and not other.destinations))
        )
        if id(place) not in used and (row := next(wider, None)):
            cause = words("mistake.hidden_place", name=place.name, other=places[row].name, row=row)
            yield Mistake(PlaceRow.file, number, cause)


def _without_places(plan: Plan, places: dict[int, AssemblyPlace]) -> Iterator[Mistake]:
    """Yield the widest groups, and the departments, that have no place where others have one."""
    usual = (
        p for p in places.values() if set(p.destinations or filter(None, [p.group])) - {UNDER_ACTION_PLAN}
    )
    served = {name for place in usual for name in _served(plan, place)}
    bare = [name for name in plan.walk(plan.name) if served and served.isdisjoint(plan.walk(name))]
    if names := [name for name in bare if plan.by_name[name].parent not in bare]:
        yield Mistake(PlaceRow.file, None, words("mistake.no_place", names=names))


def _disasters(plan: Plan, formations: dict[int, Formation]) -> Iterator[Mistake]:
    for number, row in formations.items():
        for name in (name for name in row.disaster.split() if name not in plan.disasters):
            cause = words("mistake.odd_disaster", name=name, names=list(plan.disasters))
            yield Mistake(FormationRow.file, number, cause)


def _above_totals(plan: Plan, formations: dict[int, Formation]) -> Iterator[Mistake]:
    """Yield each wave's total that its members' units exceed, for some disaster and destination."""
    members = {number: row for number, row in formations.items() if row.departments}
    disasters = {name for row in members.values() for name in row.disaster.split()}
    destinations = {name for row in members.values() for name in row.destinations}
    for number, total in formations.items():
        if total.departments or not total.by_kind:
            continue
        cases = product(
            total.disaster.split() or ["", *sorted(disasters)],
            total.destinations or ["", *sorted(destinations)],
        )
        causes = (_excess(plan, total, members, *case) for case in cases)
        if cause := next(filter(None, causes), ""):
            yield Mistake(FormationRow.file, number, cause)


def _excess(plan: Plan, total: Formation, members: dict[int, Formation], disaster: str, to: str) -> str:
    own = {
        number: row
        for number, row in members.items()
        if row.wave == total.wave
        and disaster in (row.disaster.split() or [disaster])
        and to in (row.destinations or [to])
    }
    units = Counter[str]()
    for row in own.values():
        units.update({kind: each * len(row.departments) for kind, each in row.by_kind.items()})
    for kind in plan.kinds:
        if units[kind.key] > (whole := total.by_kind.get(kind.key, 0)):
            rows = [str(number) for number, row in own.items() if kind.key in row.by_kind]
            return words("mistake.above_total", kind=kind.ja, total=whole, units=units[kind.key], rows=rows)
    return ""
