"""Reads the number of a wave, such as 第2次."""

import re

_DIGITS = "一二三四五六七八九"
_WAVE = re.compile(
    rf"(?<![^\s、,])(?:第 ?)?(?:(\d{{1,2}})|([{_DIGITS}]?十[{_DIGITS}]?|[{_DIGITS}]))"
    r"[次陣](?:派遣)?隊?(?!編成)[のは]?"
    r"|\bwave ?(\d{1,2})\b",
    re.IGNORECASE,
)


def take_wave(text: str) -> tuple[int | None, str]:
    """Take the wave's number out of the text, and return it with the rest."""
    if (found := _WAVE.search(text)) is None:
        return None, text
    rest = f"{text[: found.start()].rstrip(' ')} {text[found.end() :].lstrip(' ')}".strip(" ")
    return (_in_kanji(found[2]) if found[2] else int(found[1] or found[3])), rest


def _in_kanji(word: str) -> int:
    tens, ten, ones = word.rpartition("十")
    return (_DIGITS.find(tens) + 1) * 10 * bool(ten) + (_DIGITS.find(ones) + 1 if ones else 0)
