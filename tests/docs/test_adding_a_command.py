"""Follows the architecture page's steps for a new command, in a copy of the source."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from tests.support.marks import ROOT

PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")


def follow(language, path, text):
    before = path.read_text(encoding="utf-8") if path.exists() else ""
    if language == "diff":
        lines = text.splitlines(keepends=True)
        old, new = "".join(line[1:] for line in lines if line[0] != "+"), "".join(line[1:] for line in lines)
        assert before.count(old) == 1
        path.write_text(before.replace(old, new), encoding="utf-8")
    else:
        path.write_text(before + text, encoding="utf-8")


def test_the_steps_give_a_command_that_works(tmp_path):
    for package in ("bot", "handlers", "data"):
        shutil.copytree(ROOT / package, package)
    for language, path, text in re.findall(r"```(python|diff|toml) (\S+)\n(.*?)```", PAGE, re.DOTALL):
        follow(language, Path(path), text)
    *script, answer = re.search(r"```text after\n(.*?)```", PAGE, re.DOTALL)[1].splitlines()
    played = subprocess.run(
        [sys.executable, "-c", "from handlers.cli.main import main; main()", "console", "--plan", "kanagawa"],
        input="\n".join(script),
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    assert answer in played.stdout
