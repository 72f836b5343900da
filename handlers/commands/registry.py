"""Lists every chat command in the order of /help, and finds a command by its name."""

import re
from collections.abc import Iterable

from bot.errors import Refusal
from bot.operations.core.codes import looks_like_code
from bot.plan.model import Plan
from bot.plan.schemes import Scheme
from bot.text import name_key, normalise, take_name
from handlers.commands.access import channels, contact_test, help, mailboxes, members, sessions
from handlers.commands.aid import depots, posts, supplies, surveys
from handlers.commands.command import Command
from handlers.commands.counts import confirmation, count_form, relief, reports, struck
from handlers.commands.field import closures, convoys, crews, milestones, pauses, returns
from handlers.commands.incidents import board_links, decisions, end, forms, start, status
from handlers.commands.national import assignments, bases, provisions
from handlers.commands.notices import answers, notices, queries, questions
from handlers.commands.orders import acknowledgements, assembly, order_preview, previews, routes
from handlers.commands.reading.nearest import nearest
from handlers.commands.reading.vocabulary import continues_word, puts_off
from handlers.commands.reading.words import take_node
from handlers.commands.talk import names_units

HELP = help.command(lambda: COMMANDS)

COMMANDS: tuple[Command, ...] = (
    start.OPEN,
    posts.OPEN,
    decisions.ASSESS,
    reports.REPORT,
    struck.STRUCK,
    confirmation.CONFIRM,
    status.STATUS,
    posts.STRUCK,
    posts.STATUS,
    board_links.BOARD,
    surveys.LIAISON,
    surveys.MEETING,
    surveys.DAMAGE,
    *supplies.COMMANDS,
    depots.DEPOT,
    posts.AREA,
    provisions.NEED,
    assignments.PATTERN,
    assignments.ASSIGN,
    order_preview.ORDER,
    previews.YES,
    previews.NO,
    assembly.ASSEMBLE,
    routes.ROUTE,
    closures.CLOSURE,
    bases.BASE,
    provisions.FERRY,
    provisions.RETAIN,
    provisions.HOLD,
    provisions.AMBULANCE,
    acknowledgements.ACK,
    reports.DISPATCHED,
    crews.CREW,
    convoys.CONVOY,
    *milestones.COMMANDS,
    pauses.SUSPEND,
    convoys.PASSED,
    convoys.LATE,
    convoys.INFO,
    crews.DAILY,
    crews.ROTATE,
    relief.RELIEF,
    returns.HOME,
    notices.NOTICE,
    questions.ASK,
    answers.ANSWER,
    queries.QUESTION,
    queries.REPLY,
    forms.FORM,
    end.STAND_DOWN,
    end.CLOSE,
    contact_test.CONTACT,
    members.JOIN,
    members.INVITE,
    members.REVOKE,
    channels.BIND,
    mailboxes.MAIL,
    sessions.WEB,
    HELP,
)


def _by_name(commands: Iterable[Command]) -> dict[str, Command]:
    return {name_key(name): command for command in commands for name in (command.name, *command.aliases)}


_BY_NAME = _by_name(COMMANDS)
# One name may be a different command in another kind of plan. One that a plan lacks is found, and refused.
_IN_SCHEME = {scheme: _BY_NAME | _by_name(c for c in COMMANDS if scheme in c.serves) for scheme in Scheme}
_WHEN_MOUNTED = _IN_SCHEME[Scheme.NATIONAL] | _by_name(c for c in COMMANDS if Scheme.PREFECTURE in c.serves)
_DONE = re.compile("^(?:済み?|(?:いた|致)?しました)(?:です)?。?(?: |$)")
_PREFIX = re.compile(r"^/? ?(?:kinentai(?: /?|$))?", re.IGNORECASE)


def find_command(text: str, plan: Plan, sender: str = "", tapped: bool = False) -> tuple[Command | None, str]:
    """Return the command that normalised text begins with, and the rest of the text."""
    if not (text := _PREFIX.sub("", text).lstrip()):
        return HELP, ""
    names = _WHEN_MOUNTED if any(sender in part.by_name for part in plan.mounted) else _IN_SCHEME[plan.scheme]
    command, rest = take_name(text, names | _by_name([count_form.KEYPAD]) if tapped else names)
    if command is HELP and text.lower().startswith("start") and looks_like_code(rest):
        return members.JOIN, rest  # Telegram sends this for the link on an invitation sheet
    if _is_longer_word(text, command, rest):
        return None, text
    return command, rest if command is None or command.prose else _DONE.sub("", rest)


def _is_longer_word(text: str, command: Command | None, rest: str) -> bool:
    """Return whether the command's name is only the start of a longer expression.

    出動可能 is not 出動, and neither 出発予定 nor 「出発 予定」 is 出発.
    """
    if (
        command is None
        or command is HELP
        or not rest
        or (command.forecasts and puts_off(rest.partition(" ")[0]))
    ):
        return False
    if command.common_word:
        return not (text[-len(rest) - 1].isspace() or rest.startswith(":"))
    if text[-len(rest) - 1].isspace():
        return not command.prose and puts_off(rest.partition(" ")[0])
    return continues_word(rest)


def names_command(text: str) -> bool:
    """Return whether the first word of the text is a command's name, and is not also ordinary talk."""
    word = _PREFIX.sub("", text).partition(" ")[0]
    command = _BY_NAME.get(name_key(word))
    return command is not None and (word.isascii() or not command.common_word)


def is_spoken_command(text: str, plan: Plan) -> bool:
    """Return whether talk in a group is meant for the bot.

    It is when its first word is exactly the Japanese name of a command that is safe without a slash.
    """
    word = text.partition(" ")[0]
    schemes = {tier.scheme for tier in (plan, *plan.mounted)}
    named = ((scheme, _IN_SCHEME[scheme].get(name_key(word))) for scheme in schemes)
    return not word.isascii() and any(
        each and each.spoken and scheme in each.serves for scheme, each in named
    )


def may_open_form(typed: str, plan: Plan) -> bool:
    """Return whether the text is a report with no count, as far as can be told without the database."""
    command, rest = find_command(normalise(typed[:200]), plan)
    _, rest = take_node(re.sub(r"^#\d+ ?", "", rest), plan)
    return command is reports.REPORT and (not rest or reports.FORM.fullmatch(rest) is not None)


def unknown_command(text: str, plan: Plan) -> Refusal:
    """Return the refusal for text that names no command, with the nearest names as suggestions."""
    word = (re.match("[A-Za-z]+|[^ ]*", text) or [""])[0]
    names = _by_name(command for command in COMMANDS if plan.scheme in command.serves)
    if _is_longer_word(text, *(found := take_name(text, names))):
        if found[0] and found[0].common_word:
            return Refusal("space_after_name", name=text[: -len(found[1])], rest=found[1][:30])
        name = text[: -len(found[1])].strip()
        return Refusal("longer_word", word=f"{name}{found[1].split()[0]}"[:30], name=name)
    near, rest = nearest(word[:30], {name: name for name in names}), text[len(word) :].strip()
    if names_units(word, plan) and reports.REPORT.name in names:
        near, rest = [reports.REPORT.name], text
    return Refusal("unknown_command", word=word[:30], near=near, rest=rest[:200])
