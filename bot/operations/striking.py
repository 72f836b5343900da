"""A department cannot go, and its posts pass to its deputies."""

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.operations.choosing import require_active
from bot.operations.desk import Work
from bot.operations.ripples import handovers, rippling
from bot.plan.model import BATTALION
from bot.rules.counts import Stage
from bot.rules.events import Restored, Struck
from bot.rules.incident import Incident
from bot.rules.rollup import covering_figure


def strike(work: Work, incident: Incident, department: str) -> Message:
    require_active(work, incident)
    if department in incident.struck:
        raise Refusal("already_struck", name=department)
    before, lapsed = incident.posts, incident.sheet(Stage.AVAILABLE).get(department)
    with rippling(work, incident, department):
        work.record(incident, Struck(department))
    posts = incident.posts
    figure = covering_figure(incident, department, Stage.AVAILABLE, BATTALION)
    details = {"name": department, "by": work.actor.organisation, "lapsed": lapsed, "figure": figure}
    told = [name for name in (department, *posts.above(department)) if name != work.actor.organisation]
    work.post(incident).tell(told, say("notice.struck", **details))
    return say("reply.struck", changes=handovers(before, posts), **details).with_data(name=department)


def restore(work: Work, incident: Incident, department: str) -> Message:
    require_active(work, incident)
    if department not in incident.struck:
        raise Refusal("not_struck", name=department)
    before = incident.posts
    with rippling(work, incident, department):
        work.record(incident, Restored(department))
    changes = handovers(before, incident.posts)
    return say("reply.restored", name=department, changes=changes).with_data(name=department)
