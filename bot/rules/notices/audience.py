"""Works out whom a notice, a question or a query goes to, and who may see it."""

from collections.abc import Iterable

from bot.rules.deployment.account import still_out
from bot.rules.incident import Incident
from bot.rules.notices.record import Audience
from bot.rules.notices.state import Notice, Question
from bot.rules.posts import Posts


def below(posts: Posts, sender: str) -> tuple[str, ...]:
    """Return the widest nodes that the sender answers for."""
    if sender in posts.headquarters:
        return (posts.plan.name,)
    return widest(posts, posts.groups_led(sender))


def widest(posts: Posts, nodes: Iterable[str]) -> tuple[str, ...]:
    """Return the nodes without repeats, and without any that lies inside another."""
    named = dict.fromkeys(nodes)
    return tuple(name for name in named if named.keys().isdisjoint(posts.plan.ancestors(name)))


def audience_of(posts: Posts, sender: str, scope: tuple[str, ...]) -> Audience:
    """Return everyone in the scope but the sender. The agency reaches prefectures, not their departments."""
    top = posts.plan.own_tier
    plan = top if sender == top.name and all(node in top.by_name for node in scope) else posts.plan
    inside = {name for node in scope for name in plan.departments_in(node)}
    return Audience(scope, tuple(name for name in plan.departments if name in inside and name != sender))


def only_those_out(incident: Incident, audience: Audience) -> Audience:
    """Narrow an audience to those with units out. A group's single figure stands for all its members."""
    out = {name for node in still_out(incident) for name in incident.plan.departments_in(node)}
    return Audience(audience.scope, tuple(name for name in audience.names if name in out), only_out=True)


def above(posts: Posts, name: str) -> tuple[str, ...]:
    """Return those to whom an organisation's query goes."""
    if posts.plan.aid:
        return tuple(each for each in posts.headquarters if each != name)
    line = posts.above(name)
    return tuple(line[line.index(name) + 1 :] if name in line else line)


def tiers_for(incident: Incident, name: str) -> list[Incident]:
    """Return the tiers that an organisation is in. A mounted prefecture is in its own and the agency's."""
    return [tier for tier in incident.tiers if tier.plan.is_organisation(name)]


def concerns(incident: Incident, item: Notice | Question, name: str) -> bool:
    """Return whether the organisation sent or received it, or answers for someone who received it."""
    names = item.audience.names
    return name == item.by or name in names or any(incident.posts.speaks_for(name, each) for each in names)


def excused(incident: Incident) -> frozenset[str]:
    """Return those who are not waited for. Under mutual aid the stricken are the very ones to be asked."""
    return frozenset() if incident.plan.aid else incident.struck
