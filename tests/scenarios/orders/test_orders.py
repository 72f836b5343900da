import pytest

from tests.support.drill import everyone_reports
from tests.support.marks import on_both_databases

YES = "神奈川県> /yes"


@pytest.fixture
def reported(kanagawa):
    kanagawa("横浜> /report 消火6 救助2\n川崎> /report 消火4\n大磯> /report 消火2 救急1\nwait 1m")
    return kanagawa


@on_both_databases
def test_nothing_moves_until_yes_and_then_each_is_told_its_own_share(reported):
    assert reported("神奈川県> /order 静岡県 沼津市 指示 進出拠点 足柄SA").only.data["preview"]
    reported.restart()
    heard = reported(YES)
    assert heard.shares == {
        "横浜": {"fire": 6, "rescue": 2},
        "川崎": {"fire": 4},
        "大磯": {"fire": 2, "ambulance": 1},
    }
    for words in ("出動の指示", "静岡県沼津市", "足柄SA", "横浜市消防訓練センター", "1/17 04:01 ※暫定"):
        assert words in heard.to("大磯").only.text
    assert "割当なし" in heard.to("平塚").only.text
    reported.refused(YES, "nothing_pending")


@pytest.mark.parametrize("words", ["静岡県 消火6 救助5", "静岡県消火6救助5", "静岡へ 求め 消火６、救助５"])
def test_a_partial_order_is_proportional_and_states_its_shortfall(reported, words):
    preview = reported(f"神奈川県> /order {words}").reply
    assert (preview.data["shortfall"], "不足 3隊（救助3）" in preview.text) == ({"rescue": 3}, True)
    assert reported(YES).shares == {
        "横浜": {"fire": 3, "rescue": 2},
        "川崎": {"fire": 2},
        "大磯": {"fire": 1},
    }


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("", "order_usage"),
        ("静丘県", "order_usage"),
        ("静岡県 求め 指示", "order_usage"),
        ("静岡県 消火", "no_number"),
        ("静岡県 追加 消火2", "nothing_to_adjust"),
        ("静岡県 消火2 5:00", "order_units_only"),
        ("静岡県 横浜 消火2", "adjust_separately"),
        ("静岡県 航空1", "nothing_to_order"),
        ("静岡県 なし", "nothing_to_order"),
        ("横浜 消火1", "nothing_to_adjust"),
    ],
)
def test_an_unclear_order_is_not_drafted(reported, words, cause):
    reported.refused(f"神奈川県> /order {words}", cause)
    reported.refused(YES, "nothing_pending")


@pytest.mark.parametrize(
    "meanwhile", ["平塚> /report 消火1", "平塚> /report なし", "川崎> /struck", "wait 11m"]
)
def test_an_overtaken_preview_is_shown_again(reported, meanwhile):
    reported(f"神奈川県> /order 静岡県\n{meanwhile}")
    again = reported.refused(YES, "shown_again")
    assert reported(YES).reply.data["shares"] == again.data["shares"]


def test_no_drops_the_preview(reported):
    reported("神奈川県> /order 静岡県")
    reported.refused("神奈川県> /yes 消火1", "extra_words")
    reported("神奈川県> /no")
    reported.refused(YES, "nothing_pending")


def test_the_prefecture_adjusts_a_share(reported):
    reported("神奈川県> /order 静岡県 消火6")
    reported.refused("神奈川県> /order 大磯 消火3", "above_report")
    reported.refused("神奈川県> /order 大磯 救急1", "above_order")
    reported.refused("神奈川県> /order 平塚 消火1", "no_offer")
    heard = reported(f"神奈川県> /order 大磯 なし\n神奈川県> /order 調整 川崎 消火1\n{YES}")
    assert heard.shares == {"横浜": {"fire": 5}, "川崎": {"fire": 1}}


def test_a_change_says_what_it_replaces_and_only_the_changed_must_acknowledge(reported):
    reported(f"神奈川県> /order 静岡県 指示\n{YES}\n横浜> /ack\n川崎> /ack\n大磯> /ack\nwait 30m")
    reported.refused("神奈川県> /order 静岡県", "order_unchanged")
    orders = reported(f"神奈川県> /order 大磯 なし\n神奈川県> /order 川崎 消火3\n{YES}").of("order")
    assert orders.shares == {"川崎": {"fire": 3}, "大磯": {}}
    assert orders.to("川崎").saying("出動の指示・変更").saying("第1号に代わります").saying("消火 4→3")
    assert orders.to("大磯").saying("取り消されました")
    assert reported.status()["unacknowledged"] == ["大磯町消防本部", "川崎市消防局"]


def test_a_share_of_a_single_figure_goes_to_the_lead_alone(kanagawa):
    heard = kanagawa(f"大磯> /report 消火1\n藤沢> /report 湘南地区 消火5\n神奈川県> /order 静岡県\n{YES}")
    assert heard.shares == {"藤沢": {"fire": 5}}
    assert heard.to("大磯").saying("割当は藤沢市消防局から")
    kanagawa.refused("藤沢> /dispatched 消火5", "own_or_group")
    kanagawa("藤沢> /dispatched 湘南地区 消火5\n大磯> /dispatched 消火1")
    assert kanagawa.total(stage="dispatched") == {"fire": 5}

    heard = kanagawa(f"藤沢> /confirm\n神奈川県> /order 静岡県\n{YES}")
    assert heard.shares == {"藤沢": {}, "大磯": {"fire": 1}}
    assert heard.to("平塚").saying("割当なし")


def test_an_order_on_the_advance_figure_goes_to_the_representative(tochigi):
    heard = tochigi("栃木県> /report 標準\n栃木県> /order 福島県 消火5\n栃木県> /yes")
    assert heard.shares == {"宇都宮": {"fire": 5}}


def test_each_plan_copies_those_on_its_own_path(kanagawa):
    everyone_reports(kanagawa)
    assert kanagawa(f"神奈川県> /order 静岡県\n{YES}").saying("【写し】").recipients == ["横浜", "神奈川県"]


def test_tochigi_orders_go_through_the_block_leads(tochigi):
    everyone_reports(tochigi)
    copies = tochigi("栃木県> /order 福島県\n栃木県> /order 栃木 なし\n栃木県> /yes").saying("【写し】")
    assert copies.recipients == sorted(["栃木県", "宇都宮", "小山", "那須", "足利", "日光"])
    assert "南西ブロック 2隊" in copies.to("足利").only.text


@pytest.mark.parametrize("loss", ["川崎> /report 消火1", "川崎> /struck"])
def test_a_share_that_can_no_longer_be_met_is_raised(reported, loss):
    reported(f"神奈川県> /order 静岡県\n{YES}")
    assert reported(loss).saying("【要調整】").recipients == ["横浜", "神奈川県"]


def test_acknowledging_and_dispatching(reported):
    reported.refused("大磯> /ack", "nothing_to_acknowledge")
    reported(f"神奈川県> /order 静岡県\n{YES}")
    assert "大磯：3隊" in reported("藤沢> /ack 大磯").reply.text
    assert "命令どおり" in reported("川崎> /dispatched 命令どおり").reply.text
    reported.refused("平塚> /dispatched 命令どおり", "no_share")
    assert "消火 命令2 出動1" in reported("大磯> 出動 消火1 救急1 2:50出動").reply.text
    summary = reported("wait 1m").to("神奈川県").only
    assert "命令 15隊 → 出動 6隊" in summary.text
    assert summary.data["unacknowledged"] == ["横浜市消防局"]
    assert reported("神奈川県> /confirm 出動").reply.data["units"] == 6
    assert reported.total() == {"fire": 12, "rescue": 2, "ambulance": 1}


def test_a_special_force_has_its_own_order_and_nbc_skips_assembly(tochigi):
    tochigi("宇都宮> /report 消火2\n宇都宮> /report NBC 特殊災害3\n栃木県> /order 福島県\n栃木県> /yes")
    order = tochigi("栃木県> /order 福島県 NBC\n栃木県> /yes").of("order").only
    assert (order.data["by_kind"], "直行\n出動期限：1/17 03:30" in order.text) == ({"hazmat": 3}, True)
    assert len(tochigi.status()["orders"]) == 2
    tochigi.refused("宇都宮> /assemble NBC 4:00", "no_assembly")


def test_standing_down_cancels_the_order_and_says_so(reported):
    reported(f"神奈川県> /order 静岡県\n{YES}\n神奈川県> /standdown\n川崎> /dispatched 消火4")
    assert "すでに4隊が出動" in reported.refused(YES, "shown_again").text
    heard = reported(YES)
    assert len(heard.saying("【解除】")) == 24
    assert heard.saying("も取り消します").recipients == sorted(["横浜", "川崎", "大磯"])
    reported.refused("平塚> /report 消火1", "stood_down")
    reported("大磯> /ack")
    assert reported.status()["unacknowledged"] == ["横浜市消防局", "川崎市消防局"]


def test_a_closed_incident_can_be_read_but_not_changed(reported):
    assert len(reported(f"神奈川県> /close\n{YES}").saying("【終了】")) == 23
    reported.refused("大磯> /report 消火1", "no_incident")
    reported.refused("大磯> /report #1 消火1", "closed")
    assert reported.status("#1")["available"]["units"] == 15


def test_units_that_have_left_keep_their_share_and_nobody_goes_in_their_place(reported):
    reported(f"神奈川県> /order 静岡県 消火6\n{YES}\n大磯> /dispatched 消火1")
    reported("大磯> /report なし\n横浜> /report 消火1")
    heard = reported(f"神奈川県> /order 静岡県 消火6\n{YES}")
    assert heard.shares == {"横浜": {"fire": 1}, "川崎": {"fire": 4}}
    assert reported.total("大磯", "ordered") == {"fire": 1}
    assert "大磯の出動済みの 消火1は、呼び戻し" in reported("神奈川県> /order 大磯 なし").reply.text


def test_a_report_after_an_order_for_all_is_pointed_out_and_its_passed_time_is_marked(reported):
    assert reported(f"神奈川県> /order 静岡県\n{YES}").to("平塚").saying("未報告のためです")
    assert reported("wait 90m\n平塚> /report 消火2").saying("【未割当】平塚 2隊").recipients == ["神奈川県"]
    assert reported(f"神奈川県> /order 静岡県\n{YES}").to("平塚").saying("04:01 ※暫定 ⚠経過済み")


def test_a_fresh_order_says_that_it_drops_the_adjustments(reported):
    reported("神奈川県> /order 静岡県\n神奈川県> /order 川崎 消火2")
    assert "調整（川崎）は引き継いでいません" in reported("神奈川県> /order 静岡県 指示").reply.text


def test_the_task_force_may_be_ordered_ahead_of_the_rest(reported):
    heard = reported(f"横浜> /report 消火6(2) 救助2\n神奈川県> /order 静岡県 統合機動部隊\n{YES}")
    assert heard.shares == {"横浜": {"fire": 2}}
    assert "県大隊" not in heard.of("order").only.text
    assert reported(f"神奈川県> /order 静岡県\n{YES}").of("order").to("横浜").saying("消火6(2) 救助2")


def test_a_special_forces_departure_is_not_filed_under_the_battalion(kanagawa):
    kanagawa(f"川崎> /report NBC 特殊災害2\n神奈川県> /order 静岡県 NBC\n{YES}")
    kanagawa.refused("川崎> /dispatched 特殊災害2", "which_force")
    assert "大隊の数として" in kanagawa("川崎> /report 追加 特殊災害1").reply.text


@pytest.mark.parametrize("words", ["了解しました", "/了解です。", "/ack 了解しました"])
def test_acknowledging_politely(reported, words):
    reported(f"神奈川県> /order 静岡県\n{YES}\n大磯> {words}")
    assert "大磯町消防本部" not in reported.status()["unacknowledged"]
    reported.refused("大磯> /出動しました", "what_was_sent")


def test_a_group_ordered_as_one_is_awaited_until_its_share_has_left(kanagawa):
    kanagawa(f"藤沢> /report 湘南地区 消火5\n神奈川県> /order 静岡県\n{YES}\n大磯> /dispatched 消火1")
    text = kanagawa("神奈川県> /status 湘南地区").reply.text
    assert ("出動報告待ち：湘南地区" in text, "命令一括 出動1" in text) == (True, True)
