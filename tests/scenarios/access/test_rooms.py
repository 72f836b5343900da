"""One room serves a whole group. NAME@全体 speaks in it, and @全体 is what it is sent."""

import re

import pytest

from bot.delivery.platform import Undeliverable

ROOM = "@全体"
ORDER = "神奈川県@全体> /order 静岡県\n神奈川県@全体> /yes"


@pytest.fixture
def called(one_room):
    one_room("神奈川県@全体> /open 地震 静岡県")
    return one_room


@pytest.fixture
def reported(called):
    called(
        "横浜@全体> /report 消火6(2)\n大磯@全体> /report 消火1 救急1\n"
        "厚木@全体> /report 救助1\n二宮> [出動なし]"
    )
    return called


def test_the_call_is_one_message_whose_buttons_act_for_whoever_taps(one_room):
    call = one_room("神奈川県@全体> /open 地震 静岡県").of("request").only
    assert (call.to, len(call.data["room"]), len(call.text.splitlines())) == (ROOM, 23, 5)
    one_room("大磯> [出動なし]\n箱根> [被災]")
    status = one_room.status()
    assert (len(status["missing"]), status["struck"]) == (21, ["箱根町消防本部"])
    one_room.refused("神奈川県> [出動なし]", "not_your_button")


def test_one_tap_sends_each_its_own_usual_count_which_the_call_shows(reported):
    reported("神奈川県> /close\n神奈川県> /yes")
    call = reported("神奈川県@全体> /open 地震 山梨県").of("request").only
    assert "・大磯 前回 消火1 救急1" in call.text
    reported("大磯> [前回どおり]\n厚木> [前回どおり]")
    assert reported.total() == {"fire": 1, "ambulance": 1, "rescue": 1}
    reported.refused("箱根> [前回どおり]", "not_your_button")


def test_the_silent_are_named_in_one_reminder_and_one_list_to_phone(reported):
    heard = reported("wait 25m")
    first, _ = heard.of("reminder")
    assert (first.to, len(first.data["missing"]), "大磯" in first.text) == (ROOM, 19, False)
    assert "箱根町消防本部" in heard.of("escalation").only.text
    reported("箱根> [出動なし]")
    assert "箱根町消防本部" not in reported.status()["missing"]


def test_the_order_is_one_message_and_each_acknowledges_for_itself(reported):
    heard = reported(ORDER)
    order = heard.of("order").only
    assert order.data["shares"] == {
        "横浜市消防局": {"fire": 6},
        "大磯町消防本部": {"fire": 1, "ambulance": 1},
        "厚木市消防本部": {"rescue": 1},
    }
    for words in (
        "・大磯 消火1 救急1",
        "・第三ブロック 神奈川県消防学校",
        "厚木IC →東名→",
        "04:00",
        "割当なし：二宮",
    ):
        assert words in order.text
    assert not heard.saying("【写し】")
    reported("大磯> [了解]")
    reported.refused("二宮> [了解]", "not_your_button")
    assert reported.status()["unacknowledged"] == ["横浜市消防局", "厚木市消防本部"]
    repeat = reported("wait 5m").of("reminder").only
    assert ("・厚木：第1号 静岡県へ 救助1" in repeat.text, "大磯" in repeat.text) == (True, False)
    reported("厚木@全体> [命令どおり]")
    assert reported.total(stage="dispatched") == {"rescue": 1}


def test_a_change_names_only_those_whose_share_changed_and_an_old_button_does_not_answer_it(reported):
    reported(ORDER)
    old = reported.recorder.keys["全体"]["了解"]
    order = reported("神奈川県@全体> /order 大磯 なし\n神奈川県@全体> /yes").of("order").only
    assert ("・大磯 ⚠消火1 救急1の割当は取消" in order.text, "横浜" in order.text) == (True, False)
    assert reported.tap("大磯町消防本部", old).only.data["cause"] == "tap_before_change"


def test_an_assembly_for_one_block_says_whom_it_is_for(reported):
    reported(ORDER)
    notice = reported("横浜@全体> /assemble 第三ブロック 5:00").saying("【集結の決定】").only
    assert notice.text.splitlines()[1] == "→ 厚木"
    assert "厚木市消防本部" in reported.status()["unacknowledged"]


def test_a_stand_down_is_one_message_that_takes_back_each_share(reported):
    reported(ORDER)
    notice = reported("神奈川県@全体> /standdown\n神奈川県@全体> /yes").saying("【解除】").to(ROOM).only
    assert "⚠大磯：第1号 静岡県への出動 2隊" in notice.text


def test_replies_are_a_line_unless_they_warn(called):
    assert called("大磯@全体> /report 消火1 救急1").to(ROOM).only.text.splitlines()[:-1] == [
        "受付 大磯 出動可能 2隊：消火1 救急1"
    ]
    assert "⚠救急 1→0" in called("大磯@全体> /report 消火2").to(ROOM).only.text
    called.refused("藤沢@全体> [追加にする]", "not_your_button")


def test_a_milestone_is_told_once(reported):
    reported(ORDER)
    assert len(reported("横浜@全体> /departed 第一ブロック").to(ROOM).saying("【出発】")) == 1


def test_previews_codes_links_files_and_names_stay_out_of_the_room(one_room):
    heard = one_room("""
        神奈川県@全体> /assess 震央 静岡県東部 静岡7 開始
        大磯@全体> /report 消火1
        wait 1m
        神奈川県@全体> /order 静岡県
        神奈川県@全体> /yes
        神奈川県@全体> /invite 大磯
        神奈川県@全体> /board
        神奈川県@全体> /revoke
        大磯@全体> /crew 隊長 甲野 連絡先 000-0000 隊員 乙野 車両 ポンプ1
        大磯@全体> /dispatched 命令どおり
        大磯@全体> /form 出動報告 xlsx
        wait 40m
        神奈川県@全体> /close
    """)
    shown = "\n".join(message.text for message in heard.to(ROOM))
    for words in ("未発令", "命令案", "/join", "/board/", "甲野", "乙野", "000-0000", ".xlsx", "/yes"):
        assert heard.saying(words), words
        assert words not in shown
    assert "車両：ポンプ1" in shown
    assert heard.saying("【命令案】").recipients == ["神奈川県"]


def test_a_department_with_its_own_channel_too_is_told_once(peacetime):
    moved = peacetime("神奈川県@全体> /bind 全体").saying("【通知先の変更】")
    assert len(moved) == 24
    assert peacetime("神奈川県> /open 地震 静岡県").of("request").recipients == [ROOM]
    heard = peacetime("大磯> /report 消火1\nwait 10m\n神奈川県> /order 静岡県\n神奈川県> /yes")
    assert (heard.of("reminder").recipients, heard.of("order").recipients) == ([ROOM], [ROOM])
    assert heard.of("summary").recipients == ["横浜", "神奈川県", "藤沢"]


def test_one_that_stays_silent_in_the_room_is_reminded_in_its_own_channel_at_last(peacetime):
    peacetime("神奈川県@全体> /bind 全体\n神奈川県> /open 地震 静岡県\n大磯> /report 消火1")
    assert peacetime("wait 24m").to("箱根") == []
    assert peacetime("wait 1m").to("箱根").only.kind == "reminder"
    assert peacetime("神奈川県> /order 静岡県\n神奈川県> /yes\nwait 10m").to("大磯").saying("了解待ち")


def test_a_department_may_have_everything_in_its_own_channel_as_well(peacetime):
    peacetime("神奈川県@全体> /bind 全体\n大磯> /bind 常に")
    assert peacetime("神奈川県> /open 地震 静岡県").of("request").recipients == [ROOM, "大磯"]
    peacetime("大磯> /bind 常に 解除")
    assert peacetime("神奈川県> /open 地震 山梨県").of("request").recipients == [ROOM]


def test_a_blocks_room_serves_its_own_departments(peacetime):
    peacetime("神奈川県@全体> /bind 全体\n川崎@第二> /bind 第二ブロック")
    calls = peacetime("神奈川県> /open 地震 静岡県").of("request")
    assert {call.to: len(call.data["room"]) for call in calls} == {ROOM: 18, "@第二ブロック": 5}
    peacetime("葉山> /report 消火1\n大磯> /report 救急1")
    orders = peacetime("神奈川県> /order 静岡県\n神奈川県> /yes").of("order")
    assert list(orders.to("@第二ブロック").only.data["shares"]) == ["葉山町消防本部"]
    assert list(orders.to(ROOM).only.data["shares"]) == ["大磯町消防本部"]


def test_a_room_bound_during_an_incident_gets_what_stands(kanagawa):
    kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> /yes")
    heard = kanagawa("神奈川県@全体> /bind 全体").to(ROOM)
    assert ("・大磯 消火1" in heard.of("order").only.text, len(heard.of("request").only.data["room"])) == (
        True,
        22,
    )


def test_binding_and_unbinding(peacetime):
    peacetime.refused("横浜@全体> /bind 全体", "not_allowed")
    peacetime.refused("川崎@全体> /bind 第一ブロック", "not_allowed")
    peacetime.refused("神奈川県@大磯> /bind 全体", "channel_taken")
    peacetime("神奈川県@全体> /bind 全体")
    assert "登録は要りません" in peacetime("大磯@全体> /bind").only.text
    peacetime.refused("横浜@全体> /bind 第一ブロック", "room_taken")
    peacetime.refused("大磯@全体> /bind 解除", "not_allowed")
    peacetime.restart()
    assert peacetime("神奈川県@全体> /bind 解除").reply.data["unreachable"] == []
    assert len(peacetime("神奈川県> /open 地震 静岡県").of("request")) == 23


def test_unbinding_the_only_room_names_those_cut_off(one_room):
    assert len(one_room("神奈川県@全体> /bind 解除").reply.data["unreachable"]) == 24


def test_the_contact_test_is_one_message_and_the_room_counts_as_a_channel(one_room):
    assert one_room("神奈川県@全体> /contact 実施").of("request").only.to == ROOM
    one_room("大磯> [受信しました]\nwait 30m")
    result = one_room("神奈川県> /contact").reply.data
    assert (result["answered"], set(result["causes"].values())) == (["大磯町消防本部"], {"silent"})


def test_an_order_that_does_not_reach_the_room_is_raised_by_department_and_sent_to_their_own_channels(
    peacetime,
):
    peacetime("神奈川県@全体> /bind 全体\n神奈川県> /open 地震 静岡県\n大磯> /report 消火1")
    send = peacetime.recorder.send

    async def failing(parcel):
        if parcel.letter.channel.shared:
            raise Undeliverable("gone")
        await send(parcel)

    peacetime.recorder.send = failing
    heard = peacetime("神奈川県> /order 静岡県\n神奈川県> /yes")
    assert "大磯町消防本部" in heard.saying("【未達】").to("神奈川県").only.data["phone"]
    assert "・大磯 消火1" in heard.of("order").to("大磯").only.text
    peacetime("大磯@大磯> [了解]")
    assert peacetime.status()["unacknowledged"] == []


@pytest.mark.parametrize(
    ("plan", "script", "words"),
    [
        ("national", "消防庁@全体> /bind 全体\n消防庁> /open 南海トラフ", "【受援準備】"),
        ("national", "神奈川県@全体> /bind 全体\n消防庁> /open 南海トラフ", "【出動準備】"),
        ("chugoku-shikoku", "山口県@全体> /bind 全体\n高知県> /open 地震 高知県", "島根"),
    ],
)
def test_a_room_serves_the_other_schemes(start_drill, plan, script, words):
    assert start_drill(plan)(script).of("request").to(ROOM).saying(words)


def test_a_notice_is_one_message_and_is_repeated_once_for_those_who_owe_it(called):
    notice = called("神奈川県@全体> /notice 要了解 チェーンを携行").of("notice").only
    assert (notice.to, len(notice.data["room"])) == (ROOM, 23)
    called("大磯> [了解（連絡1）]")
    repeat = called("wait 12m").saying("再送").only
    assert (len(repeat.data["room"]), "大磯" in repeat.text, "箱根" in repeat.text) == (22, False, True)


def test_a_question_is_one_message_and_each_answer_gets_one_line(called):
    assert called("神奈川県@全体> /ask ボートは何艇出せますか").of("notice").only.to == ROOM
    receipt = called("大磯@全体> /answer 2").to(ROOM).of("reply").only
    assert receipt.text.splitlines()[:-1] == ["受付 大磯 照会1 2艇"]
    called("箱根> [なし（照会1）]")
    (question,) = called("神奈川県> /ask").reply.data["questions"]
    assert (question["total"], len(question["missing"])) == (2, 21)


@pytest.mark.parametrize("confirmation", ["/yes", "@kinentai はい", "[発令する]"])
def test_talk_in_a_room_neither_confirms_a_preview_nor_drops_it(reported, confirmation):
    reported("神奈川県@全体> /order 静岡県")
    for talk in ("はい", "はい。", "実行", "yes", "いいえ", "中止"):
        assert reported(f"神奈川県@全体> {talk}") == []
    assert reported(f"神奈川県@全体> {confirmation}").of("order")


@pytest.mark.parametrize("language", ["ja", "en"])
@pytest.mark.parametrize(
    ("line", "form"),
    [
        ("横浜> /daily 本日 火災1件 負傷 甲野 右足骨折", "/form (?:日報|daily) 1/17"),
        ("横浜> /withdraw 大隊 負傷 甲野 右足骨折", "/form 5"),
        ("大磯> /crew 車両 ポンプ1 備考 甲野は持病あり", "/form (?:出動報告|departure) 大磯"),
    ],
)
def test_a_room_is_told_only_where_to_read_an_injury_or_a_remark_on_a_crew(at_work, line, form, language):
    at_work(f"神奈川県@全体> /bind 全体 {language}\n神奈川県> /bind 解除")
    heard = at_work(f"{line}\nwait 1h")
    shown = "\n".join(message.text for message in heard.to(ROOM))
    assert ("甲野" in heard.reply.text, "甲野" in shown) == (True, False)
    assert at_work(f"神奈川県> {re.search(form, shown)[0]}").reply.ok


def test_a_room_is_told_that_nobody_was_hurt(at_work):
    at_work("神奈川県@全体> /bind 全体\n神奈川県> /bind 解除")
    assert at_work("横浜> /daily 本日 火災1件 負傷 なし").to(ROOM).saying("隊員の負傷：なし")


@pytest.mark.parametrize(("first", "wait"), [("", "10m"), ("大磯> [出動なし]\n二宮> [出動なし]", "5m")])
def test_the_buttons_for_untapped_offers_say_whose_they_are(called, first, wait):
    called.play(f"{first}\n大磯@全体> 消火1\n二宮@全体> 救急1")
    labels = called(f"wait {wait}").of("reminder").only.data["buttons"]
    for name in ("大磯", "二宮"):
        assert {f"{name} 登録（1隊）", f"{name} 報告ではない"} <= set(labels)
    called.refused("大磯> [二宮 登録]", "not_your_button")
    called("大磯> [大磯 報告ではない]\n二宮> [二宮 登録]")
    assert called.total() == {"ambulance": 1}


@pytest.mark.parametrize(
    ("room", "on", "off"),
    [
        ("神奈川県@全体> /bind 全体", "両方に届きます", "ここには届きません"),
        ("", "後も、ここに届きます", "そちらだけに"),
    ],
)
def test_the_reply_to_always_says_where_orders_now_go(peacetime, room, on, off):
    peacetime(room)
    assert on in peacetime("大磯> /bind 常に").reply.text
    assert off in peacetime("大磯> /bind 常に 解除").reply.text


def test_notices_and_questions_go_to_the_room_and_not_to_each_own_channel(kanagawa):
    kanagawa("神奈川県@全体> /bind 全体")
    for line in ("/notice チェーンを携行", "/ask ボートは何艇出せますか", "/ask 締切"):
        assert kanagawa(f"神奈川県> {line}").of("notice").recipients == [ROOM]
