"""Lets headquarters share a shortfall among the other prefectures."""

from dataclasses import replace

from bot.errors import Refusal
from bot.messages.message import Button, Message
from bot.operations.aid.notices import about
from bot.operations.core.incident_choice import require_active
from bot.operations.core.work import Work
from bot.rules.aid import duties
from bot.rules.aid.ledger import Balance
from bot.rules.aid.record import SharesAsked
from bot.rules.incident import Incident


def with_split(incident: Incident, balance: Balance, message: Message) -> Message:
    """Add the proposed split to a message for headquarters, with a button that asks for those shares."""
    want, split = balance.want, duties.proposed_split(incident, balance)
    shares = " ".join(f"{name} {share}{want.unit}" for name, share in split.items())
    asking = Button("ask_split", f"split {want.stricken} {want.item} {shares}", {"balance": balance})
    message = replace(message, params=message.params | {"split": split})
    return message.with_data(split=split).with_buttons([asking] if split else [])


def show_split(work: Work, incident: Incident, balance: Balance) -> Message:
    return with_split(incident, balance, about(work, incident, balance, "reply.split"))


def ask_shares(work: Work, incident: Incident, balance: Balance, shares: dict[str, int]) -> Message:
    """Ask each prefecture to pledge its share of a shortfall.

    A share is on top of what that prefecture has pledged, and counts only once it is pledged too.
    """
    require_active(work, incident)
    want = balance.want
    if work.actor.tapped_before(incident.aid.changed_in.get(want, 0)):
        if asked := incident.aid.asked.get(want):
            raise Refusal("already_asked", balance=balance, shares=asked)
        again = show_split(work, incident, balance)
        raise Refusal(
            "split_changed", **again.params, buttons=[button for row in again.buttons for button in row]
        )
    if struck := [name for name in shares if name in incident.struck]:
        raise Refusal("supporter_struck", name=struck[0])
    dropped = [name for name in incident.aid.asked.get(want, {}) if name not in shares]
    work.record(incident, SharesAsked(want, shares))
    for name, share in shares.items():
        asking = about(work, incident, balance, "request.share", to=name, share=share)
        work.post(incident).direct(
            [name], asking.with_data(share=share).with_buttons(answers(incident, balance, name))
        )
    notice = about(work, incident, balance, "notice.split", shares=shares, dropped=dropped).with_data(
        split=shares
    )
    work.post(incident).direct(work.others([want.stricken, *incident.posts.headquarters, *dropped]), notice)
    return notice.as_reply()


def answers(incident: Incident, balance: Balance, name: str) -> list[Button]:
    """Return the buttons with which a prefecture pledges its share or declines.

    Each states the whole pledge, so a second tap adds nothing.
    """
    want, share = balance.want, incident.aid.asked.get(balance.want, {}).get(name)
    own = incident.aid.supplies.get((name, want))
    pledged, command = own.pledged if own else 0, f"offer {want.stricken} {name} {want.item}"
    params = {"balance": balance, "share": share}
    giving = [Button("pledge", f"{command} 計{pledged + share}{want.unit}", params)] if share else []
    return [*giving, Button("cannot_give", f"{command} 計{pledged}{want.unit}", params)]
