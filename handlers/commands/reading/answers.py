"""Reads what a question expects, and an answer to it: 2艇, 二艇, なし, はい, with any remark."""

import re
from dataclasses import dataclass

from bot.errors import Refusal
from bot.rules.notices.record import Expects
from handlers.commands.reading.counts import MAX_NOTE, NOTE_MARK
from handlers.commands.reading.quantities import NUMBER, read_quantity
from handlers.commands.reading.words import limited

_COUNTER = (
    "(?:セット|リットル|チーム|トン|[かカヶケ箇]所|小隊|[艇隻隊台機名人個枚本箱基組式張着食件両床室棟袋缶つ]"
    "|(?:kg|[lt])(?![a-z]))"
)
_ALIKE = {"隻": "艇", "人": "名", "つ": "個", "両": "台", "小隊": "隊"}
_HOW_MANY = re.compile(
    f"何({_COUNTER})|いくつ|どれ(?:だけ|くらい)|どの(?:くらい|程度)|how (?:many|much)", re.I
)
_IN_WORDS = re.compile(r"何(?!か)|どこ|いつ(?!でも)|だれ|誰|どの|どんな|どちら|どう|なぜ|^(?:wh|how)", re.I)
_A_NUMBER = re.compile("数(?:量)?(?:[をは]|$)")
_ITEM = re.compile(
    "(?:氏名|名前|名称|番号|連絡先|場所|住所|所在地|現在地|時刻|状況|理由|内容|車種|経路|ルート)(?:[をはと、,。?\\s]|について|$)"
)
_TELL_US = re.compile(
    "(?:回答|報告|連絡|記入|教え|知らせ)(?:して|て)?(?:ください|下さい|を?お?願|(?:もらえ|いただけ)ま(?:す|せん)か).*"
)
_YES_OR_NO = re.compile(
    r"(?:か|可否|有無|(?<!は)\?)(?:[。?\s]|を|について|$)|^(?:can|do|does|is|are|have|will)\b", re.I
)

_END = r"(?:[\s、,。.!]+|(?=\()|$)"
_POLITE = "(?:です|でございます)?"
_ABLE = "(?:出せます|出動可能|派遣可能|対応可能|対応できます|できます|できる|可能|可|あります|あり|有り|有)"
_YES = re.compile(f"(?:はい|{_ABLE}|yes|ok|[○〇◯]){_POLITE}{_END}", re.I)
_NO = re.compile(
    "(?:いいえ|なし|ナシ|無し|無|ゼロ|ありません|出せません|できません|対応できません|できない|不可能|不可|否|none|no|×)"
    f"{_POLITE}{_END}",
    re.I,
)
_AGREEMENT = re.compile(f"(?:はい|いいえ|ok|[○〇◯×]){_POLITE}{_END}", re.I)
_ENDS_ABLE = re.compile(f"(?:出せます|できます|(?<!不)可能|あります){_POLITE}[。.!]*$")
_ENDS_UNABLE = re.compile(f"(?:出せません|できません|ありません|不可能?|なし|無し){_POLITE}[。.!]*$")
_NOT_A_NO = re.compile("(?:問題|支障|異常|申し?訳|しか)[はも]?(?:あり|なし|無し|出せ|でき)|だけ|以外")
_FIGURE = re.compile(
    f"(?P<number>(?>{NUMBER})) ?(?P<counter>{_COUNTER})?(?:のみ|だけ)?(?: ?{_ABLE})?{_POLITE}{_END}", re.I
)
_CLOCK = re.compile("[0-9]{1,2}[:/][0-9]{1,2}|[0-9一二三四五六七八九十]{1,4} ?(?:時間|時|分|日|月)")
_ANY_FIGURE = re.compile(
    f"(?P<number>(?=[0-9]){NUMBER}|{NUMBER}(?={_COUNTER})) ?(?P<counter>{_COUNTER})?", re.I
)
_PAIR = re.compile("(?=([ァ-ヺー一-鿿]{2}))")
_UNSURE = re.compile(
    "[?~〜]|かも|たぶん|多分|おそらく|くらい|ぐらい|程度|前後|以上|以下|見込|確認中|調整中|未定|ません|不可|故障|不足"
    r"|^[万千百]|追加|\b(?:maybe|about|not|or|more)\b",
    re.I,
)


@dataclass(frozen=True)
class Said:
    value: int | None
    note: str = ""
    sure: bool = True
    """Whether it may be stored without a tap."""


def expected_by(text: str) -> Expects:
    """Return the kind of answer that a question's words call for. With no sign of any, it is a number."""
    if _HOW_MANY.search(text):
        return Expects.NUMBER
    if _IN_WORDS.search(text.replace("かどうか", "か")):
        return Expects.TEXT
    asked, requests = _TELL_US.subn("", text)
    if _YES_OR_NO.search(asked):
        return Expects.NUMBER if _A_NUMBER.search(asked) else Expects.YES_NO
    in_words = _ITEM.search(asked) or (requests and not re.search("[数量]|人員", asked))
    return Expects.TEXT if in_words else Expects.NUMBER


def counter_in(text: str) -> str:
    found = _HOW_MANY.search(text)
    return found[1] or "" if found else ""


def is_bare_answer(text: str) -> bool:
    """Return whether the text is a yes, a no or a figure, and nothing else."""
    return any(each.fullmatch(text) for each in (_YES, _NO, _FIGURE))


def is_bare_no(text: str) -> bool:
    return _NO.fullmatch(text) is not None


def begins_with_answer(text: str) -> bool:
    return any(each.match(text) for each in (_YES, _NO, _FIGURE))


def may_hold_answer(text: str) -> bool:
    """Return whether the text has a figure with its counter, or ends as a yes or a no does."""
    counted = any(found["counter"] for found in _ANY_FIGURE.finditer(text))
    return counted or bool(_ENDS_ABLE.search(text) or _ENDS_UNABLE.search(text))


def is_about(text: str, question: str, counter: str) -> bool:
    """Return whether the text counts in the question's counter, or names something that the question does."""
    counters = {_ALIKE.get(found["counter"], found["counter"]) for found in _ANY_FIGURE.finditer(text)}
    subject = _ENDS_UNABLE.sub("", _ENDS_ABLE.sub("", text))
    return _ALIKE.get(counter, counter) in counters or any(
        pair in question for pair in _PAIR.findall(subject)
    )


def read_answer(text: str, expects: Expects, counter: str, negative: bool = False) -> Said | None:
    """Return the answer in normalised text, or None if it holds no one answer of the kind expected.

    To a `negative` question はい and いいえ may each mean either, so only the words after them count.
    """
    if negative and (agreement := _AGREEMENT.match(text)):
        text = text[agreement.end() :]
    if expects is Expects.TEXT:
        return Said(None, limited(text, MAX_NOTE)) if text else None
    body, *marked = NOTE_MARK.split(text, maxsplit=1)
    if (said := _read(body.strip(), expects, counter)) is None:
        return None
    note = " ".join(filter(None, [said.note, *(each.strip() for each in marked)]))
    return Said(said.value, limited(note, MAX_NOTE), said.sure)


def _read(text: str, expects: Expects, counter: str) -> Said | None:
    if found := _NO.match(text):
        rest = text[found.end() :]
        return Said(0, rest, sure=not _figures(rest))
    if (found := _YES.match(text)) and expects is Expects.YES_NO:
        rest = text[found.end() :]
        return Said(1, rest, sure=not _UNSURE.search(rest))
    text = text[found.end() :] if found else text  # 「はい、2艇です」
    if (said := _read_figure(text, counter)) is None:
        return _read_sentence(text, expects)
    return said if expects is Expects.NUMBER else Said(int(bool(said.value)), text, sure=False)


def _read_sentence(text: str, expects: Expects) -> Said | None:
    """Read 「ボートは出せません」 by its ending. What it speaks of is not known, so it is never sure."""
    if _figures(text) or _NOT_A_NO.search(text):
        return None
    if _ENDS_UNABLE.search(text):
        return Said(0, text, sure=False)
    return Said(1, text, sure=False) if expects is Expects.YES_NO and _ENDS_ABLE.search(text) else None


def _read_figure(text: str, counter: str) -> Said | None:
    """A figure is sure only at the start, in the question's own counter, and with no other after it."""
    if found := _FIGURE.match(text):
        rest = text[found.end() :]
        if (value := _value(found["number"])) is None or _CLOCK.match(text):
            return None
        used = {_ALIKE.get(each, each).lower() for each in (counter, found["counter"]) if each}
        if len(used) > 1:
            return Said(value, text, sure=False)
        return Said(value, rest, sure=not (_figures(rest) or _UNSURE.search(rest)))
    figures = [] if text.startswith(("-", "−")) else _figures(text)
    value = _value(figures[0]) if len(figures) == 1 else None
    return None if value is None else Said(value, text, sure=False)


def _figures(text: str) -> list[str]:
    return [found["number"] for found in _ANY_FIGURE.finditer(_CLOCK.sub(" ", text))]


def _value(numeral: str) -> int | None:
    try:
        return read_quantity(numeral.rstrip(",."))
    except Refusal as refusal:
        if refusal.cause == "too_many":
            raise
        return None
