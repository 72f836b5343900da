"""Puts a message into words, from the Jinja templates in data/wording."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cache, cached_property, lru_cache
from pathlib import Path

from jinja2 import DictLoader, Environment, StrictUndefined

from bot.clock import JAPAN
from bot.messages.message import Button, Message
from bot.messages.ways import map_link
from bot.plan.bases import ferries
from bot.plan.criteria import Part
from bot.plan.model import BATTALION, Plan
from bot.plan.network import RoadKind
from bot.plan.prompts import Prompt
from bot.plan.roads import network
from bot.resources import DATA
from bot.rules.counts import add
from bot.rules.dispatch.decision import Decision, Reason, rapid_deadlines
from bot.rules.routes.route import Route

# Marks the commands that the wording itself names. Typed text cannot hold it: `normalise` drops controls.
_OWN_COMMAND = "\x1b"
_COMMAND = re.compile(r"(?<![0-9A-Za-z:/_.])/(?=[A-Za-z])")
_BLANK_LINE = "¶"
_MACRO = re.compile(r"\{%-?\s*macro\s+(\w+)")


@dataclass(frozen=True)
class Words:
    """What every template can call, as `w`."""

    plan: Plan
    language: str
    in_room: bool = False

    @cached_property
    def _kinds(self) -> dict[str, str]:
        return {kind.key: getattr(kind, self.language) for kind in self.plan.kinds}

    def kind(self, key: str) -> str:
        return self._kinds[key]

    def force(self, key: str) -> str:
        """Empty for the battalion, which goes without saying."""
        return "" if key == BATTALION else getattr(self.plan.force(key), self.language)

    def force_word(self, key: str) -> str:
        """The shortest word that names the force in a command."""
        return min(self.force(key), *self.plan.force(key).aliases, key=len)

    def kinds(self, *counts: Mapping[str, int]) -> list[str]:
        """The kinds in any of `counts`, in the order of the official form."""
        present = set[str]().union(*counts)
        return [key for key in self._kinds if key in present]

    def short(self, name: str) -> str:
        return self.plan.by_name[name].short if name in self.plan.by_name else name

    def shorts(self, names: Iterable[str]) -> list[str]:
        return [self.short(name) for name in names]

    def overlaps(self, name: str, others: Iterable[str]) -> bool:
        return any(self.plan.overlaps(name, other) for other in others)

    def is_task_force(self, wave: str | None) -> bool:
        return any(each.task_force and each.name == wave for each in self.plan.waves)

    def post(self, group: str) -> str:
        return self.plan.by_name[group].post

    def reason(self, reason: Reason) -> str:
        return render(Message(f"reason.{reason.key}", reason.params), self.plan, self.language)

    def action_plan(self, key: str) -> str:
        return str(getattr(self.plan.criteria.edition.action_plan(key), self.language, key))

    def part(self, action_plan: str | None, prefecture: str) -> Part | None:
        applied = self.plan.criteria.edition.action_plan(action_plan)
        return applied.parts.get(prefecture) if applied else None

    @staticmethod
    def needs_ferry(prefecture: str) -> bool:
        return any(ferry.prefecture == prefecture for ferry in ferries())

    def deadlines(self, decision: Decision) -> dict[str, datetime]:
        return rapid_deadlines(self.plan, decision)

    def drive(self, route: Route) -> timedelta:
        return route.duration(self.plan.convoys.km_an_hour)

    @staticmethod
    def has_gap(route: Route) -> bool:
        known = network().roads
        return any(road in known and known[road].kind is RoadKind.GAP for road in route.roads)

    @staticmethod
    def map(route: Route, plan: Plan | None = None) -> str:
        return map_link(route, plan)

    @staticmethod
    def command(name: str) -> str:
        return _OWN_COMMAND + name

    @staticmethod
    def units(by_kind: Mapping[str, int]) -> int:
        return sum(by_kind.values())

    @staticmethod
    def sum(shares: Mapping[str, Mapping[str, int]]) -> dict[str, int]:
        return add(shares.values())

    @staticmethod
    def clock(time: datetime) -> str:
        return f"{time.astimezone(JAPAN):%H:%M}"

    @staticmethod
    def date(time: datetime) -> str:
        local = time.astimezone(JAPAN)
        return f"{local.year}/{local.month}/{local.day}"

    @staticmethod
    def when(time: datetime) -> str:
        local = time.astimezone(JAPAN)
        return f"{local.month}/{local.day} {local:%H:%M}"


@cache
def wording(language: str) -> dict[str, str]:
    """Key to template. Each feature has a folder, where a file's name gives the first part of its keys."""
    files = _files(language, "*.toml")
    templates = [
        (f"{path.stem}.{key}", path, template)
        for path, text in files.items()
        for key, template in tomllib.loads(text).items()
    ]
    _check_defined_once((key, path) for key, path, _ in templates)
    return {key: template for key, _, template in templates}


def parts(language: str) -> str:
    """The macros of every feature, as one template, so that any of them can call any other."""
    files = _files(language, "parts.jinja")
    _check_defined_once((name, path) for path, text in files.items() for name in _MACRO.findall(text))
    return "\n".join(files.values())


def _files(language: str, pattern: str) -> dict[Path, str]:
    paths = sorted((DATA / "wording" / language).glob(f"*/{pattern}"))
    return {path: path.read_text(encoding="utf-8") for path in paths}


def _check_defined_once(definitions: Iterable[tuple[str, Path]]) -> None:
    seen: dict[str, Path] = {}
    for name, path in definitions:
        if name in seen:
            raise ValueError(f"{name} is defined twice: in {seen[name]} and in {path}")
        seen[name] = path


@cache
def _environment(language: str) -> Environment:
    sources = wording(language) | {"parts": parts(language)}
    marked = {key: _COMMAND.sub(_OWN_COMMAND, text) for key, text in sources.items()}
    # Plain text: each adapter escapes for its own platform, last of all.
    return Environment(loader=DictLoader(marked), undefined=StrictUndefined, autoescape=False, cache_size=-1)


@lru_cache(maxsize=16)
def _helpers(plan: Plan | None, language: str, in_room: bool) -> dict[str, object]:
    if plan is None:
        return {}
    words = Words(plan, language, in_room)
    return {"w": words, "p": _environment(language).get_template("parts").make_module({"w": words})}


def prepare_wording(language: str) -> None:
    """Compile the templates now, so that the first officer to need one does not wait for it."""
    for key in ("parts", *wording(language)):
        _environment(language).get_template(key)


def render(message: Message, plan: Plan | None, language: str) -> str:
    """Empty lines are dropped, so templates can be laid out freely; a line of ¶ makes one."""
    template = _environment(language).get_template(message.key)
    filled = template.render(message.params, **_helpers(plan, language, message.in_room))
    lines = (line.strip() for line in filled.split("\n"))
    text = "\n".join("" if line == _BLANK_LINE else line for line in lines if line).strip()
    return "\n".join([text, *(prompt_line(each, language) for each in message.prompts)])


def prompt_line(prompt: Prompt, language: str) -> str:
    """A prompt is the plan's own wording, so the commands that it names can be tapped."""
    text = _COMMAND.sub(_OWN_COMMAND, (language == "en" and prompt.en) or prompt.text)
    return f"☐ {text} [{prompt.article}]" if prompt.article else f"☐ {text}"


def button_label(button: Button, plan: Plan, language: str, in_room: bool = False) -> str:
    if button.params:
        return render(Message(f"button.{button.name}", button.params, in_room=in_room), plan, language)
    return _fixed_label(button.name, plan, language)


@lru_cache(maxsize=512)
def _fixed_label(name: str, plan: Plan, language: str) -> str:
    return render(Message(f"button.{name}"), plan, language)


def spell_commands(text: str, prefix: str = "/") -> str:
    """Write the bot's own commands as the platform needs them, and keep typed ones from being tappable."""
    return _COMMAND.sub("／", text).replace(_OWN_COMMAND, prefix)


def for_terminal(message: Message, language: str, plan: Plan | None = None) -> str:
    """For the command line, where there may be no plan and nothing is tappable."""
    return render(message, plan, language).replace(_OWN_COMMAND, "/")
