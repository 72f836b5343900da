"""Sees that the agency's order reaches a mounted prefecture's departments, and says so when it has not."""

from datetime import timedelta

from bot.messages.message import Button, Message, say
from bot.operations.core import live
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from bot.rules.national.chasing import passing_down_minutes
from bot.rules.national.passing_down import Gap, gap_in, gaps
from bot.store import timers


def watch(work: Work, top: Incident) -> None:
    """Start the timers that chase a mounted prefecture which has not passed the agency's order down."""
    steps = passing_down_minutes(top).items()
    timers.add(work.connection, top.number, [(work.now + timedelta(minutes=m), step) for step, m in steps])


def own_order_changed(work: Work, tier: Incident) -> None:
    """Update the agency on a mounted prefecture's order, and warn it if that differs from its own."""
    if top := tier.superior:
        if gap := gap_in(tier):
            work.post(top).direct([top.plan.name], _raised(work, [gap]))
        live.prompt(work, top, [top.plan.name], live.SUMMARY)


def remind(_work: Work, top: Incident, names: list[str], _reader: str) -> Message:
    """Word the reminder to a mounted prefecture whose order differs from the agency's."""
    gap = gaps(top)[names[0]]
    message = say("reminder.not_passed_down", gap=gap).with_data(out_of_step=names)
    label, command = ("show_draft", "order") if gap.directed else ("cancel_order", "standdown")
    return message.with_buttons([Button(label, command)])


def raise_gap(_work: Work, top: Incident, names: list[str], _reader: str) -> Message:
    """Word the notice that tells the agency which mounted prefectures are out of step."""
    return _raised(_work, [gaps(top)[name] for name in names])


def _raised(work: Work, found: list[Gap]) -> Message:
    names = [gap.prefecture for gap in found]
    message = say("escalation.out_of_step", gaps=found, book=phone_book(work))
    return message.with_data(out_of_step=names, phone=names)
