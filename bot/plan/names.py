"""Finds what a typed name means."""

import re
from collections.abc import Iterable
from functools import lru_cache

from bot.plan.model import Node, Plan, Wave
from bot.text import name_key

_OFFICE = re.compile("消防(本部|局)?$")
_MUNICIPALITY = re.compile("(?<=..)[市町村]$")
_OWN_TOWN = re.compile(".+[市町村](?=消防)")
DISTRICT = re.compile("^[^市町村]{1,4}郡")
_GROUP_MARK = re.compile("(?<=..)(地区|ブロック)$")


def given_names(node: Node) -> set[str]:
    """The names that the plan itself gives a node. No two nodes may share one."""
    return {name_key(name) for name in (node.name, node.short, *node.aliases)}


@lru_cache(maxsize=8)
def node_names(plan: Plan) -> dict[str, str]:
    """Name key to node. A bare name means the department, and one that could mean two means neither."""
    departments = (plan.by_name[name] for name in plan.departments)
    groups = (plan.by_name[name] for name in plan.groups)
    return (
        _unambiguous((_GROUP_MARK.sub("", node.name), node.name) for node in groups)
        | _unambiguous((form, node.name) for node in departments for form in _everyday_forms(node))
        | {key: node.name for node in plan.nodes for key in given_names(node)}
    )


def wave_names(plan: Plan) -> dict[str, Wave]:
    return {name_key(word): wave for wave in plan.waves for word in (wave.name, *wave.aliases)}


@lru_cache(maxsize=8)
def force_names(plan: Plan) -> dict[str, str]:
    return {name_key(word): force.key for force in plan.forces for word in force.words}


def departments_serving(plan: Plan, area: str) -> list[str]:
    """Return the departments that serve an area, which is written as the prefecture and then a town.

    A department serves the town that it is named after, and any that the plan lists for it.
    """
    if plan.name not in area:
        return []
    parts = (part.removeprefix(plan.name) for part in re.split("[・ ]", area) if part.startswith(plan.name))
    places = [name_key(form) for part in parts for form in (part, DISTRICT.sub("", part))]
    return [
        node.name
        for node in map(plan.by_name.__getitem__, plan.departments)
        for towns in [tuple(map(name_key, (*_OWN_TOWN.findall(node.name), *node.municipalities)))]
        if any(place.startswith(towns) for place in places)
    ]


def short_name(department: str) -> str:
    """「○○市消防局」 is 「○○」."""
    return _MUNICIPALITY.sub("", _OFFICE.sub("", department)) or department


def _everyday_forms(node: Node) -> list[str]:
    stems = (_OFFICE.sub("", node.name) or node.name, short_name(node.name), node.short)
    return [stem + office for stem in stems for office in ("", "消防", "消防本部", "消防局")]


def _unambiguous(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    meanings: dict[str, set[str]] = {}
    for form, name in pairs:
        meanings.setdefault(name_key(form), set()).add(name)
    return {key: min(names) for key, names in meanings.items() if len(names) == 1}
