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
# The words that say what kind of body runs a department, and not where it is.
_BODY_WORD = re.compile(
    "地方|地区|地域|広域|市?町村圏|市町圏|圏域?|郡市|行政|事務|一部|組合|消防|連合|整備|振興|管理|総合|環境|衛生|施設"
    "|救急|防災|等|本部|[局庁]"
)
_BODY = re.compile(f"(?:{_BODY_WORD.pattern})+$")
_TOWNS = re.compile("(?:[^市町村]{2,}[市町]){2,}")
_GROUP_MARK = re.compile("(?<=..)(地区|ブロック)$")


def given_names(node: Node) -> set[str]:
    """The names that the plan itself gives a node. No two nodes may share one."""
    return {name_key(name) for name in (node.name, node.short, *node.aliases)}


@lru_cache(maxsize=8)
def node_names(plan: Plan) -> dict[str, str]:
    """Name key to node. A bare name means the department, and one that could mean two means neither."""
    departments = [plan.by_name[name] for name in plan.departments]
    groups = (plan.by_name[name] for name in plan.groups)
    spoken = _with_offices((form, node.name) for node in departments for form in _everyday_forms(node))
    plain = _with_offices((form, node.name) for node in departments for form in _plain_forms(node.name))
    return (
        spoken
        | _unambiguous((_GROUP_MARK.sub("", node.name), node.name) for node in groups)
        | {key: name for key, name in plain.items() if key in spoken}
        | _with_offices((node.short, node.name) for node in departments)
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


def spoken_names(department: str) -> list[str]:
    """Return what a department is called, from the word that people say up to its full name.

    「双葉地方広域消防本部」 is 双葉, then 双葉地方, 双葉地方広域 and so on.
    """
    body = _BODY.search(department, 1)
    if body is None:
        return list(dict.fromkeys([short_name(department), department]))
    place = department[: body.start()]
    longer = [department[: word.end()] for word in _BODY_WORD.finditer(department, body.start())]
    if _TOWNS.fullmatch(place.replace("・", "")):
        said = re.sub("[市町]", "", place)
    elif body[0].startswith(("消防本部", "消防局", "等")):
        said = _MUNICIPALITY.sub("", place)
    else:  # 十日町地域 is named after 十日町
        said = re.sub("(?<=..)郡$|^..+[府県](?=...)", "", place)
    # One character is too easily a part of another word, and 奈良県 is the prefecture.
    places = [each for each in (said, place) if len(each) > 1 and not re.fullmatch("..+[府県]", each)]
    return list(dict.fromkeys([*places, *longer]))


def is_nameless(text: str) -> bool:
    """Return whether a text is only the end of a department's name, such as 組合消防本部."""
    return len(text) <= 60 and _BODY.fullmatch(text.lstrip("域政務合防部")) is not None


def _plain_forms(department: str) -> list[str]:
    return [_OFFICE.sub("", department) or department, short_name(department)]


def _everyday_forms(node: Node) -> list[str]:
    spoken = spoken_names(node.name) if "消防" in node.name or "組合" in node.name else [node.name]
    parts = [part for part in spoken[0].split("・") if len(part) > 1]
    stems = [form for form in (*spoken, *parts, "".join(parts)) if form and not _OFFICE.search(form)]
    return [*_plain_forms(node.name), node.short, *stems]


def _with_offices(stems: Iterable[tuple[str, str]]) -> dict[str, str]:
    offices = ("", "消防", "消防本部", "消防局")
    return _unambiguous((stem + office, name) for stem, name in stems for office in offices)


def _unambiguous(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    meanings: dict[str, set[str]] = {}
    for form, name in pairs:
        meanings.setdefault(name_key(form), set()).add(name)
    return {key: min(names) for key, names in meanings.items() if len(names) == 1}
