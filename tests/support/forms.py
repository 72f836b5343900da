"""Asks for a form in chat, and reads its files back."""

from pathlib import Path

from openpyxl import load_workbook


def files(drill, line):
    drill.recorder.folder = Path("files")
    return {Path(m.data["path"]).suffix: m.data["path"] for m in drill(line) if "path" in m.data}


def sheets(drill, line):
    """Each sheet as rows, and each row as its cells, with None for a blank one."""

    def cells(row):
        return [cell.value for cell in row if type(cell).__name__ != "MergedCell"]

    book = load_workbook(files(drill, f"{line} xlsx")[".xlsx"])
    return [[cells(row) for row in page.iter_rows()] for page in book]


def after(rows, label):
    return next(row[1:] for row in rows if str(row[0]).strip() == label)


def says(rows, words):
    return any(words in str(cell) for row in rows for cell in row)
