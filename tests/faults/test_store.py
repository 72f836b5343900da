import shutil
import sqlite3
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.command import upgrade
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import create_engine

from bot.errors import SetupError
from bot.plan.load import load_plan
from bot.resources import DATA
from bot.store import members
from bot.store.database import HEAD, MIGRATIONS, Database
from bot.store.tables import metadata
from tests.support.marks import on_both_databases


@on_both_databases
def test_the_migrations_build_exactly_the_tables_that_the_code_uses(database):
    assert ScriptDirectory(str(MIGRATIONS)).get_current_head() == HEAD
    with closing(Database(database)) as store, store.transaction() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


@on_both_databases
def test_an_older_database_is_brought_up_to_date_with_its_rows(database):
    engine = create_engine(
        database.replace("postgresql", "postgresql+psycopg", 1)
        if "://" in database
        else f"sqlite:///{database}"
    )
    with engine.begin() as connection:
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(MIGRATIONS))
        upgrade(config, "0001")
        connection.exec_driver_sql(
            "INSERT INTO members (platform, account, name, organisation, joined_at)"
            " VALUES ('slack', 'U1', '', '神奈川県', '2026-01-16 18:00:00')"
        )
    engine.dispose()
    with closing(Database(database)) as store, store.transaction() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []
        assert [member.organisation for member in members.everyone(connection)] == ["神奈川県"]


def test_sqlite_is_durable(database):
    with closing(Database(database)) as store, store.transaction() as connection:
        pragmas = [
            connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in ("journal_mode", "synchronous")
        ]
    assert pragmas == ["wal", 2]


def test_a_database_from_a_newer_release_is_left_alone(database):
    Database(database).close()
    with closing(sqlite3.connect(database)) as raw, raw:
        raw.execute("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(SetupError, match="newer kinentai"):
        Database(database)


@on_both_databases
def test_a_restart_finds_everything_as_it_was(kanagawa):
    kanagawa("""
        大磯> /report 消火2(1)/10 4:00 備考 ボート
        厚木> /report 県央地区 救急3
        川崎> /struck
        藤沢> /confirm
        神奈川県> /order 静岡県 指示
        神奈川県> /yes
        横浜> /assemble 第一ブロック 5:00 海老名SA
        横浜> /route 東名
        大磯> /dispatched 消火2
    """)
    before = kanagawa("神奈川県> /status").reply
    kanagawa.restart()
    assert kanagawa("神奈川県> /status").reply == before


def test_an_incident_keeps_the_plan_it_was_opened_under(kanagawa, tmp_path):
    kanagawa("大磯> /report 消火1")
    departments = shutil.copytree(DATA / "plans" / "kanagawa", tmp_path / "plan") / "departments.csv"
    moved = departments.read_text(encoding="utf-8").replace(
        "大磯町消防本部,湘南地区", "大磯町消防本部,県西地区"
    )
    departments.write_text(moved, encoding="utf-8")
    kanagawa.restart(load_plan(departments.parent))
    assert (kanagawa.total("湘南地区"), kanagawa.total("県西地区")) == ({"fire": 1}, {})
