"""Who holds each post under mutual aid, where no body stands above the prefectures."""

from dataclasses import dataclass

from bot.plan.model import Plan


@dataclass(frozen=True)
class AidPosts:
    plan: Plan
    struck: frozenset[str]

    @property
    def headquarters(self) -> list[str]:
        """The wide-area headquarters of each block."""
        return list(dict.fromkeys(map(self.holder, self.plan.children(self.plan.name))))

    def holder(self, block: str) -> str:
        """Return a block's headquarters. With the whole block struck, the other block takes both roles."""
        own = self.plan.by_name[block].holders
        others = (holder for each in self.plan.groups for holder in self.plan.by_name[each].holders)
        return next((holder for holder in (*own, *others) if holder not in self.struck), own[0])

    def supporters(self, name: str) -> list[str]:
        """Return the first unstruck supporter in the prefecture's block, and its unstruck counterparts."""
        node = self.plan.by_name[name]
        own = [other for other in node.supporters if other not in self.struck][:1]
        return [*own, *(other for other in node.counterparts if other not in self.struck)]

    def speaks_for(self, organisation: str, name: str) -> bool:
        """Return whether the organisation may report on behalf of this prefecture.

        A supporter may do so for a stricken prefecture, because its liaison team reports from there.
        """
        return organisation in (
            name,
            *self.headquarters,
            *(self.supporters(name) if name in self.struck else ()),
        )
