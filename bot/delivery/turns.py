"""Whose turn it is: one letter for each channel, so that a slow channel holds up no other."""

from bot.delivery.platform import RATE_LIMITED
from bot.store.outbox import Queued


def next_in_turn(queue: list[Queued]) -> list[Queued]:
    """`queue` is in the order of sending, and so is the result."""
    taken = {each.address for each in queue if each.claimed or (each.error == RATE_LIMITED and not each.due)}
    turns = []
    for each in queue:
        # Nothing overtakes a letter that awaits a retry.
        if each.address not in taken:
            taken.add(each.address)
            turns += [each] if each.due else []
    return turns
