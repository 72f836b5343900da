"""Cuts a typed count into words, and tags each with the part that it plays."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from bot.errors import Refusal
from bot.plan.model import Term
from bot.text import name_key
from handlers.commands.reading import numerals
from handlers.commands.reading.times import TIME
from handlers.commands.reading.vocabulary import Tag as Tag
from handlers.commands.reading.vocabulary import Vocabulary, Word, vocabulary

MAX_WORDS = 250
"""The most words that are read, which keeps any message quick. A full mail with a signature has about 150."""

AMOUNTS = (Tag.NUMBER, Tag.UNITS)
NOTHING = (Tag.NONE, Tag.CANNOT)
BREAKS = (Tag.LINE, Tag.STOP, Tag.COMMA)
QUIET = (
    *BREAKS,
    *(Tag.FILLER, Tag.REPORTING, Tag.GO, Tag.ABLE, Tag.WENT, Tag.CREW, Tag.SIGNATURE, Tag.DASH, Tag.BLANK),
)
"""The tags that the grammar passes over."""
_GRAMMAR = (
    *(Tag.KIND, *AMOUNTS, Tag.PEOPLE, Tag.TIME, *NOTHING, Tag.TOTAL, Tag.ADD, Tag.TASK_FORCE, Tag.AMONG),
    *(Tag.EACH, Tag.LINK, Tag.SLASH, Tag.OPEN, Tag.CLOSE),
)


@dataclass(frozen=True, slots=True)
class Token:
    tag: Tag
    text: str
    spaced: bool = False
    """Whether a space or punctuation stands before the word."""
    number: int = 0
    kind: str = ""
    """The key of a kind. For other tags, the word's meaning as the vocabulary gives it."""
    start: int = 0
    end: int = 0
    vehicle: bool = False
    guessed: bool = False
    """Whether the word's meaning is a judgement, as for 支援車 or a slip of the IME."""


_EMOJI = "\u2190-\u21ff\u2500-\u27bf\u2b00-\u2bff\ufe0e\ufe0f\U0001f000-\U0001faff"
_DECORATION = re.compile(
    rf"""[ ・･•「」『』【】\[\]〔〕《》〈〉<>"'“”*`_|#♪〜~{_EMOJI}]"""
    r"|\.{2,}|\.(?!\d)|={2,}|[─-╿]+|m\(_ ?_\)m"
    r"|:(?:[a-z][a-z_0-9-]{1,40}|\+1):"  # an emoji, as Slack writes one
)
_KIND_ENDING = re.compile(r"小隊|部隊|隊(?![員長])|たい|(?<=[a-z])s?(?: units?| teams?)?(?![a-z])")
_BRACKET_FIRST = re.compile(r"(?<!\d)(\d{1,4})(\(\d{1,4}\))((?:小?隊|台)(?: ?\d{1,4}[名人])?)")  # 6(2)隊30名
_IN_BLANK = re.compile(r"\((?: ?)(\d{1,4}|)(?: ?)\)(?= ?[隊台名人])")  # a form's ( 1 )隊
_NOUN = re.compile("[一-鿿々ァ-ヶー]")
_ASKABLE = (Tag.ABLE, Tag.CANNOT, Tag.WENT, Tag.NONE, Tag.HEDGE, Tag.BUSY)
# The か of 出せますか, but not that of 出せますから or 出せるかも.
_ASKING = re.compile("(?<=[すんたるい])の?か(?=[ねな]?(?![ぁ-ゖ]))")
_LETTERS = re.compile("[a-z]+")
_WORD = re.compile(r"[^\d ,、。:=/()\n]+")
_COUNTERS = {"people": Tag.PEOPLE, "units": Tag.UNITS, "other": Tag.UNKNOWN, "digits": Tag.NUMBER}


def tokenise(text: str, kinds: tuple[Term, ...]) -> Iterator[Token]:
    """Return the words of a count that holds nothing else. Any other word is refused."""
    return for_grammar(scan(text := tidy(text), vocabulary(kinds)), text, kinds)


def tidy(text: str) -> str:
    """Move the brackets that split a number from its counter. Tokens give positions in this text."""
    text = _BRACKET_FIRST.sub(r"\1\3\2", text)
    return _IN_BLANK.sub(lambda blank: f" {blank[1] or 0}", text).replace("İ", "I")


def scan(text: str, words: Vocabulary) -> list[Token]:
    """Return every word of tidied text. Nothing is refused: a word that is not known is tagged UNKNOWN."""
    return list(_scanned(text, words))


@lru_cache(maxsize=16)
def _scanned(text: str, words: Vocabulary) -> tuple[Token, ...]:
    """Cut the text into tokens.

    Cached, as one message is scanned for its command, for talk and for a count.
    """
    lower, keyed = text.lower(), name_key(text)
    tokens: list[Token] = []
    at, spaced = 0, False
    for _ in range(2 * MAX_WORDS):
        while lower.startswith(" ", at):
            at, spaced = at + 1, True
        if at >= len(text) or len(tokens) >= MAX_WORDS:
            break
        if token := _token_at(text, lower, keyed, at, spaced, words):
            _append(tokens, token, text)
            at, spaced = token.end, text[token.end - 1] == " "
        else:
            at, spaced = (gap.end() if (gap := _DECORATION.match(lower, at)) else at + 1), True
    if text[at:].strip():
        tokens.append(Token(Tag.FAULT, "", True, MAX_WORDS, "too_many_words", at, len(text)))
    return tuple(tokens)


def for_grammar(tokens: Iterable[Token], text: str, kinds: tuple[Term, ...]) -> Iterator[Token]:
    """Drop the quiet words, and refuse any word that the grammar does not know."""
    before = Tag.OPEN
    for token in tokens:
        if before is Tag.DASH and token.tag in AMOUNTS:
            raise Refusal("negative", word=f"-{token.text}")
        if token.tag is Tag.FAULT:
            raise Refusal(token.kind, word=token.text, limit=token.number)
        if token.guessed and token.tag is Tag.KIND:
            raise Refusal("ambiguous_kind", word=token.text, candidates=[token.kind])
        if token.tag in _GRAMMAR and not token.guessed:
            yield replace(token, spaced=True) if before in QUIET else token
        elif token.tag not in QUIET:
            raise unknown(token, text, kinds)
        before = token.tag


def unknown(token: Token, text: str, kinds: tuple[Term, ...]) -> Refusal:
    """Return the refusal of the whole word that holds this token, with the kinds that it may mean."""
    words = (word[0] for word in _WORD.finditer(text) if word.start() <= token.start < word.end())
    word = next(words, token.text).lower()
    stem = re.sub("(小隊|部隊|隊)$", "", word) or word
    candidates = [kind.key for kind in kinds if stem in kind.ja or (len(stem) > 2 and stem in kind.en)]
    return Refusal("ambiguous_kind" if candidates else "unknown_word", word=word[:30], candidates=candidates)


def _token_at(text: str, lower: str, keyed: str, at: int, spaced: bool, words: Vocabulary) -> Token | None:
    """Return the token that starts at this position, or None where there is only decoration."""

    def token(tag: Tag, end: int, meaning: str = "", number: int = 0, *flags: bool) -> Token:
        return Token(tag, text[at:end].strip(" "), spaced, number, meaning, at, end, *flags)

    time = TIME.match(lower, at)
    if shape := numerals.shape_at("shapes", lower, at) or (
        None if time else numerals.shape_at("faults", lower, at)
    ):
        tag, meaning, end = shape
        return token(tag, end, meaning, _number_in(lower[at:end], tag))
    if time:
        return token(Tag.TIME, time.end())

    end, word = _longest_word(lower, keyed, at, words)
    number = numerals.number_pattern().match(lower, at)
    if number and _longest_word(lower, keyed, number.end("digits"), words)[0] > number.end():
        number = numerals.number_pattern().match(lower, at, number.end("digits"))  # 1対応可 has no counter
    if number and (word is None or number.end() > end):
        counter, value = str(number.lastgroup), numerals.value_of(number["digits"])
        if value is None:
            return token(Tag.FAULT, number.end("digits"), "not_whole")
        tag = _COUNTERS[counter.removesuffix("_slip")]
        return token(
            tag, number.end(), "", value, lower[number.end() - 1] in "台両", counter.endswith("_slip")
        )
    if word and word.tag in _ASKABLE and (asking := _ASKING.match(lower, end)):
        return token(Tag.QUESTION, asking.end())
    if word and not (len(gap[0]) > end - at if (gap := _DECORATION.match(lower, at)) else False):
        value = int(word.meaning) if word.tag is Tag.UNITS else 0
        ending = _KIND_ENDING.match(lower, end) if word.tag is Tag.KIND else None
        return token(
            word.tag, ending.end() if ending else end, word.meaning, value, word.vehicle, word.guessed
        )
    if dashes := numerals.part("<dash>+").match(lower, at):
        return token(Tag.DASH, dashes.end())
    if _DECORATION.match(lower, at):
        return None
    return token(Tag.UNKNOWN, letters.end() if (letters := _LETTERS.match(lower, at)) else at + 1)


def _number_in(shape: str, tag: Tag) -> int:
    if tag is Tag.MARKER:
        return int(unicodedata.numeric(shape))
    return int(shape.rstrip("隊台")) if tag is Tag.NUMBER else 0


def _longest_word(lower: str, keyed: str, at: int, words: Vocabulary) -> tuple[int, Word | None]:
    pairs = words.lengths.get(lower[at : at + 2], ()), words.lengths.get(keyed[at : at + 2], ())
    for length in sorted({*pairs[0], *pairs[1], 1}, reverse=True):
        end = at + length
        word = words.words.get(lower[at:end]) or words.names.get(keyed[at:end])
        if word is None or end > len(lower):
            continue
        if word.guessed and length == 1:  # P1 is a pump, but "a" is no ambulance
            return (end, word) if lower[end : end + 1].isdigit() else (at, None)
        if not _runs_on(lower, end, plural=word.tag is Tag.KIND):
            return end, word
    return at, None


def _runs_on(lower: str, end: int, plural: bool) -> bool:
    """Return whether an English word that ends here is only the start of a longer one."""
    rest = _LETTERS.match(lower, end) if "a" <= lower[end - 1] <= "z" else None
    return rest is not None and not (plural and rest[0] == "s")


def _append(tokens: list[Token], token: Token, text: str) -> None:
    """Append a token, joining the parts of an unknown word.

    Thus 消火器 is not read as a kind, nor the 計 of 計測 as a total.
    """
    while tokens and not token.spaced and _are_one_word(tokens[-1], token):
        first = tokens.pop()
        token = Token(Tag.UNKNOWN, text[first.start : token.end], first.spaced, 0, "", first.start, token.end)
    tokens.append(token)


def _are_one_word(first: Token, second: Token) -> bool:
    if Tag.UNKNOWN not in (first.tag, second.tag) or not (first.text and second.text):
        return False
    other = second if first.tag is Tag.UNKNOWN else first
    if other.tag is Tag.UNKNOWN:
        return True
    if other.tag is Tag.DASH:
        return other.text == "ー" and other is second
    if not (_NOUN.match(first.text[-1]) and _NOUN.match(second.text[0])):
        return False
    starts_a_word = other is first and other.tag in (Tag.KIND, Tag.FORCE) and not other.text.endswith("隊")
    return starts_a_word or (len(other.text) == 1 and other.tag not in (Tag.SIGNATURE, Tag.HONORIFIC))
