"""Works out which convoys a command is about."""

from collections.abc import Callable

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView
from bot.messages.message import MOST_ROWS, Button
from bot.operations.core.work import Work
from bot.plan.model import BATTALION
from bot.rules.incident import Incident
from bot.text import name_key
from handlers.commands.command import Request
from handlers.commands.reading.words import take_word


def every_convoy(request: Request) -> list[ConvoyView]:
    if not (views := ConvoyView.every(request.incident)):
        raise Refusal("no_convoys")
    return views


def convoy_names(views: list[ConvoyView]) -> dict[str, list[ConvoyView]]:
    """Return the convoys that each name stands for.

    A wave's or a force's name stands for all its convoys, but the battalion's leaves out the task force.
    """
    names: dict[str, list[ConvoyView]] = {}
    for view in views:
        plan, convoy = view.incident.plan, view.convoy
        waves = [
            word for wave in plan.waves if wave.name == convoy.wave for word in (wave.name, *wave.aliases)
        ]
        whole = () if convoy.task_force and len(views) > 1 else plan.force(convoy.force).words
        stems = [view.name.removesuffix("ブロック"), f"{view.name}中隊"] if plan.is_group(view.name) else []
        if plan.national:
            stems = [convoy.leader, *plan.by_name[convoy.leader].aliases]
        everyone = ["全隊", "all"] if convoy.force == BATTALION else []
        for key in {name_key(word) for word in (convoy.wave, *waves, *whole, *stems, *everyone)}:
            names.setdefault(key, []).append(view)
    if views and views[0].incident.plan.national:  # 大隊 is the sender's own, never every prefecture's
        names = {key: own for key, own in names.items() if len(own) == 1}
    return names | {name_key(view.name): [view] for view in views}


def take_convoys(text: str, views: list[ConvoyView]) -> tuple[list[ConvoyView], str]:
    named, rest = take_word(text, convoy_names(views))
    return named or [], rest


def own_convoy(
    request: Request, views: list[ConvoyView], fits: Callable[[ConvoyView], bool], command: str
) -> ConvoyView:
    """Return the convoy that the sender leads. With several or none, refuse and ask which."""
    led = [view for view in views if view.convoy.leader == request.organisation]
    candidates = [view for view in led if fits(view)] or led
    if len(candidates) == 1:
        return candidates[0]
    mine = [
        v
        for v in views
        if fits(v) and request.incident.posts.speaks_for(request.organisation, v.convoy.leader)
    ]
    offered = (candidates or mine)[:MOST_ROWS]
    choices = [Button("choice", f"{command} {v.name} {request.text}", {"name": v.name}) for v in offered]
    raise Refusal(
        "which_convoy", views=offered or views, command=command, rest=request.text[:200], buttons=choices
    )


def led_by_sender(work: Work, incident: Incident | None) -> list[ConvoyView]:
    views = ConvoyView.every(incident) if incident else []
    return [view for view in views if view.convoy.leader == work.actor.organisation and not view.home]
