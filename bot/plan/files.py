"""The files of a plan folder, each read and checked by itself."""

import re
import tomllib
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Annotated, ClassVar, TypeVar

from pydantic import BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from bot.operator_words import words
from bot.plan.base import Frozen, Name
from bot.plan.contacts import OfficeHours, read_email, read_phone_number
from bot.plan.criteria import Exceptions, Grade, Role, Unit
from bot.plan.editions import USUAL_EDITION, edition_names
from bot.plan.forms import Forms
from bot.plan.mistakes import Mistake, PlanError, concerning, explain
from bot.plan.model import Branch, Convoys, Force, Limits, Paths, Radio, Term, Wave
from bot.plan.prompts import ADDRESSEES, CONDITIONS, MOMENTS, Condition, Moment, Prompt, term_for
from bot.plan.schemes import Aid, National
from bot.plan.source import HEAD_FILE as HEAD_FILE
from bot.plan.source import Folder, Source
from bot.plan.table import heading_key
from bot.resources import DATA

Names = Annotated[tuple[Name, ...], BeforeValidator(lambda cell: re.findall("[^ 、,・;]+", cell))]
_SAME = re.compile(r"\(?(?:同左|同右|同じ|(?:左|昼間?|夜間?)[にと]同じ|same)\)?", re.IGNORECASE)
ROLES = {
    "第一次出動": Role.FIRST,
    "出動準備": Role.STANDBY,
    "統括指揮支援": Role.CHIEF_COMMAND_SUPPORT,
    "指揮支援": Role.COMMAND_SUPPORT,
    "第一次出動航空": Role.FIRST_AIR,
    "出動準備航空": Role.STANDBY_AIR,
}
_TIMES = {"1回": False, "一回": False, "false": False, "毎回": True, "true": True}
_PLANNED = re.compile(r"(\d{1,3}) ?[隊台]? ?(?:\((\d{1,3})隊?\))?", re.ASCII)
_NONE = re.compile("[-‐‑–—―−ー─]+|なし")


def read_units(cell: str) -> int:
    """A number of units: 3, 3隊, or a dash for none."""
    read = re.fullmatch(r"(\d{1,3})(?:\.0+)? ?[隊台機]?", "0" if _NONE.fullmatch(cell) else cell, re.ASCII)
    if read is None:
        raise ValueError(words("mistake.units"))
    return int(read[1])


def read_planned(cell: str) -> tuple[int, int]:
    """Units, and the part of them in the task force: 3, or 3(1)."""
    read = _PLANNED.fullmatch("0" if _NONE.fullmatch(cell) else cell)
    if read is None or int(read[2] or 0) > int(read[1]):
        raise ValueError(words("mistake.planned"))
    return int(read[1]), int(read[2] or 0)


def _edition(value: object) -> str:
    if str(value) not in edition_names():
        raise ValueError(words("mistake.one_of", choices=", ".join(edition_names())))
    return str(value)


def _role(cell: str) -> str:
    if (role := ROLES.get(cell.replace("1", "一"), cell)) not in ROLES.values():
        raise ValueError(words("mistake.one_of", choices="、".join(ROLES)))
    return role


class Unclear(Frozen):
    """A cell of the edition's tables on which the prefecture's own plan seems to differ."""

    grade: Grade
    role: Annotated[Role, BeforeValidator(_role)]
    unit: Unit


class Dispatch(Exceptions):
    edition: Annotated[str, BeforeValidator(_edition)] = USUAL_EDITION
    unclear: tuple[Unclear, ...] = ()


class Head(Frozen):
    name: Name
    aliases: tuple[Name, ...] = ()
    source: str = ""
    representatives: tuple[Name, ...] = ()
    paths: Paths = Paths()
    limits: Limits = Limits()
    waves: tuple[Wave, ...] = ()
    kinds: tuple[Term, ...] = ()
    convoys: Convoys = Convoys()
    national: National | None = None
    aid: Aid | None = None
    dispatch: Dispatch = Dispatch(edition=USUAL_EDITION)
    forms: Forms = Forms()
    radio: Radio = Radio()
    contacts: OfficeHours = OfficeHours()


class Row(Frozen):
    """A field's alias is its Japanese heading. Its own name works as a heading too."""

    file: ClassVar[str]
    other_headings: ClassVar[tuple[str, ...]] = ()
    """For its name."""
    synonyms: ClassVar[dict[str, str]] = {}
    """Further headings, each with the field that it means."""
    prose: ClassVar[tuple[str, ...]] = ()
    """The headings of the cells that are kept as they are written."""

    @classmethod
    def headings(cls) -> dict[str, str]:
        """Return each field's Japanese heading."""
        return {name: each.alias or name for name, each in cls.model_fields.items()}

    @classmethod
    def counts_units(cls) -> bool:
        return cls.model_config.get("extra") == "allow"

    @classmethod
    def columns(cls, kinds: Sequence[Term]) -> dict[str, str]:
        """Return each heading that is accepted, with the Japanese one that it stands for."""
        headings = cls.headings()
        columns = {heading.lower(): heading for heading in headings.values()} | headings
        columns |= dict.fromkeys(cls.other_headings, headings.get("name", ""))
        columns |= {word: headings[name] for word, name in cls.synonyms.items()}
        counted = kinds if cls.counts_units() else ()
        return columns | {heading_key(word): kind.ja for kind in counted for word in (kind.ja, kind.key)}


class DepartmentRow(Row):
    """Its other columns are unit kinds, with the planned counts."""

    file = "departments.csv"
    other_headings = ("県", "都道府県")
    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Annotated[tuple[int, int], BeforeValidator(read_planned)]]
    name: Name = Field(alias="消防本部")
    parent: Name = Field(alias="所属")
    short: Name | None = Field(None, alias="略称")
    aliases: Names = Field((), alias="別名")
    plan: str = Field("", alias="計画")
    retained: Annotated[int, BeforeValidator(read_units)] = Field(0, alias="残留ヘリ", ge=0, le=99)
    supporters: Names = Field((), alias="支援担当")
    counterparts: Names = Field((), alias="カウンターパート")
    municipalities: Names = Field((), alias="市町村")


class GroupRow(Row):
    file = "groups.csv"
    name: Name = Field(alias="名称")
    parent: Name = Field(alias="上位")
    post: Name = Field("幹事", alias="役職")
    lead: Name | None = Field(None, alias="担当")
    deputies: Annotated[tuple[Name, ...], BeforeValidator(lambda cell: re.findall("[^ 、,;]+", cell))] = (
        Field((), alias="代行")
    )
    aliases: Names = Field((), alias="別名")

    def holders(self, departments: Collection[str]) -> tuple[str, ...]:
        """・ parts two deputies, unless it is inside one's name."""
        deputies = (
            n for word in self.deputies for n in ([word] if word in departments else word.split("・"))
        )
        return tuple(filter(None, (self.lead, *deputies)))


class PlaceRow(Row):
    file = "assembly.csv"
    name: Name = Field(alias="集結場所")
    group: Name | None = Field(None, alias="対象")
    destinations: Names = Field((), alias="出動先")
    address: str = Field("", alias="所在地", max_length=200)
    host: Name | None = Field(None, alias="管轄")
    entrance: Name | None = Field(None, alias="最寄IC")


class FormationRow(Row):
    """Its other columns are unit kinds."""

    file = "formations.csv"
    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Annotated[int, BeforeValidator(read_units)]]
    disaster: Annotated[Name, BeforeValidator(lambda cell: re.sub("[、,;]", " ", cell))] = Field(
        "", alias="災害"
    )
    destinations: Names = Field((), alias="出動先")
    wave: Name = Field(alias="隊")
    departments: Annotated[tuple[Name, ...], BeforeValidator(lambda cell: re.findall("[^ 、,;]+", cell))] = (
        Field((), alias="構成本部")
    )
    doubt: str = Field("", alias="要確認", max_length=200)


class DutyRow(Row):
    file = "duties.csv"
    role: Annotated[Role, BeforeValidator(_role)] = Field(alias="任務")
    prefectures: Names = Field((), alias="対象")
    unsure: Names = Field((), alias="要確認")


def _conditions(cell: str) -> list[Condition]:
    return [term_for(word, CONDITIONS) for word in re.findall("[^ 、,・;]+", cell)]


def _every_time(cell: str) -> bool:
    if cell.lower() not in _TIMES:
        raise ValueError(words("mistake.times"))
    return _TIMES[cell.lower()]


class PromptRow(Row):
    file = "prompts.csv"
    prose = ("内容", "英文")

    moment: Annotated[Moment, BeforeValidator(lambda cell: term_for(cell, MOMENTS))] = Field(alias="時機")
    to: Annotated[Name, BeforeValidator(lambda cell: ADDRESSEES.get(cell, cell))] = Field(alias="担当")
    text: str = Field(alias="内容", max_length=300)
    en: str = Field("", alias="英文", max_length=600)
    article: str = Field("", alias="根拠", max_length=60)
    only: Annotated[tuple[Condition, ...], BeforeValidator(_conditions)] = Field((), alias="条件")
    every_time: Annotated[bool, BeforeValidator(_every_time)] = Field(False, alias="回数")


class ContactRow(Row):
    file = "contacts.csv"
    other_headings = ("機関名", "消防本部", "県", "都道府県", "organisation", "organization")
    synonyms: ClassVar[dict[str, str]] = {
        **dict.fromkeys(("昼", "日中", "昼間電話", "daynumber"), "day"),
        **dict.fromkeys(("夜", "夜間・休日", "夜間休日", "夜間電話", "nightnumber"), "night"),
        **dict.fromkeys(("メールアドレス", "e-mail", "mail"), "email"),
    }
    name: Name = Field(alias="機関")
    day: Annotated[str, BeforeValidator(read_phone_number)] = Field("", alias="昼間")
    night: Annotated[str, BeforeValidator(read_phone_number)] = Field("", alias="夜間")
    email: Annotated[str, BeforeValidator(read_email)] = Field("", alias="メール")

    @model_validator(mode="before")
    @classmethod
    def _same_as_the_other(cls, cells: dict[str, str]) -> dict[str, str]:
        """Read 同左 in one number's column as the other number."""
        for own, other in (("夜間", "昼間"), ("昼間", "夜間")):
            if _SAME.fullmatch(cells.get(own, "")) and other in cells:
                return cells | {own: cells[other]}
        return cells


TABLES: tuple[type[Row], ...] = (
    DepartmentRow,
    GroupRow,
    PlaceRow,
    FormationRow,
    DutyRow,
    PromptRow,
    ContactRow,
)


class Units(Frozen):
    kinds: tuple[Term, ...]
    forces: tuple[Force, ...]
    branches: tuple[Branch, ...] = ()
    disasters: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    newer: tuple[str, ...] = ()
    """The kinds that a plan may have defined for itself before they were standard."""

    def kinds_with(self, own: Sequence[Term]) -> tuple[Term, ...]:
        """Return the standard kinds and then a plan's own, each of which replaces a newer one of its name."""
        taken = {word.lower() for kind in own for word in kind.words}
        replaced = [k for k in self.kinds if k.key in self.newer and taken & {w.lower() for w in k.words}]
        return (*(kind for kind in self.kinds if kind not in replaced), *own)


@cache
def standard_units() -> Units:
    return Units.model_validate(tomllib.loads((DATA / "units.toml").read_text(encoding="utf-8")))


@dataclass(frozen=True)
class PlanFiles:
    head: Head
    head_text: str
    departments: dict[int, DepartmentRow]
    groups: dict[int, GroupRow]
    places: dict[int, PlaceRow]
    formations: dict[int, FormationRow]
    duties: dict[int, DutyRow]
    prompts: dict[int, PromptRow] | None = None
    """None if the plan has no such file."""
    contacts: dict[int, ContactRow] = field(default_factory=dict)
    source: Source = field(default_factory=lambda: Folder(Path()))


R = TypeVar("R", bound=Row)
T = TypeVar("T")


def read_files(folder: Path) -> PlanFiles:
    return read_source(Folder(folder))


def read_source(source: Source) -> PlanFiles:
    """Raises PlanError with the mistakes of all the files at once."""
    mistakes: list[Mistake] = []

    def attempt(read: Callable[[], T]) -> T | None:
        try:
            return read()
        except PlanError as error:
            mistakes.extend(error.mistakes)
            return None

    def rows(model: type[R]) -> dict[int, R]:
        if model is not DepartmentRow and not source.has(model.file):
            return {}
        return attempt(lambda: _read_rows(source, model, kinds, mistakes)) or {}

    head = attempt(lambda: _read_head(source))
    kinds = standard_units().kinds_with(head.kinds if head else ())
    tables = (
        rows(DepartmentRow),
        rows(GroupRow),
        rows(PlaceRow),
        rows(FormationRow),
        rows(DutyRow),
        rows(PromptRow) if source.has(PromptRow.file) else None,
        rows(ContactRow),
    )
    if mistakes or head is None:
        raise PlanError([source.placed(mistake) for mistake in mistakes])
    return PlanFiles(head, source.head_text, *tables, source)


@cache
def usual_prompts() -> tuple[Prompt, ...]:
    """Return the prompts for a prefecture whose plan has no table of its own."""
    mistakes: list[Mistake] = []
    rows = _read_rows(Folder(DATA), PromptRow, (), mistakes)
    if mistakes:
        raise PlanError(mistakes)
    return tuple(Prompt(**row.model_dump()) for row in rows.values())


def _read_head(source: Source) -> Head:
    try:
        return Head.model_validate(source.settings())
    except ValidationError as error:
        causes = [(e["loc"], concerning(source.label(e["loc"]), explain(e))) for e in error.errors()]
        raise PlanError([source.at_setting(*each) for each in causes]) from None


def _read_rows(
    source: Source, model: type[R], kinds: Sequence[Term], mistakes: list[Mistake]
) -> dict[int, R]:
    rows = {}
    for number, cells in source.table(model.file, model.columns(kinds), mistakes, model.prose).items():
        try:
            rows[number] = model.model_validate(cells)
        except ValidationError as error:
            for each in error.errors():
                heading = str(each["loc"][0])
                mistake = Mistake(model.file, number, concerning(heading, explain(each)))
                mistakes.append(source.placed(mistake, heading))
    return rows
