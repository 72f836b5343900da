"""Opens the desk that every subcommand works at."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

from bot.clock import Clock, system_clock
from bot.operations.core.desk import Desk
from bot.plan.load import load_plan
from bot.store.database import Database
from handlers.cli.settings import Settings


@contextmanager
def open_desk(settings: Settings, clock: Clock = system_clock) -> Iterator[Desk]:
    plan = load_plan(settings.required_plan())
    with (
        closing(Database(settings.db.get_secret_value())) as database,
        closing(Desk(database, plan, clock, settings.policy)) as desk,
    ):
        yield desk
