"""Scenario tests are console scripts, checked for who hears what."""

import asyncio
import io
from dataclasses import dataclass
from datetime import datetime

from bot.clock import JAPAN, MovableClock
from bot.operations.core.desk import Desk
from bot.operations.core.work import Policy
from bot.store.database import Database
from handlers.console.session import Session
from handlers.console.terminal import Terminal

THREE_AM = datetime(2026, 1, 17, 3, 0, tzinfo=JAPAN)


@dataclass
class Heard:
    to: str
    """The short name."""
    kind: str
    ok: bool
    text: str
    data: dict


class Transcript(list):
    def of(self, kind):
        return Transcript(message for message in self if message.kind == kind)

    def to(self, name):
        return Transcript(message for message in self if message.to == name)

    def saying(self, words):
        return Transcript(message for message in self if words in message.text)

    @property
    def recipients(self):
        return sorted(message.to for message in self)

    @property
    def only(self):
        assert len(self) == 1, self
        return self[0]

    @property
    def reply(self):
        return [message for message in self.of("reply") if not message.to.startswith("@")][-1]

    @property
    def prompts(self):
        """The ☐ lines, as one text."""
        return "\n".join(line for each in self for line in each.text.splitlines() if line.startswith("☐"))

    @property
    def shares(self):
        return {message.to: message.data["by_kind"] for message in self.of("order")}


class Recorder(Terminal):
    def __init__(self, plan):
        super().__init__(io.StringIO())
        self.plan = plan
        self.heard = Transcript()

    def show(self, to, kind, ok, text, data):
        short = self.plan.by_name[to].short if to in self.plan.by_name else to
        self.heard.append(Heard(short, kind.value, ok, text, data))


class Drill:
    def __init__(self, plan, database, start=THREE_AM):
        self.plan, self.location, self.clock = plan, database, MovableClock(start)
        self.runner = asyncio.Runner()
        self._start()

    def __call__(self, script):
        """Play lines that must all be accepted."""
        heard = self.play(script)
        assert all(message.ok for message in heard), [m.text for m in heard if not m.ok]
        return heard

    def play(self, script):
        self.recorder.heard = Transcript()
        for line in script.strip().split("\n"):
            self.runner.run(self.session.play(line))
        return self.recorder.heard

    def tap(self, name, key):
        """For a button that a later one with the same label has hidden from the console."""
        self.recorder.heard = Transcript()
        self.runner.run(self.session.tap(name, key.token))
        return self.recorder.heard

    def cause(self, line):
        """Play a line that must be refused, whatever it sets off, and give the cause."""
        return self.play(line).reply.data["cause"]

    def refused(self, line, cause):
        """Play a line that must be refused for this cause, and set nothing else off."""
        reply = self.play(line).only
        assert (reply.ok, reply.data["cause"]) == (False, cause), reply.text
        return reply

    def say(self, name, text):
        """Play one message, which may have several lines. Gives the reply, or None for silence."""
        replies = self.play(f"{name}> " + text.replace("\n", "\u2028")).of("reply")
        return replies.only if replies else None

    def status(self, name=""):
        return self(f"{self.plan.organisations[0]}> /status {name}").reply.data

    def total(self, name="", stage="available"):
        return self.status(name)[stage]["by_kind"]

    def away(self, name=""):
        """The number of units that are out, and the 延べ."""
        status = self.status(name)
        return status["out"]["units"], status["cumulative"]["units"]

    def convoys(self):
        return {convoy["name"]: convoy for convoy in self.status()["convoys"]}

    def restart(self, plan=None):
        """The channels still show their buttons."""
        self.desk.close()
        self.plan, shown = plan or self.plan, self.recorder
        self._start()
        self.recorder.keys, self.recorder.offered = shown.keys, shown.offered

    def close(self):
        self.desk.close()
        self.runner.close()

    def _start(self):
        self.desk = Desk(
            Database(self.location), self.plan, self.clock, Policy(public_url="http://127.0.0.1")
        )
        self.recorder = Recorder(self.plan)
        self.session = Session(self.desk, self.clock, self.recorder)


def everyone_reports(drill, text="消火1", but=()):
    shorts = [drill.plan.by_name[name].short for name in drill.plan.departments]
    return drill("\n".join(f"{short}> /report {text}" for short in shorts if short not in but))
