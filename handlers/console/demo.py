"""Plays a drill script for reading: each step, and what each channel sees of it."""

import re
from collections import Counter
from typing import Any, TextIO

from bot.clock import JAPAN
from bot.messages.message import Kind
from handlers.console.session import Session
from handlers.console.terminal import Terminal

_BUTTON = re.compile(r"\[(?P<ja>.+)\|(?P<en>.+)\]")


class DemoTerminal(Terminal):
    """Shows the watched channels in full, and counts the rest."""

    def __init__(self, out: TextIO, everything: bool) -> None:
        super().__init__(out)
        self.everything = everything
        self.watched: set[str] = set()
        self.passed_over: Counter[Kind] = Counter()

    def show(self, to: str, kind: Kind, ok: bool, text: str, data: dict[str, Any]) -> None:
        if self.everything or to in self.watched or not ok or (kind is Kind.REPLY and self.watched):
            super().show(to, kind, ok, text, data)
        elif kind is not Kind.REPLY:
            self.passed_over[kind] += 1


async def play_demo(session: Session, terminal: DemoTerminal, script: str) -> None:
    """A script is console lines. `## title` heads a step, and `# watch NAME…` says whose channels to show.

    A button is written in both languages, as `[了解|Acknowledge]`.
    """
    script = _BUTTON.sub(rf"[\g<{session.desk.policy.language}>]", script)
    for line in filter(None, script.splitlines()):
        if line.startswith("## "):
            _sum_up(terminal)
            terminal.write(f"\n━━ {session.clock().astimezone(JAPAN):%H:%M} {line[3:]}\n")
        elif line.startswith("# watch"):
            terminal.watched = set(line.split()[2:])
        else:
            terminal.write(line.removeprefix("# "))
            await session.play(line)
    _sum_up(terminal)


def _sum_up(terminal: DemoTerminal) -> None:
    if others := ", ".join(f"{kind} ×{n}" for kind, n in terminal.passed_over.items()):
        terminal.write(f"  (to other channels: {others})")
    terminal.passed_over.clear()
