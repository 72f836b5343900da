"""Mutual aid: a change of the depot where goods are taken in."""

import pytest

from tests.scenarios.aid.test_pledges import needs
from tests.support.forms import says, sheets


@pytest.fixture
def bound(kochi):
    kochi("""
        高知県> /need 毛布 3000枚 場所 春野運動公園
        高知県> /need マスク 100枚 場所 宿毛市
        高知県> /need 保健師 5名 場所 春野運動公園
        鳥取県> /offer 毛布 1000枚 場所 春野運動公園
        鳥取県> /ship 毛布 600枚
        岡山県> /offer 毛布 500枚 場所 春野の公園
        香川県> /offer マスク 100枚
        広島県> /ship 毛布 100枚
        高知県> /received 広島県 毛布
        愛媛県> /split 毛布 徳島県 1400
    """)
    return kochi


def places(drill):
    with drill.desk.work() as work:
        requests = work.incident(1).aid.requests.values()
        return {(each.want.item, each.place): each.quantity for each in requests}


def test_a_change_of_depot_reaches_all_whose_goods_are_bound_for_the_old_one(bound):
    before = needs(bound)
    heard = bound("高知県> /depot 春野運動公園 → 南国市体育館")
    told = heard.of("notice").saying("春野運動公園 → 南国市体育館")
    assert told.recipients == ["山口県", "岡山県", "島根県", "徳島県", "愛媛県", "鳥取県"]
    assert "毛布 輸送中 600枚 未発送 400枚" in told.to("鳥取県").only.text
    assert told.saying("車両に").recipients == ["鳥取県"]
    assert heard.reply.data["givers"] == ["鳥取県", "岡山県"]
    bound.restart()
    assert sorted(needs(bound)) == sorted(before)
    assert set(places(bound)) == {("毛布", "南国市体育館"), ("マスク", "宿毛市"), ("保健師", "春野運動公園")}
    form = sheets(bound, "高知県> /form 2-2")[0]
    assert (says(form, "南国市体育館"), says(form, "春野運動公園")) == (True, False)


def test_buttons_additions_and_the_age_of_a_shortfall_outlast_the_move(bound):
    bound("wait 50m\n高知県> /受入拠点 春野運動公園から南国市体育館へ変更")
    assert bound("wait 10m").saying("不足が続いています").saying("毛布")
    bound("鳥取県> [発送した]\n徳島県> [提供する]\n高知県> /need 毛布 追加 10枚")
    assert places(bound)["毛布", "南国市体育館"] == 3010


def test_two_depots_merge_and_one_that_names_the_other_is_not_told(kochi):
    kochi("""
        高知県> /need 毛布 100枚 場所 高知市
        高知県> /need 毛布 30枚 場所 宿毛市
        岡山県> /offer 毛布 30枚 場所 宿毛市
        広島県> /offer 毛布 50枚
    """)
    assert kochi("島根県> /depot 高知県 高知市 宿毛市").reply.data["givers"] == ["広島県"]
    assert places(kochi) == {("毛布", "宿毛市"): 130}


def test_the_only_depot_need_not_be_named_and_goods_sent_unasked_follow_it(kochi):
    kochi("岡山県> /ship 毛布 200枚\n高知県> /need マスク 10枚")
    assert "輸送中 200枚" in kochi("高知県> /depot 春野運動公園").to("岡山県").only.text
    assert places(kochi) == {("マスク", "春野運動公園"): 10}
    assert "南国市体育館" in kochi("高知県> /depot 春野運動公園 → 南国市体育館").to("岡山県").only.text


def test_a_depot_in_doubt_is_asked_for(bound):
    for text in ("", "取消", "宿毛市 → 宿毛市", "宿毛市 →", "宿毛市 → 須崎市 → 南国市"):
        bound.refused(f"高知県> /depot {text}", "depot_usage")
    bound.refused("高知県> /depot 須崎市 → 南国市体育館", "which_depot")
    bound.refused("高知県> /depot 南国市体育館", "which_depot")
    assert bound("高知県> [宿毛市]").reply.data["givers"] == ["香川県"]


def test_with_no_goods_there_is_no_depot_to_move(kochi):
    assert "/need" in kochi.refused("高知県> /depot 南国市体育館", "depot_usage").text


def test_a_request_for_a_second_place_points_its_sender_to_the_depot_command(kochi):
    kochi("高知県> /need 毛布 100枚 場所 高知市")
    heard = kochi("高知県> /need 毛布 100枚 場所 南国市")
    assert heard.saying("/depot").recipients == ["高知県"]


def test_merged_requests_keep_which_amount_is_due_when(kochi):
    kochi("""
        高知県> /need 毛布 100枚 場所 高知市 時期 1/18
        高知県> /need 毛布 30枚 場所 宿毛市 時期 1/20
        高知県> /need 毛布 5枚 場所 須崎市
        高知県> /depot 高知市 → 宿毛市
        高知県> /depot 須崎市 → 宿毛市
    """)
    assert says(sheets(kochi, "高知県> /form 2-2")[0], "1/20（30枚）、1/18（100枚）、未指定（5枚）")


def test_a_repeated_move_and_one_with_remarks_are_refused_with_the_cause(kochi):
    kochi("高知県> /need 毛布 100枚")
    kochi.refused("高知県> /depot 未指定 → 高知市 備考 北門から", "depot_note")
    kochi("高知県> /depot 高知市\n高知県> /depot 高知市 → 宿毛市")
    for text in ("高知市 → 宿毛市", "高知市 宿毛市", "宿毛市"):
        assert "高知市 → 宿毛市" in kochi.refused(f"高知県> /depot {text}", "depot_already").text
    kochi("高知県> /depot 宿毛市 → 高知市\n高知県> /depot 高知市 → 宿毛市")
