"""/need, /offer, /ship, /received, /needs and /split: goods, staff and shelter places."""

import re
from dataclasses import replace
from functools import partial

from bot.clock import JAPAN
from bot.errors import Refusal
from bot.messages.message import MOST_ROWS, Button
from bot.operations.aid import needs, pledges, split, status
from bot.operations.aid.pledges import Amount, Stage
from bot.rules.aid import duties
from bot.rules.aid.record import Needed, Supplied, Want
from bot.rules.permissions import Right
from handlers.commands.aid.parties import aid_command, helper, own_stricken, which_stricken
from handlers.commands.command import Intent, Request, in_incident
from handlers.commands.reading.goods import UNIT, Goods, item_key, read_goods, size_of, unit_named, unsized
from handlers.commands.reading.quantities import NUMBER, read_quantity
from handlers.commands.reading.words import read_node

_VERBS: dict[Stage, str] = {"pledged": "offer", "shipped": "ship", "received": "received"}
_STILL_TO_COME = re.compile("(?:発送|派遣|出発)予定|明後?日[^ ]*(?:発送|派遣)")
_SHARE = re.compile(rf" (\S+?) ?({NUMBER}) ?({UNIT})?$", re.IGNORECASE)
_LONGEST_SHARE = 100


def _goods(request: Request, text: str) -> Goods:
    """Read the goods. An item that is already on record keeps the spelling that it has there."""
    goods = read_goods(text, request.plan, request.work.actor.sent_at.astimezone(JAPAN).date())
    ledger = request.incident.aid
    items = [want.item for want in (*ledger.balances(), *(want for _, want in ledger.supplies))]
    alike = (item for item in items if item_key(item) == item_key(goods.item))
    return goods if goods.item in items else replace(goods, item=next(alike, goods.item))


def _known(request: Request, goods: Goods) -> list[Want]:
    """Return every request or pledge on record for this item, in any prefecture and unit."""
    ledger, wider = request.incident.aid, goods.variety_of.name if goods.variety_of else None
    wants = dict.fromkeys([*ledger.balances(), *(want for _, want in ledger.supplies)])
    return [want for want in wants if want.item in (goods.item, wider)]


def _want(request: Request, goods: Goods, stricken: str) -> Want:
    """Return the `Want` that the goods mean.

    With no unit typed, take the one in use, or else the standard.
    """
    used = {want.unit for want in _known(request, goods) if want.stricken == stricken}
    standard = goods.standard or goods.variety_of
    units = {goods.unit} if goods.unit else used or ({standard.unit} if standard else set())
    if len(units) != 1:
        raise Refusal("which_measure", item=goods.label, units=sorted(units))
    return Want(stricken, goods.item, units.pop())


def _read_need(request: Request) -> Intent:
    goods = _goods(request, request.text)
    if goods.quantity is None:
        raise Refusal("goods_usage", word="")
    want = _want(request, goods, own_stricken(request, "need", goods.prefectures))
    event = Needed(
        want, goods.label, goods.category(want.unit), goods.quantity, goods.place, goods.when, goods.note
    )
    _require_same_size(request, goods, event)
    return Intent(partial(needs.request, request.work, request.incident, event, goods.adds), want.stricken)


def _require_same_size(request: Request, goods: Goods, asked: Needed) -> None:
    """Ask before a request replaces one that differs in its size, as it may be for other goods."""
    standing = [each for (want, _), each in request.incident.aid.requests.items() if want == asked.want]
    meant = [each for each in standing if not asked.place or each.place in (asked.place, "")]
    if len(meant) != 1 or goods.adds or not asked.quantity or request.work.actor.tap:
        return
    if size_of(meant[0].label) != size_of(goods.label):
        choices = [
            Button("replace", f"need {request.text}"),
            Button("add_again", f"need 追加 {request.text}"),
        ]
        raise Refusal("other_size", old=meant[0], asked=asked, buttons=choices)


def _read_supply(stage: Stage, request: Request) -> Intent:
    """Read a pledge, a shipment or a receipt.

    A pledge is stated whole. A shipment or a receipt adds, unless it is marked as the total.
    """
    goods, own = _goods(request, request.text), request.organisation
    if stage == "pledged" and goods.quantity is None:
        raise Refusal("goods_usage", word="")
    if stage != "pledged" and _STILL_TO_COME.search(request.text.partition("備考")[0]):
        raise Refusal("not_yet_sent")
    named = goods.prefectures
    receiver = [own] if stage == "received" and own in request.incident.struck and len(named) < 2 else named
    known = _known(request, goods)
    likely = [want.stricken for want in known]
    if stage != "received" and likely:
        pledged = [w.stricken for w in known if (own, w) in request.incident.aid.supplies]
        likely = pledged or [*likely, *duties.helped_by(request.incident, own)]
    first = receiver[:1] if set(receiver) <= request.incident.struck else receiver
    want = _want(request, goods, which_stricken(request, _VERBS[stage], first, likely))
    giver = helper(request, named, want.stricken) or (
        _sender_of(request, want, goods) if stage == "received" else own
    )
    if giver == want.stricken:
        raise Refusal("which_giver", names=[], command=_VERBS[stage], rest=request.text[:200])
    variety_of = goods.variety_of.name if goods.variety_of else ""
    stated = Supplied(
        giver,
        want,
        goods.category(want.unit),
        variety_of=variety_of,
        place=goods.place,
        when=goods.when,
        note=goods.note,
    )
    if stage != "received":
        _require_size(request, goods, stated, _VERBS[stage])
    amount = Amount(
        goods.quantity,
        goods.adds or (stage != "pledged" and not goods.in_all),
        answers_share=bool(request.work.actor.tap and re.search(r" 計\d", request.text)),
    )
    run = partial(pledges.supply, request.work, request.incident, stated, stage, amount)
    return Intent(run, want.stricken if stage == "received" else giver)


def _require_size(request: Request, goods: Goods, stated: Supplied, command: str) -> None:
    """Ask for the size of a new pledge that names none, where every request for those goods names one."""
    ledger, want = request.incident.aid, stated.want
    own = ledger.supplies.get((stated.giver, want))
    if size_of(goods.label) or goods.quantity == 0 or (own and own.pledged) or request.work.actor.tap:
        return
    asked = [
        each
        for each in ledger.requests.values()
        if replace(each.want, item=want.item) == want
        and unsized(request.plan, each.label) == unsized(request.plan, goods.label)
    ]
    sizes = list(dict.fromkeys(size_of(each.label) for each in asked))
    if sizes and all(sizes):
        choices = [Button("this_size", f"{command} {size} {request.text}", {"name": size}) for size in sizes]
        raise Refusal("which_size", item=goods.label, names=sizes, buttons=choices[:MOST_ROWS])


def _sender_of(request: Request, want: Want, goods: Goods) -> str:
    """Return the prefecture that sent the goods received, or refuse and ask which.

    A giver with goods on the road is preferred only if those cover what arrived.
    """
    family = replace(want, item=goods.variety_of.name) if goods.variety_of else want
    own = [supply for supply in request.incident.aid.supplies.values() if supply.family == family]
    own = [supply for supply in own if supply.want == want and goods.variety_of] or own
    on_the_road = [supply for supply in own if supply.shipped > supply.received]
    covered = sum(supply.shipped - supply.received for supply in on_the_road) >= (goods.quantity or 0)
    outstanding = [supply for supply in own if supply.pledged > supply.received]
    meant = (on_the_road if covered else []) or outstanding or [supply for supply in own if supply.pledged]
    if goods.in_all and any(supply.received for supply in own):  # it may be a correction
        meant = [supply for supply in own if supply.received or supply in meant]
    givers = list(dict.fromkeys(supply.giver for supply in meant))
    if len(givers) != 1:
        raise Refusal("which_giver", names=givers, command="received", rest=request.text[:200])
    return givers[0]


def _read_needs(request: Request) -> Intent:
    name = read_node(request.text, request.plan)
    return Intent(partial(status.needs, request.work, request.incident, name), name)


def _read_split(request: Request) -> Intent:
    """Read an item, and then each prefecture with its share. With no shares, show the proposed split."""
    work, incident, text = request.work, request.incident, request.text
    shares: dict[str, int] = {}
    units = set()
    while found := _SHARE.search(text, max(len(text) - _LONGEST_SHARE, 0)):
        name = read_node(found[1], request.plan)
        if name not in request.plan.departments or not name or name in shares:
            raise Refusal("split_usage", short=[])
        shares, text = {name: read_quantity(found[2])} | shares, text[: found.start()]
        units |= {unit_named(found[3])} if found[3] else set()
    short = [balance for balance in incident.aid.balances().values() if balance.short]
    meant = short
    if text:
        goods = _goods(request, text)
        units |= {goods.unit} - {""}
        meant = [
            b
            for b in short
            if b.want.item == goods.item and b.want.stricken in (goods.prefectures or incident.struck)
        ]
    meant = [balance for balance in meant if units <= {balance.want.unit}]
    if len(meant) != 1 or not all(shares.values()):
        raise Refusal("split_usage", short=short)
    if shares:
        return Intent(partial(split.ask_shares, work, incident, meant[0], shares))
    return Intent(partial(split.show_split, work, incident, meant[0]))


COMMANDS = (
    aid_command("need", ("要請",), Right.SPEAK, _read_need, by_link=True),
    aid_command("offer", ("提供",), Right.SPEAK, partial(_read_supply, "pledged"), by_link=True),
    aid_command(
        "ship", ("発送", "派遣", "shipped"), Right.SPEAK, partial(_read_supply, "shipped"), by_link=True
    ),
    aid_command(
        "received", ("受領", "receive"), Right.SPEAK, partial(_read_supply, "received"), by_link=True
    ),
    aid_command("needs", ("過不足",), Right.MEMBER, _read_needs, timely=in_incident),
    aid_command("split", ("割当", "配分"), Right.HEADQUARTERS, _read_split, perishable=True),
)
