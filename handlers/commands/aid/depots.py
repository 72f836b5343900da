"""/depot: the place where a stricken prefecture takes goods in has changed."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.message import MOST_ROWS, Button
from bot.operations.aid.depots import move_depot
from bot.rules.aid import depots
from bot.rules.aid.record import DepotMoved
from bot.rules.permissions import Right
from bot.text import name_key
from handlers.commands.aid.parties import aid_command, own_stricken
from handlers.commands.command import Intent, Request
from handlers.commands.reading.terms import take_note
from handlers.commands.reading.words import UNDO, limited, take_prefectures

_UNNAMED = "未指定"
_ARROW = re.compile(r"→|⇒|->|から| to ")
_ENDING = re.compile("[へに](?:変更(?:します|しました)?)?。?$")


def _read_depot(request: Request) -> Intent:
    """Read the old place and the new one. The old one may be left out where only one is in use."""
    first, _, rest = request.text.partition(" ")
    named, _ = take_prefectures(first, request.plan)
    stricken, text = own_stricken(request, "depot", named), rest if named else request.text
    known = {place or _UNNAMED: place for place in depots.in_use(request.incident.aid, stricken)}
    if take_note(text)[0] is not None:
        raise Refusal("depot_note")
    moves = request.incident.aid.depots_moved.items()
    former = {old or _UNNAMED: new for (name, old), new in moves if name == stricken}
    old, new = _old_and_new(text, [*known, *former])
    for was, now in former.items():
        repeated = name_key(now) == name_key(new) and name_key(old) in ("", name_key(was))
        if repeated and was not in known and (old or list(known) == [now]):
            raise Refusal("depot_already", old=was, name=now)
    if not (known and new) or UNDO.fullmatch(new) or _ARROW.search(new):
        raise Refusal("depot_usage", names=list(known))
    new = limited(new, 100)
    meant = [name for name in known if not old or name_key(name) == name_key(old)]
    if len(meant) != 1:
        choices = [Button("choice", f"depot {stricken} {name} → {new}", {"name": name}) for name in known]
        raise Refusal("which_depot", names=list(known), name=new, buttons=choices[:MOST_ROWS])
    if name_key(new) in (name_key(meant[0]), _UNNAMED):
        raise Refusal("depot_usage", names=list(known))
    event = DepotMoved(stricken, known[meant[0]], new)
    return Intent(partial(move_depot, request.work, request.incident, event), stricken)


def _old_and_new(text: str, known: list[str]) -> tuple[str, str]:
    """Split the text after a place that is in use, or else at an arrow. With neither, all of it is new."""
    old = max(
        (name for name in known if re.match(f"{re.escape(name)} ?(?:{_ARROW.pattern}| )", text)),
        key=len,
        default="",
    )
    arrow = _ARROW.search(text, len(old))
    old, new = (text[: arrow.start()], text[arrow.end() :]) if arrow else (old, text[len(old) :])
    return old.strip(), _ENDING.sub("", new).strip()


DEPOT = aid_command("depot", ("受入拠点",), Right.SPEAK, _read_depot, perishable=True)
