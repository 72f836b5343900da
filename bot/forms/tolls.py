"""Toll certificates (公務従事車両証明書), two to a page unless the certifying sentence is long."""

from dataclasses import dataclass, replace

from bot.errors import Refusal
from bot.forms import dates
from bot.forms.paper import Row, Sheet, field, line, row, wrap
from bot.forms.subject import Subject
from bot.messages.convoys import ConvoyView
from bot.rules.routes.route import Route

MOST_CERTIFICATES = 400
_EMS_A_LINE, _STATEMENT_LINES = 50, 3


@dataclass(frozen=True)
class Certificate:
    number: int
    node: str
    views: list[ConvoyView]
    """The convoys that its vehicle may be in. An extra certificate has none."""


def certificates(subject: Subject) -> list[Certificate]:
    """Return the certificates of the subject's node, or refuse if there are none or too many."""
    own: list[Certificate] = []
    last = 0
    for batch in subject.incident.deployment.certificates:
        if subject.plan.contains(subject.node, batch.node):
            views = [v for v in subject.convoys_of(batch.node, batch.relief) if v.convoy.force == batch.force]
            views = [view for view in views if subject.plan.on_wheels(view.convoy.by_kind)]
            own += [Certificate(last + n, batch.node, views) for n in range(1, batch.number + 1)]
        last += batch.number
    if not own:
        raise Refusal("no_certificates", name=subject.node)
    if len(own) > MOST_CERTIFICATES:
        raise Refusal("too_many_certificates", limit=MOST_CERTIFICATES)
    return own


def way_out(views: list[ConvoyView]) -> Route | None:
    """Return the way out, if the commander has set one and it is the same for all these convoys."""
    ways = {view.progress.way if view.progress.left else view.way for view in views}
    way = ways.pop() if len(ways) == 1 else None
    return way.route if way and not way.proposed else None


def sheets(subject: Subject) -> list[Sheet]:
    rows: list[Row] = []
    to_a_page = 2 if len(wrap(subject.toll_statement, _EMS_A_LINE)) <= _STATEMENT_LINES else 1
    for position, certificate in enumerate(certificates(subject)):
        first, *rest = _certificate(subject, certificate)
        cut = [line("\n" + "- " * 54 + "\n", "center")] * (position % to_a_page)
        rows += [*cut, replace(first, starts_page=bool(position) and not cut), *rest]
    return [Sheet("公務従事車両証明書", tuple(rows))]


def _certificate(subject: Subject, certificate: Certificate) -> list[Row]:
    number, node, route = certificate.number, certificate.node, way_out(certificate.views)
    ends = [
        point if "IC" in point else None
        for point in ((route.steps[0].point, route.steps[-1].point) if route else ("", ""))
    ]
    drill, statement = subject.incident.disaster.drill, subject.toll_statement
    return [
        *subject.heading("toll", "公務従事車両証明書", "【訓練・使用不可】" * drill),
        row((6, 6, 4, 8), "発行番号", f"第{number}号", "消防本部", node).named("- 発行番号 - 消防本部"),
        field("通行年月日", None, lines=2),
        field("道路名", "・".join(route.roads) if route else None, lines=2),
        row((6, 2, 7, 2, 7), "区間", "入口", ends[0], "出口", ends[1], lines=2).named("- - 入口 - 出口"),
        field("乗車責任者の職、氏名", None, lines=2),
        field("車両登録番号", None, lines=2),
        field("災害名", subject.disaster),
        line(statement).named("証明文")
        if statement
        else field("【証明文 未設定】\n所定の文を記入", None, lines=_STATEMENT_LINES),
        line(dates.era_date(subject.now), "right"),
        row((6, 15, 3), "発行者　職氏名", None, "印", lines=2),
    ]
