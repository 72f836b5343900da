"""/base: looks up the action plan's annexes. It needs no incident."""

import re
from functools import cache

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
_MOST_WORDS = 20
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
    words = list(dict.fromkeys(request.text.split()))
    if not 0 < len(words) <= _MOST_WORDS:
        raise Refusal("base_usage", word="", near=[])
    found: list[Base | Ferry] = [*bases(), *ferries()]
    for word in words:
        found = _fitting(word, found)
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


def _fitting(word: str, among: list[Base | Ferry]) -> list[Base | Ferry]:
    if prefecture := prefecture_names().get(name_key(word)):
        return [each for each in among if each.prefecture == prefecture]
    if kinds := next((kinds for words, kinds in _KINDS.items() if re.fullmatch(words, word.lower())), None):
        return [each for each in among if (each.kind if isinstance(each, Base) else "ferry") in kinds]
    key = place_key(word)
    return [each for each in among if key and key in _searched(*_names(each))]


def _names(each: Base | Ferry) -> tuple[str, ...]:
    return (each.name, each.town) if isinstance(each, Base) else (each.start, each.end, each.calls)


@cache
def _searched(*names: str) -> str:
    """Return the names as one text to search. No key has a space, so none can match across two."""
    return " ".join(map(place_key, names))


def _matters(work: Work, incident: Incident | None) -> bool:
    return bool(work.plan.national or (incident and incident.action_plan))


BASE = Command("base", ("拠点",), Right.MEMBER, _read_base, locate=None, timely=_matters, harmless_alone=True)
