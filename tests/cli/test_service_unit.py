import os
import shutil
import subprocess

import pytest

from tests.support.marks import ROOT
from tests.support.serving import KINENTAI

UNIT = (ROOT / "deploy" / "kinentai.service").read_text(encoding="utf-8")


def test_systemd_accepts_the_unit(tmp_path):
    if not shutil.which("systemd-analyze"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("systemd-analyze is not installed")
    # It insists that the program exists.
    (unit := tmp_path / "kinentai.service").write_text(UNIT.replace("/opt/kinentai/bin/kinentai", KINENTAI))
    done = subprocess.run(["systemd-analyze", "verify", unit], capture_output=True, text=True, timeout=60)
    # A misspelt key is only a warning, and other units on the machine may have warnings of their own.
    assert (done.returncode, [line for line in done.stderr.splitlines() if unit.name in line]) == (0, [])


def test_a_bot_that_hangs_or_exits_is_always_started_again():
    assert {"Type=notify", "WatchdogSec=60", "Restart=always", "StartLimitIntervalSec=0"} <= set(
        UNIT.split("\n")
    )
