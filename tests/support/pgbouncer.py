"""A real PgBouncer with its defaults, on a socket in a temporary folder."""

import os
import shutil
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.support.postgres import _USER, server_folder

_SETTINGS = """
[databases]
* = host=127.0.0.1 port={port}
[pgbouncer]
unix_socket_dir = {folder}
listen_port = 5432
auth_type = trust
auth_file = {folder}/users
pool_mode = {mode}
"""


@contextmanager
def pgbouncer(port, mode):
    """Gives the folder of its socket. `port` is the server's, on the loopback address."""
    if (program := shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")) is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("pgbouncer is not installed")
    with server_folder() as folder:
        Path(folder, "users").write_text('"postgres" ""\n')
        Path(folder, "ini").write_text(_SETTINGS.format(port=port, folder=folder, mode=mode))
        with subprocess.Popen([program, "-q", "ini"], user=_USER, cwd=folder) as process:
            try:
                while not Path(folder, ".s.PGSQL.5432").exists():
                    assert process.poll() is None
                    time.sleep(0.01)
                yield folder
            finally:
                process.kill()
