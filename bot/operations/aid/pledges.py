"""Records each pledge, from its offer through its shipment to its receipt."""

from dataclasses import dataclass, replace
from typing import Literal

from bot.errors import Refusal
from bot.messages.message import Button, Message
from bot.operations.aid.limits import refuse_retyped, require_room
from bot.operations.aid.notices import about, keep_up, share
from bot.operations.aid.split import with_split
from bot.operations.core.incident_choice import require_active
from bot.operations.core.prompts import prompting
from bot.operations.core.work import Work
from bot.plan.prompts import Moment
from bot.rules.aid import duties
from bot.rules.aid.ledger import Balance
from bot.rules.aid.occasions import occasions
from bot.rules.aid.record import Supplied, aid_matter, joined
from bot.rules.incident import Incident

Stage = Literal["pledged", "shipped", "received"]
_MOMENTS: dict[Stage, Moment] = {
    "pledged": Moment.PLEDGED,
    "shipped": Moment.SHIPPED,
    "received": Moment.RECEIVED,
}


@dataclass(frozen=True)
class Amount:
    quantity: int | None
    """The quantity stated, or None for all that is outstanding."""
    adds: bool = False
    answers_share: bool = False
    """Whether the amount is from a button under a share, and so is on top of any other varieties."""


def supply(work: Work, incident: Incident, stated: Supplied, stage: Stage, amount: Amount) -> Message:
    """Record that an amount was pledged, shipped or received, and tell those concerned."""
    require_active(work, incident)
    ledger = incident.aid
    if stage != "pledged":
        stated = _line_meant(incident, stated)
    old, want = (
        ledger.supplies.get((stated.giver, stated.want)),
        ledger.counts_toward(stated),
    )
    require_room(len(ledger.supplies), old)
    if work.actor.tapped_before(incident.settled_in.get(aid_matter(stated), 0)):
        raise Refusal("supply_changed", supply=old)
    withdrawn = _check_pledge(work, incident, stated, amount) if stage == "pledged" else []
    awaited = duties.awaited(incident, ledger.balance(want))
    new = _restated(work, incident, stated, stage, amount)
    for each in (*(replace(other, promised=0) for other in withdrawn), new):
        work.record(incident, each)

    balance = ledger.balance(want)
    moved = stage == "pledged" and old and new.promised and not amount.adds and "" != old.place != new.place
    change = {
        "new": new,
        "old": old,
        "stage": stage,
        "withdrawn": withdrawn,
        "dropped": old if moved else None,
    }
    notice = about(work, incident, balance, "notice.supply", **change, **_near_misses(incident, balance))
    headquarters = incident.posts.headquarters
    giving = occasions(incident, _MOMENTS[stage], want.stricken, new.category, new.giver)
    with prompting(work, incident, *(giving if getattr(new, stage) > getattr(old, stage, 0) else [])):
        for name in work.others([want.stricken, new.giver, *headquarters]):
            work.post(incident).direct([name], notice.with_buttons(_next_step(new, name)))
    if balance.short and awaited and not duties.awaited(incident, balance):
        rest = with_split(incident, balance, about(work, incident, balance, "notice.all_answered"))
        work.post(incident).direct(headquarters, rest)
    keep_up(work, incident, want.stricken)
    share(work, incident)
    return notice.as_reply().with_buttons(
        [_keep_too(old)] if old and moved else [], _next_step(new, work.actor.organisation)
    )


def _line_meant(incident: Incident, stated: Supplied) -> Supplied:
    """Return the statement, renamed to the pledge that it draws on if that has another name.

    パン that is shipped draws on a pledge of 食料, and 食料 received is the 乾パン that was pledged.
    """
    ledger = incident.aid
    own, kin = ledger.supplies.get((stated.giver, stated.want)), ledger.kin(stated)
    if (own and own.pledged) or not kin:
        return stated
    asked_for = stated.variety_of and any(want == stated.want for want, _ in ledger.requests)
    if len(kin) == 1 and not (stated.variety_of and kin[0].variety_of) and not asked_for:
        return replace(stated, want=kin[0].want, variety_of=kin[0].variety_of)
    if not stated.variety_of or any(each.pledged > each.received for each in kin):
        raise Refusal("which_variety", supplies=kin)
    return stated


def _check_pledge(work: Work, incident: Incident, stated: Supplied, amount: Amount) -> list[Supplied]:
    """Refuse a pledge that cannot be taken, and return the pledges of varieties that it withdraws."""
    ledger, want = incident.aid, stated.want
    if stated.giver in incident.struck:
        raise Refusal("supporter_struck", name=stated.giver)
    if amount.answers_share:
        changed = work.actor.tapped_before(ledger.requested_in.get(want, 0))
        if changed and stated.giver not in ledger.asked.get(want, {}):
            raise Refusal("request_changed", requests=ledger.balance(want).requests)
        return []
    mixed = [each for each in ledger.kin(stated) if not (each.variety_of and stated.variety_of)]
    if not amount.quantity:
        return [] if stated.variety_of else mixed
    own = ledger.supplies.get((stated.giver, want))
    if mixed and not (amount.adds or (own and own.pledged)):  # it may be the same goods by another name
        adding = Button("pledge_too", f"offer {_named(stated)} 追加 {amount.quantity}{want.unit}")
        raise Refusal("same_goods", supplies=mixed, buttons=[adding])
    return []


def _restated(work: Work, incident: Incident, stated: Supplied, stage: Stage, amount: Amount) -> Supplied:
    """Return the giver's line with the new amount applied.

    Only this stage's figure changes, so that a correction leaves no trace in the others.
    """
    old = incident.aid.supplies.get((stated.giver, stated.want))
    base, figure = old or stated, {"pledged": "pledged", "shipped": "sent", "received": "received"}[stage]
    if amount.quantity is None:
        total = base.shipped if stage == "received" and base.shipped > base.received else base.pledged
        if total <= getattr(base, figure):
            raise Refusal("nothing_outstanding", supply=old, stage=stage)
    else:
        total = amount.quantity + getattr(base, figure) * amount.adds
    if old and amount.adds and amount.quantity:
        refuse_retyped(work, incident, old, figure, amount.quantity)
    if not amount.adds and 0 < total < {"pledged": base.shipped, "shipped": base.received}.get(stage, 0):
        raise Refusal("below_what_has_gone", supply=old, stage=stage)
    return replace(
        base,
        promised=total if stage == "pledged" else base.promised,
        sent=total if stage == "shipped" else base.sent,
        received=total if stage == "received" else base.received,
        place=joined(base.place, stated.place) if amount.adds else stated.place or base.place,
        when=stated.when or base.when,
        note=stated.note or base.note,
    )


def _near_misses(incident: Incident, balance: Balance) -> dict[str, list[str]]:
    """Return the requests that a supply may have been meant for: in another unit, or by another name."""
    want = balance.want
    asked = [
        b
        for w, b in incident.aid.balances().items()
        if b.requests and w.stricken == want.stricken and w != want
    ]
    return {
        "unlike": [b.want.unit for b in asked if b.want.item == want.item],
        "alike": [b.label for b in asked if b.short and b.want.unit == want.unit and not balance.needed],
    }


def _named(supply: Supplied) -> str:
    return f"{supply.want.stricken} {supply.giver} {supply.want.item}"


def _keep_too(dropped: Supplied) -> Button:
    return Button(
        "keep_too", f"offer {_named(dropped)} 追加 {dropped.pledged}{dropped.want.unit} 場所 {dropped.place}"
    )


def _next_step(supply: Supplied, reader: str) -> list[Button]:
    named, unit = _named(supply), supply.want.unit
    if reader == supply.giver and supply.pledged > supply.shipped:
        return [Button("shipped_all", f"ship {named} 計{supply.pledged}{unit}", {"supply": supply})]
    if reader == supply.want.stricken and supply.shipped > supply.received:
        return [Button("received_all", f"received {named} 計{supply.shipped}{unit}", {"supply": supply})]
    return []
