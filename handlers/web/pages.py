"""Renders the templates in data/web, each as one page that loads nothing else."""

from functools import cache, partial
from secrets import token_hex

from aiohttp import web
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from bot.messages.message import Message
from bot.messages.render import for_terminal
from bot.plan.model import Plan
from bot.resources import DATA
from handlers.page_headers import page_headers

_FOLDER = DATA / "web"


def page(template: str, plan: Plan, language: str, status: int = 200, **values: object) -> web.Response:
    html = (
        _environment()
        .get_template(f"{template}.html")
        .render(values, language=language, word=partial(_word, plan, language), once=token_hex(8))
    )
    return web.Response(status=status, text=html, content_type="text/html", headers=headers())


def notice(name: str, plan: Plan, language: str, status: int) -> web.Response:
    """Return a page that only says one thing, worded under `page`."""
    return page("notice", plan, language, status, name=name)


def go_to(place: str) -> web.Response:
    """Places are relative, so that the pages work under any path of a reverse proxy."""
    return web.Response(status=303, headers=headers() | {"Location": place})


@cache
def headers() -> dict[str, str]:
    return page_headers(_asset("web.css"), _asset("app.js"))


def _word(plan: Plan, language: str, key: str, /, **params: object) -> str:
    return for_terminal(Message(f"page.{key}", params), language, plan)


def _asset(name: str) -> str:
    return (_FOLDER / name).read_text(encoding="utf-8")


@cache
def _environment() -> Environment:
    pages = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    pages.globals |= {"style": _asset("web.css"), "script": _asset("app.js")}
    return pages
