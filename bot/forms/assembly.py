"""The assembly notice (集結連絡)."""

from bot.forms import dates
from bot.forms.paper import GAP, Row, Sheet, field, heads, line, row
from bot.forms.subject import Subject
from bot.messages.briefing import Briefing
from bot.plan.model import BATTALION

_TIMES = (5, 4, 8, 3, 4)


def sheets(subject: Subject) -> list[Sheet]:
    incident = subject.incident
    orders = [
        order for force, order in incident.order_book.orders.items() if subject.plan.force(force).assembles
    ]
    briefings: list[Briefing | None] = [Briefing.of(incident, order, subject.node) for order in orders]
    return [
        Sheet(subject.plan.force(each.order.terms.force if each else BATTALION).ja, _notice(subject, each))
        for each in briefings or [None]
    ]


def _notice(subject: Subject, briefing: Briefing | None) -> tuple[Row, ...]:
    decision, terms = subject.incident.decision, briefing and briefing.order.terms
    parts = briefing.meetings if briefing else {}
    places = dict.fromkeys((part, m.place) for part, meetings in parts.items() for m in meetings if m.place)
    times = [
        row(
            _TIMES,
            meeting.wave or subject.plan.force(terms.force).ja,
            subject.plan.by_name[part].short,
            (dates.era_time(meeting.time) or "別途連絡")
            + "【暫定】" * bool(meeting.time and not meeting.fixed)
            + (f"\n{meeting.place.name}" if meeting.place else ""),
            _leaders(subject, part, meeting.wave),
        ).named("部隊 対象 日時 責任者", "集結時間")
        for part, meetings in parts.items()
        for meeting in meetings
        if terms
    ]
    by_start = briefing.ways if briefing else {}
    others = "その他の隊は " * (len(by_start) > 1)
    ways = [
        f"{start + 'から ' if start else others}{way.text}{'【案】' * way.proposed}"
        for start, way in sorted(by_start.items(), key=lambda each: not each[0])
    ]
    radio = {"各隊間": subject.plan.radio.own, "本部間": subject.plan.radio.command}
    channels = [f"{use}：{channel}" for use, channel in radio.items() if channel]
    return (
        *subject.heading("assembly", f"{subject.plan.name}緊急消防援助隊集結連絡"),
        line(dates.era_date(subject.now), "right"),
        line("各消防機関の長　様"),
        line(f"後方支援本部長（{subject.incident.posts.representative}）", "right").named("発信者"),
        GAP,
        field("発生日時", dates.era_time(decision.facts.origin if decision else None)),
        field("災害", subject.disaster_and_wave, name="災害名"),
        field("出動の求め・指示", {"request": "求め", "instruction": "指示"}[terms.basis] if terms else None),
        line("1　集結場所"),
        *(
            field(subject.plan.by_name[part].short, f"{place.name} {place.address}".strip()).named(
                "対象 場所", "集結場所"
            )
            for part, place in places
        ),
        *[row((24,), None, lines=2)] * (not places),
        line("2　集結時間及び責任者"),
        heads(_TIMES, "部隊", "対象", "集結日時", "責任者", "TEL"),
        *(times or [row(_TIMES, wave.name) for wave in subject.plan.waves if wave.force == BATTALION]),
        line("3　連絡先"),
        field("後方支援本部 TEL", None),
        field("大隊長携帯電話 TEL", None),
        line("（参考）"),
        field("出動先", terms.destination if terms else None),
        field("進出拠点", terms.staging_base if terms else None),
        field("経路", "\n".join(ways)),
        *[field("無線", "\n".join(channels))] * bool(channels),
        *subject.remarks([briefing.order if briefing else None]),
    )


def _leaders(subject: Subject, part: str, wave: str | None) -> str:
    convoys = (view.convoy for view in subject.convoys_of(part) if not view.convoy.apart)
    leaders = (convoy.leader for convoy in convoys if convoy.wave == wave or not wave)
    return "、".join(dict.fromkeys(subject.plan.by_name[leader].short for leader in leaders))
