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
