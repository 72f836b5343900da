"""Cuts a message into phrases, and sets aside those that do not state units which can go."""

from bot.errors import Refusal
from handlers.commands.reading.report.shapes import Tokens, contains, find, has, only
from handlers.commands.reading.report.sketch import Sketch
from handlers.commands.reading.tokens import AMOUNTS, BREAKS, NOTHING, QUIET, Tag, Token, unknown

UNITS = (Tag.KIND, Tag.CALL_SIGN)
NUMBERS = (*AMOUNTS, Tag.FAULT)
QUALIFIERS = (Tag.QUESTION, Tag.CONDITION, Tag.PENDING, Tag.BUSY, Tag.TALK, Tag.NEGATIVE)
_UNREAD = (Tag.UNKNOWN, Tag.HEDGE, Tag.DATE, *QUALIFIERS)
_ENDERS = {*BREAKS, Tag.REASON, Tag.LINK}
_STARTERS = {*UNITS, Tag.UNKNOWN, Tag.SIGNATURE, Tag.TALK, Tag.GO, Tag.CANNOT, Tag.TOTAL}
# 「消火1隊なら出せます」 and 「5時以降なら」 say how many and when, not whether.
_NO_CONDITION = (
    "[AMOUNT PEOPLE FAULT] FILLER* CONDITION [^KIND]* ABLE | TIME FILLER* CONDITION | KIND CONDITION [AMOUNT]"
)


def split(tokens: Tokens) -> list[Tokens]:
    """Return the phrases. Each holds at most one count, with whatever is said about it."""
    phrases: list[Tokens] = [[]]
    seen: set[Tag] = set()
    for token in tokens:
        if phrases[-1] and _starts_phrase(phrases[-1], seen, token):
            phrases.append([])
            seen = set()
        phrases[-1].append(token)
        seen.add(token.tag)
    return phrases


def unsettled(phrase: Tokens) -> str | None:
    """Return why the phrase does not state units that can go, as the cause of a refusal."""
    if not has(phrase, *QUALIFIERS):
        return None
    if has(phrase, Tag.QUESTION):
        return "question"
    if has(phrase, Tag.CONDITION) and not contains(phrase, _NO_CONDITION):
        return "condition"
    if has(phrase, Tag.TALK):
        return "not_a_report"
    if has(phrase, Tag.PENDING):
        return "not_settled"
    return "not_free" if contains(phrase, "[BUSY NEGATIVE] [^ABLE]*$") else None


def set_aside_remarks(sketch: Sketch) -> None:
    """Keep the phrases that state the count. If a remark was all there was, refuse with what it said."""
    phrases = _with_conditions_joined(split(sketch.tokens))
    stating = [phrase for phrase in phrases if _states_units(phrase) and not unsettled(phrase)]
    counted = {token.kind for phrase in stating for token in only(phrase, *UNITS)}
    able = any(has(phrase, Tag.ABLE) for phrase in stating)
    kept: Tokens = []
    refusals: list[Refusal] = []
    unread: Tokens = []
    explained = False
    for phrase in phrases:
        cause = unsettled(phrase)
        if cause == "condition" and _ends_in_condition(phrase):
            raise Refusal(cause, word=sketch.words(phrase)[-30:])
        if cause == "question" and has(phrase, *NUMBERS) and not able:
            raise Refusal(cause, word=sketch.words(phrase)[:30])
        if cause or _is_remark(phrase, counted, able, explained):
            refuses = has(phrase, Tag.CANNOT) and not (stating or has(phrase, *UNITS, *AMOUNTS))
            sketch.set_aside(phrase)
            if refuses and cause in (None, "not_free"):
                kept += only(phrase, Tag.CANNOT)
            elif cause and (cause == "not_settled" or has(phrase, *UNITS, *NUMBERS, *NOTHING)):
                refusals.append(Refusal(cause, word=sketch.words(phrase)[:30]))
            elif has(phrase, Tag.UNKNOWN):
                unread = unread or only(phrase, Tag.UNKNOWN)
            explained = contains(phrase, "REASON [QUIET]*$")
        else:
            kept += _read_phrase(sketch, phrase)
            explained = explained and all(token.tag in BREAKS for token in phrase)
    if (refusals or unread) and not has(kept, *NUMBERS, *NOTHING, Tag.CALL_SIGN, Tag.KEYWORD):
        raise refusals[0] if refusals else unknown(unread[0], sketch.text, sketch.plan.kinds)
    sketch.tokens = kept


def _starts_phrase(phrase: Tokens, seen: set[Tag], token: Token) -> bool:
    last = phrase[-1]
    if last.tag not in _ENDERS and token.tag not in _STARTERS:
        return False
    but = last.text == "が" and len(phrase) > 1 and phrase[-2].text.endswith(("す", "ん", "た"))
    if (
        last.tag in BREAKS
        and Tag.KIND in seen
        and seen.isdisjoint((*NUMBERS, *NOTHING, *_UNREAD, Tag.PEOPLE))
    ):
        return token.tag not in (*NUMBERS, Tag.LINK, Tag.EACH)  # 消火隊は、1隊
    if last.tag in (*BREAKS, Tag.REASON) or but:
        return True
    counted, remarked = not seen.isdisjoint((*NUMBERS, *NOTHING)), not seen.isdisjoint(_UNREAD)
    if token.tag in UNITS:
        finished = not seen.isdisjoint(UNITS) and (counted or remarked or Tag.CALL_SIGN in seen)
        labelled = last.text == ":" or (last.tag is Tag.BUSY and Tag.UNKNOWN not in seen)  # 出動中：救急1
        return finished or (token.spaced and not labelled and (remarked or Tag.CANNOT in seen))
    if token.tag in (Tag.UNKNOWN, Tag.SIGNATURE, Tag.TALK):
        return counted and (token.spaced or last.text.endswith(("す", "ん")))
    return token.spaced and remarked and not counted and token.tag in (Tag.GO, Tag.CANNOT, Tag.TOTAL)


def _with_conditions_joined(phrases: list[Tokens]) -> list[Tokens]:
    """Join each phrase that ends in a condition to the next, as 「鎮火すれば、消火1」 is one thought."""
    joined: list[Tokens] = []
    carries_on = False
    for phrase in phrases:
        if carries_on:
            joined[-1] += phrase
        else:
            joined.append(phrase)
        carries_on = _ends_in_condition(phrase) and unsettled(phrase) == "condition"
    return joined


def _ends_in_condition(phrase: Tokens) -> bool:
    return contains(phrase, "CONDITION [QUIET LINK REASON]*$") and not contains(
        phrase, "CONDITION .* REPORTING"
    )


def _states_units(phrase: Tokens) -> bool:
    counted = has(phrase, Tag.KIND) and any(token.number for token in only(phrase, *AMOUNTS))
    return (counted or has(phrase, Tag.CALL_SIGN)) and not has(phrase, Tag.CANNOT)


def _is_remark(phrase: Tokens, counted: set[str], able: bool, explained: bool) -> bool:
    """Return whether a phrase only remarks on the count.

    `counted` holds the kinds that the message gives units of, and `able` is whether it says that they
    can go. `explained` is whether the phrase before gave a reason that was set aside.
    """
    unread = has(phrase, *_UNREAD)
    if kinds := {token.kind for token in only(phrase, *UNITS)}:
        if has(phrase, *NUMBERS, *NOTHING, Tag.CALL_SIGN):
            # 消火1は出せます。救急1は出せません
            return able and has(phrase, Tag.CANNOT) and has(phrase, *AMOUNTS, Tag.CALL_SIGN)
        # 後方支援1隊。支援車で2名です
        return kinds <= counted or (has(phrase, Tag.UNKNOWN) and not has(phrase, Tag.DATE, Tag.ABLE))
    if has(phrase, *NUMBERS):
        if counted and contains(phrase, "[AMOUNT] .* UNKNOWN"):
            return True  # a sentence, where 「ロボット1」 would be an item
        return unread and all(token.text.endswith(("艇", "機", "つ")) for token in only(phrase, *NUMBERS))
    if has(phrase, Tag.KEYWORD, Tag.TOTAL) and not has(phrase, *NOTHING):
        return False
    if not counted and contains(phrase, "GO [LINK FILLER ABLE]* NONE"):
        return False
    return unread or bool(explained and counted and has(phrase, Tag.CANNOT))


def _read_phrase(sketch: Sketch, phrase: Tokens) -> Tokens:
    """Return the phrase without the words that cannot be read, unless a number hangs on one of them."""
    if not has(phrase, *_UNREAD, Tag.REASON):
        return phrase
    if contains(phrase, "KIND LINK* DATE") and not has(phrase, *AMOUNTS, *NOTHING):
        raise Refusal("date", word=only(phrase, Tag.DATE)[0].text, kind=only(phrase, Tag.KIND)[0].kind)
    for found in find(phrase, "(?:KIND [^AMOUNT NOTHING]*)? UNKNOWN [LINK FILLER]* [AMOUNT]"):
        word = only(found, Tag.UNKNOWN)[-1]
        if found[0].tag is not Tag.KIND and not ("ぁ" <= word.text[-1] <= "ゖ" and len(word.text) < 4):
            raise unknown(word, sketch.text, sketch.plan.kinds)
    for token in only(phrase, *_UNREAD):
        if token.tag is Tag.DATE:
            sketch.set_aside([token, *(t for t in phrase if t.start == token.end and t.tag in QUIET)])
        else:
            sketch.doubt("hedged" if token.tag in (Tag.HEDGE, Tag.CONDITION) else "unknown_word", [token])
    return [token for token in phrase if token.tag not in (*_UNREAD, Tag.REASON)]
