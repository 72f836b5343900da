import pytest

from tests.support.drill import everyone_reports


@pytest.fixture
def ordered(kanagawa):
    kanagawa(
        "大磯> /report 消火1\n鎌倉> /report 消火1\n箱根> /report 消火1\n"
        "神奈川県> /order 静岡県\n神奈川県> /yes"
    )
    return kanagawa


def assembly(drill, name):
    (order,) = drill(f"{name}> /status").reply.data["orders"]
    return [(m["time"] and m["time"][8:16], m["place"], m["provisional"]) for m in order["assembly"]]


def test_kanagawa_assembles_by_block_and_invents_no_time_for_the_battalion(ordered):
    assert assembly(ordered, "鎌倉") == [
        ("17T04:00", "川崎市消防訓練センター", True),
        (None, "川崎市消防訓練センター", True),
    ]
    assert assembly(ordered, "箱根")[0][1] == "神奈川県消防学校"


@pytest.mark.parametrize(
    ("destination", "place", "hosts"),
    [("福島県", "那須高原SA", ["那須"]), ("東京都", "佐野SA", ["佐野"]), ("石川県", None, [])],
)
def test_tochigi_assembles_by_destination_in_waves(tochigi, destination, place, hosts):
    heard = tochigi(f"芳賀> /report 消火1\n栃木県> /order {destination}\n栃木県> /yes")
    assert assembly(tochigi, "芳賀") == [(f"17T0{hour}:00", place, True) for hour in (4, 5, 6)]
    assert heard.saying("【集結場所】").recipients == hosts


def test_fixing_the_time_tells_those_who_go_and_their_leads(ordered):
    notices = ordered("横浜> /assemble 5:00").saying("【集結の決定】")
    assert set(notices.recipients) >= {"大磯", "鎌倉", "箱根", "川崎", "相模原", "神奈川県"}
    assert not notices.to("平塚")
    assert assembly(ordered, "大磯") == [("17T05:00", "横浜市消防訓練センター", False)]
    assert "連絡は送りません" in ordered("横浜> /assemble 5:00").only.text


@pytest.mark.parametrize(
    "words",
    ["第1ブロック 5時半 消防学校", "0530 第一ブロック 神奈川県消防学校", "第一ブロック1/17 5:30に 消防学校"],
)
def test_a_change_for_one_block_says_what_it_replaces_and_tells_both_hosts(ordered, words):
    ordered("横浜> /assemble 5:00\n大磯> /ack\n鎌倉> /ack\n箱根> /ack")
    heard = ordered(f"横浜> /assemble {words}")
    assert (
        heard.to("大磯")
        .saying("【集結の変更】1/17 05:30 神奈川県消防学校")
        .saying("・1/17 05:00 横浜市消防訓練センター")
    )
    assert not heard.to("鎌倉")
    assert heard.to("厚木").saying("05:30 神奈川県消防学校")
    assert heard.to("横浜").saying("管内での集結はなくなりました")
    assert ordered.status()["unacknowledged"] == ["大磯町消防本部"]


def test_a_later_time_keeps_the_place_that_was_chosen(ordered):
    assert "管轄本部へは電話" in ordered("横浜> /assemble 5:00 海老名SA").reply.text
    ordered("横浜> /assemble 5:30")
    assert assembly(ordered, "箱根") == [("17T05:30", "海老名SA", False)]


def test_a_wave_is_set_by_itself_and_the_special_wave_only_when_named(tochigi):
    everyone_reports(tochigi)
    tochigi(
        "栃木県> /order 福島県\n栃木県> /yes\n宇都宮> /assemble 第1次 5:15\n宇都宮> /assemble 特別 翌2:00"
    )
    assert [time for time, _, _ in assembly(tochigi, "芳賀")] == [
        "17T04:00",
        "17T05:15",
        "17T06:00",
        "18T02:00",
    ]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("消防学校", "assemble_usage"),
        ("5:00 中止", "not_a_place"),
        ("5:00 遅れないこと", "not_a_place"),
        ("5:00 訓練センター", "which_place"),
        ("2:30", "time_passed"),
        ("5:00 6:00", "two_times"),
        ("第四ブロック 5:00", "assemble_scope"),
        ("5:00 第四ブロック", "assemble_scope"),
        ("5:00 消防学校 第一ブロック", "assemble_scope"),
    ],
)
def test_an_unclear_assembly_moves_nobody(ordered, words, cause):
    ordered.refused(f"横浜> /assemble {words}", cause)


def test_the_route_is_passed_on_as_typed(ordered):
    assert ordered("大磯> /route").reply.data["proposed"]
    ordered.refused("大磯> /route 新東名経由", "not_allowed")
    assert ordered("横浜> /route 厚木IC 足柄SA").to("鎌倉").only.data["route"] == "厚木IC 足柄SA"
    assert "変更前：厚木IC 足柄SA" in ordered("横浜> /route 新東名経由").to("鎌倉").only.text
    assert ordered("大磯> /route").reply.data["route"] == "新東名経由"


def test_what_is_set_before_the_order_moves_nobody_and_goes_out_with_it(kanagawa):
    heard = kanagawa("大磯> /report 消火1\n横浜> /assemble 5:00\n横浜> /route 東名")
    assert not heard.to("大磯").of("notice")
    assert (
        kanagawa("神奈川県> /order 静岡県\n神奈川県> /yes")
        .of("order")
        .saying("集結時刻：1/17 05:00\n経路：東名")
    )


def test_a_new_destination_voids_the_old_assembly_and_route(ordered):
    heard = ordered("横浜> /assemble 5:00\n横浜> /route 東名\n神奈川県> /order 千葉県\n神奈川県> /yes")
    order = heard.of("order").to("大磯").only
    assert ("静岡県→千葉県" in order.text, order.data["route"]) == (True, None)
    assert all(provisional for _, _, provisional in assembly(ordered, "大磯"))


@pytest.mark.parametrize(
    ("words", "place"),
    [
        ("5:00に変更", "横浜市消防訓練センター"),
        ("5:00 でお願いします", "横浜市消防訓練センター"),
        ("5:00 厳守", "横浜市消防訓練センター"),
        ("5:00 場所は同じ", "横浜市消防訓練センター"),
        ("5:00 消防学校に集合", "神奈川県消防学校"),
        ("5:00 場所 みなとみらい", "みなとみらい"),
    ],
)
def test_a_remark_after_the_time_is_not_a_place(ordered, words, place):
    ordered(f"横浜> /assemble {words}")
    assert assembly(ordered, "大磯") == [("17T05:00", place, False)]


@pytest.mark.parametrize("words", ["取消", "確認", "東名でいいですか？"])
def test_a_question_is_not_sent_as_the_route(ordered, words):
    ordered.refused(f"横浜> /route {words}", "not_a_route")


def test_the_prefecture_sees_every_place_and_what_a_change_replaces(ordered):
    assert ordered("横浜> /assemble 5:00").to("神奈川県").saying("05:00（場所は下記）")
    change = ordered("横浜> /assemble 第一ブロック 5:10").to("神奈川県").only.text
    assert (
        change.startswith("【集結の変更】1/17 05:10")
        and "変更前：\n・1/17 05:00 横浜市消防訓練センター" in change
    )


def test_a_deputy_with_several_posts_is_told_once(ordered):
    heard = ordered("横浜> /struck\n川崎> /assemble 5:00\n川崎> /route 東名").to("藤沢")
    assert (len(heard.saying("【集結の決定】")), len(heard.saying("【経路の決定】"))) == (1, 1)


def test_a_time_for_a_block_that_sends_nothing_troubles_no_other(kanagawa):
    kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> /yes\n横浜> /assemble 5:00 海老名SA")
    assert kanagawa("横浜> /assemble 第二ブロック 6:00").of("notice").recipients == ["川崎", "横須賀"]
