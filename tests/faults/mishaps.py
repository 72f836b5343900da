"""What can go wrong. Each does its harm, and has mended what it can by the time it returns."""

import asyncio
import resource
import sqlite3
from contextlib import closing
from datetime import timedelta

import psycopg
from aiohttp import web

from bot.store.database import _WRITE_LOCK
from tests.faults.database_mishaps import ON_POSTGRES_ONLY
from tests.faults.stage import ON_MAIL, ON_SLACK, ON_TELEGRAM, PREFECTURE
from tests.support.fake_platform import gateway_page
from tests.support.fake_slack import slack_error
from tests.support.fake_telegram import telegram_error

_FULL = """
CREATE OR REPLACE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql
AS $$ BEGIN RAISE 'No space left on device' USING ERRCODE = 'disk_full'; END $$;
CREATE CONSTRAINT TRIGGER no_space AFTER INSERT ON audit
    INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION no_space();
CREATE CONSTRAINT TRIGGER no_space AFTER UPDATE ON outbox
    INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION no_space();
"""


def _on_sending(stage, rng, on_slack, on_telegram, on_mail="451 4.3.0 try again later", most=3):
    faults = {stage.slack: on_slack, stage.telegram: on_telegram, stage.mail: lambda: on_mail}
    for name in rng.sample([*ON_SLACK, *ON_TELEGRAM, *ON_MAIL], most):
        fake, chat = stage.channel(name)
        fake.faults[chat].extend(faults[fake]() for _ in range(rng.randint(1, most)))


async def kill_9(stage, rng, _round):
    await stage.kill(rng.choice(stage.replicas))
    await stage.launch()


async def rate_limited(stage, rng, _round):
    _on_sending(
        stage,
        rng,
        lambda: slack_error("ratelimited", 429, **{"Retry-After": "2"}),
        lambda: telegram_error(429, "Too Many Requests: retry after 2", retry_after=2),
    )


async def server_errors(stage, rng, _round):
    _on_sending(
        stage,
        rng,
        lambda: web.Response(status=503, text="<html>"),
        lambda: telegram_error(502, "Bad Gateway"),
    )
    stage.telegram.faults["getUpdates"].append(telegram_error(502, "Bad Gateway"))


async def time_outs(stage, rng, _round):
    _on_sending(stage, rng, lambda: "hang", lambda: "hang", "hang", most=1)


async def replies_dropped(stage, rng, _round):
    _on_sending(stage, rng, lambda: "drop", lambda: "drop", "drop")


async def socket_dropped(stage, _rng, _round):
    made = stage.slack.connections_made
    for socket in list(stage.slack.sockets):
        await socket.close()
    await stage.until(lambda: stage.slack.connections_made == made and "no new socket")


async def socket_silent(stage, _rng, _round):
    stage.slack.answers_pings = False
    await stage.until(lambda: not stage.slack.answers_pings and "no new socket")


async def redelivered(stage, rng, this_round):
    await this_round.all_sent.wait()
    for message in this_round.telegram_messages:
        stage.telegram.push(message)
    await asyncio.gather(
        *(stage.to_slack(payload, rng.randrange(12)) for payload in this_round.slack_payloads)
    )


async def channel_removed(stage, rng, this_round):
    this_round.removed = rng.choice(this_round.REPORTING)
    fake, chat = stage.channel(this_round.removed)
    fake.left.add(chat)


async def database_locked(stage, rng, _round):
    """Sometimes for longer than the bot waits."""
    with closing(
        psycopg.connect(stage.database)
        if stage.postgres
        else sqlite3.connect(stage.database, 30, check_same_thread=False)
    ) as connection:
        await asyncio.to_thread(
            connection.execute,
            f"SELECT pg_advisory_lock({_WRITE_LOCK})" if stage.postgres else "BEGIN IMMEDIATE",
        )
        await asyncio.sleep(rng.uniform(1, 9))


async def database_full(stage, rng, _round):
    """SQLite's process may write no file. PostgreSQL is made to answer a commit as it would."""

    def set_full(full):
        if stage.postgres:
            with psycopg.connect(stage.database) as connection:
                connection.execute(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})")
                connection.execute(_FULL if full else "DROP FUNCTION no_space CASCADE")
        else:
            resource.prlimit(stage.replicas[0].pid, resource.RLIMIT_FSIZE, (0 if full else -1, -1))

    await asyncio.to_thread(set_full, True)
    await asyncio.sleep(rng.uniform(0.2, 2))
    await asyncio.to_thread(set_full, False)


async def database_restarted(stage, rng, _round):
    await asyncio.to_thread(stage.postgres.crash)
    await asyncio.sleep(rng.uniform(0, 1))
    await asyncio.to_thread(stage.postgres.start)


async def gateway_refuses(stage, rng, _round):
    _on_sending(stage, rng, gateway_page, gateway_page)
    stage.telegram.faults["getUpdates"].append(gateway_page())


async def token_refused_once(stage, _rng, _round):
    stage.telegram.faults["getUpdates"].append(telegram_error(401, "Unauthorized"))
    stage.telegram.end_poll()


async def clock_stepped(stage, rng, this_round):
    """The host's clock jumps either way, and is put right once the drill is closed."""

    async def put_right():
        await stage.set_host_clock_wrong_by(timedelta())
        async with asyncio.timeout(60):
            while any("the bot keeps" in (each["clock"]["problem"] or "") for each in await stage.health()):
                stage.clock.advance(timedelta(seconds=0.25))
                await asyncio.sleep(0.05)

    await stage.set_host_clock_wrong_by(timedelta(minutes=rng.choice([-1440, -60, -3, 3, 60])))
    this_round.afterwards = put_right


async def bad_rows(stage, rng, _round):
    """An event, a timer or a letter that no release can read, in the running incident."""
    rows = [
        """events (incident_id, at, typed_at, organisation, type, body)
        SELECT id, opened_at, opened_at, '', 'Reported', '{'""",
        "timers (incident_id, due_at, step, subject) SELECT id, opened_at, 'no such step', ''",
        """outbox (platform, chat, thread, organisation, language, incident_id, kind, priority, topic, live,
        text, data, state, created_at, due_at, attempts, revision, parts_sent, raised, error)
        SELECT 'slack', 'CFUJISAWA', '', '藤沢市消防局', 'ja', id, 'no such kind', 0, '', false,
        '', '{}', 'waiting', opened_at, opened_at, 0, 0, 0, false, ''""",
    ]
    raised = len(stage.posted(PREFECTURE, "一部を処理できませんでした"))
    await asyncio.to_thread(
        stage.execute, f"INSERT INTO {rng.choice(rows)} FROM incidents WHERE closed_at IS NULL"
    )
    await stage.until(
        lambda: len(stage.posted(PREFECTURE, "一部を処理できませんでした")) == raised and "an alarm"
    )


ANYWHERE = [
    *(kill_9, rate_limited, server_errors, time_outs, replies_dropped, socket_dropped, socket_silent),
    *(redelivered, channel_removed, database_locked, database_full),
    *(gateway_refuses, token_refused_once, clock_stepped, bad_rows),
]
ON_POSTGRES = [*ANYWHERE, database_restarted, *ON_POSTGRES_ONLY]
