"""Finds what a mistyped word probably meant. The result is only ever suggested."""

import re
from collections import Counter
from collections.abc import Mapping
from difflib import SequenceMatcher

from bot.errors import Refusal
from bot.plan.model import Plan
from bot.plan.names import node_names
from bot.plan.prefectures import prefecture_names
from bot.text import name_key

_MOST = 3
# Nearly every name has one of these endings, so they would make all names look alike.
_ENDING = re.compile("(?<=..)(?:[市町村]?消防(?:本部|局)?|[市町村県]|地区|ブロック)$")


def nearest(word: str, names: Mapping[str, str]) -> list[str]:
    """Return the meanings of the keys that are most like the word.

    Japanese names are short, so one wrong character in two may still match.
    """
    stem = _ENDING.sub("", name_key(word))
    scores: dict[str, float] = {}
    letters, least = Counter(stem), 0.65 if stem.isascii() else 0.5
    shortest = least * len(stem) / (2 - least)
    for key, meaning in names.items():
        # A national plan has thousands of names, and few share enough letters to be worth comparing.
        if len(key) + 1 < shortest or letters.keys().isdisjoint(key):
            continue
        other = _ENDING.sub("", key)
        shared = sum(min(letters[each], other.count(each)) for each in letters.keys() & other)
        likeness = (
            SequenceMatcher(None, stem, other).ratio() if 2 * shared >= least * len(stem + other) else 0
        )
        likeness = max(likeness, 0.9 * (len(stem) > 1 and not stem.isascii() and key.startswith(stem)))
        scores[meaning] = max(likeness, scores.get(meaning, 0))
    best = max(scores.values(), default=0)
    return [meaning for meaning, score in scores.items() if score == best][:_MOST] if best >= least else []


def with_nearest(refusal: Refusal, plan: Plan) -> Refusal:
    """Return the refusal with suggestions added as `near`, if it is about an unknown word."""
    nodes = {key: plan.by_name[name].short for key, name in node_names(plan).items()}
    kinds = {
        word.lower(): kind.en if word.isascii() else kind.ja for kind in plan.kinds for word in kind.words
    }
    names = {
        "unknown_name": nodes,
        "assemble_scope": nodes,
        "unknown_word": kinds | nodes,
        "order_usage": prefecture_names() | nodes,
        "open_words": prefecture_names(),
    }.get(refusal.cause)
    if names is None:
        return refusal
    words = refusal.details.get("words") or [refusal.details["word"].partition(" ")[0]]
    return Refusal(refusal.cause, **refusal.details, near=[name for w in words for name in nearest(w, names)])
