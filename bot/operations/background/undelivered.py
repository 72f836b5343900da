"""Tells the senders of letters that have not arrived which organisations to phone."""

import logging
from collections import Counter
from dataclasses import replace
from datetime import timedelta

from bot.delivery.post import NOWHERE
from bot.messages.message import say
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.rules.posts import Posts
from bot.store import audit, faults, outbox, pulses
from bot.store.channels import MAIL, WEB, Channel
from bot.store.faults import Fault, What
from bot.store.outbox import Letter, State

log = logging.getLogger(__name__)

_MOST_AT_ONCE = 1000
_MOST_LISTED_FOR_ONE = 5
_BROKEN_CHANNEL_AGAIN = timedelta(days=1)


def raise_overdue(work: Work) -> None:
    """Raise the overdue letters. The headquarters hear too, as the sender's own platform may be down."""
    batches: dict[tuple[int | None, Channel], list[Letter]] = {}
    _send_to_spare_channels(work, overdue := _overdue(work))
    for letter in overdue:
        assert letter.sender is not None
        batches.setdefault((letter.incident_id, letter.sender), []).extend(letter.for_each_reader)
        outbox.amend(work.connection, letter, raised=True)
    for (number, sender), letters in batches.items():
        names = list(dict.fromkeys(letter.channel.organisation for letter in letters))
        with work.setting_aside(Fault(What.LETTER, "escalation.undelivered", number, tuple(names))):
            incident = work.incident(number) if number else None
            posts = incident.posts if incident else Posts(work.plan)
            typed_in = [] if sender.address == NOWHERE else [sender]
            to: list[str | Channel] = [*typed_in, sender.organisation, *posts.headquarters]
            message = say(
                "escalation.undelivered",
                names=names,
                letters=_latest(letters),
                book=phone_book(work, incident),
            )
            work.post(incident).tell(to, message.with_data(phone=names))
        detail = " ".join(f"No.{letter.id}:{letter.error or 'waiting'}" for letter in letters)
        line = audit.Line("undelivered", number, subject=" ".join(names), ok=False, detail=detail)
        audit.write(work.connection, line, work.now)


def set_aside(work: Work, number: int) -> None:
    """Give up a letter that cannot be read, and have the prefecture told whom it was for."""
    organisation, incident = outbox.set_aside(work.connection, number, work.now)
    faults.note(work.connection, Fault(What.LETTER, f"No.{number}", incident, (organisation,)), work.now)


def _overdue(work: Work) -> list[Letter]:
    """Return the overdue letters whose message has not reached another channel of the same organisation."""
    made_before, overdue = work.now - work.policy.undelivered_after, []
    for number in outbox.overdue_numbers(work.connection, made_before)[:_MOST_AT_ONCE]:
        try:
            letter = outbox.letter(work.connection, number)
        except (ValueError, TypeError, LookupError):
            log.exception("No.%d is set aside", number)
            set_aside(work, number)
            continue
        copies = (
            outbox.copies(work.connection, letter)
            if letter.channel.address != NOWHERE and not letter.readers
            else set()
        )
        if State.SENT in copies:
            outbox.amend(work.connection, letter, sender=None)
            _mention_broken(work, letter)
        elif State.WAITING not in copies or letter.created_at <= made_before:
            overdue.append(letter)
    return overdue


def _send_to_spare_channels(work: Work, overdue: list[Letter]) -> None:
    """Send what did not reach a chat by mail, and what did not reach a room to its readers' own chats."""
    reach = work.post().reach(name for letter in overdue for name in letter.organisations)
    copies: dict[object, Letter] = {}
    for letter in overdue:
        copy = Letter(letter.channel, letter.kind, letter.priority, letter.created_at, work.now)
        copy = replace(copy, incident_id=letter.incident_id, topic=letter.topic, live=letter.live)
        if not letter.live:
            copy = replace(copy, text=letter.text, data=letter.data, keyboard=letter.keyboard)
        spare = [channel for name in letter.readers or () for channel in reach.spare(name)]
        if letter.channel.address.platform != MAIL:
            spare += [channel for name in letter.organisations for channel in reach.spare_mailboxes(name)]
        for channel in spare:
            same = channel, copy.incident_id, copy.topic, copy.text  # it may have failed in several chats
            copies[same] = replace(copy, channel=channel, attachment=letter.attachment)
    outbox.add(work.connection, list(copies.values()))


def _mention_broken(work: Work, letter: Letter) -> None:
    """Tell an organisation, on its other channels, that one of them takes no messages."""
    channel = letter.channel
    name = f"broken {channel.address.platform} {channel.address.chat} {channel.address.thread}"
    last = pulses.last(work.connection, name)
    broken = letter.state == State.FAILED and channel.address.platform != WEB  # a page may well be closed
    if broken and (last is None or work.now - last >= _BROKEN_CHANNEL_AGAIN):
        pulses.beat(work.connection, name, work.now)
        work.post().tell([channel.organisation], say("notice.broken_channel", letter=letter))


def _latest(letters: list[Letter]) -> list[Letter]:
    """Return each organisation's last few, so that the list stays short enough to phone from."""
    left = Counter(letter.channel.organisation for letter in letters)
    listed = []
    for letter in letters:
        left[letter.channel.organisation] -= 1
        listed += [letter] * (left[letter.channel.organisation] < _MOST_LISTED_FOR_ONE)
    return listed
