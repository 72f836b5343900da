"""`kinentai export log`."""

import csv
import io
import sys
from contextlib import closing
from pathlib import Path

from bot.clock import JAPAN
from bot.errors import SetupError
from bot.operator_words import words
from bot.store import audit, incidents
from bot.store.database import Database
from handlers.cli.settings import Settings

COLUMNS = [
    "time",
    "incident",
    "drill",
    "organisation",
    "person",
    "account",
    "action",
    "subject",
    "ok",
    "typed",
    "detail",
]


def export_log(settings: Settings, incident: int | None, out: Path | None) -> None:
    table = io.StringIO()
    writer = csv.writer(table)
    writer.writerow(COLUMNS)
    database = Database(settings.db.get_secret_value(), must_exist=True)
    # A plain connection takes no write lock, so a running bot is not held up.
    with closing(database), database.engine.connect() as connection:
        if incident is not None and incidents.load(connection, incident) is None:
            raise SetupError(words("cli.no_such_incident", number=incident))
        for row in audit.read(connection, incident):
            cells = row._asdict() | {
                "time": row.at.astimezone(JAPAN).isoformat(timespec="seconds"),
                "incident": row.incident_id,
            }
            writer.writerow(_cell(cells[column]) for column in COLUMNS)
    # Without the byte-order mark Excel shows Japanese as garbage.
    if out is None:
        sys.stdout.buffer.write(table.getvalue().encode("utf-8" if sys.stdout.isatty() else "utf-8-sig"))
    else:
        out.write_bytes(table.getvalue().encode("utf-8-sig"))


def _cell(value: object) -> str:
    """Typed text must not become a formula in a spreadsheet."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    text = "" if value is None else str(value)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
