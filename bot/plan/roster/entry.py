"""What a roster says of a department in one place."""

from dataclasses import dataclass, field

from bot.plan.roster.contacts import Reach
from bot.plan.roster.roles import Role


@dataclass
class Entry:
    row: int
    name: str
    groups: dict[str, str]
    """By column, and shared by the entries of one row. A blank or a ditto mark is as it was written."""
    roles: list[Role] = field(default_factory=list)
    planned: dict[str, tuple[int, int]] = field(default_factory=dict)
    waves: dict[tuple[str, str], dict[str, int]] = field(default_factory=dict)
    """Its units by disaster and wave. With none, it only belongs to that wave."""
    reaches: list[Reach] = field(default_factory=list)
    short: str = ""
    address: str = ""
    """The cell that names it."""
    table: object = None
    """The same for the entries of one table."""
    subject: object = None
    """The same for the entries of tables that go on with one list."""
    is_holder: bool = False
    """It is named here for its post, and may be listed as a member elsewhere."""
