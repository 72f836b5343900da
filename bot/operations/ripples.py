"""Tells those concerned what a change of counts has set off."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from bot.messages.briefing import Briefing, briefings, briefings_for
from bot.messages.message import Button, say
from bot.operations import live
from bot.operations.acknowledging import ask
from bot.operations.convoying import keep_informed, reschedule
from bot.operations.directing import order_message
from bot.operations.work import Work
from bot.rules.allocation import left_out, recipient, unmet_shares
from bot.rules.counts import ByKind, Count, Stage, excess
from bot.rules.events import Reopened
from bot.rules.incident import Incident
from bot.rules.national.contingents import unassigned
from bot.rules.posts import Posts
from bot.rules.rollup import (
    Tally,
    awaiting_confirmation,
    contradicted_figures,
    outdated_upward,
    roll_up,
    total_is_shared,
)


@dataclass(frozen=True)
class _Snapshot:
    posts: Posts
    shared: tuple[Count, bool] | None
    outdated: dict[Stage, Count]
    contradicted: dict[tuple[Stage, str, str], Tally]
    unmet: dict[tuple[str, str], ByKind]
    left_out: dict[tuple[str, str], ByKind]
    to_confirm: dict[str, set[str]]

    @classmethod
    def of(cls, incident: Incident, node: str) -> "_Snapshot":
        """Of all that a change to `node` can reach, which keeps its cost apart from the size of the line."""
        near = incident.plan.overlapping(node)
        confirmed = (Stage.AVAILABLE, incident.plan.name) in incident.confirmed
        return cls(
            posts=incident.posts,
            shared=(roll_up(incident).count, confirmed) if total_is_shared(incident) else None,
            outdated={
                s: roll_up(incident, s).count for s in incident.sent_up if outdated_upward(incident, s)
            },
            contradicted=contradicted_figures(incident, near),
            unmet=unmet_shares(incident, near),
            left_out=left_out(incident, node),
            to_confirm=awaiting_confirmation(incident, near),
        )


@contextmanager
def rippling(work: Work, incident: Incident, node: str, moves_posts: bool = False) -> Iterator[None]:
    """Wrap the recording of a change to `node`."""
    reach = incident.plan.name if moves_posts else node
    before = _Snapshot.of(incident, reach)
    with _upward(work, incident, node):
        yield
    after = _Snapshot.of(incident, reach)
    post, posts = work.post(incident), incident.posts

    readers = posts.above(node)
    if incident.plan.is_group(node):
        readers.insert(0, posts.holder(node))
    if after.shared and after.shared != before.shared:
        readers += incident.plan.departments
    live.prompt(work, incident, readers, live.SUMMARY)
    if incident.drafting:
        live.prompt(work, incident, [posts.prefecture], live.DRAFT)
    ready = (by - before.to_confirm.get(group, set()) for group, by in after.to_confirm.items())
    if confirmers := sorted(name for by in ready for name in by):
        live.prompt(work, incident, confirmers, live.TO_CONFIRM)

    for stage, total in after.outdated.items():
        if stage not in before.outdated:
            post.tell(
                [posts.prefecture],
                say("notice.resend", stage=stage, sent=incident.sent_up[stage], total=total),
            )
    for (stage, force, group), tally in after.contradicted.items():
        if (stage, force, group) not in before.contradicted and group != node:
            post.tell(
                [posts.holder(group)], say("notice.figure_differs", stage=stage, force=force, tally=tally)
            )
    for (force, name), short in after.unmet.items():
        if before.unmet.get((force, name)) != short:
            alarm = say("escalation.unmet", name=name, short=short, order=incident.orders[force])
            post.tell(posts.headquarters, alarm.with_data(name=name, short=short))
    for (force, name), extra in after.left_out.items():
        if before.left_out.get((force, name)) != extra:
            notice = say("notice.left_out", name=name, extra=extra, order=incident.orders[force])
            post.tell(
                [posts.prefecture], notice.with_buttons([Button("order_again", f"order {force} 再割当")])
            )
    if after.posts.struck != before.posts.struck:
        _hand_over(work, incident, before.posts)
    reschedule(work, incident)


@contextmanager
def _upward(work: Work, incident: Incident, node: str) -> Iterator[None]:
    """To the agency's tier, and from there to the prefectures that these units are sent to."""
    if top := incident.superior:
        member = incident.plan.name
        before = {stage: roll_up(incident, stage).count for stage in Stage}
        with rippling(work, top, member):
            yield
            for stage, count in before.items():
                if (stage, top.plan.name) in top.confirmed and roll_up(incident, stage).count != count:
                    work.record(top, Reopened(member, stage))
    elif incident.plan.national and node != incident.plan.name:
        free = unassigned(incident, node)
        yield
        keep_informed(work, incident, node)
        if excess(unassigned(incident, node), free).keys() - free.keys():
            live.prompt(work, incident, [incident.plan.name], live.TO_ASSIGN)
    else:
        yield


def handovers(before: Posts, after: Posts) -> list[tuple[str | None, str, str]]:
    """Each post that changed hands: its group (None for the representative), old holder and new."""
    posts: list[tuple[str | None, str, str]] = [(None, before.representative, after.representative)]
    posts += [(group, before.holder(group), after.holder(group)) for group in after.plan.groups]
    return [(group, old, new) for group, old, new in posts if old != new]


def _hand_over(work: Work, incident: Incident, before: Posts) -> None:
    post, posts, plan = work.post(incident), incident.posts, incident.plan
    changes = handovers(before, posts)
    if not changes:
        return
    successors = list(dict.fromkeys(new for _, _, new in changes))
    for successor in successors:
        taken = [change for change in changes if change[2] == successor]
        post.direct([successor], say("notice.post_taken", changes=taken))
    for force in incident.orders:
        for successor, own in briefings(incident, force).items():
            for briefing in own:
                if briefing.shares and (former := recipient(before, briefing.name)) != successor:
                    _pass_share(work, incident, briefing, former)
    affected = [name for group, _, _ in changes for name in plan.departments_in(group or plan.name)]
    others = [name for name in (*posts.headquarters, *affected) if name not in successors]
    post.tell(others, say("notice.posts_changed", changes=changes))
    live.prompt(work, incident, successors, live.SUMMARY)
    live.refresh(work, incident)


def _pass_share(work: Work, incident: Incident, briefing: Briefing, former: str) -> None:
    """A group's share follows its post. The former holder is told, or both would divide it."""
    still_holds = any(own.shares for own in briefings_for(incident, former))
    ask(work, incident, [briefing.lead], incident.plan.name, excused=[] if still_holds else [former])
    post = work.post(incident)
    post.direct([briefing.lead], order_message(briefing, None))
    post.direct([former], say("notice.share_passed", briefing=briefing))
