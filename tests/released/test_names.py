"""Every Python name of every release still works, with its parameters. Never rewrite a release's list."""

import ast
import re
import subprocess
import sys
from dataclasses import replace
from importlib import import_module
from pathlib import Path

import pytest

from bot.plan.load import load_plan
from bot.released import MOVED
from bot.rules.incident import Disaster, Incident, Phase
from tests.released.names import has_member, parameters
from tests.support.drill import THREE_AM
from tests.support.marks import ROOT

RELEASES = sorted(Path(__file__).parent.glob("*.txt"))


def accepts(now, released):
    """Whether each call that fitted the released parameters fits the present ones."""
    names, old = ([each.strip("*=") for each in own] for own in (now, released))
    in_order = [name for name, each in zip(old, released, strict=True) if not each.startswith("*")]
    required = {
        each.strip("*") for each in now if not each.endswith("=") and not each.startswith(("**", "..."))
    }
    by_position = [name for name, each in zip(names, now, strict=True) if not each.startswith("*")]
    return (
        by_position[: len(in_order)] == in_order
        and set(old) <= set(names)
        and required <= {e.strip("*") for e in released}
    )


def is_kept(module, entry):
    path, released = re.fullmatch(r"([\w.]+)(?:\((.*)\))?", entry).groups()
    name, _, member = path.partition(".")
    if not hasattr(module, name) or (member and not has_member(getattr(module, name), member)):
        return False
    thing = getattr(getattr(module, name), member, None) if member else getattr(module, name)
    return released is None or accepts(parameters(thing), list(filter(None, released.split(","))))


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_every_released_name_is_kept_with_its_parameters(release):
    modules = [line.split() for line in release.read_text(encoding="utf-8").splitlines()]
    assert len(modules) > 300
    assert [
        (name, e)
        for name, *entries in modules
        for m in [import_module(name)]
        for e in entries
        if not is_kept(m, e)
    ] == []


@pytest.mark.parametrize("now", ["a", "b,a", "a,b,c", "a,b", "a,*b=", "a,c="])
def test_the_check_notices_a_changed_parameter(now):
    assert accepts(["a", "b=", "c="], ["a", "b="])
    assert not accepts(now.split(","), ["a", "b="])


def test_an_old_path_works_as_a_programs_first_import():
    script = "from handlers.commands.counts import REPORT; from bot.operations import ticking; ticking.alert"
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_an_old_path_gives_the_very_module_that_took_its_place():
    assert import_module("bot.operations.reporting") is import_module("bot.operations.counts.reports")


def test_an_incident_takes_and_gives_its_released_fields():
    disaster = Disaster("地震", "静岡県", "静岡県", drill=False)
    incident = Incident(
        1, disaster, THREE_AM, load_plan("kanagawa"), 7, Phase.ACTIVE, {}, {"x"}, drafting=True
    )
    assert (incident.last_entry, incident.counts.confirmed, incident.order_book.drafting) == (7, {"x"}, True)
    incident.orders_issued = 2
    assert (replace(incident, orders_issued=3).orders_issued, incident.order_book.orders_issued) == (3, 2)


def test_the_project_itself_uses_no_old_name():
    """Were it to, the table could never be told from the living code. mypy holds the source to this."""
    old = {f"{module}.{name}" for module, names in MOVED["names"].items() for name in names} | set(
        MOVED["modules"]
    )
    imports = (
        {node.module, f"{node.module}.{name.name}"}
        for path in (ROOT / "tests").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom)
        for name in node.names
    )
    assert set().union(*imports) & old == set()
    fields = "|".join(
        name
        for names in MOVED["fields"]["bot.rules.incident"]["Incident"]["holders"].values()
        for name in names
    )
    templates = [*(ROOT / "data" / "wording").rglob("*.*"), ROOT / "data" / "board" / "board.html"]
    assert [
        path
        for path in templates
        if re.search(rf"incident\.(?:{fields})\b", path.read_text(encoding="utf-8"))
    ] == []
