"""The command line's help and errors in Japanese, and the Japanese reference."""

import re
from pathlib import Path

import pytest
from typer.main import get_command
from typer.testing import CliRunner

from handlers.cli.main import app
from handlers.cli.settings import Settings
from handlers.commands.registry import COMMANDS
from tests.support.marks import ROOT

ENGLISH = re.compile(r"\b[A-Za-z][a-z]* [a-z]+ [a-z]+\b")
REFERENCE = (ROOT / "docs" / "commands-ja.md").read_text(encoding="utf-8")


def paths(command=None, path=()):
    command = command or get_command(app)
    inner = getattr(command, "commands", {})
    return [path, *(each for name in inner for each in paths(inner[name], (*path, name)))]


def said(arguments, **env):
    result = CliRunner().invoke(app, arguments, env=env, prog_name="kinentai")
    return result.output if isinstance(result.exception, SystemExit | None) else str(result.exception)


def english_in(text):
    return ENGLISH.findall(re.sub(r"kinentai(?: [a-z]+)*", "", text))


@pytest.mark.parametrize("path", paths(), ids=" ".join)
def test_all_the_help_is_in_japanese(path):
    shown = said([*path, "--help", "--lang", "ja"])
    assert (english_in(shown), "使い方:" in shown) == ([], True)
    assert not re.search(r"\b[A-Z][a-z]+(?: [a-z]+)*\.(?: |$)", shown, re.MULTILINE)


@pytest.mark.parametrize(
    ("env", "in_file", "flags", "japanese"),
    [
        ({}, "", [], False),
        ({"LC_ALL": "ja_JP.UTF-8"}, "", [], True),
        ({"LC_ALL": "ja_JP.UTF-8"}, "KINENTAI_LANG=en", [], False),
        ({}, "\ufeffKINENTAI_LANG=ja", [], True),
        ({}, "#KINENTAI_LANG=ja", [], False),
        ({"KINENTAI_LANG": "ja"}, "KINENTAI_LANG=en", [], True),
        ({"KINENTAI_LANG": "ja"}, "", ["--lang=en"], False),
    ],
)
def test_the_flag_comes_before_the_setting_and_the_setting_before_the_locale(env, in_file, flags, japanese):
    Path(".env").write_text(in_file, encoding="utf-8")
    assert ("計画が指定されていません" in said([*flags, "serve"], **env)) == japanese


@pytest.mark.parametrize(
    ("arguments", "settings"),
    [
        *(
            (each, {})
            for each in ("plan chek", "backup", "invite --uses 0", "demo --story x", "serve --nope")
        ),
        *((each, {}) for each in ("restore none", "export log", "plan check none", "console --at soon")),
        ("serve", {"PORT": "high"}),
        ("serve", {"PORT": "70000"}),
        ("serve", {"JMA_FEED": "perhaps"}),
        ("serve", {"LOG_LEVEL": "LOUD"}),
        ("serve", {"PUBLIC_URL": "here"}),
        ("serve", {"LINK_HOURS": "0"}),
        ("serve", {"SLACK_APP_TOKEN": "xapp-1"}),
        ("serve", {"SMTP_URL": "x", "MAIL_FROM": "a@example.org"}),
        ("serve", {"DB": "mysql://host/name"}),
    ],
)
def test_a_mistake_is_named_in_japanese(arguments, settings):
    env = {f"KINENTAI_{name}": value for name, value in (settings | {"PLAN": "kanagawa"}).items()}
    shown = said(["--lang", "ja", *arguments.split()], **env)
    assert english_in(shown) == [] and re.search("[ぁ-ん]", shown), shown


def test_the_reference_has_every_command_subcommand_and_setting():
    lines = REFERENCE.splitlines()
    listed = {
        each.name
        for each in COMMANDS
        for alias in each.aliases
        if any(re.search(rf"`/{alias}(?: [^`]*)?` {each.name}\b", line) for line in lines)
    }
    assert {each.name for each in COMMANDS} - listed == set()
    leaves = [path for path in paths() if path not in [other[:-1] for other in paths()[1:]]]
    assert [path for path in leaves if f"`kinentai {' '.join(path)}`" not in REFERENCE] == []
    assert [name for name in Settings.model_fields if f"`{name.upper()}`" not in REFERENCE] == []
