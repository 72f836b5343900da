import re

from hypothesis import given
from hypothesis import strategies as st

from bot.messages.frame import split
from bot.messages.message import say
from bot.messages.render import render, spell_commands, wording
from bot.plan.load import load_plan
from tests.support.marks import ROOT

SOURCE = "".join(p.read_text(encoding="utf-8") for d in ("bot", "handlers") for p in (ROOT / d).rglob("*.py"))
SOURCE += (ROOT / "data" / "board" / "board.html").read_text(encoding="utf-8")
SOURCE += (ROOT / "data" / "reading" / "shapes.toml").read_text(encoding="utf-8")


def test_both_languages_word_the_same_messages():
    assert wording("ja").keys() == wording("en").keys()


def test_everything_the_code_says_has_wording():
    said = set(re.findall(r'say\(\s*"([a-z_.]+)"', SOURCE))
    said |= set(re.findall(r'about\(\s*"([a-z_.]+)"', SOURCE))
    said |= {f"reason.{key}" for key in re.findall(r'Reason\(\s*"([a-z_]+)"', SOURCE)}
    said |= {f"refused.{cause}" for cause in re.findall(r'Refusal\(\s*"([a-z_]+)"', SOURCE)}
    assert len(said) > 80
    assert said - wording("ja").keys() == set()


def test_no_wording_is_left_unused():
    words = set(re.findall("[a-z_]+", SOURCE)) | {"standdown_preview", "close_preview"}
    words |= {"do_order", "do_standdown", "do_close", "do_assign"}
    assert {key for key in wording("ja") if key.partition(".")[2] not in words} == set()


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
