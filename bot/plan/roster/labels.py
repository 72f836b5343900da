"""What the words of a roster's headings and titles mean."""

import re
from functools import cache, lru_cache

from bot.plan.files import standard_units
from bot.plan.roster.roles import read_roles
from bot.text import normalise

DEPARTMENT, BLOCK, DISTRICT, ROLE, TOTAL = "消防本部", "ブロック", "地区", "役割", "計"
NAME, AREA, SHORT, WAVE, DISASTER, KIND = "名称", "地域", "略称", "編成", "災害", "隊種"
PHONE, MAIL, SHIFT, NET_TOTAL = "電話", "メール", "時間帯", "重複を除く計"
DAY, NIGHT = "昼間", "夜間"
TASK_FORCE, MAIN_BODY = "統合機動部隊", "県大隊"

_CALLED = "(?:の?名称?|等名?)?"
_MEANINGS = {
    DEPARTMENT: r"(?:構成|所属|管内|登録|応援|出動|その他の?|ブロック内|地区内|県内)?"
    r"(?:(?:消防)?(?:\(局\)|局・)?(?:本部|機関)(?:\(局\)|・(?:消防)?局)?|消防局(?:・?(?:消防)?本部|\(本部\))?)"
    rf"{_CALLED}|departments?",
    NAME: "名称|名前|団体名?|組織名?|所属名?|構成員?|name",
    BLOCK: rf"(?:所属|地域|応援)?ブロック(?:区分|別)?{_CALLED}|block",
    DISTRICT: rf"(?:所属)?地区(?:区分|別)?{_CALLED}|district",
    AREA: rf"(?:地域|方面|支部|圏域|エリア)(?:区分|別)?{_CALLED}",
    ROLE: "役割等?|役職等?|印|記号|roles?",
    SHORT: "略称|略名|通称|呼称",
    WAVE: "(?:部隊|隊)?編成(?:区分|名)?|(?:出動|派遣)(?:区分|次数)|wave",
    DISASTER: "災害(?:種別|区分|の種類)?",
    SHIFT: "時間帯別?|昼夜(?:の?別|区分)?",
    NET_TOTAL: r".*重複.*除.*|実隊数",
    TOTAL: r"(?:(?:合計|小計|総計|計)(?:隊数)?|(?:登録|出動|計画|派遣)?部?隊数計?|登録数)(?:\(隊\))?|total",
    MAIL: r".*(?:メール|mail).*|アドレス",
    PHONE: r".*(?:電話|tel(?![a-df-z])|ntt|phone).*|(?:.*連絡先|加入回線|一般回線)(?:\(.*\))?",
}
OTHER_LINE = re.compile("fax|ファ[ック]|衛星|防災(?:行政|無線|電話)|消防防災|無線|通信網|lascom|^内線|携帯")
BREAKDOWN = re.compile(r"内訳|^\(?(?:うち|内数)|再掲")
VERSION = re.compile(r"\d|年|現[行在状]|改[正定訂]|変更|計画|実績|予定|目標|[新旧案]")
PEOPLE = re.compile(r"^\(?(?:人|名|人数|人員数?|隊員数?|車両数?)\)?$|(?:人員|人数|隊員数)$")
_SHIFTS = {DAY: re.compile("昼|日中|平日(?!の?夜)|時間内|day"), NIGHT: re.compile("夜|休日|時間外|night")}
_KIND_ENDING = re.compile(r"(?:小隊|中隊|部隊|隊)?数?(?:\(.*\))?(?:[※*]\d*)?$")
_NUMBERED_WAVE = r"第?[1-9一二三四五](?:次|陣)(?:編成|出動|派遣|応援)?(?:陸上)?(?:部?隊)?"
_WAVE = re.compile(rf"{TASK_FORCE}|{_NUMBERED_WAVE}|(?<!救急)特別編成(?:陸上)?部?隊|先遣隊|後続隊")
_BATTALION = re.compile("(?:都道府県|.{0,3}[都道府県])?大隊|本隊")
_GROUP = re.compile(r"(?!所属|各)[^:、。()]{1,12}?(ブロック|地区)")
_OFFICE = re.compile("消防(?:本部|局|組合)|.消防庁")


@lru_cache(maxsize=4096)
def key_of(label: str) -> str:
    return normalise(label).lower().replace(" ", "")


@lru_cache(maxsize=4096)
def meaning_of(label: str) -> str | None:
    """Return what a heading says that its column holds. A note after it, such as ※1, is passed over."""
    key = key_of(label)[:60]
    for form in (key, re.sub(r"\(.*\)$|[※*]\d*$", "", key)):
        if found := next((name for name, words in _MEANINGS.items() if re.fullmatch(words, form)), None):
            return found
    return None


@lru_cache(maxsize=4096)
def kind_of(label: str) -> str | None:
    """Return the Japanese name of the kind of unit that a label names."""
    key, kinds = key_of(label)[:60], _kinds()
    bare = _KIND_ENDING.sub("", key, count=1)
    if found := kinds.get(key) or kinds.get(bare):
        return found
    whole, _, part = bare.rpartition("部隊")
    if whole in kinds and part not in kinds.keys() - {"指揮"}:  # 安全管理部隊指揮隊
        return kinds[whole]
    return kinds["指揮"] if bare.endswith("指揮") else None


@lru_cache(maxsize=4096)
def wave_in(text: str) -> str | None:
    """Return the wave or special force that a text mentions."""
    key = normalise(text).replace(" ", "")
    for force in standard_units().forces[1:]:
        if force.ja.replace("・", "") in key.replace("・", "").upper():
            return force.ja
    return found[0] if (found := _WAVE.search(key)) else None


@lru_cache(maxsize=4096)
def wave_of(label: str) -> str | None:
    """Return the wave or special force that a whole label names."""
    key = re.sub(r"^\(?うち|\)$", "", key_of(label)) if "うち" in label else key_of(label)
    for force in standard_units().forces[1:]:
        if key.removesuffix("部隊") in map(key_of, force.words):
            return force.ja
    if _BATTALION.fullmatch(key):
        return MAIN_BODY
    if key in ("統合", "統合機動"):
        return TASK_FORCE
    wave = wave_in(key)
    named = rf"(?:.{{0,3}}[都道府県])?{re.escape(key_of(wave or '').replace('・', ''))}(?:\(.*\))?"
    return wave if wave and re.fullmatch(named, key.replace("・", "")) else None


def disasters_in(text: str) -> str:
    """Return the kinds of disaster that a text names, as formations.csv lists them."""
    rest = re.sub("土砂・?風水害機動支援|nbc災害即応", "", key_of(text))
    known = standard_units().disasters
    return " ".join(name for name in known if any(word in rest for word in (name.lower(), *known[name])))


def shifts_in(text: str) -> list[str]:
    return [shift for shift, words in _SHIFTS.items() if words.search(key_of(text))]


def is_row_label(text: str) -> bool:
    """Return whether a text says what its row holds, where a department has several: 夜間, FAX or 人員."""
    key = key_of(text)
    is_meant = meaning_of(key) in (PHONE, MAIL, TOTAL) or key.startswith(("うち", "(うち"))
    return len(key) < 20 and bool(is_meant or shifts_in(key) or is_passed_over(key))


def is_passed_over(label: str) -> bool:
    """Return whether a label is of people, or of a line that is not the ordinary phone's."""
    return bool(PEOPLE.search(key_of(label)) or OTHER_LINE.search(key_of(label)))


def tier_of(label: str) -> str | None:
    """Return BLOCK or DISTRICT if the label is the name of one, such as 北部ブロック."""
    found = _GROUP.fullmatch(key_of(label))
    return found[1] if found and not meaning_of(label) else None


@lru_cache(maxsize=4096)
def names_department(text: str) -> bool:
    """Return whether a text has a department's full name in it, and is no heading or post."""
    key = key_of(text)
    is_label = meaning_of(key) or read_roles(key) or re.match("(?:管轄|担当|各)消防", key)
    return bool(_OFFICE.search(key)) and not is_label


@cache
def _kinds() -> dict[str, str]:
    return {key_of(word): kind.ja for kind in standard_units().kinds for word in kind.words}
