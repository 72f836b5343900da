"""Marks a department as struck, so that its posts pass to its deputies, or takes that back."""

from bot.errors import Refusal
from bot.messages.message import Button, Message, say
from bot.operations.core.incident_choice import require_active
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import Work
from bot.operations.counts.call import answerable
from bot.operations.counts.consequences import rippling
from bot.operations.counts.handovers import handovers
from bot.operations.counts.reports import require_fresh
from bot.plan.model import BATTALION
from bot.plan.prompts import Moment
from bot.rules.counts import Line, Stage
from bot.rules.events import Restored, Struck
from bot.rules.incident import Incident
from bot.rules.prompts import Occasion
from bot.rules.rollup import covering_figure


def strike(work: Work, incident: Incident, department: str) -> Message:
    require_active(work, incident)
    if department in incident.struck:
        raise Refusal("already_struck", name=department)
    require_fresh(work, incident, Line(department, Stage.AVAILABLE), "struck")
    before, lapsed = incident.posts, incident.sheet(Stage.AVAILABLE).get(department)
    with rippling(work, incident, department, moves_posts=True):
        work.record(incident, Struck(department))
    posts = incident.posts
    figure = covering_figure(incident, department, Stage.AVAILABLE, BATTALION)
    details = {"name": department, "by": work.actor.organisation, "lapsed": lapsed, "figure": figure}
    told = work.others([department, *posts.above(department)])
    work.post(incident).tell(told, say("notice.struck", **details))
    prompt_now(work, incident, Occasion(Moment.CANNOT_GO))
    reply = say("reply.struck", changes=handovers(before, posts), **details).with_data(name=department)
    return reply.with_buttons([Button("unstrike", f"struck {department} undo")])


def restore(work: Work, incident: Incident, department: str) -> Message:
    require_active(work, incident)
    if department not in incident.struck:
        raise Refusal("not_struck", name=department)
    require_fresh(work, incident, Line(department, Stage.AVAILABLE), "unstrike")
    before = incident.posts
    with rippling(work, incident, department, moves_posts=True):
        work.record(incident, Restored(department))
    changes = handovers(before, incident.posts)
    reply = say("reply.restored", name=department, changes=changes).with_data(name=department)
    return answerable(work, incident, department, reply)
