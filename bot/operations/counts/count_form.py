"""Takes a count without typing: in a form where the platform has forms, or else on a keypad."""

from dataclasses import replace
from enum import Enum, auto

from bot.clock import JAPAN
from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.form import Field, Form
from bot.messages.message import Button, Message, say
from bot.operations.core.work import Work
from bot.operations.counts import reports
from bot.operations.counts.reports import Statement
from bot.plan.model import BATTALION, Plan
from bot.rules.counts import MAX_PEOPLE, MAX_UNITS, Count, Line, Stage, with_task_force, with_units
from bot.rules.events import Reported
from bot.rules.incident import Incident
from bot.store import drafts
from bot.store.buttons import new_token
from bot.store.drafts import Draft

_KINDS_A_PAGE = 5
_TASK_FORCE_PAGE = -1


class Entry(Enum):
    """The way of entering a count that a platform can show."""

    FORM = auto()
    KEYPAD = auto()
    LIST = auto()
    """At most ten buttons, one under another, on a message that cannot be edited."""
    FORM_BY_BUTTON = auto()
    """A form, but only in answer to a tap, as for a message typed in Slack."""


def begin(
    work: Work, incident: Incident, line: Line, entry: Entry, start: Statement | None = None
) -> Message:
    """Open a form or keypad, starting from an offered reading, or else the standing report, or else empty."""
    filed = reports.standing(work, incident, line)
    if entry is Entry.FORM_BY_BUTTON:
        return say("reply.open_form", line=line).with_buttons(
            [buttons.enter_counts(line.node, line.stage, line.force)]
        )
    if entry is Entry.FORM:
        submit = Button("send", buttons.count_command(line.stage, line.node, line.force, ""))
        form = _form(incident, line, start or (filed.report if filed else Statement(Count())))
        return replace(say("reply.form", line=line), form=form).with_buttons([submit])
    start = start or Statement(filed.report.count if filed else Count())
    return _keypad(work, incident, Draft(new_token(), line, start.count, 0, start.time, start.note), entry)


def press(work: Work, incident: Incident, draft: Draft, key: str, entry: Entry) -> Message:
    """Apply one key of the keypad to the draft.

    `key` is send, cancel, clear, more, part, or a kind and a step such as `fire +1` or `fire +1 part`.
    """
    if key == "cancel":
        return _put_away(work, draft, sent=False)
    reports.standing(work, incident, draft.line)
    if key == "send":
        return _send(work, incident, draft, entry)
    if key == "clear":
        only_part = draft.page == _TASK_FORCE_PAGE
        draft = replace(
            draft, count=replace(draft.count, task_force={}, task_force_people={}) if only_part else Count()
        )
    elif key == "part":
        draft = replace(draft, page=_TASK_FORCE_PAGE)
    elif key == "more":
        last = (draft.page + 1) * _KINDS_A_PAGE >= len(incident.plan.kinds)
        draft = replace(draft, page=0 if last else draft.page + 1)
    else:
        kind, step, *part = key.split()
        held, change = (
            (draft.count.task_force, with_task_force) if part else (draft.count.by_kind, with_units)
        )
        draft = replace(
            draft, count=change(draft.count, kind, min(max(held.get(kind, 0) + int(step), 0), MAX_UNITS))
        )
    return _keypad(work, incident, draft, entry)


def _send(work: Work, incident: Incident, draft: Draft, entry: Entry) -> Message:
    line = draft.line
    if not draft.count.units:
        raise Refusal("keypad_empty", buttons=[buttons.no_units(line.node, line.stage, line.force)])
    reply = reports.report(work, incident, line, Statement(draft.count, draft.time, draft.note))
    spent = _put_away(work, draft, sent=True)
    if entry is Entry.KEYPAD:
        work.post(incident).tell([work.actor.channel], spent)
    return reply


def _put_away(work: Work, draft: Draft, sent: bool) -> Message:
    drafts.discard(work.connection, draft)
    return replace(say("reply.keypad_closed", line=draft.line, sent=sent), slot=_slot(draft))


def _keypad(work: Work, incident: Incident, draft: Draft, entry: Entry) -> Message:
    in_room = work.actor.channel.shared

    def key(name: str, action: str = "", **params: object) -> Button:
        command = f"keypad {draft.token} {action or name}"
        return Button(name, command, params, by={work.actor.member.key: command} if in_room else None)

    drafts.keep(work.connection, draft)
    line, first = draft.line, draft.page * _KINDS_A_PAGE
    kinds, held, part = [kind.key for kind in incident.plan.kinds], draft.count.by_kind, ""
    if draft.page == _TASK_FORCE_PAGE:
        kinds, held, part, first = (
            [kind for kind in kinds if kind in held],
            draft.count.task_force,
            " part",
            0,
        )
    rows = []
    for kind in kinds[first : None if part and entry is not Entry.LIST else first + _KINDS_A_PAGE]:
        if entry is Entry.LIST:
            rows.append([key("one_more", f"{kind} +1{part}", kind=kind, part=part)])
        else:
            shown = key("kind", f"{kind} +0{part}", kind=kind, units=held.get(kind, 0), part=part)
            rows.append([shown, *(key("step", f"{kind} {step}{part}", step=step) for step in (-1, 1, 5))])
    has_part = line.force == BATTALION and draft.count.units and not part
    filed = incident.sheet(line.stage, line.force).get(line.node)
    message = say("reply.keypad", line=line, count=draft.count, filed=filed, draft=draft)
    return (
        # Where every key makes a new message, a keypad would fill a room.
        replace(message, slot=_slot(draft), private=entry is Entry.LIST)
        .with_data(form=True, name=line.node, draft=draft.count.by_kind)
        .with_buttons(
            *rows,
            [key("more"), key("clear")],
            [key("part")] if has_part else [],
            [key("send"), key("cancel")],
        )
    )


def _slot(draft: Draft) -> str:
    return f"keypad {draft.token}"


def _form(incident: Incident, line: Line, start: Statement | Reported) -> Form[Message]:
    plan, count = incident.plan, start.count
    time = f"{start.time.astimezone(JAPAN):%d日%H:%M}" if start.time else ""
    units = (
        (say("form.units", kind=k.key), Field(k.ja, "隊", str(count.by_kind.get(k.key, "")), MAX_UNITS))
        for k in plan.kinds
    )
    return Form(
        title=say("form.title", line=line, drill=incident.disaster.drill),
        intro=say("form.intro", line=line, incident=incident),
        fields=(
            *units,
            (say("form.task_force"), Field("うち統合 ", initial=_task_force(plan, count))),
            (say("form.people"), Field("計", "名", str(count.people or ""), MAX_PEOPLE)),
            (say("form.time", sent=line.stage is Stage.DISPATCHED), Field("", initial=time)),
            (say("form.note"), Field("備考 ", initial=start.note)),
        ),
    )


def _task_force(plan: Plan, count: Count) -> str:
    part = Count(count.task_force, None, count.task_force_people)
    return buttons.as_typed(plan, part) if part.units else ""
