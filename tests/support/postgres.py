"""A throwaway PostgreSQL server on a socket in a temporary folder."""

import os
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from uuid import uuid4

import psycopg

_USER = "postgres" if os.geteuid() == 0 else None  # the server refuses to run as root


def find_postgres():
    on_path = shutil.which("initdb")
    found = [Path(on_path)] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    return found[-1].resolve().parent if found else None


class Postgres:
    def __init__(self, binaries, folder, fsync=True):
        self._fsync = fsync
        self.binaries, self.folder = binaries, folder
        self.socket = f"{folder}/.s.PGSQL.5432"

    def run(self, program, *arguments):
        command = [self.binaries / program, "-D", f"{self.folder}/data", *arguments]
        subprocess.run(command, user=_USER, cwd=self.folder, check=True, stdout=subprocess.DEVNULL)

    def start(self):
        self.run(
            "pg_ctl",
            "start",
            "-w",
            "-l",
            f"{self.folder}/log",
            "-o",
            f"-k {self.folder} -c listen_addresses='' -c fsync={self._fsync}",
        )

    def crash(self):
        self.run("pg_ctl", "stop", "-w", "-m", "immediate")

    def new_database(self):
        """Gives its URL."""
        with psycopg.connect(host=self.folder, user="postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {(name := f'test_{uuid4().hex}')}")
        return f"postgresql://postgres@/{name}?host={self.folder}"


@contextmanager
def server_folder():
    with TemporaryDirectory(prefix="pg") as folder:
        if _USER:
            shutil.chown(folder, _USER)
        yield folder


@contextmanager
def standby_of(primary):
    """A real streaming standby, which has all that the primary had when it was made."""
    with server_folder() as folder:
        server = Postgres(primary.binaries, folder, fsync=False)
        server.run("pg_basebackup", "-h", primary.folder, "-U", "postgres", "-R", "-c", "fast", "--no-sync")
        server.start()
        try:
            yield server
        finally:
            server.crash()


@contextmanager
def postgres_server(binaries, fsync=True):
    with server_folder() as folder:
        server = Postgres(binaries, folder, fsync)
        server.run(
            "initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--no-locale", "--no-sync"
        )
        server.start()
        try:
            yield server
        finally:
            server.crash()
