"""Hands the courier its next parcels, writing live letters at the last moment."""

import logging
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime, timedelta

from sqlalchemy.exc import SQLAlchemyError

from bot.delivery.courier import Courier, Outcome, Round
from bot.delivery.keyboards import keyboard
from bot.delivery.pacing import Pacer, Rate
from bot.delivery.platform import Parcel, Platform, Sparing
from bot.delivery.post import UNWRITABLE
from bot.delivery.settling import close, settle
from bot.delivery.shared_pacing import SharedPacer
from bot.delivery.turns import next_in_turn
from bot.messages.frame import frame
from bot.messages.render import render, spell_commands
from bot.operations.background import few_statuses, live_letters, undelivered
from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from bot.store import faults, outbox, slots
from bot.store.channels import Address
from bot.store.database import UNAVAILABLE
from bot.store.faults import Fault, What
from bot.store.outbox import Letter, Queued, State

log = logging.getLogger(__name__)

# Renewed while the send lasts, so it lapses soon after the process that made it dies.
CLAIM = timedelta(seconds=5)
_MOST_IN_FLIGHT = 100  # for each platform: its client has no more connections
_SHORTEST_PAUSE = 0.02


def courier_for(desk: Desk, platforms: list[Platform]) -> Courier:
    """Build a courier that records its outcomes and claims its next parcels through the desk."""

    async def exchange(
        outcomes: list[Outcome],
        in_flight: list[Parcel],
        platforms: Mapping[str, Platform],
        pacer: SharedPacer,
    ) -> Round:
        def job(work: Work) -> Round:
            for sent, result in outcomes:
                with _setting_aside(work, sent.letter.id):
                    settle(work.connection, sent, result, work.now)
            numbers = [parcel.letter.id for parcel in in_flight]
            outbox.renew_claims(work.connection, numbers, work.now + CLAIM * 0.8, work.now + CLAIM)
            busy = Counter(parcel.letter.channel.address.platform for parcel in in_flight)
            with pacer.shared(work.connection, work.now):
                return _claim(work, platforms, pacer, busy) if platforms else Round([])

        return await desk.do(job)

    return Courier(exchange, desk.clock, platforms)


def _claim(work: Work, platforms: Mapping[str, Platform], pacer: Pacer, busy: Counter[str]) -> Round:
    full: dict[Rate, datetime] = {}
    spared: list[datetime] = []

    def has_room(rates: list[Rate]) -> bool:
        if full.keys().isdisjoint(rates):
            full.update({rate: at for rate in rates if (at := pacer.free_at(rate, work.now)) > work.now})
        return full.keys().isdisjoint(rates)

    def leaves_reserve(turn: Queued, platform: Platform) -> bool:
        reserve = platform.reserve(turn.address) if isinstance(platform, Sparing) and not turn.urgent else {}
        waits = [at for r, spare in reserve.items() if (at := pacer.free_at(r, work.now, spare)) > work.now]
        spared.extend(waits)
        return not waits

    def take_turn(turn: Queued, platform: Platform) -> bool:
        """Claim the letter if it can go now. Return False if it was closed, so that the next may go."""
        letter = outbox.letter(work.connection, turn.id)
        handle = slots.handle(work.connection, letter)
        if handle and not has_room(platform.rates(turn.address, editing=True)):
            return True
        if (written := _written(work, letter)) is None:
            return False
        if few_statuses.put_off(work, written, platform):
            return False
        parcel = _parcel(work, written, platform, handle)
        if pacer.take(platform.rates(turn.address, editing=parcel.replaces is not None), work.now):
            outbox.claim(work.connection, written, work.now + CLAIM)
            few_statuses.note_sent(work, written, platform)
            parcels.append(parcel)
            busy[platform.name] += 1
        return True

    parcels: list[Parcel] = []
    queue = outbox.queue(work.connection, work.now)
    while queue:
        closed: dict[Address, int] = {}
        for turn in next_in_turn(queue):
            address, platform = turn.address, platforms.get(turn.address.platform)
            if platform is None:
                why = "platform_off" if address.platform else "no_channel"
                outbox.fail_address(work.connection, address, work.now, why)
            elif (
                busy[platform.name] < _MOST_IN_FLIGHT
                and has_room(platform.rates(address, editing=False))
                and leaves_reserve(turn, platform)
            ):
                closed[address] = turn.id
                with _setting_aside(work, turn.id):
                    if take_turn(turn, platform):
                        del closed[address]
        queue = [each for each in queue if closed.get(each.address, each.id) != each.id]
    soonest = min([*full.values(), *spared], default=None)
    return Round(parcels, max((soonest - work.now).total_seconds(), _SHORTEST_PAUSE) if soonest else None)


@contextmanager
def _setting_aside(work: Work, number: int) -> Iterator[None]:
    """Keep a letter that cannot be handled from stopping the orders behind it."""
    try:
        with work.attempt():
            yield
    except UNAVAILABLE:
        raise
    except Exception:
        log.exception("No.%d is set aside", number)
        undelivered.set_aside(work, number)


def _written(work: Work, letter: Letter) -> Letter | None:
    """Return the letter with its text, or close it and return None if it is needless or cannot be written."""
    if not letter.live or letter.parts_sent:
        return letter
    incident = work.incident(letter.incident_id or 0)
    assert incident is not None
    try:
        if letter.channel.shared:
            merged = live_letters.write_for_room(work, incident, letter)
            message, text = (merged.message, merged.text) if merged else (None, None)
        else:
            message = live_letters.write(work, incident, letter)
            text = render(message, incident.plan, letter.channel.language) if message else None
    except SQLAlchemyError:
        raise
    except Exception:
        log.exception("No.%d cannot be written", letter.id)
        close(work.connection, letter, State.FAILED, work.now, UNWRITABLE)
        fault = Fault(What.LETTER, letter.topic, incident.number, tuple(letter.organisations))
        faults.note(work.connection, fault, work.now)
        return None
    if not (message and text):
        close(work.connection, letter, State.DROPPED, work.now)
        return None
    # An earlier attempt may have arrived, and one number must never stand for two texts.
    revision = letter.revision + (letter.text not in ("", text))
    keys = letter.keyboard
    if text != letter.text:
        keys = keyboard(work.connection, message, incident.plan, incident, letter.channel.language, work.now)
    return replace(letter, text=text, data=message.data, revision=revision, keyboard=keys)


def _parcel(work: Work, letter: Letter, platform: Platform, handle: str | None) -> Parcel:
    incident = work.incident(letter.incident_id) if letter.incident_id else None
    text = spell_commands(letter.text, platform.command_prefix)
    limit = platform.max_length(with_buttons=bool(letter.keyboard))
    parts = frame(text, incident, work.now if letter.live else letter.created_at, letter.number, limit)
    part = min(letter.parts_sent, len(parts) - 1)
    return Parcel(letter, parts[part], work.now, part == len(parts) - 1, handle if len(parts) == 1 else None)
