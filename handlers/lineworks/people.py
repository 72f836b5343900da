"""Reads a member's name, which LINE WORKS leaves out of its callbacks."""

from urllib.parse import quote

from handlers.display_names import NotGranted
from handlers.lineworks.client import ApiError, Client, ForeignAnswer, TokenRefused

NAME_SCOPE = "user.profile.read"


async def ask_name(profiles: Client, user: str) -> str:
    """`profiles` is a client for the users' API, with `NAME_SCOPE`."""
    try:
        name = (await profiles.call("GET", f"/{quote(user, safe='')}")).get("userName") or {}
    except ApiError as error:
        if isinstance(error, TokenRefused) or (error.status == 403 and not isinstance(error, ForeignAnswer)):
            raise NotGranted(
                f"LINE WORKS answers {error}; does the app have the scope {NAME_SCOPE}?"
            ) from None
        raise
    return " ".join(name.get(part) or "" for part in ("lastName", "firstName"))
