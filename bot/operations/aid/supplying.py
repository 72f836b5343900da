"""Requests, the split of a shortfall, and each pledge from its offer to its receipt."""

from dataclasses import dataclass, replace
from typing import Literal

from bot.errors import Refusal
from bot.messages.aid import Relief, needs_data
from bot.messages.message import Button, Message, say
from bot.operations.aid.telling import keep_up, others
from bot.operations.choosing import require_active
from bot.operations.reporting import RETYPE_WINDOW
from bot.operations.work import Work
from bot.rules.aid import duties
from bot.rules.aid.ledger import Balance
from bot.rules.aid.record import Needed, SharesAsked, Supplied, aid_matter
from bot.rules.incident import Incident

MOST_LINES = 500

Stage = Literal["pledged", "shipped", "received"]


@dataclass(frozen=True)
class Amount:
    quantity: int | None
    """None is all that is outstanding."""
    adds: bool = False


def request(work: Work, incident: Incident, asked: Needed, adds: bool) -> Message:
    """Requests for different places add up. One that names no place is the one that stands."""
    require_active(work, incident)
    want, ledger = asked.want, incident.aid
    standing = [each for (other, _), each in ledger.requests.items() if other == want]
    meant = [each for each in standing if not asked.place or each.place in (asked.place, "")]
    if len(meant) > 1:
        raise Refusal("which_request", requests=standing)
    if (old := next(iter(meant), None)) is None and not asked.quantity:
        raise Refusal("nothing_to_withdraw", name=asked.label)
    _require_room(len(ledger.requests), old)
    if old and adds:
        _refuse_retyped(work, incident, old, "quantity", asked.quantity)
    if old:
        quantity = asked.quantity + old.quantity * adds
        asked = replace(
            asked,
            quantity=quantity,
            place=asked.place or old.place,
            when=asked.when or old.when,
            note=asked.note or old.note,
        )
        if old.place != asked.place:
            work.record(incident, replace(old, quantity=0))
    work.record(incident, asked)

    balance = ledger.balances().get(want, Balance(want))
    key = "request.need" if balance.short else "notice.need_met"
    notice = _about(work, incident, balance, key, asked=asked, old=old, split=None, asking=True)
    givers, headquarters = [s.giver for s in balance.supplies if s.pledged], incident.posts.headquarters
    for name in others(work, [*duties.concerned(incident, want.stricken), *givers]):
        work.post(incident).direct(
            [name], with_split(incident, balance, notice) if name in headquarters else notice
        )
    keep_up(work, incident, want.stricken)
    return replace(notice, params=notice.params | {"asking": False}).as_reply()


def supply(work: Work, incident: Incident, stated: Supplied, stage: Stage, amount: Amount) -> Message:
    """What has arrived was shipped, and what was shipped was pledged, whether or not anyone said so."""
    require_active(work, incident)
    giver, ledger = stated.giver, incident.aid
    old = ledger.supplies.get((giver, stated.want))
    _require_room(len(ledger.supplies), old)
    if work.actor.tapped_before(incident.settled_in.get(aid_matter(stated), 0)):
        raise Refusal("supply_changed", supply=old)
    if stage == "pledged" and giver in incident.struck:
        raise Refusal("supporter_struck", name=giver)
    base = old or stated
    so_far = {"pledged": base.pledged, "shipped": base.shipped, "received": base.received}
    if amount.quantity is None:
        total = (
            (base.shipped if base.shipped > base.received else base.pledged)
            if stage == "received"
            else base.pledged
        )
        if total <= so_far[stage]:
            raise Refusal("nothing_outstanding", supply=old, stage=stage)
    else:
        total = amount.quantity + so_far[stage] * amount.adds
    if old and amount.adds and amount.quantity:
        _refuse_retyped(work, incident, old, stage, amount.quantity)
    floor = {"pledged": base.shipped, "shipped": base.received, "received": 0}[stage]
    if 0 < total < floor:
        raise Refusal("below_what_has_gone", supply=old, stage=stage)
    so_far[stage] = max(total, floor)
    shipped = max(so_far["shipped"], so_far["received"])
    new = replace(
        base,
        pledged=max(so_far["pledged"], shipped),
        shipped=shipped,
        received=so_far["received"],
        place=stated.place or base.place,
        when=stated.when or base.when,
        note=stated.note or base.note,
    )
    work.record(incident, new)

    want = ledger.counts_toward(new.want, new.variety_of)
    balances = ledger.balances()
    unlike = [
        other.unit
        for other, each in balances.items()
        if each.requests and other != want == replace(other, unit=want.unit)
    ]
    notice = _about(
        work,
        incident,
        balances.get(want, Balance(want)),
        "notice.supply",
        new=new,
        old=old,
        stage=stage,
        unlike=unlike,
    )
    for name in others(work, [want.stricken, giver, *incident.posts.headquarters]):
        work.post(incident).direct([name], notice.with_buttons(_next_step(new, name)))
    keep_up(work, incident, want.stricken)
    return notice.as_reply().with_buttons(_next_step(new, work.actor.organisation))


def _next_step(supply: Supplied, reader: str) -> list[Button]:
    want = supply.want
    about = f"{want.stricken} {supply.giver} {want.item}"
    if reader == supply.giver and supply.pledged > supply.shipped:
        return [Button("shipped_all", f"ship {about} 計{supply.pledged}{want.unit}", {"supply": supply})]
    if reader == want.stricken and supply.shipped > supply.received:
        return [Button("received_all", f"received {about} 計{supply.shipped}{want.unit}", {"supply": supply})]
    return []


def with_split(incident: Incident, balance: Balance, message: Message) -> Message:
    """For headquarters: the proposal, and a button that asks for it."""
    want, split = balance.want, duties.proposed_split(incident, balance)
    shares = " ".join(f"{name} {share}{want.unit}" for name, share in split.items())
    asking = Button("ask_split", f"split {want.stricken} {want.item} {shares}", {"balance": balance})
    message = replace(message, params=message.params | {"split": split})
    return message.with_data(split=split).with_buttons([asking] if split else [])


def show_split(work: Work, incident: Incident, balance: Balance) -> Message:
    return with_split(incident, balance, _about(work, incident, balance, "reply.split"))


def ask_shares(work: Work, incident: Incident, balance: Balance, shares: dict[str, int]) -> Message:
    """A share is on top of what that prefecture has pledged. It counts only once it is pledged too."""
    require_active(work, incident)
    want = balance.want
    if work.actor.tapped_before(incident.aid.changed_in.get(want, 0)):
        again = show_split(work, incident, balance)
        raise Refusal(
            "split_changed", **again.params, buttons=[button for row in again.buttons for button in row]
        )
    if struck := [name for name in shares if name in incident.struck]:
        raise Refusal("supporter_struck", name=struck[0])
    dropped = [name for name in incident.aid.asked.get(want, {}) if name not in shares]
    work.record(incident, SharesAsked(want, shares))
    for name, share in shares.items():
        asking = _about(work, incident, balance, "request.share", to=name, share=share)
        work.post(incident).direct(
            [name], asking.with_data(share=share).with_buttons(answers(incident, balance, name))
        )
    notice = _about(work, incident, balance, "notice.split", shares=shares, dropped=dropped).with_data(
        split=shares
    )
    work.post(incident).direct(others(work, [want.stricken, *incident.posts.headquarters, *dropped]), notice)
    return notice.as_reply()


def answers(incident: Incident, balance: Balance, name: str) -> list[Button]:
    """Each states the whole pledge, so a second tap adds nothing."""
    want, share = balance.want, incident.aid.asked.get(balance.want, {}).get(name)
    own = incident.aid.supplies.get((name, want))
    pledged, command = own.pledged if own else 0, f"offer {want.stricken} {name} {want.item}"
    params = {"balance": balance, "share": share}
    giving = [Button("pledge", f"{command} {pledged + share}{want.unit}", params)] if share else []
    return [*giving, Button("cannot_give", f"{command} {pledged}{want.unit}", params)]


def _about(work: Work, incident: Incident, balance: Balance, key: str, **params: object) -> Message:
    relief = Relief(incident, balance.want.stricken, work.now)
    message = say(key, balance=balance, relief=relief, **params)
    return message.with_data(needs=needs_data(Relief.every(incident, work.now)))


def _require_room(lines: int, replaced: object) -> None:
    if lines >= MOST_LINES and not replaced:
        raise Refusal("too_many_lines", limit=MOST_LINES)


def _refuse_retyped(
    work: Work, incident: Incident, old: Needed | Supplied, figure: str, quantity: int
) -> None:
    """A lost reply makes people type again, and a repeated addition would count twice."""
    matter = aid_matter(old)
    added = getattr(old, figure) - getattr(incident.aid.replaced.get(matter), figure, 0)
    recent = work.actor.sent_at - incident.settled_at[matter] < RETYPE_WINDOW
    if work.actor.may_retype and recent and added == quantity:
        raise Refusal("repeated_amount", quantity=quantity, unit=old.want.unit)
