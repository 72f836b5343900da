import json
import re
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import TypeAdapter

from bot.errors import Refusal
from bot.messages.decisions import about
from bot.messages.render import render
from bot.plan.load import load_plan
from bot.rules.dispatch.assessment import assess
from bot.rules.dispatch.facts import Bulletin, merge
from bot.text import normalise
from handlers.cli.assess import assess_files
from handlers.cli.settings import Settings
from handlers.commands.reading.facts import read_facts
from handlers.jma.documents import MAX_BYTES, Broken
from handlers.jma.telegram import Irrelevant, read_telegram
from tests.support.drill import THREE_AM
from tests.support.marks import SHARED, needs_shared
from tests.support.telegrams import eruption, flash, quake, saved, telegram, tsunami

PLAN = load_plan("kanagawa")
QUAKE = quake("静岡県東部", "静岡県=6+ 14131=5- 23区=4")


def assessed(plan, *files):
    result, broken = assess_files(Settings(plan=plan), list(map(Path, files)), as_json=True)
    return json.loads(result), broken


@needs_shared
def test_the_reference_results():
    for case in map(json.loads, (SHARED / "jma" / "expected.jsonl").read_text(encoding="utf-8").splitlines()):
        result, _ = assessed(case["plan"], *(SHARED / "jma" / file for file in case["files"]))
        assert {key: result[key] for key in case["expect"]} == case["expect"], case


@needs_shared
def test_every_reference_telegram_is_read_or_passed_over_with_a_reason():
    files = [*(SHARED / "jma").glob("real/*"), *(SHARED / "jma").glob("samples/*")]
    unused = {file.name for file in files if "判定に使わない" in assessed("kanagawa", file)[0]["reasons"][-1]}
    assert unused == {file.name for file in files if re.search("VXSE42|VXSE62|VTSE51", file.name)}


def test_files_that_are_left_out_are_named():
    files = [
        saved(xml) for xml in (flash("静岡県=3", event="E0"), QUAKE, telegram("降灰予報", ""), QUAKE[:300])
    ]
    result, broken = assessed("kanagawa", *files)
    assert (result["class"], result["task_force"], len(broken)) == ("II", "go", 1)
    assert [any(file in reason for reason in result["reasons"]) for file in files] == [
        True,
        False,
        True,
        True,
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_telegram_that_was_saved_again_reads_the_same(encoding):
    assert read_telegram(f"\r\n{QUAKE}".encode(encoding)) == read_telegram(QUAKE.encode())


def test_a_time_with_an_odd_offset_can_be_stored():
    (bulletin,) = read_telegram(QUAKE.replace("+09:00", "+23:59:59.9").encode())
    assert TypeAdapter(Bulletin).validate_json(TypeAdapter(Bulletin).dump_json(bulletin)) == bulletin


def test_one_telegram_may_tell_of_two_events():
    both = read_telegram(tsunami("三陸沖", [220], event="E1 E2").encode())
    assert [(each.event, each.facts.tsunami) for each in both] == [("E1", ("宮城県",)), ("E2", ("宮城県",))]


def test_no_reading_yet_is_not_an_intensity():
    (bulletin,) = read_telegram(quake("静岡県東部", "静岡県=4 22101=震度５弱以上未入電").encode())
    assert (bulletin.facts.highest.value, bulletin.facts.unreported) == ("4", ("静岡県",))


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda xml: xml[:-20], "not well-formed"),
        (lambda xml: xml + " " * MAX_BYTES, "larger than the limit"),
        (lambda xml: xml.replace("<Report", '<!DOCTYPE r [<!ENTITY a "aaaa">]><Report'), "document type"),
        (lambda xml: "<html/>", "not a <Report>"),
        (lambda xml: xml.replace("通常", "演習"), "status"),
        (lambda xml: xml.replace("6+", "6"), "not an intensity"),
        (lambda xml: xml.replace("<Code>22", "<Code>48"), "prefecture's code"),
        (lambda xml: xml.replace("+09:00", ""), "with its zone"),
        (lambda xml: xml.replace("2026", "0001"), "with its zone"),
        (lambda xml: xml.replace("7.0", "大"), "magnitude"),
        (lambda xml: xml.replace("7.0", "1e30"), "magnitude"),
        (lambda xml: tsunami("三陸沖", []), "no tsunami forecast"),
    ],
)
def test_a_broken_telegram_says_what_is_wrong(spoil, cause):
    with pytest.raises(Broken, match=cause):
        read_telegram(spoil(QUAKE).encode())


SEEDS = [QUAKE, flash("23区=6-"), tsunami("四国沖", [610, 530], magnitude="giant"), eruption("静岡県")]
VALUES = [
    "",
    " ",
    "0",
    "-1",
    "7",
    "6-",
    "NaN",
    "inf",
    "1e999",
    "９",
    "²",
    "9" * 5000,
    "取消",
    "9999-12-31T23:59:59-23:59",
]


@settings(max_examples=400)
@given(st.sampled_from(SEEDS), st.data())
def test_any_damage_is_refused_or_gives_a_result_that_can_be_worded(xml, data):
    for _ in range(data.draw(st.integers(1, 3))):
        leaf = data.draw(st.sampled_from(list(re.finditer(r"(<\w[^<>]*>)[^<>]*(</\w+>)", xml))))
        value = data.draw(st.none() | st.sampled_from(VALUES) | st.text(max_size=3))
        xml = xml[: leaf.start()] + ("" if value is None else leaf[1] + value + leaf[2]) + xml[leaf.end() :]
    with suppress(Broken, Irrelevant):
        assessment = assess(PLAN, merge(read_telegram(xml.encode(errors="replace"))))
        assert render(about("reply.assessment", PLAN, assessment), PLAN, "ja")


def typed(text):
    return read_facts(normalise(text), THREE_AM, drill=False)


@pytest.mark.parametrize(
    "text",
    [
        "震源は静岡県東部、静岡県で最大震度６強、神奈川県 震度5弱",
        "静岡6+ 神奈川5- 震央静岡東部",
        "epicentre 静岡県東部 Shizuoka 6+ Kanagawa 5- 3:00",
    ],
)
def test_typed_facts_read_alike(text):
    assert typed(text) == typed("震央 静岡県東部 静岡6強 神奈川5弱")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("震央 静岡県東部", "assess_usage"),
        ("震度6強", "assess_usage"),
        ("静岡8", "assess_usage"),
        ("静岡7強", "assess_usage"),
        ("静岡6", "which_intensity"),
        ("静岡6強 静岡5弱", "fact_twice"),
        ("震央 福島県冲 福島7", "unknown_epicentre"),
        ("大津波警報 静岡6強", "assess_usage"),
        ("静岡7 2026-13-01T03:00", "bad_time"),
        ("静岡7 明日3:00", "bad_time"),
    ],
)
def test_typed_facts_are_refused_rather_than_guessed(text, cause):
    with pytest.raises(Refusal, match=cause):
        typed(text)


WORDS = "震央 静岡 県 東部 市 23区 6 強 弱 7 - M 8 . 0 超 大津波警報 噴火 3:05 時 分 後 日 ・ 海域"


@settings(max_examples=1000)
@given(st.lists(st.sampled_from([*WORDS.split(), " "]) | st.text(max_size=1), max_size=9).map("".join))
def test_any_typed_facts_are_refused_or_assessed(text):
    with suppress(Refusal):
        assert render(about("reply.assessment", PLAN, assess(PLAN, typed(text))), PLAN, "ja")
