"""Gathers all that one piece of work says to a shared room, and writes it as few letters."""

import logging
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from bot.delivery.keyboards import keyboard
from bot.messages import room_orders
from bot.messages.message import Kind, Message, Priority
from bot.messages.rooms import Room, Said, as_a_room_shows, merge
from bot.plan.model import Plan
from bot.rules.incident import Incident
from bot.store import channels, faults, outbox
from bot.store.channels import Address
from bot.store.faults import Fault, What
from bot.store.outbox import Letter, State

log = logging.getLogger(__name__)

UNWRITABLE = "unwritable"
_RECEIPTS = "receipts"
_LONGEST_RECEIPTS = 800


class Held(NamedTuple):
    """A message for one organisation in a room, and the blank letter that it would have gone in."""

    blank: Letter
    message: Message


def write(
    connection: Connection, plan: Plan, incident_of: Callable[[int], Incident | None], held: list[Held]
) -> None:
    by_room: dict[tuple[Address, int | None], list[Held]] = {}
    for each in held:
        by_room.setdefault((each.blank.channel.address, each.blank.incident_id), []).append(each)
    for (address, number), own in by_room.items():
        incident, bound = incident_of(number) if number else None, channels.find(connection, address)
        channel = bound if bound and bound.shared else replace(own[0].blank.channel, organisation=plan.name)
        room = Room(incident.plan if incident else plan, incident, channel.organisation, channel.language)
        try:
            letters = [replace(letter, channel=channel) for letter in _letters(connection, room, own)]
        except SQLAlchemyError:
            raise
        except Exception:
            letters = _unwritten(connection, own)
        outbox.supersede(connection, [letter for letter in letters if letter.in_place])
        outbox.add(connection, [letter for letter in letters if not _added_to_waiting(connection, letter)])


def one_for_each_room(connection: Connection, letters: list[Letter]) -> list[Letter]:
    """Make the live letters for each room one, and add their readers to one that already waits there."""
    by_room: dict[Address, list[Letter]] = {}
    for letter in (letter for letter in letters if letter.channel.shared):
        by_room.setdefault(letter.channel.address, []).append(letter)
    letters = [letter for letter in letters if not letter.channel.shared]
    for address, (first, *others) in by_room.items():
        readers = [letter.channel.organisation for letter in (first, *others)]
        if waiting := outbox.waiting_in_room(connection, address, first.incident_id, first.topic):
            outbox.amend(connection, waiting, readers=list(dict.fromkeys([*waiting.organisations, *readers])))
        elif bound := channels.find(connection, address):
            letters.append(replace(first, channel=bound, readers=readers))
    return letters


def _letters(connection: Connection, room: Room, held: list[Held]) -> list[Letter]:
    messages = as_a_room_shows([message for _, message in held])
    held = [Held(blank, message) for (blank, _), message in zip(held, messages, strict=True)]
    said = [Said(blank.channel.organisation, message) for blank, message in held]
    blanks = {message.key: blank for blank, message in held}
    by_key: dict[tuple[str, object], list[Said]] = {}
    for each in room_orders.gathered(room, said):
        key = each.message.key
        by_key.setdefault((key, id(each.message.params) if key == "order.room" else None), []).append(each)
    letters = []
    for (key, _), own in by_key.items():
        merged = merge(room, own)
        blank = blanks.get(key) or next(blank for blank, m in held if m.kind is Kind.ORDER)
        keys = keyboard(connection, merged.message, room.plan, room.incident, room.language, blank.created_at)
        letter = replace(
            blank, text=merged.text, data=merged.message.data, keyboard=keys, readers=merged.readers
        )
        if must_arrive := next((b for b, m in held if m.key == key and b.sender), None):
            letter = replace(letter, sender=must_arrive.sender, priority=Priority.DIRECTIVE)
        elif key.startswith("reply.room_"):
            letter = replace(letter, topic=_RECEIPTS, priority=Priority.REPLY)
        letters.append(letter)
    return letters


def _unwritten(connection: Connection, held: list[Held]) -> list[Letter]:
    """Fail the letters, so that what had to arrive is raised, and let the rest of the work stand."""
    blank, message = held[0]
    names = tuple(dict.fromkeys(each.blank.channel.organisation for each in held))
    if faults.note(connection, Fault(What.LETTER, message.key, blank.incident_id, names), blank.created_at):
        log.exception("%s cannot be written for a room", message.key)
    return [replace(blank, state=State.FAILED.value, error=UNWRITABLE) for blank, _ in held]


def _added_to_waiting(connection: Connection, letter: Letter) -> bool:
    """Put a one-line reply under those that still wait, so that a burst of reports makes few messages."""
    if letter.topic != _RECEIPTS:
        return False
    waiting = outbox.waiting_in_room(connection, letter.channel.address, letter.incident_id, _RECEIPTS)
    if waiting is None or len(waiting.text + letter.text) > _LONGEST_RECEIPTS:
        return False
    readers = list(dict.fromkeys([*waiting.organisations, *letter.organisations]))
    outbox.amend(
        connection, waiting, text=f"{waiting.text}\n{letter.text}", readers=readers, data={"room": readers}
    )
    return True
