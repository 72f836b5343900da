"""The simulated departments of a trial. Their counts are made up, and go through the pipeline like any."""

import asyncio
from datetime import datetime, timedelta
from random import Random

from bot.delivery.platform import Parcel
from bot.messages.message import Kind
from bot.operations.access.sessions import page_of
from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from bot.rules.incident import Phase
from bot.rules.rollup import unanswered
from bot.rules.steps import Step
from bot.store import members
from bot.store.channels import WEB, Address
from bot.store.members import Account
from bot.store.outbox import Letter
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.web.sender import WebSender

_LOOK_SECONDS = 0.2
_PROMPT_SECONDS = (2, 20)
_LEAVING_SECONDS = 120
_ANSWERS = {"number": "1", "yes_no": "はい", "text": "特になし"}


def account_of(organisation: str) -> Account:
    return Account(WEB, organisation)


class StandIns(WebSender):
    """It is the trial's sender too, and so hears what each organisation is sent."""

    def __init__(self, area: str) -> None:
        self.area = area
        self.played: list[str] = []
        """The organisations that the visitor has played. Nobody stands in for the last."""
        self._due: list[tuple[datetime, str, str]] = []
        self._draw = Random(119)

    async def prepare(self, desk: Desk) -> None:
        await super().prepare(desk)
        await desk.do(_staff)
        led = {desk.plan.by_name[group].holders[:1] for group in desk.plan.groups}
        others = [name for name in desk.plan.departments if (name,) not in led]
        self._never, self._late = others[-1:], others[:-1][1::7]

    async def send(self, parcel: Parcel) -> str:
        letter = parcel.letter
        if (name := letter.channel.organisation) in self.desk.plan.departments and name not in self._never:
            at = parcel.taken_at + timedelta(seconds=self._draw.uniform(*_PROMPT_SECONDS))
            for n, line in enumerate(self._answers(letter)):
                self._due.append((at + timedelta(seconds=n * _LEAVING_SECONDS), name, line))
        return str(letter.id)

    async def run(self, pipeline: Pipeline) -> None:
        while True:
            await asyncio.sleep(_LOOK_SECONDS)
            now, top = self.desk.clock(), self.desk.plan.name
            due = sorted(each for each in self._due if each[0] <= now)
            self._due = [each for each in self._due if each[0] > now]
            for _, name, line in due:
                if name not in self.played[-1:]:
                    await speak(pipeline, name, line)
            if (
                self.played
                and top not in self.played
                and not self._due
                and await self.desk.do(self._can_order)
            ):
                for line in (f"/order {self.area}", "/yes"):
                    await speak(pipeline, top, line)

    def _answers(self, letter: Letter) -> list[str]:
        name, data = letter.channel.organisation, letter.data
        if letter.kind is Kind.REQUEST and letter.incident_id is None:
            return ["/contact ok"]
        if letter.kind is Kind.REQUEST:
            return [] if name in self._late else [self._report(name)]
        if letter.kind is Kind.REMINDER:
            return [self._report(name)] if letter.topic == Step.REMIND else ["/ack"]
        if letter.kind is Kind.ORDER:
            return ["/ack", "/dispatched 命令どおり"]
        if "expects" in data:
            return [f"/answer 照会{data['question']} {_ANSWERS[data['expects']]}"]
        if data.get("needs_ack"):
            return [f"/ack 連絡{data['notice']}"]
        return ["/ack"] if letter.kind is Kind.NOTICE and letter.sender and letter.keyboard else []

    def _report(self, name: str) -> str:
        if name in self.desk.plan.representatives[:1]:
            return "/report 指揮1 消火6 救助2 救急3 後方支援2"
        return "/report " + self._draw.choice(
            ("消火1", "消火1 救急1", "消火2 救助1", "救急1", "消火2 救急1", "なし")
        )

    def _can_order(self, work: Work) -> bool:
        """Return whether the visitor's department has answered a call that has had no order yet."""
        return any(
            each.phase is Phase.ACTIVE and not each.ordered and self.played[-1] not in unanswered(each)
            for each in work.open_incidents()
        )


async def speak(pipeline: Pipeline, name: str, line: str) -> None:
    said = Incoming(account_of(name), Address.of_page(name), line, inline=True, aside=True, scripted=True)
    await pipeline.handle_once(said)


def _staff(work: Work) -> None:
    for name in work.plan.organisations:
        members.enrol(work.connection, account_of(name), name, work.now)
        page_of(work, name)
