"""Forms 2-1 to 2-3: each request for staff, goods or shelter places, with the pledges that meet it."""

from dataclasses import dataclass

from bot.forms import dates
from bot.forms.aid.parts import reliefs, remarks
from bot.forms.paper import GAP, NEW_COPY, Fact, Row, Sheet, heads, line, note, row, title
from bot.forms.subject import Subject
from bot.messages.aid import Relief
from bot.rules.aid.ledger import Balance
from bot.rules.aid.record import Category, Want

_PARTIES, _LINE, _SUM = (6, 6, 3, 3, 3, 3), (3, 3, 4, 3, 2, 4, 3, 2), (10, 3, 2, 9)


@dataclass(frozen=True)
class _Layout:
    number: int
    name: str
    asked: tuple[str, ...]
    given: tuple[str, ...]


_LAYOUTS: dict[Category, _Layout] = {
    "staff": _Layout(
        1,
        "職員派遣",
        ("作成日時", "期間", "職種・活動内容", "人数", "単位", "場所", "交通手段", "連絡先"),
        ("応援県名", "期間", "職種", "人員", "単位", "場所", "交通手段", "連絡先"),
    ),
    "goods": _Layout(
        2,
        "物資・資機材の提供",
        ("作成日時", "必要時期", "品目・用途", "数量", "単位", "場所", "輸送手段", "連絡先"),
        ("応援県名", "発送時期", "品目・規格", "数量", "単位", "場所", "交通手段", "連絡先"),
    ),
    "shelter": _Layout(
        3,
        "その他",
        ("作成日時", "期間", "内容", "数量", "単位", "要請元等", "備考", "連絡先"),
        ("応援県名", "期間", "内容", "数量等", "単位", "受入先等", "備考", "連絡先"),
    ),
}


def sheets(category: Category, subject: Subject) -> list[Sheet]:
    return [Sheet(relief.name, _breakdown(subject, relief, category)) for relief in reliefs(subject)]


def _breakdown(subject: Subject, relief: Relief, category: Category) -> tuple[Row, ...]:
    layout, headquarters = _LAYOUTS[category], "、".join(subject.incident.posts.headquarters)
    balances = [each for each in relief.balances if each.category == category] or [Balance(Want("", "", ""))]
    return (
        note(f"（別記様式2号-{layout.number}）"),
        title(f"応援要請（計画）内訳書{layout.number}（{layout.name}）").giving(NEW_COPY),
        line(f"{dates.era_time(subject.now)} 作成", "right"),
        line("【送信元】　　　　　　→【送信先】"),
        heads(_PARTIES, "記入者", "団体名", "担当部署名", "担当者名", "電話・FAX", "E-Mail"),
        row(_PARTIES, "被災県", relief.name).named("- 被災県"),
        row(_PARTIES, "カウンターパート支援県", "、".join(relief.supporters)).named("- 支援担当県"),
        row(_PARTIES, "広域支援本部", headquarters).named("- 広域支援本部"),
        *remarks(subject),
        *(each for balance in balances for each in _item(subject, relief, layout, balance)),
        note("※場所の分かる地図などを添え、手段の欄には陸路が使えるかを書く。"),
    )


def _item(subject: Subject, relief: Relief, layout: _Layout, balance: Balance) -> list[Row]:
    unit, asked_at = balance.want.unit, subject.incident.aid.requested_at
    asked = [
        row(
            _LINE,
            dates.day_time(asked_at[r.want, r.place]),
            r.when,
            _noted(r.label, r.note),
            r.quantity,
            unit,
            r.place,
        ).named("日時 時期 内容 数量 単位 場所", "要請")
        for r in balance.requests
    ]
    given = [
        row(_LINE, s.giver, s.when, _noted(s.want.item, s.note), s.pledged, unit, s.place).named(
            "県 時期 内容 数量 単位 場所", "応援"
        )
        for s in balance.supplies
        if s.pledged
    ]
    remark = "※全国知事会への要請対象" if relief.is_referred(balance) else ""
    if balance.over:
        remark = f"※要請を{balance.over:,}{unit}超過" if balance.needed else "※要請前の支援"
    numbers = {"要請数": balance.needed, "応援数": balance.pledged, "不足数": balance.short}
    summary = Fact(
        {"名称": balance.label, **numbers, "単位": unit, "備考": remark}, "品目", listed=bool(unit)
    )
    return [
        GAP.giving(summary),
        line(f"応援要請内訳（被災県）　{balance.label}"),
        heads(_LINE, *layout.asked),
        *(asked or [row(_LINE)]),
        note("応援計画内訳（支援県・広域支援本部）"),
        heads(_LINE, *layout.given),
        *(given or [row(_LINE)]),
        row(_SUM, "合計", balance.pledged if unit else None, unit),
        row(_SUM, "不足分", balance.short if unit else None, unit, remark),
    ]


def _noted(item: str, remark: str) -> str:
    return f"{item}（{remark}）" if remark else item
