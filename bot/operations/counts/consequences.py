"""Tells those concerned what a change of counts has set off."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass

from bot.messages.message import Button, say
from bot.operations.core import live
from bot.operations.core.work import Work
from bot.operations.counts.handovers import hand_over
from bot.operations.field.convoys import briefing_leaders, reschedule
from bot.operations.national import upward
from bot.rules.allocation import left_out, unmet_shares
from bot.rules.counts import ByKind, Count, Stage
from bot.rules.incident import Incident
from bot.rules.posts import Posts
from bot.rules.rollup import (
    awaiting_confirmation,
    contradicted_figures,
    outdated_upward,
    roll_up,
    total_is_shared,
)
from bot.rules.tally import Tally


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
        """Take a snapshot of all that a change to `node` can reach.

        Looking no further keeps the cost independent of the size of the reporting line.
        """
        near = incident.plan.overlapping(node)
        confirmed = (Stage.AVAILABLE, incident.plan.name) in incident.counts.confirmed
        return cls(
            posts=incident.posts,
            shared=(roll_up(incident).count, confirmed) if total_is_shared(incident) else None,
            outdated={
                s: roll_up(incident, s).count for s in incident.counts.sent_up if outdated_upward(incident, s)
            },
            contradicted=contradicted_figures(incident, near),
            unmet=unmet_shares(incident, near),
            left_out=left_out(incident, node),
            to_confirm=awaiting_confirmation(incident, near),
        )


@contextmanager
def rippling(work: Work, incident: Incident, node: str, moves_posts: bool = False) -> Iterator[None]:
    """Wrap the recording of a change to `node`, and then tell everyone whom its effects concern."""
    reach = incident.plan.name if moves_posts else node
    before = _Snapshot.of(incident, reach)
    # A struck department cannot lead a convoy, nor can one with nothing to send under its group's share.
    shared = (
        order.shares.keys() & incident.plan.ancestors(node) for order in incident.order_book.orders.values()
    )
    may_move_leaders = bool(incident.order_book.orders) and (moves_posts or any(shared))
    with (
        briefing_leaders(work, incident) if may_move_leaders else nullcontext(),
        _upward(work, incident, node),
    ):
        yield
    after = _Snapshot.of(incident, reach)
    post, posts = work.post(incident), incident.posts

    readers = posts.above(node)
    if incident.plan.is_group(node):
        readers.insert(0, posts.holder(node))
    if after.shared and after.shared != before.shared:
        readers += incident.plan.departments
    live.prompt(work, incident, readers, live.SUMMARY)
    if incident.order_book.drafting:
        live.prompt(work, incident, [posts.prefecture], live.DRAFT)
    ready = (by - before.to_confirm.get(group, set()) for group, by in after.to_confirm.items())
    if confirmers := sorted(name for by in ready for name in by):
        live.prompt(work, incident, confirmers, live.TO_CONFIRM)

    for stage, total in after.outdated.items():
        if stage not in before.outdated:
            post.tell(
                [posts.prefecture],
                say("notice.resend", stage=stage, sent=incident.counts.sent_up[stage], total=total),
            )
    for (stage, force, group), tally in after.contradicted.items():
        if (stage, force, group) not in before.contradicted and group != node:
            post.tell(
                [posts.holder(group)], say("notice.figure_differs", stage=stage, force=force, tally=tally)
            )
    for (force, name), short in after.unmet.items():
        if before.unmet.get((force, name)) != short:
            alarm = say("escalation.unmet", name=name, short=short, order=incident.order_book.orders[force])
            post.tell(posts.headquarters, alarm.with_data(name=name, short=short))
    for (force, name), extra in after.left_out.items():
        if before.left_out.get((force, name)) != extra:
            notice = say("notice.left_out", name=name, extra=extra, order=incident.order_book.orders[force])
            post.tell(
                [posts.prefecture], notice.with_buttons([Button("order_again", f"order {force} 再割当")])
            )
    if after.posts.struck != before.posts.struck:
        hand_over(work, incident, before.posts)
    reschedule(work, incident)


@contextmanager
def _upward(work: Work, incident: Incident, node: str) -> Iterator[None]:
    """Carry the wrapped change up to the agency's tier, and on to the prefectures that the units go to."""
    if top := incident.superior:
        with rippling(work, top, incident.plan.name), upward.reopening(work, incident):
            yield
    else:
        with upward.count_changing(work, incident, node):
            yield
