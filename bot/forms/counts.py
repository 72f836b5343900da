"""Form 2-2: the available and dispatched counts, on a sheet for the battalion and one for the forces."""

from collections.abc import Collection
from dataclasses import replace
from datetime import datetime

from bot.forms import dates, equipment
from bot.forms.paper import (
    CAVEATS,
    COLUMNS,
    CONFIRMED,
    GAP,
    SILENT,
    TOTAL,
    Cell,
    Fact,
    Row,
    Sheet,
    Value,
    caveat,
    field,
    heads,
    line,
    note,
    row,
    title,
)
from bot.forms.setting_out import SetOut, first_counted, set_out, worded
from bot.forms.subject import Subject
from bot.messages.convoys import ConvoyView
from bot.messages.status import Status
from bot.plan.model import BATTALION, Force
from bot.rules.allocation import recipient
from bot.rules.counts import ByKind, Count, Stage, add, within
from bot.rules.deployment.due import commander_of
from bot.rules.rollup import roll_up
from bot.rules.tally import Tally

_BATTALION = ("command", "fire", "rescue", "ambulance", "logistics", "communications", "special_equipment")
_APART = {
    "指揮支援部隊": ("chief_command_support", "command_support", "air_command_support"),
    "航空部隊": ("air", "air_logistics"),
}
APART_KINDS = tuple(kind for kinds in _APART.values() for kind in kinds)
_PRINTED = {"flood": ("command", "rescue", "special_equipment", "logistics")}
_STAGES = {Stage.AVAILABLE: "可能隊数", Stage.DISPATCHED: "出動隊数"}

_OF_KIND = "名称 出動可能 統合可能 出動可能人数 統合可能人数 出動 統合出動 出動人数 統合出動人数 特殊車両"
_OF_FORCE = "名称 出動可能 出動可能人数 可能時刻 出動 出動人数 出動時刻 内訳"

_BRACKETED = (4, 2, 2, 2, 2, 2, 2, 2, 2, 4)
_TIMES = (8, 8, 8)
_PLAIN = (5, 2, 2, 3, 2, 2, 3, 5)

_Boxes = dict[str, dict[equipment.Equipment, equipment.Box]]
"""The boats and machines, by the word for each stage."""
_Team = tuple[str, list[ConvoyView]]


def sheets(subject: Subject) -> list[Sheet]:
    return [Sheet("都道府県大隊・統合機動部隊用", _battalion(subject)), Sheet("部隊用", _forces(subject))]


def force_word(force: Force) -> str:
    """Return what placeholders call a special force."""
    return next(iter(force.aliases), force.ja)


def _battalion(subject: Subject) -> tuple[Row, ...]:
    tallies = _tallies(subject, BATTALION)
    counts = [_with_task_force(subject, stage, tally) for stage, tally in tallies.items()]
    apart = set(APART_KINDS)
    counted = [count.by_kind for count in counts if count]
    kinds = [kind for kind in subject.kinds(_BATTALION, *counted) if kind not in apart]

    boxes = _boxes(tallies)

    def bracketed(kind: str | None) -> Row:
        """Return a kind's row, or the total's."""
        label, key = (subject.kind(kind), subject.kind_word(kind)) if kind else (TOTAL, TOTAL)
        numbers = [number for count in counts for number in _with_parts(count, [kind] if kind else kinds)]
        shown = (f"({n})" if place % 2 and n is not None else n for place, n in enumerate(numbers))
        vehicles = _vehicles(boxes, kind) if kind else ""
        cells = (Cell(label, 4), *(Cell(value, 2, "right") for value in shown), Cell(vehicles, 4, size=8))
        values: dict[str, Value] = dict(zip(_OF_KIND.split(), [label, *numbers, vehicles], strict=True))
        return Row(cells).giving(Fact(values, "隊種", key, kind in kinds))

    unprinted = (fact for kind in subject.unprinted([*kinds, *apart]) for fact in bracketed(kind).facts)

    rest = [number for count in counts for number in _without_task_force(count, kinds)]
    owing = (
        Status.of(subject.incident, subject.node).undispatched if tallies[Stage.DISPATCHED].answered else []
    )
    unsaid = [subject.short(name) for name in owing]
    elsewhere = any(apart & count.keys() for count in counted)
    remarks = _remarks(subject, tallies)
    teams = [_team(subject, task_force) for task_force in (False, True)]
    return (
        *_opening(subject, "都道府県大隊・統合機動部隊用", [tallies], BATTALION),
        *subject.remarks([subject.incident.order_book.orders.get(BATTALION)], 8),
        heads(_TIMES, "", "都道府県大隊", "統合機動部隊"),
        row(_TIMES, "最も早く出動できる時間※1", dates.day_time(_earliest(subject, teams[0][0]))).named(
            "- 最も早く出動できる時間"
        ),
        row(_TIMES, "出動時間※1", *map(worded, _departures(subject, teams))).named("- 出動時間 統合出動時間"),
        note("※1 隊長の属する消防本部の時刻。（ ）は統合機動部隊の内数。空欄は未報告。"),
        heads((4,) * 6, "隊の種別", "可能隊数", "人数", "出動隊数", "人数", "特殊車両内訳"),
        *map(bracketed, kinds),
        bracketed(None).giving(*unprinted, *_silence(subject, tallies[Stage.AVAILABLE])),
        Row(
            (
                Cell("（参考）大隊－統合機動部隊", 4, size=8),
                *row(_BRACKETED[1:], *(v for number in rest for v in (number, None))).cells,
            )
        ).named("- 統合以外可能 - 統合以外可能人数 - 統合以外出動 - 統合以外出動人数"),
        *[caveat("※指揮支援部隊・航空部隊の隊は、この合計に含めず部隊用に記載。")] * elsewhere,
        *[caveat(f"※出動隊数が未報告で、含まれていない本部：{'、'.join(unsaid)}")] * bool(unsaid),
        line("【出動体制、その他特殊な装備品の情報】"),
        *_equipment(boxes),
        *(remarks or [row((24,), None, lines=2)]),
        *_closing(),
    )


def _forces(subject: Subject) -> tuple[Row, ...]:
    battalion = _tallies(subject, BATTALION)
    rows, shown = [], [battalion]
    for name, kinds in _APART.items():
        rows += [row((24,), name), *(_apart(subject, battalion, name, kind) for kind in kinds)]
    others = [force for force in subject.plan.forces if force.key != BATTALION]
    for force in sorted(others, key=lambda force: force.key not in _PRINTED):
        tallies = _tallies(subject, force.key)
        shown.append(tallies)
        own = subject.kinds(_PRINTED.get(force.key, ()), *(tally.count.by_kind for tally in tallies.values()))
        boxes = _boxes(tallies)
        rows.append(row((24,), force.ja))
        word = force_word(force)
        by_kind = {
            kind: _of_force(
                _plain(subject.kind(kind), tallies, [kind], detail=_vehicles(boxes, kind)),
                force.ja,
                f"{word}.{subject.kind_word(kind)}",
                kind in own,
            )
            for kind in (*own, *subject.unprinted(own))
        }
        rows += [by_kind.pop(kind) for kind in own]
        total = _plain(TOTAL, tallies, own, _force_times(subject, force.key, tallies))
        unprinted = (fact for each in by_kind.values() for fact in each.facts)
        rows.append(_of_force(total, force.ja, f"{word}.{TOTAL}", listed=False).giving(*unprinted))
        rows += _equipment(boxes, word) if force.key in _PRINTED or any(boxes.values()) else []
        rows += _remarks(subject, tallies)
    labels = (
        "隊の種別",
        "可能\n隊数",
        "人数",
        "最も早く出動\nできる時間",
        "出動\n隊数",
        "人数",
        "出動時間",
        "備考（内訳）",
    )
    orders = (subject.incident.order_book.orders.get(force.key) for force in others)
    return (
        *_opening(subject, "部隊用", shown, None),
        *subject.remarks(orders, 8),
        heads(_PLAIN, *labels),
        *rows,
        *_closing(),
    )


def _opening(subject: Subject, which: str, shown: list[dict[Stage, Tally]], force: str | None) -> list[Row]:
    top = subject.node == subject.plan.name or subject.plan.national
    nation = subject.plan.national and subject.node == subject.plan.name
    rows = [note("別記様式2-2"), title(f"出動可能隊数・出動隊数の報告（{which}）")]
    for stage, label in _STAGES.items():
        filed = [t.filed.at for tallies in shown for t in tallies[stage].walk() if t.filed]
        standing = _standing(subject, stage, shown[0][stage], force) if filed else ""
        at, name = dates.era_time(max(filed, default=None)), "部隊" * (not force) + label.removesuffix("隊数")
        text = f"【{standing}】" * bool(standing) + f"{label}報告　{at or '　' * 12}"
        rows.append(line(text, "right").giving({f"{name}報告区分": standing, f"{name}報告日時": at}))
    return [
        *rows,
        line("消防庁広域応援室長　殿" if top else f"{subject.plan.name}消防防災主管部長　殿").named("宛先"),
        line(
            "全国の集計" if nation else f"{subject.node}消防防災主管部長" if top else subject.node, "right"
        ).named("発信者"),
        field("災害名", subject.disaster_and_wave, span=8).giving({"出動先": _destination(subject)}),
    ]


def _destination(subject: Subject) -> str:
    """Return where the battalion was sent, or the other forces if it has had no order."""
    timeline, relief = subject.incident.timeline, subject.incident.relief.number
    orders = {force.key: timeline.order_for(force.key, relief) for force in subject.plan.forces}
    shown = [orders[BATTALION]] if orders.get(BATTALION) else orders.values()
    return "、".join(dict.fromkeys(order.terms.destination for order in shown if order))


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


def _silence(subject: Subject, tally: Tally) -> list[Fact]:
    """Return whom the available total leaves out. A plan's own workbook may have no box for its standing."""
    if not (tally.children and tally.missing):
        return []
    standing = _standing(subject, Stage.AVAILABLE, tally, BATTALION)
    text = f"※出動可能隊数は{standing}（{'、'.join(map(subject.short, tally.missing))}）"
    confirmed = (Stage.AVAILABLE, tally.name) in subject.incident.counts.confirmed
    return [Fact({CAVEATS: text, SILENT: len(tally.missing), CONFIRMED: confirmed})]


def _tallies(subject: Subject, force: str) -> dict[Stage, Tally]:
    return {stage: roll_up(subject.incident, stage, force, top=subject.node) for stage in Stage}


def _with_task_force(subject: Subject, stage: Stage, tally: Tally) -> Count | None:
    """A dispatched count with no brackets has the task force that it was ordered to have."""
    order = subject.incident.timeline.order_for(BATTALION, subject.incident.relief.number)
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


def _with_parts(count: Count | None, kinds: Collection[str]) -> list[int | None]:
    """Return the units and the people, each followed by the task force's part."""
    return [n for pair in zip(_whole(count, kinds), _part(count, kinds), strict=True) for n in pair]


def _without_task_force(count: Count | None, kinds: Collection[str]) -> list[Value]:
    pairs = zip(_whole(count, kinds), _part(count, kinds), strict=True)
    return [None if whole is None or part is None else whole - part for whole, part in pairs]


def _plain(
    label: str,
    tallies: dict[Stage, Tally],
    kinds: Collection[str],
    times: list[datetime | None] | None = None,
    detail: str = "",
) -> Row:
    values: list[Value] = []
    for tally, time in zip(tallies.values(), times or [None, None], strict=True):
        values += [*_whole(tally.count if tally.answered else None, kinds), dates.clock(time)]
    cells = row(_PLAIN[:-1], f"　{label}", *values).cells
    return Row((*cells, Cell(detail, _PLAIN[-1], size=8)))


def _of_force(plain: Row, force: str, key: str, listed: bool = True) -> Row:
    (fact,) = plain.named(_OF_FORCE, "部隊", key, listed).facts
    return plain.giving(
        replace(fact, values=fact.values | {"部隊名": force, "名称": plain.cells[0].text.strip()})
    )


def _apart(subject: Subject, tallies: dict[Stage, Tally], branch: str, kind: str) -> Row:
    """Return the row of a kind that goes by itself, with whose units they are and when they left."""
    owners = (n for tally in tallies.values() for n, count in tally.offers().items() if kind in count.by_kind)
    views = [v for v in subject.convoys_of(subject.node) if v.convoy.apart and kind in v.convoy.by_kind]
    times = (
        set_out(v.convoy.leader, [v]) for v in views if subject.plan.contains(subject.node, v.convoy.leader)
    )
    left = min((each.time for each in times if each), default=None)
    whose = "、".join(map(subject.short, dict.fromkeys(owners)))
    plain = _plain(subject.kind(kind), tallies, [kind], [None, left], whose)
    return _of_force(plain, branch, subject.kind_word(kind))


def _remarks(subject: Subject, tallies: dict[Stage, Tally]) -> list[Row]:
    return [
        field(f"{subject.short(each.name)}（{_STAGES[stage]}）", each.filed.report.note).named(
            "本部 内容", "本部備考"
        )
        for stage, tally in tallies.items()
        for each in tally.walk()
        if each.filed and each.filed.report.note
    ]


def _boxes(tallies: dict[Stage, Tally]) -> _Boxes:
    offered = tallies[Stage.AVAILABLE]
    return {
        _STAGES[stage].removesuffix("隊数"): equipment.boxes(tally, offered)
        for stage, tally in tallies.items()
    }


def _equipment(boxes: _Boxes, force: str = "") -> list[Row]:
    items = equipment.every_item()
    names = [item.name.replace("（", "\n（") for item in items]
    widths = [4 if len(name.split()[0]) > 7 else 3 for name in names]
    spans = (COLUMNS - sum(widths), *widths)
    labels = ["", *(f"{name}\n（{item.counter}）" for name, item in zip(names, items, strict=True))]
    doubtful = any(box.doubtful for own in boxes.values() for box in own.values())
    values = {stage: [own[i].value if i in own else None for i in items] for stage, own in boxes.items()}
    facts = (
        Fact(
            {"名称": item.name} | {f"{stage}数": own[n] for stage, own in values.items()},
            "資機材",
            f"{force}.{item.name}".removeprefix("."),
            listed=not force,
        )
        for n, item in enumerate(items)
    )
    cells = (Cell(label, span, "center", size=8) for label, span in zip(labels, spans, strict=True))
    return [
        Row(tuple(cells)).giving(*facts),
        *(row(spans, stage, *own) for stage, own in values.items()),
        *[note("※備考に書かれた数の合計。" + "要確認は、数を読み取れない備考があるもの。" * doubtful)]
        * any(boxes.values()),
    ]


def _vehicles(boxes: _Boxes, kind: str) -> str:
    """Return the special vehicles that are shown in a kind's row."""
    lines = []
    for item in equipment.every_item():
        stated = [f"{stage}{own[item].value}" for stage, own in boxes.items() if item in own]
        lines += [f"{item.name}\n　{' '.join(stated)}"] if stated and item.kind == kind else []
    return "\n".join(lines)


def _team(subject: Subject, task_force: bool) -> _Team:
    """Return the department that leads the battalion or the task force on this sheet, and the convoys."""
    views = [
        view
        for view in subject.convoys_of(subject.node)
        if (view.convoy.force, view.convoy.task_force, view.convoy.apart) == (BATTALION, task_force, "")
    ]
    leaders = [commander_of(subject.incident, view.convoy) for view in views if not task_force]
    leaders += [view.convoy.leader for view in views]
    nation = subject.plan.national and subject.node == subject.plan.name
    inside = (leader for leader in leaders if subject.plan.contains(subject.node, leader) and not nation)
    return next(inside, None) or _usual_leader(subject), views


def _usual_leader(subject: Subject) -> str:
    """Return who would lead, before any order says so: the post's holder, or a deputy if it cannot go."""
    plan, incident = subject.plan, subject.incident
    holders = plan.representatives if subject.node == plan.name else plan.by_name[subject.node].holders
    sheet = incident.sheet(Stage.AVAILABLE)
    staying = {name for name, filed in sheet.items() if not plan.ground(filed.report.count.by_kind)}
    going = (name for name in holders if name not in staying | incident.struck)
    return next(going, None) or recipient(incident.posts, subject.node)


def _earliest(subject: Subject, leader: str) -> datetime | None:
    sheet = subject.incident.sheet(Stage.AVAILABLE)
    filed = sheet.get(subject.node) or sheet.get(leader)
    return filed.report.time if filed else None


def _departures(subject: Subject, teams: list[_Team]) -> list[SetOut | None]:
    """Return when the battalion and the task force set out. Units may have gone with no order."""
    if subject.plan.national and subject.node == subject.plan.name:
        return [None, None]  # the nation has no one commander
    if any(views for _, views in teams):
        return [set_out(*team) for team in teams]
    time = first_counted(subject.incident, BATTALION, teams[0][0])
    return [SetOut(time) if time else None, None]


def _force_times(subject: Subject, force: str, tallies: dict[Stage, Tally]) -> list[datetime | None]:
    """Return a force's earliest and actual departure, which are its commander's once it has one."""
    views = (view for view in subject.convoys_of(subject.node) if view.convoy.force == force)
    commanders = {commander_of(subject.incident, view.convoy) for view in views}
    times = []
    for stage, tally in tallies.items():
        filed = [each.filed for each in tally.walk() if each.filed and each.filed.report.count.units]
        own = [each for each in filed if each.report.node in commanders] or filed
        stated = [
            each.report.time
            if stage is Stage.AVAILABLE
            else first_counted(subject.incident, force, each.report.node)
            for each in own
        ]
        times.append(min(filter(None, stated), default=None))
    return times
