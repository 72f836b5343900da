"""Starts the chasing afresh after the clock has jumped ahead by mistake and been put right."""

from datetime import datetime, timedelta

from bot.operations.access import contact_test
from bot.operations.core.work import Work
from bot.operations.field import convoys
from bot.operations.notices import sending
from bot.rules.chasing import timetable
from bot.rules.steps import Step
from bot.store import audit, incidents, timers


def nothing_recorded_after(work: Work, moment: datetime) -> bool:
    """Return whether time can go back to this moment with the record of what is running still in order."""
    times = [
        time
        for top in work.open_incidents()
        for tier in top.tiers
        for time in (tier.opened_at, incidents.last_recorded(work.connection, tier.number))
    ]
    if test := contact_test.in_progress(work):
        times.append(test.started_at)
    return all(time <= moment for time in times if time)


def chase_afresh(work: Work) -> None:
    """Set again the reminders that the jump fired early, and those that it put off."""
    for top in work.open_incidents():
        for tier in top.tiers:
            call = [(due_at, step, "") for due_at, step in timetable(tier)]
            timers.reschedule(work.connection, tier.number, {step for _, step, _ in call}, call, work.now)
            raise_at = work.now + timedelta(minutes=tier.plan.limits.raise_order)
            timers.stop_step(work.connection, tier.number, Step.RAISE_ORDER)
            awaited = tier.order_book.unacknowledged
            timers.start(work.connection, tier.number, Step.RAISE_ORDER, awaited, raise_at)
            convoys.reschedule(work, tier)
            sending.reschedule(work, tier)
    audit.write(work.connection, audit.Line("clock_put_right"), work.now)
