"""Feeds a session from standard input, however the script was saved."""

import asyncio
import codecs
import io
import sys
from collections.abc import Iterator
from queue import Empty, Queue
from threading import Thread

from bot.text import decode
from handlers.console.session import BadLine, Session

_IDLE_SECONDS = 0.5


async def play_input(session: Session, source: io.BufferedReader) -> bool:
    """Whether every line was understood. Reminders keep firing while nobody types."""
    lines: Queue[str | None] = Queue(maxsize=1000)
    Thread(target=_fill, args=(lines, source), daemon=True).start()
    understood = True
    while True:
        try:
            line = await asyncio.to_thread(lines.get, timeout=_IDLE_SECONDS)
        except Empty:
            if not session.clock.stands_still:
                await session.deliver()
            continue
        if line is None:
            await session.finish()
            return understood
        try:
            await session.play(line)
        except BadLine as error:
            print(f"kinentai: {error}", file=sys.stderr, flush=True)
            understood = False


def _fill(lines: Queue[str | None], source: io.BufferedReader) -> None:
    try:
        for line in _lines(source):
            lines.put(line)
    finally:
        lines.put(None)


def _lines(source: io.BufferedReader) -> Iterator[str]:
    if source.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        yield from io.TextIOWrapper(source, encoding="utf-16", errors="replace")
        return
    for chunk in source:
        for raw in chunk.splitlines():
            try:
                yield decode(raw)
            except UnicodeDecodeError:
                yield raw.decode(errors="replace")
