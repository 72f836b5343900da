"""Routine reports reach the headquarters gathered, and what matters stands alone."""

from datetime import datetime

from bot.clock import JAPAN
from tests.support.marks import SHARED, needs_shared


def test_routine_reports_come_in_one_digest_and_lose_nothing(at_work):
    heard = at_work("大磯> /rotate 8名\n川崎> /crew 車両 ポンプ4\n大磯> /home 全隊")
    assert not heard.to("神奈川県").of("notice")
    assert "大磯町消防本部" not in at_work.status()["still_out"]
    at_work.restart()
    digest = at_work("wait 30m").to("神奈川県").of("notice").only
    assert all(words in digest.text for words in ("8名", "ポンプ4", "■帰署 1"))
    assert not at_work("wait 1h").saying("【まとめ】")


def test_all_are_home_stands_alone_and_at_once(at_work):
    at_work("大磯> /home\n川崎> /home")
    assert at_work("横浜> /home").to("神奈川県").of("notice")[0].text.startswith("【全隊帰署】")


def test_a_return_that_is_taken_back_is_in_no_digest(at_work):
    assert not at_work("大磯> /home\n大磯> /home 取消\nwait 30m").saying("【まとめ】")


@needs_shared
def test_thirteen_days_cost_the_prefecture_at_most_45_notifications(start_drill):
    drill = start_drill("kanagawa", start=datetime(2024, 1, 1, 16, 30, tzinfo=JAPAN))
    heard = drill((SHARED / "cases" / "thirteen-days.txt").read_text(encoding="utf-8")).to("神奈川県")
    notifications = [message for message in heard if message.kind not in ("reply", "summary")]
    assert len(notifications) <= 45
    assert sum(message.text.startswith("【全隊帰署】") for message in notifications) == 1
