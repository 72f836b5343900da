"""Reads a request or a pledge: 高知県 毛布 3000枚 場所 高知市 1/20まで 備考 …"""

import re
from dataclasses import dataclass
from datetime import date, timedelta

from bot.errors import Refusal
from bot.plan.model import Plan
from bot.plan.schemes import Item
from bot.rules.aid.duties import agreement
from bot.rules.aid.record import Category
from bot.text import name_key
from handlers.commands.reading.fields import MAX_FIELD, read_fields
from handlers.commands.reading.quantities import NUMBER, read_quantity
from handlers.commands.reading.words import MAX_NAME, UNDO, limited, take_keyword, take_prefectures

_COUNTERS = "枚個台着袋箱缶基組足床室戸班隻機式巻束張件"
_UNITS = {
    "人": "人|名|people|persons?",
    "食": "食|meals?",
    "本": "本|bottles?",
    "kg": "kg|キログラム|キロ",
    "t": "t|トン",
    "L": "l|リットル",
}
_UNITS |= {
    unit: unit for unit in (*_COUNTERS, "世帯", "チーム", "セット", "ケース", "パック", "ロール", "パレット")
}
UNIT = "|".join(sorted("|".join(_UNITS.values()).split("|"), key=len, reverse=True))
_TOTAL = "(?<![温圧量度重時糖])(?:合|累)?計 ?|total "  # not the end of 体温計 or 血圧計
_QUANTITY = re.compile(
    rf"(?P<total>{_TOTAL})?(?:約 ?)?(?<![0-9.,])(?P<number>{NUMBER}) ?"
    rf"(?:(?P<unit>{UNIT})(?![a-z])分?(?:程度)?|(?= |$))",
    re.IGNORECASE,
)
_SIZE = re.compile(
    r"(?<![0-9.,])[0-9.]+(?:ml|l|g|kg|cm|mm|m|kw)(?![a-z])(?=.*[0-9万千] ?[^ 0-9/月日:])"
    r"|#[0-9]{4}(?![0-9])",
    re.IGNORECASE,
)
_SIZES_IN_LABEL = re.compile("(?:[0-9.]+[a-z]+|#[0-9]{4})+$")
_UNCLEAR = re.compile(
    rf"[0-9万千](?:{UNIT})? ?(?:[〜~]|[-−ー](?= ?[0-9])|以上|以下)|(?:^| )[-−▲][0-9]|数[十百千万]"
)
_DAY = r"(?:(?:(\d{1,2})[/月])(\d{1,2})日?|(\d{1,2})日(?!間|分)|(本日|今日|明日|明後日))"
_WHEN = re.compile(
    rf"(?<![0-9/]){_DAY}(?: ?\d{{1,2}}(?::\d\d|時))?"
    rf"(?: ?(?:[〜~]|から) ?(?:{_DAY}|未定)?)?(?:まで|必着|到?着|発送)?(?:予定)?に?"
)
_DAYS_OR_DATE = re.compile(
    r"(?<![0-9/月〜~])(\d{1,2})日(?: ?[あ当]たり|につき)? ?(?=約? ?[0-9][0-9,.万千]*+ ?[^0-9:時/月日])"
)
_DAYS_AHEAD = {"本日": 0, "今日": 0, "明日": 1, "明後日": 2}
_LABELS = {"place": "場所|送り先|受入先|place", "when": "期限|期間|日時|時期|date", "note": "備考|規格|note"}
_ADD = re.compile("追加|add", re.IGNORECASE)
_NONE = re.compile(f"{UNDO.pattern}|なし|不可|撤回|取り?下げ|none", re.IGNORECASE)
_NAMES = re.compile("氏名|名簿|さん|様")
_PLACE = re.compile("[市町村区県]|館|校|所|園|センター|病院|ホテル|施設|住宅|地域|拠点|倉庫|庁|役場|港|駅")
_EVACUEES = re.compile("避難|要配慮|要支援|被災者|患者|傷病者")
_URGENT = re.compile("大?至急|急ぎ|urgent(?:ly)?", re.IGNORECASE)
_COURTESY = re.compile(
    r"(?:を|が|の)?(?:お願い(?:いた|致)?します|ください|(?:必要|可能)(?:です)?|(?:提供|発送|受領|派遣)?(?:します|しました|できます)|です"
    r"|\b(?:please|by|until)\b)。?",
    re.IGNORECASE,
)
_SAME_KANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ"))} | dict.fromkeys(map(ord, "ー・ "))
_SAME_WORDS = {"段": "ダン", "ベット": "ベッド", "バック": "バッグ", "ヴ": "ブ"}
_STAFF = re.compile("要員|職員|運営|スタッフ")


@dataclass(frozen=True)
class Goods:
    prefectures: list[str]
    label: str
    item: str
    standard: Item | None
    variety_of: Item | None
    quantity: int | None
    unit: str
    """The unit of measure, or empty if none was typed."""
    adds: bool
    in_all: bool
    place: str
    when: str
    note: str

    def category(self, unit: str) -> Category:
        shelter = (
            self.standard.shelter
            if self.standard
            else _EVACUEES.search(self.item) and not _STAFF.search(self.item)
        )
        counts_people = unit in ("人", "世帯", "チーム", "班")
        return "shelter" if shelter and counts_people else "staff" if counts_people else "goods"


def unit_named(word: str) -> str | None:
    return next((unit for unit, words in _UNITS.items() if re.fullmatch(words, word, re.IGNORECASE)), None)


def item_named(plan: Plan, word: str) -> Item | None:
    key = item_key(word)
    return next(
        (item for item in agreement(plan).items if key in map(item_key, (item.name, *item.aliases))), None
    )


def item_key(word: str) -> str:
    """Return the form in which items are compared: ダンボール is 段ボール, and おむつ is オムツ."""
    key = name_key(word).translate(_SAME_KANA)
    for spelling, usual in _SAME_WORDS.items():
        key = key.replace(spelling, usual)
    return key


def size_of(label: str) -> str:
    """Return the size that ends an item's label, such as 500ml or #3000, or nothing."""
    return size[0] if (size := _SIZES_IN_LABEL.search(label)) else ""


def unsized(plan: Plan, label: str) -> str:
    """Return the form in which items are compared whatever their size: 水2l is 飲料水."""
    bare = label.removesuffix(size_of(label))
    return item_key(item.name if (item := item_named(plan, bare)) else bare)


def read_goods(text: str, plan: Plan, today: date) -> Goods:
    """Read a request or a pledge.

    For evacuees only a number, a place and a time are taken, so that no name can be stored.
    """
    item = re.split(f"[0-9]|{'|'.join(_LABELS.values())}", text)[0]
    if not _EVACUEES.search(item) or _STAFF.search(item):
        return _read(text, plan, today)
    try:
        goods = _read(text, plan, today)
    except Refusal as refusal:
        raise Refusal("head_counts_only") from refusal
    of_people = goods.category(goods.unit or "人") == "shelter"
    only_counts = (
        goods.standard and not _URGENT.sub("", goods.note) and all(map(_PLACE.search, goods.place.split()))
    )
    if of_people and not (only_counts and not _NAMES.search(text)):
        raise Refusal("head_counts_only")
    return goods


def _read(text: str, plan: Plan, today: date) -> Goods:
    head, fields = read_fields(text, _LABELS)
    head = limited(head, MAX_FIELD)
    if urgent := _URGENT.search(f"{head} {fields.get('place', '')}"):
        head, fields["place"] = _URGENT.sub(" ", head), _URGENT.sub("", fields.get("place", ""))
        fields["note"] = f"{urgent[0]} {fields.get('note', '')}".strip()
    head, fields["place"] = _COURTESY.sub(" ", head), _COURTESY.sub("", fields.get("place", "")).strip()
    if "when" not in fields and (late := _WHEN.search(fields.get("place", ""))):
        fields |= {"when": late[0], "place": _WHEN.sub("", fields["place"], count=1).strip()}
    prefectures, head = take_prefectures(head, plan)
    adds, head = take_keyword(head, _ADD)
    none, head = take_keyword(head, _NONE)
    if days := _DAYS_OR_DATE.search(head):
        raise Refusal("days_or_date", word=days[0].strip(), number=int(days[1]))
    dated = _WHEN.search(head)
    head = _WHEN.sub(" ", head, count=1)
    if unclear := _UNCLEAR.search(head):
        raise Refusal("bad_quantity", word=head[max(unclear.start() - 6, 0) : unclear.end() + 6].strip())
    sizes = _SIZE.findall(head)
    head = _SIZE.sub(" ", head)
    # A kanji numeral with no unit is part of a word, as in 四万十.
    found = [m for m in _QUANTITY.finditer(head) if m["unit"] or m["number"][0].isascii()]
    if "あと" in head:  # so many more, or so many still short
        raise Refusal("goods_usage", word="あと")
    if len(found) > 1 or (found and none):
        raise Refusal("one_item")
    before, after = (head[: found[0].start()], head[found[0].end() :]) if found else (head, "")
    if not (words := before.strip(" を×:、").split()) or (not found and re.search("[0-9]", head)):
        raise Refusal("goods_usage", word=head.strip()[:MAX_NAME])
    unit = (
        found[0]["unit"] or "" if found else words.pop() if len(words) > 1 and unit_named(words[-1]) else ""
    )
    place = after.strip(" 、").removesuffix("へ")
    towns = tuple(town for name in plan.departments for town in plan.by_name[name].municipalities)
    # A stray word, taken for a place, would make a correction a second request.
    if place and not (
        place.startswith(towns) or _town(place, towns) in towns or (unit and _PLACE.search(place))
    ):
        raise Refusal("goods_usage", word=place[:MAX_NAME])
    if len(words) > 1 and not item_named(plan, "".join(words)):
        place = " ".join([*(word for word in words if word.startswith(towns)), place]).strip()
        words = [word for word in words if not word.startswith(towns)] or words
    label = limited("".join([*words, *(size.lower() for size in sizes)]), MAX_NAME)
    standard = item_named(plan, label)
    return Goods(
        prefectures=prefectures,
        label=label,
        item=standard.name if standard else label,
        standard=standard,
        variety_of=next((item for item in agreement(plan).items if label in item.varieties), None),
        quantity=0 if none else read_quantity(found[0]["number"]) if found else None,
        unit=unit_named(unit) or "",
        adds=bool(adds),
        in_all=bool(none or (found and found[0]["total"])),
        place=limited(_town(" ".join(filter(None, [place, fields["place"]])), towns), 100),
        when=limited(
            _dated(fields.get("when") or (dated[0].removesuffix("に") if dated else ""), today), MAX_NAME
        ),
        note=limited(fields.get("note", ""), 200),
    )


def _town(place: str, towns: tuple[str, ...]) -> str:
    """Return the municipality's full name where a short one fits only it: 宿毛 gives 宿毛市."""
    full = {town for town in towns if town[:-1] == place}
    return full.pop() if len(full) == 1 else place


def _dated(text: str, today: date) -> str:
    """Rewrite each day as month/day, since 明日 would mean another day by the time it is read."""

    def plain(found: re.Match[str]) -> str:
        month, day, alone, word = found.groups()
        days = (today + timedelta(days=n) for n in range(-31, 366))
        if word:
            meant = today + timedelta(days=_DAYS_AHEAD[word])
        else:
            fitting = (
                d
                for d in days
                if d.day == int(day or alone) and (d.month == int(month) if month else d >= today)
            )
            if (meant := next(fitting, date.min)) == date.min:
                raise Refusal("bad_date", word=found[0])
        return f"{meant.month}/{meant.day}"

    # Each day is searched for in the calendar. What is cut off here leaves a text that is still too long.
    return re.sub(_DAY, plain, text[: 3 * MAX_NAME])
