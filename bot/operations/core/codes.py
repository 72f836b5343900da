"""Invitation codes and the tokens of links, which are too long to guess and are stored only as hashes."""

import re
import secrets
from collections.abc import Callable
from hashlib import sha256
from string import ascii_letters, digits

_ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
_WIDE = {ord(each) + 0xFEE0: each for each in ascii_letters + digits}
_FULL_WIDTH = re.compile("[０-９Ａ-Ｚａ-ｚ]")
_ONE = f"[{_ALPHABET}{_ALPHABET.lower()}]"
_FOUR = f"{_ONE}{{4}}"
_JOINT = r"[\W_ー]{0,3}"
_START, _END = "(?:(?<![0-9A-Za-z])|(?<=join))", "(?![0-9A-Za-z])"
# Each is a look-ahead, so that a word before a code cannot use up the code's first group.
_ANY_GROUPS = re.compile(f"{_START}(?=({_ONE}(?:{_JOINT}{_ONE}){{11}}){_END})")
_ANY_JOINTS = re.compile(f"(?=({_FOUR}(?:[^0-9A-Za-z]{{1,8}}{_FOUR}){{2}}))")
_THREE_GROUPS = re.compile(f"{_START}(?=({_FOUR}(?:{_JOINT}{_FOUR}){{2}}){_END})")
_AS_ISSUED = re.compile(f"{_FOUR}(?:[-ー−‐－]{_FOUR}){{2}}")
_LETTER_AND_DIGIT = re.compile(f"[2-9]{_JOINT}[A-Za-z]|[A-Za-z]{_JOINT}[2-9]")

_LINK_TOKEN = re.compile("(?:(?<=[/／]board[/／])|(?<=[/／]answer[/／])|(?<=[?？]link=))[0-9a-f]{32}")


def new_link_token() -> str:
    return secrets.token_hex(16)


def new_code() -> str:
    """Return a new invitation code that is easy to read out over the phone.

    Each of its groups has both letters and digits, which tells it from words and numbers however it is typed.
    """
    while True:
        code = "-".join("".join(secrets.choice(_ALPHABET) for _ in range(4)) for _ in range(3))
        if _is_code(code):
            return code


def code_hash(typed: str) -> str:
    """Return the hash of a code or token, ignoring case and separators."""
    return sha256(re.sub("[^0-9A-Z]", "", typed.upper()).encode()).hexdigest()


def looks_like_code(text: str) -> bool:
    """Return whether the whole text has the shape of an invitation code."""
    return mask_codes(text) == "****" != text


def mask_codes(text: str) -> str:
    """Replace each invitation code and link's token in the text with asterisks.

    A code is masked however it is divided and joined, because `code_hash` accepts any separator.
    """
    text = _LINK_TOKEN.sub("****", text)
    narrow = text.translate(_WIDE) if _FULL_WIDTH.search(text) else text  # the log is not normalised
    if not _LETTER_AND_DIGIT.search(narrow):
        return text
    spans = [*_found(_ANY_GROUPS, _is_code, narrow), *_found(_ANY_JOINTS, _is_code, narrow)]
    pieces, shown_from = [], 0
    for start, end in sorted([*spans, *_found(_THREE_GROUPS, _may_be_code, narrow)]):
        if start >= shown_from:
            pieces += [text[shown_from:start], "****"]
        shown_from = max(shown_from, end)
    return "".join([*pieces, text[shown_from:]])


def _found(shape: re.Pattern[str], fits: Callable[[str], bool], text: str) -> list[tuple[int, int]]:
    return [found.span(1) for found in shape.finditer(text) if fits(found[1])]


def _is_code(typed: str) -> bool:
    return all(map(_is_mixed, _groups(typed)))


def _may_be_code(typed: str) -> bool:
    """Return whether three groups may be a mistyped code, or an earlier release's, with a group unmixed.

    Words and numbers side by side, as in DMAT 2345-6789, count as one only if joined as codes are issued.
    """
    groups = _groups(typed)
    if _AS_ISSUED.fullmatch(typed):
        return _is_mixed("".join(groups))
    phone_number = groups[1].isdigit() and (groups[0].isdigit() or groups[2].isdigit())
    return any(map(_is_mixed, groups)) and not phone_number


def _groups(typed: str) -> list[str]:
    return re.findall("....", re.sub("[^0-9A-Za-z]+", "", typed))


def _is_mixed(group: str) -> bool:
    """Return whether the group has both letters and digits."""
    return not (group.isdigit() or group.isalpha())
