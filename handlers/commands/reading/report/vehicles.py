"""Steps for vehicles: call signs, several of one kind, and kinds that are a judgement."""

import re
from dataclasses import replace

from bot.errors import Refusal
from handlers.commands.reading.report.shapes import Tokens, contains, find, has, only, rewrite
from handlers.commands.reading.report.sketch import Sketch, retagged
from handlers.commands.reading.tokens import AMOUNTS, Tag, Token

_STATION = re.compile("(?:[東西南北署所]|中央)$")
_OFFICE = re.compile("(?:[市町村県局]|本部|地区|ブロック)$")
_ITEM = "KIND LINK* [AMOUNT] (?:PEOPLE | OPEN PEOPLE CLOSE)?"


def mark_call_signs(sketch: Sketch) -> None:
    """Tag call signs such as 大和救急2 and 救急2号車, which each name one vehicle and count nothing."""

    def sign(place: Tokens, kind: Tokens, number: Tokens, after: Tokens) -> Tokens | None:
        name = place[-1]
        local = not _OFFICE.search(name.text) if name.tag is Tag.NAME else _STATION.search(name.text)
        if not local or kind[0].spaced or number[0].spaced or name.text.isascii():
            return None
        leads = not contains([t for t in sketch.tokens if t.start < place[0].start], "KIND")
        if leads and name.tag is Tag.NAME and (name.kind != sketch.sender or has(after, Tag.KIND)):
            sketch.doubt("call_sign", [*place, *number])  # more likely a count typed without a space
            return None
        return [_call_sign(place[0], kind[0], number[0])]

    sketch.rewrite("(NAME? [NAME UNKNOWN]) (KIND) (NUMBER) (?=(KIND NUMBER)?)", sign)
    sketch.rewrite("(NAME? KIND) (CALL_SIGN)", lambda kind, n: [_call_sign(kind[0], kind[-1], n[0])])


def count_call_signs(sketch: Sketch) -> None:
    """Read a list of call signs alone as likely one unit each.

    Beside a count of their kind they only say which vehicles, and are dropped.
    """
    signs = only(sketch.tokens, Tag.CALL_SIGN)
    counted = {token.kind for token in only(sketch.tokens, Tag.KIND)}
    said_to_go = len(signs) > 1 or has(sketch.tokens, Tag.ABLE, Tag.WENT, *AMOUNTS)

    def read(found: Tokens, units: Tokens) -> Tokens:
        (sign,) = found
        if sign.kind in counted or (counted and not sign.kind):
            sketch.doubt("unknown_word", found)
            return units
        if not (sign.kind and said_to_go):
            raise Refusal("call_sign", word=sign.text[:30], kind=sign.kind)
        sketch.doubt("one_vehicle", found, sign.kind)
        return [retagged(sign, Tag.KIND), retagged(sign, Tag.UNITS, 1), *(u for u in units if u.number != 1)]

    sketch.rewrite("(CALL_SIGN) (UNITS?)", read)


def doubt_guesses(sketch: Sketch) -> None:
    for token in sketch.tokens:
        if token.guessed:
            sketch.doubt("judged_kind" if token.tag is Tag.KIND else "slip", [token], token.kind)
    sketch.tokens = [replace(token, guessed=False) if token.guessed else token for token in sketch.tokens]


def drop_vehicle_counts(sketch: Sketch) -> None:
    """Drop a vehicle that says nothing new, as in 「消火隊 ポンプ車1台」 and 「消火1隊 1台 5名」."""

    def vehicles(units: Tokens, second: Tokens) -> Tokens | None:
        if not second[0].vehicle or units[0].vehicle:
            return None
        if second[0].number != units[0].number:
            sketch.doubt("unknown_word", second)
        return units

    def named_twice(unit: Tokens, vehicle: Tokens) -> Tokens | None:
        return (
            unit if vehicle[0].vehicle and not unit[0].vehicle and vehicle[0].kind == unit[0].kind else None
        )

    sketch.rewrite("(KIND) LINK* (KIND)", named_twice)
    sketch.rewrite("([AMOUNT] PEOPLE?) LINK* (UNITS) (?!KIND [^AMOUNT]*$)", vehicles)


def join_vehicles(sketch: Sketch) -> None:
    """Merge the items of one kind into one.

    タンク1 ポンプ1 is likely two fire units. In 消火1 ポンプ車1台 the vehicle is likely that unit's.
    """
    split = next((n for n, t in enumerate(sketch.tokens) if t.tag is Tag.TASK_FORCE), len(sketch.tokens))
    by_kind: dict[str, list[Tokens]] = {}
    for item in find(sketch.tokens[:split], _ITEM):
        by_kind.setdefault(item[0].kind, []).append(item)
    changed: dict[int, Tokens] = {}
    for kind, items in by_kind.items():
        units = [item for item in items if not item[0].vehicle]
        repeated = len(units) > 1 or len({item[0].text for item in items}) < len(items)
        if len(items) == 1 or (repeated and not _listed_one_by_one(sketch, items)):
            continue
        units = [] if repeated else units
        sketch.doubt("vehicle_of_unit" if units else "vehicles_added", [items[0][0], items[-1][-1]], kind)
        changed |= {item[0].start: [] for item in items}
        changed[(units or items)[0][0].start] = units[0] if units else _summed(items)
    sketch.tokens = rewrite(sketch.tokens, f"({_ITEM})", lambda item: changed.get(item[0].start))


def _listed_one_by_one(sketch: Sketch, items: list[Tokens]) -> bool:
    """Return whether the items list single units in turn, as in 「消火1隊5名、消火1隊4名」.

    「消火2 消火3」 is no such list, and may be a correction.
    """
    between = [token for token in sketch.tokens if items[0][0].start <= token.start <= items[-1][0].start]
    single = all(
        token.tag is Tag.UNITS and token.number == 1 for item in items for token in only(item, *AMOUNTS)
    )
    return single and len(only(between, Tag.KIND)) == len(items)


def _summed(items: list[Tokens]) -> Tokens:
    words = [token for item in items for token in item]
    amounts, people = only(words, *AMOUNTS), only(words, Tag.PEOPLE)
    summed = [items[0][0], retagged(amounts[0], Tag.UNITS, sum(amount.number for amount in amounts))]
    if len(people) == len(items):
        summed.append(replace(people[0], number=sum(each.number for each in people), spaced=False))
    return summed


def _call_sign(first: Token, kind: Token, number: Token) -> Token:
    text = f"{first.text if first is not kind else ''}{kind.text}{number.text}"
    return Token(Tag.CALL_SIGN, text, first.spaced, 0, kind.kind, first.start, number.end, vehicle=True)
