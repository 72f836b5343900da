"""/closure: closes a stretch of road, or opens it again. It also works with no incident open."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView
from bot.operations.core.incident_choice import choose, foreground, require_open
from bot.operations.core.work import Work
from bot.operations.field import closures
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from bot.rules.routes.route import Closure
from bot.rules.routes.search import between
from handlers.commands.command import Command, Intent, Request, once_ordered
from handlers.commands.reading.places import read_itinerary
from handlers.commands.reading.words import UNDO, take_keyword

_LIFT = re.compile(f"{UNDO.pattern}|lift|開通", re.IGNORECASE)


def _any_of_them(work: Work, number: int | None) -> Incident | None:
    """Return the numbered incident, or else any in the foreground.

    A real closure holds for every real incident, so there is no need to ask which.
    """
    return choose(work, number) if number is not None else next(iter(foreground(work)), None)


def _read_closure(request: Request) -> Intent:
    work, incident = request.work, request.about
    if not request.text:
        return Intent(partial(closures.show, work, incident))
    if incident:
        require_open(incident)
    lifting, text = take_keyword(request.text, _LIFT)
    closure = _stretch(request, text, "closure 解除" if lifting else "closure")
    leads_convoy = incident and any(
        v.convoy.leader == request.organisation for v in ConvoyView.every(incident)
    )
    change = partial(closures.lift if lifting else closures.close, work, incident, closure)
    return Intent(change, right=Right.MEMBER if leads_convoy or request.plan.aid else Right.LEAD)


def _stretch(request: Request, text: str, command: str) -> Closure:
    read = read_itinerary(text, request.plan)
    read.require_known(request.plan)
    if len(read.roads) != 1 or len(read.places) != 2:
        raise Refusal("closure_usage")
    ends = read.settled(command)
    if (closure := between(read.roads[0], [end.point for end in ends if not end.off_network])) is None:
        raise Refusal("not_one_stretch", road=read.roads[0].name, names=[end.name for end in ends])
    return closure


CLOSURE = Command(
    "closure",
    ("通行止", "通行止め"),
    Right.MEMBER,
    _read_closure,
    _any_of_them,
    perishable=True,
    timely=once_ordered,
    serves=EVERY_SCHEME,
)
