"""A setting's value as a cell shows it, and back."""

import re
from datetime import datetime, time, timedelta
from typing import Any

from bot.operator_words import words
from bot.plan.workbook.cells import Value, as_text, check_value
from bot.plan.workbook.choices import NO, YES, Vocabularies
from bot.plan.workbook.layout import NONE, Setting
from bot.text import normalise

_TRUTH = {
    **dict.fromkeys((YES, "する", "あり", "有", "○", "〇", "◯", "true", "yes", "1"), True),
    **dict.fromkeys((NO, "しない", NONE, "無", "×", "✕", "-", "false", "no", "0"), False),
}
_NOTHING = (NONE, "-")
_NUMBER = re.compile(r"(-?[0-9]{1,9}(?:\.[0-9]+)?) ?(?:分|日間?|人|名|隊|km/h)?")
_HOURS = re.compile(r"([0-9]{1,3}(?:\.[0-9]{1,2})?) ?時間 ?(?:([0-9]{1,2})分)?")
_CLOCK = re.compile(r"(午前|午後)? ?([0-9]{1,2})(?::([0-9]{2})(?::([0-9]{2}))?|時 ?(?:([0-9]{1,2})分)?)")
_THOUSANDS = re.compile(r"[0-9],[0-9]{3}分?")
# A space parts two names, except inside one such as "task force". Quotation marks keep anything together.
_ITEM = re.compile(r'"(?:[^"]|"")+"|>|(?:[^、,;→> ]|(?<=[A-Za-z]) (?=[A-Za-z]))+')
_DAY = timedelta(days=1)


def to_cell(setting: Setting, value: Any, known: Vocabularies) -> str | int | float:
    """`value` is as JSON has it."""
    if value in (None, "", []):
        return "" if value == setting.default else NONE
    if not setting.depth:
        return (
            _quoted(value) if value in _NOTHING and _is_optional(setting) else _shown(setting, value, known)
        )
    ranks = value if setting.depth == 2 else [value]
    return " ＞ ".join("、".join(_quoted(str(_shown(setting, v, known))) for v in rank) for rank in ranks)


def from_cell(setting: Setting, cell: Value, known: Vocabularies) -> Any:
    """Return the value as plan.toml would have it. Raises ValueError with the cause."""
    check_value(cell, may_be_time=setting.kind is time)
    text = normalise(as_text(cell).replace("\n", "、") if setting.depth else as_text(cell))
    if not setting.depth:
        if _is_optional(setting) and (word := text.strip('"')) in _NOTHING:
            return None if word == text else word
        return _time(cell) if setting.kind is time else _one(setting, as_text(cell), known)
    ranks: list[list[Any]] = [[]]
    for item in () if text in _NOTHING else _ITEM.findall(text):
        if item == ">" and setting.depth == 2:
            ranks.append([])
        elif item != ">":
            quoted = len(item) > 2 and item[0] == item[-1] == '"'
            ranks[-1].append(_one(setting, item[1:-1].replace('""', '"') if quoted else item, known))
    return ranks if setting.depth == 2 else ranks[0]


def _is_optional(setting: Setting) -> bool:
    return setting.default is None and not setting.required


def _shown(setting: Setting, value: Any, known: Vocabularies) -> str | int | float:
    if setting.kind is bool:
        return YES if value else NO
    if setting.kind is time:
        return str(value).removesuffix(":00")
    vocabulary = known.get(setting.label.choices, {})
    return next((word for word, key in vocabulary.items() if key == value), value)


def _quoted(item: str) -> str:
    plain = _ITEM.findall(item) == [item] and '"' not in item and item not in (*_NOTHING, ">")
    return item if plain else '"' + item.replace('"', '""') + '"'


def _one(setting: Setting, written: str, known: Vocabularies) -> Any:
    text = normalise(written)
    if setting.kind is bool:
        if text.lower() not in _TRUTH:
            raise ValueError(words("mistake.one_of", choices=f"{YES}、{NO}"))
        return _TRUTH[text.lower()]
    if setting.kind in (int, float):
        if setting.is_minutes and (hours := _HOURS.fullmatch(text.replace("間半", "間30分"))):
            text = f"{float(hours[1]) * 60 + int(hours[2] or 0):g}"
        if not (read := _NUMBER.fullmatch(text.replace(",", "") if _THOUSANDS.fullmatch(text) else text)):
            raise ValueError(words("workbook.not_a_number"))
        return int(number) if (number := float(read[1])).is_integer() else number
    if (vocabulary := known.get(setting.label.choices)) is None:
        # Only a sentence or a path keeps its widths and its spaces.
        return written if setting.default == "" else text
    if text not in vocabulary and text not in vocabulary.values():
        raise ValueError(words("mistake.one_of", choices="、".join(vocabulary)))
    return str(vocabulary.get(text, text))


def _time(cell: Value) -> str:
    """Excel keeps a time as a part of a day, and the cell's format decides what the library makes of that."""
    if isinstance(cell, float) and 0 < cell < 1:
        cell = cell * _DAY
    if isinstance(cell, timedelta) and timedelta() <= cell < _DAY:
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        cell = f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    if isinstance(cell, datetime) and cell.time() != time():
        cell = cell.time()
    if read := _CLOCK.fullmatch(normalise(as_text(cell)).replace("時半", "時30分").replace("正午", "12時")):
        hour, minute, second = int(read[2]), int(read[3] or read[5] or 0), int(read[4] or 0)
        # 午後12時 is noon to some and midnight to others.
        if hour < (12 if read[1] else 24) and minute < 60 and second < 60:
            return time(hour + 12 * (read[1] == "午後"), minute, second).isoformat()
    raise ValueError(words("workbook.not_a_time"))
