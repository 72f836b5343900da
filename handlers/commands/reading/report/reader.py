"""Takes a report through the steps, in order, and then through the grammar."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.errors import Doubt, Refusal
from bot.plan.model import Plan
from bot.text import normalise
from handlers.commands.reading.counts import MAX_NOTE, NOTE_MARK, Reading, counts_pattern, parse
from handlers.commands.reading.layout import LINE_BREAK
from handlers.commands.reading.rephrasing import plain_times
from handlers.commands.reading.report import brackets, idioms, lists, names, phrases, tables, vehicles
from handlers.commands.reading.report.shapes import Tokens, contains, has, only, rewrite
from handlers.commands.reading.report.sketch import Sketch, retagged
from handlers.commands.reading.tokens import BREAKS, QUIET, Tag, Token, for_grammar, scan, tidy
from handlers.commands.reading.vocabulary import vocabulary

Step = Callable[[Sketch], None]

# These need the message's lines and punctuation, and find what it is about.
OUTLINE: tuple[Step, ...] = (
    lists.drop_quoted_lines,
    lists.drop_unticked_boxes,
    lists.drop_item_numbers,
    lists.read_circled_numbers,
    vehicles.mark_call_signs,
    names.drop_addressees,
    names.refuse_mistyped_name,
    names.demote_names_in_remarks,
    names.take_name,
    names.demote_forces_in_remarks,
    names.take_force,
    idioms.demote_misplaced_keywords,
    idioms.mark_dates,
    tables.read_kinds_across,
    tables.read_kinds_down,
    tables.read_labelled_people,
    brackets.read_brackets,
    idioms.read_corrections,
    idioms.read_parts_of_a_whole,
    idioms.read_cannot_labels,
    phrases.set_aside_remarks,
    idioms.doubt_bare_cannot,
    idioms.read_also,
    idioms.take_keyword,
    vehicles.count_call_signs,
    tables.read_empty_fields,
    tables.refuse_blank_form,
)
# These see only the words of the count.
NUMBERS: tuple[Step, ...] = (
    idioms.drop_idle_words,
    idioms.read_additions,
    idioms.set_aside_extra_times,
    vehicles.doubt_guesses,
    vehicles.drop_vehicle_counts,
    idioms.spread_over_kinds,
    idioms.read_leading_total,
    idioms.drop_repeated_number,
    idioms.read_one_of_each,
    vehicles.join_vehicles,
    idioms.doubt_partial_refusals,
)


@dataclass(frozen=True)
class Report:
    """The reading of one message. It is certain if it has no doubts."""

    name: str | None
    force: str | None
    keyword: str
    reading: Reading
    counted: bool
    """Whether the message gives a count, even one of no units."""
    bare: bool
    """Whether the message has nothing but names."""
    doubts: tuple[Doubt, ...]
    changes_only: bool
    replaced: tuple[str, ...]
    """The kinds that a correction replaces with others."""
    can_go: bool
    """Whether the message says outright that units can go, or cannot."""
    went: bool
    planned: bool
    """Whether the message speaks of what is yet to happen: 予定."""


def words_of(text: str, plan: Plan) -> Tokens:
    """Return the words of a laid-out message, up to its note."""
    return scan(tidy(_split_note(text, plan)[0]), vocabulary(plan.kinds, plan))


def read_report(text: str, plan: Plan, sender: str, now: datetime, look_back: timedelta) -> Report:
    """Read laid-out text. A message that is unclear raises a Refusal with the cause."""
    body, note, counts_after_note = _split_note(text, plan)
    body = tidy(plain_times(body, now))
    sketch = Sketch(body, scan(body, vocabulary(plan.kinds, plan)), plan, sender, now)
    if sketch.tokens and sketch.tokens[-1].kind == "too_many_words":
        raise Refusal("too_many_words", limit=sketch.tokens[-1].number)
    if counts_after_note:
        sketch.doubts.append(Doubt("after_note", normalise(counts_after_note)[:30]))
    bare = not note and all(token.tag in (Tag.NAME, Tag.FORCE, *BREAKS) for token in sketch.tokens)
    plain = _is_plain(sketch)
    for step in () if plain else OUTLINE:
        step(sketch)
    went = has(sketch.tokens, Tag.WENT)
    can_go = has(sketch.tokens, Tag.ABLE) or contains(sketch.tokens, "^[^KIND]* CANNOT [^KIND]*$")
    sketch.drop(*QUIET)
    for step in () if plain else NUMBERS:
        step(sketch)

    remarks = " ".join(sketch.remarks)[: max(MAX_NOTE - len(note) - 1, 0)]
    note = f"{remarks} {note}".strip()
    counted = any(token.tag not in (Tag.ADD, Tag.TIME) for token in sketch.tokens)
    if not counted:
        sketch.tokens.insert(has(sketch.tokens[:1], Tag.ADD), Token(Tag.NUMBER, "0"))
    return Report(
        name=sketch.name,
        force=sketch.force,
        keyword=sketch.keyword,
        reading=_parse(sketch, note, look_back),
        counted=counted,
        bare=bare,
        doubts=tuple(dict.fromkeys(sketch.doubts)),
        changes_only=sketch.changes_only,
        replaced=tuple(sketch.replaced),
        can_go=can_go,
        went=went,
        planned="予定" in body,
    )


def warm_up(plan: Plan, now: datetime) -> None:
    """Load the words and compile the patterns now, so that the first report does not wait for them."""
    with suppress(Refusal):
        read_report(
            f"{plan.departments[0]} 1. 消火1(ポンプ車) 調整中 、救急1 ロボ 備考 -", plan, "", now, timedelta()
        )


def _is_plain(sketch: Sketch) -> bool:
    """Return whether the message is like 「消火2 救急1」, as most are, which no step would change."""
    if not contains(sketch.tokens, "^(?:KIND NUMBER)+$"):
        return False
    kinds, numbers = sketch.tokens[::2], sketch.tokens[1::2]
    by_own_name = {kind.ja for kind in sketch.plan.kinds}.issuperset(token.text for token in kinds)
    once_each = len({token.kind for token in kinds}) == len(kinds)
    return by_own_name and once_each and all(token.text.isascii() and not token.spaced for token in numbers)


def _split_note(text: str, plan: Plan) -> tuple[str, str, str]:
    """Return the body, the note, and any later line that starts with a count, which the body takes back."""
    body, *rest = NOTE_MARK.split(text, maxsplit=1)
    first, *later = "".join(rest).split(LINE_BREAK) if rest else [""]
    pattern = counts_pattern(plan.kinds)
    counts = [line for line in later if pattern.match(line.lstrip("・-●○ ")) and first.strip()]
    note = " ".join([first, *(line for line in later if line not in counts)])
    return LINE_BREAK.join([body.removesuffix("("), *counts]), normalise(note), " ".join(counts)


def _parse(sketch: Sketch, note: str, look_back: timedelta) -> Reading:
    """Read the tokens by the grammar. If only the people are unclear, still read the units, with a doubt."""
    kinds = sketch.plan.kinds
    tokens = list(for_grammar(sketch.tokens, sketch.text, kinds))
    try:
        return parse(tokens, note, kinds, sketch.now, look_back)
    except Refusal as refusal:
        people = only(tokens, Tag.PEOPLE)
        if not people or refusal.cause not in ("whose_people", "stray_number", "unreadable"):
            raise
        if refusal.cause == "whose_people":
            sketch.doubt("whose_people", people[-1:])
            shape = "OPEN? (PEOPLE) CLOSE? (?=[^PEOPLE]*$)"
            tokens = rewrite(tokens, shape, lambda last: [retagged(last[0], Tag.TOTAL), *last])
        else:
            sketch.doubt("people", people)
            tokens = rewrite(tokens, "(?:TOTAL|[EACH LINK])? PEOPLE (?:LINK UNITS)? APIECE?", lambda: [])
        try:
            return parse(tokens, note, kinds, sketch.now, look_back)
        except Refusal:
            raise refusal from None
