"""Reads the workbooks of a plan's forms. One that cannot be had never stops the plan from loading."""

from base64 import b64encode
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from bot.plan.forms import OwnForm

MOST_BYTES = 1_000_000


def read_own_forms(folder: Path, files: Mapping[str, str]) -> tuple[OwnForm, ...]:
    return tuple(_read(folder, form, file) for form, file in files.items())


def _read(folder: Path, form: str, file: str) -> OwnForm:
    path = PureWindowsPath(file.strip())  # it takes either slash
    if path.anchor or ".." in path.parts:
        return OwnForm(form=form, file=file, fault="outside")
    try:
        with folder.joinpath(*path.parts).open("rb") as opened:
            content = opened.read(MOST_BYTES + 1)
    except (OSError, ValueError):
        return OwnForm(form=form, file=file, fault="no_file")
    if len(content) > MOST_BYTES:
        return OwnForm(form=form, file=file, fault="too_large")
    return OwnForm(form=form, file=file, content=b64encode(content).decode())
