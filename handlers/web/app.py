"""The browser client at /app/: an organisation's messages as they arrive, and a line for commands."""

import asyncio
from dataclasses import dataclass, replace
from urllib.parse import quote

from aiohttp import web

from bot.forms.files import Attachment
from bot.operations.access import sessions
from bot.operations.core.work import Work
from bot.operations.counts.count_form import Entry
from bot.store import inbox, outbox
from bot.store.channels import Channel
from bot.store.members import Account, Member
from handlers.commands.command import Incoming
from handlers.web import cookies
from handlers.web.conversation import Outcome, Posted, converse
from handlers.web.door import Door
from handlers.web.feed import Feed, read_feed
from handlers.web.pages import go_to, headers, page


@dataclass(frozen=True)
class _Visit:
    member: Member
    channel: Channel
    feed: Feed | None

    @property
    def speaker(self) -> Incoming:
        account = Account(self.member.platform, self.member.account, self.member.name)
        return Incoming(
            account, self.channel.address, "", private=True, inline=True, aside=True, entry=Entry.FORM
        )


class App:
    def __init__(self, door: Door, hints: dict[str, list[str]] | None = None) -> None:
        """`hints` makes it a trial, and has the commands that are offered to each organisation."""
        self._door, self._guard, self._desk, self._hints = door, door.guard, door.pipeline.desk, hints

    def routes(self) -> list[web.RouteDef]:
        guarded = self._guard.around
        return [
            *self._door.routes(),
            web.get("/", _to_app),
            web.get("/app", _to_app),
            web.get("/app/", guarded(self._show)),
            self._door.post("/app/", self._take),
            self._door.post("/app/board", self._board),
            web.get("/app/news", guarded(self._news)),
            web.get("/app/file", guarded(self._file)),
        ]

    async def _show(self, request: web.Request) -> web.Response:
        return await self._page(request, Outcome())

    async def _take(self, request: web.Request, posted: Posted) -> web.Response:
        if (visit := await self._visit(request, with_feed=False)) is None:
            return self._guard.refusal("signed_out", 401)
        outcome = await converse(self._door.pipeline, visit.speaker, posted)
        if outcome == Outcome():
            return go_to("./")
        refused = outcome.card and outcome.card.kind == "refused" and not outcome.form
        return await self._page(request, outcome, posted.get("text", "") if refused else "")

    async def _board(self, request: web.Request, _posted: Posted) -> web.Response:
        if (visit := await self._visit(request, with_feed=False)) is None:
            return self._guard.refusal("signed_out", 401)
        outcome = await converse(self._door.pipeline, visit.speaker, {"text": "/board"})
        if outcome.card and outcome.card.url:
            return go_to(f"../board/{outcome.card.url.rpartition('/')[2]}")
        return await self._page(request, outcome)

    async def _news(self, request: web.Request) -> web.Response:
        visit = await self._visit(request, unless=request.query.get("version", ""))
        if visit is None or visit.feed is None:
            return web.Response(status=204 if visit else 401, headers=headers())
        return self._render(request, "feed", visit)

    async def _file(self, request: web.Request) -> web.Response:
        number = _number(request, "number") or 0

        def find(work: Work, token: str) -> Attachment | None:
            found = sessions.visit(work, token)
            if not (found and inbox.holds(work.connection, found[1], number)):
                return None
            stored = outbox.letter(work.connection, number).attachment
            return Attachment.from_json(stored) if stored else None

        if (file := await self._guard.admit(request, find)) is None:
            return self._guard.refusal("no_file", 404)
        saved_as = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(file.name, safe='')}"}
        return web.Response(body=await asyncio.to_thread(file.content), headers=headers() | saved_as)

    async def _page(self, request: web.Request, outcome: Outcome, typed: str = "") -> web.Response:
        if (visit := await self._visit(request)) is None:
            return go_to("enter" if self._hints is None else "try")
        hints = None if self._hints is None else self._hints.get(visit.member.organisation, [])
        live = _number(request, "before") is None
        response = self._render(request, "app", visit, outcome=outcome, typed=typed, hints=hints, live=live)
        return cookies.keep(request, response, self._desk.policy, self._door.token_in(request))

    async def _visit(self, request: web.Request, with_feed: bool = True, unless: str = "") -> _Visit | None:
        def visit(work: Work, token: str) -> _Visit | None:
            if (found := sessions.visit(work, token)) is None:
                return None
            seen = _Visit(*found, None)
            before = _number(request, "before")
            return replace(seen, feed=read_feed(work, seen.channel, before, unless)) if with_feed else seen

        return await self._guard.admit(request, visit)

    def _render(self, request: web.Request, template: str, visit: _Visit, **values: object) -> web.Response:
        values |= {
            "member": visit.member,
            "feed": visit.feed,
            "proof": cookies.proof(self._door.token_in(request)),
        }
        return page(template, self._desk.plan, visit.channel.language, 200, **values)


async def _to_app(_request: web.Request) -> web.Response:
    return go_to("app/")


def _number(request: web.Request, name: str) -> int | None:
    text = request.query.get(name, "")
    return int(text) if text.isascii() and text.isdigit() and len(text) <= 9 else None
