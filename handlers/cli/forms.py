"""`kinentai export form`."""

import sys
from contextlib import closing
from pathlib import Path

from bot import operator_words
from bot.clock import JAPAN, system_clock
from bot.errors import Refusal, SetupError
from bot.forms.catalogue import TOLLS
from bot.forms.files import FORMATS
from bot.forms.own.choice import prepare
from bot.forms.subject import Subject
from bot.messages.message import refused, say
from bot.messages.render import for_terminal
from bot.operations.core.memory import Memory
from bot.plan.load import load_plan
from bot.store import incidents
from bot.store.database import Database
from bot.text import normalise
from handlers.cli.settings import Settings
from handlers.commands.reading.forms import read_form
from handlers.commands.reading.nearest import with_nearest


def export_form(settings: Settings, words: str, number: int | None, out: Path) -> list[Path]:
    database = Database(settings.db.get_secret_value(), must_exist=True)
    # A plain connection takes no write lock, so a running bot is not held up.
    with closing(database), database.engine.connect() as connection:
        latest = next(iter(incidents.latest(connection, 1)), 0)
        if (found := Memory(connection, None, {}).incident(number or latest)) is None:
            raise SetupError(operator_words.words("cli.no_such_incident", number=number))
    incident = found if number else found.top
    now = system_clock()
    last_day = max((day for _, day in incident.deployment.dailies), default=now.astimezone(JAPAN).date())
    named = tuple(each for each in FORMATS if out.suffix.lower() == f".{each}")
    try:
        wanted = read_form(normalise(words), incident.plan, last_day)
        if wanted.more_certificates:
            raise SetupError(operator_words.words("cli.export_changes_nothing"))
        running = load_plan(settings.plan) if settings.plan and wanted.form is TOLLS else None
        subject = Subject(incident, now, wanted.node or incident.plan.name, wanted.day, running)
        attachments, layout = prepare(wanted.form, subject, named or wanted.formats)
    except Refusal as refusal:
        cause = refused(with_nearest(refusal, incident.plan))
        raise SetupError(for_terminal(cause, settings.lang, incident.plan)) from None

    if remarks := for_terminal(say("reply.own_form", layout=layout), settings.lang, incident.plan):
        print(remarks, file=sys.stderr)
    files = {out if named else out / each.name: each for each in attachments}
    for path, attachment in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(attachment.content())
    return list(files)
