"""/assemble: reads the assembly's time, whom it is for, and its place."""

import re
from datetime import datetime, timedelta
from functools import partial

from bot.errors import Refusal
from bot.operations.orders import assembly
from bot.plan.model import Plan, Wave
from bot.plan.names import node_names, wave_names
from bot.plan.schemes import Scheme
from bot.rules.assembly import places_called
from bot.rules.events import AssemblyFixed
from bot.rules.permissions import Right
from bot.text import take_name
from handlers.commands.command import Command, Intent, Request, while_active
from handlers.commands.reading.fields import with_dates
from handlers.commands.reading.times import TIME, resolve
from handlers.commands.reading.words import MAX_NAME, limited, take_force, take_word

MAX_PLACE = 100

_COURTESY = (
    "(?:までに|に|へ|で)? ?(?:集結|集合|変更|厳守|場所は同じ)?"
    "(?:です|とします|します|してください|で?お願いします)?。?"
)
_COURTESY_BEFORE = re.compile(f"^{_COURTESY}(?: |$)")
_COURTESY_AFTER = re.compile(f" ?{_COURTESY}$")
_PLACE_MARK = re.compile(r"^(?:(?:集結)?場所[ :は]+|place[ :]+)", re.IGNORECASE)
_FACILITY = re.compile(
    r"[A-Za-z]|センター|エリア|インター|グラウンド|パーク|ホール|[校署場園駅館所舎敷港局前地口]|本部"
)
NOT_AN_ORDER = re.compile(r"取り?消し?|中止|解除|確認|未定|状況|なし|変更|\?|cancel|undo", re.IGNORECASE)
_FOUR_DIGITS = re.compile(r"(?<![^ ])(\d\d)(\d\d)(?![^ ])")


def _read_assemble(request: Request) -> Intent:
    text = with_dates(request.text)
    if not TIME.search(text):
        text = _FOUR_DIGITS.sub(r"\1:\2", text, count=1)
    times = list(TIME.finditer(text))
    if len(times) != 1:
        raise Refusal("two_times" if times else "assemble_usage")
    time = resolve(times[0], request.work.now)
    if time < request.work.now - timedelta(minutes=1):
        raise Refusal("time_passed", time=time)

    node, wave, force, place = _scope(
        text[: times[0].start()].strip(), text[times[0].end() :].strip(), request.plan
    )
    fix = AssemblyFixed(
        node=node or request.plan.name,
        time=time,
        wave=wave.name if wave else None,
        place=_place(place, request.plan, time),
        force=wave.force if wave else force or request.incident.usual_force,
    )
    return Intent(partial(assembly.assemble, request.work, request.incident, fix), fix.node)


def _scope(before: str, after: str, plan: Plan) -> tuple[str | None, Wave | None, str | None, str]:
    """Return the node, wave and force that the time is for, and the text that names the place.

    An unknown word before the time is refused, as it may be a mistyped block.
    """
    waves, nodes = wave_names(plan), node_names(plan)
    node, wave, force = None, None, None
    while before:
        as_wave, after_wave = take_name(before, waves)
        as_node, after_node = take_name(before, nodes)
        as_force, after_force = take_force(before, plan)
        if as_wave and not wave and len(after_wave) <= len(after_node):
            wave, before = as_wave, after_wave
        elif as_node and not node:
            node, before = as_node, after_node
        elif as_force and not force:
            force, before = as_force, after_force
        else:
            raise Refusal("assemble_scope", word=before[:MAX_NAME])

    # A block or wave after the time is not a place. A department's name may be.
    groups = {key: name for key, name in nodes.items() if plan.is_group(name)}
    after = _COURTESY_AFTER.sub("", _COURTESY_BEFORE.sub("", after))
    for _ in range(2):
        if (late_wave := take_word(after, waves))[0] and not wave:
            wave, after = late_wave
        elif (late_group := take_word(after, groups))[0] and not node:
            node, after = late_group
    for word in after.split(" "):
        if word.endswith(("ブロック", "地区")) or take_word(word, groups)[0] or take_word(word, waves)[0]:
            raise Refusal("assemble_scope", word=word[:MAX_NAME])
    return node, wave, force, after


def _place(text: str, plan: Plan, time: datetime) -> str | None:
    """Return the assembly place that the text names, or None if it is empty.

    The place goes out at once and replaces the plan's places, so a stray remark is refused.
    """
    place = limited(_PLACE_MARK.sub("", text), MAX_PLACE)
    if not place:
        return None
    if len(known := places_called(plan, place)) > 1:
        raise Refusal("which_place", places=known)
    if not (known or place != text or (_FACILITY.search(place) and not NOT_AN_ORDER.search(place))):
        raise Refusal("not_a_place", word=place, time=time)
    return place


ASSEMBLE = Command(
    "assemble",
    ("集結",),
    Right.REPRESENTATIVE,
    _read_assemble,
    perishable=True,
    serves=(Scheme.PREFECTURE,),
    timely=while_active,
)
