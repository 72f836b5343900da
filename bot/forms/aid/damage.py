"""Form 1: a stricken prefecture's damage, by municipality."""

from bot.forms import dates
from bot.forms.aid.parts import HARM, HARM_NAMES, reliefs
from bot.forms.paper import GAP, NEW_COPY, TOTAL, Row, Sheet, caveat, field, heads, line, note, row, title
from bot.forms.subject import Subject
from bot.messages.aid import Relief
from bot.rules.aid.record import EVACUEES, Category

_HARM, _EVACUEES = (5, 3, *[2] * 8), (5, *[2] * 5, 9)
_LIFELINE, _THREE = (6, 7, 4, 7), (8, 10, 6)
_OF_EVACUEES = "名称 避難準備 避難勧告 避難情報 自主避難 区分なし 備考"


def sheets(subject: Subject) -> list[Sheet]:
    return [Sheet(relief.name, _report(subject, relief)) for relief in reliefs(subject)]


def _report(subject: Subject, relief: Relief) -> tuple[Row, ...]:
    incident, total = subject.incident, relief.damage
    stated = [(at, report) for (name, _), (at, report) in incident.aid.damage.items() if name == relief.name]
    lines = [*((r.municipality, r.figures, r.note) for _, r in stated), ("被災県合計", total, "")]

    def by_town(each: Row, names: str, table: str, figures: dict[str, int]) -> Row:
        return each.named(names, table, TOTAL * (figures is total), figures is not total)

    def lifeline(name: str, table: str) -> list[Row]:
        rows = [
            row(_LIFELINE, r.municipality, dates.day_time(at), r.figures[name]).named("場所 日時 戸数", table)
            for at, r in stated
            if name in r.figures
        ]
        return [heads(_LIFELINE, "場所", "日時（報告）", "戸数", "備考"), *(rows or [row(_LIFELINE)])]

    def provided(category: Category, table: str) -> list[Row]:
        rows = [
            row(
                _THREE,
                "、".join(filter(None, (r.place for r in b.requests))),
                f"{b.label} 受領{b.delivered:,}／要請{b.needed:,}{b.want.unit}",
            ).named("場所 状況", table)
            for b in relief.balances
            if b.category == category
        ]
        return [heads(_THREE, "場所", "状況", "備考"), *(rows or [row(_THREE)])]

    closed = [
        row(_THREE, c.road, f"{'〜'.join(c.ends)} 通行止".strip()).named("路線 内容", "道路")
        for c in incident.deployment.closures
    ]
    return (
        note("（別記様式1号）"),
        title(f"被害状況等報告書（{relief.name}）").giving(NEW_COPY, {"被災県": relief.name}),
        line(f"発信日時　{dates.era_time(subject.now)}　　送信枚数　　　枚", "right"),
        line(f"{'・'.join(incident.posts.headquarters)}（広域支援本部）、ブロック内各県　御中").named("宛先"),
        field("支援担当県", "、".join(relief.supporters), span=8),
        field("1　被災県災害体制（設置日時）", None, span=8),
        field(
            "2　とりまとめ日時",
            dates.era_time(max((at for at, _ in stated), default=None)),
            span=8,
            name="とりまとめ日時",
        ),
        line("3　被害状況（1）人的・物的被害等"),
        heads((8, 6, 10), "", "人の被害（人）", "住家被害（棟）"),
        heads(_HARM, "市町村名", "体制", *HARM.values()),
        *(
            by_town(row(_HARM, name, None, *map(figures.get, HARM)), f"名称 - {HARM_NAMES}", "被害", figures)
            for name, figures, _ in lines
        ),
        GAP,
        heads(
            _EVACUEES,
            "避難状況（人）",
            "避難\n準備",
            "避難\n勧告",
            "避難\n情報",
            "自主\n避難",
            "区分\nなし",
            "備考",
        ),
        *(
            by_town(row(_EVACUEES, name, *map(figures.get, EVACUEES), remark), _OF_EVACUEES, "避難", figures)
            for name, figures, remark in lines
        ),
        caveat(f"※空欄は未報告。合計は報告のあった{len(stated)}市町村の分。"),
        line("（2）ライフライン関係　①停電"),
        *lifeline("power_cut", "停電"),
        line("②断水"),
        *lifeline("water_cut", "断水"),
        line("（3）交通関係　①道路"),
        heads(_THREE, "路線名等", "被災内容（規制理由）", "備考"),
        *(closed or [row(_THREE)]),
        line("②鉄道・バス・船舶等"),
        row(_THREE),
        line("4　避難所等状況（1）物資提供状況"),
        *provided("goods", "物資"),
        line("（2）要員派遣状況"),
        *provided("staff", "要員"),
        field("5　その他", incident.note or None, lines=2, name="備考"),
        row((3, 5, 3, 5, 3, 5), "連絡者", None, "電話", None, "衛星携帯"),
    )
