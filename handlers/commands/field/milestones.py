"""A command for each milestone, from assembled to withdraw."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.buttons import wave_word
from bot.messages.convoys import ConvoyView, milestone_button
from bot.messages.message import MOST_ROWS, Button
from bot.operations.core.work import Work
from bot.operations.field import milestones
from bot.operations.national import task_force
from bot.plan.files import standard_units
from bot.rules.deployment.record import Milestone, Passed
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from bot.rules.routes.route import Way
from handlers.commands.command import Command, Intent, Request
from handlers.commands.field import returns
from handlers.commands.field.choice import in_the_field
from handlers.commands.reading.convoys import (
    authority_over,
    every_convoy,
    led_by_sender,
    on_scene_together,
    own_convoy,
    take_convoys,
)
from handlers.commands.reading.fields import read_fields, take_time
from handlers.commands.reading.report.talk import states_a_fact
from handlers.commands.reading.terms import ALL, TASK_FORCE, WIDE_AREA_BASE, means_in
from handlers.commands.reading.waves import take_wave
from handlers.commands.reading.words import MAX_NAME, UNDO, limited, take_keyword, take_node

_ALIASES = {
    Milestone.ASSEMBLED: ("集結完了",),
    Milestone.DEPARTED: ("出発",),
    Milestone.AT_BASE: ("拠点到着", "進出拠点到着"),
    Milestone.ON_SCENE: ("現地到着", "現着"),
    Milestone.STARTED: ("活動開始", "活動再開", "resume"),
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
    if milestone is not Milestone.WITHDRAWING:  # that one also takes a count, as in 航空 1
        _require_branch_followed(request)
    work, incident, every = request.work, request.incident, every_convoy(request)
    head, details = read_fields(_COURTESY.sub("", request.text), _DETAILS)
    time, head = take_time(head, work.actor.sent_at, past=True)
    undo, head = take_keyword(head, UNDO)
    ahead, head = take_keyword(head, TASK_FORCE) if request.plan.national else (None, head)
    views, rest = take_convoys(head, every, request.organisation)
    if milestone is Milestone.WITHDRAWING and (rest or not views) and returns.is_partial(request, head):
        whole = not views or take_node(head, request.plan)[0] or take_wave(head)[0]
        return returns.read_partial_withdrawal(request, head if whole else rest, bool(undo), details)
    way = None
    if milestone is Milestone.DEPARTED and (by := means_in(rest)) != "road":
        way, rest = Way(limited(rest, 100), by=by), ""
    arriving = milestone in (Milestone.AT_BASE, Milestone.ON_SCENE, Milestone.STARTED)
    if rest and (not arriving or _LIKE_A_CONVOY.search(rest) or "place" in details):
        raise Refusal("unknown_convoy", word=rest[:MAX_NAME], views=every)
    if rest and not states_a_fact(rest, request.plan):
        raise Refusal("not_yet", word=rest[:MAX_NAME], milestone=milestone)
    details |= {"place": limited(rest, 100)} if rest else {}

    def fits(view: ConvoyView) -> bool:
        if undo:
            return milestone in view.progress.marks
        if milestone is Milestone.STARTED and view.progress.stopped_at():
            return True
        return not (view.progress.has(milestone) or view.joined) and (
            view.progress.left or milestone.rank <= Milestone.DEPARTED.rank
        )

    if not views:
        together = on_scene_together(request, every) if milestone.rank > Milestone.ON_SCENE.rank else []
        views = together or [own_convoy(request, every, fits, milestone.value)]
    views = [view for view in views if not view.home] or views
    views = _of_one_wave(request, [view for view in views if fits(view)] or views, milestone, head)
    right, subject = authority_over(views)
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
    return Intent(
        partial(milestones.reach, work, incident, views, milestone, time, details, way), subject, right
    )


def _require_branch_followed(request: Request) -> None:
    """Refuse a milestone of aircraft, boats or command support that are in no convoy."""
    word = request.text.partition(" ")[0]
    branch = next(
        (b for b in standard_units().branches if word in b.words and means_in(word) == "road"), None
    )
    if branch and not any(view.convoy.apart == branch.key for view in ConvoyView.every(request.incident)):
        by_agency = request.plan.national or request.incident.superior
        raise Refusal("branch_not_followed", kind=branch.key, by_agency=bool(by_agency))


def _of_one_wave(
    request: Request, views: list[ConvoyView], milestone: Milestone, head: str
) -> list[ConvoyView]:
    """Narrow convoys of several waves to those meant. No wave is sent home with another unasked."""
    waves = sorted({view.convoy.relief for view in views})
    if waves[1:] and milestone.rank <= Milestone.DEPARTED.rank:
        return [view for view in views if view.convoy.relief == waves[-1]]
    if waves[1:] and milestone.rank >= Milestone.ENDED.rank and not ALL.fullmatch(head):
        rest = request.text.removeprefix(head).strip()
        choices = [Button("wave", f"{milestone.value} {wave_word(n)} {rest}", {"number": n}) for n in waves]
        choices.append(Button("every_wave", f"{milestone.value} 全隊 {rest}"))
        raise Refusal("which_wave", numbers=waves, buttons=choices[-MOST_ROWS:])
    return views


def _is_next(milestone: Milestone, work: Work, incident: Incident | None) -> bool:
    return any(
        b.params.get("milestone") is milestone
        for view in led_by_sender(work, incident)
        for b in view.next_buttons
    )


BY_MILESTONE = {
    each: Command(
        each.value,
        aliases,
        Right.SPEAK,
        partial(_read_milestone, each),
        in_the_field,
        timely=partial(_is_next, each),
    )
    for each, aliases in _ALIASES.items()
}
COMMANDS = tuple(BY_MILESTONE.values())
