"""Mutual aid: requests, pledges, shipments and shortfalls."""

import io
import random

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader
from sqlalchemy import select

from bot.forms.catalogue import forms_of
from bot.forms.files import Attachment
from bot.forms.subject import Subject
from bot.store.channels import Address
from bot.store.members import Account
from bot.store.tables import metadata
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from tests.support.marks import on_both_databases

KEYS = ("item", "unit", "needed", "pledged", "delivered", "short")


def needs(drill):
    return [tuple(each[key] for key in KEYS) for each in drill("香川県> /needs").reply.data["needs"]]


@pytest.fixture
def meals(kochi):
    """The manual's example."""
    kochi("""
        高知県> /need 食料 10万食 場所 高知市 明日まで
        島根県> /offer アルファ化米 40,000食 規格 =五目ごはん
        愛媛県> /提供 乾パン 1万食
        山口県> /offer 食料品 ４００００食
    """)
    return kochi


@on_both_databases
def test_the_manuals_example_leaves_10000_meals_short(meals):
    meals.restart()
    assert needs(meals) == [("食料", "食", 100_000, 90_000, 0, 10_000)]
    assert "場所：高知市 時期：1/18まで" in meals("高知県> /過不足").reply.text


def test_a_pledge_is_changed_added_to_withdrawn_or_goes_over(kochi):
    kochi("高知県> /need 毛布 3000枚")
    for text, pledged, short in [
        ("1000枚", 1000, 2000),
        ("800", 800, 2200),
        ("追加 3000枚", 3800, 0),
        ("取消", 0, 3000),
    ]:
        reply = kochi(f"島根県> /offer 毛布 {text}").reply
        assert needs(kochi) == [("毛布", "枚", 3000, pledged, 0, short)]
        assert ("⚠超過 800枚" in reply.text) == (pledged > 3000)


def test_unlike_units_are_never_added(kochi):
    assert (
        "要請には充てていません"
        in kochi("高知県> /need 飲料水 1000本\n島根県> /offer 水 500リットル").reply.text
    )
    kochi("山口県> /offer 飲料水 2L 300本\n愛媛県> /offer 飲料水 500ml 100本")
    assert needs(kochi) == [
        ("飲料水", "本", 1000, 100, 0, 900),
        ("飲料水", "L", 0, 500, 0, 0),
        ("飲料水2l", "本", 0, 300, 0, 0),
    ]
    kochi.refused("愛媛県> /offer 飲料水 200", "which_measure")


def test_help_pushed_before_a_request_counts_toward_it(kochi):
    kochi("広島県> /offer 乾パン 500食\n岡山県> /ship 毛布 200枚")
    assert needs(kochi) == [("乾パン", "食", 0, 500, 0, 0), ("毛布", "枚", 0, 200, 0, 0)]
    kochi("高知県> /need 食料 2000食\n高知県> /received 食料 100食")
    assert needs(kochi)[0] == ("食料", "食", 2000, 500, 100, 1500)


def test_requests_for_two_places_add_up_and_each_is_corrected_by_itself(kochi):
    kochi("高知県> /need 毛布 100枚\n高知県> /need 毛布 300枚 宿毛市\n島根県> /need 南国市 毛布 50枚 1/20")
    assert needs(kochi)[0][2] == 350
    kochi.refused("高知県> /need 毛布 10枚", "which_request")
    kochi("高知県> /need 毛布 取消 場所 宿毛市\n高知県> /need 毛布 追加 5枚")
    assert needs(kochi)[0][2] == 55


def test_shipments_and_receipts_add_and_what_has_left_cannot_be_unpledged(kochi):
    kochi(
        "高知県> /need 毛布 3000枚\n島根県> /offer 毛布 2000枚\n"
        "山口県> /offer 毛布 1000枚\n島根県> /ship 毛布 600枚"
    )
    first = kochi.recorder.keys["高知県"]["受領した(計600枚)"]
    kochi("高知県> /received 毛布 500枚\n島根県> /ship 毛布 400枚\n山口県> [発送した]")
    assert kochi.tap("高知県", first).only.data["cause"] == "supply_changed"
    kochi.refused("高知県> /received 毛布 100枚", "which_giver")
    kochi("高知県> /received 山口県 毛布\n高知県> /received 島根 毛布 計900枚")
    kochi.refused("島根県> /offer 毛布 500枚", "below_what_has_gone")
    kochi("島根県> /offer 毛布 取消")
    assert needs(kochi) == [("毛布", "枚", 3000, 2000, 1900, 1000)]


def test_a_shipment_typed_again_for_a_lost_reply_counts_once(kochi):
    incoming = Incoming(
        Account("console", "島根県"), Address("console", "島根県"), "/ship 毛布 100枚", inline=True
    )
    replies = [kochi.runner.run(Pipeline(kochi.desk).handle(incoming)) for _ in range(2)]
    assert [reply.data.get("cause") for reply in replies] == [None, "repeated_amount"]


def test_with_two_stricken_it_asks_unless_only_one_wants_the_item(kochi):
    kochi("徳島県> /struck\n徳島県> /need マスク 100枚\n岡山県> /offer マスク 10枚")
    kochi.refused("岡山県> /offer 毛布 10枚", "which_stricken")
    assert [(n["prefecture"], n["pledged"]) for n in kochi("岡山県> [高知県]").reply.data["needs"]] == [
        ("徳島県", 10),
        ("高知県", 10),
    ]
    kochi.refused("徳島県> /offer 高知県 毛布 10枚", "supporter_struck")


def test_headquarters_gets_a_split_and_each_share_counts_once_it_is_pledged(kochi):
    heard = kochi("高知県> /need 毛布 3001枚")
    assert heard.to("愛媛県").only.data["split"] == {"愛媛県": 1001, "島根県": 1000, "山口県": 1000}
    assert "split" not in heard.to("島根県").only.data
    assert kochi("愛媛県> [この割当で依頼する]").of("request").recipients == ["山口県", "島根県", "愛媛県"]
    kochi.refused("山口県> [この割当で依頼する]", "already_asked")
    kochi("島根県> [提供する]\n山口県> [提供できない]\n愛媛県> /offer 毛布 1枚")
    kochi.refused("島根県> [提供する]", "supply_changed")
    assert needs(kochi)[0][3:] == (1001, 0, 2000)
    assert kochi("山口県> /split").only.data["split"] == dict.fromkeys(
        ("鳥取県", "岡山県", "広島県", "徳島県", "香川県"), 400
    )


def test_a_shortfall_is_chased_and_then_marked_until_it_is_met(kochi):
    kochi(
        "高知県> /need 毛布 3000枚\n高知県> /need マスク 5枚\n愛媛県> /offer マスク 5枚\n"
        "wait 30m\n愛媛県> /offer 毛布 5枚"
    )
    kochi.restart()
    chased = kochi("wait 30m").saying("不足が続いています")
    assert (chased.recipients, chased.saying("マスク")) == (["山口県", "島根県", "愛媛県"], [])
    assert kochi("wait 2h").of("escalation").saying("全国知事会").recipients == ["山口県", "愛媛県", "高知県"]
    assert kochi.status()["needs"][0]["referred"]
    assert not any(each["referred"] for each in kochi("広島県> /offer 毛布 2995枚").reply.data["needs"])


def test_evacuees_are_head_counts_and_a_name_is_stored_nowhere(kochi):
    for text in ("避難者 架空太郎 1人", "避難者 1人 架空太郎", "避難者 1人 備考 架空太郎", "避難者 架空太郎"):
        kochi.refused(f"高知県> /need {text}", "head_counts_only")
    kochi(
        "高知県> /need 避難所の受入れ 約1,000名 場所 宿毛市\n岡山県> /offer 避難者 600人\n"
        "高知県> /need 避難所運営要員 20名"
    )
    assert [(each["category"], each["short"]) for each in kochi.status()["needs"]] == [
        ("shelter", 400),
        ("staff", 20),
    ]
    with kochi.desk.work() as work:
        assert "架空" not in repr(
            [work.connection.execute(select(table)).all() for table in metadata.sorted_tables]
        )


@pytest.mark.parametrize("seed", range(3))
def test_the_balance_is_the_sum_of_the_last_word_of_each(kochi, seed):
    rng, asked, pledged = random.Random(seed), {}, {}
    for _ in range(40):
        line, giver, number = (
            rng.choice([("毛布", "枚"), ("毛布", "箱"), ("食料", "食")]),
            rng.choice(["島根県", "香川県"]),
            rng.randint(1, 99),
        )
        book, key, who, verb = rng.choice(
            [(asked, line, "高知県", "need"), (pledged, (*line, giver), giver, "offer")]
        )
        adds = rng.random() < 0.3
        kochi(f"{who}> /{verb} {'追加 ' * adds}{line[0]} {number}千{line[1]}")
        book[key] = number * 1000 + book.get(key, 0) * adds
    given = {line: sum(n for key, n in pledged.items() if key[:2] == line) for line in asked}
    assert set(needs(kochi)) == {
        (*line, n, given[line], 0, max(n - given[line], 0)) for line, n in asked.items()
    }


def test_the_forms_hold_the_figures_in_both_formats(meals):
    meals(
        "高知県> /damage 高知市 死者2 全壊1,200 停電500戸\n高知県> /damage 宿毛市 死者1\n"
        "島根県> /ship アルファ化米 1万食"
    )
    meals("高知県> /need 保健師 10名\n高知県> /need 避難者 500人\n島根県> /liaison 3名\nwait 3h")
    with meals.desk.work() as work:
        incident = work.incident(1)
    forms = {form.key: form for form in forms_of(meals.plan)}

    def rows(key, node="高知県"):
        paper = forms[key].fill(Subject(incident, meals.clock(), node))
        assert (
            "（別記様式" in PdfReader(io.BytesIO(Attachment(paper, "pdf").content())).pages[0].extract_text()
        )
        sheet = load_workbook(io.BytesIO(Attachment(paper, "xlsx").content())).active
        assert all(cell.data_type != "f" for row in sheet for cell in row)
        return [[cell for cell in row if cell not in (None, "")] for row in sheet.values]

    assert list(forms) == ["1", "2-1", "2-2", "2-3", "3", "4"]
    assert ["被災県合計", 3, 1200] in rows("1")
    assert ["不足分", 10, "人", "※全国知事会への要請対象"] in rows("2-1")
    assert [row[:3] for row in rows("2-2") if row[:1] in (["合計"], ["不足分"])] == [
        ["合計", 90_000, "食"],
        ["不足分", 10_000, "食"],
    ]
    assert ["不足分", 500, "人", "※全国知事会への要請対象"] in rows("2-3")
    assert {("アルファ化米", "高知県 10,000", "10,000食"), ("連絡員", "高知県 3", "3人")} <= set(
        map(tuple, rows("3", "中国・四国"))
    )
    assert [
        "食料（高知県）",
        "アルファ化米 =五目ごはん",
        "100,000食",
        "10,000食",
        "30,000食",
        "不足 10,000食",
    ] in rows("4", "島根県")
    assert all(
        meals(f"{who}> /form {key} xlsx").reply.data["files"] for who in ("高知県", "鳥取県") for key in forms
    )
