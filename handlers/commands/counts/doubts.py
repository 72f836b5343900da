"""Finds the doubts about a count that come from who said it and when, and not from its words."""

from datetime import timedelta

from bot.errors import Doubt
from bot.operations.counts.reports import Statement
from bot.rules.counts import Line, Stage
from bot.text import normalise
from handlers.commands.command import Request
from handlers.commands.counts.statements import owes_dispatched, share_of
from handlers.commands.reading.report.reader import Report, words_of
from handlers.commands.reading.report.talk import has_command_word
from handlers.commands.reading.tokens import Tag
from handlers.commands.talk import has_slash

_ABOUT_NOW = timedelta(minutes=5)


def take_mistyped_command(request: Request) -> list[Doubt]:
    """Take a mistyped command name, such as /報国 or /reprot, off the report and return a doubt about it."""
    first = (
        next(iter(words_of(request.text, request.plan)), None) if has_slash(request.incoming.text) else None
    )
    if first is None or first.tag not in (Tag.UNKNOWN, Tag.KIND):
        return []
    request.text = request.text[first.end :].lstrip() if first.tag is Tag.UNKNOWN else request.text
    return [Doubt("unknown_command", normalise(request.text)[:30])]


def stage_meant(request: Request, named: Stage | None, said: Report) -> tuple[Stage, list[Doubt]]:
    """Return the stage that a report is for, with any doubts about that.

    What the words say comes before the command's name. Where the two differ, the reading is doubted.
    """
    incident, name = request.incident, said.name or request.organisation
    owes = named is not Stage.DISPATCHED and (said.went or not named) and owes_dispatched(incident, name)
    if request.work.actor.tap or said.keyword in ("undo", "form"):
        return named or Stage.AVAILABLE, []
    if named is Stage.DISPATCHED:
        if said.can_go and not said.went and said.counted:
            return Stage.AVAILABLE, [Doubt("can_go")]
        silent = not incident.ordered and name not in incident.sheet(Stage.AVAILABLE)
        spoken = request.incoming.text.lstrip().startswith("出動")  # it is also how people begin 出動可能
        return (
            (Stage.AVAILABLE, [Doubt("no_order")])
            if silent and spoken and said.counted and not said.went
            else (named, [])
        )
    if (said.went and not said.can_go) or (said.keyword == "as_ordered" and not named):
        return (
            (Stage.DISPATCHED, [Doubt("went")] if named else [])
            if owes
            else (Stage.AVAILABLE, [Doubt("no_order")])
        )
    if (
        owes
        and said.reading.count.units
        and not (said.can_go or said.keyword or has_command_word(words_of(request.text, request.plan)))
    ):
        return Stage.DISPATCHED, [Doubt("went")]
    return Stage.AVAILABLE, []


def doubt_meaning(request: Request, line: Line, said: Report, statement: Statement) -> list[Doubt]:
    """Return the doubts that come from how the incident stands, and not from the words alone."""
    actor, doubts = request.work.actor, []
    if said.changes_only and not said.keyword and statement.count != said.reading.count:
        doubts.append(Doubt("others_kept"))
    ahead = said.planned or (statement.time is not None and statement.time > actor.sent_at + _ABOUT_NOW)
    if line.stage is Stage.DISPATCHED and ahead and not actor.tap:
        doubts.append(Doubt("not_left_yet"))
    return doubts


def doubt_intent(request: Request, line: Line, said: Report, statement: Statement) -> list[Doubt]:
    """Return a doubt if a count with no command word may be only talk.

    Of such counts, only a plain first answer is filed without a tap.
    """
    if line.stage is Stage.AVAILABLE:
        worded, plain = has_command_word(words_of(request.text, request.plan)), said.can_go
    else:
        share = share_of(request.incident, line)
        worded, plain = False, said.went and share is not None and share.by_kind == statement.count.by_kind
    first = (
        line.node not in request.incident.sheet(line.stage, line.force)
        and line.node not in request.incident.struck
    )
    actor = request.work.actor
    own = line.node == request.organisation and (actor.at_home or actor.channel.shared)
    meant = not request.incoming.overheard or worded or (plain and first and own)
    return [] if meant else [Doubt("no_command")]
