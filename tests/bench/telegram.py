"""From a telegram's bytes to the calls being committed to the outbox. `make bench TELEGRAM=FILE`."""

import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from bot.clock import MovableClock
from bot.messages.render import prepare_wording
from bot.operations.incidents import telegrams
from bot.store import outbox
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from handlers.jma.telegram import read_telegram
from tests.support.serving import staff
from tests.support.telegrams import quake

RUNS = 15


def once(raw, folder):
    with open_desk(Settings(plan="kanagawa", db=f"{folder}/bench.db"), MovableClock()) as desk:
        with desk.work() as work:
            staff(work, {name: str(number) for number, name in enumerate(desk.plan.organisations)}, {})
        began = perf_counter()
        received = read_telegram(raw)
        with desk.work() as work:
            telegrams.receive(work, received)
        took = perf_counter() - began
        with desk.work() as work:
            assert sum(letter.kind == "request" for letter in outbox.waiting(work.connection)) == 23
    return 1000 * took


def main():
    made_up = quake("静岡県東部", "静岡県=7 " + "22201=4 " * 4500).encode()
    raw = Path(sys.argv[1]).read_bytes() if sys.argv[1:] else made_up
    prepare_wording("ja")
    times = []
    for _ in range(RUNS):
        with TemporaryDirectory() as folder:
            times.append(once(raw, folder))
    print(f"telegram of {len(raw):,} bytes: median {median(times):.0f} ms, max {max(times):.0f} ms")


if __name__ == "__main__":
    main()
