"""Signing in to the browser client, with an invitation code or a link from /web, and signing out."""

import re
from collections.abc import Awaitable, Callable
from secrets import token_hex

from aiohttp import web

from bot.operations.access import sessions
from bot.operations.core.codes import new_link_token
from bot.operations.core.work import Work
from bot.store import members
from bot.store.channels import WEB, Address
from bot.store.members import Account, Member
from bot.text import normalise
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.display_names import display_name
from handlers.web import cookies
from handlers.web.conversation import Posted
from handlers.web.guard import Guard, read_post
from handlers.web.pages import go_to, page

SIGN_INS_A_MINUTE = 30
"""Attempts from one client."""

_AS_A_COMMAND = re.compile("^/?(?:kinentai )?(?:join|参加) ", re.IGNORECASE)

PostHandler = Callable[[web.Request, Posted], Awaitable[web.Response]]


class Door:
    def __init__(self, pipeline: Pipeline) -> None:
        self.pipeline, self._desk = pipeline, pipeline.desk
        self.guard = Guard(self._desk, self.token_in)

    def routes(self) -> list[web.RouteDef]:
        return [
            web.get("/app/enter", self.guard.around(self._show)),
            self.post("/app/enter", self._enter),
            self.post("/app/leave", self._leave),
        ]

    def token_in(self, request: web.Request) -> str:
        return cookies.token_in(request, self._desk.policy)

    def post(self, path: str, handler: PostHandler) -> web.RouteDef:
        """Return a route that takes only what our own page has posted."""

        async def checked(request: web.Request) -> web.Response:
            posted = await read_post(request)
            if not cookies.is_genuine(request, posted, self._desk.policy):
                return self.guard.refusal("forged", 403)
            return await handler(request, posted)

        return web.post(path, self.guard.around(checked))

    def page(self, request: web.Request, template: str, status: int = 200, **values: object) -> web.Response:
        """Return a page for someone who may not be signed in. They get a cookie to tie its form to."""
        desk, token = self._desk, self.token_in(request) or new_link_token()
        response = page(
            template, desk.plan, desk.policy.language, status, proof=cookies.proof(token), **values
        )
        return cookies.keep(request, response, desk.policy, token)

    async def let_in(
        self, request: web.Request, find: Callable[[Work], Member | None]
    ) -> web.Response | None:
        """Sign in whom `find` gives, if anyone, under a new token and in place of whoever was signed in."""

        def job(work: Work) -> str | None:
            if (member := find(work)) is None:
                return None
            sessions.sign_out(work, self.token_in(request))
            return sessions.sign_in(work, member)

        token = await self._desk.do(job)
        return cookies.keep(request, go_to("./"), self._desk.policy, token) if token else None

    async def _show(self, request: web.Request) -> web.Response:
        """A link is spent only by the button, because chats and scanners fetch every link."""
        return self.page(request, "enter", link=request.query.get("link", "")[:64], name="", fault="")

    async def _enter(self, request: web.Request, posted: Posted) -> web.Response:
        if not self.guard.allows(request, "sign in", SIGN_INS_A_MINUTE):
            return self.guard.refusal("too_fast", 429)
        name = display_name(posted.get("name", ""))
        if link := posted.get("link"):
            entered, fault = (
                await self.let_in(request, lambda work: sessions.use_link(work, link)),
                "bad_link",
            )
        elif name and (code := _AS_A_COMMAND.sub("", normalise(posted.get("code", "")[:200]))):
            account = Account(WEB, token_hex(8), name)
            joining = Incoming(account, Address.of_page(""), f"/join {code}", private=True, inline=True)
            await self.pipeline.handle(joining)
            entered = await self.let_in(request, lambda work: members.find(work.connection, account))
            fault = "bad_code"
        else:
            entered, fault = None, "code_and_name"
        return entered or self.page(request, "enter", 400, link="", name=name, fault=fault)

    async def _leave(self, request: web.Request, _posted: Posted) -> web.Response:
        await self._desk.do(lambda work: sessions.sign_out(work, self.token_in(request)))
        return go_to("./")
