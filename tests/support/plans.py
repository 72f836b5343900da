"""Copies of the included plans, with a file changed."""

import shutil

from bot.plan.load import load_plan
from bot.resources import DATA


def edited(tmp_path, name, old, new, file="plan.toml"):
    """Return the plan with some text of one file replaced."""
    path = shutil.copytree(DATA / "plans" / name, tmp_path / "plan", dirs_exist_ok=True) / file
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
    return load_plan(str(path.parent))


def with_contacts(tmp_path, table, name="kanagawa", settings=""):
    """Return the plan with this text as its contacts.csv, and `settings` at the end of its plan.toml."""
    folder = shutil.copytree(DATA / "plans" / name, tmp_path / name, dirs_exist_ok=True)
    (folder / "contacts.csv").write_text(table, encoding="utf-8")
    with (folder / "plan.toml").open("a", encoding="utf-8") as head:
        head.write(f"\n{settings}\n")
    return load_plan(str(folder))
