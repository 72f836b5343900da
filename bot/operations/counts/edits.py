"""Lets an edited chat message correct the report that it made, and nothing else."""

from collections.abc import Callable
from dataclasses import replace

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations.core.work import Work
from bot.operations.counts.consequences import rippling
from bot.operations.counts.reports import standing
from bot.rules.counts import Line
from bot.rules.events import Withdrawn
from bot.rules.incident import Incident


def amend(work: Work, incident: Incident, line: Line, carry_out: Callable[[], Message]) -> Message:
    """Carry out an edited message in place of the report that it first made.

    A message that made no report, as it could not be read, is taken as typed when it was first sent.
    """
    origin = work.actor.origin
    tiers = (tier for each in work.open_incidents() for tier in each.tiers)
    if any(origin in tier.counts.origins for tier in tiers if tier is not incident):
        raise Refusal("edit_moves_incident")
    if (made := incident.counts.origins.get(origin)) is None:
        return carry_out()
    was = Line(made.node, made.stage, made.force)
    filed = standing(work, incident, was)
    if filed is None or filed.report.origin != origin:
        raise Refusal("edit_overtaken", name=made.node)
    if was == line:
        return carry_out()

    # Left on the first line as well, the units would count twice.
    with rippling(work, incident, was.node):
        restored = filed.replaced and replace(filed.replaced, origin="")
        work.record(incident, restored or Withdrawn(was.node, was.stage, was.force))
    reply = carry_out()
    params = reply.params | {"reply": reply.key, "taken_back": made, "restored": restored}
    return replace(reply, key="reply.moved", params=params)
