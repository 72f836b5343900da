"""A plan's prompts: what someone must tell or check outside the bot, and at which moment."""

from enum import StrEnum
from typing import TypeVar

from bot.operator_words import words
from bot.plan.base import Frozen


class Moment(StrEnum):
    """When a prompt is said. The milestones have the values of `Milestone`."""

    OPENED = "opened"
    CANNOT_GO = "cannot_go"
    REPORTED = "reported"
    ORDERED = "ordered"
    ACKNOWLEDGED = "acknowledged"
    HOSTING = "hosting"
    ASSEMBLY_FIXED = "assembly_fixed"
    ROUTE_SET = "route_set"
    ROUTE_CHANGED = "route_changed"
    DISPATCHED = "dispatched"
    ASSEMBLED = "assembled"
    DEPARTED = "departed"
    AT_BASE = "atbase"
    ON_SCENE = "onscene"
    JOINED = "joined"
    STARTED = "started"
    DAILY = "daily"
    ENDED = "ended"
    WITHDRAWING = "withdraw"
    HOME = "home"
    ALL_HOME = "all_home"
    STRUCK = "struck"
    LIAISON = "liaison"
    DAMAGE = "damage"
    NEED = "need"
    PLEDGED = "pledged"
    SHIPPED = "shipped"
    RECEIVED = "received"
    REFERRED = "referred"
    CLOSED = "closed"


class Addressee(StrEnum):
    """The post that a prompt is said to. A prompt may name one department instead."""

    TOP = "top"
    REPRESENTATIVE = "representative"
    COMMANDER = "commander"
    LEADER = "leader"
    SENDER = "sender"
    HOST = "host"
    STRICKEN = "stricken"
    HEADQUARTERS = "headquarters"
    SUPPORTER = "supporter"


class Condition(StrEnum):
    """What must also hold for a prompt to be said."""

    RAPID = "rapid"
    ACTION_PLAN = "action_plan"
    FIRST_WAVE = "first_wave"
    GROUND = "ground"
    BATTALION = "battalion"
    TASK_FORCE = "task_force"
    ASSEMBLES = "assembles"
    EXPRESSWAY = "expressway"
    NO_BASE = "no_base"
    COMMAND_SUPPORT = "command_support"
    AIR = "air"
    WATER = "water"
    STRICKEN_BLOCK = "stricken_block"
    SUPPORTING_BLOCK = "supporting_block"
    WHOLE_BLOCK = "whole_block"
    GOODS = "goods"
    STAFF = "staff"
    SHELTER = "shelter"
    NO_AIR = "no_air"


Term = TypeVar("Term", bound=StrEnum)

MOMENTS = {
    "発災": Moment.OPENED,
    "出動不可": Moment.CANNOT_GO,
    "隊数報告": Moment.REPORTED,
    "発令": Moment.ORDERED,
    "了解": Moment.ACKNOWLEDGED,
    "集結受入れ": Moment.HOSTING,
    "集結決定": Moment.ASSEMBLY_FIXED,
    "経路決定": Moment.ROUTE_SET,
    "経路変更": Moment.ROUTE_CHANGED,
    "出動": Moment.DISPATCHED,
    "集結完了": Moment.ASSEMBLED,
    "出発": Moment.DEPARTED,
    "進出拠点到着": Moment.AT_BASE,
    "現地到着": Moment.ON_SCENE,
    "合流": Moment.JOINED,
    "活動開始": Moment.STARTED,
    "日報": Moment.DAILY,
    "活動終了": Moment.ENDED,
    "引揚げ": Moment.WITHDRAWING,
    "帰署": Moment.HOME,
    "全隊帰署": Moment.ALL_HOME,
    "被災": Moment.STRUCK,
    "連絡員派遣": Moment.LIAISON,
    "被害報告": Moment.DAMAGE,
    "要請": Moment.NEED,
    "提供": Moment.PLEDGED,
    "発送": Moment.SHIPPED,
    "受領": Moment.RECEIVED,
    "不足": Moment.REFERRED,
    "終了": Moment.CLOSED,
}
ADDRESSEES = {
    "県": Addressee.TOP,
    "消防庁": Addressee.TOP,
    "代表消防機関": Addressee.REPRESENTATIVE,
    "大隊長": Addressee.COMMANDER,
    "隊長": Addressee.LEADER,
    "出動本部": Addressee.SENDER,
    "応援県": Addressee.SENDER,
    "管轄本部": Addressee.HOST,
    "被災県": Addressee.STRICKEN,
    "広域支援本部": Addressee.HEADQUARTERS,
    "支援担当県": Addressee.SUPPORTER,
}
CONDITIONS = {
    "迅速出動": Condition.RAPID,
    "アクションプラン": Condition.ACTION_PLAN,
    "第1次": Condition.FIRST_WAVE,
    "陸上": Condition.GROUND,
    "大隊": Condition.BATTALION,
    "統合機動部隊": Condition.TASK_FORCE,
    "集結あり": Condition.ASSEMBLES,
    "高速道路": Condition.EXPRESSWAY,
    "進出拠点なし": Condition.NO_BASE,
    "指揮支援": Condition.COMMAND_SUPPORT,
    "航空": Condition.AIR,
    "航空なし": Condition.NO_AIR,
    "水上": Condition.WATER,
    "被災ブロック": Condition.STRICKEN_BLOCK,
    "支援ブロック": Condition.SUPPORTING_BLOCK,
    "全県被災": Condition.WHOLE_BLOCK,
    "物資": Condition.GOODS,
    "職員": Condition.STAFF,
    "避難": Condition.SHELTER,
}


def term_for(word: str, terms: dict[str, Term]) -> Term:
    """Return the term that a plan's cell names, in Japanese or by its key."""
    found = terms.get(word) or next((term for term in terms.values() if term == word), None)
    if found is None:
        raise ValueError(words("mistake.one_of", choices="、".join(terms)))
    return found


class Prompt(Frozen):
    moment: Moment
    to: str
    """An `Addressee`, or a department's full name."""
    text: str
    en: str = ""
    article: str = ""
    only: tuple[Condition, ...] = ()
    every_time: bool = False
    """Whether it is said for each convoy or change. Otherwise an organisation hears it once in a wave."""
