"""Serves the board at /board/TOKEN, as one page that loads nothing else."""

import asyncio
from collections.abc import Sequence
from functools import cache, partial

from aiohttp import web
from jinja2 import Environment, StrictUndefined, Template
from sqlalchemy.exc import SQLAlchemyError

from bot.clock import JAPAN
from bot.delivery.pacing import Pacer, Rate
from bot.messages.message import say
from bot.messages.render import for_terminal
from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from bot.operations.incidents import board_links
from bot.plan.schemes import Scheme
from bot.resources import DATA
from handlers.board import chart
from handlers.board.aid import AidBoard
from handlers.board.fire import FireBoard
from handlers.board.layout import marker_half_width
from handlers.board.national import NationalBoard
from handlers.board.parts import BoardView
from handlers.link import Link
from handlers.page_headers import page_headers

VIEWS_A_MINUTE = 600
"""For one link: 50 screens. All unknown links together get as many, so they cannot crowd out the commands."""
_DATABASE_SECONDS = 4
_VIEWS: dict[Scheme, type[BoardView]] = {
    Scheme.PREFECTURE: FireBoard,
    Scheme.NATIONAL: NationalBoard,
    Scheme.AID: AidBoard,
}


class Board:
    def __init__(self, desk: Desk, links: Sequence[Link] = ()) -> None:
        self._desk, self._links = desk, links
        self._pacer = Pacer()
        self._known: set[str] = set()

    def routes(self) -> list[web.RouteDef]:
        return [web.get("/board/{token}", self._serve)]

    async def _serve(self, request: web.Request) -> web.Response:
        token = request.match_info["token"]
        rate = Rate(token if token in self._known else "unknown", VIEWS_A_MINUTE, 60)
        if not self._pacer.take([rate], self._desk.clock()):
            return web.Response(status=429, headers={"Retry-After": "10"})
        job = partial(self._page, token, request.query.get("incident", ""))
        try:
            status, html = await asyncio.wait_for(self._desk.do(job), _DATABASE_SECONDS)
        except (SQLAlchemyError, TimeoutError):
            return web.Response(status=503, text="The database does not answer.", headers={"Refresh": "5"})
        (self._known.add if status == 200 else self._known.discard)(token)
        return web.Response(status=status, text=html, content_type="text/html", headers=_headers())

    def _page(self, token: str, chosen: str, work: Work) -> tuple[int, str]:
        language, sight = work.policy.language, board_links.look(work, token)
        incidents = sight.incidents if sight else []
        incident = next(
            (each for each in incidents if str(each.number) == chosen), next(iter(incidents), None)
        )

        def word(key: str, **params: object) -> str:
            return for_terminal(say(f"board.{key}", **params), language, work.plan)

        view = None
        if incident and sight:
            scope = board_links.scope(incident.posts, sight.organisation)
            view = _VIEWS[incident.top.plan.scheme](incident, scope, language, work.now)
        deaf = [link.name for link in self._links if link.is_chat and link.problem]
        html = _template().render(
            language=language,
            word=word,
            title=word("title"),
            message=word("idle" if sight else "gone"),
            stale=word("stale"),
            deaf=word("deaf", names=deaf) if deaf and sight else "",
            footer=word("footer", expires_at=sight.expires_at) if sight else "",
            updated=f"{work.now.astimezone(JAPAN):%H:%M:%S}",
            incidents=incidents,
            view=view,
            size=(chart.WIDTH, chart.HEIGHT),
            marker_half_width=marker_half_width,
            style=_asset("board.css"),
            script=_asset("board.js"),
        )
        return 200 if sight else 404, html


@cache
def _asset(name: str) -> str:
    return (DATA / "board" / name).read_text(encoding="utf-8")


@cache
def _template() -> Template:
    pages = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    return pages.from_string(_asset("board.html"))


@cache
def _headers() -> dict[str, str]:
    return page_headers(_asset("board.css"), _asset("board.js"))
