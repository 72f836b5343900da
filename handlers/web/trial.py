"""The pages that only a trial has: choosing whom to play, and moving the clock on."""

from datetime import timedelta

from aiohttp import web

from bot.clock import MovableClock
from bot.messages.message import Message
from bot.messages.render import for_terminal
from bot.store import members
from handlers.commands.pipeline import Pipeline
from handlers.link import OwnPages
from handlers.web.app import App
from handlers.web.conversation import Posted
from handlers.web.door import Door
from handlers.web.pages import go_to
from handlers.web.stand_ins import StandIns, account_of, speak

LATER = timedelta(minutes=5)


class Trial(OwnPages):
    def __init__(self, pipeline: Pipeline, stand_ins: StandIns, clock: MovableClock) -> None:
        self._pipeline, self._stand_ins, self._clock = pipeline, stand_ins, clock
        self._door, self._plan = Door(pipeline), pipeline.desk.plan
        language = pipeline.desk.policy.language
        hints = {name: _hints("department_hints", language) for name in self._plan.departments}
        hints[self._plan.name] = _hints("prefecture_hints", language, area=stand_ins.area)
        own = [
            web.get("/app/try", self._door.guard.around(self._show)),
            self._door.post("/app/try", self._play),
            self._door.post("/app/later", self._later),
        ]
        super().__init__("Web", clock, [*App(self._door, hints).routes(), *own])

    async def run(self) -> None:
        await self._stand_ins.run(self._pipeline)

    async def _show(self, request: web.Request) -> web.Response:
        return self._door.page(request, "try", top=self._plan.name, departments=self._plan.departments)

    async def _play(self, request: web.Request, posted: Posted) -> web.Response:
        """The drill opens only now, so that the visitor sees the answers come in."""
        role = posted.get("role", "")
        if role not in self._plan.organisations:
            return go_to("try")
        self._stand_ins.played.append(role)
        if not await self._pipeline.desk.do(lambda work: work.open_incidents()):
            await speak(self._pipeline, self._plan.name, f"/open 地震 {self._stand_ins.area} 訓練")
        entered = await self._door.let_in(
            request, lambda work: members.find(work.connection, account_of(role))
        )
        return entered or go_to("try")

    async def _later(self, _request: web.Request, _posted: Posted) -> web.Response:
        self._clock.advance(LATER)
        return go_to("./")


def _hints(name: str, language: str, **params: object) -> list[str]:
    return for_terminal(Message(f"page.{name}", params), language).splitlines()
