"""Chooses the incident for a report from the field, which may be one that has been stood down."""

from functools import partial

from bot.operations.core.incident_choice import choose_by_business
from bot.operations.core.work import Work
from bot.rules.deployment.account import still_out
from bot.rules.deployment.convoys import leaders_of
from bot.rules.incident import Incident


def is_out(work: Work, incident: Incident | None) -> bool:
    """Return whether the sender answers for, or leads, any units that are out."""
    own = work.actor.organisation
    return incident is not None and any(
        incident.posts.speaks_for(own, name) or own in leaders_of(incident, name)
        for name in still_out(incident)
    )


in_the_field = partial(choose_by_business, is_out)
