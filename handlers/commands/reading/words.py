"""Reads names, keywords and free text in a command."""

import re
from collections.abc import Mapping
from typing import TypeVar

from bot.errors import Refusal
from bot.plan.model import Plan
from bot.plan.names import force_names, node_names
from bot.plan.prefectures import prefecture_names
from bot.plan.towns import Town, towns_named
from bot.text import name_key, take_name

T = TypeVar("T")

UNDO = re.compile("取消し?|取り消し|とりけし|解除|cancel|undo|off", re.IGNORECASE)
MAX_NAME = 60


def take_node(text: str, plan: Plan) -> tuple[str | None, str]:
    name, rest = take_name(text, node_names(plan))
    if rest and rest == text[1:]:
        return None, text  # 県 names the prefecture only as a word of its own
    return name, rest.lstrip(" :、,") if name else rest


def read_node(text: str, plan: Plan) -> str | None:
    """Return the node that the whole of `text` names, or None if it is empty. Refuse anything else."""
    name, rest = take_node(text, plan)
    if rest:
        raise Refusal("unknown_name", word=text[:MAX_NAME])
    return name


def read_organisation(text: str, plan: Plan) -> str | None:
    name = read_node(text, plan)
    if name is not None and not plan.is_organisation(name):
        raise Refusal("not_an_organisation", name=name)
    return name


def take_force(text: str, plan: Plan) -> tuple[str | None, str]:
    return take_word(text, force_names(plan))


def take_word(text: str, names: Mapping[str, T]) -> tuple[T | None, str]:
    """Take a name as `take_name` does, but only if a space or the end follows it."""
    found, rest = take_name(text, names)
    whole = found is None or not rest or text[-len(rest) - 1] == " "
    return (found, rest) if whole else (None, text)


def take_keyword(text: str, keyword: re.Pattern[str]) -> tuple[str | None, str]:
    """Take a keyword that stands as a word of its own, wherever it is."""
    words = text.split(" ")
    found = next((word for word in words if keyword.fullmatch(word)), None)
    if found is not None:
        words.remove(found)
    return found, " ".join(words)


def take_prefectures(text: str, plan: Plan) -> tuple[list[str], str]:
    """Take out the plan's members that stand as words of their own, and return them with the rest."""
    named = [
        (word, node_names(plan).get(name_key(re.sub("(?:へ|から|宛て?|分)$", "", word))))
        for word in text.split()
    ]
    members = [name for _, name in named if name and name in plan.departments]
    return members, " ".join(word for word, name in named if name not in members)


def read_area(word: str) -> tuple[str, str] | None:
    """Return the prefecture that a word names and the area as it is to be shown, or None.

    静岡 is 静岡県, and 静岡県東部 lies in it.
    """
    prefecture, rest = take_name(word, prefecture_names())
    if prefecture is None:
        return None
    in_full = name_key(word).startswith(name_key(prefecture))
    # 静岡市 is in the prefecture of that name, but 大阪狭山 or 山形村 need not be.
    return (prefecture, limited(prefecture + rest, MAX_NAME)) if in_full or not rest else None


def read_town(word: str, likely: str = "") -> Town | None:
    """Return the municipality that a word names in full. Of two with one name, that in `likely` is meant."""
    found = towns_named(word)
    found = [town for town in found if town.prefecture == likely] or found
    if len(found) > 1:
        raise Refusal("which_town", towns=found)
    return next(iter(found), None)


def limited(text: str, limit: int) -> str:
    if len(text) > limit:
        raise Refusal("text_too_long", limit=limit)
    return text


def expect_nothing(text: str) -> None:
    if text:
        raise Refusal("extra_words", word=text[:MAX_NAME])
