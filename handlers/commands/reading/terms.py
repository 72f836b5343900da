"""Reads the words that a prefecture's order and the agency's have in common."""

import re

from bot.errors import Refusal
from bot.rules.national.record import Basis
from bot.rules.routes.route import Means
from handlers.commands.reading.words import MAX_NAME, limited, take_keyword

ALL = re.compile("全隊|全部|all", re.IGNORECASE)
TASK_FORCE = re.compile("統合(?:機動部隊)?(?:のみ)?|task_force", re.IGNORECASE)
WIDE_AREA_BASE = re.compile("広域(?:進出)?拠点|wide-area", re.IGNORECASE)
TO_ASSEMBLY = re.compile("集結(?:場所)?(?:まで)?|assembly", re.IGNORECASE)
BY_AIR = re.compile("(?:空路|空輸)で?|airlift", re.IGNORECASE)
_REQUEST = re.compile("求め|request", re.IGNORECASE)
_INSTRUCTION = re.compile("指示|instruction", re.IGNORECASE)
_STAGING_BASE = re.compile(r"(?:(?<!広域)進出拠点|\bbase\b) ?:? ?(\S+)", re.IGNORECASE)
_CAMP = re.compile(r"(?:宿営(?:地|場所)?|\bcamp\b) ?[:は]? ?(\S+)", re.IGNORECASE)
_LANDING_SITE = re.compile(
    r"(?:(?<![^ ])(?:ヘリ(?:コプター)?)?離着陸場|\bheliport\b) ?:? ?(\S+)", re.IGNORECASE
)
MAX_NOTE = 300
_NOTE = re.compile(r"[(【]?備考[)】]?(?: ?:|は(?= ))?|(?<![^ ])note(?: ?:|(?= |$))", re.IGNORECASE)
_NO_NOTE = re.compile("なし|無し|取消|none", re.IGNORECASE)
_MEANS: dict[Means, re.Pattern[str]] = {
    "air": re.compile("(?:空路|空輸)で?|air", re.IGNORECASE),
    "sea": re.compile("(?:海路|海上輸送)で?|sea", re.IGNORECASE),
}


def means_in(text: str) -> Means:
    """Return how a convoy travels, which is by road unless a word of the text says air or sea."""
    return next((by for by, word in _MEANS.items() if take_keyword(text, word)[0]), "road")


def take_basis(text: str) -> tuple[Basis | None, str]:
    asked, text = take_keyword(text, _REQUEST)
    instructed, text = take_keyword(text, _INSTRUCTION)
    if asked and instructed:
        raise Refusal("order_usage", word="")
    return "instruction" if instructed else "request" if asked else None, text


def take_staging_base(text: str) -> tuple[str, str]:
    return _take_place(_STAGING_BASE, text)


def take_landing_site(text: str) -> tuple[str, str]:
    return _take_place(_LANDING_SITE, text)


def take_camp(text: str) -> tuple[str, str]:
    return _take_place(_CAMP, text)


def _take_place(labelled: re.Pattern[str], text: str) -> tuple[str, str]:
    place = labelled.search(text)
    return limited(place[1], MAX_NAME) if place else "", " ".join(labelled.sub("", text, count=1).split())


def take_note(text: str) -> tuple[str | None, str]:
    """Take the remarks, from 備考 to the end. 備考 なし gives empty ones, and no 備考 gives None."""
    if (mark := _NOTE.search(text)) is None:
        return None, text
    if not (note := text[mark.end() :].strip()):
        raise Refusal("empty_field", word=mark[0].strip(" :"))
    return "" if _NO_NOTE.fullmatch(note) else limited(note, MAX_NOTE), text[: mark.start()].strip(" 、,。")
