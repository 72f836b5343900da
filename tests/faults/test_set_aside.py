"""One bad record or template is set aside and raised with the prefecture, and all else goes on."""

import logging
from datetime import timedelta

import pytest
from jinja2 import UndefinedError
from sqlalchemy import func, select, text

from bot.delivery import post
from bot.messages.message import say
from bot.operations.background import outbox as claiming
from bot.store import channels, outbox, tables
from bot.store.channels import Address, Channel

SET_ASIDE = "一部を処理できませんでした"
OPEN = "神奈川県> /open 地震 静岡県"


@pytest.fixture(autouse=True)
def errors_are_expected(caplog):
    caplog.set_level(logging.CRITICAL)


def spoil(drill, statement):
    with drill.desk.work() as work:
        assert work.connection.execute(text(statement)).rowcount
    drill.restart()


def misspell(monkeypatch, key):
    render = post.render

    def failing(message, *rest):
        if message.key == key:
            raise UndefinedError("'nmaes' is undefined")
        return render(message, *rest)

    monkeypatch.setattr(post, "render", failing)
    monkeypatch.setattr(claiming, "render", failing)


@pytest.mark.parametrize("change", ["body = '{'", "type = 'FromTheFuture'", "body = '{}'"])
def test_an_unreadable_report_is_left_out_named_once_and_chased(kanagawa, change):
    kanagawa("大磯> /report 消火1\n二宮> /report 救急2")
    spoil(kanagawa, f"UPDATE events SET {change} WHERE organisation = '大磯町消防本部'")
    heard = kanagawa("wait 11m")
    alarm = heard.saying(SET_ASIDE).to("神奈川県").only
    assert "対象：大磯" in alarm.text
    assert heard.of("reminder").to("大磯")
    assert kanagawa.total() == {"ambulance": 2}
    kanagawa.restart()
    assert not kanagawa("大磯> /report 消火1\nwait 11m").saying(SET_ASIDE)
    assert kanagawa.total() == {"fire": 1, "ambulance": 2}


def test_the_next_incident_opens_after_one_whose_closing_cannot_be_read(kanagawa):
    kanagawa("神奈川県> /close\n神奈川県> /yes")
    spoil(kanagawa, "UPDATE events SET body = '?'")
    assert len(kanagawa(OPEN).of("request")) == len(kanagawa.plan.departments)
    with kanagawa.desk.work() as work:
        assert work.incident(1).phase == "closed"


def test_an_incident_whose_stored_plan_cannot_be_read_goes_on_under_the_present_one(kanagawa):
    kanagawa("大磯> /report 消火1")
    kanagawa.restart(kanagawa.plan.but(limits=kanagawa.plan.limits.model_copy(update={"deadline": 31})))
    spoil(kanagawa, "UPDATE plans SET body = '[]'")
    assert "現在の計画" in kanagawa("wait 1m").saying(SET_ASIDE).to("神奈川県").only.text
    assert kanagawa.total() == {"fire": 1}


def test_a_timer_that_fails_stops_no_other(kanagawa):
    spoil(kanagawa, "UPDATE timers SET step = 'unheard_of' WHERE step = 'tell_lead'")
    heard = kanagawa("wait 31m")
    assert "unheard_of" in heard.saying(SET_ASIDE).to("神奈川県").only.text
    assert len(heard.of("reminder").to("大磯")) == len(kanagawa.plan.limits.remind)


def test_an_alarm_that_cannot_be_worded_still_says_whom_to_phone(kanagawa, monkeypatch):
    misspell(monkeypatch, "escalation.undelivered")
    with kanagawa.desk.work() as work:
        gone = Channel(Address("gone", "1"), "箱根町消防本部", "ja")
        work.post(work.incident(1)).direct([gone], say("notice.feed_up"))
    heard = kanagawa("wait 5m\nwait 6m")
    assert heard.saying(SET_ASIDE).to("神奈川県").only.data["phone"] == ["箱根町消防本部"]
    assert heard.of("reminder").to("大磯")


def test_the_alarm_about_faults_does_not_feed_on_its_own_failure(kanagawa, monkeypatch):
    misspell(monkeypatch, "escalation.set_aside")
    spoil(kanagawa, "UPDATE timers SET step = 'unheard_of' WHERE step = 'tell_lead'")
    kanagawa("\n".join(["wait 10m"] * 8))
    with kanagawa.desk.work() as work:
        subjects = work.connection.scalars(select(tables.faults.c.subject).order_by(tables.faults.c.id)).all()
    assert subjects == ["unheard_of", "escalation.set_aside", "escalation.set_aside"]  # one for each reader


def test_an_unreadable_letter_holds_up_none_behind_it(kanagawa):
    with kanagawa.desk.work() as work:
        for _ in range(2):
            work.post(work.incident(1)).direct(["大磯町消防本部"], say("notice.feed_up"))
    first = "SELECT min(id) FROM outbox WHERE state = 'waiting'"
    spoil(kanagawa, f"UPDATE outbox SET kind = 'unheard_of' WHERE id = ({first})")
    heard = kanagawa("wait 5s\nwait 5s")
    assert len(heard.to("大磯")) == 1
    assert heard.saying(SET_ASIDE).to("神奈川県").only.data["phone"] == ["大磯町消防本部"]


def test_a_spoilt_schedule_or_pace_stops_no_reminder(kanagawa):
    kanagawa("神奈川県> /contact 毎週月曜 10:00")
    spoil(kanagawa, "UPDATE contact_schedule SET rule = '?'")
    spoil(kanagawa, "INSERT INTO paces (at, uses) SELECT opened_at, '[1]' FROM incidents")
    with kanagawa.desk.work() as work:
        work.connection.execute(tables.timers.update().values(due_at=work.now))
    heard = kanagawa("大磯> /status\n大磯> /status")
    assert heard.of("reminder").to("二宮")
    assert "contact_test" in heard.saying(SET_ASIDE).to("神奈川県").only.text


def test_a_thousand_letters_for_a_platform_that_is_off_fail_at_once(kanagawa):
    with kanagawa.desk.work() as work:
        gone = Channel(Address("gone", "1"), "箱根町消防本部", "ja")
        work.post(work.incident(1)).direct_each([post.Directive(gone, say("notice.feed_up"))] * 1100)
        work.post(work.incident(1)).direct(["大磯町消防本部"], say("notice.link_up", platform="Slack"))
    heard = kanagawa("wait 1s\nwait 1s")
    assert heard.to("大磯")
    assert heard.saying("【未達】").to("神奈川県")[0].text.count("・箱根") == 5


def test_an_order_that_reached_one_channel_is_not_raised_for_a_dead_one(kanagawa):
    with kanagawa.desk.work() as work:
        channels.bind(work.connection, Channel(Address("gone", "1"), "大磯町消防本部", "ja"))
    heard = kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> /yes\nwait 1m\nwait 1m")
    assert heard.of("order").to("大磯")
    assert not heard.saying("【未達】")
    assert heard.saying("1つに送れません").only.to == "大磯"
    with kanagawa.desk.work() as work:
        assert outbox.undelivered(work.connection, 1) == set()


def test_old_deliveries_are_pruned_and_the_record_is_not(kanagawa, monkeypatch):
    def rows():
        with kanagawa.desk.work() as work:
            count = select(func.count()).select_from
            return {
                name: work.connection.scalar(count(table)) for name, table in tables.metadata.tables.items()
            }

    def after(days):
        kanagawa.clock.advance(timedelta(days=days))
        kanagawa("\n".join(["wait 1s"] * 12))
        return rows()

    monkeypatch.setattr("bot.store.pruning.BATCH", 20)
    kanagawa("大磯> /report 消火1\nwait 40m")
    running = rows()
    assert after(days=31) | {"audit": 0} == running | {"audit": 0}
    kanagawa("神奈川県> /close\n神奈川県> /yes")
    closed, pruned = rows(), after(days=31)
    assert closed["outbox"] > 60
    assert (pruned["outbox"], pruned["buttons"], pruned["receipts"]) == (1, 0, 0)
    assert all(pruned[name] == closed[name] for name in ("incidents", "events", "audit", "members"))
    with kanagawa.desk.work() as work:
        assert work.in_memory() == []
    assert kanagawa("神奈川県> /status #1").reply.data["available"]["by_kind"] == {"fire": 1}


def spoil_a_cell(drill, statement):
    if not drill.desk.database.is_file:
        pytest.skip("only SQLite lets a column hold what is not of its type")
    spoil(drill, statement)


def test_an_unreadable_order_is_called_an_order(kanagawa):
    kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> /yes")
    spoil(kanagawa, "UPDATE events SET body = '{' WHERE type = 'Ordered'")
    assert "出動命令の記録" in kanagawa("wait 1m").saying(SET_ASIDE).to("神奈川県").only.text


def test_a_spoilt_preview_does_not_block_the_next_order(kanagawa):
    kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県")
    spoil(kanagawa, "UPDATE previews SET terms = '{'")
    assert "確認待ちの操作はありません" in kanagawa.play("神奈川県> /yes").only.text
    assert kanagawa("神奈川県> /order 静岡県\n神奈川県> /yes").of("order").to("大磯")


def test_bytes_that_are_not_text_spoil_their_own_entry_alone(kanagawa):
    kanagawa("大磯> /report 消火1\n二宮> /report 救急2")
    spoil_a_cell(kanagawa, "UPDATE events SET body = CAST(x'7bff' AS TEXT) WHERE organisation LIKE '大磯%'")
    assert "隊数報告の記録" in kanagawa("wait 1m").saying(SET_ASIDE).to("神奈川県").only.text
    assert kanagawa.total() == {"ambulance": 2}


def test_a_timer_whose_time_is_spoilt_is_raised(kanagawa):
    spoil_a_cell(kanagawa, "UPDATE timers SET due_at = 'x' WHERE step = 'deadline'")
    heard = kanagawa("wait 1m")
    assert "deadline" in heard.saying(SET_ASIDE).to("神奈川県").only.text
    assert len(heard.of("escalation").to("神奈川県")) == 1  # the deadline is not announced early


def test_a_letter_whose_times_are_spoilt_still_goes(kanagawa):
    with kanagawa.desk.work() as work:
        work.post(work.incident(1)).direct(["大磯町消防本部"], say("notice.feed_up"))
    spoil_a_cell(kanagawa, "UPDATE outbox SET due_at = 'x', claimed_until = 'x' WHERE state = 'waiting'")
    assert len(kanagawa("wait 5s").to("大磯")) == 1


def test_a_spoilt_opening_time_is_taken_from_the_audit_log(kanagawa):
    with kanagawa.desk.work() as work:
        deadline = work.incident(1).deadline
    spoil_a_cell(kanagawa, "UPDATE incidents SET opened_at = 'x'")
    with kanagawa.desk.work() as work:
        assert work.incident(1).deadline == deadline


TIMES = [
    f"{table.name} SET {column.name}"
    for table in tables.metadata.sorted_tables
    for column in table.c
    if isinstance(column.type, tables.UtcTime) and column.name != "revoked_at"
]


@pytest.mark.parametrize("junk", ["'x'", "7", "x'ff'"])
def test_the_next_incident_runs_though_every_time_of_the_last_is_spoilt(kanagawa, junk):
    kanagawa("神奈川県> /contact 毎週月曜 10:00\n大磯> /report 消火1")
    kanagawa("神奈川県> /close\n神奈川県> /yes\nwait 1m")
    spoil_a_cell(kanagawa, f"UPDATE incidents SET opened_at = {junk}")
    with kanagawa.desk.work() as work:
        for each in TIMES:
            work.connection.execute(text(f"UPDATE {each} = {junk}"))
    kanagawa.restart()
    assert len(kanagawa(OPEN).of("request")) == len(kanagawa.plan.departments)
    assert kanagawa("wait 11m").of("reminder").to("大磯")


def test_a_contact_test_that_a_wrong_clock_put_off_comes_round_again(kanagawa):
    kanagawa("神奈川県> /close\n神奈川県> /yes\n神奈川県> /contact 毎日 10:00")
    for step in (365, -365):
        kanagawa.clock.advance(timedelta(days=step))
        kanagawa("wait 1s")
    assert kanagawa("wait 24h").saying("疎通確認").to("大磯")


def test_whom_to_phone_is_said_of_every_department_though_the_usual_alarm_is_misspelt(kanagawa, monkeypatch):
    misspell(monkeypatch, "escalation.undelivered")
    gone = [Channel(Address("gone", name), name, "ja") for name in kanagawa.plan.departments]
    with kanagawa.desk.work() as work:
        work.post(work.incident(1)).direct(gone, say("notice.link_up", platform="Slack"))
    alarm = kanagawa("wait 2m\nwait 1m").saying(SET_ASIDE).to("神奈川県").only
    assert alarm.data["phone"] == list(kanagawa.plan.departments)
