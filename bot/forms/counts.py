"""Form 2-2: the available and dispatched counts, on a sheet for the battalion and one for the forces."""

from collections.abc import Collection
from dataclasses import replace
from datetime import datetime

from bot.forms import dates
from bot.forms.paper import GAP, Cell, Row, Sheet, Value, field, heads, line, note, row, title
from bot.forms.subject import Subject
from bot.messages.status import Status
from bot.plan.model import BATTALION
from bot.rules.allocation import recipient
from bot.rules.counts import ByKind, Count, Stage, add, within
from bot.rules.deployment.record import Milestone
from bot.rules.rollup import roll_up
from bot.rules.tally import Tally

_BATTALION = ("command", "fire", "rescue", "ambulance", "logistics", "communications", "special_equipment")
_APART = {
    "指揮支援部隊": ("chief_command_support", "command_support", "air_command_support"),
    "航空部隊": ("air", "air_logistics"),
}
_PRINTED = {"flood": ("command", "rescue", "special_equipment", "logistics")}
_STAGES = {Stage.AVAILABLE: "可能隊数", Stage.DISPATCHED: "出動隊数"}

_BRACKETED = (5, 2, 2, 2, 2, 2, 2, 2, 2, 3)
_PLAIN = (6, 2, 2, 4, 2, 2, 3, 3)


def sheets(subject: Subject) -> list[Sheet]:
    return [Sheet("都道府県大隊・統合機動部隊用", _battalion(subject)), Sheet("部隊用", _forces(subject))]


def _battalion(subject: Subject) -> tuple[Row, ...]:
    tallies = _tallies(subject, BATTALION)
    counts = [_with_task_force(subject, stage, tally) for stage, tally in tallies.items()]
    apart = {kind for kinds in _APART.values() for kind in kinds}
    counted = [count.by_kind for count in counts if count]
    kinds = [kind for kind in subject.kinds(_BATTALION, *counted) if kind not in apart]

    def bracketed(label: str, summed: Collection[str]) -> Row:
        cells = [cell for count in counts for cell in _in_brackets(count, summed)]
        return Row((Cell(label, 5), *cells, Cell(None, 3)))

    rest = [number for count in counts for number in _without_task_force(count, kinds)]
    owing = (
        Status.of(subject.incident, subject.node).undispatched if tallies[Stage.DISPATCHED].answered else []
    )
    unsaid = [subject.short(name) for name in owing]
    elsewhere = any(apart & count.keys() for count in counted)
    remarks = [
        t.filed.report for tally in tallies.values() for t in tally.walk() if t.filed and t.filed.report.note
    ]
    return (
        *_opening(subject, "都道府県大隊・統合機動部隊用", [tallies], BATTALION),
        heads((8, 8, 8), "", "都道府県大隊", "統合機動部隊"),
        row((8, 8, 8), "最も早く出動できる時間※1", dates.day_time(_earliest(subject, BATTALION))),
        row((8, 8, 8), "出動時間※1", *map(dates.day_time, _departures(subject))),
        note("※1 隊長の属する消防本部の時刻。（ ）は統合機動部隊の内数。空欄は未報告。"),
        heads((5, 4, 4, 4, 4, 3), "隊の種別", "可能隊数", "人数", "出動隊数", "人数", "特殊車両\n内訳"),
        *(bracketed(subject.kind(kind), [kind]) for kind in kinds),
        bracketed("合計", kinds),
        row(
            _BRACKETED, "（参考）大隊－統合機動部隊", *(value for number in rest for value in (number, None))
        ),
        *[note("※指揮支援部隊・航空部隊の隊は、この合計に含めず部隊用に記載。")] * elsewhere,
        *[note(f"※出動隊数が未報告で、含まれていない本部：{'、'.join(unsaid)}")] * bool(unsaid),
        line("【出動体制、その他特殊な装備品の情報】"),
        *(field(subject.short(each.node), each.note) for each in remarks),
        *[row((24,), None, lines=3)] * (not remarks),
        *_closing(),
    )


def _forces(subject: Subject) -> tuple[Row, ...]:
    battalion = _tallies(subject, BATTALION)
    rows, shown = [], [battalion]
    for name, kinds in _APART.items():
        rows += [row((24,), name), *(_plain(subject.kind(kind), battalion, [kind]) for kind in kinds)]
    others = [force for force in subject.plan.forces if force.key != BATTALION]
    for force in sorted(others, key=lambda force: force.key not in _PRINTED):
        tallies = _tallies(subject, force.key)
        shown.append(tallies)
        own = subject.kinds(_PRINTED.get(force.key, ()), *(tally.count.by_kind for tally in tallies.values()))
        filed = [t.filed for tally in tallies.values() for t in tally.walk() if t.filed]
        times = [
            min((f.report.time for f in filed if f.report.stage is stage and f.report.time), default=None)
            for stage in Stage
        ]
        rows += [row((24,), force.ja), *(_plain(subject.kind(kind), tallies, [kind]) for kind in own)]
        rows.append(_plain("合計", tallies, own, times))
        rows += [field(f"備考 {subject.short(f.report.node)}", f.report.note) for f in filed if f.report.note]
    labels = (
        "隊の種別",
        "可能\n隊数",
        "人数",
        "最も早く\n出動できる時間",
        "出動\n隊数",
        "人数",
        "出動時間",
        "備考\n（内訳）",
    )
    return (*_opening(subject, "部隊用", shown, None), heads(_PLAIN, *labels), *rows, *_closing())


def _opening(subject: Subject, which: str, shown: list[dict[Stage, Tally]], force: str | None) -> list[Row]:
    top = subject.node == subject.plan.name or subject.plan.national
    nation = subject.plan.national and subject.node == subject.plan.name
    rows = [note("別記様式2-2"), title(f"出動可能隊数・出動隊数の報告（{which}）")]
    for stage, label in _STAGES.items():
        filed = [t.filed.at for tallies in shown for t in tallies[stage].walk() if t.filed]
        standing = f"【{_standing(subject, stage, shown[0][stage], force)}】" if filed else ""
        rows.append(
            line(f"{standing}{label}報告　{dates.era_time(max(filed, default=None)) or '　' * 12}", "right")
        )
    return [
        *rows,
        line("消防庁広域応援室長　殿" if top else f"{subject.plan.name}消防防災主管部長　殿"),
        line("全国の集計" if nation else f"{subject.node}消防防災主管部長" if top else subject.node, "right"),
        field("災害名", subject.disaster_and_wave, span=8),
    ]


def _closing() -> list[Row]:
    pairs = (("担当課室", "氏名"), ("NTT回線電話", "NTT回線FAX"), ("地域衛星電話", "地域衛星FAX"))
    return [GAP, line("＜連絡責任者＞"), *(row((4, 8, 4, 8), one, None, other) for one, other in pairs)]


def _standing(subject: Subject, stage: Stage, tally: Tally, force: str | None) -> str:
    """Only the battalion's sheet is ever confirmed."""
    if not tally.children:
        return "都道府県の報告" if subject.plan.national else "消防本部の報告"
    words = ["確定" if force and (stage, tally.name) in subject.incident.counts.confirmed else "速報"]
    words += ["標準編成"] * bool(force and tally.filed and tally.filed.report.standard)
    words += [f"未報告{len(tally.missing)}{'機関' if subject.plan.national else '本部'}"] * bool(
        stage is Stage.AVAILABLE and tally.missing
    )
    return "・".join(words)


def _tallies(subject: Subject, force: str) -> dict[Stage, Tally]:
    return {stage: roll_up(subject.incident, stage, force, top=subject.node) for stage in Stage}


def _with_task_force(subject: Subject, stage: Stage, tally: Tally) -> Count | None:
    """A dispatched count with no brackets has the task force that it was ordered to have."""
    order = subject.incident.timeline.last_order.get(BATTALION)
    if not tally.answered or stage is Stage.AVAILABLE or order is None:
        return tally.count if tally.answered else None
    offers = tally.offers().items()
    part = add(c.task_force or within(order.task_force.get(node, {}), c.by_kind) for node, c in offers)
    people = {k: n for k, n in tally.count.task_force_people.items() if part[k] == tally.count.task_force[k]}
    return replace(tally.count, task_force=part, task_force_people=people)


def _sum(
    units: ByKind, people: ByKind, kinds: Collection[str], everyone: int | None = None
) -> tuple[int, int | None]:
    """Units and people. `everyone` serves where people were not given by kind."""
    inside, outside = [k for k in units if k in kinds], [k for k in units if k not in kinds]
    if people.keys() >= set(inside):
        heads_counted: int | None = sum(people[kind] for kind in inside)
    elif everyone is not None and people.keys() >= set(outside):
        heads_counted = everyone - sum(people[kind] for kind in outside)
    else:
        heads_counted = None
    return sum(units[kind] for kind in inside), heads_counted


def _whole(count: Count | None, kinds: Collection[str]) -> tuple[int | None, int | None]:
    return _sum(count.by_kind, count.people_by_kind, kinds, count.people) if count else (None, None)


def _part(count: Count | None, kinds: Collection[str]) -> tuple[int | None, int | None]:
    return (
        _sum(count.task_force, count.task_force_people, kinds) if count and count.task_force else (None, None)
    )


def _in_brackets(count: Count | None, kinds: Collection[str]) -> list[Cell]:
    pairs = zip(_whole(count, kinds), _part(count, kinds), strict=True)
    return [
        Cell(value, 2, "right")
        for whole, part in pairs
        for value in (whole, None if part is None else f"({part})")
    ]


def _without_task_force(count: Count | None, kinds: Collection[str]) -> list[Value]:
    pairs = zip(_whole(count, kinds), _part(count, kinds), strict=True)
    return [None if whole is None or part is None else whole - part for whole, part in pairs]


def _plain(
    label: str,
    tallies: dict[Stage, Tally],
    kinds: Collection[str],
    times: list[datetime | None] | None = None,
) -> Row:
    values: list[Value] = []
    for tally, time in zip(tallies.values(), times or [None, None], strict=True):
        values += [*_whole(tally.count if tally.answered else None, kinds), dates.clock(time)]
    return row(_PLAIN, f"　{label}", *values)


def _earliest(subject: Subject, force: str) -> datetime | None:
    sheet = subject.incident.sheet(Stage.AVAILABLE, force)
    filed = sheet.get(subject.node) or sheet.get(recipient(subject.incident.posts, subject.node))
    return filed.report.time if filed else None


def _departures(subject: Subject) -> tuple[datetime | None, datetime | None]:
    """Of the battalion and the task force, from the leader's own department."""
    incident, leader = subject.incident, recipient(subject.incident.posts, subject.node)
    filed, order = incident.sheet(Stage.DISPATCHED).get(leader), incident.timeline.last_order.get(BATTALION)
    if filed is None or not filed.report.count.units:
        return None, None
    first, count = incident.timeline.dispatched.get(leader), filed.report.count
    part = count.task_force or within(order.task_force.get(leader, {}) if order else {}, count.by_kind)
    rest = first if not part else None if part == count.by_kind else filed.report.time or filed.at

    def no_later_than_its_convoy(time: datetime | None, task_force: bool) -> datetime | None:
        """A count may be sent long after leaving."""
        own = (view for view in subject.convoys_of(leader) if view.convoy.task_force is task_force)
        marks = (view.progress.marks.get(Milestone.DEPARTED) for view in own)
        return time and min([time, *(mark.time for mark in marks if mark)])

    return no_later_than_its_convoy(rest, False), no_later_than_its_convoy(first if part else None, True)
