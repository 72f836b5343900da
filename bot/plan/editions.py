"""Loads an edition of the dispatch rules from data/criteria."""

import csv
import tomllib
from functools import cache
from typing import Any

from bot.plan.criteria import Edition, Part
from bot.resources import DATA

USUAL_EDITION = "pre-2025"
_FOLDER = DATA / "criteria"


def edition_names() -> list[str]:
    return sorted(path.stem for path in (_FOLDER / "editions").glob("*.toml"))


@cache
def load_edition(name: str) -> Edition:
    written, action_plans = _read(f"editions/{name}.toml"), _read("action-plans.toml")
    columns = written.pop("columns")
    cells = [
        {"table": table, "grade": grade, "does": does.rstrip("?"), "unsure": "?" in does, **_column(column)}
        for table, rows in written.pop("tables").items()
        for grade, row in rows.items()
        for column, does in zip(columns, row.split(), strict=True)
        if does != "-"
    ]
    applied = [
        action_plans[key] | {"key": key, "parts": _parts(key)} for key in written.pop("action_plans", [])
    ]
    return Edition(name=name, cells=cells, action_plans=applied, **written)


def _parts(action_plan: str) -> dict[str, dict[str, object]]:
    """A column that is not a field is a damage pattern."""
    with (_FOLDER / "action-plans" / f"{action_plan}.csv").open(encoding="utf-8", newline="") as file:
        rows = {row.pop("prefecture"): row for row in csv.DictReader(file)}
    return {
        name: {key: cell for key, cell in row.items() if key in Part.model_fields}
        | {"destinations": {key: cell for key, cell in row.items() if cell and key not in Part.model_fields}}
        for name, row in rows.items()
    }


def _column(heading: str) -> dict[str, str]:
    role, _, unit = heading.partition(".")
    return {"role": role, "unit": unit or role.removeprefix("first_").removeprefix("standby_")}


def _read(file: str) -> dict[str, Any]:
    return tomllib.loads((_FOLDER / file).read_text(encoding="utf-8"))
