"""Cuts a typed count into words that each mean one thing. Any other word stops the reading."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from bot.errors import Refusal
from bot.plan.model import Term
from handlers.commands.reading.times import TIME


class Tag(Enum):
    KIND = auto()
    NUMBER = auto()
    UNITS = auto()
    """A number with a counter such as 隊 or 台."""
    PEOPLE = auto()
    TIME = auto()
    NONE = auto()
    TOTAL = auto()
    ADD = auto()
    TASK_FORCE = auto()
    AMONG = auto()
    EACH = auto()
    LINK = auto()
    SLASH = auto()
    OPEN = auto()
    CLOSE = auto()
    FILLER = auto()


AMOUNTS = (Tag.NUMBER, Tag.UNITS)


@dataclass(frozen=True)
class Token:
    tag: Tag
    text: str
    spaced: bool = False
    """Whether a space or punctuation stands before it."""
    number: int = 0
    kind: str = ""


_WORDS = {
    Tag.NONE: "なし|無|無し|ナシ|ゼロ|不可|不可能|不能|できません|出来ません|ありません|出せません|"
    "none|nil|no units|zero",
    Tag.TOTAL: "計|合計|総計|全部で|total",
    Tag.ADD: "追加|add",
    Tag.TASK_FORCE: "統合機動部隊|統合機動|統合|task force",
    Tag.AMONG: "うち|内|of which",
    Tag.EACH: "各",
    Tag.LINK: ":|=|×|✕|*|x|は|が|を",
    Tag.SLASH: "/",
    Tag.OPEN: "(",
    Tag.CLOSE: ")",
    Tag.FILLER: "出動|出場|派遣|出発|対応|可能|可|可能隊|可能隊数|隊数|該当|人員|隊員|報告|訂正|修正|変更|"
    "です|でした|します|しました|できます|出せます|即時|直ちに|すぐ|から|以降|頃|ごろ|最短|予定|"
    "の|のみ|だけ|になります|となります|他なし|他はなし|その他なし|ほかなし|ほかはなし|よろしくお願いいたします|"
    "に|で|と|及び|および|以上|お願いします|よろしくお願いします|お疲れ様です|お疲れさまです|"
    "and|available|ready|at|from",
}
_GAP = re.compile(r"(?:[ ,、。・･;!•●○■□◆◇「」【】]|\.{2,}|[-−ー–—.](?! ?\d))+")
_KANJI = "〇一二三四五六七八九"
_NUMERAL = rf"(?:[0-9]+|[{_KANJI}十百]+)"
_NUMBER = re.compile(
    rf"(?P<digits>{_NUMERAL}) ?(?:(?P<people>名|人|people\b|persons?\b|crew\b)"
    r"|(?P<units>個?(?:小隊|隊)|台|機|艇|units?\b|teams?\b))?"
)
_FAULTS = {
    "range": re.compile(
        rf"{_NUMERAL}[隊台名人]?(?:以上|以下|程度|前後|[くぐ]らい|ほど"
        rf"| ?(?:[〜~]|[-−ー–—](?! )|か|から|or|to) ?{_NUMERAL}(?!\d*[:時]))"
    ),
    # "No change" is not "no units".
    "no_change": re.compile("(?:変更|訂正|修正|報告)[ はが]*(?:なし|無し|ナシ|ありません)"),
    "not_whole": re.compile(r"\d*[.⁄]\d+"),
    "negative": re.compile(rf"(?:[-−ー–—▲△]|マイナス) ?{_NUMERAL}"),
}
_KIND_ENDING = re.compile(r"小隊|部隊|隊(?!員)|(?<=[a-z])s?(?: units?| teams?)?(?![a-z])")
_BRACKET_FIRST = re.compile(r"(\d+)(\(\d+\))((?:小?隊|台)(?: ?\d+[名人])?)")  # 6(2)隊30名
_WORD = re.compile(r"[^\d ,、。:=/()]+")


def tokenise(text: str, kinds: tuple[Term, ...]) -> Iterator[Token]:
    text = _BRACKET_FIRST.sub(r"\1\3\2", text.lower())
    pattern, meanings = _vocabulary(kinds)
    position, spaced = 0, False
    while position < len(text):
        if gap := _GAP.match(text, position):
            position, spaced = gap.end(), True
            continue
        tag, end, number, kind = _next(text, position, pattern, meanings, kinds)
        if tag is not Tag.FILLER:
            yield Token(tag, text[position:end].strip(), spaced, number, kind)
        position, spaced = end, tag is Tag.FILLER or text[end - 1] == " "


def _next(
    text: str,
    at: int,
    pattern: re.Pattern[str],
    meanings: dict[str, tuple[Tag, str]],
    kinds: tuple[Term, ...],
) -> tuple[Tag, int, int, str]:
    if time := TIME.match(text, at):
        return Tag.TIME, time.end() + text.startswith(("〜", "~"), time.end()), 0, ""
    for cause, fault in _FAULTS.items():
        if found := fault.match(text, at):
            raise Refusal(cause, word=found[0])
    if word := pattern.match(text, at):
        tag, kind = meanings[word[0]]
        ending = _KIND_ENDING.match(text, word.end()) if tag is Tag.KIND else None
        return tag, (ending or word).end(), 0, kind
    if number := _NUMBER.match(text, at):
        tag = Tag.PEOPLE if number["people"] else Tag.UNITS if number["units"] else Tag.NUMBER
        return tag, number.end(), _value(number["digits"]), ""
    whole = next((word[0] for word in _WORD.finditer(text) if word.start() <= at < word.end()), text[at])
    raise _unknown(whole, kinds)


@lru_cache(maxsize=8)
def _vocabulary(kinds: tuple[Term, ...]) -> tuple[re.Pattern[str], dict[str, tuple[Tag, str]]]:
    meanings = {word: (tag, "") for tag, words in _WORDS.items() for word in words.split("|")}
    meanings |= {word.lower(): (Tag.KIND, kind.key) for kind in kinds for word in kind.words}

    def whole(word: str) -> str:
        plural = "s?" if meanings[word][0] is Tag.KIND else ""
        return re.escape(word) + (
            f"(?={plural}(?![a-z]))" if word[-1].isascii() and word[-1].isalpha() else ""
        )

    longest_first = sorted(meanings, key=len, reverse=True)
    return re.compile("|".join(map(whole, longest_first))), meanings


def _value(numeral: str) -> int:
    if numeral.isascii():
        return int(numeral)
    digit = f"[{_KANJI[1:]}]"
    written = re.fullmatch(f"(?:({digit}?)(百))?(?:({digit}?)(十))?({digit}?)", numeral)
    if written is None:
        raise Refusal("not_whole", word=numeral)  # 二三 is "two or three", and 〇 may be a tick
    hundreds, has_hundreds, tens, has_tens, ones = written.groups("")
    return (
        100 * _KANJI.index(hundreds or "一") * bool(has_hundreds)
        + 10 * _KANJI.index(tens or "一") * bool(has_tens)
        + _KANJI.index(ones or "〇")
    )


def _unknown(word: str, kinds: tuple[Term, ...]) -> Refusal:
    stem = re.sub("(小隊|部隊|隊)$", "", word) or word
    candidates = [kind.key for kind in kinds if stem in kind.ja or (len(stem) > 2 and stem in kind.en)]
    return Refusal("ambiguous_kind" if candidates else "unknown_word", word=word[:30], candidates=candidates)
