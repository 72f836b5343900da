import asyncio
import json
import sqlite3
from contextlib import closing
from datetime import timedelta

from prometheus_client.parser import text_string_to_metric_families

from bot.clock import system_clock
from bot.store import outbox
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from tests.support.fake_slack import BOT_TOKEN, FakeSlack, slack_error
from tests.support.serving import eventually, serve_process, staff


async def statuses(world):
    return [(await world.health(path))[0] for path in ("healthz", "readyz")]


async def test_an_old_waiting_message_is_unhealthy_and_still_ready(world):
    assert await statuses(world) == [200, 200]
    world.slack.faults["CHIRATSUKA"].extend(slack_error("internal_error") for _ in range(50))
    await world.on_slack("KEN", "report 平塚 消火1")
    world.clock.advance(timedelta(seconds=61))
    assert await statuses(world) == [503, 200]
    assert (await world.health())[1]["oldest_waiting_seconds"] == 61


async def test_a_locked_database_is_neither(world, database, monkeypatch):
    monkeypatch.setattr("handlers.cli.health._DATABASE_SECONDS", 0.05)
    with closing(sqlite3.connect(database)) as rival:
        rival.execute("BEGIN IMMEDIATE")
        assert await statuses(world) == [503, 503]


async def test_metrics(world):
    await world.on_slack("KEN", "report 大磯 消火1〜2")
    families = text_string_to_metric_families((await world.health("metrics"))[1])
    samples = {
        (s.name.removeprefix("kinentai_"), *sorted(s.labels.values())): s.value
        for f in families
        for s in f.samples
    }
    assert [samples["commands_total", outcome, "slack"] for outcome in ("done", "refused")] == [1, 1]
    assert samples["sends_total", "sent", "telegram"] == sum(map(len, world.telegram.posted.values()))
    assert (
        samples["database_up",],
        samples["platform_up", "lineworks"],
        samples["command_seconds_count",],
    ) == (1, 1, 2)


async def test_sigterm_lets_a_send_finish_and_the_log_is_json(database, tmp_path):
    settings = {"plan": "kanagawa", "db": database}
    with open_desk(Settings(**settings)) as desk, desk.work() as work:
        staff(work, {"神奈川県": "KEN", "平塚市消防本部": "H"}, {})
    async with (
        FakeSlack(system_clock) as slack,
        serve_process(settings | slack.settings("http"), tmp_path / "log") as process,
    ):
        slack.faults["CH"].append("hang")
        await slack.over_http(process.port, slack.payload("UKEN", "CKEN", "open 地震 静岡県"))
        await eventually(lambda: not slack.faults["CH"])
        process.terminate()
        await eventually(lambda: "stopping" in (tmp_path / "log").read_text(encoding="utf-8"))
        slack.released.set()
        assert await asyncio.wait_for(process.wait(), 30) == 0
    with open_desk(Settings(**settings)) as desk, desk.work() as work:
        assert not [
            letter for letter in outbox.waiting(work.connection) if letter.channel.address.chat == "CH"
        ]
    log = (tmp_path / "log").read_text(encoding="utf-8")
    assert (len(slack.posted["CH"]), json.loads(log.splitlines()[-1])["message"], BOT_TOKEN in log) == (
        1,
        "stopped",
        False,
    )
