"""The summary of its groups that a lead is shown, and the prompt to confirm their totals."""

from bot.messages import buttons
from bot.messages.message import Message, say
from bot.messages.status import Status
from bot.operations.aid import status as aid
from bot.operations.core.work import Work
from bot.operations.national import status as national
from bot.rules.incident import Incident
from bot.rules.rollup import awaiting_confirmation, total_is_shared


def summary(work: Work, incident: Incident, organisation: str) -> Message | None:
    """Word the status message for one organisation, or return None if it has no totals to see."""
    if incident.plan.aid:
        return aid.summary(work, incident, organisation)
    if incident.plan.national:
        return national.summary(incident, organisation)
    posts = incident.posts
    at_the_top = organisation in posts.headquarters
    names = [posts.prefecture] if at_the_top else []
    sections = [Status.of(incident, name) for name in names + posts.compiled_by(organisation)]
    shared = Status.of(incident, posts.prefecture) if not at_the_top and total_is_shared(incident) else None
    if (first := sections[0] if sections else shared) is None:
        return None
    return say("summary.totals", incident=incident, sections=sections, shared=shared).with_data(
        **first.data()
    )


def of_group(work: Work, incident: Incident, group: str) -> Message | None:
    """Word the status message for the room of a group."""
    plan = incident.plan
    if group not in plan.by_name:
        return None
    if plan.aid or plan.national:
        return summary(work, incident, incident.posts.headquarters[0])
    status = Status.of(incident, group)
    return say("summary.totals", incident=incident, sections=[status], shared=None).with_data(**status.data())


def to_confirm(_work: Work, incident: Incident, organisation: str) -> Message | None:
    """Word the prompt to confirm the groups that are ready, or return None if there are none.

    It is a message of its own, since an edit of the summary notifies nobody.
    """
    own = dict.fromkeys([incident.plan.name, *incident.posts.groups_led(organisation)])
    groups = [name for name, by in awaiting_confirmation(incident, own).items() if organisation in by]
    if not groups:
        return None
    message = say("notice.to_confirm", sections=[Status.of(incident, name) for name in groups])
    return message.with_data(groups=groups).with_buttons(*([buttons.confirm(name)] for name in groups))
