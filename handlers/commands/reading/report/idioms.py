"""Steps that put roundabout ways of giving a number into the form that the grammar reads."""

import re
from dataclasses import replace

from bot.clock import JAPAN
from handlers.commands.reading.report.shapes import Tokens, contains, find, has, only
from handlers.commands.reading.report.sketch import Sketch, retagged
from handlers.commands.reading.tokens import AMOUNTS, NOTHING, Tag

_TIMES_SIGNS = ("×", "✕", "x")
_ANY_VERB = ("でき", "出来", "ありません", "ございません", "いません", "おりません", "いたしかね", "致しかね")
_CHANGED_TO = re.compile(r"\d[隊台]?[にへ](?:訂正|変更|修正)")
_ONLY_ADDS = ("追加", "ついか", "add")


def mark_dates(sketch: Sketch) -> None:
    """Tag 1/9 as a date, except straight after a kind, where it is one unit of nine people.

    Today's date says nothing, so it is dropped.
    """
    today = sketch.now.astimezone(JAPAN)
    forms = (f"{today.month}/{today.day}", f"{today.month}月{today.day}日")

    def date(owner: Tokens, found: Tokens) -> Tokens | None:
        if owner or found[0].number > 12 or found[-1].number > 31:
            return None
        return [replace(found[0], tag=Tag.DATE, text=sketch.words(found), end=found[-1].end)]

    sketch.rewrite("((?:[KIND TOTAL] [LINK FILLER]* OPEN?)?) (NUMBER SLASH NUMBER)", date)
    sketch.rewrite("(?<![KIND LINK]) (DATE)", lambda found: [] if found[0].text in forms else None)


def read_corrections(sketch: Sketch) -> None:
    """Keep only what comes last in a correction such as 消火2→1 or 消火2ではなく救急1."""

    def corrected(old: Tokens, mark: Tokens) -> Tokens:
        sketch.doubt("corrected", [*old, *mark])
        sketch.changes_only = True
        sketch.replaced += [kind.kind for kind in only(old, Tag.KIND)]
        return []

    def restated(before: Tokens, last: Tokens, mark: Tokens, after: Tokens) -> Tokens:
        again = {token.kind for token in only(after, Tag.KIND)}
        whole = all(token.kind in again for token in only(before, Tag.KIND))
        return [*([] if whole else before), *corrected(last, mark), *after]

    def said_again(first: Tokens, between: Tokens, second: Tokens) -> Tokens | None:
        marks = [token for token in between if token.text in ("訂正", "正しくは")]
        again = marks and first[0].kind == second[0].kind
        return [*first, retagged(marks[0], Tag.INSTEAD), *second] if again else None

    old = "[AMOUNT NONE] PEOPLE? [FILLER LINK BREAK]*"
    sketch.rewrite("(KIND LINK* [AMOUNT] PEOPLE?) ([FILLER BREAK LINK]+) (KIND)", said_again)
    sketch.rewrite(f"({old}) (INSTEAD) [FILLER COMMA]* (?=[AMOUNT NOTHING])", corrected)
    sketch.rewrite(f"^(.*) (KIND LINK* {old}) (INSTEAD) ([QUIET]* KIND .*)", restated)
    if contains(sketch.tokens, "[AMOUNT] [^KIND]* INSTEAD"):
        sketch.rewrite(
            "(INSTEAD)",
            lambda mark: [retagged(mark[0], Tag.UNKNOWN if mark[0].text < "ぁ" else Tag.NEGATIVE)],
        )
    sketch.drop(Tag.INSTEAD)


def read_parts_of_a_whole(sketch: Sketch) -> None:
    """Read 「3隊のうち1隊は出動可能」 as an offer of one unit."""

    def part(whole: Tokens, units: Tokens) -> Tokens:
        sketch.doubt("part_of_whole", [*whole, *units])
        return units

    sketch.rewrite(
        "([AMOUNT] [FILLER COMMA]* AMONG COMMA?) ([AMOUNT]) (?=[LINK GO FILLER PEOPLE]* ABLE)", part
    )


def read_cannot_labels(sketch: Sketch) -> None:
    """Move a label that comes first, as in 「出動不可：救助隊」, behind the kinds that it is about."""

    def label(cannot: Tokens, colon: Tokens, kinds: Tokens, amount: Tokens) -> Tokens | None:
        if colon[0].text != ":":
            return None
        return [retagged(cannot[0], Tag.COMMA), *only(kinds, Tag.KIND), *amount, cannot[-1]]

    sketch.rewrite("(GO? CANNOT) (LINK) (KIND (?:COMMA? KIND)*) ([AMOUNT]?)", label)


def demote_misplaced_keywords(sketch: Sketch) -> None:
    """Retag the keywords and answers that do not act as such in this report.

    取消 and 入力 act only by themselves. 了解 is a courtesy here, and 到着 is about something else.
    """
    alone = not has(sketch.tokens, Tag.KIND, *AMOUNTS, *NOTHING)
    demoted = (
        {}
        if alone
        else {"undo": Tag.NEGATIVE if has(sketch.tokens, *AMOUNTS) else Tag.CANNOT, "form": Tag.UNKNOWN}
    )
    if contains(sketch.tokens, "KEYWORD [^KIND]* CANNOT"):  # 計画どおりには出せません
        demoted |= dict.fromkeys(("as_planned", "as_ordered", "standard"), Tag.UNKNOWN)
    if sketch.tokens and sketch.tokens[0].text == "form":  # a button's way to open the form filled in
        demoted = {}

    def answer(word: Tokens) -> Tokens:
        tags = {"acknowledged": Tag.FILLER, "departed": Tag.WENT, "struck": Tag.UNKNOWN}
        return [retagged(word[0], tags.get(word[0].kind, Tag.TALK))]

    sketch.rewrite("(KEYWORD)", lambda word: [retagged(word[0], demoted.get(word[0].kind, Tag.KEYWORD))])
    sketch.rewrite("(ANSWER)", answer)


def doubt_bare_cannot(sketch: Sketch) -> None:
    """Doubt a refusal such as 「できません」 or 「FAX出せません」, which need not be about sending units."""
    if has(sketch.tokens, Tag.KIND, Tag.GO, Tag.ABLE):
        return
    for found in find(sketch.tokens, "[SIGNATURE REPORTING]? LINK? [NOTHING]"):
        joined = (
            len(found) > 1 and found[0].tag is not Tag.LINK and not found[1].spaced and found[1].text != ":"
        )
        if joined or found[-1].text.startswith(_ANY_VERB):
            sketch.doubt("bare_cannot", found)


def read_also(sketch: Sketch) -> None:
    """Read 「救助1も出せます」 as an addition, and 「消火を3に訂正」 as a change to one kind only."""

    def also(item: Tokens, after: Tokens) -> Tokens | None:
        if "も" not in (token.text for token in (*item, *after[:1])) or has(sketch.tokens, Tag.ADD):
            return None
        sketch.doubt("addition", [*item, *after[:1]])
        return [replace(item[0], tag=Tag.ADD, text="追加"), *item, *after]

    if len(only(sketch.tokens, Tag.KIND)) == 1:
        sketch.rewrite("(KIND [LINK FILLER]* [AMOUNT] PEOPLE?) ([QUIET]*)", also)
        sketch.changes_only |= _CHANGED_TO.search(sketch.text) is not None


def take_keyword(sketch: Sketch) -> None:
    """Take the first keyword out of the tokens. A second is left for the grammar to refuse."""
    if keywords := only(sketch.tokens, Tag.KEYWORD):
        sketch.keyword = keywords[0].kind
        sketch.tokens.remove(keywords[0])


def drop_idle_words(sketch: Sketch) -> None:
    """Drop particles, and words of the grammar used in their everyday sense: 全隊, うちは, ともに."""
    sketch.rewrite("(LINK)", lambda link: None if link[0].text in _TIMES_SIGNS else [])
    sketch.rewrite("(TOTAL) (?![AMOUNT PEOPLE]) | ^ TOTAL (?=[^KIND]*$)", lambda _word: [])
    sketch.rewrite(
        "(EACH) (?![AMOUNT PEOPLE]) | (?<=[AMOUNT]) EACH (?!PEOPLE) | ^ AMONG (?!TASK_FORCE)",
        lambda _word: [],
    )


def read_additions(sketch: Sketch) -> None:
    """Read 「消火をもう1隊」 as an addition. In 「消火1、さらに救急1」 the word only joins two items."""

    def more(before: Tokens, word: Tokens) -> Tokens | None:
        if word[0].text not in _ONLY_ADDS and (has(before, *AMOUNTS) or not has(sketch.tokens, *AMOUNTS)):
            return before
        if word[0].text not in _ONLY_ADDS:
            sketch.doubt("addition", word)
        return None if has(before, *AMOUNTS) else [*word, *before]

    sketch.rewrite("^([^ADD]*) (ADD)", more)


def spread_over_kinds(sketch: Sketch) -> None:
    """Give each listed kind the amount that follows the list.

    消火・救急 1隊ずつ gives each kind one, and 救助・救急は出せません gives each none.
    """

    def spread(kinds: Tokens, amount: Tokens) -> Tokens:
        return [token for kind in kinds for token in (kind, *amount)]

    def with_people(kinds: Tokens, amount: Tokens, people: Tokens) -> Tokens:
        sketch.doubt("people", people)
        return spread(kinds, amount)

    sketch.rewrite("(KIND{2,}) (?:EACH? ([AMOUNT]) APIECE)", spread)
    sketch.rewrite("(KIND{2,}) EACH ([AMOUNT]) (PEOPLE)", with_people)
    sketch.rewrite("(KIND{2,}) ([NOTHING])", spread)
    sketch.rewrite("(KIND [AMOUNT]) APIECE", lambda item: item)


def read_leading_total(sketch: Sketch) -> None:
    """Read the first number in 「2隊（消火1、救急1）」 as the total."""
    shape = "^(TIME? ADD?) (UNITS PEOPLE?) (?=(?:KIND [AMOUNT] PEOPLE?)+ TIME?$ | (?:KIND PEOPLE?){2,}$)"
    sketch.rewrite(shape, lambda start, total: [*start, retagged(total[0], Tag.TOTAL), *total])


def drop_repeated_number(sketch: Sketch) -> None:
    """Drop a number that only repeats the count, as in 「救急は2隊です。以上2隊」."""

    def again(item: Tokens, second: Tokens) -> Tokens | None:
        if item[1].number != second[0].number:
            return None
        sketch.doubt("unknown_word", second)
        return item

    sketch.rewrite("^(KIND UNITS) (UNITS)$", again)


def read_one_of_each(sketch: Sketch) -> None:
    """Read as many units as kinds as likely one of each, as in 「指揮隊4人、消火小隊4人の計2隊」."""
    kinds, amounts = only(sketch.tokens, Tag.KIND), only(sketch.tokens, *AMOUNTS)
    if len(amounts) != 1 or amounts[0].number != len(kinds) or has(sketch.tokens, *NOTHING, Tag.EACH):
        return
    stated = contains(sketch.tokens, "TOTAL [AMOUNT]")
    if stated or (len(kinds) > 1 and amounts[0].spaced and contains(sketch.tokens, "UNITS [^KIND]*$")):
        sketch.doubt("one_each", amounts)
        sketch.rewrite("(UNITS)", lambda total: None if stated else [retagged(total[0], Tag.TOTAL), *total])
        sketch.rewrite("(KIND)", lambda kind: [*kind, retagged(kind[0], Tag.UNITS, 1)])


def set_aside_extra_times(sketch: Sketch) -> None:
    """Move the times to the note if there are several, as nobody can tell which is the departure."""
    if len(times := only(sketch.tokens, Tag.TIME)) > 1:
        sketch.doubt("two_times", times)
        sketch.remarks.append("・".join(time.text for time in times))
        sketch.drop(Tag.TIME)


def doubt_partial_refusals(sketch: Sketch) -> None:
    """Doubt a report such as 「救急は出せません」, which says nothing about the other kinds."""
    sketch.rewrite("^(?:KIND [NOTHING])+ ([NOTHING])$", lambda altogether: altogether)
    if contains(sketch.tokens, "^(?:KIND [NOTHING])+$"):
        sketch.doubt("only_some", sketch.tokens)
        sketch.changes_only = True
