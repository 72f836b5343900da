"""Reads the words that a prefecture's order and the agency's have in common."""

import re

from bot.errors import Refusal
from bot.rules.national.record import Basis
from handlers.commands.reading.words import MAX_NAME, limited, take_keyword

ALL = re.compile("全隊|全部|all", re.IGNORECASE)
TASK_FORCE = re.compile("統合(?:機動部隊)?(?:のみ)?|task_force", re.IGNORECASE)
WIDE_AREA_BASE = re.compile("広域(?:進出)?拠点|wide-area", re.IGNORECASE)
_REQUEST = re.compile("求め|request", re.IGNORECASE)
_INSTRUCTION = re.compile("指示|instruction", re.IGNORECASE)
_STAGING_BASE = re.compile(r"(?:(?<!広域)進出拠点|\bbase\b) ?:? ?(\S+)", re.IGNORECASE)


def take_basis(text: str) -> tuple[Basis | None, str]:
    asked, text = take_keyword(text, _REQUEST)
    instructed, text = take_keyword(text, _INSTRUCTION)
    if asked and instructed:
        raise Refusal("order_usage", word="")
    return "instruction" if instructed else "request" if asked else None, text


def take_staging_base(text: str) -> tuple[str, str]:
    base = _STAGING_BASE.search(text)
    return limited(base[1], MAX_NAME) if base else "", " ".join(_STAGING_BASE.sub("", text, count=1).split())
