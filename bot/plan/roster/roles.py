"""Reads the posts that a roster names."""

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


POSTS = ("代表消防機関", "代表消防機関代行", "ブロック長", "ブロック長代行", "幹事", "幹事代行")
"""What a question about a post offers. Any other post may be answered too."""
POST_WORD = re.compile("代表|幹事|代行|代理|ブロック長|地区長")

_BODY = r"(?:消防本部|消防機関|消防局|本部|機関|市(?!消防))?"
_RANK = r"(?:(?:順位)?第?(\d{1,2})(?:順位|位)?)?"
_ROLE = re.compile(
    rf"(?:都道府県|[都道府県]内?|各)?{_RANK}(副|代行)?"
    rf"(代表|(?:地域)?ブロック(?:の|内)?副?(?:長|幹事|代表)|(?:地区|地域)の?副?(?:幹事|長|代表)|幹事)"
    rf"{_BODY}の?(?:{_RANK}(代行|代理){_BODY}{_RANK}(?:順位)?)?名?"
)
_NUMERALS = str.maketrans("一二三四五", "12345")


def read_roles(cell: str) -> list[Role] | None:
    """None if any part of it is not a role."""
    text = re.sub(r"[ ()]", "", cell[:200]).translate(_NUMERALS)
    if re.search("[^・、,/;兼]", _ROLE.sub("", text).replace("及び", "").replace("兼務", "")):
        return None
    return [
        Role(
            _tier(post),
            re.sub("[の内副]", "", post),
            bool(vice or deputy or "副" in post),
            int(rank) if (rank := first or before or after) else None,
        )
        for first, vice, post, before, deputy, after in _ROLE.findall(text)
    ]


def _tier(post: str) -> Tier:
    if post.startswith("代表"):
        return Tier.PREFECTURE
    return Tier.BLOCK if "ブロック" in post else Tier.DISTRICT if "地区" in post else Tier.NEAREST
