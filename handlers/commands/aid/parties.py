"""Works out which stricken prefecture, and which helper, a command is about."""

from collections.abc import Sequence
from functools import partial

from bot.errors import Refusal
from bot.messages.message import Button
from bot.plan.schemes import Scheme
from bot.rules.aid import duties
from handlers.commands.command import Command, Request, while_active

aid_command = partial(Command, serves=(Scheme.AID,), timely=while_active)


def which_stricken(request: Request, command: str, named: Sequence[str], likely: Sequence[str] = ()) -> str:
    """Return the stricken prefecture that is named, or the only one, or the only one of `likely`.

    If none of these settles it, refuse and ask which.
    """
    struck = duties.stricken(request.incident)
    for candidates in ([name for name in named if name in struck], struck, likely):
        if len(set(candidates)) == 1:
            return candidates[0]
    again = (Button("choice", f"{command} {name} {request.text}", {"name": name}) for name in struck)
    raise Refusal(
        "which_stricken",
        names=struck,
        command=command,
        rest=request.text[:200],
        buttons=list(again) * (not named),
    )


def own_stricken(request: Request, command: str, named: Sequence[str]) -> str:
    """Return the stricken prefecture that a statement is from: the one named, or else the sender."""
    incident, own = request.incident, request.organisation
    if unharmed := [name for name in named if name not in incident.struck]:
        raise Refusal("not_stricken", name=unharmed[0])
    return which_stricken(request, command, named or [own] * (own in incident.struck))


def helper(request: Request, named: Sequence[str], stricken: str) -> str | None:
    """Return the prefecture that is named beside the stricken one, if any."""
    others = {name for name in named if name != stricken}
    if len(others) > 1:
        raise Refusal("extra_words", word=" ".join(sorted(others)))
    return next(iter(others), None)
