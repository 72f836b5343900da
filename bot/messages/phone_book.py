"""The numbers that a list of whom to phone shows."""

from dataclasses import dataclass
from datetime import datetime

from bot.plan.model import Plan
from bot.rules.posts import Posts


@dataclass(frozen=True)
class PhoneBook:
    plan: Plan
    """The plan in use now, not the incident's copy, so that a corrected number applies at once."""
    posts: Posts
    now: datetime

    def numbers(self, name: str) -> list[tuple[str, str]]:
        """Return the numbers of whoever answers for a node, each after "day", "night" or "".

        The likelier comes first. The other is given too, because public holidays are unknown.
        """
        name = self.posts.holder(name) if name in self.posts.plan.by_name else name
        for plan in (*self.plan.mounted, self.plan):
            contact = plan.contacts.get(name)
            if contact is None or not (contact.day or contact.night):
                continue
            if contact.day == contact.night:
                return [("", contact.day)]
            both = [(when, n) for when, n in (("day", contact.day), ("night", contact.night)) if n]
            return both if plan.office_hours.is_day(self.now) else both[::-1]
        return []
