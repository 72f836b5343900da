"""Hears 到着しました, 帰署しました, the other milestones and a shared location while they are awaited."""

from dataclasses import replace

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView, milestone_button
from bot.messages.message import MOST_ROWS, Button
from bot.operations.core.work import Work
from bot.rules.deployment.account import still_out, tours
from bot.rules.deployment.convoys import withdrawing
from bot.rules.deployment.record import Milestone
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.field import convoys, milestones, returns
from handlers.commands.field.choice import in_the_field
from handlers.commands.reading.convoys import led_by_sender
from handlers.commands.reading.places import SPOT
from handlers.commands.reading.report.phrases import UNITS
from handlers.commands.reading.report.shapes import has
from handlers.commands.speech import Answer, Speech

_ARRIVALS = (Milestone.ASSEMBLED, Milestone.AT_BASE, Milestone.ON_SCENE)
_TWO_MEANINGS = ("arrived", "departed", "ended", "withdraw")
"""The answers that need a tap to settle their meaning.

到着 does not say where. The others may be said of the leader's own crew, or of one day's work.
"""


def _convoys_meant(work: Work, incident: Incident | None, speech: Speech) -> list[ConvoyView]:
    own = work.actor.organisation
    if incident is None or (name := speech.whose(own)) == own:
        return led_by_sender(work, incident)
    named = [view for view in ConvoyView.every(incident) if name in (view.name, view.convoy.leader)]
    return [view for view in named if incident.posts.speaks_for(own, view.convoy.leader)]


def _milestones_meant(
    work: Work, incident: Incident | None, speech: Speech
) -> list[tuple[ConvoyView, Milestone]]:
    named = [
        each
        for each in Milestone
        if each.value in speech.says or ("arrived" in speech.says and each in _ARRIVALS)
    ]
    return [
        (view, each)
        for view in _convoys_meant(work, incident, speech)
        for each in named
        if not (view.joined or view.progress.has(each))
        and (view.progress.left or each.rank <= Milestone.DEPARTED.rank)
    ]


def _read_milestone(request: Request) -> Intent:
    """Record a milestone said in words if it cannot be misunderstood, or else offer buttons for it."""
    speech = Speech.of(request)
    meant = _milestones_meant(request.work, request.incident, speech)
    choices = [milestone_button(view.name, milestone) for view, milestone in meant]
    expected = [
        choice for choice, (view, _) in zip(choices, meant, strict=True) if choice in view.next_buttons
    ]
    if len(expected) == 1 and speech.says.isdisjoint(_TWO_MEANINGS) and speech.is_plain(request.organisation):
        request.text = f"{expected[0].params['name']} {speech.time}".strip()
        return milestones.BY_MILESTONE[expected[0].params["milestone"]].read(request)
    timed = [replace(choice, command=f"{choice.command} {speech.time}".strip()) for choice in choices]
    raise Refusal("likely_milestone", buttons=timed[:MOST_ROWS])


def _is_returning(incident: Incident, name: str) -> bool:
    own = (tour for tour in tours(incident) if incident.plan.overlaps(name, tour.node))
    return any(tour.returning or withdrawing(incident, tour) for tour in own)


def _awaits_home(work: Work, incident: Incident | None, speech: Speech) -> bool:
    """Return whether the bot is waiting to hear that this department is home.

    Until its convoy has withdrawn, 「救急1 帰署」 in a department's channel is about a daily call.
    """
    own = work.actor.organisation
    name = speech.whose(own)
    if incident is None or name not in still_out(incident) or not incident.posts.speaks_for(own, name):
        return False
    return _is_returning(incident, name) or ("home" in speech.says and speech.is_plain(name))


def _read_home(request: Request) -> Intent:
    speech, own = Speech.of(request), request.organisation
    if not ("home" in speech.says and speech.is_plain(own) and _is_returning(request.incident, own)):
        name = speech.whose(own)
        raise Refusal(
            "likely_home", name=name, buttons=[Button("home", f"home {name} {speech.time}".strip())]
        )
    request.text = speech.time
    return returns.HOME.read(request)


def _says_milestone(speech: Speech) -> bool:
    return bool(speech.says - {"acknowledged", "home", "back", "struck"}) and not has(speech.words, *UNITS)


MILESTONE = Answer(
    Command("milestone", (), Right.SPEAK, _read_milestone, in_the_field, prose=True),
    _says_milestone,
    lambda work, incident, speech: bool(_milestones_meant(work, incident, speech)),
)
HOME = Answer(
    replace(returns.HOME, read=_read_home, prose=True),
    lambda speech: bool(speech.says & {"home", "back", "arrived"}),
    _awaits_home,
)
POSITION = Answer(
    convoys.PASSED,
    lambda speech: speech.text.startswith("geo:") and SPOT.fullmatch(speech.text) is not None,
    lambda work, incident, _speech: bool(led_by_sender(work, incident)),
)
