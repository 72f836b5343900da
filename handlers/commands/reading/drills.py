"""Finds the marks by which a message says that it is only a drill."""

import re

from handlers.commands.reading.counts import NOTE_MARK

_PLAIN = "(?:訓練|くんれん|drill)"
# These are also everyday words, which a drill's own messages and any note may use as such.
_ANY = f"(?:{_PLAIN}|演習|テスト|試験|test|exercise|training)"
_OPENS, _CLOSES = r"(\[{<【「『〈《〔〖≪", r")\]}>】」』〉》〕〗≫"
_SIGNS = r"、,。:!※★☆■□◆◇●○◎*_`=\"“”"
_BRACKETED = rf"[{_OPENS}] ?(?:これは)?{_ANY}(?:です|報|用)? ?[{_CLOSES}]"


def _apart(word: str) -> str:
    """Return the pattern of a word that is no part of a longer one, as it is in 消防訓練センター."""
    before = rf"(?:(?<![^\s\d/{_CLOSES}{_SIGNS}])|(?<=\d[隊名人台枚]))(?:これは|this is a )?"
    return rf"{before}{word}(?:です|報)?(?:[{_SIGNS}]{{1,3}}|\.?(?![^\s/{_OPENS}]))"


_MARK = re.compile(f"{_BRACKETED}|{_apart(_ANY)}", re.IGNORECASE)
_SURE_MARK = re.compile(f"{_BRACKETED}|[{_SIGNS}]{{0,3}}{_apart(_PLAIN)}", re.IGNORECASE)
_MARK_IN_NOTE = re.compile(
    rf"(?<!\S){_BRACKETED}|これは訓練|^{_apart(_PLAIN)}|{_apart(_PLAIN)}$", re.IGNORECASE
)
_STAR = re.compile(f"※(?={_apart(_ANY)})", re.IGNORECASE)  # here it draws the eye, and starts no note
_MENTIONED = re.compile(_ANY, re.IGNORECASE)


def is_marked(text: str) -> bool:
    """Return whether normalised text is marked as a drill.

    A note may well speak of one, as in 「備考 救助隊は訓練のため不在」, so less counts there.
    """
    if not _MENTIONED.search(text):
        return False
    body, *note = NOTE_MARK.split(_STAR.sub(" ", text), maxsplit=1)
    return bool(_MARK.search(body) or _MARK_IN_NOTE.search("".join(note)))


def without_marks(text: str) -> str:
    """Return the text without the marks before its note."""
    text = _STAR.sub(" ", text)
    end = note.start() if (note := NOTE_MARK.search(text)) else len(text)
    return re.sub(" {2,}", " ", _SURE_MARK.sub(" ", text[:end]) + text[end:]).strip()
