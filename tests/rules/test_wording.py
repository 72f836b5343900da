import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.messages.frame import split
from bot.messages.message import say
from bot.messages.render import parts, render, spell_commands, wording
from bot.plan.load import load_plan
from tests.support import templates
from tests.support.marks import ROOT
from tests.support.rehearsal import LANGUAGES, PLANLESS, Rehearsal
from tests.support.said import attribute_names, passed

SOURCE = "".join(p.read_text(encoding="utf-8") for d in ("bot", "handlers") for p in (ROOT / d).rglob("*.py"))
SOURCE += "".join(path.read_text(encoding="utf-8") for path in (ROOT / "data").glob("*/*.html"))
SOURCE += (ROOT / "data" / "reading" / "shapes.toml").read_text(encoding="utf-8")


def test_both_languages_word_the_same_messages():
    assert wording("ja").keys() == wording("en").keys()


def test_everything_the_code_says_has_wording():
    said = set(re.findall(r'say\(\s*"([a-z_.]+)"', SOURCE))
    said |= set(re.findall(r'\bwords\(\s*"([a-z_]+\.[a-z_]+)"', SOURCE))
    said |= set(re.findall(r'about\(\s*"([a-z_.]+)"', SOURCE))
    said |= {f"reason.{key}" for key in re.findall(r'Reason\(\s*"([a-z_]+)"', SOURCE)}
    said |= {f"refused.{cause}" for cause in re.findall(r'Refusal\(\s*"([a-z_]+)"', SOURCE)}
    assert len(said) > 80
    assert said - wording("ja").keys() == set()


def test_no_wording_is_left_unused():
    words = set(re.findall("[a-z_]+", SOURCE)) | {"standdown_preview", "close_preview"}
    words |= {"do_order", "do_standdown", "do_close", "do_assign"}
    assert {key for key in wording("ja") if key.partition(".")[2] not in words} == set()


@pytest.mark.parametrize(
    ("load", "file", "text"),
    [(wording, "reply.toml", 'same = ""'), (parts, "parts.jinja", "{% macro same() %}{% endmacro %}")],
)
def test_nothing_can_be_defined_by_two_features(load, file, text, tmp_path, monkeypatch):
    for feature in ("counts", "orders"):
        (folder := tmp_path / "wording" / "xx" / feature).mkdir(parents=True)
        (folder / file).write_text(text, encoding="utf-8")
    monkeypatch.setattr("bot.messages.render.DATA", tmp_path)
    with pytest.raises(ValueError, match=r"same is defined twice.*counts.*orders"):
        load("xx")


@pytest.fixture(scope="module")
def rehearsal():
    return Rehearsal()


def expect_none(faults):
    if lines := [f"{where}: {fault}" for where, fault in faults]:
        pytest.fail("\n".join(lines), pytrace=False)


def everything(language):
    return [
        *((key, templates.tree(language, key)) for key in wording(language)),
        *((f"p.{name}", macro) for name, macro in templates.macros(language).items()),
    ]


def test_every_key_renders_in_both_languages(rehearsal):
    """A key that takes a new kind of object needs a line of drill, or a value, in support/rehearsal.py."""
    expect_none((key, fault) for key in wording("ja") if (fault := rehearsal.fault(key)))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_branch_uses_only_variables_that_the_code_passes(language, rehearsal):
    """Both languages are held to the same names. A key that the code computes may need support/said.py."""

    def available(key):
        helpers = set() if key.startswith(PLANLESS) else {"p", "w"}
        return passed(key) | rehearsal.given.get(key, set()) | helpers

    expect_none(
        (key, f"{name} is not passed")
        for key in wording(language)
        for name in sorted(templates.variables(language, key) - available(key))
    )


@pytest.mark.parametrize("language", LANGUAGES)
def test_macros_use_only_their_arguments_and_each_other(language):
    macros = templates.macros(language)
    expect_none(
        (f"p.{macro.name}", f"{name} is not defined")
        for macro in macros.values()
        for name in sorted(templates.free_variables(macro) - {"w", *macros})
    )


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_branch_calls_what_exists_with_arguments_that_fit(language):
    expect_none(
        (where, fault)
        for where, node in everything(language)
        for fault in templates.broken_references(language, node)
    )


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_branch_reads_attributes_that_exist(language):
    expect_none(
        (where, f"nothing has an attribute {name}")
        for where, node in everything(language)
        for name in sorted(templates.attributes(node) - attribute_names())
    )


def test_only_the_bots_own_commands_are_spelt_as_commands():
    text = render(
        say("refused.unknown_command", word="/yes {{ 1 + 1 }}", near=[]), load_plan("kanagawa"), "ja"
    )
    assert spell_commands(text, "/kinentai ").splitlines() == [
        "「／yes {{ 1 + 1 }}」というコマンドはありません。何もしていません",
        "使い方：/kinentai help",
    ]


@given(st.text("あ𠮷\n", max_size=200), st.integers(4, 50))
def test_splitting_keeps_every_character_within_the_limit(text, limit):
    parts = split(text, limit)
    assert all(len(part.encode("utf-16-le")) // 2 <= limit for part in parts)
    assert "".join(parts).replace("\n", "") == text.replace("\n", "")


def test_splitting_is_at_line_ends():
    assert split("消火12\n救助34\n救急56", 10) == ["消火12\n救助34", "救急56"]
