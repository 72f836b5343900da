"""Reads which official form is wanted, and for whom."""

import re
from dataclasses import dataclass
from datetime import date

from bot.errors import Refusal
from bot.forms.catalogue import COUNTS, DAILY, TOLLS, OfficialForm, form_names, forms_of
from bot.forms.files import FORMATS, Format
from bot.plan.model import Plan
from bot.text import name_key
from handlers.commands.reading.daily import take_day
from handlers.commands.reading.waves import take_wave
from handlers.commands.reading.words import expect_nothing, read_node, take_keyword

_FORMATS = {"pdf": re.compile("pdf", re.IGNORECASE), "xlsx": re.compile("xlsx|excel|エクセル", re.IGNORECASE)}
_MORE = re.compile(r"(?<![^ ])(?:追加|add) ?(\d{1,2})枚?(?![^ ])", re.IGNORECASE)
_SPACED = re.compile(r"^(別記様式|別紙第?) (?=第?\d)")
_DASH = re.compile(r"(?<=\d)[ー−‐―](?=\d)")


@dataclass(frozen=True)
class Wanted:
    form: OfficialForm
    node: str | None
    day: date | None
    formats: tuple[Format, ...]
    more_certificates: int
    relief: int | None = None


def read_form(text: str, plan: Plan, today: date) -> Wanted:
    word, _, text = _SPACED.sub(r"\1", _DASH.sub("-", text).removeprefix("様式 ")).partition(" ")
    if (form := form_names(plan).get(name_key(word))) is None:
        raise Refusal("unknown_form", word=word[:30], forms=forms_of(plan))
    formats = []
    for each in FORMATS:
        named, text = take_keyword(text, _FORMATS[each])
        formats += [each] if named else []
    day, text = take_day(text, today) if form is DAILY else (None, text)
    relief, text = take_wave(text) if form is COUNTS else (None, text)
    if more := _MORE.search(text) if form is TOLLS else None:
        text = _MORE.sub("", text, count=1).strip()
    if not form.by_node:
        expect_nothing(text)
    return Wanted(
        form, read_node(text, plan), day, tuple(formats) or FORMATS, int(more[1]) if more else 0, relief
    )
