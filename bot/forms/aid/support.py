"""Form 3, the press release, and form 4, one prefecture's account of its help."""

from collections import Counter

from bot.forms import dates
from bot.forms.aid.parts import HARM, HARM_NAMES, amount, remarks
from bot.forms.paper import NEW_COPY, Fact, Row, Sheet, caveat, field, heads, line, note, row, title
from bot.forms.subject import Subject
from bot.messages.aid import Relief
from bot.rules.aid.record import EVACUEES, Category

_HARM, _GIVEN, _ACCOUNT = (4, *[2] * 10), (9, 9, 6), (5, 3, 4, 4, 4, 4)
_SECTIONS: dict[Category, str] = {
    "goods": "1　物資等の支援",
    "staff": "2　職員等の派遣",
    "shelter": "3　その他",
}
_TABLES: dict[Category, str] = {"goods": "物資", "staff": "職員", "shelter": "その他"}


def press_release(subject: Subject) -> list[Sheet]:
    """It gives what has left, not what is only pledged."""
    incident, members = subject.incident, subject.plan.departments
    reliefs, facts = (
        Relief.every(incident, subject.now),
        incident.decision.facts if incident.decision else None,
    )

    def harm(name: str) -> Row:
        total = incident.aid.damage_total(name)
        told = [total[each] for each in EVACUEES[:3] if each in total]
        return row(
            _HARM, name, *map(total.get, HARM), sum(told) if told else None, total.get("evacuated_freely")
        ).named(f"名称 {HARM_NAMES} 勧告等 自主避難", "被害")

    def given(category: Category, what: str, table: str) -> list[Row]:
        sent: dict[tuple[str, str], Counter[str]] = {}
        for supply in incident.aid.supplies.values():
            if supply.category == category and supply.shipped:
                label = f"{supply.giver}が受入れ" if category == "shelter" else supply.want.item
                sent.setdefault((label, supply.want.unit), Counter())[supply.want.stricken] += supply.shipped
        for team in incident.aid.teams.values() if category == "staff" else ():
            sent.setdefault(("連絡員", "人"), Counter())[team.stricken] += team.people
        rows = []
        for (item, unit), to in sent.items():
            where = "、".join(f"{name} {n:,}" for name, n in to.items())
            fact = Fact({"名称": item, "内訳": where, "数量": to.total(), "単位": unit}, table)
            rows.append(row(_GIVEN, item, where, amount(to.total(), unit)).giving(fact))
        return [heads(_GIVEN, *what.split(), "合計"), *(rows or [row(_GIVEN)])]

    unsorted = [f"{r.name} {r.damage['evacuees']:,}人" for r in reliefs if "evacuees" in r.damage]
    homes = [f"{r.name} {n:,}世帯" for r in reliefs if (n := r.damage.get("evacuated_households"))]
    rows = (
        note("（別記様式3号）　資料提供"),
        row((4, 8, 4, 4, 2, 2), "年月日", dates.era_date(subject.now), "担当課（者）", None, "電話"),
        title(f"{subject.disaster}について").giving({"災害名": subject.disaster}),
        line("1　災害等の概要"),
        field("発生日時", dates.era_time(facts.origin) if facts else None),
        field("発生場所", facts.epicentre.name if facts and facts.epicentre else None),
        field(
            "その他", f"最大震度{facts.highest.value}" if facts and facts.highest else None, name="最大震度"
        ),
        line("2　被害状況等"),
        heads((4, 6, 10, 4), "", "人的被害（人）", "住家被害（棟）", "避難（人）"),
        heads(_HARM, "団体名", *HARM.values(), "勧告等", "自主"),
        *map(harm, members),
        caveat("※空欄は未報告。" + f"区分のない避難者：{'、'.join(unsorted)}" * bool(unsorted)),
        *[caveat(f"※避難世帯：{'、'.join(homes)}")] * bool(homes),
        line("3　各県の主な対応"),
        *(field(name, _part_of(subject, reliefs, name), span=4).named("県 内容", "対応") for name in members),
        line(f"4　被災地応援状況（{dates.era_date(subject.now)}現在）（1）職員派遣状況"),
        *given("staff", "業務・職種 派遣先", "職員"),
        line("（2）物資供給状況"),
        *given("goods", "品目 供給先", "物資"),
        line("（3）県外避難の状況"),
        *given("shelter", "避難先 避難元", "県外避難"),
    )
    return [Sheet("報道発表資料", rows)]


def _part_of(subject: Subject, reliefs: list[Relief], name: str) -> str:
    words = ["被災県"] * (name in subject.incident.struck) + ["広域支援本部"] * (
        name in subject.incident.posts.headquarters
    )
    words += [f"{relief.name}の支援担当" for relief in reliefs if name in relief.supporters]
    words += [
        f"{relief.name}{area}を応援" for relief in reliefs for area, to in relief.areas.items() if to == name
    ]
    return "、".join(words)


def accounts(subject: Subject) -> list[Sheet]:
    """For a block or the whole, a sheet for each prefecture that has pledged."""
    givers = {supply.giver for supply in subject.incident.aid.supplies.values() if supply.pledged}
    names = [name for name in subject.plan.departments_in(subject.node) if name in givers] or [subject.node]
    return [Sheet(name, _account(subject, name)) for name in names]


def _account(subject: Subject, giver: str) -> tuple[Row, ...]:
    posts, plan = subject.incident.posts, subject.plan
    own_block = plan.ancestors(giver)[0] if giver in plan.departments else None
    headquarters = posts.holder(own_block) if own_block else "　　県"
    balances = subject.incident.aid.balances().values()

    def section(category: Category) -> list[Row]:
        rows = []
        for balance in (each for each in balances if each.category == category and each.pledged_by(giver)):
            own, unit = [s for s in balance.supplies if s.giver == giver and s.pledged], balance.want.unit
            shipped = sum(supply.shipped for supply in own)
            detail = "、".join(
                filter(None, (f"{s.want.item * bool(s.variety_of)} {s.note}".strip() for s in own))
            )
            left = (
                f"不足 {balance.short:,}{unit}"
                if balance.short
                else f"超過 {balance.over:,}{unit}"
                if balance.over
                else "なし"
            )
            quantities = (balance.needed, shipped, balance.pledged_by(giver) - shipped)
            name = f"{balance.label}（{balance.want.stricken}）"
            numbers = dict(zip(("ニーズ", "実績", "予定"), quantities, strict=True))
            fact = Fact(
                {"種別": name, "規格": detail, **numbers, "単位": unit, "過不足": left}, _TABLES[category]
            )
            rows.append(
                row(
                    _ACCOUNT,
                    name,
                    detail,
                    *(amount(n, unit) for n in quantities),
                    left,
                ).giving(fact)
            )
        labels = (
            "種別",
            "規格" if category == "goods" else "",
            "支援ニーズ",
            "支援実績",
            "今後の予定数",
            "過不足",
        )
        return [line(_SECTIONS[category]), heads(_ACCOUNT, *labels), *(rows or [row(_ACCOUNT)])]

    return (
        note("（別記様式4号）").giving(NEW_COPY),
        line("第　　　　号", "right"),
        line(dates.era_date(subject.now), "right"),
        line(f"{plan.name}{len(plan.departments)}県広域支援本部長　{headquarters}知事　様").named("宛先"),
        line(f"{giver if own_block else '　　県'}知事", "right").named("発信者"),
        title("支援状況等報告書"),
        line(f"{dates.era_time(subject.now)}現在の支援状況"),
        *remarks(subject),
        *(each for category in _SECTIONS for each in section(category)),
        note("※支援実績は発送・派遣済みの数。支援ニーズと過不足は、全県の支援を合わせたもの。"),
        line("【担当】"),
        row((3, 9, 3, 9), "所属", None, "氏名"),
        row((3, 9, 3, 9), "電話", None, "FAX"),
    )
