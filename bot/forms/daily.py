"""The daily report (日報), after 消防庁's 別記様式2."""

from dataclasses import replace
from datetime import datetime

from bot.clock import JAPAN
from bot.forms import dates
from bot.forms.paper import Row, Sheet, Value, field, heads, line, note, row, title
from bot.forms.subject import Subject
from bot.plan.model import BATTALION
from bot.rules.deployment.daily import completed, is_nothing
from bot.rules.deployment.record import DailyReported

_PRINTED = (
    *("command_support", "command", "fire", "rescue", "ambulance", "logistics"),
    *("communications", "hazmat", "special_equipment", "air_command_support", "air_logistics"),
)
_CASES, _UNITS = (8, 4, 4, 4, 4), (6, 3, 3, 6, 3, 3)


def sheets(subject: Subject) -> list[Sheet]:
    """A page for each unit that reported the day, which is the latest unless one is named."""
    dailies = subject.incident.deployment.dailies
    day = subject.day or max((day for _, day in dailies), default=subject.now.astimezone(JAPAN).date())
    blank = DailyReported(subject.plan.force(BATTALION).ja, day, {}, {})
    reports: list[tuple[datetime | None, DailyReported]] = [
        each for (_, on), each in dailies.items() if on == day
    ]
    rows: list[Row] = []
    for at, report in reports or [(None, blank)]:
        first, *rest = _report(subject, at, report)
        rows += [replace(first, starts_page=bool(rows)), *rest]
    return [Sheet("日報", tuple(rows))]


def _report(subject: Subject, at: datetime | None, report: DailyReported) -> list[Row]:
    details, figures = report.details, completed(report.figures)
    cases = [figures.get(name) for name in ("fires", "rescues", "calls")]
    people = [figures.get(name) for name in ("rescued", "carried")]
    harm = {name: details[name] for name in ("injuries", "damage") if name in details}
    whether = {name: "無" if is_nothing(text) else "有" for name, text in harm.items()}
    units: list[tuple[Value, ...]] = [
        (subject.kind(kind), report.by_kind.get(kind, 0) if at else None, report.people_by_kind.get(kind))
        for kind in subject.kinds(_PRINTED, report.by_kind)
    ]
    units.append(("合計", sum(report.by_kind.values()) if at else None, report.people))
    half = -(-len(units) // 2)
    return [
        note("別記様式2（航空小隊を除く）"),
        title("緊急消防援助隊活動報告（日報）"),
        line("消防庁長官　殿"),
        line(f"{subject.in_full(report.unit)}長", "right"),
        field("報告日時", f"{dates.era_time(at)} 現在（{dates.month_day(report.day)}分）" if at else None),
        field("災害名", subject.disaster),
        field("活動場所", details.get("place")),
        line("活動内容"),
        heads((3, 4, 5, 12), "種別", "時間", "活動場所", "活動概要（連携活動機関を含む）"),
        row((3, 4, 5, 12), None, details.get("hours"), details.get("place"), details.get("work"), lines=4),
        heads(_CASES, "災害種別", "火災", "救助", "救急", "合計"),
        row(_CASES, "件数", *cases, _total(cases)),
        row(_CASES, "救助・搬送人数", None, *people, _total(people)),
        row(_CASES, "総計（指揮支援隊が入力）"),
        row((6, 6, 6, 6), "隊員の負傷", whether.get("injuries"), "車両・資機材の損傷", whether.get("damage")),
        field("負傷、損傷の内容", "\n".join(text for text in harm.values() if not is_nothing(text)), lines=2),
        line("出動隊の状況"),
        heads(_UNITS, *("隊種別", "隊数", "隊員数") * 2),
        *(row(_UNITS, *units[n], *(units[n + half] if n + half < len(units) else ())) for n in range(half)),
        *[note("※出動隊数の報告がない本部は、命令の隊数で計上。")] * report.assumed,
        line("翌日の活動予定"),
        row((6, 6, 6, 6), "活動時間", None, "活動場所"),
        row((6, 3, 6, 3, 6), "活動規模", "隊数", None, "隊員数"),
        field("活動内容", details.get("plan"), lines=3),
    ]


def _total(numbers: list[int | None]) -> int | None:
    return None if None in numbers else sum(filter(None, numbers))
