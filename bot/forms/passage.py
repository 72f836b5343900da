"""The report of the toll roads that were used (通行に係る報告), with a column for each certificate."""

from dataclasses import replace
from datetime import date
from itertools import zip_longest

from bot.clock import JAPAN
from bot.forms import dates
from bot.forms.paper import NEW_COPY, Cell, Fact, Row, Sheet, field, note, paged
from bot.forms.subject import Subject
from bot.forms.tolls import Certificate, certificates, way_out
from bot.messages.convoys import ConvoyView
from bot.plan.network import RoadKind
from bot.plan.roads import roads_of
from bot.rules.deployment.record import Milestone

_VEHICLES, _LABEL, _COLUMN = 3, 6, 6
_PRINTED_ROADS = 6
_NUMERALS = "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫ"
_OF_VEHICLE = (
    "消防本部コード",
    "消防本部名",
    "車両登録番号",
    "車隊長",
    "緊急消防援助隊登録部隊種別",
    "公務証明書発行番号",
    "公務証明書発行日",
)
_OF_ROAD = ("道路名称", "区間", "通過月日", "往路・復路の区分")


def sheets(subject: Subject) -> list[Sheet]:
    own = certificates(subject)
    pages = (_page(subject, own[n : n + _VEHICLES]) for n in range(0, len(own), _VEHICLES))
    return [Sheet("通行報告", paged(pages))]


def _page(subject: Subject, some: list[Certificate]) -> list[Row]:
    columns = [_column(subject, each) for each in some]
    roads = max(_PRINTED_ROADS, *((len(column) - len(_OF_VEHICLE)) // len(_OF_ROAD) for column in columns))
    numerals = (_NUMERALS[n : n + 1] or str(n + 1) for n in range(roads))
    labels = [*_OF_VEHICLE, *(f"有料道路{numeral} {label}" for numeral in numerals for label in _OF_ROAD)]
    facts = [fact for column in columns for fact in _facts(subject, column)]
    opening = [
        *subject.heading("passage", "高速自動車国道等の通行に係る報告"),
        field("都道府県名", subject.plan.name),
    ]
    columns += [[]] * (_VEHICLES - len(columns))
    return [
        *(replace(each, facts=()) for each in opening),
        *(
            Row((Cell(label, _LABEL, size=8), *(Cell(value, _COLUMN, size=9) for value in values)))
            for label, *values in zip_longest(labels, *columns)
        ),
        note("※道路と区間は、隊長が定めた経路によるもの。実際の通行と照合すること。").giving(*facts),
    ]


def _facts(subject: Subject, column: list[str]) -> list[Fact]:
    """In a plan's own workbook each vehicle has a copy of the form, with a row for each road."""
    starts = range(len(_OF_VEHICLE), len(column), len(_OF_ROAD))
    return [
        NEW_COPY,
        Fact({"都道府県名": subject.plan.name, **dict(zip(_OF_VEHICLE, column, strict=False))}),
        *(Fact(dict(zip(_OF_ROAD, column[start:], strict=False)), "有料道路") for start in starts),
    ]


def _column(subject: Subject, certificate: Certificate) -> list[str]:
    """Return one vehicle's boxes. The way back is filled in only if the commander set one."""
    department = certificate.node * (not subject.plan.is_group(certificate.node))
    column = ["", department, "", "", "", f"第{certificate.number}号", ""]
    views = certificate.views
    if not (views and all(view.progress.left for view in views)):
        return column
    homes = {view.progress.way_home for view in views}
    home = homes.pop() if len(homes) == 1 else None
    journeys = (
        (way_out(views), _day_out(views), "往路"),
        (home.route if home and not home.proposed else None, None, "復路"),
    )
    gaps = {name for name, road in roads_of(subject.plan).roads.items() if road.kind is RoadKind.GAP}
    for route, day, direction in journeys:
        for leg in route.legs if route else ():
            if leg.road not in gaps:
                column += [
                    leg.road,
                    f"{leg.start}〜{leg.end}",
                    dates.month_day(day) if day else "",
                    direction,
                ]
    return column


def _day_out(views: list[ConvoyView]) -> date | None:
    """Return the day of the journey out, if each of these convoys left and arrived on that one day."""
    days: set[date | None] = set()
    for marks in (view.progress.marks for view in views):
        ends = marks.get(Milestone.DEPARTED), marks.get(Milestone.AT_BASE) or marks.get(Milestone.ON_SCENE)
        days |= {mark.time.astimezone(JAPAN).date() if mark else None for mark in ends}
    return days.pop() if len(days) == 1 else None
