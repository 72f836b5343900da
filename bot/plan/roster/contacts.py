"""Reads a roster's phone numbers and mail addresses."""

import re
from dataclasses import dataclass

from bot.plan.contacts import Contact, read_email, read_phone_number
from bot.plan.roster.cells import Cell
from bot.plan.roster.labels import DAY, MAIL, NIGHT, OTHER_LINE, key_of, shifts_in
from bot.plan.roster.remarks import Remarks

_LABEL = r"(?:平日|昼間?|日中|夜間?|休日|時間[内外]|・)+"
_NEXT = re.compile(
    rf"[\n/、]|(?<=[\d)]) ?(?=\(?(?:{_LABEL}|fax)\)?[ :]*\d)|(?<=\d{{4}}) (?=0\d+-)", re.IGNORECASE
)
_SAME = re.compile(r"\(?(?:同左|左に?同じ?|昼間?[にと]同じ)\)?")


@dataclass(frozen=True)
class Reach:
    """One way to reach a department."""

    when: str
    """DAY, NIGHT or MAIL, or empty for a number whose hours are not given."""
    value: str
    row: int


def read_numbers(cell: Cell, when: str, remarks: Remarks) -> list[Reach]:
    """Return a cell's numbers. A label in the cell outweighs `when`, which its heading or row gives."""
    found = []
    text = re.sub(r"\n(?=\(?内)", " ", "\n".join(cell.lines))[:300]
    for part in filter(None, map(str.strip, _NEXT.split(text))):
        if _SAME.fullmatch(part):
            found.append(Reach(when, "", cell.row))
        elif "@" in part:
            found += read_addresses(cell.saying(part), remarks)
        elif OTHER_LINE.search(key_of(part)):
            remarks.note(cell.row, "contact_spare", value=part)
        else:
            try:
                number = read_phone_number(re.sub(rf"\(?{_LABEL}\)?:?", "", part).strip())
            except ValueError:
                remarks.note(cell.row, "bad_phone", value=part[:40], cell=cell.address)
            else:
                found += [Reach(shift, number, cell.row) for shift in shifts_in(part) or [when]]
    return found


def read_addresses(cell: Cell, remarks: Remarks) -> list[Reach]:
    found = []
    for part in re.findall("[^ 、,;<>]+", re.sub(" ?@ ?", "@", cell[:600])):
        try:
            found.append(Reach(MAIL, read_email(part), cell.row))
        except ValueError:
            remarks.note(cell.row, "bad_mail", value=part[:40], cell=cell.address)
    return found


def contact_of(reaches: list[Reach], remarks: Remarks) -> Contact:
    """Keep one number for the day, one for the night and one address. An empty one is 同左."""

    def first(*whens: str) -> str:
        return next(
            (each.value for when in whens for each in reaches if each.when == when and each.value), ""
        )

    day, night = first(DAY, ""), first(NIGHT, "")
    if not night and any(not each.value for each in reaches):
        night = day
    contact = Contact(day=day, night=night, email=first(MAIL))
    if first("") and not first(DAY, NIGHT):
        remarks.note(None, "one_number")
    for each in reaches:
        if each.value not in (day, night, contact.email, ""):
            remarks.note(each.row, "contact_spare", value=each.value)
    return contact
