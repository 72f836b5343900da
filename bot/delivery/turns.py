"""Whose turn it is: one letter for each channel, so that a slow channel holds up no other."""

from datetime import datetime

from bot.delivery.platform import RATE_LIMITED
from bot.store.outbox import Letter


def next_letters(waiting: list[Letter], now: datetime) -> list[Letter]:
    """`waiting` is in the order of sending, and so is the result."""
    taken = {
        letter.channel.address
        for letter in waiting
        if (letter.claimed_until and letter.claimed_until > now) or _told_to_wait(letter, now)
    }
    turns = []
    for letter in waiting:
        address = letter.channel.address
        if address in taken:
            continue
        if letter.due_at <= now:
            turns.append(letter)
        # Nothing overtakes a letter that awaits a retry. One that is merely gathering may be passed.
        if letter.due_at <= now or letter.attempts:
            taken.add(address)
    return turns


def _told_to_wait(letter: Letter, now: datetime) -> bool:
    return letter.error == RATE_LIMITED and letter.due_at > now
