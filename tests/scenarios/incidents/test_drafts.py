"""The drafted order holds exactly the units that the decision names."""

import pytest

from bot.plan.criteria import Role
from bot.plan.editions import load_edition
from tests.support.cells import telegram_for, under
from tests.support.telegrams import saved

ROWS = sorted(
    {
        (name, cell.table, cell.grade)
        for name in ("pre-2025", "2025", "2008")
        for cell in load_edition(name).cells
    }
)
EVERYTHING = "統括指揮支援1 指揮支援2 航空3 水上1 消火9(1)"
ALONE = {"chief_command_support": 1, "command_support": 2, "air": 3}
DUTIES = [[role] for role in Role] + [
    [Role.FIRST, Role.CHIEF_COMMAND_SUPPORT, Role.COMMAND_SUPPORT, Role.FIRST_AIR]
]


@pytest.mark.parametrize("roles", DUTIES, ids="+".join)
@pytest.mark.parametrize(("edition", "table", "grade"), ROWS)
def test_in_every_cell_the_draft_is_what_the_decision_says(start_drill, edition, table, grade, roles):
    drill = start_drill(under(edition, roles[0], also=roles[1:]))
    calls = drill(f"jma {saved(telegram_for(table, grade))}").of("request")
    if not calls:
        drill.refused("栃木県> /yes", "no_incident")
        return
    decision = calls[0].data
    named = "go" if "go" in decision.values() else "prepare"
    expected = {kind: units for kind, units in ALONE.items() if decision[kind] == named}
    if named in (decision["battalion"], decision["task_force"]):
        expected["fire"] = 9 if decision["battalion"] == named else 1
    draft = drill(f"宇都宮> /report {EVERYTHING}\nwait 1m").saying("【命令案】").only
    assert draft.data["by_kind"] == expected
    assert ("迅速出動ではありません" in draft.text) == (named == "prepare")
    assert drill("栃木県> /yes").shares == {"宇都宮": expected}


@pytest.mark.parametrize(
    ("facts", "ordered"),
    [
        ("震央 茨城県 茨城7", {"command_support": 1}),
        ("震央 静岡県東部 静岡6強", {"chief_command_support": 1, "fire": 1}),
    ],
)
def test_kanagawas_draft_follows_its_duties(peacetime, facts, ordered):
    peacetime(
        f"神奈川県> /assess {facts} 開始\n横浜> /report 統括指揮支援1 指揮支援1 航空1 消火3(1)\nwait 1m"
    )
    assert peacetime("神奈川県> /yes").shares == {"横浜": ordered}


def test_a_raised_decision_adds_to_what_was_ordered(peacetime):
    peacetime(
        "神奈川県> /assess 震央 静岡県東部 静岡6強 開始\n横浜> /report 統括指揮支援1 指揮支援1 航空1 消火3(1)"
    )
    peacetime("wait 1m\n神奈川県> /yes\n神奈川県> /assess 震央 静岡県東部 静岡7 開始\nwait 1m")
    assert peacetime("神奈川県> /yes").shares == {
        "横浜": {"chief_command_support": 1, "command_support": 1, "fire": 3}
    }


def test_the_2008_advance_party_is_five_units(start_drill):
    drill = start_drill(under("2008"))
    drill(
        "栃木県> /assess 震央 宮城県北部 宮城6強 開始\n"
        "宇都宮> /report 指揮2 消火4 救助2 救急3 後方支援4 特殊災害1\nwait 1m"
    )
    party = dict.fromkeys(("command", "fire", "rescue", "ambulance", "logistics"), 1)
    assert drill("栃木県> /yes").shares == {"宇都宮": party}


def test_tochigi_at_6_lower_prepares_all_and_says_that_its_table_is_unclear(start_drill):
    reply = start_drill("tochigi")("栃木県> /assess 震央 福島県 福島6弱").reply
    assert (reply.data["task_force"], reply.data["battalion"], reply.data["check"]) == (
        "prepare",
        "prepare",
        True,
    )


def test_tochigi_phones_the_agency_before_a_rapid_dispatch(start_drill):
    heard = start_drill("tochigi")("栃木県> /assess 震央 福島県 福島7 開始")
    assert "消防庁へ電話" in heard.saying("【命令案").only.text


@pytest.mark.parametrize(
    ("at_home", "action"), [("5弱", "go"), ("5強", "hold"), ("6弱", "hold"), ("6強", "stay")]
)
def test_kanagawa_holds_or_stays_when_it_is_shaken_itself(peacetime, at_home, action):
    assert (
        peacetime(f"神奈川県> /assess 震央 静岡県東部 静岡7 神奈川{at_home}").reply.data["battalion"]
        == action
    )


@pytest.mark.parametrize(("edition", "unclear"), [("2008", False), ("pre-2025", False), ("2025", True)])
def test_at_sea_units_prepare_and_the_2025_edition_asks_for_a_check(start_drill, edition, unclear):
    data = start_drill(under(edition))("栃木県> /assess 震央 宮城県沖 宮城7").reply.data
    assert (data["battalion"], data["check"]) == ("prepare", unclear)
