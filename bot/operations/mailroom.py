"""Hands the courier its next parcels, writing live letters at the last moment."""

import logging
from collections.abc import Mapping
from dataclasses import replace
from datetime import timedelta

from sqlalchemy.exc import SQLAlchemyError

from bot.delivery.courier import SEND_TIMEOUT_SECONDS, Courier, Outcome, Round
from bot.delivery.keyboards import keyboard
from bot.delivery.pacing import Pacer
from bot.delivery.platform import Parcel, Platform
from bot.delivery.settling import close, settle
from bot.delivery.turns import next_letters
from bot.messages.frame import frame
from bot.messages.render import render, spell_commands
from bot.operations import composing
from bot.operations.desk import Desk, Work
from bot.store import outbox, slots
from bot.store.outbox import Letter, State

log = logging.getLogger(__name__)

# A claim outlasts any send, and lapses if the process that made it dies.
CLAIM = timedelta(seconds=SEND_TIMEOUT_SECONDS + 2)


def courier_for(desk: Desk, platforms: list[Platform]) -> Courier:
    async def exchange(outcomes: list[Outcome], platforms: Mapping[str, Platform], pacer: Pacer) -> Round:
        return await desk.do(lambda work: _exchange(work, outcomes, platforms, pacer))

    return Courier(exchange, desk.clock, platforms)


def _exchange(work: Work, outcomes: list[Outcome], platforms: Mapping[str, Platform], pacer: Pacer) -> Round:
    for sent, result in outcomes:
        settle(work.connection, sent, result, work.now)
    while platforms:
        parcels, paced, closed = [], False, False
        for letter in next_letters(outbox.waiting(work.connection), work.now):
            address = letter.channel.address
            platform = platforms.get(address.platform)
            if platform is None:
                cause = "platform_off" if address.platform else "no_channel"
                close(work.connection, letter, State.FAILED, work.now, cause)
                closed = True
                continue
            handle = slots.handle(work.connection, letter)
            if not pacer.has_room(platform.rates(address, editing=handle is not None), work.now):
                paced = True
            elif (written := _written(work, letter)) is None:
                closed = True
            else:
                parcel = _parcel(work, written, platform, handle)
                if pacer.take(platform.rates(address, editing=parcel.replaces is not None), work.now):
                    outbox.claim(work.connection, written, work.now + CLAIM)
                    parcels.append(parcel)
        if parcels or not closed:
            return Round(parcels, more=paced or closed)
    return Round([], more=False)


def _written(work: Work, letter: Letter) -> Letter | None:
    """The letter with its text, or None once it has been closed as needless."""
    if not letter.live or letter.parts_sent:
        return letter
    incident = work.incident(letter.incident_id or 0)
    assert incident is not None
    try:
        message = composing.write(work, incident, letter)
        text = message and render(message, incident.plan, letter.channel.language)
    except SQLAlchemyError:
        raise
    except Exception:
        # One letter that cannot be written must not stop the orders behind it.
        log.exception("No.%d cannot be written", letter.id)
        close(work.connection, letter, State.FAILED, work.now, "unwritable")
        return None
    if not (message and text):
        close(work.connection, letter, State.DROPPED, work.now)
        return None
    # An earlier attempt may have arrived, and one number must never stand for two texts.
    revision = letter.revision + (letter.text not in ("", text))
    keys = letter.keyboard
    if text != letter.text:
        keys = keyboard(work.connection, message, incident.plan, incident, letter.channel.language)
    return replace(letter, text=text, data=message.data, revision=revision, keyboard=keys)


def _parcel(work: Work, letter: Letter, platform: Platform, handle: str | None) -> Parcel:
    incident = work.incident(letter.incident_id) if letter.incident_id else None
    text = spell_commands(letter.text, platform.command_prefix)
    number = f"{letter.id}-{letter.revision + 1}" if letter.revision else str(letter.id)
    limit = platform.max_length(with_buttons=bool(letter.keyboard))
    parts = frame(text, incident, work.now if letter.live else letter.created_at, number, limit)
    part = min(letter.parts_sent, len(parts) - 1)
    return Parcel(letter, parts[part], work.now, part == len(parts) - 1, handle if len(parts) == 1 else None)
