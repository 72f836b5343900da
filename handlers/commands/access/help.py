"""/help: lists the commands that this person can use now."""

from collections.abc import Callable, Iterable
from functools import partial

from bot.messages import buttons
from bot.messages.message import Button, say
from bot.operations.core.incident_choice import choose_top, foreground
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts
from handlers.commands.command import Command, Intent, Request

Commands = Callable[[], Iterable[Command]]


def command(every_command: Commands) -> Command:
    return Command(
        "help",
        ("ヘルプ", "使い方", "start"),
        Right.MEMBER,
        partial(_read, every_command),
        locate=None,
        serves=EVERY_SCHEME,
        harmless_alone=True,
        by_link=True,
    )


def _read(every_command: Commands, request: Request) -> Intent:
    work, own = request.work, request.organisation
    in_hand = [incident for incident in foreground(work) if incident.plan.is_organisation(own)]
    request.about = next(iter(in_hand), None)

    def usable(command: Command, incident: Incident | None) -> bool:
        incident = incident.top if incident and command.locate is choose_top else incident
        posts = incident.posts if incident and command.locate else Posts(work.plan)
        return (
            posts.plan.scheme in command.serves
            and allows(posts, own, command.right)
            and command.timely(work, incident)
            and (not work.actor.guest or command.own_answer or command.by_link)
        )

    situations: list[Incident | None] = [*in_hand] or [None]
    names = [each.name for each in every_command() if any(usable(each, at) for at in situations)]
    reply = say("reply.help", name=own, commands=names, incidents=in_hand).with_data(commands=names)
    if len(in_hand) == 1:
        reply = reply.with_buttons(
            [buttons.enter_counts(own)] if "report" in names and own in in_hand[0].plan.departments else [],
            [Button("status", "status")],
        )
    return Intent(lambda: reply)
