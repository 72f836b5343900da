"""Sections 1 and 2 of form 5: when each unit left, arrived, worked and withdrew."""

from collections.abc import Callable, Iterable
from datetime import datetime

from bot.clock import JAPAN
from bot.forms import dates
from bot.forms.final_unit import Unit
from bot.forms.paper import Fact, Row, heads, line, note, row
from bot.forms.setting_out import SetOut, set_out, worded
from bot.forms.subject import Subject
from bot.messages.convoys import ConvoyView
from bot.plan.model import BATTALION
from bot.rules.counts import add
from bot.rules.deployment.account import is_home
from bot.rules.deployment.due import commander_of
from bot.rules.deployment.record import DailyReported, Milestone
from bot.rules.national.contingents import terms_of

_SPANS = (6, 9, 9)
_IN_THE_AIR = ("出動日時", "活動開始日時", "活動終了日時", "被災地引揚げ日時", "宿営場所")


def on_the_ground(subject: Subject, unit: Unit) -> list[Row]:
    main, ahead = (
        [view for view in unit.views if view.convoy.task_force is which] for which in (False, True)
    )
    one, other = _moves(subject, unit, main, unit.reports), _moves(subject, unit, ahead, [])
    return [
        line("1　出動状況（航空部隊を除く）"),
        heads(_SPANS, "部隊名", subject.in_full(unit.name), "統合機動部隊" * bool(ahead)).named("- 部隊名"),
        *(row(_SPANS, label, one[label], other[label]).named(f"- {label} 統合{label}") for label in one),
        note(
            "※出動日時は、指揮隊長が属する消防本部を出動した日時。"
            if unit.whole
            else f"※出動日時は{subject.short(subject.node)}の隊が出動した日時。ほかは所属した部隊の記録。"
        ),
    ]


def in_the_air(subject: Subject, flying: list[Unit]) -> list[Row]:
    """Return the air units two abreast, or one blank table."""
    columns = []
    for unit in flying:
        sent = subject.listed_kinds(add(view.sent or view.convoy.by_kind for view in unit.views))
        columns.append(
            {"航空隊名": f"{unit.name}（{sent}）"} | _moves(subject, unit, unit.views, unit.reports)
        )
    pairs = [columns[n : n + 2] for n in range(0, len(columns) or 1, 2)]
    return [
        line("2　航空部隊出動状況").giving(*(Fact(dict(column), "航空隊") for column in columns)),
        *(
            row(_SPANS, label, *(column[label] for column in pair))
            for pair in pairs
            for label in ("航空隊名", *_IN_THE_AIR)
        ),
    ]


def _moves(
    subject: Subject, unit: Unit, views: list[ConvoyView], reports: list[DailyReported]
) -> dict[str, str]:
    """Return the boxes of one column. Each begins with the first convoy and ends with the last."""
    incident = subject.incident
    marks = [mark for view in views for mark in (*view.progress.earlier, *view.progress.marks.values())]
    home = None if unit.whole else _home_at(subject)

    def time(milestone: Milestone, pick: Callable[[list[datetime]], datetime]) -> str:
        times = [mark.time for mark in marks if mark.milestone is milestone]
        all_done = all(v.progress.has(milestone) or not v.progress.has(Milestone.ON_SCENE) for v in views)
        if not times or not (pick is min or all_done):
            return ""
        # What a convoy did once a department was home is no part of that department's report.
        return "" if home and pick(times) > home else dates.day_time(pick(times))

    latest = (incident.timeline.last_order.get(view.convoy.force) for view in views if not view.convoy.apart)
    terms = [order.terms for order in latest if order]
    assigned = (a for v in views for a in incident.nation.assignments.get(v.convoy.leader, ()))
    terms += [terms_of(incident, each) for each in assigned if each.contingent == BATTALION]
    bases = [m.details["place"] for m in marks if m.milestone is Milestone.AT_BASE and "place" in m.details]
    names = {view.name for view in views}
    notes = [
        each.details
        for at, each in incident.deployment.notes
        if each.convoy in names and not (home and at > home)
    ]
    reports = reports if unit.whole else _reports_while_there(subject, unit, views, home)
    camps = (details.get("camp", "") for details in (*notes, *(report.details for report in reports)))
    return {
        "出動日時": worded(_set_out(subject, unit, views)),
        "集結場所": listed(view.convoy.start for view in views if not subject.plan.national),
        "進出拠点": listed(bases or (each.staging_base for each in terms)),
        "進出拠点到着日時": time(Milestone.AT_BASE, min),
        "活動開始日時": time(Milestone.STARTED, min),
        "活動終了日時": time(Milestone.ENDED, max),
        "被災地引揚げ日時": time(Milestone.WITHDRAWING, max),
        "宿営場所": listed(camps) or listed(f"{each.camp}（命令）" for each in terms if each.camp),
    }


def _reports_while_there(
    subject: Subject, unit: Unit, views: list[ConvoyView], home: datetime | None
) -> list[DailyReported]:
    """Return the unit's daily reports for the days on which these convoys were out."""
    marks = [mark for view in views for mark in (*view.progress.earlier, *view.progress.marks.values())]
    if not marks:
        return []
    withdrew = all(view.progress.has(Milestone.WITHDRAWING) for view in views)
    ends = [home or subject.now, *[max(mark.time for mark in marks)] * withdrew]
    first, last = (time.astimezone(JAPAN).date() for time in (min(mark.time for mark in marks), min(ends)))
    dailies = sorted(subject.incident.deployment.dailies.items(), key=lambda item: item[0][1])
    return [report for (name, day), (_, report) in dailies if name == unit.name and first <= day <= last]


def _set_out(subject: Subject, unit: Unit, views: list[ConvoyView]) -> SetOut | None:
    """Return when the commander left home, or on a part's own form when the first of its units did."""
    if not views:
        return None
    if unit.whole:
        first = min((view.convoy for view in views), key=lambda convoy: convoy.relief)
        return set_out(first.leader if first.task_force else commander_of(subject.incident, first), views)
    nodes = [
        node for node in subject.plan.walk(subject.node) if node in subject.incident.timeline.dispatched
    ] or [subject.node]
    times = filter(None, (set_out(node, views) for node in nodes))
    return min(times, key=lambda each: (each.time, each.from_assembly), default=None)


def _home_at(subject: Subject) -> datetime | None:
    incident = subject.incident
    times = (
        time for node, time in incident.deployment.home.items() if subject.plan.overlaps(node, subject.node)
    )
    return max(times, default=None) if is_home(incident, subject.node) else None


def listed(names: Iterable[str]) -> str:
    return "、".join(dict.fromkeys(filter(None, names)))
