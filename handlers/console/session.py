"""Plays console lines through the real pipeline. Every organisation has a duty officer and a channel."""

import logging
import re
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

from bot.clock import MovableClock
from bot.errors import SetupError
from bot.messages.message import Kind
from bot.messages.render import spell_commands
from bot.operations.background import tick
from bot.operations.background.outbox import courier_for
from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from bot.operations.incidents import telegrams
from bot.operator_words import words
from bot.plan.names import node_names
from bot.store import channels, members, outbox
from bot.store.channels import Address, Channel
from bot.store.members import Account
from bot.text import name_key, normalise
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.commands.registry import names_command
from handlers.commands.talk import has_slash
from handlers.console.terminal import CONSOLE, Postbox, Terminal
from handlers.jma.documents import Broken, read_file
from handlers.jma.telegram import Irrelevant, read_telegram

log = logging.getLogger(__name__)

LONGEST_WAIT = timedelta(days=366)
_SPEECH = re.compile(r"\s*([^>＞/／]{1,80})[>＞](.*)", re.DOTALL)
_WAIT = re.compile(r"wait(?: ?\d{1,9} ?[dhms])+", re.IGNORECASE)
_TELEGRAM = re.compile(r"""\s*jma\s+["']?(.+?)["']?\s*""", re.IGNORECASE)
_BUTTON = re.compile(r"\[ ?(.+?) ?\]")
_UNITS = {"d": "days", "h": "hours", "m": "minutes", "s": "seconds"}


class BadLine(SetupError):
    pass


class Session:
    def __init__(self, desk: Desk, clock: MovableClock, terminal: Terminal) -> None:
        self.desk, self.clock, self.terminal = desk, clock, terminal
        self._pipeline = Pipeline(desk)
        self._courier = courier_for(desk, [terminal, Postbox(terminal)])
        desk.policy = replace(desk.policy, sends_mail=True)
        with desk.work() as work:
            _staff(work)

    async def play(self, line: str) -> None:
        """Deliver all that is due before the next line."""
        self.terminal.line += 1
        plain = normalise(line[:200])
        if not plain or plain.startswith("#"):
            return
        if "\ufffd" in line:
            raise BadLine(words("cli.line_undecodable", line=self.terminal.line))
        if _WAIT.fullmatch(plain):
            await self._wait(plain.lower())
        elif named := _TELEGRAM.fullmatch(line):
            await self._receive(Path(named[1]))
        elif speech := _SPEECH.fullmatch(line):
            await self._speak(normalise(speech[1]), speech[2].strip())
        else:
            raise BadLine(words("cli.bad_line", line=self.terminal.line, text=plain[:40]))

    async def deliver(self) -> None:
        await self.desk.do(tick.tick)
        await self._courier.drain()
        await self.desk.do(tick.tick)  # raises what has just failed
        await self._courier.drain()

    async def finish(self) -> None:
        """Summaries still gathering are shown rather than lost."""
        await self.desk.do(lambda work: outbox.hasten(work.connection, work.now))
        await self._courier.drain()

    async def tap(self, name: str, token: str) -> None:
        await self._send(name, "", tap=token)

    async def _receive(self, path: Path) -> None:
        """As from the feed, but however old it is."""
        try:
            received = read_telegram(read_file(path))
        except SetupError as error:
            raise BadLine(words("cli.at_line", line=self.terminal.line, cause=error)) from None
        except Broken as error:
            log.error("line %d: the telegram %s is passed over: %s", self.terminal.line, path, error)
            return
        except Irrelevant as title:
            self.terminal.remark(f"{title}: not used by the rules")
            return
        await self.desk.do(lambda work: telegrams.receive(work, received))
        self.terminal.remark(f"{received[0].product} of event {received[0].event}: read")
        await self.deliver()

    async def _speak(self, speaker: str, text: str) -> None:
        """A name that is not in the plan is a stranger. NAME@CHAT speaks in that channel or room."""
        known = node_names(self.desk.plan)
        name, *place = (known.get(name_key(each), each.strip()) for each in speaker.split("@", 1))
        if button := _BUTTON.fullmatch(plain := normalise(text[:200])):
            chat, token = await self._button(name, place, button[1])
            await self._send(name, "", tap=token, chat=chat)
        else:
            # A chat that is named is a group's, where no platform takes はい for /yes.
            overheard = bool(plain) and not (has_slash(plain) or (not place and names_command(plain)))
            await self._send(name, text, overheard=overheard, chat=place[0] if place else name)

    async def _button(self, name: str, place: list[str], label: str) -> tuple[str, str]:
        """Return the chat and token of the latest button whose label is this, or else starts so.

        With no chat named, it is looked for in the speaker's own channel and in the rooms that serve it.
        """
        seats = [] if place else await self.desk.do(lambda work: work.post().reach([name]).seats(name))
        chats = {name, *place, *(seat.address.chat for seat in seats)}
        shown = [(full, chat, key) for (chat, full), key in self.terminal.offered.items() if chat in chats]
        fitting = [each for each in shown if each[0] == label] or [e for e in shown if e[0].startswith(label)]
        if not fitting:
            raise BadLine(words("cli.no_such_button", line=self.terminal.line, name=name, label=label))
        return place[0] if place else fitting[-1][1], fitting[-1][2].token

    async def _send(
        self, name: str, text: str, tap: str | None = None, overheard: bool = False, chat: str = ""
    ) -> None:
        account, address = (
            Account(CONSOLE, name, "" if name in self.desk.plan.by_name else name, f"@{name}"),
            Address(CONSOLE, chat or name),
        )
        incoming = Incoming(account, address, text, inline=True, overheard=overheard, tap=tap, scripted=True)
        if reply := await self._pipeline.handle(incoming):
            data = reply.data | self.terminal.offer(name, reply.keyboard)
            self.terminal.show(name, Kind.REPLY, reply.ok, spell_commands(reply.text), data)
        await self.deliver()

    async def _wait(self, line: str) -> None:
        """Stop at each moment when something is due, so that a long wait plays like a real one."""
        spans = [
            timedelta(**{_UNITS[unit]: min(int(n), 10**8)})
            for n, unit in re.findall(r"(\d+) ?([dhms])", line)
        ]
        if max(spans) > LONGEST_WAIT:
            raise BadLine(words("cli.wait_too_long", line=self.terminal.line, days=LONGEST_WAIT.days))
        until = self.clock() + sum(spans, timedelta())
        await self.deliver()
        while (left := until - self.clock()) > timedelta():
            due = await self.desk.do(tick.next_due)
            to_next = due - self.clock() if due else left
            self.clock.advance(min(left, to_next if to_next > timedelta() else timedelta(seconds=1)))
            await self.deliver()


def _staff(work: Work) -> None:
    if real := members.platforms(work.connection) - {CONSOLE}:
        raise SetupError(words("database.in_service", platforms=" and ".join(sorted(real))))
    for name in work.plan.organisations:
        account, address = Account(CONSOLE, name), Address(CONSOLE, name)
        if not members.find(work.connection, account):
            members.enrol(work.connection, account, name, work.now)
        if not (bound := channels.find(work.connection, address)) or not (
            bound.shared or bound.always or bound.trusted
        ):
            channels.bind(work.connection, Channel(address, name, work.policy.language))
