"""The after-action summary: how long each step took. It is no official form."""

from datetime import datetime, timedelta

from bot.forms import dates
from bot.forms.paper import Sheet, field, heads, line, note, row, title
from bot.forms.subject import Subject
from bot.rules.counts import Stage
from bot.rules.deployment.account import is_home, still_out, whole_account
from bot.rules.deployment.record import CameHome, Milestone

_STEPS, _DEPARTMENTS = (10, 8, 6), (4, 5, 3, 3, 3, 6)


def sheets(subject: Subject) -> list[Sheet]:
    incident, plan = subject.incident, subject.plan
    timeline, deployment = incident.timeline, incident.deployment
    member, waited_for = (
        "都道府県" if plan.national else "本部",
        set(plan.departments) - set(incident.receiving),
    )
    first_answers = timeline.answered | {
        name: min(part.timeline.answered.values())
        for name, part in incident.parts.items()
        if part.timeline.answered
    }
    answers = {name: _first(subject, first_answers, name) for name in plan.departments if name in waited_for}
    answered = [time for time in answers.values() if time]
    marks = (progress.marks.get(Milestone.DEPARTED) for progress in deployment.progress.values())
    steps = {
        "出動可能隊数の報告依頼": incident.opened_at,
        f"全{member}の回答（集計完了）": max(answered) if len(answered) == len(answers) else None,
        "合計の確定": timeline.confirmed.get(plan.name),
        "出動命令": timeline.ordered,
        f"最初の出動（{'都道府県' if plan.national else '消防本部'}）": min(
            timeline.dispatched.values(), default=None
        ),
        "最初の出発（部隊）": min((mark.time for mark in marks if mark), default=None),
        "全隊の帰署": None if still_out(incident) else max(deployment.home.values(), default=None),
    }
    rows = [
        row(
            _DEPARTMENTS,
            plan.by_name[name].short,
            dates.day_time(time) + "※" * (time != first_answers.get(name)) if time else "未回答",
            _minutes(incident.opened_at, time),
            _minutes(_first(subject, timeline.first_share, name), timeline.acknowledged.get(name)),
            _minutes(_first(subject, timeline.first_share, name), _first(subject, timeline.dispatched, name))
            if _went(subject, name)
            else None,
            dates.day_time(_home(subject, name)),
        ).named("名称 回答日時 回答分 了解分 出動分 帰署日時", "機関別")
        for name, time in answers.items()
        if plan.contains(subject.node, name)
    ]
    in_time = sum(time <= incident.deadline for time in answered)
    heading = (
        member,
        "最初の回答",
        "依頼から\n回答（分）",
        "命令から\n了解（分）",
        "命令から\n出動（分）",
        "帰署",
    )
    summary = (
        title(f"{plan.name} 対応の振り返り"),
        field("災害名", subject.disaster, span=10),
        field(
            f"期限（{plan.limits.deadline}分）内の回答",
            f"{len(answers)}{member}中 {in_time}{member}",
            span=10,
            name="期限内の回答",
        ),
        line("1　全体"),
        heads(_STEPS, "段階", "日時", "依頼から（分）"),
        *(
            row(_STEPS, step, dates.era_time(time), _minutes(incident.opened_at, time)).named(
                "名称 日時 分", "段階"
            )
            for step, time in steps.items()
        ),
        line(f"2　{member}別"),
        heads(_DEPARTMENTS, *heading),
        *rows,
        note("※は一括報告による回答。分は切り捨て。空欄は記録なし。"),
    )
    return [Sheet("振り返り", summary)]


def _first(subject: Subject, times: dict[str, datetime], department: str) -> datetime | None:
    """A group's single figure answers for its members. The prefecture's own does not."""
    names = [department, *subject.plan.ancestors(department)[:-1]]
    return min((times[name] for name in names if name in times), default=None)


def _went(subject: Subject, department: str) -> bool:
    """Whether it sent units, or may have in a group's figure."""
    incident, plan = subject.incident, subject.plan
    nodes = {tour.node for tour in whole_account(incident) if plan.contains(tour.node, department)}
    own = [filed for stage in Stage if (filed := incident.sheet(stage).get(department))]
    stayed = department in incident.struck or (own and not own[-1].report.count.units)
    return department in nodes or bool(nodes and not stayed)


def _home(subject: Subject, department: str) -> datetime | None:
    """When the last of its units came home, once all have."""
    incident = subject.incident
    if not (_went(subject, department) and is_home(incident, department)):
        return None
    tier = incident.parts.get(department, incident)
    home = {n: time for n, time in tier.deployment.home.items() if tier.plan.overlaps(n, department)}
    carried = [
        event.time
        for _, event in tier.deployment.routine
        if isinstance(event, CameHome) and event.time and event.node in home
        if not event.parts or any(tier.plan.overlaps(part.node, department) for part in event.parts)
    ]
    return carried[-1] if carried else None


def _minutes(start: datetime | None, end: datetime | None) -> int | None:
    return (end - start) // timedelta(minutes=1) if start and end else None
