"""An order as one message for a shared room, with each department's share, and its repeat."""

from dataclasses import replace

from bot.messages import buttons
from bot.messages.briefing import Briefing
from bot.messages.message import Button, Message, say
from bot.messages.rooms import Room, Said
from bot.rules.events import Ordered
from bot.rules.incident import Incident

_PARTS = ("order.share", "order.withdrawn", "notice.ordered_as_group", "notice.no_share")
_COPIES = ("notice.order_copy", "notice.order_changes")


def gathered(room: Room, said: list[Said]) -> list[Said]:
    """Replace the parts of each order, and the repeats of one, by a message that is the same for all."""
    if (incident := room.incident) is None or incident.plan.national or incident.plan.aid:
        return said
    orders = {_identity(order): order for _, m in said if m.key in _PARTS[:2] and (order := _order_in(m))}
    for identity, order in orders.items():
        own = [each for each in said if _belongs(room, each.message, identity)]
        at = next(n for n, each in enumerate(said) if each is own[0])
        rest = [each for each in said if not any(each is part for part in own)]
        said = [*rest[:at], *_order(room, incident, order, own), *rest[at:]]
    if all(message.key == "reminder.unacknowledged" for _, message in said):
        return _repeat(room, incident, said)
    return said


def _order_in(message: Message) -> Ordered | None:
    if message.key not in (*_PARTS, *_COPIES):
        return None
    params = message.params
    order: Ordered = params.get("order") or (params.get("briefing") or params["briefings"][0]).order
    return order


def _identity(order: Ordered) -> tuple[int, int, str]:
    return order.number, order.relief, order.terms.force


def _belongs(room: Room, message: Message, identity: tuple[int, int, str]) -> bool:
    """A copy is part of the room's order only if the room's order says all that the copy would."""
    if (order := _order_in(message)) is None or _identity(order) != identity:
        return False
    copied = message.params.get("briefings") or [message.params.get("briefing")]
    return message.key in _PARTS or all(room.plan.contains(_scope(room), each.name) for each in copied)


def _scope(room: Room) -> str:
    """The room's group, or the whole of a mounted prefecture where the room is the nation's."""
    return room.group if room.group in room.plan.by_name else room.plan.name


def _order(room: Room, incident: Incident, order: Ordered, said: list[Said]) -> list[Said]:
    def of(key: str) -> list[Message]:
        return [message for _, message in said if message.key == key]

    whole = Briefing.of(incident.wave(order.relief), order, _scope(room))
    shares = {
        m.params["briefing"].name: (m.params["briefing"], m.params["before"]) for m in of("order.share")
    }
    before = [m.params["before"] for m in (*of("order.share"), *of("order.withdrawn")) if m.params["before"]]
    message = say(
        "order.room",
        briefing=whole,
        groups=_by_group(room, whole.name, shares),
        withdrawn=[(m.params["before"], m.params["recalled"]) for m in of("order.withdrawn")],
        unneeded=[to for to, m in said if m.key == "notice.no_share" and not m.params["silent"]],
        silent=[to for to, m in said if m.key == "notice.no_share" and m.params["silent"]],
        was=before[0].order if before else None,
        others=bool(whole.shares.keys() - shares.keys()),
        directs=[to for to, m in said if m.key in _COPIES and m.params["directs"]],
    ).with_data(
        **whole.data(), by_kind=whole.by_kind, shares={name: b.by_kind for name, (b, _) in shares.items()}
    )
    return [Said(to, replace(message, buttons=_buttons(own), prompts=own.prompts)) for to, own in said]


def _buttons(own: Message) -> tuple[tuple[Button, ...], ...]:
    """The reply to 了解 is only a line in a room, so the order itself has the button for leaving."""
    leaving = buttons.leaving([own.params["briefing"]]) if own.key == "order.share" else []
    return (*own.buttons, *map(tuple, leaving))


def _by_group(
    room: Room, scope: str, shares: dict[str, tuple[Briefing, Briefing | None]]
) -> dict[str, list[tuple[Briefing, Briefing | None]]]:
    """Sort the shares under the groups next below the scope, so that each finds its assembly place."""
    groups: dict[str, list[tuple[Briefing, Briefing | None]]] = {}
    for name in (name for name in room.plan.walk(scope) if name in shares):
        above = (g for g in room.plan.children(scope) if g != name and room.plan.contains(g, name))
        groups.setdefault(next(above, ""), []).append(shares[name])
    return dict(sorted(groups.items(), key=lambda group: bool(group[0])))


def _repeat(room: Room, incident: Incident, said: list[Said]) -> list[Said]:
    owed = {to: message.params for to, message in said}
    orders = {_identity(b.order): b.order for own in owed.values() for b in own["briefings"] if not b.earlier}
    wholes = [Briefing.of(incident, order, _scope(room)) for order in orders.values()]
    message = say("reminder.room_order", owed=owed, wholes=wholes).with_data(unacknowledged=list(owed))
    return [Said(to, replace(message, buttons=own.buttons)) for to, own in said]
