"""Plans as workbooks, and the edits that an officer makes to them."""

from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import load_workbook

from bot.plan.export import export_plan
from bot.plan.load import load_plan
from bot.plan.mistakes import PlanError


@cache
def _exported(name):
    with TemporaryDirectory() as folder:
        return export_plan(name, Path(folder, "plan.xlsx"))[0].read_bytes()


def workbook(name="tochigi"):
    """Return an included plan as a workbook in the working folder."""
    (path := Path(f"{name}.xlsx")).write_bytes(_exported(name))
    return path


@contextmanager
def editing(path):
    yield (book := load_workbook(path))
    book.save(path)


def setting(book, name):
    return next(row[2] for row in book["設定"].iter_rows() if row[1].value == name)


def cell(sheet, row, heading):
    return sheet.cell(row, [each.value for each in sheet[2]].index(heading) + 1)


def rewrite(path, change):
    """Pass each part of the file through `change`, for what the library cannot write."""
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, change(name, content))


def whole(name):
    """Plans are equal whatever their contacts."""
    plan = load_plan(name)
    return plan, plan.contacts, plan.office_hours


def mistakes(path):
    with pytest.raises(PlanError) as caught:
        load_plan(path)
    return [str(mistake) for mistake in caught.value.mistakes]
