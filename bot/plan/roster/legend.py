"""Reads what a roster says of its own marks and brackets, wherever on the sheet it says it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from bot.plan.roster.cells import Cell
from bot.plan.roster.labels import wave_of
from bot.plan.roster.remarks import IGNORE, SAME_MARKS, Remarks
from bot.plan.roster.roles import POST_WORD, POSTS, Role, read_roles

MARK = r"[◎○〇◯●◉☆★◇◆□■△▲▽▼✓✔☑]|[※*†]\d?"
_MARK = re.compile(f"({MARK})")
_OPENING = re.compile(r"^[(【\[<]?(?:凡例|注記?\d?|備考)[)】\]>]?[:.]?\d?|^[※*]\d?(?=[「(]?(?:" + MARK + "))")
_BEFORE = re.compile(r"^[」)]?印?(?:の(?:消防)?本部)?は?[-:=.・、,→―]*")
_AFTER = re.compile(r"(?:(?:を|であることを)(?:示|表)[すし]|とする|である|です)?[-:=.・、,。/;→「()]*$")
_BRACKETS = re.compile(r"\(\)|括弧|かっこ|カッコ")


@dataclass
class Legend:
    marks: dict[str, set[str]] = field(default_factory=dict)
    """Each mark with what it is said to mean."""
    brackets: str = ""
    """What is said of numbers in brackets."""

    def meaning(self, mark: str) -> str:
        said = self.marks.get(mark.translate(SAME_MARKS), set())
        return next(iter(said)) if len(said) == 1 else ""

    def read(self, mark: str, cell: Cell, remarks: Remarks) -> tuple[list[Role], str | None]:
        """Return the posts, or the wave, that a mark stands for. It asks if the roster does not say."""
        mark = mark.translate(SAME_MARKS)
        meaning, keys = self.meaning(mark), [mark, cell.address]
        is_clear = read_roles(meaning) or not POST_WORD.search(meaning)
        is_footnote = mark[0] in "※*†" and mark not in self.marks
        is_overruled = any(read_roles(given) or given == IGNORE for given in map(remarks.given, keys))
        if is_overruled or not (is_footnote or (meaning and is_clear)):
            answer = remarks.ask(
                cell.row, "which_mark", keys, [*POSTS, IGNORE], read_roles, mark=mark, cell=cell.address
            )
            return read_roles(answer or "") or [], None
        if meaning and (read_roles(meaning) or wave_of(meaning)):
            remarks.note(None, "mark_read", mark=mark, meaning=meaning)
        else:
            remarks.note(None, "mark_no_post", mark=mark, meaning=meaning[:40])
        return read_roles(meaning) or [], wave_of(meaning)


def read_legend(texts: Iterable[str]) -> Legend:
    legend = Legend()
    for text in (text.replace(" ", "") for text in texts):
        for mark, meaning in explained(text):
            legend.marks.setdefault(mark, set()).add(meaning)
        if (footnote := re.match(r"([※*]\d?)(.+)", text)) and POST_WORD.search(text) and not explained(text):
            legend.marks.setdefault(footnote[1], set()).add(footnote[2])
        if _BRACKETS.search(text):
            legend.brackets += text
    return legend


def explained(text: str) -> list[tuple[str, str]]:
    """Return the marks that a line explains, as in 「◎:幹事 ○:幹事代行」 or 「幹事(◎)」."""
    first, *rest = _MARK.split(_OPENING.sub("", text.replace(" ", "")[:400]).translate(SAME_MARKS))
    marks, texts = rest[::2], rest[1::2]
    if rest and read_roles(_trimmed(first)) and not _trimmed(texts[-1]):
        texts = [first, *texts[:-1]]
    pairs = [(mark, _trimmed(text)) for mark, text in zip(marks, texts, strict=True)]
    # ※ also begins any footnote, and ○ any title.
    return [
        (mark, meaning)
        for (mark, meaning), written in zip(pairs, texts, strict=True)
        if meaning and (read_roles(meaning) or wave_of(meaning) or re.match("[」)]?(?:印|は|[:=.])", written))
    ]


def is_legend(texts: Sequence[str]) -> bool:
    """Return whether cells hold a legend and nothing before it."""
    text = _OPENING.sub("", "".join(texts).replace(" ", ""))
    start = _trimmed(_MARK.split(text)[0])
    found = explained(text)
    return (not start or bool(read_roles(start))) and any(not wave_of(meaning) for _, meaning in found)


def marks_in(text: str) -> list[str] | None:
    """Return the marks of a text that has nothing else."""
    return _MARK.findall(text) if text and not _MARK.sub("", text).strip(" ・、,") else None


def _trimmed(text: str) -> str:
    text = _AFTER.sub("", _BEFORE.sub("", text), count=1).removesuffix("を")
    return text + ")" * (text.count("(") > text.count(")"))
