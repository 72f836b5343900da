"""The daily report (日報), after 消防庁's 別記様式2."""

from datetime import datetime, time

from bot.clock import JAPAN
from bot.forms import dates
from bot.forms.paper import (
    GAP,
    NEW_COPY,
    TOTAL,
    Fact,
    Row,
    Sheet,
    caveat,
    field,
    heads,
    line,
    note,
    paged,
    row,
    title,
)
from bot.forms.subject import Subject
from bot.messages.convoys import ConvoyView
from bot.plan.model import BATTALION
from bot.rules.deployment.convoys import order_of
from bot.rules.deployment.daily import completed, is_nothing
from bot.rules.deployment.due import commander_of, unit_of
from bot.rules.deployment.record import DailyReported, Milestone

_PRINTED = (
    *("command_support", "command", "fire", "rescue", "ambulance", "logistics"),
    *("communications", "hazmat", "special_equipment", "air_command_support", "air_logistics"),
)
_REPORTER = (3, 3, 9, 2, 7)
_CASES, _UNITS = (8, 4, 4, 4, 4), (6, 3, 3, 6, 3, 3)


def sheets(subject: Subject) -> list[Sheet]:
    """A page for each unit that reported the day, which is the latest unless one is named."""
    dailies = subject.incident.deployment.dailies
    day = subject.day or max((day for _, day in dailies), default=subject.now.astimezone(JAPAN).date())
    blank = DailyReported(subject.plan.force(BATTALION).ja, day, {}, {})
    reports: list[tuple[datetime | None, DailyReported]] = [
        each for (_, on), each in dailies.items() if on == day
    ]
    return [Sheet("日報", paged(_report(subject, *each) for each in reports or [(None, blank)]))]


def _report(subject: Subject, at: datetime | None, report: DailyReported) -> list[Row]:
    details, figures = report.details, completed(report.figures)
    cases = [figures.get(name) for name in ("fires", "rescues", "calls")]
    people = [figures.get(name) for name in ("rescued", "carried")]
    harm = {name: details[name] for name in ("injuries", "damage") if name in details}
    whether = {name: "無" if is_nothing(text) else "有" for name, text in harm.items()}
    facts = _strength(subject, report, reported=at is not None)
    units = [tuple(fact.values.values()) for fact in facts if fact.listed or fact.key == TOTAL]
    views = [view for view in subject.convoys if unit_of(subject.incident, view.convoy) == report.unit]
    views = _up_to_its_wave(views, at, report)
    commander = (
        commander_of(subject.incident, views[-1].convoy) if views and not subject.plan.national else None
    )
    scale = [int(details[name]) if name in details else None for name in ("next_units", "next_people")]
    half = -(-len(units) // 2)
    return [
        *[note("別記様式2（航空小隊を除く）")] * ("air" not in report.by_kind),
        title("緊急消防援助隊活動報告（日報）").giving(NEW_COPY),
        line("消防庁長官　殿"),
        line(f"{subject.in_full(report.unit)}長", "right").named("発信者"),
        field("報告日時", f"{dates.era_time(at)} 現在（{dates.month_day(report.day)}分）" if at else None),
        field("災害名", subject.disaster),
        field("活動場所", details.get("place")),
        line("活動内容"),
        heads((3, 4, 5, 12), "種別", "時間", "活動場所", "活動概要（連携活動機関を含む）"),
        row((3, 4, 5, 12), *map(details.get, ("activity", "hours", "place", "work")), lines=3).named(
            "活動種別 活動時間 - 活動概要"
        ),
        heads(_CASES, "災害種別", "火災", "救助", "救急", "合計"),
        row(_CASES, "件数", *cases, _total(cases)).named("- 火災件数 救助件数 救急件数 合計件数"),
        row(_CASES, "救助・搬送人数", None, *people, _total(people)).named(
            "- - 救助人数 搬送人数 救助搬送人数"
        ),
        row(_CASES, "総計（指揮支援隊が入力）"),
        row(
            (6, 6, 6, 6), "隊員の負傷", whether.get("injuries"), "車両・資機材の損傷", whether.get("damage")
        ).named("- 負傷の有無 - 損傷の有無"),
        field("負傷、損傷の内容", "\n".join(text for text in harm.values() if not is_nothing(text)), lines=2),
        line("出動隊の状況"),
        heads(_UNITS, *("隊種別", "隊数", "隊員数") * 2).giving(*facts),
        *(row(_UNITS, *units[n], *(units[n + half] if n + half < len(units) else ())) for n in range(half)),
        *[caveat("※出動隊数の報告がない本部は、命令の隊数で計上。")] * report.assumed,
        row(
            (3, 2, 8, 3, 8),
            "宿営場所",
            "名称",
            _camp(subject, report, views),
            "所在地",
            details.get("address"),
        ).named("- - 宿営場所 - 宿営所在地"),
        line("翌日の活動予定"),
        row((6, 6, 6, 6), "活動時間", details.get("next_hours"), "活動場所", details.get("next_place")).named(
            "- 翌日時間 - 翌日場所"
        ),
        row((6, 3, 6, 3, 6), "活動規模", "隊数", scale[0], "隊員数", scale[1]).named(
            "- - 翌日隊数 - 翌日隊員数"
        ),
        field("活動内容", details.get("plan"), lines=2, name="翌日内容"),
        GAP,
        row(_REPORTER, "報告者", "消防本部", commander, "氏名", details.get("reporter")).named(
            "- - 報告者本部 - 報告者氏名"
        ),
        row((3, 3, 18), None, "TEL", details.get("phone")).named("- - 報告者電話"),
    ]


def _strength(subject: Subject, report: DailyReported, reported: bool) -> list[Fact]:
    """Return the units and people of each kind, and then their total."""
    kinds = subject.kinds(_PRINTED, report.by_kind)

    def fact(name: str, units: int, people: int | None, key: str, listed: bool) -> Fact:
        return Fact({"名称": name, "隊数": units if reported else None, "人数": people}, "隊種", key, listed)

    return [
        *(
            fact(
                subject.kind(k),
                report.by_kind.get(k, 0),
                report.people_by_kind.get(k),
                subject.kind_word(k),
                k in kinds,
            )
            for k in (*kinds, *subject.unprinted(kinds))
        ),
        fact(TOTAL, sum(report.by_kind.values()), report.people, TOTAL, False),
    ]


def _up_to_its_wave(views: list[ConvoyView], at: datetime | None, report: DailyReported) -> list[ConvoyView]:
    """Return the convoys up to the wave that made a report, which is the earliest one then on scene."""
    if at is None or not views:
        return views
    then = min(at, datetime.combine(report.day, time.max, JAPAN))

    def had(view: ConvoyView, milestone: Milestone) -> bool:
        marks = (*view.progress.earlier, *view.progress.marks.values())
        return any(mark.milestone.rank >= milestone.rank and mark.time <= then for mark in marks)

    arrived = [view for view in views if had(view, Milestone.ON_SCENE)]
    there = [view.convoy.relief for view in arrived if not (view.joined or had(view, Milestone.WITHDRAWING))]
    last = max((view.convoy.relief for view in arrived), default=min(view.convoy.relief for view in views))
    own = (view for view in views if view.convoy.relief <= min(there, default=last))
    return sorted(own, key=lambda view: view.convoy.relief)


def _camp(subject: Subject, report: DailyReported, views: list[ConvoyView]) -> str | None:
    """Return the day's camp, or else the last that was reported or ordered, marked as such."""
    if "camp" in report.details:
        return report.details["camp"]
    deployment, names = subject.incident.deployment, {view.name for view in views}
    stated = [
        (each.day, at, each.details) for at, each in deployment.dailies.values() if each.unit == report.unit
    ]
    stated += [
        (at.astimezone(JAPAN).date(), at, n.details) for at, n in deployment.notes if n.convoy in names
    ]
    if earlier := [(day, at, own["camp"]) for day, at, own in stated if "camp" in own and day <= report.day]:
        day, _, camp = max(earlier)
        return f"{camp}（{dates.month_day(day)}の報告）"
    orders = (order_of(subject.incident, view.convoy) for view in reversed(views))
    return next((f"{order.terms.camp}（命令）" for order in orders if order and order.terms.camp), None)


def _total(numbers: list[int | None]) -> int | None:
    return None if None in numbers else sum(filter(None, numbers))
