from tests.support.drill import everyone_reports


def test_a_single_figure_stands_in_place_of_the_members_until_the_lead_confirms(kanagawa):
    kanagawa("大磯> /report 消火1\n横浜> /report 第一ブロック 消火10\n川崎> /report 消火3")
    assert "上乗せしません" in kanagawa("平塚> /report 消火2").reply.text
    block = kanagawa.status("第一ブロック")
    assert (block["available"]["units"], block["available"]["members"]["units"], block["missing"]) == (
        10,
        3,
        [],
    )
    assert kanagawa.total() == {"fire": 13}

    reply = kanagawa("横浜> /confirm").reply
    assert "10隊 → 各本部の合計 3隊" in reply.text
    assert "未報告 4本部は含みません" in reply.text
    assert kanagawa.total() == {"fire": 6}


def test_the_widest_figure_is_the_one_that_counts(kanagawa):
    kanagawa("横浜> /report 第一ブロック 消火10\n藤沢> /report 湘南地区 消火4\n大磯> /report 消火1")
    assert kanagawa.total() == {"fire": 10}
    kanagawa("横浜> /confirm")
    assert kanagawa.total() == {"fire": 4}


def test_confirming_a_figure_that_no_member_has_answered_does_not_wipe_it(kanagawa):
    kanagawa("藤沢> /report 湘南地区 消火4\n藤沢> /confirm")
    assert (kanagawa.total(), kanagawa.status("湘南地区")["confirmed"]) == ({"fire": 4}, True)


def test_the_lead_is_told_once_when_the_members_differ(kanagawa):
    kanagawa("小田原> /report 県西地区 消火4")
    assert not kanagawa("小田原> /report 消火1\n箱根> /report 消火1").saying("要確認")
    assert kanagawa("湯河原> /report 消火1").saying("要確認").recipients == ["小田原"]
    assert not kanagawa("湯河原> /report 消火5").saying("要確認")


def test_a_change_below_reopens_a_confirmed_total(kanagawa):
    kanagawa.refused("藤沢> /confirm", "nothing_to_confirm")
    kanagawa.refused("藤沢> /confirm 大磯", "not_a_group")
    kanagawa("大磯> /report 消火1\n川崎> /report 消火1\n藤沢> /confirm\n横浜> /confirm\n川崎> /confirm")

    def confirmed():
        return [kanagawa.status(name)["confirmed"] for name in ("湘南地区", "第一ブロック", "第二ブロック")]

    kanagawa("大磯> /report 消火1")
    assert confirmed() == [True, True, True]
    kanagawa("大磯> /report 消火2")
    assert confirmed() == [False, False, True]


def test_a_total_that_changes_after_going_up_must_be_sent_again(kanagawa):
    everyone_reports(kanagawa)
    kanagawa("神奈川県> /confirm")
    prompt = kanagawa("大磯> /report 消火3").saying("【再報告】").only
    assert (prompt.to, "23隊 → 現在 25隊" in prompt.text) == ("神奈川県", True)
    assert kanagawa("wait 1m").to("神奈川県").saying("再報告が必要")
    assert not kanagawa("神奈川県> /confirm\nwait 1m").saying("再報告が必要")


def test_the_standard_formation_goes_up_first_and_the_replies_are_still_chased(tochigi):
    assert "標準編成" in tochigi("栃木県> /report 標準").reply.text
    available = tochigi.status()["available"]
    assert (available["units"], sum(available["task_force"].values())) == (50, 15)
    assert len(tochigi("wait 10m").of("reminder")) == 12

    assert everyone_reports(tochigi).to("栃木県").saying("要確認")
    assert tochigi("宇都宮> /confirm 栃木県").to("栃木県").saying("50隊 → 現在 12隊")


def test_a_plan_without_a_formation_takes_the_prefectures_own(kanagawa):
    kanagawa.refused("神奈川県> /report 標準", "no_formation")
    kanagawa.refused("藤沢> /report 湘南地区 標準 消火1", "standard_is_whole")
    assert "標準編成" in kanagawa("神奈川県> /report 標準 消火30\n大磯> /status").reply.text
    assert kanagawa.total() == {"fire": 30}


def test_in_kanagawa_only_the_prefecture_confirms_the_whole(kanagawa):
    kanagawa("大磯> /report 消火1")
    kanagawa.refused("横浜> /confirm 神奈川県", "not_allowed")
