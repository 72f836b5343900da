"""The `[forms]` of a plan: what differs between prefectures on the official forms."""

from pydantic import Field

from bot.plan.base import Frozen


class Forms(Frozen):
    toll_statement: str = Field("", max_length=300)
    """The certifying sentence that the road operators prescribe for the toll certificate."""
