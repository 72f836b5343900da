"""Passes the posts of a struck department to its deputies, with any share of an order."""

from bot.messages.briefing import Briefing, briefings, briefings_for
from bot.messages.message import say
from bot.operations.core import live
from bot.operations.core.work import Work
from bot.operations.orders.acknowledgements import ask
from bot.operations.orders.issue import order_message
from bot.rules.allocation import recipient
from bot.rules.incident import Incident
from bot.rules.posts import Posts


def handovers(before: Posts, after: Posts) -> list[tuple[str | None, str, str]]:
    """Return each post that changed hands: its group (None for the representative), old holder and new."""
    posts: list[tuple[str | None, str, str]] = [(None, before.representative, after.representative)]
    posts += [(group, before.holder(group), after.holder(group)) for group in after.plan.groups]
    return [(group, old, new) for group, old, new in posts if old != new]


def hand_over(work: Work, incident: Incident, before: Posts) -> None:
    """Tell the new holders and the others affected of each post that has changed hands since `before`."""
    post, posts, plan = work.post(incident), incident.posts, incident.plan
    changes = handovers(before, posts)
    if not changes:
        return
    successors = list(dict.fromkeys(new for _, _, new in changes))
    for successor in successors:
        taken = [change for change in changes if change[2] == successor]
        post.direct([successor], say("notice.post_taken", changes=taken))
    for force in incident.order_book.orders:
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
    """Send a group's share to the new holder of its post. Tell the former holder, or both would divide it."""
    still_holds = any(own.shares for own in briefings_for(incident, former))
    ask(work, incident, [briefing.lead], incident.plan.name, excused=[] if still_holds else [former])
    post = work.post(incident)
    post.direct([briefing.lead], order_message(briefing, None))
    post.direct([former], say("notice.share_passed", briefing=briefing))
