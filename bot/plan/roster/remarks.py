"""What there is to say, and to ask, about a roster's rows. Each `cause` is worded under `roster`."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from bot.errors import SetupError
from bot.plan.roster.cells import sheet_of
from bot.text import normalise

IGNORE, NONE, JOIN, SPLIT, ALL, A_DEPARTMENT = "無視", "なし", "つなぐ", "分ける", "すべて", "消防本部"
ADD = "足す"
IN_ENGLISH = {
    ADD: "add",
    IGNORE: "ignore",
    NONE: "none",
    JOIN: "join",
    SPLIT: "split",
    ALL: "all",
    A_DEPARTMENT: "department",
}
_ADDRESS = re.compile(r"(?:.*\.)?[A-Z]+\d+")
SAME_MARKS = str.maketrans("〇◯⭕", "○○○")


@dataclass(frozen=True)
class Question:
    key: str
    """What `--answer KEY=CHOICE` calls it: a cell or a mark."""
    choices: tuple[str, ...]
    refused: str = ""
    """An answer that was given and is none of the choices."""


@dataclass(frozen=True)
class Remark:
    row: int | None
    cause: str
    details: dict[str, object] = field(default_factory=dict)
    question: Question | None = None


class RosterError(SetupError):
    def __init__(self, faults: list[Remark]) -> None:
        super().__init__(", ".join(fault.cause for fault in faults))
        self.faults = in_order(faults)


@dataclass
class Remarks:
    faults: list[Remark] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    answers: Mapping[str, str] = field(default_factory=dict)
    _asked: dict[str, str] = field(default_factory=dict)
    """Each key with the cause of the question that it answers."""

    def __post_init__(self) -> None:
        self.answers = {_folded(key): normalise(value) for key, value in self.answers.items()}

    def fault(self, row: int | None, cause: str, **details: object) -> None:
        self.faults.append(Remark(row, cause, details))

    def note(self, row: int | None, cause: str, **details: object) -> None:
        self.notes.append(Remark(row, cause, details))

    def ask(
        self,
        row: int | None,
        cause: str,
        keys: Sequence[str],
        choices: Sequence[str],
        accepts: Callable[[str], object] | None = None,
        /,
        **details: object,
    ) -> str | None:
        """Return the answer given under any of the keys. Without one, the question becomes a fault.

        The first key is the one that is shown. An answer for a cell outweighs one for a mark or a word.
        """
        free = [key for key in keys if self._asked.get(_folded(key), cause) == cause]
        free = free or [f"{keys[0]}-{cause}"]  # one cell may raise two questions
        answered = sorted(filter(self.given, free), key=lambda key: not _ADDRESS.fullmatch(key))
        key = (answered or free)[0]
        given, first_time = self.given(key), _folded(key) not in self._asked
        self._asked[_folded(key)] = cause
        spelt = {_folded(word): each for each in choices for word in (each, IN_ENGLISH.get(each, each))}
        answer = spelt.get(_folded(given)) or (given if given and accepts and accepts(given) else None)
        if answer and first_time:
            self.note(row, "answered", key=key, answer=answer)
        elif not answer and not any(f.question and f.question.key == key for f in self.faults):
            question = Question(key, tuple(dict.fromkeys(choices)), given)
            self.faults.append(Remark(row, cause, details, question))
        return answer

    def given(self, key: str) -> str:
        return self.answers.get(_folded(key), "")

    def note_spare_answers(self) -> None:
        for key in self.answers:
            if key not in self._asked:
                self.note(None, "answer_unused", key=key)

    def raise_faults(self) -> None:
        if self.faults:
            raise RosterError(self.faults)


def in_order(remarks: list[Remark]) -> list[Remark]:
    """Return each remark once, by sheet and row."""
    once = {(sheet_of(r.row), r.row or 0, r.cause, repr(r.details)): r for r in remarks}
    return [once[key] for key in sorted(once, key=lambda key: key[:2])]


def unusable(cause: str, **details: object) -> RosterError:
    return RosterError([Remark(None, cause, details)])


def _folded(key: str) -> str:
    return normalise(key).translate(SAME_MARKS).upper().replace(" ", "")
