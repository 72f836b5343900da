"""/base: looks up the action plan's annexes. It needs no incident."""

import re

from bot.errors import Refusal
from bot.messages.message import say
from bot.operations.core.work import Work
from bot.plan.bases import Base, Ferry, bases, ferries
from bot.plan.prefectures import prefecture_names
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from bot.rules.routes.places import place_key
from bot.text import name_key
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.nearest import nearest
from handlers.commands.reading.words import MAX_NAME

_MOST_IN_FULL = 12
_KINDS = {
    "広域(?:進出拠点)?|wide-area": ("wide_area",),
    "進出拠点|staging": ("staging",),
    "ヘリ(?:ポート|コプター)?|(?:ヘリコプター)?離着陸場|heliports?": ("heliport",),
    "航空(?:機用救助活動拠点)?|救助活動拠点|air": ("air_base",),
    "(?:航空|医療)?搬送(?:拠点)?|医療|scu|hubs?": ("hub", "hub_inside"),
    "フェリー|ferry|ferries": ("ferry",),
}


def _read_base(request: Request) -> Intent:
    """Find the bases and ferries that fit every word: a prefecture, a kind, or part of a name."""
    words = request.text.split()
    if not words:
        raise Refusal("base_usage", word="", near=[])
    found: list[Base | Ferry] = [*bases(), *ferries()]
    for word in words:
        found = [each for each in found if _fits(word, each)]
    if not found:
        near = nearest(place_key(words[-1][:MAX_NAME]), {place_key(base.name): base.name for base in bases()})
        raise Refusal("base_usage", word=request.text[:MAX_NAME], near=near * (len(words) == 1))
    places, boats = [e for e in found if isinstance(e, Base)], [e for e in found if isinstance(e, Ferry)]
    reply = say(
        "reply.bases",
        bases=places,
        ferries=boats,
        in_full=len(places) <= _MOST_IN_FULL or len({b.prefecture for b in places}) == 1,
    )
    reply = reply.with_data(
        bases=[each.model_dump() for each in places], ferries=[each.model_dump() for each in boats]
    )
    return Intent(lambda: reply)


def _fits(word: str, each: Base | Ferry) -> bool:
    if prefecture := prefecture_names().get(name_key(word)):
        return each.prefecture == prefecture
    if kinds := next((kinds for words, kinds in _KINDS.items() if re.fullmatch(words, word.lower())), None):
        return (each.kind if isinstance(each, Base) else "ferry") in kinds
    names = (each.name, each.town) if isinstance(each, Base) else (each.start, each.end, each.calls)
    return bool(place_key(word)) and any(place_key(word) in place_key(name) for name in names)


def _matters(work: Work, incident: Incident | None) -> bool:
    return bool(work.plan.national or (incident and incident.action_plan))


BASE = Command("base", ("拠点",), Right.MEMBER, _read_base, locate=None, timely=_matters)
