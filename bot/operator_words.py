"""Words what the operator and the plan officer read on the command line, in their language.

The templates are in data/wording/LANGUAGE/setup. They have no plan, so any layer may use them.
"""

import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import TYPE_CHECKING

from bot.resources import DATA

if TYPE_CHECKING:
    from jinja2 import Environment, Template

_language = ContextVar("operator_language", default="en")


def words(key: str, /, **params: object) -> str:
    """Return the text of a key, whose first part names its file."""
    file, _, name = key.partition(".")
    text = _file(_language.get(), file)[name]
    if "{" in text:
        text = _template(text).render(params)
    return "\n".join(line.rstrip() for line in text.split("\n") if line.strip())


def operator_language() -> str:
    return _language.get()


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Within the block, `words` is in this language. Outside any it is in English."""
    before = _language.set(language)
    try:
        yield
    finally:
        _language.reset(before)


@cache
def _file(language: str, name: str) -> dict[str, str]:
    return tomllib.loads((DATA / "wording" / language / "setup" / f"{name}.toml").read_text(encoding="utf-8"))


@cache
def _template(text: str) -> "Template":
    return _jinja().from_string(text)


@cache
def _jinja() -> "Environment":
    from jinja2 import Environment, StrictUndefined  # `--help` needs none, and starts sooner without

    return Environment(undefined=StrictUndefined, autoescape=False)
