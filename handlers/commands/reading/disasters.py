"""Reads the kind and the place of a disaster, and whether it is a drill."""

import re

from bot.errors import Refusal
from bot.plan.towns import town_at_start, town_for_short, towns_named
from bot.rules.incident import Disaster
from handlers.commands.reading.terms import take_note
from handlers.commands.reading.words import MAX_NAME, limited, read_area, read_town

# 訓練 counts wherever it stands: a drill must never open as real for want of a space.
DRILL = re.compile(
    r"[(【\[]?(?:訓練|くんれん|(?:演習|テスト|試験)(?![場所棟林炉])"
    r"|(?<![a-z])(?:drill|test|exercise|training)(?![a-z]))(?:です)?[)】\]]?",
    re.IGNORECASE,
)
_LAST_MARK = re.compile("(?:(?:^| )訓練)+$")
_IN_NOTE = re.compile(
    "(?:訓練|演習)(?!センター|[場所塔棟])|(?<![a-z])(?:drill|exercise)(?![a-z])", re.IGNORECASE
)
_SIZE = re.compile(r"(?:最大)?震度[1-7][強弱]?|\bM\d(?:\.\d)?\b")


def take_opening_note(text: str) -> tuple[str | None, str]:
    """Take the remarks from /open. A drill's mark at the very end belongs to the rest, not to them."""
    unmarked, drill = _LAST_MARK.subn("", text)
    note, rest = take_note(unmarked)
    return note, f"{rest} 訓練".strip() if drill else rest


def require_sure_of_drill(text: str, note: str) -> None:
    """Refuse to open a real incident whose remarks speak of a drill."""
    if (word := _IN_NOTE.search(note)) and not DRILL.search(text):
        raise Refusal("note_names_drill", word=word[0])


def read_disaster(text: str) -> Disaster:
    """Read one word for the disaster, and one or more areas.

    A word left over is refused, as it may be a mistyped 訓練.
    """
    text, drill = DRILL.subn(" ", text)
    sizes = _SIZE.findall(text)
    words = re.findall("[^ 、,。]+", re.sub("(?<=[都道府県市町村部沖])で", " ", _SIZE.sub(" ", text)))
    words = _with_prefectures(words)
    areas = [(word, area) for word in words if (area := read_area(word))]
    kinds = [word for word in words if not read_area(word)]
    if not kinds and len(areas) > 1 and areas[0][1][1] != areas[0][1][0]:
        kinds = [areas.pop(0)[0]]  # 静岡県東部地震 静岡県
    if len(kinds) > 1:
        raise Refusal("open_words", words=[word[:MAX_NAME] for word in kinds[:5]])
    if not kinds or not areas:
        raise Refusal("open_usage")
    shown = limited(" ".join(["・".join(area for _, (_, area) in areas), *sizes]), MAX_NAME)
    return Disaster(limited(kinds[0], MAX_NAME), shown, areas[0][1][0], drill=bool(drill))


def _with_prefectures(words: list[str]) -> list[str]:
    """Join each municipality to its prefecture: 静岡県 熱海市, and 熱海市 alone, become 静岡県熱海市."""
    joined: list[str] = []
    for word in (part for each in words for part in _split_places(each)):
        area = read_area(joined[-1]) if joined else None
        if area and (town_at_start(area[0], word) or (not read_area(word) and town_for_short(area[0], word))):
            short = None if town_at_start(area[0], word) else town_for_short(area[0], word)
            if area[0] == area[1]:
                joined.pop()
            joined.append(short.in_full if short else area[0] + word)
        else:
            joined.append(town.in_full if (town := read_town(word)) else word)
    return joined


def _split_places(word: str) -> list[str]:
    parts = word.split("・")
    return parts if all(map(towns_named, parts)) else [word]
