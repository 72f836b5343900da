"""What can go wrong. Each does its harm, and has mended what it can by the time it returns."""

import asyncio
import resource
import sqlite3
from contextlib import closing

import psycopg
from aiohttp import web

from bot.store.database import _WRITE_LOCK
from tests.faults.stage import ON_SLACK, ON_TELEGRAM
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


def _on_sending(stage, rng, on_slack, on_telegram, most=3):
    for name in rng.sample([*ON_SLACK, *ON_TELEGRAM], most):
        fake, chat = stage.channel(name)
        fake.faults[chat].extend(
            (on_slack if name in ON_SLACK else on_telegram)() for _ in range(rng.randint(1, most))
        )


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
    _on_sending(stage, rng, lambda: "hang", lambda: "hang", most=1)


async def replies_dropped(stage, rng, _round):
    _on_sending(stage, rng, lambda: "drop", lambda: "drop")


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


ANYWHERE = [
    *(kill_9, rate_limited, server_errors, time_outs, replies_dropped, socket_dropped, socket_silent),
    *(redelivered, channel_removed, database_locked, database_full),
]
ON_POSTGRES = [*ANYWHERE, database_restarted]
