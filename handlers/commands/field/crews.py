"""/crew, /daily and /rotate: commands about the crews."""

import re
from datetime import timedelta
from functools import partial

from bot.clock import JAPAN
from bot.errors import Refusal
from bot.operations.core.work import Work
from bot.operations.field import crews
from bot.rules.deployment import due
from bot.rules.deployment.record import CrewStated, Rotated
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request, once_ordered
from handlers.commands.field.choice import in_the_field, is_out
from handlers.commands.reading.convoys import every_convoy, take_convoys
from handlers.commands.reading.daily import read_daily
from handlers.commands.reading.fields import read_fields, take_time
from handlers.commands.reading.words import UNDO, read_node, take_keyword

_CREW = {
    "leader": "隊長|代表者|leader",
    "phone": "連絡先|電話|携帯|phone",
    "vehicles": "車両|vehicles",
    "members": "隊員|members",
    "arrival": "到着(?:予定)?|arrival",
    "route": "(?:集結)?ルート|経路|route",
    "note": "備考|資機材|note",
}
_PEOPLE = re.compile(r"(?<!\d)(\d{1,4}) ?(?:名|人|people)")


def _whose(request: Request, text: str) -> str:
    name = read_node(text, request.plan) or request.organisation
    if not text and name == request.plan.name:
        raise Refusal("name_the_department", example=request.plan.departments[0])
    return name


def _read_crew(request: Request) -> Intent:
    head, details = read_fields(request.text, _CREW)
    if not details:
        raise Refusal("crew_usage")
    arrival, rest = take_time(written := details.pop("arrival", ""), request.work.actor.sent_at, past=False)
    if rest:
        raise Refusal("bad_time", word=written[:30])
    event = CrewStated(_whose(request, head), details, arrival)
    return Intent(partial(crews.state_crew, request.work, request.incident, event), event.node)


def _read_daily(request: Request) -> Intent:
    incident, every, sent_at = request.incident, every_convoy(request), request.work.actor.sent_at
    named, text = take_convoys(request.text, every, request.organisation)
    today = sent_at.astimezone(JAPAN).date()
    read = read_daily(text, today)
    if read.head or not (read.figures or read.details):
        raise Refusal("daily_usage", word=read.head[:30])
    if (day := read.day or today) < incident.opened_at.astimezone(JAPAN).date():
        raise Refusal("bad_day", word=f"{day.month}/{day.day}")
    commanders = {
        due.unit_of(incident, v.convoy): due.commander_of(incident, v.convoy)
        for v in named or [view for view in every if not view.convoy.apart] or every
    }
    own = [unit for unit, by in commanders.items() if by == request.organisation] or list(commanders)
    if len(own) > 1:
        raise Refusal("which_unit", units=own, rest=request.text[:200])
    # Yesterday's, sent late, would be taken for today's and then replaced.
    owed = today - timedelta(days=1) in due.unreported_days(incident, own[0], sent_at)
    if not read.day and (owed or sent_at.astimezone(JAPAN).hour < 6):
        raise Refusal("which_day", rest=request.text[:200])
    # Each wave has its own commander, and any of them may make the battalion's report.
    alike = (v.convoy for v in every if due.unit_of(incident, v.convoy) == own[0])
    commands = any(due.commander_of(incident, convoy) == request.organisation for convoy in alike)
    report = partial(crews.report_day, request.work, incident, own[0], day, read.figures, read.details)
    return Intent(report, request.organisation if commands else commanders[own[0]])


def _read_rotate(request: Request) -> Intent:
    people = _PEOPLE.search(request.text)
    time, text = take_time(
        _PEOPLE.sub("", request.text, count=1).strip(), request.work.actor.sent_at, past=True
    )
    undo, text = take_keyword(text, UNDO)
    when = time or request.work.actor.sent_at
    event = Rotated(_whose(request, text), when, int(people[1]) if people else None, bool(undo))
    return Intent(partial(crews.rotate, request.work, request.incident, event), event.node)


def _commands_on_scene(work: Work, incident: Incident | None) -> bool:
    return incident is not None and work.actor.organisation in due.at_work(incident).values()


CREW = Command("crew", ("出動報告",), Right.SPEAK, _read_crew, timely=once_ordered, by_link=True)
DAILY = Command("daily", ("日報",), Right.SPEAK, _read_daily, in_the_field, timely=_commands_on_scene)
ROTATE = Command(
    "rotate", ("交替", "交代"), Right.SPEAK, _read_rotate, in_the_field, timely=is_out, by_link=True
)
