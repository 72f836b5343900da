"""Rosters laid out as prefectures publish them."""

import re
from pathlib import Path
from tempfile import mkdtemp

import pytest
import xlwt
from openpyxl import Workbook
from openpyxl.styles import Font

from bot.plan.roster.importing import import_roster
from bot.plan.roster.remarks import RosterError
from tests.support.rosters import as_csv, as_xls, as_xlsx, summary

_, *PARTS = re.split(r"(?m)^# (.*)\n", Path(__file__).with_name("roster-layouts.txt").read_text("utf-8"))
LAYOUTS = {name: text.split("--\n") for name, text in zip(PARTS[::2], PARTS[1::2], strict=True)}


def answering(content, answers):
    """Import a roster, giving each answer only when it is asked for. Return the plan and its notes."""
    folder, given = Path(mkdtemp(dir=".")), {}
    (folder / "roster").write_bytes(content)
    while True:
        try:
            result = import_roster(folder / "roster", "滋賀県", folder / "plan", None, given)
        except RosterError as error:
            key = error.faults[0].question and error.faults[0].question.key
            assert key in answers.keys() - given, error.faults
            given[key] = answers[key]
        else:
            assert given == answers
            return result


@pytest.mark.parametrize(
    ("name", "save"),
    [
        (name, save)
        for name, (text, _) in LAYOUTS.items()
        for save in (as_xlsx, as_xls, as_csv)
        if save is not as_csv or not text.startswith("== ")
    ],
)
def test_a_layout_gives_its_plan(name, save):
    text, expected = LAYOUTS[name]
    plan, notes = answering(save(text), dict(re.findall(r"(?m)^\? (.*)=(.*)$", expected)))
    assert summary(plan) == re.sub(r"(?m)^\? .*\n", "", expected).strip()
    assert [note for note in notes if note.cause.endswith("total_differs")] == []


@pytest.mark.parametrize("file", ["new.xlsx", "old.xls"])
def test_what_is_struck_through_is_pointed_out(file):
    new, old = Workbook(), xlwt.Workbook()
    sheet = old.add_sheet("名簿")
    for row, name in enumerate(["消防本部", "青波市消防局", "白峰町消防本部"]):
        new.active.cell(row + 1, 1, name).font = Font(strike=row == 2)
        sheet.write(row, 0, name, xlwt.easyxf(f"font: struck_out {row == 2}"))
    (new if file == "new.xlsx" else old).save(file)
    _, notes = answering(Path(file).read_bytes(), {})
    struck = [(note.row, note.details) for note in notes if note.cause == "struck_through"]
    assert struck == [(3, {"values": ["白峰町消防本部"]})]
