"""`kinentai backup` and `kinentai restore`. A backup is one SQLite file, whatever it was taken from."""

import os
import shutil
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.clock import system_clock
from bot.errors import SetupError
from bot.operator_words import words
from bot.store import incidents, outbox
from bot.store.copying import copy_rows, is_empty, snapshot
from bot.store.database import Database
from handlers.cli.settings import Settings


def back_up(settings: Settings, file: Path) -> None:
    """The file gets its name only once it is whole and checked."""
    if file.exists():
        raise SetupError(words("cli.file_exists", file=file))
    with closing(Database(settings.db.get_secret_value(), must_exist=True)) as source:
        file.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=file.parent) as folder:
            with closing(Database(str(partial := Path(folder) / "backup"))) as target:
                with snapshot(source) as reading, target.transaction() as writing:
                    copy_rows(reading, writing)
                _require_sound(target, words("database.the_copy"))
            partial.chmod(0o600)
            partial.rename(file)
    if os.name == "posix":
        os.fsync(directory := os.open(file.parent, os.O_RDONLY))
        os.close(directory)


def restore(settings: Settings, file: Path) -> None:
    """What was waiting to be sent may since have been sent and replaced, so it is not sent again."""
    if not file.is_file():
        raise SetupError(words("database.no_backup", file=file))
    with TemporaryDirectory() as folder:
        copy = shutil.copyfile(file, Path(folder) / file.name)  # opening it may upgrade it
        with closing(Database(str(copy))) as source, snapshot(source) as reading:
            _require_sound(source, str(file))
            if incidents.plan_name(reading) is None:
                raise SetupError(words("database.not_a_backup", file=file))
            with (
                closing(Database(settings.db.get_secret_value())) as target,
                target.transaction(bulk=True) as writing,
            ):
                if not is_empty(writing):
                    raise SetupError(words("database.in_use"))
                copy_rows(reading, writing)
                outbox.abandon(writing, system_clock(), "restored")


def _require_sound(database: Database, name: str) -> None:
    if damage := database.damage():
        raise SetupError(words("database.damaged", name=name, damage=damage))
