"""A bot that has stopped says so, and one that was away asks again."""

import asyncio
import socket
from datetime import timedelta
from time import monotonic

import pytest
from aiohttp import web
from aiohttp.test_utils import TestServer

from bot.operations.background import outbox, tick
from tests.support.fake_telegram import telegram_error
from tests.support.serving import eventually, serve_process


def broken(*_):
    raise RuntimeError("on purpose")


async def status_becomes(world, wanted):
    async with asyncio.timeout(30):
        while (answer := await world.health())[0] != wanted:
            await world.service.ticker.tick()
    return answer[1]


@pytest.mark.parametrize(("loop", "module", "name"), [("tick", tick, "tick"), ("courier", outbox, "_claim")])
async def test_health_fails_while_a_loop_keeps_failing(start, monkeypatch, loop, module, name):
    world = await start()
    with monkeypatch.context() as patch:
        patch.setattr(module, name, broken)
        assert not (await status_becomes(world, 503))[loop]["ok"]
    assert (await status_becomes(world, 200))[loop]["ok"]


async def test_health_fails_when_ticks_have_stopped(start, monkeypatch):
    world = await start()
    await world.service.ticker.stop()
    monkeypatch.setattr("bot.progress.monotonic", lambda: monotonic() + 16)
    status, health = await world.health()
    assert (status, health["tick"]["ok"]) == (503, False)


async def test_the_heartbeat_is_sent_only_while_healthy(start, monkeypatch):
    beats, checks = [], []

    async def monitor(request):
        beats.append(request.path)
        return web.Response()

    monkeypatch.setattr("handlers.cli.signs_of_life.HEARTBEAT_SECONDS", 0.01)
    (app := web.Application()).add_routes([web.get("/ping/{key}", monitor)])
    async with TestServer(app, host="127.0.0.1") as server:
        world = await start(heartbeat_url=str(server.make_url("/ping/secret")))
        await eventually(lambda: beats)
        monkeypatch.setattr(tick, "tick", broken)
        await status_becomes(world, 503)
        monkeypatch.setattr("bot.store.faults.count_between", lambda *_: checks.append(len(beats)) or 0)
        await eventually(lambda: len(checks) > 5)
        assert checks[1] == len(beats)
        assert set(beats) == {"/ping/secret"}


async def test_systemd_is_told_until_a_loop_hangs(start, monkeypatch):
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        systemd.bind("")  # Linux picks an abstract name
        systemd.setblocking(False)
        monkeypatch.setenv("NOTIFY_SOCKET", "@" + systemd.getsockname()[1:].decode())
        monkeypatch.setenv("WATCHDOG_USEC", "30000")
        world, loop = await start(), asyncio.get_running_loop()
        assert [await loop.sock_recv(systemd, 99) for _ in range(2)] == [b"READY=1", b"WATCHDOG=1"]
        await world.service.ticker.stop()
        monkeypatch.setattr("bot.progress.monotonic", lambda: monotonic() + 46)
        with pytest.raises(TimeoutError):
            for _ in range(100):
                await asyncio.wait_for(loop.sock_recv(systemd, 99), 0.1)


async def test_a_refusal_after_the_token_has_worked_does_not_end_serve(telegram, tmp_path):
    settings = {"plan": "kanagawa", "db": tmp_path / "bot.db"} | telegram.settings()
    async with serve_process(settings, tmp_path / "log") as process:
        await eventually(lambda: telegram.polling)
        telegram.faults["getUpdates"].extend(telegram_error(401, "Unauthorized") for _ in range(3))
        telegram.end_poll()
        await eventually(lambda: process.returncode is not None or not telegram.faults["getUpdates"])
        await eventually(lambda: process.returncode is not None or telegram.polling)
        assert process.returncode is None


@pytest.mark.parametrize(("seconds", "asked"), [(2, ""), (100, "slack"), (200, "slack telegram")])
async def test_after_an_outage_those_who_owe_an_answer_are_asked_again(start, world, seconds, asked):
    await world.on_telegram(12, "/report 消火1")
    await world.settle()
    world.clock.advance(timedelta(seconds=2))
    await world.service.ticker.tick()
    await start.stop()
    world.clock.advance(timedelta(seconds=seconds))
    world = await start()
    await world.settle()
    for name, chat in (("slack", "CHIRATSUKA"), ("telegram", -11)):
        shows = getattr(world, name).shows
        assert len(shows(chat, "受信できませんでした")) == len(shows(chat, "【未報告】")) == (name in asked)
    assert not world.telegram.shows(-12, "受信できませんでした")


async def test_an_unanswered_contact_test_is_sent_again_after_an_outage(start):
    world = await start()
    await world.on_slack("KEN", "contact 開始")
    await world.settle()
    await start.stop()
    world.clock.advance(timedelta(minutes=5))
    await (await start()).settle()
    assert len(world.telegram.shows(-11, "疎通確認")) == 2
