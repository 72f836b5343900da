"""The step for brackets that hold more than the grammar's people and task force."""

from bot.errors import Refusal
from handlers.commands.reading.report.shapes import Tokens, has, only
from handlers.commands.reading.report.sketch import Sketch, retagged
from handlers.commands.reading.tokens import AMOUNTS, QUIET, Tag

_PLAIN = (*QUIET, *AMOUNTS, Tag.PEOPLE, Tag.TIME, Tag.LINK, Tag.SLASH, Tag.TOTAL, Tag.AMONG, Tag.TASK_FORCE)
_UNSETTLING = (Tag.PENDING, Tag.CANNOT, Tag.CONDITION, Tag.QUESTION, Tag.NEGATIVE)
_BRACKET = "(OPEN) ([^OPEN CLOSE]*) (CLOSE)"


def read_brackets(sketch: Sketch) -> None:
    """Read a bracket after a unit as describing that unit, and any other bracket as punctuation."""

    def count(kind: Tokens, inside: Tokens) -> Tokens:
        sketch.doubt("bracketed", [*kind, *inside])
        return [*kind, *inside]

    def after_unit(unit: Tokens, opening: Tokens, inside: Tokens, closing: Tokens) -> Tokens | None:
        kinds = only(inside, Tag.KIND, Tag.CALL_SIGN)
        if has(inside, Tag.TASK_FORCE) and kinds:
            return [*unit, *inside]
        if all(token.tag in _PLAIN for token in inside):
            return None
        if not kinds and (
            has(inside, *_UNSETTLING) or (has(inside, Tag.BUSY) and not has(inside, Tag.UNKNOWN))
        ):
            if has(inside, *AMOUNTS):
                raise Refusal("not_settled", word=sketch.words([*unit, *closing])[:30])
            return [*unit, *inside]
        if not _restates(unit, inside):
            sketch.set_aside([*opening, *inside, *closing])
        people = [] if has(unit, Tag.PEOPLE) or has(inside, *_UNSETTLING) else only(inside, Tag.PEOPLE)
        return [*unit, *(people if len(people) == 1 and has(unit, *AMOUNTS) else [])]

    def elsewhere(opening: Tokens, inside: Tokens, closing: Tokens) -> Tokens | None:
        if all(token.tag in _PLAIN for token in inside):
            return None
        return [retagged(opening[0], Tag.COMMA), *inside, retagged(closing[0], Tag.COMMA)]

    sketch.rewrite("(KIND) OPEN ([AMOUNT] [COMMA SLASH]? PEOPLE?) CLOSE (?!LINK? [AMOUNT])", count)
    sketch.rewrite(f"(KIND (?:LINK* [AMOUNT] PEOPLE?)? [LINK GO ABLE]*) {_BRACKET}", after_unit)
    sketch.rewrite(_BRACKET, elsewhere)


def _restates(unit: Tokens, inside: Tokens) -> bool:
    """Return whether a bracket only says which vehicle the unit is.

    Examples are 「消火1（大和タンク2）」 and 「消火小隊1隊（ポンプ車1台）」.
    """
    named = only(inside, Tag.KIND, Tag.CALL_SIGN)
    vehicles = sum(amount.number for amount in only(inside, *AMOUNTS)) or len(named)
    return (
        all(token.tag in _PLAIN or (token.vehicle and token.kind == unit[0].kind) for token in inside)
        and not has(inside, Tag.TIME)
        and all(amount.number == vehicles for amount in only(unit, *AMOUNTS))
    )
