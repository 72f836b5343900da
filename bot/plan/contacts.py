"""The phone numbers of a plan's organisations, and the hours in which the day number is answered."""

import re
from datetime import datetime, time
from typing import Self

from pydantic import model_validator

from bot.clock import JAPAN
from bot.operator_words import words
from bot.plan.base import Frozen

_DASHES = re.compile("[‐-―−ーｰ]")
_NUMBER = re.compile(
    r"(?:☎|tel|電話)?[ :.]*(?P<line>\+?[0-9() -]*[0-9])"
    r"(?:[ 、,]*\(?(?:内線|内|ext\.?|x)\)?[ :.]*(?P<extension>[0-9]{1,6})\)?)?",
    re.IGNORECASE,
)
# What is answered there, as in (代) or (指令室). A fax is not, and a second number is no label.
_LABEL = re.compile(
    r"\((?!内線?\)|内線? ?:? ?[0-9]|fax|ファ|ext|x)([^\W0-9][^()0-9]*[0-9]?[^()0-9]*)\)|(代表|直通)",
    re.IGNORECASE,
)
_SPREADSHEET_NUMBER = re.compile(r"[1-9][0-9]{8,9}(?:\.0+)?|[0-9.]+E\+[0-9]+", re.IGNORECASE)
_HOST = "[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?"
_ADDRESS = re.compile(rf"(?=[^@]{{1,64}}@.{{3,189}}$)[\w+'-]+(?:\.[\w+'-]+)*@{_HOST}(?:\.{_HOST})+", re.ASCII)
_SATURDAY = 5


class Contact(Frozen):
    day: str = ""
    night: str = ""
    email: str = ""
    """It becomes the organisation's mailbox, where mail is set up."""


class OfficeHours(Frozen):
    """The `[contacts]` of a plan, in Japan time."""

    day_from: time = time(8, 30)
    day_until: time = time(17, 15)
    weekends_are_night: bool = True

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.day_from.tzinfo or self.day_until.tzinfo:
            raise ValueError(words("mistake.time_zone"))
        if self.day_until <= self.day_from:
            raise ValueError(words("mistake.day_order"))
        return self

    def is_day(self, moment: datetime) -> bool:
        local = moment.astimezone(JAPAN)
        day_off = self.weekends_are_night and local.weekday() >= _SATURDAY
        return not day_off and self.day_from <= local.time() < self.day_until


def read_phone_number(cell: str) -> str:
    """Return a number as it is to be shown. One that could not be dialled raises ValueError."""
    if (text := _DASHES.sub("-", cell)) == "-":
        return ""
    if _SPREADSHEET_NUMBER.fullmatch(text):
        raise ValueError(words("mistake.lost_zero"))
    labels = "".join(f"({found[1] or found[2]})" for found in _LABEL.finditer(text))
    read = _NUMBER.fullmatch(_LABEL.sub(" ", text).strip())
    digits = re.sub("[^0-9+]", "", read["line"]) if read else ""
    if read is None or not re.fullmatch(r"0[0-9]{9,10}|\+[0-9]{8,15}", digits):
        raise ValueError(words("mistake.phone_number"))
    line = re.sub("[() -]+", "-", read["line"]).strip("-") + labels
    return f"{line}(内線{read['extension']})" if read["extension"] else line


def read_email(cell: str) -> str:
    if not _ADDRESS.fullmatch(cell):
        raise ValueError(words("mistake.email"))
    local, _, domain = cell.partition("@")
    return f"{local}@{domain.lower()}"
