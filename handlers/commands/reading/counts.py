"""Reads a typed count: 消火2隊10名 救助1(1) 計3隊 11:30出動可 備考 …"""

import re
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import lru_cache

from bot.errors import Refusal
from bot.plan.model import Term
from bot.rules.counts import MAX_PEOPLE, MAX_UNITS, ByKind, Count
from handlers.commands.reading.rephrasing import plain_times, spread_each, take_add, without_asides
from handlers.commands.reading.times import JUST_GONE, TIME, resolve
from handlers.commands.reading.tokens import AMOUNTS, NOTHING, Tag, Token, tokenise

MAX_NOTE = 200
NOTE_MARK = re.compile(r"(?:備考|メモ|※|\bnotes?\b) ?:? ?", re.IGNORECASE)


@dataclass(frozen=True)
class Reading:
    count: Count
    named: ByKind
    """Every kind that was typed, zeros included."""
    time: datetime | None
    note: str
    adds: bool
    note_has_counts: bool


@dataclass
class _Item:
    kind: str
    units: int
    people: int | None = None
    task_force: int | None = None
    task_force_people: int | None = None
    people_apart: bool = False


def read_count(
    text: str, kinds: tuple[Term, ...], now: datetime, look_back: timedelta = JUST_GONE
) -> Reading:
    """Read a count from normalised text. Raise a `Refusal` rather than read only a part of it."""
    body, *rest = NOTE_MARK.split(text, maxsplit=1)
    return parse(list(tokenise(plain_times(body, now), kinds)), "".join(rest).strip(), kinds, now, look_back)


def parse(
    tokens: list[Token], note: str, kinds: tuple[Term, ...], now: datetime, look_back: timedelta
) -> Reading:
    """Read the words of a count by the grammar. They must have passed `for_grammar`."""
    if len(note) > MAX_NOTE:
        raise Refusal("text_too_long", limit=MAX_NOTE)
    tokens = without_asides(spread_each(tokens))
    times = [match for token in tokens if token.tag is Tag.TIME and (match := TIME.match(token.text))]
    if len(times) > 1:
        raise Refusal("two_times")
    tokens, adds = take_add([token for token in tokens if token.tag is not Tag.TIME])
    reader = _Reader(tokens)
    count = reader.read()
    return Reading(
        count=count,
        named={item.kind: item.units for item in reader.items.values()},
        time=resolve(times[0], now, look_back) if times else None,
        note=note,
        adds=adds,
        note_has_counts=bool(note and counts_pattern(kinds).search(note)),
    )


@lru_cache(maxsize=8)
def counts_pattern(kinds: tuple[Term, ...]) -> re.Pattern[str]:
    """Return a pattern for a kind followed by a digit, for text that is not otherwise read."""
    words = "|".join(re.escape(word) for kind in kinds for word in kind.words)
    return re.compile(rf"(?:{words})(?:小?隊)?[ :]{{0,3}}\d", re.IGNORECASE)


@dataclass
class _Reader:
    tokens: list[Token]
    items: dict[str, _Item] = field(default_factory=dict)
    total_units: int | None = None
    total_people: int | None = None

    def read(self) -> Count:
        self._skip(Tag.LINK)
        if not self.tokens:
            raise Refusal("no_count")
        if all(t.tag in NOTHING or (t.tag in (*AMOUNTS, Tag.PEOPLE) and t.number == 0) for t in self.tokens):
            return Count()
        # All one way or all the other: in a mixture a number could belong to either neighbour.
        number_first = self.tokens[0].tag in AMOUNTS
        while self._skip(Tag.SLASH):
            if self._take(Tag.TOTAL) or (not number_first and self._restates_sum()):
                self._total()
            elif self.tokens[0].tag in (Tag.AMONG, Tag.TASK_FORCE):
                self._task_force_part(number_first)
            else:
                self._keep(self._item(number_first), self.items)
        return self._count()

    def _restates_sum(self) -> bool:
        """Return whether the next number only repeats the sum so far, as in 消火1 救急1 2隊."""
        units = sum(item.units for item in self.items.values())
        return len(self.items) > 1 and self._next_is(Tag.UNITS) and self.tokens[0].number == units

    def _item(self, number_first: bool) -> _Item:
        amount = self._take(*AMOUNTS) if number_first else None
        if amount:
            self._take(Tag.LINK)
        if (number_first and not amount) or not (kind := self._take(Tag.KIND)):
            raise self._unexpected(amount)
        if not number_first:
            self._skip(Tag.LINK)
            amount = self._take(*AMOUNTS, *NOTHING)
        if amount is None:
            only_people = self._next_is(Tag.PEOPLE) or self._next_is(Tag.OPEN, Tag.PEOPLE)
            raise Refusal("people_without_units" if only_people else "no_number", kind=kind.kind)
        item = _Item(kind.kind, amount.number)
        self._details(item)
        return item

    def _details(self, item: _Item) -> None:
        while True:
            if item.people is None and self._next_is(Tag.PEOPLE):
                people = self.tokens.pop(0)
                item.people, item.people_apart = people.number, people.spaced
            elif item.people is None and (
                self._next_is(Tag.SLASH, Tag.NUMBER) or self._next_is(Tag.SLASH, Tag.PEOPLE)
            ):
                item.people = self.tokens[1].number
                del self.tokens[:2]
            elif opening := self._take(Tag.OPEN):
                self._bracket(item, opening)
            else:
                return

    def _bracket(self, item: _Item, opening: Token) -> None:
        """Read a bracket after an item. As on form 2-2, a bare number in it is the task force's part."""
        labelled = bool(self._take(Tag.AMONG)) | bool(self._take(Tag.TASK_FORCE))
        self._take(Tag.LINK)
        if item.task_force is None and (units := self._take(*AMOUNTS)):
            item.task_force, labelled = units.number, True
            if self._next_is(Tag.LINK, Tag.TASK_FORCE):
                self._take(Tag.LINK)
            self._take(Tag.TASK_FORCE)
        elif labelled and item.task_force is None:
            raise Refusal("task_force_number", kind=item.kind)
        if people := self._take(Tag.PEOPLE):
            if labelled or (item.people is not None and item.task_force is not None):
                item.task_force_people = people.number
            elif item.people is None:
                item.people, item.people_apart = people.number, opening.spaced
            else:
                raise self._unexpected(people)
        if not self._take(Tag.CLOSE):
            raise self._unexpected()

    def _total(self) -> None:
        self._take(Tag.LINK)
        units = self._take(*AMOUNTS)
        self._take(Tag.SLASH, Tag.OPEN)
        people = self._take(Tag.PEOPLE)
        self._take(Tag.CLOSE)
        repeated = (units and self.total_units is not None) or (people and self.total_people is not None)
        if repeated or not (units or people):
            raise self._unexpected(units or people)
        self.total_units = units.number if units else self.total_units
        self.total_people = people.number if people else self.total_people

    def _task_force_part(self, number_first: bool) -> None:
        """Read the task force's part where it follows the items, as in 消火3 救助1 うち統合機動部隊 消火1."""
        self._take(Tag.AMONG)
        if not self._take(Tag.TASK_FORCE):
            raise self._unexpected()
        self._take(Tag.LINK)
        parts: dict[str, _Item] = {}
        while not parts or (self.tokens and not self._next_is(Tag.TOTAL)):
            self._keep(self._item(number_first), parts)
        for kind, part in parts.items():
            whole = self.items.get(kind)
            if whole is None or part.task_force is not None:
                raise Refusal("task_force_too_large", kind=kind)
            if whole.task_force is not None:
                raise Refusal("kind_twice", kind=kind)
            whole.task_force, whole.task_force_people = part.units, part.people

    def _count(self) -> Count:
        items = list(self.items.values())
        if not items:
            raise Refusal("no_count")
        for item in items:
            _check(item)
        units = sum(item.units for item in items)
        if self.total_units not in (None, units):
            raise Refusal("total_disagrees", stated=self.total_units, summed=units, of="units")
        sent = [item for item in items if item.units]
        return Count(
            by_kind={item.kind: item.units for item in sent},
            people=self._people(sent),
            people_by_kind={item.kind: item.people for item in sent if item.people},
            task_force={item.kind: item.task_force for item in sent if item.task_force},
            task_force_people={item.kind: item.task_force_people for item in sent if item.task_force_people},
        )

    def _people(self, items: list[_Item]) -> int | None:
        unstated = [item for item in items if item.people is None]
        stated = sum(item.people or 0 for item in items)
        if self.total_people is None:
            if unstated and unstated == items[:-1] and items[-1].people_apart:
                raise Refusal("whose_people", kind=items[-1].kind, people=stated)
            return None if unstated else stated
        least = stated + sum(item.units for item in unstated)
        if self.total_people > MAX_PEOPLE:
            raise Refusal("too_many", limit=MAX_PEOPLE)
        if self.total_people < least or (not unstated and self.total_people != stated):
            raise Refusal("total_disagrees", stated=self.total_people, summed=least, of="people")
        return self.total_people

    @staticmethod
    def _keep(item: _Item, items: dict[str, _Item]) -> None:
        if items.setdefault(item.kind, item) is not item:
            raise Refusal("kind_twice", kind=item.kind)

    def _next_is(self, *tags: Tag) -> bool:
        return tuple(token.tag for token in self.tokens[: len(tags)]) == tags

    def _take(self, *tags: Tag) -> Token | None:
        return self.tokens.pop(0) if self.tokens and self.tokens[0].tag in tags else None

    def _skip(self, tag: Tag) -> bool:
        """Pass over any leading tokens with this tag, and return whether more follow."""
        while self._take(tag):
            pass
        return bool(self.tokens)

    def _unexpected(self, token: Token | None = None) -> Refusal:
        token = token or (self.tokens[0] if self.tokens else None)
        if token and token.tag is Tag.KIND:
            return Refusal("no_number", kind=token.kind)
        if token and token.tag in NOTHING:
            return Refusal("none_and_some", word=token.text)
        if token and token.tag in (*AMOUNTS, Tag.PEOPLE):
            return Refusal("stray_number", word=token.text[:30])
        return Refusal("unreadable", word=token.text if token else "")


def _check(item: _Item) -> None:
    if item.units > MAX_UNITS:
        raise Refusal("too_many", limit=MAX_UNITS)
    if (item.people or 0) > MAX_PEOPLE:
        raise Refusal("too_many", limit=MAX_PEOPLE)
    if item.people and not item.units:
        raise Refusal("people_without_units", kind=item.kind)
    if item.people is not None and item.people < item.units:
        raise Refusal("too_few_people", kind=item.kind)
    crew = item.task_force_people or 0
    if (
        (item.task_force or 0) > item.units
        or crew > (item.people or MAX_PEOPLE)
        or (crew and not item.task_force)
    ):
        raise Refusal("task_force_too_large", kind=item.kind)
