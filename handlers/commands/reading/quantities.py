"""Reads large numbers as people write them: 100,000, 10万, 1万5千, 1.5万, 十万."""

import re
from decimal import Decimal

from bot.errors import Refusal

MAX_QUANTITY = 1_000_000_000
_LONGEST = 30
# The length is bounded, or a search would try every way of dividing a long run of digits.
NUMBER = rf"[0-9一二三四五六七八九十百千][0-9,.一二三四五六七八九十百千万億]{{0,{_LONGEST}}}"

_DIGITS = {character: str(value) for value, character in enumerate("一二三四五六七八九", start=1)}
_PLAIN = re.compile(r"(?:[0-9]{1,3}(?:,[0-9]{3})+|[0-9]+)(?:\.[0-9]+)?|[一二三四五六七八九]")
_POWERS = {"億": 10**8, "万": 10**4, "千": 1000, "百": 100, "十": 10}


def read_quantity(numeral: str) -> int:
    value = _value(numeral, list(_POWERS)) if len(numeral) < _LONGEST else MAX_QUANTITY + 1
    # 1.000 is a mistyped 1,000.
    if value is None or value != int(value) or ("." in numeral and numeral[-1] not in _POWERS):
        raise Refusal("bad_quantity", word=numeral)
    if value > MAX_QUANTITY:
        raise Refusal("too_many", limit=f"{MAX_QUANTITY:,}")
    return int(value)


def _value(numeral: str, marks: list[str]) -> Decimal | None:
    """Return a numeral's value, or None unless each part is well formed and less than the mark before it."""
    if not marks:
        return Decimal(_DIGITS.get(numeral, numeral.replace(",", ""))) if _PLAIN.fullmatch(numeral) else None
    mark, smaller = marks[0], marks[1:]
    if mark not in numeral:
        return _value(numeral, smaller)
    head, _, tail = numeral.partition(mark)
    times = _value(head, smaller) if head else Decimal(1)
    rest = _value(tail, smaller) if tail else Decimal(0)
    # 1万5 is said for 15,000 as well.
    clipped = mark in "万千" and len(tail) == 1 and tail not in _POWERS
    if times is None or rest is None or rest >= _POWERS[mark] or clipped:
        return None
    return times * _POWERS[mark] + rest
