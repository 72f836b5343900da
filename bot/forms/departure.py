"""A department's departure report (出動報告)."""

from bot.forms import dates
from bot.forms.paper import GAP, TOTAL, Row, Sheet, field, heads, line, paged, row
from bot.forms.subject import Subject
from bot.messages.briefing import Briefing
from bot.rules.counts import Count, Stage, total
from bot.rules.deployment.convoys import order_of
from bot.rules.incident import Incident
from bot.rules.rollup import roll_up

_PRINTED = ("command", "fire", "rescue", "ambulance", "logistics")
_UNITS, _NAMES = (6, 2, 2, 3, 4, 3, 4), "名称 隊数 人数"


def sheets(subject: Subject) -> list[Sheet]:
    """For a group, a page for each report within it."""
    incident, plan = subject.incident, subject.plan
    tallies = [roll_up(incident, Stage.DISPATCHED, force.key, top=subject.node) for force in plan.forces]
    offers = [tally.offers() for tally in tallies]
    sent = {node for each in offers for node, count in each.items() if count.units}
    nodes = [node for node in plan.walk(subject.node) if node in sent or node in incident.deployment.crews]
    counts = {node: [each[node] for each in offers if node in each] for node in nodes or [subject.node]}
    pages = (_report(subject, node, total(own) if own else None) for node, own in counts.items())
    return [Sheet("出動報告", paged(pages))]


def is_handed_to(incident: Incident, node: str, host: str) -> bool:
    """Return whether the plan has the node's reports handed to this host, as all of it assembles there."""
    plan = incident.plan
    orders = [o for o in incident.order_book.orders.values() if any(plan.overlaps(node, n) for n in o.shares)]
    every = (Briefing.of(incident, order, node).meetings.values() for order in orders)
    return plan.forms.departure_to_host and any(
        parts and all(any(each.place and each.place.host == host for each in part) for part in parts)
        for parts in every
    )


def _report(subject: Subject, node: str, count: Count | None) -> list[Row]:
    crew, views = subject.incident.deployment.crews.get(node), subject.convoys_of(node)
    details, delay = crew.details if crew else {}, subject.incident.deployment.delays.get(node)
    units, people = (count.by_kind, count.people_by_kind) if count else ({}, {})
    to_host = subject.plan.forms.departure_to_host and any(view.convoy.start for view in views)
    kinds = subject.kinds(_PRINTED, units)

    def of_kind(kind: str) -> Row:
        own = row(
            _UNITS, subject.kind(kind), units.get(kind, 0) if count else None, people.get(kind), lines=2
        )
        return own.named(_NAMES, "隊種", subject.kind_word(kind), kind in kinds)

    in_all = row(_UNITS, "総計", count.units if count else None, count.people if count else None)
    unprinted = (fact for kind in subject.unprinted(kinds) for fact in of_kind(kind).facts)
    return [
        *subject.heading("departure", f"{subject.plan.name}緊急消防援助隊の出動報告"),
        line(dates.era_date(subject.now), "right"),
        line(
            f"{subject.plan.name}知事　様\n後方支援本部長　様" + "\n集結場所を管轄する消防本部　様" * to_host
        ),
        line(node, "right").named("消防本部"),
        field("災害名", subject.disaster_and_wave),
        field("出動部隊名", "、".join(view.name for view in views)),
        GAP,
        heads(_UNITS, "派遣隊名", "隊数", "人数", "車種", "登録番号", "無線呼出\n名称", "携帯電話"),
        *map(of_kind, kinds),
        in_all.named(_NAMES, "隊種", TOTAL, listed=False).giving(*unprinted),
        GAP,
        field("派遣車両等", details.get("vehicles"), lines=3),
        field("携帯電話", details.get("phone")),
        field("隊長\n（階級、職及び氏名）", details.get("leader")),
        field("隊員\n（階級、職及び氏名）", details.get("members"), lines=5),
        field("集結場所", "、".join(dict.fromkeys(view.convoy.start for view in views if view.convoy.start))),
        field("到着予定日時", dates.era_time(delay.until if delay else crew.arrival if crew else None)),
        field("集結ルート", details.get("route"), lines=2),
        field("その他特記事項\n（携行資機材等）", details.get("note"), lines=3),
        *subject.remarks(order_of(subject.incident, view.convoy) for view in views),
    ]
