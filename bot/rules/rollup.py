"""Totals up the reporting line, with every unit counted exactly once."""

from collections.abc import Iterable
from dataclasses import replace

from bot.plan.model import BATTALION
from bot.rules.counts import Stage
from bot.rules.incident import Incident, Phase
from bot.rules.tally import Standing, Tally


def roll_up(
    incident: Incident, stage: Stage = Stage.AVAILABLE, force: str = BATTALION, top: str | None = None
) -> Tally:
    """Return the tally of the whole reporting line, or of the part from `top` down."""
    plan, sheet = incident.plan, incident.sheet(stage, force)
    known = incident.counts.tallies.setdefault((stage, force), {})

    def tally(name: str, covered: bool) -> Tally:
        if part := incident.parts.get(name):
            own = roll_up(part, stage, force)
            return replace(own, mounted=True, excused=bool(own.filed) or name in incident.receiving)
        found = work_out(name, covered)
        if not (incident.parts and found.children):  # a change in another tier would not drop it
            known[name] = found
        return found

    def work_out(name: str, covered: bool) -> Tally:
        filed = sheet.get(name)
        if plan.is_group(name):
            # The prefecture's own figure goes up ahead of the replies, which are still wanted.
            covered = covered or (filed is not None and name != plan.name)
            children = tuple([known.get(child) or tally(child, covered) for child in plan.children(name)])
            return Tally(name, Standing.FIGURE if filed else Standing.SUM, filed, children)
        if name in incident.struck and not (filed and filed.report.count.units):
            return Tally(name, Standing.STRUCK, None)
        if filed:
            return Tally(name, Standing.REPORTED, filed)
        if name in incident.receiving:
            return Tally(name, Standing.RECEIVING, None)
        return Tally(name, Standing.COVERED if covered else Standing.SILENT, None)

    top = top or plan.name
    return known.get(top) or tally(top, any(group in sheet for group in plan.ancestors(top)[:-1]))


def unanswered(incident: Incident) -> list[str]:
    """Return the departments that have not reported, as this tier knows them.

    In the agency's tier, a mounted prefecture stands for its departments.
    """
    whole = roll_up(incident)
    return [child.name for child in whole.children if child.has_missing] if incident.parts else whole.missing


def covering_figure(incident: Incident, name: str, stage: Stage, force: str) -> str | None:
    """Return the widest group above `name` whose single figure counts in its place."""
    sheet = incident.sheet(stage, force)
    return next((group for group in reversed(incident.plan.ancestors(name)) if group in sheet), None)


def contradicted_figures(incident: Incident, among: list[str]) -> dict[tuple[Stage, str, str], Tally]:
    """Return the single figures that their members' reports contradict, by stage, force and group."""
    groups = [name for name in among if incident.plan.is_group(name)]
    figures = [
        (*key, group) for key, sheet in incident.counts.reports.items() for group in groups if group in sheet
    ]
    return {line: tally for line in figures if (tally := roll_up(incident, *line)).figure_contradicted}


def total_is_shared(incident: Incident) -> bool:
    """Return whether every department may now see the total.

    The plan must share it, and it must be complete or have been sent upward.
    """
    sent = Stage.AVAILABLE in incident.counts.sent_up
    return incident.plan.paths.share_total and (sent or not roll_up(incident).has_missing)


def awaiting_confirmation(incident: Incident, among: Iterable[str]) -> dict[str, set[str]]:
    """Return the unconfirmed groups that are complete or were reopened, with who is to confirm each."""
    if incident.phase is not Phase.ACTIVE or incident.ordered:
        return {}
    posts, plan = incident.posts, incident.plan
    confirmers = {}
    for tally in (roll_up(incident, top=name) for name in among if plan.is_group(name)):
        line = Stage.AVAILABLE, tally.name
        complete = tally.members_complete if tally.filed else not tally.has_missing and tally.members_answered
        due = (
            tally.children
            and (complete or line in incident.counts.once_confirmed)
            and line not in incident.counts.confirmed
        )
        if due and not plan.is_only(posts.holder(tally.name), tally.name):
            confirmers[tally.name] = {posts.holder(tally.name)}
    if plan.name in confirmers:
        # A prefecture that has reported upward is prompted to do so again, which says it all.
        prompted = {plan.name} if outdated_upward(incident, Stage.AVAILABLE) else set()
        confirmers[plan.name] = {plan.name, posts.compiler} - prompted
    return confirmers


def outdated_upward(incident: Incident, stage: Stage) -> bool:
    """Return whether the total has changed since the prefecture sent it to 消防庁."""
    sent = incident.counts.sent_up.get(stage)
    if sent is None:
        return False
    now = roll_up(incident, stage).count
    return (now.by_kind, now.people, now.task_force) != (sent.by_kind, sent.people, sent.task_force)
