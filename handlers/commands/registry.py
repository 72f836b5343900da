"""Every chat command, in the order that /help lists them."""

import re

from bot.messages.message import say
from bot.operations.choosing import foreground
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts
from bot.text import name_key, take_name
from handlers.commands import answers, assembly, counts, incidents, orders, people
from handlers.commands.command import Command, Intent, Request


def _read_help(request: Request) -> Intent:
    usual = Posts(request.work.plan)
    in_hand = next(iter(foreground(request.work)), None)
    if in_hand and in_hand.plan.is_organisation(request.organisation):
        request.about = in_hand
    acting = request.about.posts if request.about else usual
    names = [
        command.name
        for command in COMMANDS
        if allows(acting if command.locate else usual, request.organisation, command.right)
    ]
    return Intent(
        lambda: say("reply.help", name=request.organisation, commands=names).with_data(commands=names)
    )


HELP = Command("help", ("ヘルプ", "使い方", "start"), Right.MEMBER, _read_help, locate=None)

COMMANDS = (
    incidents.OPEN,
    counts.REPORT,
    counts.STRUCK,
    counts.CONFIRM,
    counts.STATUS,
    orders.ORDER,
    answers.YES,
    answers.NO,
    assembly.ASSEMBLE,
    assembly.ROUTE,
    orders.ACK,
    counts.DISPATCHED,
    incidents.STAND_DOWN,
    incidents.CLOSE,
    people.JOIN,
    people.INVITE,
    people.REVOKE,
    people.BIND,
    HELP,
)

_BY_NAME = {name_key(name): command for command in COMMANDS for name in (command.name, *command.aliases)}
_PREFIX = re.compile(r"^/? ?(?:kinentai(?: /?|$))?", re.IGNORECASE)


def find_command(text: str) -> tuple[Command | None, str]:
    """The command that normalised text begins with, and the rest of the text."""
    text = _PREFIX.sub("", text)
    return take_name(text, _BY_NAME) if text else (HELP, "")


def is_spoken_command(text: str) -> bool:
    """Whether talk in a group is meant for the bot: a safe command's Japanese name, as a word of its own."""
    word = text.partition(" ")[0]
    command = _BY_NAME.get(name_key(word))
    return command is not None and command.spoken and not word.isascii()
