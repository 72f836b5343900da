"""/order: reads the terms of an order, or an adjustment, and shows the preview."""

import re
from dataclasses import replace

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations.orders import draft, order_preview, previews
from bot.plan.model import BATTALION, Plan
from bot.plan.prefectures import prefecture_names
from bot.plan.schemes import Scheme
from bot.plan.towns import town_at_start, town_for_short, towns_named
from bot.rules.amendments import terms_in_force, with_more
from bot.rules.counts import ByKind
from bot.rules.dispatch.action_plans import under_action_plan, usual_basis
from bot.rules.events import OrderTerms
from bot.rules.incident import Incident
from bot.rules.national.record import ASSEMBLY_PLACE
from bot.rules.permissions import Right
from bot.text import take_name
from handlers.commands.command import Command, Intent, Request, while_active
from handlers.commands.reading.counts import read_count
from handlers.commands.reading.terms import (
    ALL,
    TASK_FORCE,
    TO_ASSEMBLY,
    WIDE_AREA_BASE,
    take_basis,
    take_camp,
    take_note,
    take_staging_base,
)
from handlers.commands.reading.waves import take_wave
from handlers.commands.reading.words import (
    MAX_NAME,
    limited,
    read_area,
    read_town,
    take_force,
    take_keyword,
    take_node,
)
from handlers.commands.talk import names_units

_ADJUST = re.compile("調整|adjust", re.IGNORECASE)
_ADD = re.compile("追加|増隊|add", re.IGNORECASE)
_ADD_JOINED = re.compile("を?(?:追加|増隊)で?")
_AGAIN = re.compile("再割当|again", re.IGNORECASE)
_LOCALITY = re.compile(r"[^\d ]+(?:[市区町村]|[東西南北中]部|地方|半島)(?=[ へ]|$)")


def _read_order(request: Request) -> Intent:
    note, typed = take_note(request.text)
    adjusting, text = take_keyword(typed.replace("task force", "task_force"), _ADJUST)
    wave, text = take_wave(text)
    if wave not in (None, request.incident.relief.number):
        raise Refusal("other_wave", number=wave, present=request.incident.relief.number)
    adds, text = take_keyword(_ADD_JOINED.sub(" 追加 ", text).strip(), _ADD)
    text = " ".join(text.split())
    name, rest = take_node(text, request.plan)
    force, unforced = take_force(text, request.plan)
    if not unforced and note is not None and (in_hand := _to_annotate(request, force)):
        terms = in_hand
    elif not typed and request.incident.nation.directed:
        terms = request.incident.nation.directed
    elif _AGAIN.fullmatch(unforced):
        terms = _standing_terms(request, force)
    # A department may share its name with a prefecture. The bare name is the department.
    elif (
        name is not None
        and (name != request.plan.name or adjusting)
        and not _is_destination(request, text, rest)
    ):
        terms = _adjustment(request, name, rest, bool(adds))
    elif adds:
        terms = _addition(request, text)
    else:
        terms = _terms(request, text)
    work, incident = request.work, request.incident
    terms = terms if note is None else replace(terms, note=note)

    def preview() -> Message:
        proposal = order_preview.propose(work, incident, terms)
        if terms.force == BATTALION:
            draft.retire(work, incident)
        return previews.show(work, incident, proposal)

    return Intent(preview)


def _to_annotate(request: Request, force: str | None) -> OrderTerms | None:
    """Return the order that remarks by themselves are for: the one being previewed, or the standing one."""
    incident = request.incident
    terms = order_preview.terms_in_hand(request.work, incident, force)
    standing = incident.order_book.orders.get(terms.force) if terms else None
    if terms and standing and terms == terms_in_force(incident, standing):
        return replace(terms, keeps_shares=True)
    return terms


def _is_destination(request: Request, text: str, after_name: str) -> bool:
    """Return whether a word that begins with a department's name is a prefecture, or a town with no count."""
    first, _, after_word = text.partition(" ")
    if len(after_word) < len(after_name) and read_area(first) is not None:
        return True
    unordered = order_preview.terms_in_hand(request.work, request.incident, None) is None
    return bool(towns_named(first.removesuffix("へ"))) and (unordered or not after_word)


def _standing_terms(request: Request, force: str | None) -> OrderTerms:
    incident = request.incident
    if (standing := incident.order_book.orders.get(force or incident.usual_force)) is None:
        raise _nothing_to_adjust(request)
    return terms_in_force(incident, standing)


def _nothing_to_adjust(request: Request) -> Refusal:
    if earlier := request.incident.earlier:
        return Refusal(
            "wave_unordered", number=request.incident.relief.number, last=earlier[-1].relief.number
        )
    return Refusal("nothing_to_adjust")


def _addition(request: Request, text: str) -> OrderTerms:
    """Read units that go on top of the standing order, whose destination may be repeated before them."""
    place, text = _take_destination(request, text)
    force, text = take_force(text, request.plan)
    terms = _standing_terms(request, force)
    if not text or (place and not terms.destination.startswith(place[1])):
        raise Refusal("addition_usage")
    return with_more(request.incident, terms, _units(request, text))


def _take_destination(request: Request, text: str) -> tuple[tuple[str, str] | None, str]:
    """Take the prefecture and the destination as it is shown. A wide-area base gives two empty names."""
    incident, first = request.incident, text.partition(" ")[0]
    word, after = first.removesuffix("へ"), text.removeprefix(first).strip()
    if WIDE_AREA_BASE.fullmatch(word):
        if not under_action_plan(incident.action_plan, request.plan.name, OrderTerms("", "")).via:
            raise Refusal("no_wide_area_base", name=request.plan.name)
        return ("", ""), after
    if TO_ASSEMBLY.fullmatch(word):
        return ("", ASSEMBLY_PLACE), after
    if town := read_town(word, incident.disaster.prefecture):
        return (town.prefecture, town.in_full), after
    if (area := read_area(word)) is None:
        return None, text
    prefecture = destination = area[0]
    text = take_name(text, prefecture_names())[1]
    word = text.partition(" ")[0].removesuffix("へ")
    if locality := _LOCALITY.match(text):
        if (others := towns_named(locality[0])) and not town_at_start(prefecture, locality[0]):
            raise Refusal("town_elsewhere", prefecture=prefecture, towns=others)
        destination, text = prefecture + locality[0], text[locality.end() :]
    elif town := town_at_start(prefecture, word):
        destination, text = prefecture + word, text.removeprefix(word)
    elif not take_node(text, request.plan)[0] and (town := town_for_short(prefecture, word)):
        destination, text = town.in_full, text.removeprefix(word)
    return (prefecture, limited(destination, MAX_NAME)), text.removeprefix("へ").strip()


def _terms(request: Request, text: str) -> OrderTerms:
    basis, text = take_basis(text)
    task_force, text = take_keyword(text, TASK_FORCE)
    everything, text = take_keyword(text, ALL)
    base, text = take_staging_base(text)
    camp, text = take_camp(text)
    incident, first = request.incident, text.partition(" ")[0]
    place, text = _take_destination(request, text)
    force, text = take_force(text, request.plan)
    latest = incident.latest_order(force or (BATTALION if place else incident.usual_force))
    if place is None and (latest is None or (text and not names_units(text.partition(" ")[0], request.plan))):
        raise Refusal("order_usage", word=first[:MAX_NAME])
    if take_node(text, request.plan)[0]:
        raise Refusal("adjust_separately")
    if everything and text:
        raise Refusal("order_usage", word="")

    # What an amendment, or a relief's order, leaves unsaid stays as it was.
    known = [terms for terms in (latest and latest.terms, incident.nation.directed) if terms]
    prefecture, destination = place or (known[0].prefecture, known[0].destination)
    same = (terms for terms in known if terms.prefecture == prefecture)
    kept = next(same, OrderTerms(prefecture, "", usual_basis(incident)))
    terms = OrderTerms(
        prefecture=prefecture,
        destination=(kept.destination or destination) if destination == prefecture != "" else destination,
        basis=basis or kept.basis,
        force=force or (BATTALION if place else kept.force),
        task_force_only=bool(task_force),
        staging_base=base or kept.staging_base,
        camp=camp or kept.camp,
        wanted={kind: units for kind, units in _units(request, text).items() if units} if text else None,
        without=() if text else _left_out(incident, prefecture, bool(task_force)),
        note=kept.note,
        by_air=kept.by_air,
    )
    if not (place or text or everything or task_force) and (
        latest and latest.relief == incident.relief.number
    ):
        if not (basis or base or camp):
            raise Refusal("order_usage", word="")
        standing = replace(terms_in_force(incident, latest), keeps_shares=True)
        return replace(standing, basis=terms.basis, staging_base=terms.staging_base, camp=terms.camp)
    return under_action_plan(incident.action_plan, request.plan.name, terms)


def _left_out(incident: Incident, prefecture: str, task_force_only: bool) -> tuple[str, ...]:
    """Return the kinds that an order for all available units does not take."""
    directed = incident.nation.directed
    if directed and directed.prefecture == prefecture:
        return directed.without
    return incident.plan.kinds_apart if task_force_only else ()


def _adjustment(request: Request, name: str, text: str, adds: bool) -> OrderTerms:
    force, text = take_force(text, request.plan)
    if (terms := order_preview.terms_in_hand(request.work, request.incident, force)) is None:
        raise _nothing_to_adjust(request)
    return order_preview.adjusted(request.incident, terms, name, _units(request, text) or None, adds)


def _units(request: Request, text: str) -> ByKind:
    """Read the units of an order. Refuse anything else typed with them, which would be dropped unseen."""
    _require_no_wave(request.plan, text)
    read = read_count(text, request.plan.kinds, request.work.now)
    count = read.count
    if read.time or read.note or read.adds or count.task_force or count.people or count.people_by_kind:
        raise Refusal("order_units_only")
    return read.named


def _require_no_wave(plan: Plan, text: str) -> None:
    """Refuse units that are ordered for one of the plan's waves, as the plan decides which wave they join."""
    for wave in (wave for wave in plan.waves if wave.force == BATTALION):
        if wave.name in text or not set(wave.aliases).isdisjoint(text.split()):
            raise Refusal("order_names_wave", wave=wave)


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
