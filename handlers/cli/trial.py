"""`kinentai try`: the real service in a browser, as a drill among simulated departments."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from pydantic import SecretStr

from bot.clock import MovableClock
from bot.errors import SetupError
from bot.messages.message import Language, say
from bot.messages.render import for_terminal
from bot.operator_words import words
from bot.plan.load import example_plan, load_plan
from bot.plan.schemes import Scheme
from handlers.cli.adapters import Adapter
from handlers.cli.logs import start_logging
from handlers.cli.service import Service, running, stop_signal
from handlers.cli.settings import Settings
from handlers.web.checkup import examine
from handlers.web.stand_ins import StandIns
from handlers.web.trial import Trial

_AREAS = ("静岡県", "山梨県")


def try_out(plan: str | None, language: Language, port: int) -> None:
    async def until_stopped() -> None:
        stop = stop_signal()
        async with trial(plan, language, port, MovableClock()) as service:
            invitation = say("page.trial_ready", url=f"{service.desk.policy.public_url}/app/try")
            print(for_terminal(invitation, language, service.desk.plan), flush=True)
            await stop.wait()

    start_logging("ERROR", [])
    with suppress(KeyboardInterrupt):
        asyncio.run(until_stopped())


@asynccontextmanager
async def trial(
    name: str | None, language: Language, port: int, clock: MovableClock
) -> AsyncIterator[Service]:
    """Neither the environment nor .env is read, so no real database, token or address can be reached."""
    name = name or example_plan()
    if (plan := load_plan(name)).scheme is not Scheme.PREFECTURE:
        raise SetupError(words("cli.trial_needs_prefecture"))
    stand_ins = StandIns(next(area for area in _AREAS if area != plan.name))
    adapter = Adapter(
        stand_ins,
        lambda pipeline, *_: Trial(pipeline, stand_ins, clock),
        partial(examine, None),
        "",
        prepare=stand_ins.prepare,
    )
    with TemporaryDirectory(prefix="kinentai-") as folder:
        database = SecretStr(str(Path(folder) / "trial.db"))
        settings = Settings.model_construct(
            plan=name, db=database, lang=language, host="127.0.0.1", port=port, summary_delay_seconds=1
        )
        async with running(settings, clock, [adapter]) as service:
            service.desk.policy = replace(service.desk.policy, drills_only=True, serves_app=False)
            yield service
