"""The placeholders of each form, and what they mean."""

import tomllib
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from bot.forms import equipment
from bot.forms.catalogue import OfficialForm
from bot.forms.counts import APART_KINDS, force_word
from bot.forms.own.answers import spelt
from bot.forms.paper import TOTAL
from bot.plan.model import BATTALION, Plan
from bot.plan.schemes import Scheme
from bot.resources import DATA


@dataclass(frozen=True)
class Meaning:
    en: str
    ja: str = ""
    """Without one, the name is the built-in form's own label."""


@dataclass(frozen=True)
class Table:
    name: str
    meaning: Meaning
    columns: dict[str, Meaning]
    keys: list[str] = field(default_factory=list)
    """The entries that can have a fixed box. A word in `key_sets` stands for several."""
    counted: list[str] = field(default_factory=list)
    """The columns that count units, none of which may be left off unnoticed."""

    def keys_in(self, plan: Plan) -> list[str]:
        sets = key_sets(plan)
        return [key for word in self.keys for key in sets.get(word, [word])]


@dataclass(frozen=True)
class Placeholders:
    values: dict[str, Meaning]
    tables: list[Table]

    @property
    def repeating(self) -> dict[str, str]:
        """Return the list that each repeating placeholder belongs to."""
        return {spelt(f"{t.name}.{column}"): t.name for t in self.tables for column in t.columns}

    def names(self, plan: Plan) -> list[str]:
        fixed = (f"{c}.{key}" for t in self.tables for key in t.keys_in(plan) for c in t.columns)
        return [*map(spelt, (*common(), *self.values, *fixed)), *self.repeating]

    def numbers(self, plan: Plan) -> list[str]:
        """Return the placeholders that are counts."""
        counts = _file()["numbers"].split()
        tables = [
            replace(t, columns={c: each for c, each in t.columns.items() if c in counts}) for t in self.tables
        ]
        own = Placeholders({name: each for name, each in self.values.items() if name in counts}, tables)
        return [name for name in own.names(plan) if name not in common()]


def key_sets(plan: Plan) -> dict[str, list[str]]:
    kinds = [kind.ja for kind in plan.kinds]
    apart = [kind.ja for kind in plan.kinds if kind.key in APART_KINDS]
    forces = [force_word(force) for force in plan.forces if force.key != BATTALION]
    items = [item.name for item in equipment.every_item()]
    return {
        "kinds": kinds,
        "battalion_kinds": [kind for kind in kinds if kind not in apart],
        "apart_kinds": apart,
        "force_kinds": [f"{force}.{kind}" for force in forces for kind in (*kinds, TOTAL)],
        "equipment": items,
        "force_equipment": [f"{force}.{item}" for force in forces for item in items],
    }


def common() -> dict[str, Meaning]:
    return _meanings(_file()["common"])


def placeholders_of(form: OfficialForm) -> Placeholders:
    forms = _file()["aid" if Scheme.AID in form.serves else "fire"]
    own = forms[form.key]
    own = forms[own] if isinstance(own, str) else own
    tables = [
        Table(name, _meaning(t["each"]), _meanings(t["columns"]), t.get("keys", []), t.get("counted", []))
        for name, t in own.items()
        if isinstance(t, dict)
    ]
    return Placeholders(_meanings({k: v for k, v in own.items() if not isinstance(v, dict)}), tables)


def _meaning(stated: str | list[str]) -> Meaning:
    return Meaning(stated) if isinstance(stated, str) else Meaning(*stated)


def _meanings(stated: dict[str, Any]) -> dict[str, Meaning]:
    return {name: _meaning(each) for name, each in stated.items()}


@cache
def _file() -> dict[str, Any]:
    return tomllib.loads((DATA / "forms" / "placeholders.toml").read_text(encoding="utf-8"))
