"""The reply to a count: how it was read, and what it changed."""

from bot.clock import JAPAN
from bot.messages import buttons
from bot.messages.briefing import iso
from bot.messages.message import Button, Message, say
from bot.messages.status import count_data
from bot.plan.model import BATTALION
from bot.rules.allocation import covering_share, order_to, ordered_within, recalled_within
from bot.rules.counts import Count, Line, Stage, add, total
from bot.rules.deployment.account import done_within
from bot.rules.formation import doubts
from bot.rules.incident import Incident
from bot.rules.national.battalions import sent_apart
from bot.rules.rollup import covering_figure, roll_up
from bot.rules.tally import Filed


def echo(incident: Incident, line: Line, previous: Filed | None, **flags: bool) -> Message:
    plan, order = incident.plan, order_to(incident, line.node, line.force)
    filed = incident.sheet(line.stage, line.force)[line.node]
    report, if_added = filed.report, _if_added(filed)
    holds_post = incident.posts.compiled_by(line.node) or line.node == incident.posts.representative
    apart = sent_apart(incident, report.count.by_kind) if line.stage is Stage.DISPATCHED else {}
    recalled = recalled_within(incident, line.node, line.force) if line.stage is Stage.DISPATCHED else {}
    reply = say(
        f"reply.{line.stage}",
        report=report,
        before=previous and previous.report,
        tally=roll_up(incident, line.stage, line.force, top=line.node),
        figure=covering_figure(incident, line.node, line.stage, line.force),
        order=order,
        ordered=apart | add([ordered_within(incident, line.node, line.force), recalled]),
        done=done_within(incident, line.node, line.force) if line.stage is Stage.DISPATCHED else {},
        relief=incident.relief.number if incident.earlier or flags.get("late") else None,
        only_apart=bool(apart) and apart == report.count.by_kind,
        ordered_as=order and covering_share(incident, order, line.node),
        other_sheets=line.force == BATTALION
        and any(line.node in incident.sheet(line.stage, f.key) for f in plan.forces if f.key != BATTALION),
        holds_post=bool(holds_post) and not plan.is_group(line.node),
        if_added=if_added,
        doubts=doubts(incident) if report.standard else [],
        **flags,
    )
    adding = buttons.count_command(line.stage, line.node, line.force, "add instead")
    return reply.with_data(
        name=line.node,
        force=line.force,
        **count_data(report.count),
        task_force=report.count.task_force,
        earliest=report.time and f"{report.time.astimezone(JAPAN):%H:%M}",
        time=iso(report.time),
        note=report.note or None,
        relief=incident.relief.number,
        ordered=reply.params["ordered"],
    ).with_buttons(
        [Button("add_instead", adding, {"count": if_added})] if if_added else [],
        [buttons.enter_counts(line.node, line.stage, line.force, again=True)],
    )


def _if_added(filed: Filed) -> Count | None:
    """A report that drops a kind may have been meant as an addition."""
    new, old = filed.report, filed.replaced
    if old and new.count.units and not new.added and old.count.by_kind.keys() - new.count.by_kind.keys():
        return total([old.count, new.count])
    return None
