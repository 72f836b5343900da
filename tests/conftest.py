import logging
import os

import pytest
from hypothesis import HealthCheck, settings

from bot.messages.render import render
from bot.plan.load import load_plan
from bot.plan.model import Plan
from bot.store import channels
from tests.support.drill import Drill
from tests.support.postgres import find_postgres, postgres_server

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--postgres", action="store_true", help="use PostgreSQL where SQLite is the default")


@pytest.fixture(autouse=True)
def isolated(monkeypatch, tmp_path):
    """No test sees the developer's settings, tokens, proxy or language."""
    for name in list(os.environ):
        if name.upper().startswith(("KINENTAI_", "SLACK_")) or name.upper().endswith("_PROXY"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True)
def in_both_languages(monkeypatch):
    """Whatever a test causes to be said must also be sayable in English."""

    def render_both(message, plan, language):
        assert render(message, plan, "en")
        return render(message, plan, language)

    for module in (
        "bot.messages.render",
        "bot.messages.rooms",
        "bot.delivery.post",
        "bot.operations.background.outbox",
        "handlers.commands.execution",
        "handlers.commands.replies",
    ):
        monkeypatch.setattr(f"{module}.render", render_both)


@pytest.fixture(scope="session")
def postgres():
    if (binaries := find_postgres()) is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("PostgreSQL's initdb is not installed")
    with postgres_server(binaries) as server:
        yield server


@pytest.fixture
def database(request, tmp_path):
    """SQLite, unless the test is parametrised with "postgres" or the run is given --postgres."""
    if (
        getattr(request, "param", "postgres" if request.config.getoption("postgres") else "sqlite")
        == "sqlite"
    ):
        return str(tmp_path / "test.db")
    return request.getfixturevalue("postgres").new_database()


@pytest.fixture
def start_drill(database, caplog):
    drills = []

    def start(plan, **options):
        drills.append(Drill(plan if isinstance(plan, Plan) else load_plan(plan), database, **options))
        return drills[-1]

    yield start
    for drill in drills:
        drill.close()
    assert not [record.message for record in caplog.get_records("call") if record.levelno >= logging.ERROR]


@pytest.fixture
def peacetime(start_drill):
    return start_drill("kanagawa")


@pytest.fixture
def one_room(peacetime):
    """Everyone is in the room 全体, and nobody has a channel of their own."""
    with peacetime.desk.work() as work:
        for channel in channels.every(work.connection):
            channels.unbind(work.connection, channel.address)
    peacetime("神奈川県@全体> /bind 全体")
    return peacetime


@pytest.fixture
def kanagawa(peacetime):
    peacetime("神奈川県> /open 地震 静岡県")
    return peacetime


@pytest.fixture
def on_the_road(kanagawa):
    """The task force has left for 静岡IC at 03:30 by the adopted route. Two blocks assemble at 05:00."""
    kanagawa("""
        横浜> /report 指揮1隊4名 消火6隊30名(統合2隊10名) 救助3隊15名(統合1隊5名) 4:00
        大磯> /report 消火1隊5名 救急1隊3名
        川崎> /report 消火4隊20名
        神奈川県> /order 静岡県 進出拠点 静岡IC
        神奈川県> /yes
        横浜> [経路案を採用]
        横浜> /assemble 県大隊 5:00
        横浜> /ack
        大磯> /ack
        川崎> /ack
        wait 30m
        横浜> /dispatched 指揮1隊4名 消火6隊30名 救助3隊15名
        大磯> /dispatched 消火1隊5名 救急1隊3名
        川崎> /dispatched 消火4隊20名
        横浜> /departed 統合
    """)
    return kanagawa


@pytest.fixture
def at_work(on_the_road):
    on_the_road("""
        wait 90m
        横浜> /departed 大隊
        wait 1h
        横浜> /onscene 統合
        wait 2h
        横浜> /onscene 大隊
        横浜> /started
    """)
    return on_the_road


@pytest.fixture
def nankai(start_drill):
    drill = start_drill("national")
    drill("消防庁> /open 南海トラフ")
    return drill


@pytest.fixture
def agreement(start_drill):
    return start_drill("chugoku-shikoku")


@pytest.fixture
def kochi(agreement):
    agreement("高知県> /open 地震 高知県")
    return agreement


@pytest.fixture
def tochigi(start_drill):
    drill = start_drill("tochigi")
    drill("栃木県> /open 地震 福島県")
    return drill
