"""The buttons that several messages carry, and the commands behind them."""

from collections.abc import Iterable

from bot.clock import JAPAN
from bot.messages.briefing import Briefing
from bot.messages.message import Button
from bot.plan.model import BATTALION, Plan
from bot.rules.counts import Count, Line, Stage
from bot.rules.events import Offered

VERBS = {Stage.AVAILABLE: "report", Stage.DISPATCHED: "dispatched"}


def as_typed(plan: Plan, count: Count) -> str:
    """Text that reads back as exactly this count."""
    words = []
    for kind in (kind for kind in plan.kinds if kind.key in count.by_kind):
        word = f"{kind.ja}{count.by_kind[kind.key]}隊{_people(count.people_by_kind.get(kind.key))}"
        if task_force := count.task_force.get(kind.key):
            word += f"(統合{task_force}隊{_people(count.task_force_people.get(kind.key))})"
        words.append(word)
    if count.people and count.by_kind.keys() != count.people_by_kind.keys():
        words.append(f"計{count.people}名")
    return " ".join(words) or "なし"


def wave_word(number: int) -> str:
    """The word that names a wave in a command."""
    return f"第{number}次"


def count_command(stage: Stage, name: str, force: str, rest: str) -> str:
    return f"{VERBS[stage]} {name} {force} {rest}".strip()


def enter_counts(
    name: str, stage: Stage = Stage.AVAILABLE, force: str = BATTALION, again: bool = False
) -> Button:
    label = "enter_again" if again else "enter" if stage is Stage.AVAILABLE else "enter_sent"
    return Button(label, count_command(stage, name, force, "form"), {"force": force}, opens_form=True)


def no_units(name: str, stage: Stage = Stage.AVAILABLE, force: str = BATTALION) -> Button:
    return Button("none", count_command(stage, name, force, "none"))


def file_offer(plan: Plan, offer: Offered, other: bool = False) -> Button:
    """`other` is for the stage that the message less likely meant."""
    return Button("file_other" if other else "file_offer", _offer_command(plan, offer, ""), {"offer": offer})


def edit_offer(plan: Plan, offer: Offered) -> Button:
    return Button("enter_again", _offer_command(plan, offer, "form"), opens_form=True)


def decline_offer(line: Line) -> Button:
    return Button("decline_offer", count_command(line.stage, line.node, line.force, "not a report"))


def _offer_command(plan: Plan, offer: Offered, keyword: str) -> str:
    words = [
        keyword or ("standard" if offer.standard else ""),
        "追加" if offer.adds else "",
        as_typed(plan, offer.count),
        f"{offer.time.astimezone(JAPAN):%d日%H:%M}" if offer.time else "",
        f"備考 {offer.note}" if offer.note else "",
    ]
    return count_command(offer.line.stage, offer.line.node, offer.line.force, " ".join(filter(None, words)))


def ack(name: str) -> Button:
    return Button("ack", f"ack {name}")


def confirm(name: str) -> Button:
    return Button("confirm", f"confirm {name}", {"name": name})


def leaving(briefings: Iterable[Briefing]) -> list[list[Button]]:
    """A row for each share that has yet to be reported as sent."""
    rows = []
    for briefing in briefings:
        name, force = briefing.name, briefing.order.terms.force
        owed = not briefing.earlier and briefing.dispatched != briefing.order.with_recalled(name)
        if (share := briefing.shares.get(name)) and briefing.in_full and owed:
            units = as_typed(briefing.plan, briefing.in_full)
            sent = Button("sent", count_command(Stage.DISPATCHED, name, force, units), {"share": share})
            rows.append([sent, enter_counts(name, Stage.DISPATCHED, force)])
    return rows


def _people(number: int | None) -> str:
    return f"{number}名" if number else ""
