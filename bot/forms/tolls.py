"""Toll certificates (公務従事車両証明書), two to a page."""

from dataclasses import replace

from bot.errors import Refusal
from bot.forms import dates
from bot.forms.paper import Row, Sheet, field, line, row, title
from bot.forms.subject import Subject
from bot.rules.routes.route import Route

MOST_CERTIFICATES = 400


def sheets(subject: Subject) -> list[Sheet]:
    own: list[tuple[int, str, Route | None]] = []
    last = 0
    for batch in subject.incident.deployment.certificates:
        if subject.plan.contains(subject.node, batch.node):
            route = _route(subject, batch.node, batch.force)
            own += [(last + n, batch.node, route) for n in range(1, batch.number + 1)]
        last += batch.number
    if not own:
        raise Refusal("no_certificates", name=subject.node)
    if len(own) > MOST_CERTIFICATES:
        raise Refusal("too_many_certificates", limit=MOST_CERTIFICATES)
    rows: list[Row] = []
    for position, certificate in enumerate(own):
        first, *rest = _certificate(subject, *certificate)
        cut = [line("\n" + "- " * 54 + "\n", "center")] * (position % 2)
        rows += [*cut, replace(first, starts_page=bool(position) and not cut), *rest]
    return [Sheet("公務従事車両証明書", tuple(rows))]


def _route(subject: Subject, node: str, force: str | None) -> Route | None:
    """The way out, if the commander has set one and the same for all of the node's units."""
    views = [view for view in subject.convoys_of(node) if view.convoy.force == force]
    ways = {view.progress.way if view.progress.left else view.way for view in views}
    way = ways.pop() if len(ways) == 1 else None
    return way.route if way and not way.proposed else None


def _certificate(subject: Subject, number: int, node: str, route: Route | None) -> list[Row]:
    ends = [
        point if "IC" in point else None
        for point in ((route.steps[0].point, route.steps[-1].point) if route else ("", ""))
    ]
    drill = subject.incident.disaster.drill
    return [
        title("公務従事車両証明書" + "【訓練・使用不可】" * drill),
        row((6, 6, 4, 8), "発行番号", f"第{number}号", "消防本部", node),
        field("通行年月日", None, lines=2),
        field("道路名", "・".join(route.roads) if route else None, lines=2),
        row((6, 2, 7, 2, 7), "区間", "入口", ends[0], "出口", ends[1], lines=2),
        field("乗車責任者の職、氏名", None, lines=2),
        field("車両登録番号", None, lines=2),
        field("災害名", subject.disaster),
        line("上記は、消防組織法第44条により出動する緊急消防援助隊の車両であることを証明します。"),
        line(dates.era_date(subject.now), "right"),
        row((6, 15, 3), "発行者　職氏名", None, "印", lines=3),
    ]
