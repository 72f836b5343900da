"""What the plans ask someone to tell or check outside the bot is said once, to that person."""

import shutil

import pytest

from bot.errors import SetupError
from bot.plan.criteria import Role
from bot.resources import DATA
from tests.support.cells import under
from tests.support.plans import edited

JOURNEY = """
    {top}> /open 地震 群馬県
    {head}> /report 指揮2(1) 消火4(1)
    {small}> /report 消火1
    {top}> /order 群馬県
    {top}> /yes
    {small}> /ack
    {head}> /route 採用
    {head}> /assemble {wave} 5:00
    {head}> /dispatched 命令どおり
    {small}> /dispatched 命令どおり
    {head}> /assembled 全隊
    {head}> /departed 全隊
    {head}> /route 全隊 関越道を迂回
    {head}> /atbase 全隊
    {head}> /onscene 全隊
    {head}> /started
    wait 12h
    {head}> /daily 救助1件1人
    {head}> /ended
    {head}> /withdraw 全隊
    {small}> /home
    {head}> /home
"""
CAST = {
    "kanagawa": {"top": "神奈川県", "head": "横浜", "small": "大磯", "wave": "県大隊"},
    "tochigi": {"top": "栃木県", "head": "宇都宮", "small": "鹿沼", "wave": "第一次編成"},
}
# The command that brings the prompt, who hears it, its words, and its article in Kanagawa and in Tochigi.
DUTIES = [
    ("/open", "top", "出動可能隊数を消防庁へ報告", "第8", "第10"),
    ("/yes", "top", "出動隊数がそろったら消防庁へ報告", "第10-3", "第15-2"),
    ("/yes", "head", "後方支援本部を設置", "第23", "第27"),
    ("/ack", "small", "車両に緊急消防援助隊の表示", "第12", "第16"),
    ("/route 採用", "head", "経路を消防庁と調整本部へ報告", "第14-1", "第18-1"),
    ("/route 全隊", "head", "経路の変更を消防庁と調整本部へ報告", "第14-2", "第18-3"),
    ("/dispatched", "small", "/crew", "第10-7", "第15-3"),
    ("/assembled", "head", "各小隊へ周知", "第14-3", "第18-4"),
    ("/departed", "head", "出発の時刻を消防庁へ報告", "第13-2", "第17-6"),
    ("/departed", "head", "料金所は一般レーン", "第15", "第19"),
    ("/departed", "head", "統合機動部隊は道路・給油", "第10-5", "第12-4"),
    ("/atbase", "head", "調整本部へ隊名・規模・資機材", "第17", "第20"),
    ("/onscene", "head", "指揮者と指揮支援本部長へ隊名", "第18-1", "第21-1"),
    ("/onscene", "head", "安全管理／大隊本部の位置／無線系統", "第18-1", "第21-1"),
    ("/started", "head", "大隊本部を設置", "第19", "第22"),
    ("/daily", "head", "を指揮支援本部長へ提出", "第22", "第26"),
    ("/ended", "head", "引揚げの了承を得る", "第26-2", "第31-2"),
    ("/withdraw", "head", "指揮支援本部長の了承が必要", "第26-2", "第31-2"),
    ("/home", "small", "を県と代表消防機関へ提出", "第28-1", "第33-1"),
    ("/home", "top", "全隊の帰署を報告", "第27-2", "第32-2"),
    ("/home", "top", "を消防庁と受援都道府県へ提出", "第28-2", "第33-2"),
]
OWN_DUTIES = {
    "kanagawa": [
        ("/dispatched", "small", "連絡票を集結場所の管轄本部へも提出", "第13-3"),
        ("/yes", "head", "連絡票を受け取り、大隊長へ提出", "第13-4"),
        ("/onscene", "head", "大隊長に就いたら", "第18-2"),
    ],
    "tochigi": [
        ("/assemble ", "head", "集結連絡", "第17-1"),
        ("/assembled", "head", "各小隊で確認", "第17-8"),
        ("/onscene", "head", "確認した事項を中隊長・小隊長", "第21-2"),
        ("/onscene", "head", "メディカルコントロール", "第36"),
    ],
}


def said_on_the_journey(drill, cast):
    """Return each prompt with the line that brought it and who heard it."""
    return [
        (line, message.to, prompt)
        for line in JOURNEY.format(**cast).strip().splitlines()
        for message in drill(line)
        for prompt in message.text.splitlines()
        if prompt.startswith("☐")
    ]


@pytest.mark.parametrize("plan", CAST)
def test_each_duty_is_prompted_once_at_its_moment_to_who_must_act(start_drill, plan):
    cast, column = CAST[plan], list(CAST).index(plan)
    said = said_on_the_journey(start_drill(plan), cast)
    for command, who, words, article in [(*d[:3], d[3 + column]) for d in DUTIES] + OWN_DUTIES[plan]:
        heard = [
            (command in line, text.endswith(f"[{article}]"))
            for line, to, text in said
            if words in text and to == cast[who]
        ]
        assert heard == [(True, True)], words
    assert len({text for _, to, text in said if to == cast["small"]}) <= 4
    assert not [text for _, to, text in said if to == cast["small"] and "指揮支援本部長" in text]


def test_a_plan_with_no_table_of_prompts_gets_the_usual_ones_without_articles(start_drill, tmp_path):
    folder = shutil.copytree(DATA / "plans" / "kanagawa", tmp_path / "plan")
    (folder / "prompts.csv").unlink()
    said = [text for *_, text in said_on_the_journey(start_drill(str(folder)), CAST["kanagawa"])]
    assert "☐ 指揮者と指揮支援本部長へ隊名・規模・資機材を報告" in said
    assert not [text for text in said if "[第" in text]


def test_the_checklist_is_not_said_again_for_a_second_convoy_or_after_a_restart(on_the_road):
    on_the_road("横浜> /departed 第一ブロック\nwait 3h")
    assert "確認：災害状況" in on_the_road("横浜> /onscene 統合").prompts
    on_the_road.restart()
    again = on_the_road("横浜> /onscene 第一ブロック").prompts
    assert ("確認：災害状況" in again, "指揮者と指揮支援本部長へ隊名" in again) == (False, True)


def test_a_report_made_for_a_leader_prompts_the_leader(on_the_road):
    heard = on_the_road("wait 3h\n神奈川県> /onscene 統合")
    assert ("確認：災害状況" in heard.to("横浜").prompts, heard.to("神奈川県").prompts) == (True, "")


def test_tochigi_prompts_those_who_name_company_commanders_and_the_host(tochigi):
    tochigi(
        "\n".join(f"{name}> /report 消火2" for name in ("宇都宮", "小山", "那須", "足利", "日光", "佐野"))
    )
    heard = tochigi("栃木県> /order 福島県\n栃木県> /yes\n宇都宮> /assemble 第一次編成 5:00")
    assert heard.saying("[第6-7]").recipients == sorted(["宇都宮", "小山", "那須", "足利", "日光"])
    assert heard.saying("集結場所責任者を派遣").recipients == ["那須"]
    assert heard.saying("ネクスコへ連絡").recipients == ["宇都宮"]


def test_an_assembly_off_the_expressway_troubles_no_road_operator(start_drill):
    drill = start_drill("tochigi")
    drill("栃木県> /open 地震 群馬県\n宇都宮> /report 消火2\n栃木県> /order 群馬県\n栃木県> /yes")
    heard = drill("宇都宮> /assemble 第一次編成 5:00")
    assert ("集結連絡" in heard.prompts, "ネクスコ" in heard.prompts) == (True, False)


def test_in_a_rapid_dispatch_kanagawa_is_prompted_to_share_what_it_learns(peacetime):
    assert "[第11-5]" in peacetime("神奈川県> /assess 震央 静岡県東部 静岡7 開始").to("神奈川県").prompts


def test_the_2008_rules_prompt_the_destinations_and_a_refusal(start_drill):
    drill = start_drill(under("2008", also=[Role.CHIEF_COMMAND_SUPPORT, Role.FIRST_AIR]))
    drill("栃木県> /assess 震央 宮城県北部 宮城7 開始")
    assert "県が消防庁へすぐ報告" in drill("小山> /report なし").to("栃木県").prompts
    assert not drill("足利> /report なし").prompts
    heard = drill("宇都宮> /report 統括指揮支援1 航空1 消火3(1)\nwait 1m\n栃木県> /yes")
    for article in ("要綱6(1)", "要綱6(2)", "要綱6(3)", "要綱9(2)"):
        assert f"[{article}]" in heard.to("宇都宮").prompts
    assert "原子力施設" in heard.to("栃木県").prompts


def test_a_plans_own_row_is_said_as_text(start_drill, tmp_path):
    row = "了解,出動本部,{{ 1 + 1 }}台分の燃料を確認,細則3,,,\n発災,県,"
    drill = start_drill(edited(tmp_path, "kanagawa", "発災,県,", row, "prompts.csv"))
    drill("神奈川県> /open 地震 静岡県\n大磯> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> /yes")
    assert "☐ {{ 1 + 1 }}台分の燃料を確認 [細則3]" in drill("大磯> /ack").prompts


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        ("現地到着,隊長", "現着,隊長", "現地到着"),
        ("帰署,出動本部", "帰署,出動本都", "出動本都"),
        (",陸上,", ",陸路,", "陸上"),
    ],
)
def test_a_mistake_in_the_prompts_is_named_with_its_row(tmp_path, old, new, named):
    with pytest.raises(SetupError, match=rf"prompts.csv.*\d.*{named}"):
        edited(tmp_path, "kanagawa", old, new, "prompts.csv")
