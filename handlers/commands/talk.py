"""Tells a command from ordinary talk, where there is no slash to go by."""

import re

from bot.messages.message import Message
from bot.plan.model import Plan
from bot.plan.prefectures import prefecture_names
from bot.text import take_name


def has_slash(typed: str) -> bool:
    return typed.startswith(("/", "／"))


def names_units(text: str, plan: Plan) -> bool:
    return any(word.lower() in text.lower() for kind in plan.kinds for word in kind.words)


def was_talk(rest: str, reply: Message, plan: Plan) -> bool:
    """Return whether a refused message was ordinary talk, such as 「報告 遅れます」, and needs no answer.

    A failed attempt at a count or an order must get one.
    """
    if (
        reply.ok
        or "offer" in reply.data
        or reply.key in ("refused.fault", "refused.which_incident", "refused.ack_before_change")
        or reply.key == "refused.which_acknowledgement"
    ):
        return False
    if reply.key in ("refused.no_incident", "refused.unknown_command"):
        return True
    attempt = re.search(r"\d|なし|不可", rest) or names_units(rest, plan) or _names_area(rest)
    return not attempt


def was_for_others(reply: Message) -> bool:
    """Return whether an answer in words was only talk about somebody else's units, as in 「横浜は消火6」."""
    return reply.key == "refused.not_allowed"


def _names_area(text: str) -> bool:
    return any(take_name(word, prefecture_names())[0] for word in text.split())


def shared_location(lat: float, lon: float) -> str:
    """Return the text that stands for a shared location. It is heard only from a convoy's leader."""
    return f"geo:{lat:.5f},{lon:.5f}"
