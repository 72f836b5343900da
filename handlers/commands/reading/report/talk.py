"""Tells an answer to the call from talk, in a message that has no command word."""

import re

from bot.plan.model import Plan
from handlers.commands.reading.report.phrases import NUMBERS, QUALIFIERS, UNITS, split, unsettled
from handlers.commands.reading.report.shapes import Tokens, contains, find, has, only
from handlers.commands.reading.tokens import AMOUNTS, NOTHING, QUIET, Tag, scan, tidy
from handlers.commands.reading.vocabulary import continues_word, vocabulary

_COURTESY = (*QUIET, Tag.NAME, Tag.HONORIFIC, Tag.LINK, Tag.OPEN, Tag.CLOSE, Tag.QUOTE)
_COUNTED = (*NUMBERS, Tag.MARKER, Tag.PEOPLE, Tag.CALL_SIGN)
_WHOLE_ANSWERS = ("as_planned", "as_ordered")
_HIT = re.compile(
    "(?:被災(?![地者県市町状情])|(?:庁舎|署|本部|車庫)[がはもの]?(?:倒壊|損壊|全壊|半壊|浸水|水没|損傷))"
    "(?![はも]?(?:なし|無し|なく|ない|ありません|せず|して[いお]?(?:ま|りま|な|ら)[せいず]))"
)


def mentions_count(tokens: Tokens) -> bool:
    """Return whether anything in a message could be a count, which is enough when it is said to the bot."""
    counted = has(tokens, *UNITS) and has(tokens, *_COUNTED, *NOTHING, Tag.ABLE)
    return counted or reads_as_answer(tokens)


def reads_as_answer(tokens: Tokens) -> bool:
    """Return whether a message overheard in a channel gives a count, or says that none can go."""
    if not has(tokens, *UNITS, *NUMBERS, *NOTHING, Tag.KEYWORD):
        return False
    phrases = split(tokens)
    return (
        _takes_back(tokens)
        or _gives_units(tokens, phrases)
        or _says_none(tokens, phrases)
        or _is_table(tokens)
    )


def says_gone(tokens: Tokens) -> bool:
    """Return whether a message says that units have left, other than in talk of another time."""
    return has(tokens, Tag.WENT) and any(
        has(each, Tag.WENT) and not unsettled(each) for each in split(tokens)
    )


def says_hit(text: str, tokens: Tokens) -> bool:
    """Return whether a message says that a department is itself hit and cannot act."""
    doubting = has(tokens, Tag.QUESTION, Tag.CONDITION, Tag.ABLE, Tag.HONORIFIC)
    return has(tokens, *NOTHING) and not doubting and _HIT.search(text) is not None


def has_command_word(tokens: Tokens) -> bool:
    """Return whether 報告 or the like comes before the count, as a command's name would."""
    return contains(tokens, "^[^KIND AMOUNT NOTHING UNKNOWN]* REPORTING")


def is_courtesy(tokens: Tokens, *also: Tag) -> bool:
    return all(token.tag in _COURTESY or token.tag in also for token in tokens)


def states_a_fact(text: str, plan: Plan) -> bool:
    """Return False for words that put off, deny or ask what a command says: 予定, まだ, できません, ？"""
    words = scan(tidy(text), vocabulary(plan.kinds))
    doubting = has(words, Tag.QUESTION, Tag.PENDING, Tag.CANNOT) or contains(
        words, "[NEGATIVE NONE] [QUIET]*$"
    )
    return not (
        doubting or any(map(continues_word, text.split())) or text.endswith(("予定", "見込み", "します"))
    )


def _gives_units(tokens: Tokens, phrases: list[Tokens]) -> bool:
    on_topic = [phrase for phrase in phrases if not _is_about_something_else(phrase)]
    counts = [phrase for phrase in on_topic if has(phrase, *UNITS) and has(phrase, *_COUNTED)]
    if any(_offers_without_a_count(phrase) for phrase in on_topic):
        return True
    if not counts or any(has(phrase, Tag.ABLE, Tag.REPORTING, Tag.WENT) for phrase in on_topic):
        return bool(counts)
    # Nothing says that it is an answer, so there must be little in it but the count.
    # Other units that are busy or cannot go explain the count. Any other subject makes it talk.
    explained = any(
        has(each, Tag.CANNOT, Tag.REASON) or contains(each, "[KIND CALL_SIGN] .* LINK .* BUSY")
        for each in phrases
    )
    context = [each for each in phrases if not has(each, Tag.QUESTION, Tag.NEGATIVE)]
    if not explained and any(map(_is_about_something_else, context)):
        return False
    counted = [token for phrase in counts for token in phrase]
    if len(counts) > 1 or len(only(counted, *UNITS)) > 1:
        return _unread(counted) <= 6
    if any("隊" in token.text for token in only(counted, *_COUNTED)):
        return _unread(counted) <= 4
    # 「救急1」 in a sentence is more likely a vehicle's name than a count.
    return not _unread(counted) and (
        _unread(tokens) <= 8 or has(tokens, Tag.SIGNATURE, Tag.NAME, Tag.REASON, Tag.PEOPLE)
    )


def _takes_back(tokens: Tokens) -> bool:
    """Return whether a message withdraws a report: 「さっきの報告は取り消します」, 「救急は取り消します」."""
    undoing = any(token.kind == "undo" and token.text.startswith(("取", "とり")) for token in tokens)
    about_it = has(tokens, Tag.REPORTING, Tag.KIND) or not has(tokens, Tag.UNKNOWN)
    return undoing and about_it and not has(tokens, *QUALIFIERS)


def _offers_without_a_count(phrase: Tokens) -> bool:
    """Return whether a phrase answers the call without a full count.

    「計画どおりです」 is such an answer. So is 「2隊出せます」, though it is then refused.
    """
    if has(phrase, *QUALIFIERS) or _unread(phrase) > (2 if has(phrase, Tag.KIND) else 0):
        return False
    whole = any(token.kind in _WHOLE_ANSWERS for token in only(phrase, Tag.KEYWORD))
    return whole or contains(phrase, "[KIND UNITS FAULT] .* ABLE")


def _unread(tokens: Tokens) -> int:
    return sum(len(token.text) for token in only(tokens, Tag.UNKNOWN))


def _is_about_something_else(phrase: Tokens) -> bool:
    """Return whether a phrase is about something other than the sender's answer to the call.

    「消火2でいいですか」, or a question about what can go, is put to a colleague.
    「消火1？」 is an answer that is not sure.
    """
    elsewhere = any(
        token.kind not in ("acknowledged", "departed", "struck") for token in only(phrase, Tag.ANSWER)
    )
    to_colleague = has(phrase, Tag.ABLE, Tag.CANNOT, Tag.WENT, Tag.HONORIFIC) or not has(phrase, *NUMBERS)
    in_words = any(token.text.endswith("か") for token in only(phrase, Tag.QUESTION))
    asks = in_words or (has(phrase, Tag.QUESTION) and to_colleague)
    return elsewhere or asks or has(phrase, Tag.TALK) or unsettled(phrase) == "not_free"


def _says_none(tokens: Tokens, phrases: list[Tokens]) -> bool:
    if has(tokens, Tag.NONE, *AMOUNTS) and is_courtesy(tokens, Tag.NONE, *AMOUNTS, Tag.TOTAL, Tag.ANSWER):
        return not any(token.number for token in tokens)
    if contains(tokens, "ABLE [FILLER LINK COMMA]* NONE") and not has(tokens, Tag.TALK, Tag.QUESTION):
        return True
    elsewhere = any(has(each, Tag.TALK) and not has(each, Tag.REASON, Tag.BUSY) for each in phrases)
    plain = (
        each for each in phrases if has(each, *NOTHING) and not has(each, Tag.TALK, Tag.QUESTION, Tag.PENDING)
    )
    return any(_refuses(phrase, elsewhere) for phrase in plain)


def _refuses(phrase: Tokens, elsewhere: bool) -> bool:
    """Return whether a phrase says that no units can go.

    「出動できません」 is about units, and 「その書類は出せません」 is not.
    """
    if has(phrase, *UNITS):
        return has(phrase, Tag.CANNOT) and not has(phrase, Tag.UNKNOWN, Tag.BUSY)
    if any(token.text not in ("対応", "出勤", "発") for token in only(phrase, Tag.GO)):
        return has(phrase, Tag.CANNOT) or not has(phrase, Tag.UNKNOWN)
    joined = any(not found[1].spaced for found in find(phrase, "[UNKNOWN SIGNATURE REPORTING ANSWER] CANNOT"))
    has_subject = joined or contains(phrase, "[UNKNOWN SIGNATURE] LINK .* CANNOT")
    return has(phrase, Tag.CANNOT) and not (elsewhere or has_subject)


def _is_table(tokens: Tokens) -> bool:
    """Return whether a message is a row of a spreadsheet, with its headings or with only a name."""
    cells = "(?:[AMOUNT] [SLASH COMMA BLANK DASH]*)"
    headed = contains(tokens, f"KIND [SLASH COMMA BLANK]* KIND [^AMOUNT]* {cells}{{2}}")
    return (headed or contains(tokens, f"NAME {cells}{{3}}")) and not has(tokens, Tag.TALK)
