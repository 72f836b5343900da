"""/form: sends an official form as files."""

from bot.clock import JAPAN
from bot.errors import Refusal
from bot.forms.catalogue import DEPARTURE, FINAL, SUPPORT_REPORT, TOLLS
from bot.forms.departure import is_handed_to
from bot.messages.message import Message
from bot.operations.core.incident_choice import choose, foreground, require_unsuspended
from bot.operations.core.work import Work
from bot.operations.incidents import forms
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from bot.store import incidents, outbox
from handlers.commands.command import Command, Intent, Request, in_incident
from handlers.commands.reading.forms import Wanted, read_form

MOST_WAITING_FILES = 20


def _open_or_last(work: Work, number: int | None) -> Incident:
    """Choose an incident, or else the latest one, as the final report is often wanted after the close."""
    if number is None and not foreground(work):
        number = next(iter(incidents.latest(work.connection, 1)), None)
    return choose(work, number)


def _read_form(request: Request) -> Intent:
    if not request.text:
        return Intent(lambda: forms.menu(request.plan))
    work, incident, here = request.work, request.incident, request.work.actor.channel
    wanted = read_form(request.text, request.plan, work.now.astimezone(JAPAN).date())
    if wanted.relief not in (None, *(waves := [wave.relief.number for wave in incident.waves])):
        raise Refusal("no_form_of_wave", number=wanted.relief, last=waves[-1])
    node = wanted.node or _own_node(request, wanted)
    # A file cannot be shown to the asker alone, so it stays out of other people's channels.
    is_own = request.incoming.private or work.actor.at_home

    def run() -> Message:
        if outbox.files_waiting(work.connection, request.organisation) >= MOST_WAITING_FILES:
            raise Refusal("files_waiting", limit=MOST_WAITING_FILES)
        if wanted.more_certificates:
            require_unsuspended(work, incident)
            forms.add_certificates(work, incident, node, wanted.more_certificates)
        has_chat = request.organisation in work.post().reach([request.organisation]).own
        aside = None if has_chat else work.actor.private_channel
        to = here if is_own else (here.shared and aside) or request.organisation
        shown = incident.wave(wanted.relief or incident.relief.number)
        return forms.send(work, shown, wanted.form, node, wanted.day, wanted.formats, to)

    # The host of an assembly place holds the reports that are handed to it as its own papers.
    hosts = (
        wanted.form is DEPARTURE
        and not work.actor.guest
        and is_handed_to(incident, node, request.organisation)
    )
    return Intent(
        run, request.organisation if hosts else node, Right.SPEAK if wanted.form.restricted else Right.MEMBER
    )


def _own_node(request: Request, wanted: Wanted) -> str:
    """Return the node whose form the asker means when none is named.

    That is the widest group that it compiles, which is what it sends up. Extra certificates are its own, and
    so is the final report, which each department makes for itself.
    """
    posts, own = request.incident.posts, request.organisation
    if request.plan.aid:
        return (
            own
            if wanted.form is SUPPORT_REPORT or (wanted.form.by_node and own in posts.struck)
            else posts.prefecture
        )
    if not wanted.form.by_node or (
        own in posts.headquarters and not (wanted.form is TOLLS and wanted.more_certificates)
    ):
        return posts.prefecture
    groups = [] if wanted.form.restricted or wanted.form is FINAL else posts.compiled_by(own)
    return min(groups, key=lambda group: len(request.plan.ancestors(group)), default=own)


FORM = Command(
    "form",
    ("様式",),
    Right.MEMBER,
    _read_form,
    _open_or_last,
    descends=True,
    timely=in_incident,
    serves=EVERY_SCHEME,
    by_link=True,
)
