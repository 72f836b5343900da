"""Commands that begin and end an incident: open, standdown, close."""

import re
from collections.abc import Callable
from functools import partial

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations import activating, ending, opening, previewing
from bot.operations.choosing import choose_top, foreground
from bot.operations.previewing import Proposal
from bot.operations.work import Work
from bot.plan.model import Plan
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.dispatch.assessment import assess
from bot.rules.dispatch.facts import Facts
from bot.rules.incident import Disaster, Incident
from bot.rules.permissions import Right
from bot.text import name_key
from handlers.commands.command import Command, Intent, Request, in_incident, while_active
from handlers.commands.reading.words import MAX_NAME, expect_nothing, limited, read_area

# 訓練 counts wherever it stands: a drill must never open as real for want of a space.
DRILL = re.compile(
    r"[(【\[]?(?:訓練(?:です)?|\b(?:演習|テスト|試験|くんれん|drill|test|exercise|training)\b)[)】\]]?",
    re.IGNORECASE,
)
_QUAKE = re.compile("(?:巨大)?地震|アクションプラン|適用|earthquake", re.IGNORECASE)
_SIZE = re.compile(r"(?:最大)?震度[1-7][強弱]?|\bM\d(?:\.\d)?\b")


def read_disaster(text: str) -> Disaster:
    """One word for the disaster, and one or more areas. A word left over may be a mistyped 訓練."""
    text, drill = DRILL.subn(" ", text)
    sizes = _SIZE.findall(text)
    words = re.findall("[^ 、,。]+", re.sub("(?<=[都道府県部沖])で", " ", _SIZE.sub(" ", text)))
    areas = [(word, area) for word in words if (area := read_area(word))]
    kinds = [word for word in words if not read_area(word)]
    if not kinds and len(areas) > 1 and areas[0][1][1] != areas[0][1][0]:
        kinds = [areas.pop(0)[0]]  # 静岡県東部地震 静岡県
    if len(kinds) > 1:
        raise Refusal("open_words", words=[word[:MAX_NAME] for word in kinds[:5]])
    if not kinds or not areas:
        raise Refusal("open_usage")
    shown = limited(" ".join(["・".join(area for _, (_, area) in areas), *sizes]), MAX_NAME)
    return Disaster(limited(kinds[0], MAX_NAME), shown, areas[0][1][0], drill=bool(drill))


def _declared(text: str, plan: Plan) -> str | None:
    """The action plan that the text names, with nothing else but a word for the quake."""
    key = name_key(_QUAKE.sub("", DRILL.sub("", text))).strip()
    return next(
        (each.key for each in plan.criteria.edition.action_plans if key in map(name_key, each.aliases)), None
    )


def _read_open(request: Request) -> Intent:
    if declared := _declared(request.text, request.plan):
        facts = Facts(drill=bool(DRILL.search(request.text)), declared=declared)

        def apply() -> Message:
            request.about, reply = activating.by_hand(request.work, assess(request.plan, facts))
            return reply.with_data(action_plan=declared)

        return Intent(apply)
    disaster = read_disaster(request.text)
    if disaster.drill:
        request.about = next((other for other in foreground(request.work) if other.disaster.drill), None)

    def run() -> Message:
        request.about, reply = opening.open_incident(request.work, disaster)
        return reply

    return Intent(run)


def _read_ending(propose: Callable[[Work, Incident], Proposal], request: Request) -> Intent:
    expect_nothing(request.text)
    work, incident = request.work, request.incident
    return Intent(lambda: previewing.show(work, incident, propose(work, incident)))


OPEN = Command("open", ("発災",), Right.HEADQUARTERS, _read_open, locate=None, perishable=True, spoken=True)
STAND_DOWN = Command(
    "standdown",
    ("解除",),
    Right.PREFECTURE,
    partial(_read_ending, ending.propose_stand_down),
    perishable=True,
    timely=while_active,
)
CLOSE = Command(
    "close",
    ("終了",),
    Right.PREFECTURE,
    partial(_read_ending, ending.propose_close),
    choose_top,
    perishable=True,
    timely=in_incident,
    serves=EVERY_SCHEME,
)
