import csv
from itertools import permutations, product

import pytest

from bot.messages.decisions import about, facts_as_typed
from bot.messages.render import render
from bot.plan.criteria import Role, Unit
from bot.plan.load import load_plan
from bot.plan.regions import regions
from bot.rules.dispatch.assessment import assess
from bot.rules.dispatch.facts import merge
from handlers.commands.reading.facts import read_facts
from handlers.jma.telegram import read_telegram
from tests.support.cells import telegram_for, under
from tests.support.drill import THREE_AM
from tests.support.marks import SHARED, needs_shared
from tests.support.telegrams import eruption, flash, quake, tsunami

KANAGAWA, TOCHIGI = load_plan("kanagawa"), load_plan("tochigi")
COLUMNS = [
    (Role.CHIEF_COMMAND_SUPPORT, Unit.CHIEF_COMMAND_SUPPORT),
    (Role.COMMAND_SUPPORT, Unit.COMMAND_SUPPORT),
    *product([Role.FIRST, Role.STANDBY], [Unit.TASK_FORCE, Unit.BATTALION]),
    (Role.FIRST_AIR, Unit.AIR),
    (Role.STANDBY_AIR, Unit.AIR),
]
# One letter for each column: go, prepare, prepare but check (?), or nothing.
ON_LAND = {
    "pre-2025": {
        "A-1": {
            "I": "GGGGpppp",
            "II": "GpGp--p?",
            "III-a": "pppp--p?",
            "III-b": "pppp--p?",
            "IV": "p?----p?",
        },
        "A-2": {"I": "GGGGGGpp", "II": "GGGpGppp", "III-a": "pppppppp", "III-b": "pppppppp"},
    },
    "2025": {
        "A-1": {
            "I": "GGGGpppp",
            "II": "Gppp--pp",
            "III-a": "p-p---p-",
            "III-b": "p-p---p-",
            "IV": "p-----p-",
        },
        "A-2": {"I": "GGGGGGpp", "II": "Gppppppp", "III-a": "ppp-p-pp", "III-b": "ppp-p-pp"},
    },
    "2008": {"A-1": {"I": "GGGGppGp", "II": "GpGppp?p", "III-a": "pppppppp", "III-b": "pppppppp"}},
}
ROWS = [(name, table, grade) for name in ON_LAND for table in ON_LAND[name] for grade in ON_LAND[name][table]]


def decide(plan, *telegrams):
    """Every result must also be worded, and come out the same when it is typed."""
    assessment = assess(plan, merge([each for xml in telegrams for each in read_telegram(xml.encode())]))
    assert all(
        render(about("reply.assessment", plan, assessment), plan, language) for language in ("ja", "en")
    )
    if (decision := assessment.decision).notable:
        typed = read_facts(facts_as_typed(decision.facts), THREE_AM, drill=False)
        assert not assess(plan, typed).decision.differs(decision)
    return decision


def row(edition, table, grade, on_land):
    telegram = telegram_for(table, grade, on_land)
    letters = ""
    for role, unit in COLUMNS:
        decision = decide(under(edition, role), telegram)
        assert (decision.table, decision.grade) == (table, grade)
        letter = {"go": "G", "prepare": "p", "none": "-"}[decision.actions[unit]]
        letters += "?" if decision.unsure and letter == "p" else letter
    return letters


@pytest.mark.parametrize(("edition", "table", "grade"), ROWS)
def test_every_cell_on_land_and_at_sea(edition, table, grade):
    expected = ON_LAND[edition][table][grade]
    assert row(edition, table, grade, on_land=True) == expected
    assert row(edition, table, grade, on_land=False) == expected.replace(
        "G", "?" if edition == "2025" else "p"
    )


@needs_shared
@pytest.mark.parametrize(
    ("edition", "file"), [("pre-2025", "dispatch-matrix"), ("2025", "dispatch-matrix-2025")]
)
def test_the_reference_tables(edition, file):
    for cells in csv.DictReader((SHARED / "tables" / f"{file}.csv").read_text(encoding="utf-8").splitlines()):
        letters = [
            "?" if "?" in c else {"go": "G", "none": "-"}.get(c, "p") for c in list(cells.values())[-8:]
        ]
        assert row(edition, cells["table"], cells["class"], cells.get("epicentre") != "sea") == "".join(
            letters
        )


@pytest.mark.parametrize(
    ("readings", "usual", "in_2008"),
    [
        ("宮城県=7", "I A-1", "I A-1"),
        ("宮城県=6+", "II A-1", "II A-1"),
        ("宮城県=6-", "III-a A-1", "III-a A-1"),
        ("宮城県=5+", "None None", "None None"),
        ("23区=6+", "None None", "I A-1"),
        ("23区=6-", "II A-1", "II A-1"),
        ("23区=5+", "III-a A-1", "III-a A-1"),
        ("23区=5- 東京都=5+", "None None", "None None"),
        ("23区=5+ 東京都=6-", "III-a A-1", "III-a A-1"),
        ("04101=6-", "III-a A-1", "III-a A-1"),
        ("04101=5+", "III-a A-1", "None None"),
        ("04101=5- 04202=5+", "None None", "None None"),
        ("宮城県=7 岩手県=6-", "I A-2", "I A-1"),
        ("宮城県=7 岩手県=5+", "I A-1", "I A-1"),
        ("宮城県=7 23区=5+", "I A-2", "I A-1"),
        ("宮城県=7 15103=5+", "I A-2", "I A-1"),
        ("宮城県=7 15103=5-", "I A-1", "I A-1"),
        ("14101=5+ 14131=5+", "III-a A-1", "None None"),
    ],
)
def test_each_threshold_from_both_sides(readings, usual, in_2008):
    decisions = [
        decide(under(edition), quake("宮城県北部", readings)) for edition in ("pre-2025", "2025", "2008")
    ]
    assert [f"{each.grade} {each.table}" for each in decisions] == [usual, usual, in_2008]


def test_the_twenty_designated_cities_by_their_wards():
    wards = "01110 04105 11110 12106 14118 14137 14153 15108 22103 22140 23116 26111 27128 27147"
    wards += " 28111 33104 34108 40109 40137 43105"
    cities = [regions().city_of(int(code)) for code in wards.split()]
    assert len({city.name for city in cities}) == len(regions().cities) == 20
    assert [regions().city_of(code) for code in (1202, 13101, 14201, 27202)] == [None] * 4


@pytest.mark.parametrize(
    ("telegram", "stricken", "task_force"),
    [
        (quake("静岡県東部", "山梨県=6+ 静岡県=6-"), ["静岡県"], "go"),
        (quake("駿河湾", "山梨県=6+ 静岡県=6-"), ["山梨県"], "prepare"),
        (quake("伊豆大島近海", "東京都=7"), ["東京都"], "prepare"),
        (quake("日向灘", "宮崎県=6+ 静岡県=6+ 大分県=6-"), ["宮崎県", "静岡県"], "prepare"),
        (flash("静岡県=7"), ["静岡県"], "prepare"),
        (quake("熊本県熊本地方", "熊本県=7"), ["熊本県"], "none"),
        (quake("石川県能登地方", "石川県=7 新潟県=6-"), ["石川県"], "prepare"),
        (tsunami("三陸沖", [312]), ["千葉県", "東京都", "神奈川県"], "prepare"),
        (tsunami("三陸沖", [380], kind=53), ["静岡県"], "prepare"),
        (tsunami("三陸沖", [380], kind=51), [], "none"),
        (eruption("静岡県", level=14), ["静岡県"], "none"),
        (eruption("静岡県", level=13), [], "none"),
    ],
    ids=range(12),
)
def test_who_is_stricken(telegram, stricken, task_force):
    decision = decide(KANAGAWA, telegram)
    assert (list(decision.stricken), decision.actions[Unit.TASK_FORCE]) == (stricken, task_force)


def test_several_triggers_show_the_highest_class_and_take_the_strongest_action():
    decision = decide(TOCHIGI, quake("熊本県熊本地方", "熊本県=7"), tsunami("熊本県熊本地方", [250]))
    assert (decision.grade, decision.stricken, decision.destinations) == ("I", ("熊本県",), ("福島県",))
    assert decision.actions[Unit.BATTALION] == "prepare"


def test_an_unclear_duty_never_goes_and_asks_for_a_check():
    decision = decide(under("pre-2025", unsure=True), quake("宮城県北部", "宮城県=7"))
    assert (decision.actions[Unit.BATTALION], decision.unsure) == ("prepare", True)


@pytest.mark.parametrize(
    ("home", "actions"),
    [("5-", "go prepare"), ("5+", "hold prepare"), ("6-", "hold prepare"), ("6+", "stay stay")],
)
def test_a_plans_own_exceptions(home, actions):
    telegram = quake("埼玉県北部", f"埼玉県=6+ 群馬県=6- 神奈川県={home} 栃木県={home}")
    assert " ".join(list(decide(KANAGAWA, telegram).actions.values())[:2]) == actions
    assert decide(TOCHIGI, telegram).actions[Unit.TASK_FORCE] == "go"


@pytest.mark.parametrize(
    ("telegrams", "applies"),
    [
        ([quake("東京湾", "23区=6+ 神奈川県=6+")], "capital"),
        ([flash("23区=6+")], "capital"),
        ([quake("東京湾", "23区=6- 東京都=7")], None),
        ([quake("四国沖", "高知県=5-", 8.0)], "nankai"),
        ([quake("四国沖", "高知県=7", 7.9)], None),
        ([quake("四国沖", "高知県=7", "giant")], "nankai"),
        ([quake("三陸沖", "静岡県=7 和歌山県=7 高知県=7", 9.0)], None),
        ([quake("四国沖", "静岡県=6+ 和歌山県=6+ 高知県=6+")], "nankai"),
        ([quake("四国沖", "静岡県=6+ 和歌山県=6- 高知県=6+")], None),
        ([quake("四国沖", "静岡県=6+ 高知県=6+"), tsunami("四国沖", [530])], "nankai"),
        ([quake("四国沖", "静岡県=6+ 高知県=6+"), tsunami("四国沖", [530], kind=51)], None),
    ],
    ids=range(11),
)
def test_an_action_plan_replaces_the_table(telegrams, applies):
    decision = decide(KANAGAWA, *telegrams)
    assert (decision.action_plan, decision.grade is None) == (applies, applies is not None)
    assert not applies or set(decision.actions.values()) == {"prepare"}


def test_the_order_of_arrival_does_not_matter():
    telegrams = [
        flash("山梨県=6+"),
        quake("駿河湾", "静岡県=6+", minute=1),
        tsunami("駿河湾", [380], minute=2),
        quake("静岡県東部", "静岡県=7", minute=3),
    ]
    decisions = [decide(KANAGAWA, *order, order[0]) for order in permutations(telegrams)]
    assert all(decision == decisions[0] for decision in decisions)
    assert decisions[0].actions[Unit.BATTALION] == "go"


def test_a_cancellation_withdraws_its_own_kind_only():
    sent = [
        flash("静岡県=6-"),
        quake("静岡県東部", "静岡県=7", minute=1),
        quake("静岡県東部", "静岡県=7", minute=2),
    ]
    assert decide(KANAGAWA, *sent, quake("", "", minute=3, cancels=True)).grade == "III-a"
