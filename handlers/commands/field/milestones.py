"""A command for each milestone, from assembled to withdraw."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView, milestone_button
from bot.operations.core.work import Work
from bot.operations.field import milestones
from bot.operations.national import task_force
from bot.plan.model import BATTALION
from bot.rules.deployment.record import Milestone, Passed
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.convoys import every_convoy, led_by_sender, own_convoy, take_convoys
from handlers.commands.reading.fields import read_fields, take_time
from handlers.commands.reading.report.talk import states_a_fact
from handlers.commands.reading.terms import TASK_FORCE, WIDE_AREA_BASE
from handlers.commands.reading.words import MAX_NAME, UNDO, limited, take_keyword

_ALIASES = {
    Milestone.ASSEMBLED: ("集結完了",),
    Milestone.DEPARTED: ("出発",),
    Milestone.AT_BASE: ("拠点到着", "進出拠点到着"),
    Milestone.ON_SCENE: ("現地到着", "現着"),
    Milestone.STARTED: ("活動開始",),
    Milestone.ENDED: ("活動終了",),
    Milestone.WITHDRAWING: ("引揚げ", "引揚", "引き揚げ"),
}
_DETAILS = {
    "place": "場所|place",
    "injuries": "負傷者?|injuries",
    "damage": "損傷|damage",
    "note": "備考|note",
}
_LIKE_A_CONVOY = re.compile("ブロック|隊|次|統合")
_COURTESY = re.compile("(?:^| )(?:完了)?(?:しました|です)。?$")


def _read_milestone(milestone: Milestone, request: Request) -> Intent:
    work, incident, every = request.work, request.incident, every_convoy(request)
    head, details = read_fields(_COURTESY.sub("", request.text), _DETAILS)
    time, head = take_time(head, work.actor.sent_at, past=True)
    undo, head = take_keyword(head, UNDO)
    ahead, head = take_keyword(head, TASK_FORCE) if request.plan.national else (None, head)
    views, rest = take_convoys(head, every)
    arriving = milestone in (Milestone.AT_BASE, Milestone.ON_SCENE, Milestone.STARTED)
    if rest and (not arriving or _LIKE_A_CONVOY.search(rest) or "place" in details):
        raise Refusal("unknown_convoy", word=rest[:MAX_NAME], views=every)
    if rest and not states_a_fact(rest, request.plan):
        raise Refusal("not_yet", word=rest[:MAX_NAME], milestone=milestone)
    details |= {"place": limited(rest, 100)} if rest else {}

    def fits(view: ConvoyView) -> bool:
        if undo:
            return milestone in view.progress.marks
        return not (view.progress.has(milestone) or view.joined) and (
            view.progress.left or milestone.rank <= Milestone.DEPARTED.rank
        )

    if not views:
        views = _battalion_on_scene(request, every, milestone) or [
            own_convoy(request, every, fits, milestone.value)
        ]
    views = [view for view in views if fits(view)] or views
    right, subject = _authority(views)
    if ahead:
        tell = partial(task_force.task_force_reached, work, incident, views[0], milestone, time, bool(undo))
        return Intent(tell, subject, right)
    if milestone is Milestone.AT_BASE and not (undo or work.actor.tap) and (base := views[0].base_ahead):
        if WIDE_AREA_BASE.search(rest) or (rest and rest in base.name):
            event = Passed(views[0].name, base.point, time or work.actor.sent_at)
            return Intent(partial(milestones.pass_point, work, incident, views[0], event), subject, right)
        if "place" not in details:
            choices = [*views[0].next_buttons, milestone_button(views[0].name, milestone)]
            raise Refusal("which_base", base=base.name, buttons=choices * (not time))
    if undo:
        return Intent(partial(milestones.unreach, work, incident, views, milestone), subject, right)
    return Intent(partial(milestones.reach, work, incident, views, milestone, time, details), subject, right)


def _battalion_on_scene(request: Request, every: list[ConvoyView], milestone: Milestone) -> list[ConvoyView]:
    """Return the convoys on scene, if their commander reports a later milestone for all of them.

    Once there, the battalion works and withdraws as one.
    """
    if (
        milestone.rank <= Milestone.ON_SCENE.rank
        or request.organisation != request.incident.posts.representative
        or request.plan.national
    ):
        return []
    there = [
        view for view in every if view.progress.has(Milestone.ON_SCENE) and not (view.joined or view.home)
    ]
    return there if all(view.convoy.force == BATTALION for view in there) else []


def _authority(views: list[ConvoyView]) -> tuple[Right, str | None]:
    leaders = {view.convoy.leader for view in views}
    return (Right.SPEAK, leaders.pop()) if len(leaders) == 1 else (Right.HEADQUARTERS, None)


def _is_next(milestone: Milestone, work: Work, incident: Incident | None) -> bool:
    return any(
        b.params.get("milestone") is milestone
        for view in led_by_sender(work, incident)
        for b in view.next_buttons
    )


BY_MILESTONE = {
    each: Command(
        each.value, aliases, Right.SPEAK, partial(_read_milestone, each), timely=partial(_is_next, each)
    )
    for each, aliases in _ALIASES.items()
}
COMMANDS = tuple(BY_MILESTONE.values())
