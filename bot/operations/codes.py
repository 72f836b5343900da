"""Invitation codes: easy to read out over the phone, too long to guess, and stored only as hashes."""

import re
import secrets
from hashlib import sha256

_ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"
_CODE = re.compile("-".join([f"[{_ALPHABET}]{{4}}"] * 3), re.IGNORECASE)


def new_code() -> str:
    return "-".join("".join(secrets.choice(_ALPHABET) for _ in range(4)) for _ in range(3))


def code_hash(typed: str) -> str:
    return sha256(re.sub("[^0-9A-Z]", "", typed.upper()).encode()).hexdigest()


def mask_codes(text: str) -> str:
    return _CODE.sub("****", text)
