"""Takes one command through the permission gate and carries it out, wholly or not at all."""

import logging
import re
from datetime import timedelta

from bot.errors import Refusal
from bot.messages.message import Message, refused
from bot.messages.render import render
from bot.operations.access.guest_receipts import sending_receipts
from bot.operations.core.incident_choice import foreground
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts
from bot.store import faults
from bot.store.database import UNAVAILABLE
from bot.store.faults import Fault, What
from bot.store.members import Member
from bot.text import normalise
from handlers.commands import guests
from handlers.commands.command import Command, Request
from handlers.commands.reading.counts import NOTE_MARK
from handlers.commands.reading.drills import is_marked, without_marks
from handlers.commands.reading.nearest import with_nearest
from handlers.commands.reading.words import take_node
from handlers.commands.registry import unknown_command
from handlers.commands.which_incident import choices

log = logging.getLogger(__name__)

MAX_TEXT = 2000
STALE_AFTER = timedelta(minutes=10)
_INCIDENT_NUMBER = re.compile(r"^#(\d{1,6})(?!\d)| #(\d{1,6})(?= |$)")
# Under mutual aid, four digits after an item are its grade, as in ブルーシート #3000.
_NUMBER_AMONG_GOODS = re.compile(r"^#(\d{1,6})(?!\d)| #(?!\d{4}\b)(\d{1,6})(?= |$)")


def execute(command: Command | None, request: Request, member: Member | None) -> Message:
    """Carry out the command and return its reply, which is a refusal if it was refused or failed."""
    try:
        with request.work.attempt():
            if command is None:
                request.about = next(iter(foreground(request.work)), None)
                raise unknown_command(request.text, request.plan)
            _locate(command, request)
            _heed_drill_mark(command, request)
            _descend(command, request)
            if request.plan.scheme not in command.serves:
                raise Refusal("other_plan", command=command.name)
            _gate(request, member, command.right)
            _check_arrival(command, request)
            intent = command.read(request)
            request.subject = intent.subject
            _gate(request, member, intent.right or command.right)
            is_guest = not request.work.unattended and request.work.actor.guest
            run = guests.limited(command, request, intent) if is_guest else intent.run
            with sending_receipts(request.work, request.about):
                message = run().with_prompts(request.work.own_prompts)
            # A reply that cannot be worded must undo the change, not leave it unconfirmed.
            work = request.work
            language = work.policy.language if work.unattended else work.actor.channel.language
            worded = {language: render(message, request.plan, language)}
        request.worded = worded
        return message
    except Refusal as refusal:
        return refused(with_nearest(refusal, request.plan))
    except UNAVAILABLE:
        raise  # the database may come back, and the platform may then deliver again
    except Exception:
        log.exception("the command %s failed", command and command.name)
        work, number = request.work, request.about.number if request.about else None
        request.about = work.incident(number) if number else None
        if member and command:
            faults.note(
                work.connection, Fault(What.COMMAND, command.name, number, (member.organisation,)), work.now
            )
        return refused(Refusal("fault"))


def _gate(request: Request, member: Member | None, right: Right) -> None:
    posts = request.about.posts if request.about else Posts(request.plan)
    if not allows(posts, member.organisation if member else None, right, request.subject):
        raise Refusal("not_allowed", right=right.value, subject=request.subject, posts=posts)


def _locate(command: Command, request: Request) -> None:
    if command.locate is None:
        return
    if (tap := request.work.actor.tap) and tap.incident_id:
        request.about = command.locate(request.work, tap.incident_id)
        return
    note = NOTE_MARK.search(request.text)
    number = _NUMBER_AMONG_GOODS if request.plan.aid else _INCIDENT_NUMBER
    named = number.search(request.text, 0, note.start() if note else len(request.text))
    if named:
        request.text = (request.text[: named.start()] + request.text[named.end() :]).strip()
    try:
        request.about = command.locate(request.work, int(named[1] or named[2]) if named else request.chosen)
    except Refusal as refusal:
        # An example of another command might be copied, and file a false report.
        rest = normalise(request.text[:200])
        asks = refusal.cause == "which_incident"
        buttons = choices(request, refusal.details["incidents"]) if asks else []
        raise Refusal(
            refusal.cause, **refusal.details, command=command.name, rest=rest, buttons=buttons
        ) from None


def _heed_drill_mark(command: Command, request: Request) -> None:
    """Refuse a command that is marked as a drill and would do something real, or else take the mark out.

    The whole message is searched too, as a mark before the command's name is not in the command's text.
    """
    if not (is_marked(request.text) or is_marked(normalise(request.incoming.text[:MAX_TEXT]))):
        return
    if command.opens_drills:
        request.text = f"{without_marks(request.text)} 訓練".strip()
        return
    if request.about and not request.about.disaster.drill:
        raise Refusal("drill_word")
    if not (request.about or command.harmless_alone):
        raise Refusal("no_drill_open" if command.locate else "never_a_drill")
    request.text = without_marks(request.text)


def _descend(command: Command, request: Request) -> None:
    if command.descends and request.about and request.organisation == request.about.plan.name:
        names = (take_node(word, request.work.plan)[0] for word in request.text.split(" ")[:2])
        tiers = (request.about.parts.get(request.about.tier_of(name).plan.name) for name in names if name)
        request.about = next(tiers, None) or request.about


def _check_arrival(command: Command, request: Request) -> None:
    """Refuse input that is too long, is an edit that cannot be applied, or has arrived too late.

    A platform may hold a message for a day, and may deliver an edit as if it were new.
    """
    incoming, work = request.incoming, request.work
    # Folding widths can make one character into eighteen, and no reader should meet such a length.
    if len(incoming.text) > MAX_TEXT or len(request.text) > 2 * MAX_TEXT:
        raise Refusal("text_too_long", limit=MAX_TEXT)
    if incoming.edited_at and not command.amendable:
        raise Refusal("edited")
    if command.perishable and work.now - work.actor.sent_at > STALE_AFTER:
        raise Refusal("stale", sent_at=work.actor.sent_at)
    if not work.unattended and (tap := work.actor.tap) and tap.lapses_at and work.now >= tap.lapses_at:
        raise Refusal("answer_lapsed", at=tap.lapses_at)
    if request.about and work.actor.typed_before(request.about.opened_at):
        raise Refusal("before_opening", sent_at=work.actor.sent_at)
