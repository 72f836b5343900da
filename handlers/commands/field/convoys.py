"""/passed, /late, /info and /convoy: commands from the road."""

import re
from dataclasses import replace
from datetime import timedelta
from functools import partial

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView
from bot.operations.core.work import Work
from bot.operations.field import milestones
from bot.plan.roads import roads_of
from bot.rules.deployment.record import Delayed, FieldNoted, Passed
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from bot.rules.routes.places import point_near
from handlers.commands.command import Command, Intent, Request, once_ordered
from handlers.commands.field.choice import in_the_field
from handlers.commands.reading.convoys import every_convoy, led_by_sender, own_convoy, take_convoys
from handlers.commands.reading.fields import read_fields, take_time
from handlers.commands.reading.places import read_itinerary, take_spot
from handlers.commands.reading.report.talk import states_a_fact
from handlers.commands.reading.words import MAX_NAME, limited, read_organisation, take_node

_NOTES = {
    "road": "道路(?:状況)?|road",
    "fuel": "給油|燃料|fuel",
    "camp": "宿営(?:場所|地)?|camp",
    "note": "備考|note",
}
_FINDINGS = {
    "situation": "被災状況|situation",
    "casualties": "人的被害|casualties",
    "property": "物的被害|property_damage",
    "place": "活動場所|worksite",
    "task": "任務|task",
    "needed": "必要隊(?:数|規模)?|units_needed",
    "local": "被災地(?:消防)?本部|local_department",
    "command_post": "指揮本部|command_post",
    "scene_commander": "現場指揮者|scene_commander",
    "communications": "通信(?:手段)?|comms",
    "first_work": "初期活動|first_work",
    "air_support": "航空支援|air_support",
    "camp_contact": "宿営担当|camp_contact",
}
"""What the task force finds on scene, for its report."""
_PASSING = re.compile(" ?を?通過(?:中|しました)?。?$")
_DUE = re.compile("^(?:到着|着)?(?:予定|見込み?)(?:です)?。? ?")
_BY_MINUTES = re.compile(r"(?<![\d:時])(?:(\d{1,2})時間(?:(\d{1,2})分)?|(\d{1,3})(?:分|min))(?!後)(?:遅れ)?")


def _one(request: Request, text: str, command: str) -> tuple[ConvoyView, str]:
    every = every_convoy(request)
    named, rest = take_convoys(text, every, request.organisation)
    if len(named) == 1:
        return named[0], rest
    request.text = rest
    return own_convoy(request, named or every, lambda v: v.progress.left and v.travelling, command), rest


def _read_passed(request: Request) -> Intent:
    """Read a point of the road table, a latitude and longitude, or else any place in words."""
    view, text = _one(request, request.text, "passed")
    spot, text = take_spot(text)
    time, text = take_time(text, request.work.actor.sent_at, past=True)
    event, near = Passed(view.name, "", time or request.work.actor.sent_at), list[str]()
    roads, read = roads_of(request.plan), read_itinerary(_PASSING.sub("", text), request.plan)
    on_route = {step.point for step in view.ahead.steps} if view.ahead else set()
    read.places = [
        (word, [p for p in found if p.point in on_route and not p.off_network] or found)
        for word, found in read.places
    ]
    if spot:
        event = replace(event, point=point_near(roads, spot, on_route), spot=spot)
    elif len(read.places) > 1 or not (read.places or read.unknown):
        raise Refusal("passed_usage")
    elif read.unknown or all(place.off_network for place in read.places[0][1]):
        if not states_a_fact(text, request.plan):
            raise Refusal("passed_usage")
        event, near = replace(event, words=limited(_PASSING.sub("", text), 100)), read.near(request.plan)
    else:
        event = replace(event, point=read.settled(f"passed {view.name}")[0].point)
    run = partial(milestones.pass_point, request.work, request.incident, view, event, near)
    return Intent(run, view.convoy.leader)


def _read_late(request: Request) -> Intent:
    """Read a delay. With no name it is the sender's convoy if one is on the road, or else its department."""
    every, now, plan = every_convoy(request), request.work.actor.sent_at, request.plan
    named, text = take_convoys(request.text, every, request.organisation)
    department, text = (None, text) if named else take_node(text, plan)
    moving = any(v.convoy.leader == request.organisation and v.progress.left and v.expected for v in every)
    if named or (moving and not department):
        view, text = _one(request, request.text, "late")
        views, name, subject = [view], view.name, view.convoy.leader
    else:
        name = subject = department or request.organisation
        views = [
            v for v in every if not v.progress.left and any(plan.overlaps(name, n) for n in v.convoy.parts)
        ]
        if not views:
            raise Refusal("not_assembling", name=name)
    if by := _BY_MINUTES.search(text):
        due = views[0].expected.time if views[0].expected else now
        until = max(due, now) + timedelta(hours=int(by[1] or 0), minutes=int(by[2] or by[3] or 0))
        text = _BY_MINUTES.sub("", text, count=1)
    else:
        stated, text = take_time(text, now, past=False)
        if stated is None:
            raise Refusal("late_usage")
        until = stated
    event = Delayed(name, until, limited(_DUE.sub("", text.strip()), 200))
    return Intent(partial(milestones.be_late, request.work, request.incident, views, event), subject)


def _read_info(request: Request) -> Intent:
    named, text = take_convoys(request.text, every := every_convoy(request))
    head, details = read_fields(text, _NOTES | _FINDINGS)
    # A task force that has arrived is on no road, but what is found on scene is its news.
    ahead = [v for v in every if v.convoy.task_force and v.progress.left and not (v.joined or v.home)]
    ahead = [v for v in ahead if v.convoy.leader == request.organisation and details.keys() & _FINDINGS]
    view = ahead[0] if ahead and not named else _one(request, request.text, "info")[0]
    if head:
        details["note"] = limited(f"{head} {details.get('note', '')}".strip(), 500)
    if not details:
        raise Refusal("info_usage")
    return Intent(
        partial(milestones.note, request.work, request.incident, FieldNoted(view.name, details)),
        view.convoy.leader,
    )


def _read_convoy(request: Request) -> Intent:
    work, incident, every = request.work, request.incident, every_convoy(request)
    head, fields = read_fields(request.text, {"leader": "隊長|leader"})
    views, rest = take_convoys(head, every, request.organisation)
    if rest or (fields and len(views) != 1):
        raise Refusal("unknown_convoy", word=head[:MAX_NAME], views=every)
    if not fields:
        return Intent(partial(milestones.show, work, incident, views or every))
    leader = read_organisation(fields["leader"], request.plan) or request.organisation
    return Intent(partial(milestones.name_leader, work, incident, views[0], leader), right=Right.HEADQUARTERS)


def _on_the_road(work: Work, incident: Incident | None) -> bool:
    return any(view.progress.left for view in led_by_sender(work, incident))


PASSED = Command("passed", ("通過",), Right.SPEAK, _read_passed, in_the_field, timely=_on_the_road)
LATE = Command(
    "late", ("遅延", "遅れ"), Right.SPEAK, _read_late, timely=once_ordered, forecasts=True, by_link=True
)
INFO = Command("info", ("情報",), Right.SPEAK, _read_info, in_the_field, timely=_on_the_road, forecasts=True)
CONVOY = Command("convoy", ("部隊", "編成"), Right.MEMBER, _read_convoy, timely=once_ordered)
