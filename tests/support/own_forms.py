"""Workbooks with placeholders, and plans that hold them."""

import io
import shutil
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook

from bot.resources import DATA

EXAMPLE = (DATA / "forms" / "example-2-2.xlsx").read_bytes()


def workbook(cells, arrange=lambda page: None):
    book = Workbook()
    page = book.active
    page.title = "報告"
    for address, value in cells.items():
        page[address] = value
    arrange(page)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def parts(content):
    with ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def patched(content, *changes):
    """Each change is a part, some text in it and its replacement. With no text, the part is new."""
    own = parts(content)
    for part, old, new in changes:
        assert old.encode() in own.get(part, b"")
        own[part] = own[part].replace(old.encode(), new.encode()) if old else new.encode()
    with ZipFile(saved := io.BytesIO(), "w", ZIP_DEFLATED) as archive:
        for name, each in own.items():
            archive.writestr(name, each)
    return saved.getvalue()


def plan_with(files, name="kanagawa"):
    """Return the folder of a plan that has a workbook for each of these forms. None is a missing file."""
    folder = shutil.copytree(DATA / "plans" / name, Path("ours"), dirs_exist_ok=True)
    lines = ["", "[forms.files]"]
    for number, (form, content) in enumerate(files.items()):
        lines.append(f'"{form}" = "own{number}.xlsx"')
        if content is not None:
            (folder / f"own{number}.xlsx").write_bytes(content)
    with (folder / "plan.toml").open("a", encoding="utf-8") as head:
        head.write("\n".join(lines))
    return str(folder)
