"""Chooses the command line's language, and puts `--help` and the library's own errors into Japanese."""

import io
import os
import re
import sys
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import typer
from typer.core import TyperGroup

from bot.errors import SetupError
from bot.operator_words import operator_language, speaking, words
from bot.resources import DATA

_FLAG, _LANGUAGES = "--lang", ("ja", "en")
_IN_ENV_FILE = re.compile(
    rb"""^(?:\xef\xbb\xbf)?\s*(?:export +)?KINENTAI_LANG *= *["']?(ja|en)""", re.I | re.M
)


class Bilingual(TyperGroup):
    """It takes `--lang` anywhere, for every subcommand."""

    def main(self, args: Sequence[str] | None = None, *others: Any, **named: Any) -> Any:
        flagged, given = _take_flag(list(sys.argv[1:] if args is None else args))
        if flagged and _takes_flag(self, given):
            given += [_FLAG, flagged]
        with speaking(language := flagged or _usual_language()):
            if language == "ja":
                _translate(self)
            return super().main(given if flagged else args, *others, **named)

    def make_context(self, *given: Any, **named: Any) -> Any:
        with _usage_errors_translated():
            return super().make_context(*given, **named)

    def invoke(self, ctx: Any) -> Any:
        with _usage_errors_translated():
            return super().invoke(ctx)


def check_language(flag: str | None) -> None:
    """Refuse a `--lang` that `Bilingual` has passed over. One that it knows is already being spoken."""
    if flag not in (None, *_LANGUAGES):
        raise SetupError(words("cli.bad_language"))


def _every_command(command: Any) -> Iterator[Any]:
    yield command
    for each in getattr(command, "commands", {}).values():
        yield from _every_command(each)


def _usual_language() -> str:
    """The setting comes before the locale. .env is only searched here, as loading the settings is slow."""
    try:
        in_file = _IN_ENV_FILE.search(Path(".env").read_bytes())
    except OSError:
        in_file = None
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    chosen = os.environ.get("KINENTAI_LANG") or (in_file[1].decode() if in_file else locale[:2])
    return chosen if chosen in _LANGUAGES else "en"


def _take_flag(args: list[str]) -> tuple[str | None, list[str]]:
    for n, word in enumerate(args):
        if word == _FLAG and args[n + 1 : n + 2] in (["ja"], ["en"]):
            return args[n + 1], args[:n] + args[n + 2 :]
        if word in (f"{_FLAG}=ja", f"{_FLAG}=en"):
            return word[-2:], args[:n] + args[n + 1 :]
    return None, args


def _takes_flag(command: Any, args: list[str]) -> bool:
    """Return whether the subcommand has the flag too, for the language of the bot's messages."""
    for word in args[:2]:
        command = getattr(command, "commands", {}).get(word, command)
    return any(_FLAG in parameter.opts for parameter in command.params)


def _translate(group: TyperGroup) -> None:
    texts = _japanese()["help"]
    for command in _every_command(group):
        for each in (command, *command.params):
            each.help = texts.get(each.help, each.help)
        command.short_help = command.help  # it would be cut at a space, which Japanese does not have
        command.get_help = lambda ctx, english=command.get_help: _in_japanese(english(ctx))


@contextmanager
def _usage_errors_translated() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if operator_language() != "ja" or not hasattr(error, "show"):
            raise
        error.show(shown := io.StringIO())
        typer.echo(_in_japanese(shown.getvalue()), err=True, nl=False)
        raise typer.Exit(getattr(error, "exit_code", 2)) from None


def _in_japanese(text: str) -> str:
    for pattern, japanese in _japanese()["library"].items():
        text = re.sub(pattern, japanese, text, flags=re.MULTILINE)
    return text


@cache
def _japanese() -> dict[str, dict[str, str]]:
    return tomllib.loads((DATA / "wording" / "help-ja.toml").read_text(encoding="utf-8"))
