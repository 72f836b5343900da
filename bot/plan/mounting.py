"""Sets prefectures' own plans beneath the national one."""

from collections import Counter
from collections.abc import Iterator

from bot.plan.model import Node, Plan
from bot.plan.names import given_names
from bot.text import name_key


def mount(top: Plan, members: list[Plan]) -> Plan:
    """All share one list of unit kinds, so that a total can hold any of them."""
    kinds = tuple({kind.key: kind for plan in (top, *members) for kind in plan.kinds}.values())
    mounted = tuple(_beneath(top, plan).but(kinds=kinds) for plan in members)
    below = [(plan, node) for plan in mounted for node in plan.nodes if node.parent]
    uses = Counter(key for node in (*top.nodes, *(node for _, node in below)) for key in given_names(node))
    shared = {key for key, number in uses.items() if number > 1}
    nodes = (*top.nodes, *(_told_apart(plan, node, shared) for plan, node in below))
    return top.but(kinds=kinds, nodes=nodes, mounted=mounted)


def shared_departments(plan: Plan) -> Iterator[str]:
    """People and channels belong to a full name, so no two may have the same one."""
    uses = Counter(name for tier in plan.mounted for name in tier.departments)
    return (name for name, number in uses.items() if number > 1)


def _beneath(top: Plan, plan: Plan) -> Plan:
    planned = {"planned": top.by_name[plan.name].planned}
    nodes = tuple(node if node.parent else node.model_copy(update=planned) for node in plan.nodes)
    return plan.but(nodes=nodes, superior=top.name)


def _told_apart(plan: Plan, node: Node, shared: set[str]) -> Node:
    """Two prefectures may each have a 第一ブロック. Within its own plan it keeps that name."""

    def unique(name: str) -> str:
        clashes = name != plan.name and plan.is_group(name) and name_key(name) in shared
        return plan.name + name if clashes else name

    return node.model_copy(
        update={
            "name": unique(node.name),
            "parent": unique(node.parent or ""),
            "short": unique(node.name) if name_key(node.short) in shared else node.short,
            "aliases": tuple(alias for alias in node.aliases if name_key(alias) not in shared),
        }
    )
