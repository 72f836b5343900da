"""Form 5, the final report: the convoys' milestones, and the sum of the daily reports."""

from collections.abc import Callable, Iterable
from datetime import datetime

from bot.clock import JAPAN
from bot.forms import dates
from bot.forms.paper import Row, Sheet, Value, field, heads, line, note, row, title
from bot.forms.subject import Subject
from bot.messages.convoys import ConvoyView
from bot.messages.status import Totals
from bot.plan.model import BATTALION
from bot.rules.assembly import relief_name
from bot.rules.counts import Count
from bot.rules.deployment.account import still_out, whole_account
from bot.rules.deployment.daily import SEVERITIES, completed, is_nothing, summed
from bot.rules.deployment.due import unit_of, unreported_days
from bot.rules.deployment.record import DailyReported, Milestone
from bot.rules.national.contingents import terms_of

_MOVES = (
    "出動日時",
    "集結場所",
    "進出拠点",
    "進出拠点到着日時",
    "活動開始日時",
    "活動終了日時",
    "被災地引揚げ日時",
    "宿営場所",
)
_RESCUES, _CALLS, _CARRIED, _HARM = (5, 9, 3, 7), (6, 6, 6, 6), (3, 3, 3, 3, 3, 6, 3), (5, 14, 5)
_STRENGTH = (5, 2, 2, 11, 4)


def sheets(subject: Subject) -> list[Sheet]:
    """The battalion's, and one for each other unit that went."""
    incident = subject.incident
    units: dict[str, list[ConvoyView]] = {}
    if not (subject.plan.national and subject.convoys):
        units[subject.plan.force(BATTALION).ja] = []
    for view in subject.convoys:
        units.setdefault(unit_of(incident, view.convoy), []).append(view)
    for unit, _ in incident.deployment.dailies:
        units.setdefault(unit, [])
    return [Sheet(unit, _report(subject, unit, views)) for unit, views in units.items()]


def _report(subject: Subject, unit: str, views: list[ConvoyView]) -> tuple[Row, ...]:
    dailies = sorted(subject.incident.deployment.dailies.items(), key=lambda item: item[0][1])
    reports = [report for (own, _), (_, report) in dailies if own == unit]
    total, figures = summed(reports), [completed(report.figures) for report in reports]
    main, ahead = ([view for view in views if view.convoy.task_force is which] for which in (False, True))
    moves = zip(_MOVES, _moves(subject, main, reports), _moves(subject, ahead, []), strict=True)
    rescues = [
        row(_RESCUES, dates.month_day(report.day), report.details.get("place"), rescued)
        for report in reports
        if (rescued := report.figures.get("rescued"))
    ]
    split = "calls" in total and all("not_carried" in each for each in figures if "calls" in each)
    calls = [total["calls"] - total["not_carried"], total["not_carried"]] if split else [None, None]
    grades = [total.get(severity, 0) if "carried" in total else None for severity in SEVERITIES]
    unstated = [
        r for r, each in zip(reports, figures, strict=True) if {"rescued", "calls", "carried"} - each.keys()
    ]
    missing = unreported_days(subject.incident, unit, subject.now)
    provisional = still_out(subject.incident) or not subject.incident.deployment.home
    return (
        note("別記様式5"),
        title(
            "緊急消防援助隊活動報告書"
            + "【速報・未帰署の隊あり】" * bool(provisional and views)
            + "【日報に欠あり】" * bool(missing)
        ),
        field("報告日", dates.era_date(subject.now)),
        field("災害名", subject.disaster),
        field(
            "都道府県",
            next((v.convoy.leader for v in views), None) if subject.plan.national else subject.plan.name,
        ),
        line("1　出動状況（航空部隊を除く）"),
        heads((6, 9, 9), "部隊名", subject.in_full(unit), "統合機動部隊" * bool(ahead)),
        *(row((6, 9, 9), *values) for values in moves),
        line("2　航空部隊出動状況"),
        *(field(label, None) for label in ("航空隊名", _MOVES[0], *_MOVES[4:])),
        line("3　救助活動状況【陸上】"),
        heads(_RESCUES, "救出日時", "救出場所", "救助人数", "備考"),
        *(rescues or [row(_RESCUES)]),
        row(_RESCUES, "計", None, total.get("rescued")),
        line("4　救助活動状況【航空】"),
        heads(_RESCUES, "救出日時", "救出場所", "救助人数", "備考"),
        row(_RESCUES),
        row(_RESCUES, "計"),
        Row(line("5　救急出動状況").cells, starts_page=True),
        heads(_CALLS, "", "搬送件数", "不搬送件数", "計"),
        row(_CALLS, "陸上", *calls, total.get("calls")),
        row(_CALLS, "航空"),
        line("6　救急搬送状況"),
        heads(_CARRIED, "", "死亡", "重傷", "中等症", "軽傷", "その他（不明含む）", "計"),
        row(_CARRIED, "陸上", *grades, total.get("carried")),
        row(_CARRIED, "航空"),
        line("7　隊員の傷病状況"),
        *_harm("injuries", reports, views),
        line("8　車両・資機材の損傷状況"),
        *_harm("damage", reports, views),
        *[note(f"※日報のない日（合計に含まない）：{'、'.join(map(dates.month_day, missing))}")]
        * bool(missing),
        note(f"※3、5、6は日報{len(reports)}件の合計（{_days(reports) or '報告なし'}）。"),
        *[note(f"※救助・救急の数に記入のない項目がある日報：{_days(unstated)}")] * bool(unstated),
        *_strength(subject, views),
        *_pauses(views),
    )


def _moves(subject: Subject, views: list[ConvoyView], reports: list[DailyReported]) -> list[Value]:
    """Each begins with the first convoy and ends with the last."""
    incident = subject.incident
    marks = [mark for view in views for mark in (*view.progress.earlier, *view.progress.marks.values())]

    def time(milestone: Milestone, pick: Callable[[list[datetime]], datetime]) -> str:
        times = [mark.time for mark in marks if mark.milestone is milestone]
        all_done = all(v.progress.has(milestone) or not v.progress.has(Milestone.ON_SCENE) for v in views)
        return dates.day_time(pick(times)) if times and (pick is min or all_done) else ""

    latest = (incident.timeline.last_order.get(view.convoy.force) for view in views)
    terms = [order.terms for order in latest if order]
    assigned = (a for v in views for a in incident.nation.assignments.get(v.convoy.leader, ()))
    terms += [terms_of(incident, each) for each in assigned if each.contingent == BATTALION]
    bases = [m.details["place"] for m in marks if m.milestone is Milestone.AT_BASE and "place" in m.details]
    names = {view.name for view in views}
    notes = [each.details for _, each in incident.deployment.notes if each.convoy in names]
    return [
        time(Milestone.DEPARTED, min),
        _listed(view.convoy.start for view in views if not subject.plan.national),
        _listed(bases or (each.staging_base for each in terms)),
        time(Milestone.AT_BASE, min),
        time(Milestone.STARTED, min),
        time(Milestone.ENDED, max),
        time(Milestone.WITHDRAWING, max),
        _listed(details.get("camp", "") for details in (*notes, *(report.details for report in reports)))
        or _listed(f"{each.camp}（命令）" for each in terms if each.camp),
    ]


def _strength(subject: Subject, views: list[ConvoyView]) -> list[Row]:
    """The units sent in each wave and in all, which the official form has no box for."""
    incident, plan = subject.incident, subject.plan
    forces, nodes = {v.convoy.force for v in views}, {node for view in views for node in view.convoy.parts}
    whole = not plan.national and all(plan.force(force).assembles for force in forces)
    own = Totals([t for t in whole_account(incident) if t.force in forces and (whole or t.node in nodes)])
    if not own.tours:
        return []
    lines = {relief_name(number): each for number, each in own.by_wave.items() if incident.earlier}
    return [
        line("（参考）出動隊数"),
        heads(_STRENGTH, "", "隊数", "人数", "内訳", "うち未帰署"),
        *(
            row(
                _STRENGTH,
                name,
                t.cumulative.units,
                t.cumulative.people,
                _kinds(subject, t.cumulative),
                t.out.units,
            )
            for name, t in (lines | {"延べ": own}).items()
        ),
        *[note(f"※出動隊数の報告がなく、命令の隊数で計上：{_listed(map(subject.short, own.assumed))}")]
        * bool(own.assumed),
    ]


def _kinds(subject: Subject, count: Count) -> str:
    return " ".join(f"{k.ja}{count.by_kind[k.key]}" for k in subject.plan.kinds if k.key in count.by_kind)


def _pauses(views: list[ConvoyView]) -> list[Row]:
    pauses = sorted(
        {pause for view in views for pause in view.progress.pauses}, key=lambda pause: pause.since
    )
    return [
        note(f"※活動の中断：{dates.day_time(each.since)}〜{dates.day_time(each.until)} {each.note}".strip())
        for each in pauses
    ]


def _harm(name: str, reports: list[DailyReported], views: list[ConvoyView]) -> list[Row]:
    leaving = (mark for view in views if (mark := view.progress.marks.get(Milestone.WITHDRAWING)))
    stated = [(report.details.get(name), f"{dates.month_day(report.day)} 参照") for report in reports]
    stated += [
        (m.details.get(name), f"{dates.month_day(m.time.astimezone(JAPAN))} 引揚げ時") for m in leaving
    ]
    nodes = {node for view in views for node in view.convoy.parts}
    stated += [
        (event.details.get(name), f"{dates.month_day(at.astimezone(JAPAN))} 引揚げ時")
        for at, event in (views[0].incident.deployment.returns.remarks if views else ())
        if any(views[0].incident.plan.overlaps(part.node, node) for part in event.parts for node in nodes)
    ]
    rows = [
        row(_HARM, None, text, where)
        for text, where in dict.fromkeys(stated)
        if text and not is_nothing(text)
    ]
    nothing = row(_HARM, None, "なし" if any(text for text, _ in stated) else None)
    return [heads(_HARM, "消防本部名", "概要", "日報"), *(rows or [nothing])]


def _days(reports: list[DailyReported]) -> str:
    return "、".join(dates.month_day(report.day) for report in reports)


def _listed(names: Iterable[str]) -> str:
    return "、".join(dict.fromkeys(filter(None, names)))
