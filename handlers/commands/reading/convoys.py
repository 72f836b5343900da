"""Works out which convoys a command is about."""

from collections.abc import Callable

from bot.errors import Refusal
from bot.messages.buttons import wave_word
from bot.messages.convoys import ConvoyView
from bot.messages.message import MOST_ROWS, Button
from bot.operations.core.work import Work
from bot.plan.model import BATTALION
from bot.rules.deployment.convoys import assembles
from bot.rules.deployment.due import commander_of
from bot.rules.deployment.record import Milestone
from bot.rules.incident import Incident
from bot.rules.permissions import Right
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
    waves_called = bool(views and views[0].incident.earlier)
    numbered: dict[str, list[ConvoyView]] = {}
    for view in views:
        for word in _wave_words(view.convoy.relief) if waves_called else ():
            numbered.setdefault(name_key(word), []).append(view)
        plan, convoy = view.incident.plan, view.convoy
        waves = [
            word for wave in plan.waves if wave.name == convoy.wave for word in (wave.name, *wave.aliases)
        ]
        whole = () if convoy.task_force and len(views) > 1 else plan.force(convoy.force).words
        if convoy.apart:
            words = plan.branch(convoy.apart).words
            whole = (*words, *(plan.by_name[convoy.leader].short + word for word in words))
        stems = [view.name.removesuffix("ブロック"), f"{view.name}中隊"] if plan.is_group(view.name) else []
        if plan.national:
            stems = [convoy.leader, *plan.by_name[convoy.leader].aliases]
        everyone = ["全隊", "all"] if convoy.force == BATTALION else []
        for key in {name_key(word) for word in (convoy.wave, *waves, *whole, *stems, *everyone)}:
            names.setdefault(key, []).append(view)
    if views and views[0].incident.plan.national:  # 大隊 is the sender's own, never every prefecture's
        names = {key: own for key, own in names.items() if len({v.convoy.leader for v in own}) == 1}
    return names | numbered | {name_key(view.name): [view] for view in views}


def _wave_words(number: int) -> list[str]:
    word = wave_word(number)
    return [word, word.removeprefix("第"), f"{word}隊", f"{word}派遣隊", f"wave {number}"]


def take_convoys(text: str, views: list[ConvoyView], sender: str = "") -> tuple[list[ConvoyView], str]:
    """Return the convoys that the text begins with, and the rest of it.

    Each department's aircraft or NBC force leaves by itself, so 航空 or NBC means the sender's own.
    """
    named, rest = take_word(text, convoy_names(views))
    if named and not any(assembles(view.incident.plan, view.convoy) for view in named):
        named = [view for view in named if view.convoy.leader == sender] or named
    return named or [], rest


def own_convoy(
    request: Request, views: list[ConvoyView], fits: Callable[[ConvoyView], bool], command: str
) -> ConvoyView:
    """Return the convoy that the sender leads, or the only one that fits. Otherwise refuse and ask which."""
    led = [view for view in views if view.convoy.leader == request.organisation]
    led = [view for view in led if not view.home] or led
    candidates = [view for view in led if fits(view)] or led
    if len(candidates) == 1:
        return candidates[0]
    mine = [
        v
        for v in views
        if fits(v) and request.incident.posts.speaks_for(request.organisation, v.convoy.leader)
    ]
    if not led and len(mine) == 1 == sum(map(fits, views)):
        return mine[0]
    offered = (candidates or mine)[:MOST_ROWS]
    choices = [Button("choice", f"{command} {v.name} {request.text}", {"name": v.name}) for v in offered]
    raise Refusal(
        "which_convoy", views=offered or views, command=command, rest=request.text[:200], buttons=choices
    )


def led_by_sender(work: Work, incident: Incident | None) -> list[ConvoyView]:
    views = ConvoyView.every(incident) if incident else []
    return [view for view in views if view.convoy.leader == work.actor.organisation and not view.home]


def on_scene_together(request: Request, every: list[ConvoyView]) -> list[ConvoyView]:
    """Return the convoys on scene, if the sender commands them all. There a battalion works as one."""
    there = [v for v in every if v.progress.has(Milestone.ON_SCENE) and not (v.joined or v.home)]
    if request.plan.national:
        return [view for view in there if view.convoy.leader == request.organisation]
    there, incident = [view for view in there if not view.convoy.apart], request.incident
    commanders = {incident.posts.representative, *(commander_of(incident, view.convoy) for view in there)}
    commands = request.organisation in commanders
    return there if commands and all(view.convoy.force == BATTALION for view in there) else []


def authority_over(views: list[ConvoyView]) -> tuple[Right, str | None]:
    """Return the right, and its subject, that it takes to report for these convoys."""
    leaders = {view.convoy.leader for view in views}
    return (Right.SPEAK, leaders.pop()) if len(leaders) == 1 else (Right.HEADQUARTERS, None)
