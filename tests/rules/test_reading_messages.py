"""The reader of whole messages, with no database."""

from contextlib import suppress
from datetime import timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.errors import Refusal
from bot.messages.buttons import as_typed
from bot.plan.load import load_plan
from handlers.commands.addressing import address
from handlers.commands.in_words import answers_in
from handlers.commands.reading.layout import lay_out
from handlers.commands.reading.numerals import shape_at
from handlers.commands.reading.report.reader import read_report
from handlers.commands.reading.vocabulary import Tag, data_file, listed, vocabulary
from tests.support.drill import THREE_AM

PLAN = load_plan("kanagawa")
YAMATO = "大和市消防本部"


def read(typed):
    """As the pipeline would from 大和's channel. None if it would be taken for talk."""
    addressed = address(lay_out(typed), PLAN, YAMATO, overheard=True)
    if addressed.command and not addressed.yields:
        text = addressed.rest
    elif any(answer.command.name == "report" for answer, _ in answers_in(addressed, PLAN)):
        text = addressed.whole
    else:
        return None
    return read_report(text, PLAN, YAMATO, THREE_AM, timedelta(hours=3))


BEFORE = [
    "",
    "お疲れ様です。",
    "大和です。\n",
    "大和市消防本部 ",
    "@kinentai ",
    "了解しました。",
    "3:00現在 ",
    "1/17 ",
]
COMMANDS = [
    "",
    "/報告 ",
    "／報告　",
    "報告：",
    "【報告】",
    "*報告* ",
    "出動可能 ",
    "回答\n",
    "/報国 ",
    "第1報 ",
]
AFTER = [
    "",
    "です",
    " 出動可能です",
    " 🙇",
    "\nよろしくお願いします。",
    "\n警防課 ○○ 000-000-0000 内線123",
    " 4:30出動可",
]
AFTER += [
    "\n> 例：消火2 救助1",
    "。水上1は調整中",
    "。水上は2隊とも出動中です",
    "。許可が出れば水上1",
    " ※水上1は明日から",
]
MARKERS = ["", "・", "- ", "{n}.", "{n}. ", "({n})", "{n}) ", "{circled}", "{n}\ufe0f\u20e3", "■"]
ITEMS = [
    "{kind}{units}",
    "{kind} {units}隊",
    "{kind}：{units}",
    "*{kind}{units}*",
    "`{kind} {units}`",
    "{kind}\t{units}",
]
ITEMS += [
    "{kind}（ {units} ）隊",
    "{kind}×{units}",
    "{kind}{units}隊{people}名",
    "{kind}{units}体",
    "{kind}は{units}台",
]
ITEMS += ["{kind}{units}隊（大和{kind}7）", "{kind}9→{units}"]
NAMES = {
    "command": ["指揮", "指揮隊", "指揮車"],
    "fire": ["消火", "消火小隊", "ポンプ車", "ﾎﾟﾝﾌﾟ", "消化", "消防隊"],
    "rescue": ["救助", "救工", "救助工作車Ⅲ型"],
    "ambulance": ["救急", "救急隊", "高規格", "きゅうきゅう"],
    "logistics": ["後方支援", "支援車", "資機材搬送車"],
    "special_equipment": ["特殊装備", "重機"],
}
WIDE = str.maketrans("0123456789", "０１２３４５６７８９")


@st.composite
def dressed_counts(draw):
    count = draw(st.dictionaries(st.sampled_from(list(NAMES)), st.integers(1, 30), min_size=1, max_size=4))
    marker, form = draw(st.sampled_from(MARKERS)), draw(st.sampled_from(ITEMS))
    items = [
        marker.format(n=n, circled=chr(0x245F + n))
        + form.format(kind=draw(st.sampled_from(NAMES[kind])), units=units, people=4 * units)
        for n, (kind, units) in enumerate(count.items(), 1)
    ]
    body = draw(st.sampled_from(["\n", "\u2028", " ", "、"])).join(items)
    before, command, after = (draw(st.sampled_from(each)) for each in (BEFORE, COMMANDS, AFTER))
    return count, before + command + (body.translate(WIDE) if draw(st.booleans()) else body) + after


def test_no_dressing_changes_a_count_and_few_hide_it():
    understood = []

    @settings(max_examples=1500)
    @given(dressed_counts())
    def check(case):
        count, text = case
        understood.append(False)
        with suppress(Refusal):
            if report := read(text):
                assert (report.reading.count.by_kind, report.name or YAMATO) == (count, YAMATO)
                understood[-1] = True

    check()
    assert sum(understood) > 0.9 * len(understood)


@settings(max_examples=500)
@given(
    dressed_counts(),
    st.sampled_from(
        ["？", "ですか", "は出せません", "は調整中", "は出動中", "かも", "だったら", "ではない", "❌"]
    ),
)
def test_a_count_that_is_asked_denied_or_put_off_is_never_certain(case, ending):
    with suppress(Refusal):
        report = read(case[1].partition("※")[0].partition("\n>")[0].partition("\n警")[0] + ending)
        assert report is None or report.doubts


WORDS = [*vocabulary(PLAN.kinds).words, "大和", "厚木", "県央地区", "NBC"]
MARKS = [*"0123 \n\t()/:、。①-.?>", "隊", "名", "消火", "救急", "備考", "4:30", "大和救急2"]


@settings(max_examples=2500)
@given(
    st.lists(st.sampled_from(MARKS) | st.sampled_from(WORDS) | st.text(max_size=1), max_size=12).map("".join)
)
def test_any_text_is_talk_or_refused_or_gives_a_count_that_a_button_can_send(text):
    with suppress(Refusal):
        read(text)
    try:
        count = read(f"/report {text}").reading.count
    except Refusal:
        return
    again = read(f"/report {as_typed(PLAN, count)}")
    assert (again.reading.count, again.doubts) == (count, ())


@pytest.mark.parametrize("table", ["shapes", "faults"])
def test_each_shape_matches_its_example(table):
    for shape in data_file("shapes")[table]:
        found = (shape_at(table, shape["example"], at) for at in range(len(shape["example"])))
        assert next(filter(None, found))[:2] == (Tag[shape["tag"].upper()], shape.get("meaning", "")), shape


def test_no_word_is_listed_for_two_parts():
    words = data_file("words")
    lists = [own for table in ("words", "keywords", "answers", "numbers") for own in words[table].values()]
    lists += [own for table in data_file("vehicles").values() for own in table.values()]
    every = [word for own in lists for word in listed(own)]
    assert [word for word in set(every) if every.count(word) > 1] == []


def test_vehicles_belong_to_known_kinds():
    assert {kind for table in data_file("vehicles").values() for kind in table} <= {
        kind.key for kind in PLAN.kinds
    }
