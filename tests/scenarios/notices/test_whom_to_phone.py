"""Every list of whom to phone gives the number."""

import pytest

from bot.store import channels
from bot.store.channels import Address
from tests.support.plans import with_contacts

TABLE = "機関,昼間,夜間\n大磯,000-000-0001,000-000-0002\n横浜,,000-000-0003\n"
OISO, YOKOHAMA = "☎ 夜 000-000-0002 | 昼 000-000-0001", "☎ 夜 000-000-0003"
ORDERED = "神奈川県> /order 静岡県 進出拠点 静岡IC\n神奈川県> /yes"


@pytest.fixture
def peacetime(start_drill, tmp_path):
    return start_drill(with_contacts(tmp_path, TABLE))


def test_the_silent(kanagawa):
    assert OISO in kanagawa("wait 25m").to("藤沢").of("escalation").only.text
    assert OISO in kanagawa("wait 5m").to("神奈川県").saying("【報告期限】").only.text


def test_an_order_and_an_untapped_offer(kanagawa):
    kanagawa.play(f"大磯> /report 消火1\n{ORDERED}\n大磯> 消火3")
    heard = kanagawa("wait 10m").to("藤沢")
    assert OISO in heard.saying("了解のない").only.text
    assert OISO in heard.saying("確認のボタンが押されず").only.text


def test_a_department_that_cannot_be_reached(peacetime):
    with peacetime.desk.work() as work:
        channels.unbind(work.connection, Address("console", "大磯町消防本部"))
    heard = peacetime("神奈川県> /open 地震 静岡県").to("神奈川県")
    assert OISO in heard.reply.text
    assert OISO in heard.saying("【未達】").only.text
    assert OISO in peacetime("神奈川県> /status").reply.text


def test_the_contact_test(peacetime):
    assert OISO in peacetime("神奈川県> /contact 実施\nwait 30m").to("神奈川県").of("escalation").only.text


def test_an_overdue_convoy(on_the_road):
    assert YOKOHAMA in on_the_road("wait 4h").to("神奈川県").saying("予定を過ぎて報告のない")[0].text


def test_a_daily_report(at_work):
    assert YOKOHAMA in at_work("wait 1d").to("神奈川県").saying("日報が届いていません")[0].text


def test_a_corrected_number_applies_to_a_running_incident(kanagawa, tmp_path):
    kanagawa.restart(with_contacts(tmp_path, TABLE.replace("0002", "0009")))
    assert "☎ 夜 000-000-0009" in kanagawa("wait 25m").to("藤沢").of("escalation").only.text
