from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.errors import Refusal
from bot.plan.load import load_plan
from handlers.commands.reading.goods import read_goods
from handlers.commands.reading.quantities import read_quantity

PLAN, TODAY = load_plan("chugoku-shikoku"), date(2026, 1, 17)


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("毛布 3000枚", ("毛布", 3000, "枚", "", "")),
        ("毛布3000枚", ("毛布", 3000, "枚", "", "")),
        ("食料 1.5万食 明日 10:00", ("食料", 15_000, "食", "", "1/18 10:00")),
        ("食糧 十万食分", ("食料", 100_000, "食", "", "")),
        (
            "食料 100,000食 高知市総合体育館 1月20日まで",
            ("食料", 100_000, "食", "高知市総合体育館", "1/20まで"),
        ),
        (
            "土木職 30名 場所 宿毛市桜町2-1 期間 1/20〜1/27",
            ("土木職", 30, "人", "宿毛市桜町2-1", "1/20〜1/27"),
        ),
        ("四万十市 簡易トイレ 1万5千台 3日", ("簡易トイレ", 15_000, "台", "四万十市", "2/3")),
        ("おむつ(大人用) 500枚", ("大人用おむつ", 500, "枚", "", "")),
        ("避難所用毛布 10枚 場所 避難所 備考 厚手", ("避難所用毛布", 10, "枚", "避難所", "")),
        ("軽油 2000L", ("軽油", 2000, "L", "", "")),
        ("軽油 2000L 1/20", ("軽油", 2000, "L", "", "1/20")),
        ("毛布 3000 高知市", ("毛布", 3000, "", "高知市", "")),
        ("体温計 300本", ("体温計", 300, "本", "", "")),
        ("血圧計20台", ("血圧計", 20, "台", "", "")),
        ("毛布計900枚", ("毛布", 900, "枚", "", "")),
        ("N95マスク 300枚", ("N95マスク", 300, "枚", "", "")),
        ("blankets 3,000", ("毛布", 3000, "", "", "")),
    ],
)
def test_reads(text, read):
    goods = read_goods(text, PLAN, TODAY)
    assert (goods.item, goods.quantity, goods.unit, goods.place, goods.when) == read


@pytest.mark.parametrize(
    "text",
    [
        *(
            "毛布 100〜200枚",
            "毛布 100枚以上",
            "毛布 -5枚",
            "毛布 1.5枚",
            "毛布 3,00枚",
            "毛布 1万5枚",
            "毛布 数千枚",
        ),
        *(
            "毛布 10枚 水 20本",
            "3000枚",
            "毛布 3000まい",
            "毛布 10枚 2/30",
            "毛布 99億枚",
            "毛布 10 000枚",
            "",
        ),
    ],
)
def test_refuses(text):
    with pytest.raises(Refusal):
        read_goods(text, PLAN, TODAY)


@given(st.integers(0, 99_999_999))
def test_every_way_of_writing_a_number_reads_alike(number):
    myriads, rest = divmod(number, 10_000)
    written = [
        str(number),
        f"{number:,}",
        *[f"{myriads}万{rest or ''}"] * (myriads > 0 and not 0 < rest < 10),
    ]
    assert set(map(read_quantity, written)) == {number}


@given(
    st.lists(
        st.sampled_from([*"0159,.万千十〜/ 枚人日", "毛布", "避難者", "場所 ", "取消", "計", "高知県 "]),
        max_size=10,
    )
)
def test_anything_is_read_or_refused(parts):
    with suppress(Refusal):
        assert (read_goods(" ".join("".join(parts).split()), PLAN, TODAY).quantity or 0) >= 0
