"""Reads a roster's 役割 cell."""

import re
from dataclasses import dataclass
from enum import Enum, auto


class Tier(Enum):
    PREFECTURE = auto()
    BLOCK = auto()
    DISTRICT = auto()
    NEAREST = auto()
    """A bare 幹事: of the department's district if it has one, or else of its block."""


@dataclass(frozen=True)
class Role:
    tier: Tier
    post: str
    deputy: bool
    rank: int | None = None


_BODY = "(?:消防本部|消防機関|機関)?"
_RANK = r"(?:第?(\d{1,2})(?:順位|位)?)?"
_ROLE = re.compile(
    rf"(副)?(代表|ブロック(?:長|幹事|代表)|地区(?:幹事|長|代表)|幹事){_BODY}(?:{_RANK}(代行|代理){_BODY}{_RANK})?"
)
_TIERS = {"代表": Tier.PREFECTURE, "ブロ": Tier.BLOCK, "地区": Tier.DISTRICT, "幹事": Tier.NEAREST}


def read_roles(cell: str) -> list[Role] | None:
    """None if any part of it is not a role."""
    text = re.sub(r" (?=[\d(第代])(?!代表)|[()]", "", cell)
    if re.search("[^ ・、,/;兼]", _ROLE.sub("", text)):
        return None
    return [
        Role(_TIERS[post[:2]], post, bool(vice or deputy), int(before or after) if before or after else None)
        for vice, post, before, deputy, after in _ROLE.findall(text)
    ]
