"""The tiers of a national incident stay one whole through edits and rollbacks."""

from contextlib import suppress

from bot.errors import Refusal
from bot.rules.events import Struck
from bot.store.channels import Address
from bot.store.members import Account
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.console.terminal import CONSOLE

OISO = "大磯町消防本部"


def send(drill, text, **more):
    sender = Account(CONSOLE, OISO), Address(CONSOLE, OISO)
    incoming = Incoming(*sender, text, key="the message", inline=True, editable=True, **more)
    return drill.runner.run(Pipeline(drill.desk).handle(incoming))


def test_an_edit_cannot_move_a_mounted_prefectures_report_to_another_incident(nankai):
    second = nankai("消防庁> /open 噴火 鹿児島県").reply.data["incident"]
    assert send(nankai, "/report #1 消火1").ok
    nankai("wait 1m")
    moved = send(nankai, f"/report #{second} 消火1", edited_at=nankai.clock())
    assert moved.data.get("cause") == "edit_moves_incident"
    nankai("wait 1m")
    assert send(nankai, "/report #1 消火2", edited_at=nankai.clock()).ok
    assert (nankai.total("#1"), nankai.total(f"#{second}")) == ({"fire": 2}, {})


def test_tiers_are_linked_again_after_a_rollback_within_one_transaction(nankai):
    with nankai.desk.work() as work:
        with suppress(Refusal), work.attempt():
            work.record(work.incident(1).tier_of(OISO), Struck(OISO))
            raise Refusal("fault")
        part = work.incident(1).tier_of(OISO)
        assert (part.plan.name, part.struck) == ("神奈川県", frozenset())
        assert part is work.incident(part.number)
