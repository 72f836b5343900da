"""Makes one message for a shared room out of what its organisations would each have been sent."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from bot.messages.message import MOST_ROWS, Audience, Button, Kind, Message
from bot.messages.render import button_label, prompt_line, render
from bot.plan.model import Plan
from bot.rules.incident import Incident

_FOR_ALL = {
    f"notice.{name}"
    for name in (
        *("no_share", "ordered_as_group", "new_basis", "assembly", "route"),
        *("noted", "called_out", "reassessed", "relief", "relief_dropped", "stood_down", "closed"),
        *("free", "asked", "answer_not_needed"),
    )
}
# The parameters that list what differs between readers. In a room they are joined into one list.
_JOINED = {
    **dict.fromkeys(("request.call", "request.relief", "request.national"), ("usual", "forces")),
    "reminder.silent": ("usual", "silent", "offers"),
    "reminder.untapped": ("offers", "kept"),
    "escalation.silent": ("silent", "offers", "kept"),
    "escalation.untapped": ("offers", "kept"),
    "escalation.unacknowledged": ("names", "briefings"),
    "notice.stood_down": ("briefings", "withdrawn"),
    "notice.host": ("meetings", "before"),
    "notice.convoys": ("views",),
    "notice.to_confirm": ("sections",),
}
_NAME_THEIR_READERS = {
    *("reminder.silent", "reminder.room_order", "order.room", "summary.totals"),
    *("notice.free", "notice.asked", "summary.answers", "notice.guest_receipt"),
}
_SHORT = {
    "reply.available": "reply.room_count",
    "reply.dispatched": "reply.room_count",
    "reply.acknowledged": "reply.room_acknowledged",
    "reply.answered": "reply.room_answered",
}
_REPEATED_BY_THE_REPLY = ("notice.reached", "notice.struck")
_MOST_BUTTONS = 2 * MOST_ROWS


class Said(NamedTuple):
    to: str
    message: Message


@dataclass(frozen=True)
class Room:
    plan: Plan
    incident: Incident | None
    group: str
    """The node that the room serves."""
    language: str

    def words(self, message: Message) -> str:
        return render(replace(message, in_room=True, prompts=()), self.plan, self.language)


@dataclass(frozen=True)
class Merged:
    text: str
    message: Message
    """It has the kind, the data and the buttons."""
    readers: list[str]


def audience_of(message: Message) -> Audience:
    if message.private:
        return Audience.PRIVATE
    return (
        Audience.ALL
        if message.kind in (Kind.REQUEST, Kind.ORDER) or message.key in _FOR_ALL
        else Audience.OWN
    )


def as_a_room_shows(messages: list[Message]) -> list[Message]:
    """Cut a routine reply to a line, and let a reply stand for the notice that tells others the same."""
    replies = {m.key.replace("reply.", "notice."): m for m in messages if m.key.startswith("reply.")}

    def shown(message: Message) -> Message:
        if message.key in _SHORT and not message.params.get("if_added"):  # that one asks the sender something
            return replace(message, key=_SHORT[message.key], buttons=())
        if message.key in _REPEATED_BY_THE_REPLY and (reply := replies.get(message.key)):
            return replace(message, key=reply.key, params=reply.params, replying=False)
        return message

    return list(map(shown, messages))


def merge(room: Room, said: list[Said]) -> Merged:
    """Merge messages of one key. Readers of the same words share a section, and each tap is its tapper's."""
    readers = list(dict.fromkeys(to for to, _ in said))
    sections: dict[str, list[Said]] = {}
    for each in [each for each in said if not _is_copy(room, each)] or said:
        sections.setdefault(room.words(_joined(each.message, said)), []).append(each)
    texts = [_section(room, part, alone=len(sections) == 1) for part in sections.values()]
    first = next(iter(sections.values()))[0].message
    data = _shared_data([each for part in sections.values() for each in part])
    message = replace(first, in_room=True, buttons=_buttons(room, said), data=data | {"room": readers})
    return Merged("\n".join(["\n\n".join(texts), *_prompts(room, said)]), message, readers)


def _is_copy(room: Room, said: Said) -> bool:
    """Return whether the message only tells someone what others are told, which a room shows anyway."""
    of_a_call = said.message.kind is Kind.REQUEST and said.to == room.plan.name
    return of_a_call or said.message.params.get("asks") is False


def _joined(message: Message, said: list[Said]) -> Message:
    params = dict(message.params)
    for name in _JOINED.get(message.key, ()):
        values = {to: value for to, each in said if (value := each.params.get(name))}
        if name == "usual":
            params[name] = values
        elif isinstance(params.get(name), dict):
            params[name] = {key: each for value in values.values() for key, each in value.items()}
        else:
            params[name] = _distinct(each for value in values.values() for each in value)
    return replace(message, params=params)


def _distinct(values: Iterable[Any]) -> list[Any]:
    found: list[Any] = []
    for value in values:
        found += [value] * (value not in found)
    return found


def _shared_data(said: list[Said]) -> dict[str, Any]:
    """Return the data that is the same for all, and the lists of names joined."""
    every = [message.data for _, message in said]
    same = {key: value for key, value in every[0].items() if all(data.get(key) == value for data in every)}
    lists = (key for key in ("missing", "unacknowledged", "phone") if key in every[0])
    return same | {key: _distinct(name for data in every for name in data.get(key, ())) for key in lists}


def _section(room: Room, said: list[Said], alone: bool) -> str:
    """Word one section, and say whom it is for unless that is plain."""
    message, names = _joined(said[0].message, said), list(dict.fromkeys(to for to, _ in said))
    headline, _, rest = (text := room.words(message)).partition("\n")
    if all(each.kind is Kind.REPLY for _, each in said):
        if len(names) > 1:
            return text
        short = room.plan.by_name[names[0]].short if names[0] in room.plan.by_name else names[0]
        return text if short in headline else f"{short}｜{text}"
    inside = room.plan.departments_in(room.group) if room.group in room.plan.by_name else ()
    if alone and (message.key in _NAME_THEIR_READERS or (inside and set(names).issuperset(inside))):
        return text
    return "\n".join(filter(None, (headline, room.words(Message("notice.room_for", {"names": names})), rest)))


def _prompts(room: Room, said: list[Said]) -> list[str]:
    """Return the prompts' lines, each with the names of those who must act."""
    owed: dict[str, list[str]] = {}
    for to, message in said:
        for prompt in message.prompts:
            owed.setdefault(prompt_line(prompt, room.language), []).append(to)
    return [
        f"{line} {room.words(Message('notice.room_for', {'names': names}))}" for line, names in owed.items()
    ]


def _buttons(room: Room, said: list[Said]) -> tuple[tuple[Button, ...], ...]:
    """Return the rows, in which the buttons that have one label are one."""
    if len(said) == 1:  # a keypad's rows have the same labels
        to, message = said[0]
        return tuple(tuple(replace(b, by=b.by or {to: b.command}) for b in row) for row in message.buttons)
    rows: list[list[str]] = []
    merged: dict[str, Button] = {}
    for to, message in said:
        for row in message.buttons:
            labels = [button_label(button, room.plan, room.language, in_room=True) for button in row]
            rows += [new] if (new := [label for label in labels if label not in merged]) else []
            for label, button in zip(labels, row, strict=True):
                known = merged.get(label, button).by or {}
                merged[label] = replace(button, by=(button.by or {to: button.command}) | known)
    return tuple(tuple(merged[label] for label in row) for row in rows[:_MOST_BUTTONS])
