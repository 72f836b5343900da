"""Keeps a moved field working: `incident.orders` reads and sets `incident.order_book.orders`."""

import dataclasses
from collections.abc import Mapping, Sequence
from inspect import Parameter, Signature, signature
from typing import Any


def keep_fields(cls: Any, released: Sequence[str], holders: Mapping[str, Sequence[str]]) -> None:
    """Let each moved field be read, set and passed to the constructor as before.

    `released` lists the constructor's released parameters in order, and `holders` the moved fields
    under the name of the field that now holds them.
    """
    holder_of = {name: holder for holder, names in holders.items() for name in names}
    for name, holder in holder_of.items():
        setattr(cls, name, _forwarded(holder, name))
    construct, living = cls.__init__, signature(cls).parameters

    def construct_as_released(self: object, *given: object, **named: object) -> None:
        named = dict(zip(released[: len(given)], given, strict=True), **named)
        construct(self, **{name: value for name, value in named.items() if name not in holder_of})
        for name in named.keys() & holder_of.keys():
            # On a copy, as `dataclasses.replace` hands over the original's parts.
            part = dataclasses.replace(getattr(self, holder_of[name]), **{name: named[name]})
            setattr(self, holder_of[name], part)

    kept = [
        living.get(name) or Parameter(name, Parameter.POSITIONAL_OR_KEYWORD, default=None)
        for name in released
    ]
    added = [
        each.replace(kind=Parameter.KEYWORD_ONLY) for name, each in living.items() if name not in released
    ]
    this = Parameter("self", Parameter.POSITIONAL_OR_KEYWORD)
    vars(construct_as_released)["__signature__"] = Signature([this, *kept, *added])
    cls.__init__ = construct_as_released


def _forwarded(holder: str, name: str) -> property:
    return property(
        lambda self: getattr(getattr(self, holder), name),
        lambda self, value: setattr(getattr(self, holder), name, value),
    )
