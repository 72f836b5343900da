"""The drop-down lists of a plan's workbook, and the Japanese words for what plan.toml has as keys."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import get_args

from bot.plan.criteria import Grade, Intensity, Unit
from bot.plan.editions import edition_names
from bot.plan.files import ROLES, DepartmentRow, GroupRow, standard_units
from bot.plan.model import BATTALION, UNDER_ACTION_PLAN, Plan, Term
from bot.plan.occasions import SCOPES
from bot.plan.prefectures import prefecture_by_code
from bot.plan.prompts import ADDRESSEES, CONDITIONS, MOMENTS

YES, NO = "はい", "いいえ"
YES_OR_NO = "yes_or_no"
_UNITS = {
    "統合機動部隊": Unit.TASK_FORCE,
    "大隊": Unit.BATTALION,
    "統括指揮支援": Unit.CHIEF_COMMAND_SUPPORT,
    "指揮支援": Unit.COMMAND_SUPPORT,
    "航空": Unit.AIR,
}

Vocabularies = dict[str, dict[str, str]]
"""By the name of a list, each of its words with the key that it stands for."""


@dataclass(frozen=True)
class Choices:
    fixed: Sequence[str] = ()
    sheet: str = ""
    """The key of a sheet whose first column follows them, as it stands while the officer edits it."""


def vocabularies(kinds: Iterable[Term]) -> Vocabularies:
    own = {kind.ja: kind.key for kind in kinds}
    forces = {force.ja: force.key for force in standard_units().forces}
    return {
        "kinds": own,
        "forces": forces,
        "contingents": {word: key for word, key in forces.items() if key == BATTALION} | own,
        "roles": dict(ROLES),
        "units": dict(_UNITS),
    }


def drop_downs(plan: Plan) -> dict[str, Choices]:
    prefectures = list(prefecture_by_code().values())
    return {
        **{name: Choices(list(known)) for name, known in vocabularies(plan.kinds).items()},
        YES_OR_NO: Choices((YES, NO)),
        "parents": Choices([plan.name], GroupRow.file),
        "departments": Choices((), DepartmentRow.file),
        "organisations": Choices([plan.name], DepartmentRow.file),
        "addressees": Choices(list(ADDRESSEES), DepartmentRow.file),
        "waves": Choices([force.ja for force in plan.forces if force.key != BATTALION], "waves"),
        "prefectures": Choices(prefectures),
        "destinations": Choices([*prefectures, UNDER_ACTION_PLAN]),
        "disasters": Choices(list(plan.disasters)),
        "moments": Choices([word for word, moment in MOMENTS.items() if moment in SCOPES[plan.scheme]]),
        "conditions": Choices(list(CONDITIONS)),
        "times": Choices(("1回", "毎回")),
        "grades": Choices(get_args(Grade)),
        "intensities": Choices([each.value for each in Intensity if each >= Intensity.FOUR]),
        "editions": Choices(edition_names()),
    }
