"""`kinentai plan placeholders` and `example-form`, and what `plan check` says of a plan's own workbooks."""

from pathlib import Path

from bot.errors import SetupError
from bot.forms.catalogue import OfficialForm, forms_of
from bot.forms.own.choice import examine, form_named
from bot.forms.own.flaws import Flaw
from bot.forms.own.placeholders import Meaning, common, placeholders_of
from bot.operator_words import operator_language, words
from bot.plan.load import example_plan, load_plan
from bot.plan.model import Plan
from bot.resources import DATA

_MOST_MISTAKES = 50


def check_own_forms(plan: Plan) -> list[str]:
    """Return a line for each workbook and for each warning, or raise a SetupError with the mistakes."""
    lines, mistakes = [], []
    for tier, own in ((each, own) for each in (plan, *plan.mounted) for own in each.own_forms):
        findings, file = examine(tier, own), own.file if tier is plan else f"{tier.name} {own.file}"
        mistakes += [_worded(file, flaw) for flaw in findings.mistakes]
        if findings.template:
            lines.append(
                words("own_forms.usable", name=own.form, file=file, number=len(findings.template.names))
            )
            lines += [words("own_forms.warning", text=_worded(file, flaw)) for flaw in findings.warnings]
    if mistakes:
        raise SetupError(words("own_forms.unusable", number=len(mistakes), lines=mistakes[:_MOST_MISTAKES]))
    return lines


def _worded(file: str, flaw: Flaw) -> str:
    cause = words(f"own_forms.{flaw.cause}", **flaw.details)
    return words("own_forms.located", file=file, sheet=flaw.sheet, cell=flaw.cell, text=cause)


def list_placeholders(plan_name: str | None, name: str | None) -> str:
    plan = load_plan(plan_name or example_plan())
    forms = forms_of(plan)
    if name:
        if (form := form_named(plan, name)) is None:
            raise SetupError(words("own_forms.no_such_form", name=name, names=[each.key for each in forms]))
        forms = [form]
    shared = [words("own_forms.every_form"), *_lines(common())]
    return "\n\n".join("\n".join(lines) for lines in (shared, *(_of_form(plan, form) for form in forms)))


def _of_form(plan: Plan, form: OfficialForm) -> list[str]:
    placeholders = placeholders_of(form)
    lines = [f"{form.title} ({form.key})", *_lines(placeholders.values)]
    for table in placeholders.tables:
        lines.append("  " + words("own_forms.repeats", text=_said(table.name, table.meaning)))
        lines += _lines(table.columns, f"{table.name}.", "    ")
        if keys := table.keys_in(plan):
            column = next(iter(table.counted), list(table.columns)[1])
            plain = [key for key in keys if "." not in key]
            within = [key for key in keys if "." in key]
            forces = list(dict.fromkeys(key.partition(".")[0] for key in within))
            lines.append(
                "    " + words("own_forms.fixed_boxes", text=_braced(f"{column}.{keys[0]}"), names=plain)
            )
            if within:
                example = _braced(f"{column}.{within[0]}")
                lines.append("    " + words("own_forms.of_forces", text=example, names=forces))
    return lines


def _lines(meanings: dict[str, Meaning], prefix: str = "", indent: str = "  ") -> list[str]:
    return [f"{indent}{_braced(prefix + name)}  {_said(name, each)}" for name, each in meanings.items()]


def _said(name: str, meaning: Meaning) -> str:
    own = meaning.ja if operator_language() == "ja" else meaning.en
    return own or words("own_forms.as_labelled", name=name)


def _braced(name: str) -> str:
    return "{{" + name + "}}"


def write_example(file: Path) -> str:
    if file.exists():
        raise SetupError(words("cli.file_exists", file=str(file)))
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes((DATA / "forms" / "example-2-2.xlsx").read_bytes())
    return words("own_forms.example_written", file=str(file))
