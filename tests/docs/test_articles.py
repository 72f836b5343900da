"""Every duty that the page of articles calls done names a scenario test that exists."""

import re

import pytest

from tests.support.marks import ROOT

PAGE = (ROOT / "docs" / "articles.md").read_text(encoding="utf-8")
SCENARIOS = {
    name
    for path in (ROOT / "tests" / "scenarios").rglob("test_*.py")
    for name in re.findall(r"^def (test_\w+)", path.read_text(encoding="utf-8"), re.MULTILINE)
}
SECTIONS = {section.partition("\n")[0]: section for section in PAGE.split("\n## ")[1:]}


def faults(section):
    rows = [line.strip("|").split("|") for line in section.splitlines() if line.startswith("|")][2:]
    found = [] if rows else ["no table"]
    for article, _, status, what, tests in ([cell.strip() for cell in row] for row in rows):
        named = re.findall(r"`(.+?)`", tests)
        found += [f"{article}: no test is called {name}" for name in named if name not in SCENARIOS]
        if status not in ("Done", "Prompt", "Partly", "No") or not what:
            found.append(f"{article}: no status, or no word of what the bot does")
        elif status != "No" and not named:
            found.append(f"{article}: names no test")
    return found


def test_all_five_plans_are_listed():
    assert len(SECTIONS) == 5


@pytest.mark.parametrize("title", SECTIONS)
def test_every_duty_that_is_done_names_a_scenario_test(title):
    assert faults(SECTIONS[title]) == []


@pytest.mark.parametrize("row", ["Done | It does | `test_gone`", "Prompt | It asks | ", "Soon | It will | "])
def test_a_row_without_its_test_is_caught(row):
    assert faults(f"| Article |\n|---|\n| 第1 | A duty | {row} |")
