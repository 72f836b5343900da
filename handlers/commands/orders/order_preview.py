"""/order: reads the terms of an order, or an adjustment, and shows the preview."""

import re

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations.orders import draft, order_preview, previews
from bot.plan.model import BATTALION
from bot.plan.prefectures import prefecture_names
from bot.plan.schemes import Scheme
from bot.rules.counts import ByKind
from bot.rules.dispatch.action_plans import under_action_plan, usual_basis
from bot.rules.events import OrderTerms
from bot.rules.permissions import Right
from bot.text import take_name
from handlers.commands.command import Command, Intent, Request, while_active
from handlers.commands.reading.counts import read_count
from handlers.commands.reading.terms import ALL, TASK_FORCE, WIDE_AREA_BASE, take_basis, take_staging_base
from handlers.commands.reading.words import (
    MAX_NAME,
    limited,
    read_area,
    take_force,
    take_keyword,
    take_node,
)

_ADJUST = re.compile("調整|adjust", re.IGNORECASE)
_AGAIN = re.compile("再割当|again", re.IGNORECASE)
_LOCALITY = re.compile(r"[^\d ]+(?:[市区町村]|[東西南北中]部|地方|半島)(?=[ へ]|$)")


def _read_order(request: Request) -> Intent:
    adjusting, text = take_keyword(request.text.replace("task force", "task_force"), _ADJUST)
    name, rest = take_node(text, request.plan)
    force, unforced = take_force(text, request.plan)
    if not request.text and request.incident.nation.directed:
        terms = request.incident.nation.directed
    elif _AGAIN.fullmatch(unforced):
        if (
            standing := request.incident.order_book.orders.get(force or request.incident.usual_force)
        ) is None:
            raise Refusal("nothing_to_adjust")
        terms = standing.terms
    # A department may share its name with a prefecture. The bare name is the department.
    elif name is not None and (name != request.plan.name or adjusting) and not _is_longer_area(text, rest):
        terms = _adjustment(request, name, rest)
    else:
        terms = _terms(request, text)
    work, incident = request.work, request.incident

    def preview() -> Message:
        proposal = order_preview.propose(work, incident, terms)
        if terms.force == BATTALION:
            draft.retire(work, incident)
        return previews.show(work, incident, proposal)

    return Intent(preview)


def _is_longer_area(text: str, after_name: str) -> bool:
    first, _, after_word = text.partition(" ")
    return len(after_word) < len(after_name) and read_area(first) is not None


def _terms(request: Request, text: str) -> OrderTerms:
    basis, text = take_basis(text)
    task_force, text = take_keyword(text, TASK_FORCE)
    everything, text = take_keyword(text, ALL)
    base, text = take_staging_base(text)
    first = text.partition(" ")[0]
    applied, own = request.incident.action_plan, request.plan.name
    to_base = WIDE_AREA_BASE.fullmatch(first.removesuffix("へ"))
    if to_base and not under_action_plan(applied, own, OrderTerms("", "")).via:
        raise Refusal("no_wide_area_base", name=own)
    if (area := ("", "") if to_base else read_area(first.removesuffix("へ"))) is None:
        raise Refusal("order_usage", word=first[:MAX_NAME])
    prefecture = destination = area[0]
    text = text.removeprefix(first).strip() if to_base else take_name(text, prefecture_names())[1]
    if town := _LOCALITY.match(text):
        destination, text = limited(prefecture + town[0], MAX_NAME), text[town.end() :]
    text = text.removeprefix("へ").strip()
    force, text = take_force(text, request.plan)
    if take_node(text, request.plan)[0]:
        raise Refusal("adjust_separately")
    if everything and text:
        raise Refusal("order_usage", word="")

    # What an amendment leaves unsaid stays as it was.
    standing, directed = (
        request.incident.order_book.orders.get(force or BATTALION),
        request.incident.nation.directed,
    )
    earlier = (
        terms for terms in (standing and standing.terms, directed) if terms and terms.prefecture == prefecture
    )
    kept = next(earlier, OrderTerms(prefecture, "", usual_basis(request.incident)))
    terms = OrderTerms(
        prefecture=prefecture,
        destination=(kept.destination or destination) if destination == prefecture else destination,
        basis=basis or kept.basis,
        force=force or BATTALION,
        task_force_only=bool(task_force),
        staging_base=base or kept.staging_base,
        wanted={kind: units for kind, units in _units(request, text).items() if units} if text else None,
        without=() if text else kept.without,
    )
    return under_action_plan(applied, own, terms)


def _adjustment(request: Request, name: str, text: str) -> OrderTerms:
    force, text = take_force(text, request.plan)
    if (terms := order_preview.terms_in_hand(request.work, request.incident, force)) is None:
        raise Refusal("nothing_to_adjust")
    return order_preview.adjusted(request.incident, terms, name, _units(request, text) or None)


def _units(request: Request, text: str) -> ByKind:
    """Read the units of an order. Refuse anything else typed with them, which would be dropped unseen."""
    read = read_count(text, request.plan.kinds, request.work.now)
    count = read.count
    if read.time or read.note or read.adds or count.task_force or count.people or count.people_by_kind:
        raise Refusal("order_units_only")
    return read.named


ORDER = Command(
    "order",
    ("出動命令", "命令"),
    Right.PREFECTURE,
    _read_order,
    perishable=True,
    spoken=True,
    serves=(Scheme.PREFECTURE,),
    timely=while_active,
)
