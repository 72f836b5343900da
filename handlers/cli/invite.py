"""`kinentai invite`: the operator lets the first person in."""

from bot.clock import JAPAN
from bot.errors import SetupError
from bot.operations.access.members import create_invitation
from bot.operator_words import words
from bot.plan.mistakes import unknown
from bot.plan.model import Plan
from bot.plan.names import node_names
from bot.store import audit
from bot.text import name_key, normalise
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk


def invite(settings: Settings, typed: str | None) -> str:
    with open_desk(settings) as desk, desk.work() as work:
        name = invited(desk.plan, typed)
        code, expires_at = create_invitation(work, name, by=None)
        audit.write(work.connection, audit.Line("invite", account="command line", subject=name), work.now)
    return words(
        "cli.invitation",
        name=name,
        code=code,
        until=f"{expires_at.astimezone(JAPAN):%Y-%m-%d %H:%M}",
        command=settings.slack_command,
        url=settings.app_url if settings.web else "",
    )


def invited(plan: Plan, typed: str | None) -> str:
    """Return the organisation that was named, or else the prefecture."""
    name = node_names(plan).get(name_key(normalise(typed)), typed) if typed else plan.name
    if not (typed or plan.is_organisation(name)):
        raise SetupError(words("cli.name_invited", example=plan.organisations[0]))
    if not plan.is_organisation(name):
        raise SetupError(unknown("organisation", name, plan.organisations))
    return name
