"""After an outage longer than a platform keeps input, asks again those who still owe an answer."""

from datetime import datetime, timedelta

from bot.messages.message import Audience, say
from bot.operations.access import contact_test
from bot.operations.core import live
from bot.operations.core.work import Work
from bot.rules.chasing import chased
from bot.rules.incident import Incident
from bot.rules.steps import Step
from bot.store import audit, outbox, pulses
from bot.store.channels import Channel

PULSE = timedelta(seconds=2)
"""How often it is written down that a platform can be heard, while anything is running."""


def hearing(work: Work, platform: str) -> None:
    pulses.beat(work.connection, f"hearing {platform}", work.now)


def hearing_again(work: Work, platform: str, keeps_input: timedelta) -> None:
    """Ask again on this platform, unless it has kept all that was sent since it was last heard."""
    heard = pulses.last(work.connection, f"hearing {platform}")

    def deaf_since(began: datetime) -> datetime | None:
        since = max(heard or began, began)
        return since if work.now - since > keeps_input else None

    for top in work.open_incidents():
        if since := deaf_since(top.opened_at):
            for incident in top.tiers:
                _ask_again(work, incident, platform, since)
    if (test := contact_test.in_progress(work)) and deaf_since(test.started_at):
        contact_test.ask_again(work, test, platform)


def _ask_again(work: Work, incident: Incident, platform: str, since: datetime) -> None:
    # A channel that has yet to get the call or the order cannot have answered it.
    unasked = outbox.awaiting_directive(work.connection, incident.number)
    reach = work.post().reach(incident.plan.organisations)
    asked: dict[Step, list[Channel]] = {
        step: [
            channel
            for name in chased(incident, step, work.now)
            for channel in reach.channels(name, Audience.ALL)
            if channel.address.platform == platform and channel.address not in unasked
        ]
        for step in (Step.REMIND, Step.REPEAT_ORDER)
    }
    if everyone := [channel for each in asked.values() for channel in each]:
        work.post(incident).tell(everyone, say("notice.was_deaf", since=since, until=work.now))
        for step, to in asked.items():
            live.prompt(work, incident, to, live.CHASES[step])
        names = " ".join(dict.fromkeys(channel.organisation for channel in everyone))
        audit.write(work.connection, audit.Line("asked_again", incident.number, subject=names), work.now)
