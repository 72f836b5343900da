"""Answers given in words, with no command: a count, 了解しました, 出動しました, 到着しました, 帰署しました.

Each is heard only while the bot is waiting for just that from the sender. At any other time it is talk.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.convoys import ConvoyView, milestone_button
from bot.messages.message import MOST_ROWS, Button
from bot.operations import contacting
from bot.operations.choosing import foreground
from bot.operations.work import Work
from bot.plan.model import Plan
from bot.plan.schemes import Scheme
from bot.rules.deployment.record import Milestone
from bot.rules.deployment.returning import still_out
from bot.rules.incident import Incident, Phase
from bot.rules.permissions import Right
from handlers.commands import counts, crews, milestones, orders
from handlers.commands.addressing import Addressed
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.convoys import led_by_sender
from handlers.commands.reading.report import talk
from handlers.commands.reading.report.phrases import QUALIFIERS, UNITS, split
from handlers.commands.reading.report.reader import words_of
from handlers.commands.reading.report.shapes import Tokens, has, only
from handlers.commands.reading.tokens import NOTHING, Tag
from handlers.commands.reading.vocabulary import continues_word

_ARRIVALS = (Milestone.ASSEMBLED, Milestone.AT_BASE, Milestone.ON_SCENE)
_TWO_MEANINGS = ("arrived", "departed", "ended", "withdraw")
"""到着 does not say where. The others may be said of the leader's own crew, or of one day's work."""
_MOST_UNREAD = 15
"""Characters that the bot does not know. With more, the message is about something else."""


@dataclass(frozen=True)
class Speech:
    """The words of a message that names no command."""

    text: str
    words: Tokens
    direct: bool

    @classmethod
    def of(cls, request: Request) -> "Speech":
        return cls(request.text, words_of(request.text, request.plan), not request.incoming.overheard)

    @cached_property
    def says(self) -> set[str]:
        """The answers in it, by their names in words.toml. 到着予定 and 帰署しましたか say nothing yet."""
        unread = sum(len(word.text) for word in only(self.words, Tag.UNKNOWN))
        on_topic = unread <= _MOST_UNREAD and not has(self.words, *QUALIFIERS, Tag.CANNOT)
        return {
            word.kind
            for phrase in (split(self.words) if has(self.words, Tag.ANSWER) else ())
            for word in only(phrase, Tag.ANSWER)
            if not continues_word(after := self.text[word.end :].lstrip())
            # Whatever follows 了解しました, the order has been received.
            if (
                not has(phrase, *QUALIFIERS, Tag.CANNOT)
                if word.kind == "acknowledged"
                else on_topic and not after.startswith(("します", "いたします", "致します"))
            )
        }

    def whose(self, sender: str) -> str:
        """Return the one that it names, or else the sender."""
        return next((word.kind for word in only(self.words, Tag.NAME) if word.kind != sender), sender)

    @property
    def time(self) -> str:
        return " ".join(word.text for word in only(self.words, Tag.TIME))

    def is_plain(self, sender: str) -> bool:
        """Return whether there is nothing in it but one answer, a time and courtesies."""
        single = len(self.says - {"acknowledged"}) <= 1
        return (
            single
            and self.whose(sender) == sender
            and talk.is_courtesy(self.words, Tag.ANSWER, Tag.TIME, Tag.TOTAL)
        )


@dataclass(frozen=True)
class Answer:
    command: Command
    said: Callable[[Speech], bool]
    """Needs no database, so that talk costs no transaction."""
    awaited: Callable[[Work, Incident | None, Speech], bool]


def answers_in(addressed: Addressed, plan: Plan) -> list[tuple[Answer, Speech]]:
    """Return the answers that a message may be, the likeliest first."""
    if addressed.command and not addressed.yields:
        return []
    said = _said(addressed.whole, addressed.direct, plan)
    # 「了解 大磯」 is the command itself. 「了解 消火2」 is an answer in words.
    return [
        (a, s)
        for a, s in said
        if not addressed.command or a.command.name != addressed.command.name or has(s.words, *UNITS)
    ]


@lru_cache(maxsize=16)
def _said(text: str, direct: bool, plan: Plan) -> tuple[tuple[Answer, Speech], ...]:
    """The pipeline asks twice: before the transaction, to pass over talk, and again inside it."""
    speech = Speech(text, words_of(text, plan), direct)
    return tuple((answer, speech) for answer in ANSWERS if answer.said(speech))


def awaited_answer(work: Work, answers: list[tuple[Answer, Speech]]) -> Command | None:
    """Return the command for the first of these that the bot is waiting for from the sender."""
    incidents: list[Incident | None] = [*foreground(work)] or [None] if answers else []
    waited = (a.command for a, speech in answers if any(a.awaited(work, i, speech) for i in incidents))
    return next(waited, None)


def _says_count(speech: Speech) -> bool:
    gone = talk.is_courtesy(speech.words, Tag.ANSWER, Tag.TIME, Tag.TOTAL) and _has_gone(speech)
    return gone or (talk.mentions_count if speech.direct else talk.reads_as_answer)(speech.words)


def _has_gone(speech: Speech) -> bool:
    return talk.says_gone(speech.words) or "departed" in speech.says


def _awaits_count(work: Work, incident: Incident | None, speech: Speech) -> bool:
    if (
        incident is None
        or incident.phase is not Phase.ACTIVE
        or incident.plan.scheme not in counts.REPORT.serves
    ):
        return False
    own, plan = work.actor.organisation, incident.plan
    names = [word.kind for word in only(speech.words, Tag.NAME) if word.kind in plan.departments]
    if _has_gone(speech) and not has(speech.words, Tag.ABLE, Tag.CANNOT):  # most such talk is of daily calls
        counted = speech.direct and has(speech.words, *UNITS)
        return counted or any(counts.owes_dispatched(incident, name) for name in (own, *names))
    outright = has(speech.words, Tag.ABLE, Tag.CANNOT, Tag.REPORTING)
    return (own in plan.departments and own not in incident.receiving) or bool(names) or outright


def _says_acknowledged(speech: Speech) -> bool:
    """「了解。消火1隊しか出せません」 is first of all a count."""
    changes = has(speech.words, *NOTHING, Tag.WENT) or (
        has(speech.words, Tag.ABLE) and has(speech.words, *UNITS)
    )
    return speech.says == {"acknowledged"} and not changes


def _awaits_acknowledgement(work: Work, incident: Incident | None, _speech: Speech) -> bool:
    own = work.actor.organisation
    return contacting.awaits(work, own) or any(
        own in tier.unacknowledged for tier in (incident.tiers if incident else ())
    )


def _read_acknowledged(request: Request) -> Intent:
    if not Speech.of(request).is_plain(request.organisation):
        button = buttons.ack(request.organisation) if request.about else Button("received", "contact ok")
        raise Refusal("likely_acknowledged", buttons=[button])
    request.text = ""
    return orders.ACK.read(request)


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
    """Only what cannot be misunderstood is recorded without a tap."""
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
    parts = (
        part
        for v in ConvoyView.every(incident)
        if v.progress.has(Milestone.WITHDRAWING)
        for part in v.convoy.parts
    )
    return any(incident.plan.overlaps(name, part) for part in parts)


def _awaits_home(work: Work, incident: Incident | None, speech: Speech) -> bool:
    """Until its convoy has withdrawn, 「救急1 帰署」 in a department's channel is about a daily call."""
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
    return crews.HOME.read(request)


def _could_be_struck(work: Work, incident: Incident | None, speech: Speech) -> bool:
    own = work.actor.organisation
    return (
        _awaits_count(work, incident, speech)
        and speech.whose(own) == own
        and not (incident and own in incident.struck)
    )


def _read_struck(request: Request) -> Intent:
    own = request.organisation
    raise Refusal(
        "likely_struck", name=own, buttons=[Button("struck", f"struck {own}"), buttons.enter_counts(own)]
    )


def _teams_on_the_way(work: Work, incident: Incident | None) -> list[str]:
    teams = incident.aid.teams.items() if incident else ()
    return [
        to
        for (sender, to), team in teams
        if sender == work.actor.organisation and team.people and not team.arrived
    ]


def _read_team_arrived(request: Request) -> Intent:
    stricken = _teams_on_the_way(request.work, request.incident)
    choices = [Button("team_arrived", f"liaison {to} arrived", {"name": to}) for to in stricken]
    raise Refusal("likely_milestone", buttons=choices)


ANSWERS = (
    Answer(
        replace(orders.ACK, read=_read_acknowledged, prose=True), _says_acknowledged, _awaits_acknowledgement
    ),
    Answer(
        Command("milestone", (), Right.SPEAK, _read_milestone, prose=True),
        lambda speech: (
            bool(speech.says - {"acknowledged", "home", "back", "struck"}) and not has(speech.words, *UNITS)
        ),
        lambda work, incident, speech: bool(_milestones_meant(work, incident, speech)),
    ),
    Answer(
        replace(crews.HOME, read=_read_home, prose=True),
        lambda speech: bool(speech.says & {"home", "back", "arrived"}),
        _awaits_home,
    ),
    Answer(
        Command("liaison", (), Right.SPEAK, _read_team_arrived, serves=(Scheme.AID,)),
        lambda speech: "arrived" in speech.says,
        lambda work, incident, _speech: bool(_teams_on_the_way(work, incident)),
    ),
    Answer(replace(counts.REPORT, read=partial(counts.read_counts, None)), _says_count, _awaits_count),
    Answer(
        Command("struck", (), Right.SPEAK, _read_struck),
        lambda speech: "struck" in speech.says,
        _could_be_struck,
    ),
)
