"""`kinentai serve` on a clock that the harness can move. Takes the clock's file, and perhaps `ack-first`."""

import asyncio
import mmap
import sys
import time
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path

from bot.operations.core import desk


class SharedClock:
    """Real time, plus an offset that every process reads from one file. The bot's host may be wrong too."""

    def __init__(self, path, on_host=False):
        with Path(path).open("a+b") as file:
            file.truncate(16)
            self._offset = memoryview(mmap.mmap(file.fileno(), 16)).cast("d")
        self._on_host = on_host

    def __call__(self):
        return datetime.now(UTC) + timedelta(seconds=self._offset[0] + self._on_host * self._offset[1])

    def advance(self, span):
        self._offset[0] += span.total_seconds()

    def set_host_wrong_by(self, span):
        self._offset[1] = span.total_seconds()


def acknowledge_before_committing():
    """The fault that the harness must be able to find."""

    run, transaction = desk._run, desk.Database.transaction

    @contextmanager
    def slow_to_commit(database):
        with transaction(database) as connection:
            yield connection
            time.sleep(0.05)

    def answer_at_once(job, work, done):
        _, result, _ = run(job, work, done)
        done.get_loop().call_soon_threadsafe(lambda: done.cancelled() or done.set_result(result))
        (spent := asyncio.Future(loop=done.get_loop())).cancel()
        return spent, None, None

    desk._run = answer_at_once
    desk.Database.transaction = slow_to_commit


def main():
    import bot.clock

    bot.clock.system_clock = SharedClock(sys.argv[1], on_host=True)
    import handlers.slack.receiver
    from handlers.cli.main import main as kinentai

    handlers.slack.receiver.PING_SECONDS = 1.0  # so that a silent socket is noticed within a round
    if "ack-first" in sys.argv:
        acknowledge_before_committing()
    sys.argv[1:] = ["serve"]
    kinentai()


if __name__ == "__main__":
    main()
