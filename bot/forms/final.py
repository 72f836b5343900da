"""Form 5, the final report: the convoys' milestones, and the sum of the daily reports."""

from dataclasses import replace

from bot.clock import JAPAN
from bot.forms import dates
from bot.forms.final_movements import in_the_air, listed, on_the_ground
from bot.forms.final_unit import Unit, units
from bot.forms.paper import NEW_COPY, Row, Sheet, Value, caveat, field, heads, line, note, row, title
from bot.forms.subject import Subject
from bot.messages.status import Totals
from bot.plan.model import BATTALION
from bot.rules.assembly import relief_name
from bot.rules.counts import part_of
from bot.rules.deployment.account import whole_account
from bot.rules.deployment.convoys import assembles
from bot.rules.deployment.daily import SEVERITIES, completed, is_nothing, summed
from bot.rules.deployment.due import unreported_days
from bot.rules.deployment.record import DailyReported, Milestone
from bot.rules.deployment.tour import Tour

_RESCUES, _CALLS, _CARRIED, _HARM = (5, 9, 3, 7), (6, 6, 6, 6), (3, 3, 3, 3, 3, 6, 3), (5, 14, 5)
_STRENGTH = (5, 2, 2, 11, 4)
_OF_CALLS, _OF_CARRIED = "名称 搬送件数 不搬送件数 救急件数", "名称 死亡 重傷 中等症 軽傷 その他 搬送人数"


def sheets(subject: Subject) -> list[Sheet]:
    """Return a sheet for each unit that went. The air units are on the first."""
    every = units(subject)
    flying, others = ([unit for unit in every if unit.flies is which] for which in (True, False))
    return [Sheet(unit.name, _report(subject, unit, [] if n else flying)) for n, unit in enumerate(others)]


def _report(subject: Subject, unit: Unit, flying: list[Unit]) -> tuple[Row, ...]:
    incident, plan, views = subject.incident, subject.plan, unit.views
    reports, flights = unit.reports, [report for each in flying for report in each.reports]
    unstated = [
        r for r in (*reports, *flights) if {"rescued", "calls", "carried"} - completed(r.figures).keys()
    ]
    owes_dailies = unit.whole and not any(view.convoy.apart for view in views)
    missing = unreported_days(incident, unit.name, subject.now) if owes_dailies else []
    account = whole_account(incident)
    out = any(tour.out.units for tour in account if plan.overlaps(subject.node, tour.node))
    went = [view for each in (unit, *flying) for view in each.views]
    marks = "【速報・未帰署の隊あり】" * bool(went and (out or not incident.deployment.home))
    marks += "【日報未提出日あり】" * bool(missing)
    return (
        note("別記様式5"),
        title(f"緊急消防援助隊活動報告書{marks}").giving(NEW_COPY, {"報告区分": marks}),
        field("報告日", dates.era_date(subject.now)),
        field("災害名", subject.disaster),
        field("都道府県", next((v.convoy.leader for v in went), None) if plan.national else plan.name),
        *[field("消防本部", subject.node)] * (subject.node != plan.name and not plan.national),
        *on_the_ground(subject, unit),
        *in_the_air(subject, flying),
        line("3　救助活動状況【陸上】"),
        *_rescues(reports, "陸上救助"),
        line("4　救助活動状況【航空】"),
        *_rescues(flights, "航空救助"),
        replace(line("5　救急出動状況"), starts_page=True),
        heads(_CALLS, "", "搬送件数", "不搬送件数", "計"),
        row(_CALLS, "陸上", *_calls(reports)).named(_OF_CALLS, "救急", "陸上"),
        row(_CALLS, "航空", *_calls(flights)).named(_OF_CALLS, "救急", "航空"),
        line("6　救急搬送状況"),
        heads(_CARRIED, "", "死亡", "重傷", "中等症", "軽傷", "その他（不明含む）", "計"),
        row(_CARRIED, "陸上", *_carried(reports)).named(_OF_CARRIED, "搬送", "陸上"),
        row(_CARRIED, "航空", *_carried(flights)).named(_OF_CARRIED, "搬送", "航空"),
        line("7　隊員の傷病状況"),
        *_harm(subject, "injuries", [unit, *flying]),
        line("8　車両・資機材の損傷状況"),
        *_harm(subject, "damage", [unit, *flying]),
        *[caveat(f"※日報のない日（合計に含まない）：{'、'.join(map(dates.month_day, missing))}")]
        * bool(missing),
        note(
            f"※3、5、6は日報{len(reports)}件の合計（{_days(reports) or '報告なし'}）。"
            if unit.whole
            else "※日報は部隊全体のもので、本部別の数は分からない。3、5〜8の空欄は各本部で記入。"
        ).named("集計範囲"),
        *[caveat(f"※救助・救急の数に記入のない項目がある日報：{_days(unstated)}")] * bool(unstated),
        *_strength(subject, _tours(subject, account, unit, flying)),
        *[caveat("※隊数は一括報告のため、本部別の数は分からない。")]
        * any(t.node in plan.ancestors(subject.node) for t in account if went),
        *(_pauses(unit) if unit.whole else ()),
        *subject.remarks(incident.timeline.last_order.get(view.convoy.force) for view in went),
    )


def _rescues(reports: list[DailyReported], table: str) -> list[Row]:
    rows = [
        row(_RESCUES, dates.month_day(report.day), report.details.get("place"), rescued).named(
            "日 場所 人数", table
        )
        for report in reports
        if (rescued := report.figures.get("rescued"))
    ]
    return [
        heads(_RESCUES, "救出日時", "救出場所", "救助人数", "備考"),
        *(rows or [row(_RESCUES)]),
        row(_RESCUES, "計", None, summed(reports).get("rescued")).named(f"- - {table}人数"),
    ]


def _calls(reports: list[DailyReported]) -> list[Value]:
    total, figures = summed(reports), [completed(report.figures) for report in reports]
    if "calls" in total and all("not_carried" in each for each in figures if "calls" in each):
        return [total["calls"] - total["not_carried"], total["not_carried"], total["calls"]]
    return [None, None, total.get("calls")]


def _carried(reports: list[DailyReported]) -> list[Value]:
    total = summed(reports)
    return [total.get(name, 0) for name in (*SEVERITIES, "carried")] if "carried" in total else []


def _tours(subject: Subject, account: list[Tour], unit: Unit, flying: list[Unit]) -> list[Tour]:
    """Return the node's tours, each with only the kinds that this sheet covers."""
    plan, convoys = subject.plan, [view.convoy for each in (unit, *flying) for view in each.views]
    apart = [view.convoy for view in subject.convoys if view.convoy.apart]
    forces = {v.convoy.force for v in unit.views if assembles(plan, v.convoy)} if unit.views else {BATTALION}

    def is_covered(tour: Tour, kind: str) -> bool:
        mine = [
            c for c in apart if c.force == tour.force and any(plan.overlaps(tour.node, n) for n in c.parts)
        ]
        if own := [c for c in mine if kind in plan.branch(c.apart).kinds]:
            return any(convoy in convoys for convoy in own)
        joined = any(c.force == tour.force and tour.node in c.parts and not c.apart for c in convoys)
        return joined or (tour.force in forces and not plan.national)

    found = []
    for tour in (tour for tour in account if plan.contains(subject.node, tour.node)):
        sent, home = (
            part_of(count, {kind: n for kind, n in count.by_kind.items() if is_covered(tour, kind)})
            for count in (tour.sent, tour.home)
        )
        found += [replace(tour, sent=sent, home=home)] * bool(sent.units)
    return found


def _strength(subject: Subject, tours: list[Tour]) -> list[Row]:
    """Return the units sent in each wave and in all, which the official form has no box for."""
    if not tours:
        return []
    own = Totals(tours)
    lines = {relief_name(number): each for number, each in own.by_wave.items() if subject.incident.earlier}
    return [
        line("（参考）出動隊数"),
        heads(_STRENGTH, "", "隊数", "人数", "内訳", "うち未帰署"),
        *(
            row(
                _STRENGTH,
                name,
                t.cumulative.units,
                t.cumulative.people,
                subject.listed_kinds(t.cumulative.by_kind),
                t.out.units,
            ).named(
                "名称 隊数 人数 内訳 未帰署", "派遣", "延べ" if t is own else "", t is not own or not lines
            )
            for name, t in (lines | {"延べ": own}).items()
        ),
        *[caveat(f"※出動隊数の報告がなく、命令の隊数で計上：{listed(map(subject.short, own.assumed))}")]
        * bool(own.assumed),
    ]


def _pauses(unit: Unit) -> list[Row]:
    pauses = sorted(
        {each for view in unit.views for each in view.progress.pauses}, key=lambda each: each.since
    )
    return [
        caveat(f"※活動の中断：{dates.day_time(each.since)}〜{dates.day_time(each.until)} {each.note}".strip())
        for each in pauses
    ]


def _harm(subject: Subject, name: str, some: list[Unit]) -> list[Row]:
    """Return the injuries or the damage, leaving out any that may be another department's."""
    plan, views = subject.plan, [view for unit in some for view in unit.views]
    stated = [
        ("", report.details.get(name), f"{dates.month_day(report.day)} 参照")
        for unit in some
        for report in unit.reports
    ]
    nodes = {node for view in views for node in view.convoy.parts}
    withdrawals = [
        (set(view.convoy.parts), mark.time, mark.details)
        for view in views
        if (mark := view.progress.marks.get(Milestone.WITHDRAWING))
    ]
    withdrawals += [
        ({part.node for part in event.parts}, at, event.details)
        for at, event in subject.incident.deployment.returns.remarks
        if any(plan.overlaps(part.node, node) for part in event.parts for node in nodes)
    ]
    for whose, at, details in withdrawals:
        if all(plan.contains(subject.node, node) for node in whose):
            only = subject.short(*whose) if len(whose) == 1 else ""
            stated.append((only, details.get(name), f"{dates.month_day(at.astimezone(JAPAN))} 引揚げ時"))
    found: dict[tuple[str, str], str | None] = {}
    for department, text, where in stated:  # convoys that withdraw together make one report
        if text and not is_nothing(text):
            found[text, where] = department if found.get((text, where), department) == department else None
    table = {"injuries": "傷病", "damage": "損傷"}[name]
    rows = [
        row(_HARM, department, text, where).named("本部 概要 日報", table)
        for (text, where), department in found.items()
    ]
    nothing = row(_HARM, None, "なし" if any(text for _, text, _ in stated) else None).named(
        "本部 概要 日報", table
    )
    return [heads(_HARM, "消防本部名", "概要", "日報"), *(rows or [nothing])]


def _days(reports: list[DailyReported]) -> str:
    return listed(dates.month_day(report.day) for report in reports)
