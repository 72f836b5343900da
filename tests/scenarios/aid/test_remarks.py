"""Mutual aid: the remarks (備考) of /open."""

import pytest

from tests.support.forms import after, says, sheets

NOTE = "沿岸部で通信途絶。香川県経由は不可"


def test_remarks_reach_every_recipient_and_the_forms(agreement):
    heard = agreement(f"広島県> /open 地震 高知県 備考 {NOTE}")
    assert heard.saying(f"備考：{NOTE}").recipients == ["山口県", "島根県", "広島県", "愛媛県", "高知県"]
    agreement.restart()
    assert (agreement.status()["note"], agreement.status()["stricken"]) == (NOTE, ["高知県"])
    assert NOTE in agreement("山口県> /area 宿毛市 岡山県").to("岡山県").only.text
    assert len(agreement("高知県> /damage 高知市 死者1\nwait 10s").of("summary").saying(NOTE)) == 9
    assert after(sheets(agreement, "高知県> /form 1")[0], "5　その他") == [NOTE]
    for form in ("2-1", "2-2", "2-3", "4"):
        assert after(sheets(agreement, f"高知県> /form {form}")[0], "備考") == [NOTE]
    assert not says(sheets(agreement, "山口県> /form 3")[0], NOTE)


def test_remarks_on_a_further_prefecture_are_added_and_others_replace(agreement):
    agreement("高知県> /open 地震 高知県 備考 庁舎停電\n徳島県> /open 津波 徳島県 備考 南部で浸水")
    assert agreement.status()["note"] == "庁舎停電／徳島県：南部で浸水"
    told = agreement("高知県> /open 地震 高知県 備考 復電").saying("【備考】復電").saying("変更前：庁舎停電")
    assert told.recipients == ["山口県", "島根県", "徳島県", "愛媛県", "香川県", "高知県", "鳥取県"]
    agreement.refused("高知県> /open 地震 高知県 備考 復電", "already_open")
    agreement.refused("高知県> /open 地震 高知県", "already_open")
    agreement("高知県> /open 地震 高知県 備考 なし")
    assert agreement.status()["note"] is None


@pytest.mark.parametrize(
    ("typed", "drill", "note"),
    [
        ("/open 地震 高知県 訓練 備考 庁舎停電", True, "庁舎停電"),
        ("【訓練】/open 地震 高知県 備考 庁舎停電", True, "庁舎停電"),
        ("/open 地震訓練 高知県 備考 庁舎停電", True, "庁舎停電"),
        ("/open 地震 高知県 備考 これは訓練です 庁舎停電", True, "これは訓練です 庁舎停電"),
        ("/open 地震 高知県 備考 庁舎停電 訓練", True, "庁舎停電 訓練"),
        ("/open 地震 高知県 備考 本部は消防訓練センター", False, "本部は消防訓練センター"),
    ],
)
def test_a_mark_before_or_among_the_remarks_opens_a_drill(agreement, typed, drill, note):
    data = agreement(f"高知県> {typed}").reply.data
    assert (data["drill"], data["note"]) == (drill, note)


@pytest.mark.parametrize("note", ["停電 訓練 断水", "南海トラフ想定訓練", "図上演習の想定"])
def test_remarks_that_speak_of_a_drill_open_nothing(agreement, note):
    agreement.refused(f"高知県> /open 地震 高知県 備考 {note}", "drill_in_aid_note")
    agreement.refused("高知県> /status", "no_incident")


def test_empty_remarks_are_refused(agreement):
    agreement.refused("高知県> /open 地震 高知県 備考", "empty_field")
