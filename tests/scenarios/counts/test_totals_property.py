"""Any tree, and any sequence of reports, corrections and redeliveries, against an independent recount."""

import asyncio
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import given, settings
from hypothesis import strategies as st

from bot.clock import MovableClock
from bot.operations.core.desk import Desk
from bot.operations.core.work import Policy
from bot.plan.files import standard_units
from bot.plan.model import Node, Plan
from bot.store import members
from bot.store.channels import Address
from bot.store.database import Database
from bot.store.members import Account
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from tests.support.drill import THREE_AM

TOP = "N0"
WORDS = {"fire": "消火", "rescue": "救助", "ambulance": "救急"}
ACTIONS = ["report"] * 4 + [
    "add",
    "add",
    "redeliver",
    "redeliver",
    "confirm",
    "struck",
    "withdraw",
    "junk",
    "restart",
]

trees = st.lists(st.integers(0, 100), min_size=1, max_size=14).map(
    lambda picks: {f"N{n}": f"N{pick % n}" for n, pick in enumerate(picks, start=1)}
)
counts = st.dictionaries(st.sampled_from(list(WORDS)), st.integers(0, 9), min_size=1)
steps = st.lists(st.tuples(st.sampled_from(ACTIONS), st.integers(0, 100), counts), min_size=10, max_size=40)


class Recount:
    """Shares no code with the bot: a flat list of figures, each counted unless one above hides it."""

    def __init__(self, parents):
        self.parents = parents
        self.figures = {}
        self.struck = set()

    def upward(self, name):
        return [name, *self.upward(self.parents[name])] if name in self.parents else [name]

    def is_group(self, name):
        return name in self.parents.values()

    def apply(self, action, name, count):
        """Whether the bot should accept it."""
        below = [other for other in self.figures if name in self.upward(other)[1:]]
        if action == "report" or (action == "add" and (name in self.figures or not self.is_group(name))):
            self.figures[name] = Counter(count) + (
                self.figures.get(name, Counter()) if action == "add" else Counter()
            )
            if self.figures[name]:
                self.struck.discard(name)
        elif action == "withdraw" and name in self.figures:
            del self.figures[name]
        elif action == "struck" and not self.is_group(name) and name not in self.struck:
            self.struck.add(name)
            self.figures.pop(name, None)
        elif (
            action == "confirm"
            and self.is_group(name)
            and (below or name in self.figures or not self.missing(name))
        ):
            if below:
                self.figures.pop(name, None)
        else:
            return False
        return True

    def total(self, name):
        found = Counter()
        for other, count in self.figures.items():
            path = self.upward(other)
            if name in path and not any(group in self.figures for group in path[1 : path.index(name) + 1]):
                found += count
        return dict(found)

    def missing(self, name):
        leaves = [leaf for leaf in self.parents if not self.is_group(leaf) and name in self.upward(leaf)]
        answered = self.figures.keys() - {TOP}
        return {leaf for leaf in leaves if leaf not in self.struck and not answered & set(self.upward(leaf))}


def plan_of(recount):
    def holder(name):
        leaves = (
            leaf for leaf in recount.parents if not recount.is_group(leaf) and name in recount.upward(leaf)
        )
        return TOP if name == TOP else next(leaves)

    names = [TOP, *recount.parents]
    nodes = [
        Node(name=name, short=name, parent=recount.parents.get(name), holders=(holder(name),))
        for name in names
    ]
    return Plan(name=TOP, nodes=nodes, kinds=standard_units().kinds, forces=standard_units().forces)


def command(action, name, count):
    units = " ".join(f"{WORDS[kind]}{n}" for kind, n in count.items())
    return {
        "report": f"/report {name} {units}",
        "add": f"/report {name} 追加 {units}",
        "junk": f"/report {name} {units} 指揮1〜2",
        "withdraw": f"/report {name} 取消",
    }.get(action, f"/{action} {name}")


def check(node, recount):
    assert node["available"]["by_kind"] == recount.total(node["name"])
    assert node["available"]["units"] == sum(recount.total(node["name"]).values())
    assert set(node["missing"]) == recount.missing(node["name"])
    return 1 + sum(check(child, recount) for child in node["children"])


async def play(parents, script, location):
    recount, sent = Recount(parents), []
    plan, names = plan_of(recount), [TOP, *parents]

    def start():
        return Pipeline(Desk(Database(location), plan, MovableClock(THREE_AM), Policy()))

    def typed(text, by=TOP, key=None):
        return Incoming(Account("test", by), Address("test", by), text, key, inline=True, scripted=True)

    pipeline = start()
    with pipeline.desk.work() as work:
        for name in plan.organisations:
            members.enrol(work.connection, Account("test", name), name, work.now)
    await pipeline.handle(typed("/open 地震 静岡県"))
    for action, pick, count in script:
        name = names[pick % len(names)]
        if action == "restart":
            pipeline.desk.close()
            pipeline = start()
        elif action == "redeliver" and sent:
            await pipeline.handle(sent[pick % len(sent)])
        elif action != "redeliver":
            by = name if pick % 2 and plan.is_organisation(name) else TOP
            sent.append(typed(command(action, name, count), by, key=str(len(sent))))
            reply = await pipeline.handle(sent[-1])
            assert reply.ok == recount.apply(action, name, count), reply.text
        assert check((await pipeline.handle(typed("/status"))).data, recount) == len(names)
    pipeline.desk.close()


@settings(max_examples=50)
@given(trees, steps)
def test_every_total_equals_an_independent_recount(parents, script):
    with TemporaryDirectory() as folder:
        asyncio.run(play(parents, script, str(Path(folder) / "test.db")))
