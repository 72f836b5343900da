"""`kinentai console` and `kinentai demo`."""

import asyncio
import sys
from collections.abc import Awaitable, Callable, Iterator
from contextlib import AsyncExitStack, contextmanager, nullcontext, suppress
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from bot.clock import JAPAN, MovableClock
from bot.errors import SetupError
from bot.operator_words import words
from bot.plan.load import load_plan
from bot.plan.schemes import Scheme
from bot.resources import DATA
from handlers.cli.logs import start_logging
from handlers.cli.settings import load_settings
from handlers.cli.wiring import open_desk
from handlers.console.demo import DemoTerminal, play_demo
from handlers.console.reader import play_input
from handlers.console.session import Session
from handlers.console.terminal import JsonTerminal, Terminal

T = TypeVar("T")

_BOARD_MARK = "# board\n"


def console(
    plan: str | None, db: str | None, at: str | None, lang: str | None, as_json: bool, files: Path | None
) -> bool:
    terminal = (JsonTerminal if as_json else Terminal)(sys.stdout)
    terminal.folder = files
    with _session(plan, db, lang, _start_time(at) if at else None, terminal) as session:
        if sys.stdin.isatty():
            drilled = session.desk.plan
            print(
                words(
                    "cli.console_hint",
                    top=drilled.organisations[0],
                    area=drilled.departments[-1] if drilled.aid else "静岡県",
                ),
                file=sys.stderr,
            )
        # A reader of its own: a thread blocked in sys.stdin would abort the interpreter's exit.
        source = open(sys.stdin.fileno(), "rb", closefd=False)  # noqa: SIM115
        return asyncio.run(_played(session, partial(play_input, session, source), board=True))


def demo(
    plan: str | None,
    lang: str | None,
    everything: bool,
    files: Path | None,
    board: bool,
    story: str | None = None,
) -> None:
    name, script = _demo_script(plan, story)
    terminal = DemoTerminal(sys.stdout, everything)
    terminal.folder = files
    three_at_night = datetime.now(JAPAN).replace(hour=3, minute=0, second=0, microsecond=0)
    first, _, rest = script.read_text(encoding="utf-8").partition(_BOARD_MARK)
    with _session(name, None, lang, three_at_night, terminal) as session:

        async def play() -> None:
            await play_demo(session, terminal, first if board else first + rest)
            if board:
                terminal.everything = True
                await session.play(f"{session.desk.plan.organisations[0]}> /board")
                terminal.write(words("cli.paused"))
                await asyncio.Event().wait()

        with suppress(KeyboardInterrupt) if board else nullcontext():
            asyncio.run(_played(session, play, board))


def _demo_script(plan: str | None, story: str | None) -> tuple[str, Path]:
    """Return the plan's name and the script. A script is named PLAN.txt or, for a story, PLAN.STORY.txt."""
    named = [(*path.stem.partition(".")[::2], path) for path in sorted((DATA / "demos").glob("*.txt"))]
    scripts = {name: path for name, own, path in named if own == (story or "")}
    if not scripts:
        stories = ", ".join(own for _, own, _ in named if own)
        raise SetupError(words("cli.no_such_story", story=story, stories=stories))
    name = plan or next(each for each in scripts if load_plan(each).scheme is Scheme.PREFECTURE)
    if name not in scripts:
        raise SetupError(words("cli.no_demo", names=", ".join(scripts)))
    return name, scripts[name]


async def _played(session: Session, play: Callable[[], Awaitable[T]], board: bool) -> T:
    """A drill's board is for this machine only, on any free port."""
    async with AsyncExitStack() as stack:
        session.desk.policy = replace(session.desk.policy, public_url="", serves_app=False)
        if board:
            from handlers.board.page import Board
            from handlers.cli.listening import listen

            await listen(session.desk, "127.0.0.1", 0, Board(session.desk).routes(), stack)
        return await play()


@contextmanager
def _session(
    plan: str | None, db: str | None, lang: str | None, start: datetime | None, terminal: Terminal
) -> Iterator[Session]:
    """KINENTAI_DB is never used here: it names the database of the real service."""
    with TemporaryDirectory(prefix="kinentai-") as folder:
        settings = load_settings(plan=plan, db=db or str(Path(folder) / "drill.db"), lang=lang)
        start_logging("WARNING", settings.secrets)
        clock = MovableClock(start)
        with open_desk(settings, clock) as desk:
            yield Session(desk, clock, terminal)


def _start_time(text: str) -> datetime:
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        time = None
    if time is None or not 1990 <= time.year <= 2999:
        raise SetupError(words("cli.bad_time", text=text))
    return time if time.tzinfo else time.replace(tzinfo=JAPAN)
