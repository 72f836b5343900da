"""Real parameters for every wording key: those that a drill gives it, or else others of the same names."""

import sys
from collections import Counter, defaultdict
from contextlib import ExitStack, closing
from dataclasses import is_dataclass
from datetime import timedelta
from itertools import cycle, islice
from random import Random
from tempfile import TemporaryDirectory
from unittest.mock import patch

from bot.errors import Doubt
from bot.messages.message import Kind, Message, Priority
from bot.messages.render import render
from bot.plan.bases import bases, ferries
from bot.plan.load import load_plan
from bot.resources import DATA
from bot.rules.national.passing_down import Gap
from bot.store.channels import Address, Channel
from bot.store.faults import Fault, What
from bot.store.outbox import Letter
from handlers.board.page import Board
from handlers.console.session import BadLine
from tests.formats.make import SCRIPTS
from tests.support.drill import THREE_AM, Drill
from tests.support.templates import variables

LANGUAGES = ("ja", "en")
PLANLESS = tuple(f"{path.stem}." for path in (DATA / "wording" / "ja" / "setup").glob("*.toml"))
"""Worded where there is no plan, and so with neither `w` nor `p`."""

# For the messages that the scripts of the kept formats do not reach, and whose parameters no other has.
_PREFECTURE = """
    神奈川県> /contact 開始
    横浜> /contact ok
    神奈川県> /mail 箱根 a@example.org b@example.org
    神奈川県> /mail 箱根 b@example.org 解除
    神奈川県> /mail
    神奈川県> /revoke 葉山
    wait 1h
    神奈川県> /assess 震央 静岡県東部 静岡6強 開始
    神奈川県> /assess 震央 静岡県東部 静岡7 開始
    横浜> /report 指揮1 消火6(2) 救助3(1)
    大磯> /report 消火1
    大磯> /report 追加 消火1
    大磯> /report 追加 消火1
    二宮> 救急1くらい
    藤沢> /report 消火2
    藤沢> /struck
    川崎> /report
    川崎> /report 消火4
    wait 35m
    神奈川県> /confirm
    神奈川県> /confirm
    神奈川県> /order 静岡県 進出拠点 静岡IC
    神奈川県> /yes
    wait 15m
    横浜> /ack
    横浜> /route 厚木IC 足柄SA
    横浜> /route 採用
    横浜> /assemble 県大隊 6:00
    横浜> /departed 統合
    横浜> /departed 統合
    横浜> /convoy
    横浜> /closure 東名 御殿場 沼津
    横浜> /closure
    神奈川県> /order 山梨県
    神奈川県> /yes
    神奈川県> /form
    横浜> /crew 車両 ポンプ1
    wait 4h
    神奈川県> /status
    神奈川県> /notice 大磯宛 要了解 給油は足柄SAで
    神奈川県> /ask 大磯宛 ボートは何艇出せますか
    二宮> /question 燃料の携行缶は必要ですか
    夜勤@葉山> /struck
    wait 30m
    神奈川県> /struck 葉山
    神奈川県> /notice
    神奈川県> /notice 1
    大磯> /ack
    大磯> /ack 連絡1
    大磯> /answer ボート2艇
    大磯> /answer 2
    神奈川県> /answer 大磯 3
    神奈川県> /order 府中市
    神奈川県> /relief 第2次
    神奈川県> /relief 第2次
    神奈川県> /standdown
    神奈川県> /yes
    神奈川県> /close
    神奈川県> /yes
"""
_ROOM = """
    神奈川県@全体> /bind 全体
    神奈川県@全体> /open 地震 静岡県
    大磯@全体> /report 消火1
    夜勤@二宮> /report 消火1
    神奈川県@全体> /order 静岡県
    神奈川県@全体> /yes
    神奈川県> /order 追加 県大隊 消火1
    wait 6m
    大磯@全体> /ack
    神奈川県@全体> /ask ボートは何艇出せますか
    大磯@全体> /answer 2
"""
_NATIONAL = """
    北海道> /departed
    消防庁> /assess 震央 和歌山県南方沖 和歌山7 開始
    消防庁> /base 高知
    消防庁> /assign 北海道 取消
    消防庁> /yes
    wait 1m
    消防庁> /status
    高知県> /status
"""
_AID = """
    高知県> /need 毛布 3000枚
    愛媛県> /split 毛布
    島根県> /offer 毛布 3000枚
    高知県> /need 毛布 2000枚
    島根県> /liaison 到着
    島根県> /liaison 到着
    高知県> /status
    wait 3h
    島根県> /struck
    島根県> /struck 取消
"""
_DRILLS = {
    "kanagawa": [SCRIPTS["kanagawa"], _PREFECTURE, _ROOM],
    "national": [SCRIPTS["national"] + _NATIONAL],
    "chugoku-shikoku": [SCRIPTS["chugoku-shikoku"] + _AID],
}

_PLAIN = ["語", 2, ["語", "句"], THREE_AM]
_TRIES = 400


def _by_hand(seen):
    """For the names that get no value of the right type otherwise. `seen` has an object of each class."""
    counts, channel = {"fire": 2}, Channel(Address("slack", "C1"), "横浜市消防局", "ja")
    letter = Letter(channel, Kind.ORDER, Priority.DIRECTIVE, THREE_AM, THREE_AM)
    plan = load_plan("kanagawa")
    return {
        **dict.fromkeys(("available", "extra", "free", "short", "shortfall"), counts),
        **dict.fromkeys(("sent", "total"), seen["count"]),
        **dict.fromkeys(("preview", "reply"), "reply.cancelled"),
        **dict.fromkeys(("restored", "taken_back"), seen["reported"]),
        "avoided": [seen["closure"]],
        "by": {"語": "横浜市消防局", "句": "川崎市消防局"},
        "candidates": ["fire", "rescue"],
        "channel": channel,
        "d": Doubt("slip", "消化", "fire"),
        "ended": seen["incident"],
        "faults": [Fault(What.TIMER, "remind", 1, ("横浜市消防局",))],
        "ferries": ferries(),
        "gaps": [Gap("栃木県", seen["orderterms"], None)],
        "hubs": bases()[:2],
        "kind": "fire",
        "letter": letter,
        "letters": [letter],
        "m": seen["movement"],
        "moving": [seen["movement"]],
        "offers": [seen["offered"]],
        "orders": [seen["ordered"]],
        "places": plan.places,
        "plan": plan,
        "requests": [seen["needed"]],
        "route": seen["route"],
        "supplies": [seen["supplied"]],
        "times": {"横浜市消防局": THREE_AM},
    }


class Rehearsal:
    def __init__(self):
        self.given = defaultdict(set)
        """Key to the names of the parameters that it was given."""
        self._faults, self._seen = {}, {}
        self._pools = defaultdict(lambda: defaultdict(dict))
        for name, scripts in _DRILLS.items():
            plan = load_plan(name)
            for script in scripts:
                self._play(plan, script)
        self._by_hand = _by_hand(self._seen)

    def _play(self, plan, script):
        with TemporaryDirectory() as folder, ExitStack() as stack:
            for name, module in list(sys.modules.items()):
                if name.startswith(("bot.", "handlers.")) and vars(module).get("render") is render:
                    stack.enter_context(patch.object(module, "render", self._hear))
            drill = stack.enter_context(closing(Drill(plan, f"{folder}/drill.db")))
            for line in script.splitlines():
                try:
                    drill.play(line)
                except BadLine:
                    if not self._faults:  # a button that could not be worded cannot be tapped
                        raise
            token = drill(f"{plan.organisations[0]}> /board").reply.data["url"].rpartition("/")[2]
            with drill.desk.work() as work:
                Board(drill.desk)._page(token, "", work)

    def _hear(self, message, plan, language):
        """Both languages are rendered at once, as the incident among the parameters will change."""
        self.given[message.key] |= message.params.keys()
        for name, value in message.params.items():
            if value:
                self._pools[plan][name][_shape(value)] = value
                self._see(value)
        texts, fault = _attempt(message, plan)
        if fault:
            self._faults.setdefault(message.key, fault)
        return texts.get(language, message.key)

    def _see(self, value):
        if isinstance(value, dict | list | tuple):
            for item in islice(value.values() if isinstance(value, dict) else value, 3):
                self._see(item)
        elif is_dataclass(value) and (name := type(value).__name__.lower()) not in self._seen:
            self._seen[name] = value
            for each in vars(value).values():
                self._see(each)

    def fault(self, key):
        """Why the key cannot be rendered in both languages, or None if it can."""
        if key in self.given:
            return self._faults.get(key)
        faults = Counter()
        for plan, params in self._tries(key):
            _, fault = _attempt(Message(key, params), None if key.startswith(PLANLESS) else plan)
            if fault is None:
                return None
            faults[fault] += 1
        return "no parameters fit: " + "; ".join(fault for fault, _ in faults.most_common(3))

    def _tries(self, key):
        """A name may mean several types, so they are drawn. None is empty, which would skip a branch."""
        names = sorted(set().union(*(variables(language, key) for language in LANGUAGES)) - {"p", "w"})
        draw = Random(key).choice
        for turn, plan in zip(range(_TRIES), cycle(self._pools), strict=False):
            plain = _PLAIN if turn > _TRIES // 2 else []
            yield plan, {name: draw([*self._values(name, plan), *plain] or _PLAIN) for name in names}

    def _values(self, name, plan):
        """Those given under this name, or of the class that it is named after."""
        word = name.replace("_", "")
        yield from self._pools[plan][name].values()
        if name in self._by_hand:
            yield self._by_hand[name]
        if name == "by":
            yield timedelta(hours=1)
        if word in self._seen:
            yield self._seen[word]
        elif word.endswith("s") and word[:-1] in self._seen:
            yield [self._seen[word[:-1]]]


def _shape(value):
    """One value of each shape is kept for a name."""
    if isinstance(value, dict):
        return dict, _shape(next(iter(value.values()), None))
    if isinstance(value, list | tuple):
        return list, _shape(next(iter(value), None))
    return type(value)


def _attempt(message, plan):
    texts = {}
    for language in LANGUAGES:
        try:
            texts[language] = render(message, plan, language)
        except Exception as error:
            return texts, f"{language}: {error!r}"
    return texts, None
