import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.clock import JAPAN
from bot.errors import Refusal
from bot.messages.buttons import as_typed
from bot.messages.message import refused
from bot.messages.render import render
from bot.plan.load import load_plan
from bot.text import normalise
from handlers.commands.reading.counts import read_count
from handlers.commands.reading.nearest import with_nearest
from tests.support.drill import THREE_AM
from tests.support.marks import SHARED, needs_shared

PLAN = load_plan("kanagawa")


def read(text):
    return read_count(normalise(text), PLAN.kinds, THREE_AM)


@pytest.mark.parametrize(
    ("text", "by_kind", "people"),
    [
        ("救助３\u00a0救急４", {"rescue": 3, "ambulance": 4}, None),
        ("消火隊は3隊、救急隊は1隊です", {"fire": 3, "ambulance": 1}, None),
        ("救助2個小隊 10人", {"rescue": 2}, 10),
        ("消火十二隊 救助二十", {"fire": 12, "rescue": 20}, None),
        ("消火1隊5名 救急1", {"fire": 1, "ambulance": 1}, None),
        ("消火1 救急1隊3名", {"fire": 1, "ambulance": 1}, None),
        ("消火1 救急1 合計2隊8名", {"fire": 1, "ambulance": 1}, 8),
        ("消火1(5名) 救急1(3名) 計2隊(8名)", {"fire": 1, "ambulance": 1}, 8),
        ("消火3/救助1", {"fire": 3, "rescue": 1}, None),
        ("消火3 救助0 救急なし", {"fire": 3}, None),
        ("消火3、救急は出動できません", {"fire": 3}, None),
        ("- 消火 3\r\n- 通信 1\r\n以上", {"fire": 3, "communications": 1}, None),
        (
            "航空指揮支援隊1 航空後方支援1 航空2",
            {"air_command_support": 1, "air_logistics": 1, "air": 2},
            None,
        ),
        ("統括指揮支援隊1 特殊装備小隊2", {"chief_command_support": 1, "special_equipment": 2}, None),
        ("3 engines and 2 ambulances", {"fire": 3, "ambulance": 2}, None),
        ("air_logistics=1 command support x2", {"air_logistics": 1, "command_support": 2}, None),
        ("fire 2 units 10 people", {"fire": 2}, 10),
        ("消火隊1隊5名、救急隊1隊3名の計2隊8名です", {"fire": 1, "ambulance": 1}, 8),
        ("消火1、救急1（計8名）", {"fire": 1, "ambulance": 1}, 8),
        ("消火1 救急1 2隊8名", {"fire": 1, "ambulance": 1}, 8),
        ("計2隊(消火1 救急1)", {"fire": 1, "ambulance": 1}, None),
        ("救助2 消火・救急 各1隊", {"rescue": 2, "fire": 1, "ambulance": 1}, None),
        ("特別救助隊…1隊のみ 他なし", {"rescue": 1}, None),
        ("無", {}, 0),
        ("訂正 消火4", {"fire": 4}, None),
        ("\ufeff消\u200b火4", {"fire": 4}, None),
        ("出動可能隊なし", {}, 0),
        ("０隊", {}, 0),
        ("None", {}, 0),
    ],
)
def test_reads_what_people_type(text, by_kind, people):
    count = read(text).count
    assert (count.by_kind, count.people) == (by_kind, people)


@pytest.mark.parametrize(
    "text",
    [
        "救助4(2)",
        "救助4（うち統合2）",
        "救助4隊(2隊)20名(10名)",
        "救助4 うち統合機動部隊 救助2",
        "救助4(2)/20",
        "救助４隊（うち２隊は統合機動部隊）",
    ],
)
def test_the_task_force_is_a_part_and_never_on_top(text):
    count = read(text).count
    assert (count.by_kind, count.task_force) == ({"rescue": 4}, {"rescue": 2})


@pytest.mark.parametrize(
    ("text", "time"),
    [
        ("救助1 4時半から可能", "04:30"),
        ("4:15出発 救助1", "04:15"),
        ("救助1(5時10分頃)", "05:10"),
        ("救助1 1/17 4:30", "04:30"),
        ("救助1 0430出発", "04:30"),
        ("救助1 30分後", "03:30"),
        ("救助1 4:00〜", "04:00"),
    ],
)
def test_a_time_is_not_a_count(text, time):
    reading = read(text)
    assert (reading.count.by_kind, f"{reading.time.astimezone(JAPAN):%H:%M}") == ({"rescue": 1}, time)


def test_units_in_a_note_are_flagged_and_not_counted():
    reading = read("消火1 備考:救急1隊は調整中")
    assert (reading.count.by_kind, reading.note, reading.note_has_counts) == (
        {"fire": 1},
        "救急1隊は調整中",
        True,
    )


@pytest.mark.parametrize("text", ["追加 救助1", "救助1追加", "add rescue 1", "救助1隊を追加します"])
def test_additions(text):
    reading = read(text)
    assert (reading.count.by_kind, reading.adds) == ({"rescue": 1}, True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no_count"),
        ("出動可能です", "no_count"),
        ("救助 救急1", "no_number"),
        ("救助12時", "no_number"),
        ("2 fire rescue 1", "no_number"),
        ("支援1", "ambiguous_kind"),
        ("救助1 ドローン1", "unknown_word"),
        ("救助約2", "unknown_word"),
        ("救助2?", "unknown_word"),
        ("救助2→3", "unknown_word"),
        ("救助+1", "unknown_word"),
        ("救助2隊 各5名", "unreadable"),
        ("消火・救急 各1隊5名", "unreadable"),
        ("救助2(統合)", "task_force_number"),
        ("消火1 救急1 (8名)", "whose_people"),
        ("消火1 救急1 3隊", "stray_number"),
        ("救助 1/17 4:30", "no_number"),
        ("救助2 出動中", "unknown_word"),
        ("救助5人", "people_without_units"),
        ("救助0隊5人", "people_without_units"),
        ("救助3/2", "too_few_people"),
        ("消火2 救助1 15名", "whose_people"),
        ("救助−2", "negative"),
        ("救助0.5", "not_whole"),
        ("救助二三", "not_whole"),
        ("救助〇", "not_whole"),
        ("救助1-2", "range"),
        ("救助1か2", "range"),
        ("救助2隊以上", "range"),
        ("変更なし", "no_change"),
        ("救助1 レスキュー1", "kind_twice"),
        ("救助1 計2", "total_disagrees"),
        ("救助1/5 計1隊6名", "total_disagrees"),
        ("救助1(2)", "task_force_too_large"),
        ("救助1 統合 消火1", "task_force_too_large"),
        ("救助1000", "too_many"),
        ("救助1,000", "stray_number"),
        ("救助1 2", "stray_number"),
        ("救助1②救急1", "stray_number"),
        ("5", "stray_number"),
        ("救助1 出動不可", "none_and_some"),
        ("救助2隊×5名", "unreadable"),
        ("救助2(1", "unreadable"),
        ("消火2 追加 救助1", "unclear_addition"),
        ("消火2 救助1追加", "unclear_addition"),
        ("救助1 4:00 5:00", "two_times"),
        ("救助1 25:00", "bad_time"),
        ("救助1 備考 " + "あ" * 201, "text_too_long"),
    ],
)
def test_refuses_rather_than_guess(text, cause):
    with pytest.raises(Refusal) as caught:
        read(text)
    assert caught.value.cause == cause
    assert all(render(refused(with_nearest(caught.value, PLAN)), PLAN, language) for language in ("ja", "en"))


@needs_shared
def test_the_reference_cases():
    for line in (SHARED / "cases" / "reports.jsonl").read_text(encoding="utf-8").splitlines():
        case = json.loads(line)
        if "refuse" in case:
            with pytest.raises(Refusal):
                read(case["text"])
            continue
        reading = read(case["text"])
        assert reading.count.by_kind == case["by_kind"], case
        assert reading.count.people == case.get("people", None if case["by_kind"] else 0), case
        assert reading.count.task_force == case.get("task_force", {}), case
        assert (reading.time and f"{reading.time:%H:%M}") == case.get("earliest"), case
        assert reading.note == case.get("note", ""), case


WIDE = str.maketrans("0123456789():", "０１２３４５６７８９（）：")


@settings(max_examples=300)
@given(st.data())
def test_any_count_reads_back_however_it_is_written(data):
    kinds = data.draw(st.lists(st.sampled_from(PLAN.kinds), min_size=1, max_size=6, unique=True))
    units = {kind.key: data.draw(st.integers(1, 999)) for kind in kinds}
    people = {key: data.draw(st.integers(n, 9999)) for key, n in units.items() if data.draw(st.booleans())}
    items = []
    for kind in kinds:
        word = data.draw(st.sampled_from(kind.words)) + data.draw(st.sampled_from(["", " ", ":", "\u3000"]))
        form = data.draw(
            st.sampled_from(["{}隊{}名", "{}/{}", "{}({}人)"] if kind.key in people else ["{}", "{}台"])
        )
        item = word + form.format(units[kind.key], people.get(kind.key))
        items.append(item.translate(WIDE) if data.draw(st.booleans()) else item)
    count = read(data.draw(st.sampled_from(["", " ", "、", "\n", ", "])).join(items)).count
    assert (count.by_kind, count.people_by_kind) == (units, people)
    assert read(as_typed(PLAN, count)).count == count


@pytest.mark.parametrize(
    "text",
    [
        "なし",
        "消火2(1) 救助1",
        "消火2隊10名 救助1",
        "消火2隊10名 救助1 計15名",
        "消火3隊12名(統合1隊4名) 後方支援1隊2名",
    ],
)
def test_a_button_sends_exactly_the_count_that_it_shows(text):
    assert read(as_typed(PLAN, read(text).count)).count == read(text).count


PIECES = "消火 救助 救 1 2 30 二 十 隊 名 ( ) / : 計 なし 追加 統合 うち 時 分 後 - . 〜 備考 x 日 各 fire"


@settings(max_examples=1500)
@given(st.lists(st.sampled_from([*PIECES.split(), " "]) | st.text(max_size=1), max_size=10).map("".join))
def test_any_text_is_refused_or_gives_a_sound_count(text):
    with suppress(Refusal):
        count = read(text).count
        assert all(0 < units <= 999 for units in count.by_kind.values())
        assert all(part <= count.by_kind[kind] for kind, part in count.task_force.items())
        assert count.people is None or count.people >= count.units
        assert read(as_typed(PLAN, count)).count == count
