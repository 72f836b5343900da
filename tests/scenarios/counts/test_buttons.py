import pytest

from bot.plan.roster.importing import import_roster
from tests.support.drill import everyone_reports
from tests.support.marks import ROOT, on_both_databases

END = "神奈川県> /close\n神奈川県> /yes"


@pytest.fixture
def planned(start_drill, tmp_path):
    """An imported plan, with planned counts but no assembly place."""
    import_roster(ROOT / "docs" / "roster-example.csv", "滋賀県", tmp_path / "plan", None)
    return start_drill(tmp_path / "plan")


@on_both_databases
def test_the_usual_answer_is_one_tap_and_an_imported_plan_runs_the_main_job(planned):
    call = planned("滋賀県> /open 地震 福井県").of("request").to("甲市").only
    assert call.data["buttons"] == ["計画どおり 11隊", "隊数を入力", "出動なし（0隊）", "被災で対応不可"]
    assert "計画の隊数：11隊 指揮1 消火4(1) 救助2(1) 救急3 後方支援1" in call.text
    planned.restart()
    planned("甲市> [計画どおり]\n乙町> [計画どおり]\n丙市> [出動なし]\n丁市> [被災]")
    assert planned.status()["missing"] == ["戊・己広域消防本部"]
    heard = planned("滋賀県> /order 福井県 消火5\n滋賀県> [発令する]")
    assert heard.shares == {"甲市": {"fire": 4}, "乙町": {"fire": 1}}
    assert "集結場所：追って連絡" in heard.of("order")[0].text
    planned("乙町> [了解]\n乙町> [命令どおり]")
    assert planned.total(stage="dispatched") == {"fire": 1}


def test_last_time_is_shown_in_full_and_never_comes_from_a_drill(kanagawa):
    kanagawa(f"大磯> /report 消火2隊9名 救急1隊3名\n{END}\nwait 30d")
    kanagawa(f"神奈川県> /open 地震 山梨県 訓練\n大磯> /report 消火9\n二宮> /report 消火9\n{END}")
    calls = kanagawa("神奈川県> /open 噴火 静岡県").of("request")
    assert (
        "前回（2026/1/17 静岡県）の報告：3隊 12名\n・消火 2隊 9名\n・救急 1隊 3名"
        in calls.to("大磯").only.text
    )
    assert calls.saying("前回").recipients == ["大磯"]
    assert kanagawa("大磯> [前回どおり]").reply.data["people"] == 12


def test_units_offered_for_a_running_incident_are_not_suggested_for_another(kanagawa):
    assert not kanagawa("大磯> /report 消火2\n神奈川県> /open 噴火 山梨県").saying("前回")
    kanagawa("大磯> [出動なし]")
    assert [kanagawa(f"大磯> /status #{n}").reply.data["available"]["units"] for n in (1, 2)] == [2, 0]


@pytest.mark.parametrize("button", ["出動なし", "被災"])
def test_an_old_button_replaces_no_later_answer(kanagawa, button):
    kanagawa("大磯> /report 消火2")
    assert "現在：大磯 2隊" in kanagawa.refused(f"大磯> [{button}]", "stale_tap").text
    assert kanagawa.total() == {"fire": 2}


def test_the_refusal_of_an_old_button_offers_a_fresh_one(kanagawa):
    kanagawa.play("大磯> /report 消火2\n大磯> [出動なし]\n大磯> [この内容に置き換える]")
    assert (kanagawa.total(), "大磯町消防本部" in kanagawa.status()["missing"]) == ({}, False)


def test_a_drills_button_never_answers_the_real_call(peacetime):
    peacetime("神奈川県> /open 地震 静岡県 訓練\n大磯> /report 消火9\n大磯> /report 救助9")
    peacetime("神奈川県> /open 地震 静岡県")
    peacetime.refused("大磯> [追加にする]", "drill_suspended")
    assert peacetime.total() == {}


def test_a_report_that_dropped_a_kind_offers_to_add_instead_once(kanagawa):
    kanagawa("大磯> /report 消火2")
    assert kanagawa("大磯> /report 消火3").reply.data["buttons"] == ["数を直す"]
    assert kanagawa("大磯> /report 救助1").reply.data["buttons"][0] == "追加にする（計4隊）"
    kanagawa("大磯> [追加にする]")
    kanagawa.refused("大磯> [追加にする]", "stale_tap")
    assert kanagawa.total() == {"fire": 3, "rescue": 1}


def test_a_keypad_starts_from_the_standing_report_and_reaches_every_kind(kanagawa):
    assert kanagawa("大磯> /report 消火2\n大磯> /report").reply.data["draft"] == {"fire": 2}
    labels = set()
    for _ in range(4):
        labels |= set(kanagawa("大磯> [ほかの種類]").reply.data["buttons"])
    assert {f"{kind.ja}＋1" for kind in kanagawa.plan.kinds} <= labels
    kanagawa("大磯> [救急＋1]\n大磯> [送信]")
    kanagawa.refused("大磯> [送信]", "keypad_gone")
    assert kanagawa.total() == {"fire": 2, "ambulance": 1}


def test_a_keypad_takes_the_task_force_and_keeps_it_within_the_units(kanagawa):
    kanagawa(
        "大磯> /report 消火2 救急1\n大磯> /report\n大磯> [統合機動部隊の内数]" + "\n大磯> [内数 消火＋1]" * 3
    )
    assert "消火2(2) 救急1" in kanagawa("大磯> [送信]").reply.text


def test_an_empty_or_cancelled_keypad_reports_nothing(kanagawa):
    kanagawa("大磯> [隊数を入力]")
    kanagawa.refused("大磯> [送信]", "keypad_empty")
    kanagawa("大磯> [消火＋1]\n大磯> [やめる]")
    assert "大磯町消防本部" in kanagawa.status()["missing"]


def test_a_lead_enters_the_count_of_a_silent_department(kanagawa):
    everyone_reports(kanagawa, "なし", but=["大磯"])
    kanagawa("wait 25m\n藤沢> [大磯の分を入力]\n藤沢> [消火＋1]\n藤沢> [送信]")
    assert kanagawa.total("大磯") == {"fire": 1}


def test_a_confirm_button_confirms_only_the_total_that_it_showed(kanagawa):
    everyone_reports(kanagawa)
    kanagawa("wait 1m\n大磯> /report 消火5")
    kanagawa.refused("藤沢> [湘南地区を確定]", "stale_confirm")
    kanagawa("藤沢> [湘南地区を確定]")
    kanagawa.refused("藤沢> [湘南地区を確定]", "already_confirmed")


def test_a_preview_that_was_cancelled_or_overtaken_issues_nothing(kanagawa):
    kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> [やめる]")
    kanagawa.refused("神奈川県> [発令する]", "preview_gone")
    kanagawa("神奈川県> /order 静岡県\n二宮> /report 消火1")
    kanagawa.refused("神奈川県> [発令する]", "shown_again")
    assert kanagawa("神奈川県> [発令する]").of("order").recipients == ["二宮", "大磯"]


def test_help_lists_only_what_the_person_can_do_now(peacetime):
    def can(name):
        always = {"join", "help", "bind", "board", "mail", "web"}
        return set(peacetime(f"{name}> /help").reply.data["commands"]) - always

    assert (can("大磯"), can("神奈川県")) == (
        set(),
        {"open", "assess", "contact", "invite", "revoke", "notice"},
    )
    peacetime("神奈川県> /open 地震 静岡県\n大磯> /report 消火1\n神奈川県> /order 静岡県")
    assert can("大磯") == {"report", "status", "struck", "form", "question"}
    assert {"yes", "order"} <= can("神奈川県") - can("藤沢") and "confirm" in can("藤沢")
    assert "ack" in peacetime("神奈川県> /yes\n大磯> /help").reply.data["commands"]


@pytest.mark.parametrize(
    ("line", "cause", "meant"),
    [
        ("大磯> /reprot 消火1", "unknown_command", "/report 消火1"),
        ("大磯> /消火2", "unknown_command", "/report 消火2"),
        ("藤沢> /status 大礒", "unknown_name", "大磯"),
        ("藤沢> /report 茅ケ埼 消火1", "unknown_word", "茅ヶ崎"),
        ("神奈川県> /order 静丘県", "order_usage", "静岡県"),
    ],
)
def test_a_mistyped_word_gets_the_nearest_match_and_does_nothing(kanagawa, line, cause, meant):
    assert f"もしかして：{meant}" in kanagawa.refused(line, cause).text
    assert kanagawa.total() == {}


def test_ordinary_talk_is_ignored(kanagawa):
    assert kanagawa("大磯> 消火は2隊いけそうです\n大磯> おはようございます") == []
