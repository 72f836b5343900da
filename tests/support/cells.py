"""Plans and telegrams that reach one cell of a dispatch table. The stricken prefecture is always Miyagi."""

from bot.plan.criteria import Criteria, Duty, Role
from bot.plan.editions import load_edition
from bot.plan.load import load_plan
from tests.support.telegrams import eruption, quake, tsunami

TOCHIGI = load_plan("tochigi")


def under(edition, role=Role.FIRST, unsure=False, also=()):
    duties = tuple(Duty(role=each, prefecture="宮城県", unsure=unsure) for each in (role, *also))
    return TOCHIGI.model_copy(update={"criteria": Criteria(edition=load_edition(edition), duties=duties)})


def telegram_for(table, grade, on_land=True):
    if grade == "IV":
        return eruption("宮城県")
    if grade == "III-b":
        return tsunami("三陸沖", [220] + [210] * (table == "A-2"))
    readings = {"I": "宮城県=7", "II": "宮城県=6+", "III-a": "宮城県=6-"}[grade]
    return quake("宮城県北部" if on_land else "宮城県沖", readings + " 岩手県=6-" * (table == "A-2"))
