"""/liaison, /meeting and /damage: reports from a stricken prefecture."""

import re
from dataclasses import replace
from datetime import timedelta
from functools import partial

from bot.errors import Refusal
from bot.operations.aid import surveys
from bot.rules.aid import duties
from bot.rules.aid.record import DamageReported, LiaisonSent, MeetingMoved
from bot.rules.permissions import Right
from bot.text import name_key, take_name
from handlers.commands.aid.parties import aid_command, helper, own_stricken, which_stricken
from handlers.commands.command import Intent, Request
from handlers.commands.reading.damage import read_damage
from handlers.commands.reading.fields import read_fields, take_time
from handlers.commands.reading.nearest import nearest
from handlers.commands.reading.words import MAX_NAME, UNDO, limited, take_keyword, take_prefectures

_ARRIVED = re.compile("到着(?:しました)?|arrived", re.IGNORECASE)
_PEOPLE = re.compile(r"(?:派遣 )?(\d{1,2}) ?(?:名|人|people)?(?: ?(?:派遣|出発)(?:します|しました|予定)?)*")
_DISTRICT = re.compile("^[^ ]{1,4}?郡 ?")
_RANK = re.compile(r"第?([1-9])(?:順位)?")


def _read_liaison(request: Request) -> Intent:
    work, incident, own = request.work, request.incident, request.organisation
    named, text = take_prefectures(request.text, request.plan)
    undo, text = take_keyword(text, UNDO)
    arrived, text = take_keyword(text, _ARRIVED)
    teams = incident.aid.teams
    likely = [to for sender, to in teams if sender == own] if undo or arrived else []
    helped = duties.helped_by(incident, own)
    stricken = which_stricken(
        request, "liaison", named[-1:] if set(named) <= incident.struck else named, likely or helped
    )
    sender = helper(request, named, stricken) or own
    time, text = take_time(text, work.actor.sent_at, past=True if arrived else None)
    if arrived and time and time < incident.opened_at:  # 到着 10:00, typed at three, is still to come
        raise Refusal("time_ahead", time=time + timedelta(days=1))
    old, people = teams.get((sender, stricken)), _PEOPLE.fullmatch(text)
    if old and (undo or arrived) and not text:
        if arrived and old.arrived and not time:
            raise Refusal("team_arrived", team=old)
        event = replace(old, people=0) if undo else replace(old, arrived=time or work.actor.sent_at)
    elif people and int(people[1]) and sender != stricken and not undo:
        now = work.actor.sent_at
        base = old or LiaisonSent(sender, stricken, 0, now)
        event = replace(base, people=int(people[1]))
        event = (
            replace(event, arrived=time or now) if arrived else replace(event, departs=time or base.departs)
        )
    else:
        raise Refusal("liaison_usage")
    return Intent(partial(surveys.send_team, work, incident, event), stricken if own == stricken else sender)


def _read_meeting(request: Request) -> Intent:
    named, text = take_prefectures(request.text, request.plan)
    stricken = own_stricken(request, "meeting", named)
    ranked, rank = duties.meeting_places(request.plan, stricken), _RANK.fullmatch(text)
    if not text or (rank and int(rank[1]) > len(ranked)) or UNDO.fullmatch(text):
        raise Refusal("meeting_usage", name=stricken, places=ranked)
    known = [place.name for place in ranked if place.name.endswith(text)]
    place = ranked[int(rank[1]) - 1].name if rank else known[0] if len(known) == 1 else limited(text, 100)
    event = MeetingMoved(stricken, place)
    return Intent(partial(surveys.move_meeting, request.work, request.incident, event), stricken)


def _read_damage(request: Request) -> Intent:
    head, fields = read_fields(request.text, {"note": "備考|note"})
    named, head = take_prefectures(head, request.plan)
    undo, head = take_keyword(head, UNDO)
    prefecture, town, rest = _municipality(request, named, head)
    figures = read_damage(rest)
    if bool(undo) == bool(figures or fields):
        raise Refusal("damage_usage", word="")
    event = DamageReported(prefecture, town, figures, fields.get("note", ""))
    return Intent(partial(surveys.report_damage, request.work, request.incident, event), prefecture)


def _municipality(request: Request, named: list[str], text: str) -> tuple[str, str, str]:
    """Return the prefecture and municipality that the text begins with, and the rest of the text.

    Only the plan's own names are taken, as a misspelt one would be counted beside the right one.
    """
    plan, struck = request.plan, duties.stricken(request.incident)
    for name in plan.departments:
        named, text = ([*named, name], text.removeprefix(name)) if text.startswith(name) else (named, text)
    towns: dict[str, list[tuple[str, str]]] = {}
    for name in named or plan.departments:
        for town in plan.by_name[name].municipalities:
            for form in (town, town[:-1]):
                towns.setdefault(name_key(form), []).append((name, town))
    found, rest = take_name(text, towns)
    if not found:
        found, rest = take_name(_DISTRICT.sub("", text).replace("梼", "檮"), towns)
    found = [each for each in found or [] if each[0] in struck] or found
    if not found or len(found) > 1:
        word = re.split("[ 、]", text)[0][:MAX_NAME]
        close = nearest(word, {key: each[0][1] for key, each in towns.items() if each[0][0] in struck})
        raise Refusal(
            "which_municipality", word=word, near=["".join(each) for each in found] if found else close
        )
    if found[0][0] not in struck:
        raise Refusal("not_stricken", name=found[0][0])
    return *found[0], rest.lstrip(":、 ")


LIAISON = aid_command("liaison", ("連絡員",), Right.SPEAK, _read_liaison, by_link=True)
MEETING = aid_command("meeting", ("参集場所",), Right.SPEAK, _read_meeting, perishable=True)
DAMAGE = aid_command("damage", ("被害", "被害状況"), Right.SPEAK, _read_damage, by_link=True)
