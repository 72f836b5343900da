"""Works out who holds each post, once deputies have taken over from struck departments."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from bot.plan.model import Plan
from bot.rules.aid.posts import AidPosts


@dataclass(frozen=True)
class Posts:
    plan: Plan
    struck: frozenset[str] = frozenset()

    @property
    def prefecture(self) -> str:
        return self.plan.name

    @property
    def representative(self) -> str:
        return self._first_standing(self.plan.representatives) or self.prefecture

    @property
    def headquarters(self) -> list[str]:
        """The prefecture and the representative, or under mutual aid the headquarters of each block."""
        if self.plan.aid:
            return self._aid.headquarters
        return list(dict.fromkeys([self.prefecture, self.representative]))

    @property
    def in_charge(self) -> list[str]:
        """The organisations that may give orders and close an incident."""
        return self.headquarters if self.plan.aid else [self.prefecture]

    def supporters(self, name: str) -> list[str]:
        """Return the prefectures that support a stricken prefecture under mutual aid."""
        return self._aid.supporters(name)

    @property
    def compiler(self) -> str:
        """The organisation that puts the top tier's totals together."""
        return self.representative if self.plan.paths.counts_through_representative else self.prefecture

    def holder(self, name: str) -> str:
        """Return the organisation that answers for a node. With no deputy left, the tier above does."""
        node = self.plan.by_name[name]
        if node.parent is None or not self.plan.is_group(name):
            return name
        if self.plan.aid:
            return self._aid.holder(name)
        standing = self._first_standing(node.holders)
        return standing or (self.compiler if node.parent == self.prefecture else self.holder(node.parent))

    def groups_led(self, organisation: str) -> list[str]:
        """Return the groups that the organisation leads, widest first."""
        return list(_groups_by_holder(self).get(organisation, ()))

    def compiled_by(self, organisation: str) -> list[str]:
        """Return the groups below the top for which the organisation puts together others' counts."""
        led = [group for group in self.groups_led(organisation) if group != self.prefecture]
        return [group for group in led if not self.plan.is_only(organisation, group)]

    def above(self, name: str) -> list[str]:
        """Return the organisations that a node's count passes through, from nearest to the prefecture."""
        leads = [self.holder(group) for group in self.plan.ancestors(name)[:-1]]
        line = [lead for lead in [*leads, self.representative] if lead != self.prefecture]
        return list(dict.fromkeys([*line, self.prefecture]))

    def speaks_for(self, organisation: str, name: str) -> bool:
        """Return whether the organisation may report or answer on behalf of this node."""
        if self.plan.aid:
            return self._aid.speaks_for(organisation, name)
        if name == self.prefecture:
            return organisation in (self.prefecture, self.compiler)
        return organisation == self.holder(name) or organisation in self.above(name)

    @property
    def _aid(self) -> AidPosts:
        return AidPosts(self.plan, self.struck)

    def _first_standing(self, holders: Iterable[str]) -> str | None:
        return next((holder for holder in holders if holder not in self.struck), None)


@lru_cache(maxsize=16)
def _groups_by_holder(posts: Posts) -> dict[str, list[str]]:
    led: dict[str, list[str]] = {}
    for group in sorted(posts.plan.groups, key=lambda group: len(posts.plan.ancestors(group))):
        led.setdefault(posts.holder(group), []).append(group)
    return led
