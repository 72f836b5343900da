"""Steps for lists and pasted mail: item numbers, quoted lines and tick boxes."""

import re

from handlers.commands.reading.report.shapes import Tokens, contains, find, has, only
from handlers.commands.reading.report.sketch import Sketch, retagged
from handlers.commands.reading.tokens import AMOUNTS, NOTHING, Tag

_TICKS = "■☑✅✔✓"
_UNTICKED = re.compile(f"[□☐][^□☐{_TICKS}\n]*")
_QUOTED = re.compile(r"(?:^|(?<=\n ))>[^\n]*")
_NUMBERED = "(OPEN? NUMBER [CLOSE COMMA]?) (?=[^AMOUNT PEOPLE LINE SLASH OPEN])"


def drop_quoted_lines(sketch: Sketch) -> None:
    """Drop quoted lines such as 「> 例：消火2」 as somebody else's count, unless there is no other."""
    quoted = _covered(sketch, _QUOTED)
    if has(quoted, *AMOUNTS, *NOTHING, Tag.KEYWORD):
        sketch.doubt("quoted", quoted)
    _drop_unless_all(sketch, quoted)
    sketch.drop(Tag.QUOTE)


def drop_unticked_boxes(sketch: Sketch) -> None:
    """Drop the unticked choice in 「■出動可 □出動不可」. Where no box is ticked, the boxes are bullets."""
    if any(tick in sketch.text for tick in _TICKS) and (unticked := _covered(sketch, _UNTICKED)):
        sketch.doubt("unticked", unticked)
        _drop_unless_all(sketch, unticked)
    sketch.drop(Tag.UNTICKED)


def drop_item_numbers(sketch: Sketch) -> None:
    """Drop item numbers such as 1. (2) and 3) where they start a line or carry on from the one before."""
    tokens, expected = sketch.tokens, 1
    line_starts = {
        b.start for a, b in zip([None, *tokens], tokens, strict=False) if not a or a.tag is Tag.LINE
    }
    first_kind = next((token.start for token in tokens if token.tag is Tag.KIND), 0)
    # Official papers number their lines with bare figures: 「1 消火小隊 1隊」.
    bare_too = len(find(tokens, "(?:^|LINE) NUMBER (?=[^AMOUNT LINE])")) > 1 and contains(
        tokens, "(?:^|LINE) (?:NUMBER [^LINE KIND AMOUNT]* LINE | NUMBER [^LINE AMOUNT]+ [AMOUNT])"
    )

    def item(mark: Tokens) -> Tokens | None:
        nonlocal expected
        (number,) = only(mark, Tag.NUMBER)
        starts_line, in_turn = mark[0].start in line_starts, number.number == expected
        if has(mark, Tag.CLOSE) or sketch.text.startswith(".", number.end):
            numbered = starts_line or (in_turn and (expected > 1 or number.start < first_kind))
        else:
            numbered = starts_line and in_turn and (bare_too or has(mark, Tag.COMMA))
        expected = number.number + 1 if numbered else expected
        return [retagged(number, Tag.LINE)] if numbered else None

    sketch.rewrite(_NUMBERED, item)


def read_circled_numbers(sketch: Sketch) -> None:
    """Read circled numbers as item numbers in ①消火1 ②救急1, and as likely counts in 消火② 救急①."""

    def count(kind: Tokens, circled: Tokens) -> Tokens:
        sketch.doubt("circled", [*kind, *circled])
        return [*kind, retagged(circled[0], Tag.NUMBER)]

    if contains(sketch.tokens, "^[^MARKER]* KIND LINK? MARKER"):
        sketch.rewrite("(KIND LINK?) (MARKER) (?![AMOUNT])", count)
    sketch.rewrite("(MARKER)", lambda circled: [retagged(circled[0], Tag.LINE)])


def _covered(sketch: Sketch, pattern: re.Pattern[str]) -> Tokens:
    places = {at for found in pattern.finditer(sketch.text) for at in range(*found.span())}
    return [token for token in sketch.tokens if token.start in places]


def _drop_unless_all(sketch: Sketch, dropped: Tokens) -> None:
    places = {token.start for token in dropped}
    rest = [token for token in sketch.tokens if token.start not in places]
    if has(rest, *AMOUNTS, *NOTHING, Tag.KEYWORD):
        sketch.tokens = rest
