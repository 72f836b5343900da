"""Puts roundabout phrasings of a count into the one form that the grammar reads."""

import re
from datetime import datetime, timedelta

from bot.clock import JAPAN
from bot.errors import Refusal
from handlers.commands.reading.tokens import AMOUNTS, Tag, Token


def plain_times(text: str, now: datetime) -> str:
    """Rewrite dates and four-digit times in the forms that the time reader takes.

    The bot writes dates as 12/20, which must not be read back as 12 units of 20 people.
    """
    for day in (now.astimezone(JAPAN) + timedelta(days=days) for days in (-1, 0, 1)):
        text = re.sub(rf"(?<![^ ])0?{day.month}/0?{day.day} (?=\d+[:時])", f"{day.day}日", text)
    text = re.sub(r"(?<![^ ])(\d\d)(\d\d)(?= ?(?:出[発動]|発))", r"\1:\2", text)
    return re.sub(r"(出発 ?)(\d\d)(\d\d)(?![^ ])", r"\1\2:\3", text)


def spread_each(tokens: list[Token]) -> list[Token]:
    """Rewrite 消火・救急 各1隊 as 消火1 救急1. Refuse if people follow, as 各 may or may not cover them."""
    tags = [token.tag for token in tokens]
    if Tag.EACH not in tags:
        return tokens
    each = first = tags.index(Tag.EACH)
    while first and tags[first - 1] is Tag.KIND:
        first -= 1
    after = [*tags[each + 1 : each + 3], None, None]
    if each - first < 2 or after[0] not in AMOUNTS or after[1] in (Tag.PEOPLE, Tag.OPEN, Tag.SLASH):
        raise Refusal("unreadable", word=tokens[each].text)
    spread = [token for kind in tokens[first:each] for token in (kind, tokens[each + 1])]
    return [*tokens[:first], *spread, *spread_each(tokens[each + 2 :])]


def without_asides(tokens: list[Token]) -> list[Token]:
    """Drop brackets that say nothing of the units before them: 消火2(11:30出動可), 計3隊(消火2 救助1)."""
    for start, token in enumerate(tokens):
        if token.tag is not Tag.OPEN:
            continue
        if (end := next((n for n in range(start, len(tokens)) if tokens[n].tag is Tag.CLOSE), None)) is None:
            break
        inside = tokens[start + 1 : end]
        tags = [each.tag for each in inside]
        lists_total = tags[:1] == [Tag.KIND] and tokens[0].tag is Tag.TOTAL and start <= 3
        if Tag.OPEN not in tags and (tags in ([], [Tag.TIME]) or tags[0] is Tag.TOTAL or lists_total):
            return [*tokens[:start], *inside, *without_asides(tokens[end + 1 :])]
    return tokens


def take_add(tokens: list[Token]) -> tuple[list[Token], bool]:
    rest = [token for token in tokens if token.tag is not Tag.ADD]
    if len(rest) == len(tokens):
        return tokens, False
    # In 消火2 救助1追加 the addition may be the rescue unit alone.
    several = sum(token.tag is Tag.KIND for token in rest) > 1
    trailing = tokens[-1].tag is Tag.ADD and (tokens[-1].spaced or not several)
    if len(tokens) - len(rest) > 1 or not (tokens[0].tag is Tag.ADD or trailing):
        raise Refusal("unclear_addition")
    return (rest[:-1] if trailing and rest and rest[-1].tag is Tag.LINK else rest), True
