"""A made-up reporting line of national size, with an officer and a channel for everyone."""

from sqlalchemy import insert

from bot.clock import system_clock
from bot.store.tables import channels, members
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk

TOP = "全国"


def write_plan(folder, times=1):
    """47 prefectures and 720 departments, or so many times both."""
    folder.mkdir(parents=True)
    groups, departments = 47 * times, [f"本部{n:04}号" for n in range(720 * times)]
    files = {
        "plan.toml": [f'name = "{TOP}"', f'representatives = ["{departments[0]}"]'],
        "groups.csv": ["名称,上位,担当", *(f"県{n:03}号,{TOP},{departments[n]}" for n in range(groups))],
        "departments.csv": [
            "消防本部,所属",
            *(f"{name},県{n % groups:03}号" for n, name in enumerate(departments)),
        ],
    }
    for name, lines in files.items():
        (folder / name).write_text("\n".join(lines), encoding="utf-8")
    return departments


def set_up(folder, times=1, on_telegram=lambda number: False, database=None):
    """Gives the settings. Department n is U<n> in C<n> on Slack or n in -n on Telegram, and the top is 0."""
    names = [TOP, *write_plan(folder / "plan", times)]
    settings = {"plan": str(folder / "plan"), "db": database or str(folder / "national.db")}
    people, rooms = [], []
    for n, name in enumerate(names):
        platform, account, chat = (
            ("telegram", n, -n) if n and on_telegram(n) else ("slack", f"T1:U{n}", f"C{n}")
        )
        own = {"platform": platform, "organisation": name}
        people.append(own | {"account": str(account), "name": "", "joined_at": system_clock()})
        rooms.append(own | {"chat": str(chat), "thread": "", "language": "ja", "private": False})
    with open_desk(Settings(**settings)) as desk, desk.work() as work:
        work.connection.execute(insert(members), people)
        work.connection.execute(insert(channels), rooms)
    return settings
