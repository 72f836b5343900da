import json
import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path

import pytest
from alembic.command import upgrade
from alembic.config import Config
from sqlalchemy import MetaData, create_engine

from bot.errors import SetupError
from bot.store import outbox
from bot.store.copying import copy_rows
from bot.store.database import MIGRATIONS
from handlers.cli.backup import back_up, restore
from handlers.cli.settings import Settings
from tests.support.marks import ROOT, on_both_databases

FORMATS = sorted((ROOT / "tests" / "formats").glob("*.sql"))
GOING_ON = {
    "kanagawa": ("横浜> /daily 本日 救助1件1人\n横浜> /form 5", "様式5"),
    "national": ("消防庁> /assign 北海道 徳島", "高知県から変更"),
    "chugoku-shikoku": ("山口県> /offer 食料 5万食", "10,000食"),
}


@on_both_databases
@pytest.mark.parametrize("into", ["sqlite", "postgres"])
def test_a_backup_taken_while_running_restores_into_either(on_the_road, database, into, postgres):
    before = on_the_road("神奈川県> /status").reply
    with on_the_road.desk.work() as work:  # a writer is in the middle of something
        work.connection.exec_driver_sql("DELETE FROM channels")
        back_up(Settings(db=database), Path("backup.db"))
    on_the_road.location = postgres.new_database() if into == "postgres" else "restored.db"
    restore(Settings(db=on_the_road.location), Path("backup.db"))
    on_the_road.restart()
    assert on_the_road("神奈川県> /status").reply == before
    assert on_the_road("川崎> [集結完了]").of("notice").recipients == ["横浜", "神奈川県"]


def test_an_order_that_was_waiting_in_the_backup_is_raised_and_not_sent_again(kanagawa, database):
    kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> /yes")
    with kanagawa.desk.work() as work:
        work.connection.exec_driver_sql("UPDATE outbox SET state = 'waiting' WHERE kind = 'order'")
        assert outbox.waiting(work.connection)
    back_up(Settings(db=database), Path("backup.db"))
    restore(Settings(db="restored.db"), Path("backup.db"))
    kanagawa.location = "restored.db"
    kanagawa.restart()
    heard = kanagawa("wait 1s")
    assert (heard.of("order"), heard.saying("大磯町消防本部：出動命令").recipients) == (
        [],
        ["横浜", "神奈川県"],
    )


def test_nothing_is_overwritten_and_only_a_backup_is_restored(kanagawa, database):
    back_up(Settings(db=database), backup := Path("backup.db"))
    Path("empty").touch()
    Path("cut").write_bytes(backup.read_bytes()[:9000])
    for attempt, into, file, cause in [
        (back_up, database, backup, "already exists"),
        (restore, database, backup, "in use already"),
        (restore, "new.db", Path("missing"), "no backup"),
        (restore, "new.db", Path("empty"), "not a kinentai backup"),
        (restore, "new.db", Path("cut"), "malformed|damaged"),
    ]:
        with pytest.raises(SetupError, match=cause):
            attempt(Settings(db=into), file)
    assert not Path("new.db").exists()


def holds(now, then):
    """Keys may be added."""
    if isinstance(then, dict):
        return all(holds(now[key], value) for key, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(holds, now, then))
    return now == then


@on_both_databases
@pytest.mark.parametrize("dump", FORMATS, ids=lambda path: path.stem)
def test_a_database_of_each_format_opens_whole(dump, database, start_drill):
    revision, _, plan = dump.stem.partition("-")
    with closing(sqlite3.connect("old.db" if "://" in database else database)) as old:
        old.executescript(dump.read_text(encoding="utf-8"))
    if "://" in database:
        engines = create_engine("sqlite:///old.db"), create_engine(database.replace(":", "+psycopg:", 1))
        with engines[0].begin() as source, engines[1].begin() as target:
            config = Config(attributes={"connection": target})
            config.set_main_option("script_location", str(MIGRATIONS))
            upgrade(config, revision)
            (schema := MetaData()).reflect(target, only=lambda name, _: name != "alembic_version")
            copy_rows(source, target, schema)
        for engine in engines:
            engine.dispose()
    kept = json.loads(dump.with_suffix(".json").read_text(encoding="utf-8"))
    drill = start_drill(plan)
    drill.clock.advance(datetime.fromisoformat(kept["at"]) - drill.clock())
    assert holds(drill.status(), kept["status"])
    line, words = GOING_ON[plan]
    assert words in drill(line).reply.text
