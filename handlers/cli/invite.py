"""`kinentai invite`: the operator lets the first person in."""

from bot.clock import JAPAN
from bot.errors import SetupError
from bot.operations.access.members import create_invitation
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
    return (
        f"Invitation to {name}, for one use until {expires_at.astimezone(JAPAN):%Y-%m-%d %H:%M} JST.\n"
        f"  Telegram, LINE WORKS:  /join {code}\n"
        f"  Slack:                 {settings.slack_command} join {code}"
    ) + f"\n  Browser:               {code} at {settings.app_url}" * settings.web


def invited(plan: Plan, typed: str | None) -> str:
    """Return the organisation that was named, or else the prefecture."""
    name = node_names(plan).get(name_key(normalise(typed)), typed) if typed else plan.name
    if not (typed or plan.is_organisation(name)):
        raise SetupError(f"name who is invited, such as {plan.organisations[0]}")
    if not plan.is_organisation(name):
        raise SetupError(unknown("organisation", name, plan.organisations))
    return name
