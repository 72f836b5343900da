"""Invitation codes and board tokens, which are too long to guess and are stored only as hashes."""

import re
import secrets
from hashlib import sha256

_ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
_SHAPE = re.compile(
    "(?<![0-9A-Z])" + r"\W?ー?".join([f"[{_ALPHABET}]{{4}}"] * 3) + "(?![0-9A-Z])", re.IGNORECASE
)


_BOARD_TOKEN = re.compile("(?<=[/／]board[/／])[0-9a-f]{32}")


def new_board_token() -> str:
    return secrets.token_hex(16)


def new_code() -> str:
    """Return a new invitation code that is easy to read out over the phone."""
    while True:
        code = "-".join("".join(secrets.choice(_ALPHABET) for _ in range(4)) for _ in range(3))
        if _is_mixed(code):
            return code


def code_hash(typed: str) -> str:
    """Return the hash of a code or token, ignoring case and separators."""
    return sha256(re.sub("[^0-9A-Z]", "", typed.upper()).encode()).hexdigest()


def mask_codes(text: str) -> str:
    """Replace each invitation code and board token in the text with asterisks.

    A code is masked however its parts are joined, because `code_hash` accepts any separator.
    """
    return _SHAPE.sub(
        lambda found: "****" if _is_mixed(found[0]) else found[0], _BOARD_TOKEN.sub("****", text)
    )


def _is_mixed(text: str) -> bool:
    """Return whether the text has both letters and digits.

    Every code has both, which tells it from three words or a phone number.
    """
    return bool(re.search("[0-9]", text) and re.search("[A-Za-z]", text))
