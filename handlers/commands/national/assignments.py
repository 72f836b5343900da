"""/pattern and /assign: the agency's orders."""

import re

from bot.errors import Refusal
from bot.messages.message import Button, Message, say
from bot.operations.core.incident_choice import choose_top, require_active
from bot.operations.core.work import Work
from bot.operations.national import assignments
from bot.operations.orders import draft, previews
from bot.plan.model import BATTALION, Plan
from bot.plan.prefectures import prefecture_names
from bot.plan.schemes import Scheme
from bot.plan.towns import Town
from bot.rules.dispatch.action_plans import under_action_plan, usual_basis
from bot.rules.events import OrderTerms
from bot.rules.incident import Incident, Phase
from bot.rules.national.contingents import national, offered
from bot.rules.national.proposing import awaiting_destination
from bot.rules.national.record import HUB, Assigning, Assignment
from bot.rules.permissions import Right
from bot.text import name_key
from handlers.commands.command import Command, Intent, Request, while_active
from handlers.commands.reading.terms import ALL, WIDE_AREA_BASE, take_basis, take_camp, take_staging_base
from handlers.commands.reading.words import MAX_NAME, read_town, take_keyword

_PATTERN_ENDING = re.compile("(?:地方)?(?:パターン|ケース)?$")
_PATTERNS = {"chubu": "中部", "東海": "中部", "kinki": "近畿", "shikoku": "四国", "kyushu": "九州"}
_RECALL = re.compile("取消し?|取り消し|引き?揚げ?|recall|cancel", re.IGNORECASE)
_BETWEEN = re.compile(r"[ 、,・→⇒>]+|(?<=..)(?:から|を|へ)|\bto\b")
_NUMBERED = re.compile(r"(.+?)(?:小?隊)?(?:(\d{1,3})[隊機]?)?")


def preview(request: Request, asked: Assigning) -> Intent:
    work, incident = request.work, request.incident
    return Intent(lambda: previews.show(work, incident, assignments.propose(work, incident, asked)))


def _read_pattern(request: Request) -> Intent:
    work, incident, applied = request.work, request.incident, request.incident.action_plan
    if applied is None or not applied.patterns:
        raise Refusal("no_action_plan")
    word = _PATTERN_ENDING.sub("", request.text).lower()
    if (pattern := _PATTERNS.get(word, word)) not in applied.patterns:
        choices = [Button("choice", f"pattern {name}", {"name": name}) for name in applied.patterns]
        raise Refusal("pattern_usage", patterns=applied.patterns, buttons=choices)
    if request.plan.national:
        return preview(request, assignments.by_pattern(incident, applied, pattern))

    def pass_on() -> Message:
        require_active(work, incident)
        part = applied.parts.get(request.plan.name)
        if to := part.destinations.get(pattern, "") if part else "":
            terms = OrderTerms(to, to, "instruction", without=applied.apart)
            terms = under_action_plan(applied, request.plan.name, terms)
            previews.drop(work)
            draft.direct(work, incident, terms)
        reply = say("reply.pattern", pattern=pattern, destination=to, d=incident.decision)
        return reply.with_data(pattern=pattern, destination=to or None)

    return Intent(pass_on)


def _read_assign(request: Request) -> Intent:
    """Read the senders and then the destination, with contingents anywhere.

    With no text, use the proposal.
    """
    work, incident, plan = request.work, request.incident, request.plan
    if not request.text:
        return preview(request, assignments.as_proposed(work, incident))
    basis, text = take_basis(request.text)
    base, text = take_staging_base(text)
    camp, text = take_camp(text)
    text = re.sub(r" (?=\d)", "", " ".join(_BETWEEN.sub(" ", text).split()))
    recall, text = take_keyword(text, _RECALL)
    everything, text = take_keyword(text, ALL)
    to_base, text = take_keyword(text, WIDE_AREA_BASE)
    town, text = _take_town(text, incident.disaster.prefecture)
    names, wanted = _words(text, plan)
    if town and names[-1:] != [town.prefecture]:
        names.append(town.prefecture)
    destination = "" if recall or to_base or not names else names.pop()
    names = list(dict.fromkeys(names))
    if (recall and (to_base or base)) or not (names or (everything and destination)):
        raise Refusal("assign_usage", word="")
    if not names:
        free = awaiting_destination(incident, work.now)
        pairs = [(name, kind) for kind in free if kind in wanted or not wanted for name in free[kind]]
    elif everything:
        pairs = [(name, kind) for name in names for kind in _all_of(incident, name, bool(recall))]
    else:
        pairs = [(name, kind) for name in names for kind in wanted or [BATTALION]]
    changes = (
        Assignment(
            name,
            kind,
            destination,
            0 if recall else wanted.get(kind),
            base if kind == BATTALION else "",
            basis or usual_basis(incident),
            town=town.in_full if town and destination else "",
            camp=camp,
        )
        for name, kind in pairs
    )
    return preview(request, Assigning(tuple(changes)))


def _take_town(text: str, likely: str) -> tuple[Town | None, str]:
    for word in text.split():
        if name_key(word) not in prefecture_names() and (town := read_town(word, likely)):
            return town, " ".join(other for other in text.split() if other != word)
    return None, text


def _words(text: str, plan: Plan) -> tuple[list[str], dict[str, int | None]]:
    contingents = national(plan).contingents
    terms = [term for term in (*plan.kinds, plan.force(BATTALION)) if term.key in contingents]
    kinds = {
        name_key(word).replace(" ", "_").removesuffix("隊"): term.key for term in terms for word in term.words
    }
    names: list[str] = []
    wanted: dict[str, int | None] = {}
    for word in text.split():
        numbered = _NUMBERED.fullmatch(word)
        assert numbered
        name = prefecture_names().get(name_key(word.removesuffix("大隊")))
        if name in plan.by_name and name:
            names.append(name)
        elif (kind := kinds.get(name_key(numbered[1]))) and not (kind == BATTALION and numbered[2]):
            wanted[kind] = int(numbered[2]) if numbered[2] else None
        else:
            raise Refusal("assign_usage", word=word[:MAX_NAME])
    return names, wanted


def _all_of(incident: Incident, sender: str, standing: bool) -> list[str]:
    if standing:
        return [
            each.contingent for each in incident.nation.assignments.get(sender, ()) if each.contingent != HUB
        ]
    return [
        BATTALION,
        *(kind for kind in offered(incident, sender) if kind in national(incident.plan).contingents),
    ]


def _has_patterns(_work: Work, incident: Incident | None) -> bool:
    applied = incident.action_plan if incident and incident.phase is Phase.ACTIVE else None
    return bool(applied and applied.patterns)


PATTERN = Command(
    "pattern",
    ("編成計画", "パターン"),
    Right.PREFECTURE,
    _read_pattern,
    choose_top,
    perishable=True,
    timely=_has_patterns,
)
ASSIGN = Command(
    "assign",
    ("order", "出動命令", "命令", "割当", "割り当て", "応援先", "部隊移動"),
    Right.PREFECTURE,
    _read_assign,
    choose_top,
    perishable=True,
    serves=(Scheme.NATIONAL,),
    timely=while_active,
)
