"""Failover, silence and PgBouncer, on the real programs and with short time-outs."""

import time
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from threading import Timer

import psycopg
import pytest
from sqlalchemy import make_url

from bot.errors import SetupError
from bot.store import database as store_module
from bot.store import incidents, leases
from bot.store.copying import copy_rows
from bot.store.database import _WRITE_LOCK, UNAVAILABLE, Database, _url, cause_of, savepoint
from bot.store.limits import Limits
from bot.store.prepared import on_driver
from handlers.cli import backup
from handlers.cli.settings import Settings
from tests.support.drill import THREE_AM
from tests.support.pgbouncer import pgbouncer
from tests.support.postgres import postgres_server, standby_of
from tests.support.relay import Relay

QUICK = Limits(connect=2, lock=0.2, rest=0)
"""Each test shortens only what it waits for, so that a busy machine trips nothing else."""
in_both_modes = pytest.mark.parametrize("mode", ["session", "transaction"])


@pytest.fixture(scope="module")
def pair(postgres):
    """A primary, its standby and the URL of a database. The shared server may be too large to copy."""
    with postgres_server(postgres.binaries, fsync=False) as primary:
        Database(url := primary.new_database()).close()
        with standby_of(primary) as standby:
            yield primary, standby, url


@pytest.fixture
def stack():
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def relay_to(stack):
    def start(server):
        relay = stack.enter_context(Relay(server.socket))
        stack.callback((rescue := Timer(20, relay.cut)).cancel)  # so that a hang becomes a failure
        rescue.start()
        return relay

    return start


@pytest.fixture
def opened(stack):
    return lambda url, **limits: stack.enter_context(closing(Database(url, limits=replace(QUICK, **limits))))


@pytest.fixture
def relay(pair, relay_to):
    return relay_to(pair[0])


@pytest.fixture
def url(pair, relay):
    return relay.url(pair[2])


@pytest.fixture
def bounced(pair, relay, stack):
    def start(mode, database=pair[2]):
        folder = stack.enter_context(pgbouncer(relay.port, mode))
        return f"postgresql://postgres@/{make_url(database).database}?host={folder}"

    return start


def write(store):
    with store.transaction() as connection, savepoint(connection):
        leases.hold(connection, "test", ["one", "two"], THREE_AM)


def failure(action, within=2):
    started = time.monotonic()
    with pytest.raises(UNAVAILABLE) as caught:
        action()
    assert time.monotonic() - started < within
    return cause_of(caught.value)


def recovers(store):
    for _ in range(5):
        try:
            return write(store)
        except UNAVAILABLE:
            pass
    return write(store)


def listing(url, *relays):
    hosts = ",".join(f"127.0.0.1:{relay.port}" for relay in relays)
    return f"postgresql://postgres@{hosts}/{make_url(url).database}"


@pytest.mark.parametrize("mode", [None, "session", "transaction"])
def test_a_standby_is_left_once_the_address_leads_back(pair, relay, url, bounced, opened, mode):
    write(store := opened(bounced(mode) if mode else url))
    relay.lead_to(pair[1].socket)
    failure(lambda: write(store))
    assert "read-only" in failure(lambda: write(store))
    relay.lead_to(pair[0].socket, cut=False)
    write(store)


def test_pgbouncer_that_first_met_a_standby_does_not_keep_the_bot_out(pair, relay, bounced, opened):
    relay.lead_to(pair[1].socket)
    store = opened(bounced("transaction"))
    failure(lambda: write(store))
    relay.lead_to(pair[0].socket, cut=False)
    write(store)


def test_the_primary_is_found_in_a_list_and_followed_through_a_promotion(pair, relay_to, opened, stack):
    primary, _, url = pair
    standby = stack.enter_context(standby_of(primary))
    write(store := opened(listing(url, relay_to(standby), relay_to(standby), old := relay_to(primary))))
    old.lead_to("nowhere")
    failure(lambda: write(store))
    standby.run("pg_ctl", "promote", "-w")
    write(store)


def test_a_listed_host_that_accepts_and_then_says_nothing_is_passed_over(pair, relay, url, relay_to, opened):
    store = opened(listing(url, relay, relay_to(pair[0])), greeting=0.3)
    write(store)
    relay.fall_silent()
    started = time.monotonic()
    write(store)
    assert time.monotonic() - started < QUICK.connect


@pytest.mark.parametrize(
    ("hosts", "host", "port"),
    [("a:1,b:2", "a,b", "1,2"), ("a,b:2", "a,b", "2,2"), ("a,b", "a,b", ","), ("[::1]:1,b", "::1,b", "1,")],
)
def test_a_list_of_hosts_is_read(hosts, host, port):
    url = _url(f"postgres://me:a,b@{hosts}/name?sslmode=require")
    assert (url.password, url.database) == ("a,b", "name")
    assert url.query == {"host": host, "port": port, "sslmode": "require"}


@pytest.mark.parametrize("rest", ["a:x,b/name", "/name?host=a,b&port=1,2,3"])
def test_a_malformed_list_of_hosts_is_refused(rest):
    with pytest.raises(SetupError, match="malformed"):
        Database(f"postgresql://me@{rest}")


@pytest.mark.parametrize(
    ("words", "delivered"),
    [("SAVEPOINT", True), ("DELETE", False), ("INSERT", True), ("COMMIT\0", False), ("COMMIT\0", True)],
)
def test_silence_in_a_transaction_is_named_and_got_over(relay, url, opened, words, delivered):
    store = opened(url, silence=0.5, idle=0.5)
    relay.fall_silent_at(words, delivered)
    assert "not answered for 0.5 s" in failure(lambda: write(store))
    relay.resume()
    recovers(store)


@pytest.mark.parametrize("harm", [Relay.cut, Relay.fall_silent])
def test_a_connection_lost_while_idle_costs_no_work(relay, url, opened, caplog, harm):
    store = opened(url, greeting=0.3)
    with store.snapshot(), store.snapshot():  # so that two are kept
        pass
    write(store)
    write(store)
    harm(relay)
    relay.resume()
    started = time.monotonic()
    write(store)
    assert time.monotonic() - started < 2
    assert "was replaced" in caplog.text


def test_after_a_silent_connect_those_waiting_are_refused_at_once(relay, url, opened):
    write(store := opened(url, greeting=0.3, rest=0.5))
    relay.fall_silent()
    assert "timeout" in failure(lambda: write(store), within=4)
    assert "timeout" in failure(lambda: write(store), within=0.4)
    relay.resume()
    time.sleep(0.5)
    write(store)


@pytest.mark.parametrize(
    ("sql", "values"),
    [("SELECT repeat('x', 20000000)", ()), ("SELECT repeat(%s, 0)", ("x" * 20_000_000,))],
    ids=["result", "statement"],
)
def test_a_session_cut_off_in_the_middle_does_not_keep_the_write_lock(relay, url, opened, sql, values):
    store = opened(url, silence=0.5, idle=1)

    def cut_off():
        with store.transaction() as connection:
            relay.fall_silent_at("repeat", delivered=True)
            on_driver(connection, sql, values)

    assert "not answered" in failure(cut_off, within=4)
    relay.resume()
    recovers(store)


def test_a_writer_that_is_only_slow_or_is_not_the_bot_is_left_alone(pair, url, opened):
    store = opened(url, silence=0.4)
    with psycopg.connect(pair[2]) as operator:
        operator.execute(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})")
        time.sleep(0.3)
        assert "lock timeout" in failure(lambda: write(store))
    with opened(url).transaction(bulk=True):
        time.sleep(0.3)
        assert "lock timeout" in failure(lambda: write(store))
    with opened(url).transaction() as slow:
        (later := Timer(0.3, failure, [lambda: write(store)])).start()
        slow.exec_driver_sql("SELECT pg_sleep(0.8)")
        later.join()


def test_a_session_shown_as_idle_with_its_time_out_off_does_not_keep_the_write_lock(url, opened):
    store = opened(url, silence=0.4)
    with pytest.raises(UNAVAILABLE), opened(url, idle=0).transaction():
        time.sleep(0.3)
        assert "lock timeout" in failure(lambda: write(store))
    write(store)


def test_an_answer_that_keeps_coming_is_not_cut_short(url, opened):
    with opened(url, silence=0.5).transaction() as connection:
        rows = connection.exec_driver_sql(
            "SELECT repeat('x', 20000), pg_sleep(0.2) FROM generate_series(1, 6)"
        )
        assert len(rows.all()) == 6


def test_a_transaction_costs_two_round_trips_of_its_own(relay, url, opened):
    store, before = opened(url), relay.requests
    with store.transaction():
        pass
    assert relay.requests - before == 2


def test_a_migration_a_backup_and_a_restore_may_be_slow(pair, kanagawa, database, monkeypatch):
    def slowly(action, *connections):
        for connection in connections:
            if connection.dialect.name == "postgresql":
                connection.exec_driver_sql("SELECT pg_sleep(0.8)")
                time.sleep(0.2)
        action(*connections)

    backup.back_up(Settings(db=database), Path("first.db"))
    monkeypatch.setattr(store_module, "_upgrade", partial(slowly, store_module._upgrade))
    monkeypatch.setattr(backup, "copy_rows", partial(slowly, copy_rows))
    monkeypatch.setattr(backup, "Database", partial(Database, limits=Limits(silence=0.5, idle=0.1)))
    backup.restore(settings := Settings(db=pair[0].new_database()), Path("first.db"))
    backup.back_up(settings, Path("second.db"))
    with closing(Database("second.db")) as copy, copy.transaction() as connection:
        assert incidents.open_numbers(connection) == [1]


def test_behind_pgbouncer_it_migrates_and_restores_and_backs_up(pair, bounced, kanagawa, database):
    backup.back_up(Settings(db=database), Path("first.db"))
    kanagawa.location = bounced("transaction", pair[0].new_database())
    backup.restore(Settings(db=kanagawa.location), Path("first.db"))
    kanagawa.restart()
    kanagawa("大磯> /report 消火1")
    backup.back_up(Settings(db=kanagawa.location), Path("second.db"))
    backup.restore(Settings(db="restored.db"), Path("second.db"))
    kanagawa.location = "restored.db"
    kanagawa.restart()
    assert kanagawa.total("湘南地区") == {"fire": 1}


def test_nothing_is_left_in_a_session_that_pgbouncer_hands_on(bounced, opened):
    store = opened(url := bounced("transaction"))
    for _ in range(8):
        write(store)
    with psycopg.connect(url) as other:
        assert other.execute(
            "SELECT current_setting('lock_timeout'), current_setting('idle_in_transaction_session_timeout'),"
            " (SELECT count(*) FROM pg_prepared_statements)"
        ).fetchone() == ("0", "0", 0)


@in_both_modes
def test_behind_pgbouncer_the_lock_and_idle_time_outs_hold(pair, bounced, opened, mode):
    store = opened(bounced(mode), idle=0.4)
    with psycopg.connect(pair[2]) as other:
        other.execute(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})")
        assert "lock timeout" in failure(lambda: write(store))
    with pytest.raises(UNAVAILABLE), store.transaction():
        time.sleep(0.7)
    write(store)
