"""Reads the workbooks of a plan's forms. One that cannot be had never stops the plan from loading."""

from base64 import b64encode
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from bot.plan.forms import OwnForm

MOST_BYTES = 1_000_000


def read_own_forms(folder: Path, files: Mapping[str, str]) -> tuple[OwnForm, ...]:
    return tuple(_read(folder, form, file) for form, file in files.items())


def path_inside(file: str) -> Path | None:
    """Return a form's path from the plan's folder, or None if it leads out of the folder."""
    path = PureWindowsPath(file.strip())  # it takes either slash
    return None if path.anchor or ".." in path.parts else Path(*path.parts)


def _read(folder: Path, form: str, file: str) -> OwnForm:
    if (path := path_inside(file)) is None:
        return OwnForm(form=form, file=file, fault="outside")
    try:
        with (folder / path).open("rb") as opened:
            content = opened.read(MOST_BYTES + 1)
    except (OSError, ValueError):
        return OwnForm(form=form, file=file, fault="no_file")
    if len(content) > MOST_BYTES:
        return OwnForm(form=form, file=file, fault="too_large")
    return OwnForm(form=form, file=file, content=b64encode(content).decode())
