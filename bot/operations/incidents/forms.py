"""Posts a form to the channel that asked for it."""

from datetime import date

from bot.forms.catalogue import COUNTS, TOLLS, OfficialForm, forms_of
from bot.forms.files import Format
from bot.forms.own.choice import prepare
from bot.forms.subject import Subject
from bot.messages.message import MOST_ROWS, Button, Message, say
from bot.operations.core.work import Work
from bot.plan.model import Plan
from bot.rules.assembly import relief_name
from bot.rules.deployment.record import CertificatesAdded
from bot.rules.incident import Incident
from bot.store.channels import Channel


def menu(plan: Plan) -> Message:
    """Return the list of the plan's official forms, with a button for each."""
    forms = forms_of(plan)
    reply = say("reply.forms", forms=forms).with_data(forms=[form.key for form in forms])
    buttons = [Button("choice", f"form {form.key}", {"name": form.title}) for form in forms]
    width = -(-len(buttons) // MOST_ROWS)
    return reply.with_buttons(*(buttons[n : n + width] for n in range(0, len(buttons), width)))


def send(
    work: Work,
    incident: Incident,
    form: OfficialForm,
    node: str,
    day: date | None,
    formats: tuple[Format, ...],
    to: str | Channel,
) -> Message:
    """Fill in a form and queue its files. It shows this moment, however long the files wait to be sent."""
    subject = Subject(incident, work.now, node, day, work.plan)
    attachments, layout = prepare(form, subject, formats)
    for each in attachments:
        caption = say("notice.file", name=each.name).with_data(form=form.key, file=each.name)
        work.post(incident).attach([to], caption, each)
    reply = say(
        "reply.form_sent",
        form=form,
        name=node,
        formats=[each.format for each in attachments],
        layout=layout,
        asked=_words_for(form, subject),
        elsewhere=isinstance(to, str),
        no_statement=form is TOLLS and not subject.toll_statement,
    )
    return reply.with_data(form=form.key, name=node, files=[each.name for each in attachments])


def _words_for(form: OfficialForm, subject: Subject) -> str:
    """Return what follows /form to ask for the same paper again."""
    words = [form.key, *[subject.short(subject.node)] * form.by_node]
    if subject.day:
        words.append(f"{subject.day.month}/{subject.day.day}")
    if form is COUNTS and subject.has_waves:
        words.append(relief_name(subject.incident.relief.number))
    return " ".join(words)


def add_certificates(work: Work, incident: Incident, node: str, number: int) -> None:
    work.record(incident, CertificatesAdded(node, number))
