"""Reads the number by which a notice, a question or a query is named, as in 連絡2 or ask1."""

import re

NOTICE, QUESTION, QUERY = "連絡|notice", "照会|ask", "質問|question"


def take_reference(text: str, words: str) -> tuple[int | None, str]:
    """Take such a number off the front of the text."""
    found = re.match(
        rf"(?:{words})(?: ?No\.?)?([0-9]{{1,4}})(?:への|へ|には|に|は)?(?:[\s:、,]+|$)", text, re.I
    )
    return (int(found[1]), text[found.end() :]) if found else (None, text)


def find_reference(text: str, words: str) -> tuple[int | None, str]:
    """Take such a number out of a short text, wherever it stands."""
    found = re.search(rf"\(?(?:{words}) ?([0-9]{{1,4}})(?![0-9:時分])\)?(?:の件)?[にはを、]?", text, re.I)
    return (
        (int(found[1]), f"{text[: found.start()]} {text[found.end() :]}".strip()) if found else (None, text)
    )


def read_reference(text: str, words: str) -> int | None:
    """Return the number if the whole text is one, with or without its word."""
    found = re.fullmatch(rf"(?:{words})? ?([0-9]{{1,4}})", text, re.I)
    return int(found[1]) if found else None
