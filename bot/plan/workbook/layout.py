"""The sheets and settings of a plan's workbook, which follow from the models and data/workbook.toml."""

import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import time
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, Field
from pydantic.fields import FieldInfo
from pydantic_core import to_jsonable_python

from bot.plan.base import Frozen
from bot.plan.files import Head
from bot.plan.schemes import EVERY_SCHEME, Scheme
from bot.resources import DATA

GUIDE, CHOICES = "使い方", "選択肢"
"""Sheets that are written, and never read."""
NONE = "なし"


class Label(Frozen):
    name: str = ""
    note: str = ""
    choices: str = ""
    only: tuple[Scheme, ...] = EVERY_SCHEME
    width: int = 20
    wanted: bool = False
    last: bool = False


class SheetLabel(Label):
    among_prefectures: str = ""
    """Its name in a plan whose members are prefectures."""
    columns: dict[str, Label] = Field(default_factory=dict)
    units: str = ""
    """The note on each unit kind's column."""


class Labels(Frozen):
    guide: str
    lacking: Label
    legend: dict[str, str]
    contents: str
    not_listed: str
    remarks: Label
    usual_prompts: Label
    sheets: dict[str, SheetLabel]
    """By the file that a folder has for it, or by the key of a list in plan.toml."""
    settings: dict[str, Label]

    def sheet(self, key: str) -> SheetLabel:
        return self.sheets.get(key, SheetLabel(name=key))

    def setting(self, key: str) -> Label:
        return self.settings.get(key, Label(name=key))


@dataclass(frozen=True)
class Setting:
    """What one cell holds."""

    path: tuple[str, ...]
    label: Label
    kind: type
    depth: int = 0
    """0 for a value, 1 for a list, and 2 for a list of ranks."""
    default: Any = None
    required: bool = False

    @property
    def key(self) -> str:
        return ".".join(self.path)

    @property
    def is_minutes(self) -> bool:
        return self.label.name.endswith("（分）")

    @property
    def section(self) -> str:
        return self.path[0] if len(self.path) > 1 else ""


@dataclass(frozen=True)
class Listing:
    """A list of tables in plan.toml, or a mapping. It has a sheet, with a row for each entry."""

    path: tuple[str, ...]
    columns: tuple[Setting, ...]
    is_mapping: bool = False

    @property
    def key(self) -> str:
        return ".".join(self.path)


@cache
def labels() -> Labels:
    return Labels.model_validate(tomllib.loads((DATA / "workbook.toml").read_text(encoding="utf-8")))


@cache
def settings() -> tuple[Setting, ...]:
    return tuple(part for part in parts_of(Head) if isinstance(part, Setting))


@cache
def listings() -> tuple[Listing, ...]:
    return tuple(part for part in parts_of(Head) if isinstance(part, Listing))


def parts_of(model: type[BaseModel], above: tuple[str, ...] = ()) -> Iterator[Setting | Listing]:
    """Yield a place for every field. Raises TypeError for one that no cell or sheet can hold."""
    for name, field in model.model_fields.items():
        path, (kind, depth) = (*above, name), _shape(field.annotation)
        columns = labels().sheet(".".join(path)).columns
        if kind == dict[str, str] and not depth:
            pair = (
                Setting((n,), columns.get(n, Label(name=n)), str, 0, "", required=True)
                for n in ("key", "value")
            )
            yield Listing(path, tuple(pair), is_mapping=True)
        elif not (isinstance(kind, type) and issubclass(kind, BaseModel)) or depth > 1:
            yield _setting(path, field, labels().setting(".".join(path)))
        elif depth:
            fields = kind.model_fields.items()
            yield Listing(path, tuple(_setting((n,), f, columns.get(n, Label(name=n))) for n, f in fields))
        else:
            yield from parts_of(kind, path)


def _setting(path: tuple[str, ...], field: FieldInfo, label: Label) -> Setting:
    kind, depth = _shape(field.annotation)
    if kind not in (str, int, float, bool, time) or depth > 2:
        raise TypeError(f"no cell can hold {'.'.join(path)}")
    default = (
        None if field.is_required() else to_jsonable_python(field.get_default(call_default_factory=True))
    )
    return Setting(path, label, kind, depth, default, field.is_required())


def _shape(annotation: Any) -> tuple[Any, int]:
    """Return the type of the values, and how many lists deep they lie."""
    origin = get_origin(annotation)
    inner = [each for each in get_args(annotation) if each not in (NoneType, Ellipsis)]
    if origin is Annotated or (origin in (Union, UnionType) and len(inner) == 1):
        return _shape(inner[0])
    if origin in (tuple, list) and all(each == inner[0] for each in inner):
        kind, depth = _shape(inner[0])
        return kind, depth + 1
    if origin is Literal or (isinstance(annotation, type) and issubclass(annotation, Enum)):
        return str, 0
    return annotation, 0
