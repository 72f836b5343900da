"""Normalises a message, but keeps what its layout says: line breaks, list numbers and empty cells."""

import re

from bot.text import normalise

LINE_BREAK = " \n "
EMPTY_CELL = "\t"

_CIRCLED = re.compile("([①-⑳❶-❿➀-➉➊-➓])")
_KEYCAP = re.compile("([1-9])\ufe0f?\u20e3")
# Slack's marks for bold, italics and code open at the start of a word.
_MARKED = re.compile(r"(?<![^\s(【/])(\*{1,2}|_|`)(?=\S)([^*`\n]{1,200}?)\1(?![A-Za-z0-9*`])")
_STRUCK_OUT = re.compile(r"(?<![^\s(【])~(?=\S)([^~\n]{1,60})~")


def lay_out(typed: str) -> str:
    """Return the text normalised, with its lines joined by `LINE_BREAK` and Slack's marks removed."""
    lines = (_line(line) for line in typed.replace("```", " ").splitlines())
    return LINE_BREAK.join(filter(None, lines))


def _line(line: str) -> str:
    line = _KEYCAP.sub(lambda key: chr(ord("①") + int(key[1]) - 1), line)
    line = _STRUCK_OUT.sub(r"\1 → ", _MARKED.sub(r" \2 ", line))
    cells = [_cell(cell) for cell in line.split("\t")]
    return " ".join(cell or EMPTY_CELL for cell in cells) if any(cells) else ""


def _cell(cell: str) -> str:
    """Normalise a cell but keep its circled numbers, as ② would become a 2 that could pass for a count."""
    pieces = (piece if odd % 2 else normalise(piece) for odd, piece in enumerate(_CIRCLED.split(cell)))
    return " ".join(filter(None, pieces))
