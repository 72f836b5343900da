"""Writes a plan again: as a workbook, or as a folder."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.errors import SetupError
from bot.operator_words import words
from bot.plan.files import TABLES, DepartmentRow, PlanFiles
from bot.plan.load import is_workbook, load_alone, load_plan, shipped_plans
from bot.plan.mistakes import PlanError, concerning, unreadable
from bot.plan.model import Plan
from bot.plan.own_forms import path_inside
from bot.plan.source import HEAD_FILE
from bot.plan.table import heading_key, write_table
from bot.plan.workbook.writing import as_workbook
from bot.text import normalise


def check_destination(out: Path) -> None:
    if out.exists() or out.is_symlink():
        raise SetupError(words("plans.out_exists", file=str(out)))
    check_format(out)


def check_format(out: Path) -> None:
    """Refuse a name that asks for a kind of file that is not written, and would become a folder."""
    if out.suffix.lower() in (".xls", ".xlsm", ".ods", ".csv", ".toml"):
        raise SetupError(words("plans.out_format", file=str(out)))


def export_plan(name: str | Path, out: Path) -> list[Path]:
    """Write the plan and the files that it names, and return those that are new. Nothing is overwritten."""
    check_destination(out)
    load_plan(name)
    with TemporaryDirectory() as scratch:
        _write(*load_alone(name), Path(scratch, out.name))
        made = {
            out.parent / p.relative_to(scratch): p.read_bytes()
            for p in Path(scratch).rglob("*")
            if p.is_file()
        }
    return _publish(dict(sorted(made.items(), key=lambda each: (each[0] != out, each[0]))))


def _write(files: PlanFiles, plan: Plan, out: Path) -> None:
    folder = out.parent if is_workbook(out) else out
    folder.mkdir(parents=True, exist_ok=True)
    mounted = {}
    for number, row in files.departments.items():
        if row.plan and row.plan not in shipped_plans():
            # Each has a folder to itself, as the forms of two may have the same path.
            mounted[number] = (
                f"{normalise(out.stem)}-{row.name}/{row.name}.xlsx" if is_workbook(out) else row.name
            )
            member, own = load_alone(row.plan, files.source.folder)
            _write(member, own, folder / mounted[number])
    for path in files.head.forms.files.values():
        _copy_form(path, files.source.folder, folder)
    if is_workbook(out):
        out.write_bytes(as_workbook(files, plan, mounted))
    else:
        _write_folder(files, plan, mounted, out)
    try:
        same = _content(load_alone(out)[0]) == _content(files)
    except PlanError as error:
        raise SetupError(f"{words('plans.would_differ', name=plan.name)}\n{error}") from None
    if not same:
        raise SetupError(words("plans.would_differ", name=plan.name))


def _content(files: PlanFiles) -> list[object]:
    tables = (files.departments, files.groups, files.places, files.formations, files.duties, files.contacts)
    return [
        files.head.model_dump(),
        files.prompts is None,
        *(
            [row.model_dump(exclude={"plan"}) for row in rows.values()]
            for rows in (*tables, files.prompts or {})
        ),
    ]


def _copy_form(path: str, source: Path, folder: Path) -> None:
    if (relative := path_inside(path)) is None:
        raise SetupError(words("plans.form_outside", file=path))
    copy = folder / relative
    try:
        content = (source / relative).read_bytes()
    except OSError as error:
        raise SetupError(concerning(path, unreadable(error))) from None
    copy.parent.mkdir(parents=True, exist_ok=True)
    copy.write_bytes(content)


def _write_folder(files: PlanFiles, plan: Plan, mounted: dict[int, str], folder: Path) -> None:
    settings = files.head.model_dump(mode="json", exclude_defaults=True)
    (folder / HEAD_FILE).write_text("\n".join(_toml(settings)) + "\n", encoding="utf-8")
    for model in (model for model in TABLES if files.source.has(model.file)):
        columns = model.columns(plan.kinds)
        rows = dict(files.source.written(model.file, columns))
        if model is DepartmentRow and mounted:
            fields = [columns.get(heading_key(heading)) for heading in rows[min(rows)]]
            for number, place in mounted.items():
                rows[number][fields.index(model.headings()["plan"])] = place
        write_table(folder / model.file, rows.values())


def _toml(table: dict[str, object], above: str = "") -> Iterator[str]:
    """JSON's strings, numbers and lists are also TOML's."""
    inner: list[str] = []
    for name, value in table.items():
        key = name if re.fullmatch("[a-z_]+", name) else json.dumps(name, ensure_ascii=False)
        if isinstance(value, dict):
            inner += ["", f"[{above}{key}]", *_toml(value, f"{above}{key}.")]
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            inner += (line for each in value for line in ("", f"[[{above}{key}]]", *_toml(each)))
        else:
            yield f"{key} = {json.dumps(value, ensure_ascii=False)}"
    yield from inner


def _publish(made: dict[Path, bytes]) -> list[Path]:
    """Write all of the files or none. A form that is already there, and the same, is left as it is."""
    written: list[Path] = []
    for path, content in made.items():
        try:
            if not (path.is_file() and path.read_bytes() == content):
                path.parent.mkdir(parents=True, exist_ok=True)
                with path.open("xb") as file:
                    written.append(path)
                    file.write(content)
        except OSError as error:
            for each in written:
                each.unlink()
            if isinstance(error, FileExistsError):
                raise SetupError(words("plans.out_exists", file=str(error.filename))) from None
            raise SetupError(words("plans.unwritable", file=str(path), reason=error.strerror)) from None
    return written
