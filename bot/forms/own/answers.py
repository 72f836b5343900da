"""What goes in a plan's own workbook. It is taken from the built-in form's rows, and stored in the outbox."""

from dataclasses import dataclass, field

from bot.forms import dates
from bot.forms.paper import NEW_COPY, Fact, Paper, Value
from bot.forms.subject import Subject
from bot.text import normalise

DRILL = "訓練"


@dataclass(frozen=True)
class Copy:
    """One copy of the form, such as one certificate."""

    values: dict[str, Value] = field(default_factory=dict)
    tables: dict[str, list[dict[str, Value]]] = field(default_factory=dict)
    """The entries of each list, by the placeholders' whole names."""


@dataclass(frozen=True)
class Answers:
    workbook: str = field(repr=False)
    """In base64. The row holds it, so that any process can make the file whatever has become of the plan."""
    tables: dict[str, str]
    """The list that each repeating placeholder belongs to."""
    copies: tuple[Copy, ...]
    drill_mark: str = ""


def spelt(name: str) -> str:
    """Return a placeholder's name as it is compared."""
    return normalise(name).replace(" ", "").replace("。", ".")


def facts_by_copy(paper: Paper) -> list[list[Fact]]:
    copies: list[list[Fact]] = [[]]
    for fact in (fact for sheet in paper.sheets for row in sheet.rows for fact in row.facts):
        if fact is not NEW_COPY:
            copies[-1].append(fact)
        elif copies[-1]:
            copies.append([])
    return copies


def common_fact(subject: Subject, drill_mark: str) -> Fact:
    return Fact(
        {
            DRILL: drill_mark,
            "作成日": dates.era_date(subject.now),
            "作成日時": dates.era_time(subject.now),
            "災害番号": subject.incident.number,
            "対象": subject.node,
        }
    )


def fixed_names(fact: Fact) -> dict[str, Value]:
    if fact.table and not fact.key:
        return {}
    return {spelt(f"{name}.{fact.key}" if fact.key else name): value for name, value in fact.values.items()}


def listed_names(fact: Fact) -> dict[str, Value]:
    if not (fact.table and fact.listed):
        return {}
    return {spelt(f"{fact.table}.{name}"): value for name, value in fact.values.items()}


def copy_of(facts: list[Fact], used: set[str]) -> Copy:
    """Keep only what the workbook asks for. Several texts of one name, as remarks are, go on a line each."""
    stated: dict[str, list[Value]] = {}
    tables: dict[str, list[dict[str, Value]]] = {}
    for fact in facts:
        for name, value in fixed_names(fact).items():
            if name in used and value not in (None, "", *stated.get(name, ())):
                stated.setdefault(name, []).append(value)
        if entry := {name: value for name, value in listed_names(fact).items() if name in used}:
            tables.setdefault(fact.table, []).append(entry)
    return Copy(
        {name: "\n".join(map(str, own)) if own[1:] else own[0] for name, own in stated.items()}, tables
    )
