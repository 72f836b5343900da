"""Chooses between the plan's own workbook and the built-in form, and says what the workbook leaves out."""

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from bot.forms.catalogue import TOLLS, OfficialForm, form_names, forms_of
from bot.forms.files import Attachment, Format
from bot.forms.own.answers import (
    Answers,
    common_fact,
    copy_of,
    facts_by_copy,
    fixed_names,
    listed_names,
    spelt,
)
from bot.forms.own.flaws import Flaw
from bot.forms.own.placeholders import placeholders_of
from bot.forms.paper import CAVEATS, CONFIRMED, SILENT, TOTAL, Fact
from bot.forms.subject import Subject
from bot.plan.forms import OwnForm
from bot.plan.model import Plan
from bot.text import name_key

if TYPE_CHECKING:
    from bot.forms.own.inspection import Findings

_MOST_SAID = 5
_DASH = re.compile(r"(?<=\d)[ー−‐―](?=\d)")


@dataclass(frozen=True)
class Layout:
    """What the reply says of the plan's own workbook. With no `file`, the form has none."""

    file: str = ""
    unusable: bool = False
    too_long: bool = False
    pdf_only: bool = False
    copies: int = 1
    unboxed: list[str] = field(default_factory=list)
    """Units that were counted and have no box."""
    partial: list[str] = field(default_factory=list)
    """Formulas that add up boxes of which only some hold a number."""
    caveats: list[str] = field(default_factory=list)
    silent: int = 0
    """How many have not reported their available units."""
    confirmed: bool = False


def form_named(plan: Plan, name: str) -> OfficialForm | None:
    return form_names(plan).get(name_key(_DASH.sub("-", spelt(name))))


def examine(plan: Plan, own: OwnForm) -> "Findings":
    from bot.forms.own.inspection import Findings, inspect  # slow to import, and most plans have no workbook

    if (form := form_named(plan, own.form)) is None:
        keys = list(dict.fromkeys(each.key for each in form_names(plan).values()))
        return Findings(mistakes=[Flaw("no_such_form", name=own.form, names=keys)])
    if len(twins := [each.form for each in plan.own_forms if form_named(plan, each.form) is form]) > 1:
        return Findings(mistakes=[Flaw("named_twice", names=twins)])
    if own.fault:
        return Findings(mistakes=[Flaw(own.fault)])
    placeholders = placeholders_of(form)
    others = tuple((each.title, tuple(placeholders_of(each).names(plan))) for each in forms_of(plan))
    return inspect(
        own.content,
        tuple(placeholders.names(plan)),
        tuple(placeholders.repeating.items()),
        tuple(placeholders.numbers(plan)),
        others,
    )


def prepare(
    form: OfficialForm, subject: Subject, formats: tuple[Format, ...]
) -> tuple[list[Attachment], Layout]:
    """Fill in a form. Its own workbook comes without a PDF, which would be a second paper that differs."""
    plan, paper = subject.plan, form.fill(subject)
    built_in = [Attachment(paper, each) for each in formats]
    # A file under a name that is no form's may have been meant for this one.
    meant = (own for wanted in (form, None) for own in plan.own_forms if form_named(plan, own.form) is wanted)
    if (own := next(meant, None)) is None:
        return built_in, Layout()
    if (template := (findings := examine(plan, own)).template) is None:
        return built_in, Layout(own.file, unusable=True)
    if "xlsx" not in formats:
        return built_in, Layout(own.file, pdf_only=True)
    from bot.forms.own.filling import fits

    placeholders, used, by_copy = placeholders_of(form), template.names, facts_by_copy(paper)
    mark = ("【訓練・使用不可】" if form is TOLLS else "【訓練】") * paper.drill
    copies = tuple(copy_of([common_fact(subject, mark), *facts], used) for facts in by_copy)
    tables = {name: table for name, table in placeholders.repeating.items() if name in used}
    if not fits(template, answers := Answers(own.content, tables, copies, mark)):
        return built_in, Layout(own.file, too_long=True)
    counted = {table.name: table.counted for table in placeholders.tables}
    every = [fact for facts in by_copy for fact in facts]
    partial = (
        cell for cell, names in findings.sums.items() if any(_is_partial(f, names, counted) for f in by_copy)
    )
    silence = next((fact.values for fact in every if SILENT in fact.values), {})
    notes = (fact.values for fact in every if CAVEATS in fact.values and fact.values is not silence)
    caveats = (str(values[CAVEATS]) for values in notes if CAVEATS not in used)
    return [Attachment(paper, "xlsx", answers)], Layout(
        own.file,
        copies=len(copies),
        unboxed=_unboxed(every, used, counted),
        partial=_few(list(partial)),
        caveats=_few(list(dict.fromkeys(caveats))),
        silent=int(silence.get(SILENT) or 0),
        confirmed=bool(silence.get(CONFIRMED)),
    )


def _unboxed(facts: list[Fact], used: set[str], counted: dict[str, list[str]]) -> list[str]:
    left: dict[str, int] = {}
    for fact in (fact for fact in facts if not fact.key.endswith(TOTAL)):
        for column in counted.get(fact.table, ()):
            name, units = spelt(f"{column}.{fact.key}"), fact.values[column]
            if isinstance(units, int) and units and used.isdisjoint({name, f"{fact.table}.{column}"}):
                left[name] = left.get(name, 0) + units
    return [f"{name} {units}" for name, units in left.items()]


def _is_partial(facts: list[Fact], names: set[str], counted: dict[str, list[str]]) -> bool:
    """Return whether a sum has both numbers and gaps. The people of a kind with no units are no gap."""
    numbers = gaps = False
    for fact in facts:
        none_went = {fact.values[column] for column in counted.get(fact.table, ())} - {None} == {0}
        for name, value in (fixed_names(fact) | listed_names(fact)).items():
            if name in names:
                numbers |= isinstance(value, int)
                gaps |= (value is None and not none_went) or "要確認" in str(value)
    return numbers and gaps


def _few(items: list[str]) -> list[str]:
    return items[:_MOST_SAID] + ["…"] * (len(items) > _MOST_SAID)
