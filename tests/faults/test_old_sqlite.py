"""The bot keeps to what SQLite 3.34 knows, whichever version runs the tests."""

import re
import sqlite3
from pathlib import Path

import pytest
from sqlalchemy import Engine, event

from bot.errors import SetupError
from bot.store.database import Database, sqlite_file
from handlers.cli.backup import back_up, restore
from handlers.cli.settings import Settings

_FUNCTIONS = """
    unixepoch format timediff octet_length unhex unistr concat concat_ws string_agg if sign json\\w*
    ceil ceiling floor trunc mod pow power sqrt exp ln log log2 log10 pi degrees radians
    a?(?:sin|cos|tan)[h2]?
"""
"""JSON is among them because it was an optional extension until 3.38."""
NEWER = re.compile(
    r"\bRETURNING\b|\bALTER TABLE \S+ (?:DROP|ALTER)\b|\bMATERIALIZED\b|\)[\s\w,]*\bSTRICT\b|->"
    r"|\b(?:RIGHT|FULL)(?: OUTER)? JOIN\b|\bIS(?: NOT)? DISTINCT FROM\b|\bON CONFLICT DO UPDATE\b"
    r"|\bON CONFLICT\b.*\bON CONFLICT\b|\btable_list\b|\b\d+_\d|\bgroup_concat\([^()]*\bORDER BY\b"
    rf"|\b(?:{'|'.join(_FUNCTIONS.split())})\(",
    re.IGNORECASE,
)


def too_new(statements):
    """A trace has the values written in, so quoted text is left out."""
    bare = {" ".join(re.sub(r"'[^']*'", "''", each).split()) for each in statements}
    return sorted(each for each in bare if NEWER.search(each))


@pytest.fixture
def database(tmp_path):
    return str(tmp_path / "test.db")


@pytest.fixture
def statements(monkeypatch):
    """All that reaches SQLite, whether or not through SQLAlchemy."""
    seen = set()
    # SQLAlchemy reads this, and adds a RETURNING of its own accord only where that is known.
    monkeypatch.setattr(sqlite3.dbapi2, "sqlite_version_info", (3, 34, 0))

    def trace(connection, _record):
        connection.set_trace_callback(seen.add)

    event.listen(Engine, "connect", trace)
    yield seen
    event.remove(Engine, "connect", trace)


def test_no_statement_needs_a_newer_sqlite(statements, at_work, database):
    at_work("""
        神奈川県> /invite 大磯
        横浜> /closure 東名 御殿場 沼津
        横浜> /daily 本日 救助1件1人
        横浜> /form 5
        神奈川県> /status
        神奈川県> /close
        神奈川県> /yes
        wait 1h
    """)
    back_up(Settings(db=database), Path("backup.db"))
    restore(Settings(db="restored.db"), Path("backup.db"))
    for expected in ("CREATE TABLE", "INSERT INTO events", "UPDATE outbox", "SAVEPOINT"):
        assert any(expected in each for each in statements)
    assert too_new(statements) == []


@pytest.mark.parametrize(
    "sql",
    [
        "DELETE FROM a RETURNING id",
        "ALTER TABLE a DROP COLUMN b",
        "CREATE TABLE a (b INT) STRICT",
        "SELECT b ->> 'c' FROM a",
        "SELECT 1 FROM a FULL OUTER JOIN b",
        "SELECT unixepoch()",
    ],
)
def test_newer_syntax_is_noticed_except_in_a_value(sql):
    assert too_new([sql])
    assert not too_new(["SELECT '{}'".format(sql.replace("'", "''"))])


def test_an_older_sqlite_is_refused_before_a_file_is_made(database, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 33, 0))
    for use in (Database, sqlite_file):
        with pytest.raises(SetupError, match=r"needs 3\.34 or newer; use the Docker image"):
            use(database)
    assert not Path(database).exists()
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 34, 0))
    Database(database).close()
