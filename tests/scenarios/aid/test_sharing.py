"""Mutual aid: what the prefectures with no duty are told."""

ONLOOKERS = ["岡山県", "広島県", "徳島県", "香川県", "鳥取県"]


def test_damage_reaches_every_prefecture_gathered_and_in_brief_for_those_with_no_duty(kochi):
    assert kochi("wait 1m") == []
    heard = kochi("高知県> /damage 高知市 死者20\n島根県> /damage 宿毛市 死者1\nwait 10s").of("summary")
    assert len(heard.saying("死者21")) == len(heard) == 9
    assert heard.saying("【情報共有】").recipients == ONLOOKERS
    assert len(heard.to("鳥取県").only.text.splitlines()) <= 4


def test_needs_and_help_given_reach_every_prefecture(kochi):
    asked = kochi("高知県> /need 毛布 3000枚\nwait 10s")
    assert asked.saying("【情報共有】").saying("毛布：不足 3,000枚").recipients == ONLOOKERS
    assert asked.to("鳥取県").only.kind == "summary"
    assert "不足 2,000枚" in kochi("島根県> /offer 毛布 1000枚\nwait 10s").to("鳥取県").only.text


def test_a_prefecture_that_gains_a_duty_gets_the_full_status(kochi):
    kochi("高知県> /damage 高知市 死者20\nwait 10s")
    heard = kochi("徳島県> /struck\nwait 10s").of("summary")
    assert "徳島県・高知県が被災" in heard.to("岡山県").only.text
    later = kochi("高知県> /damage 高知市 死者21\n徳島県> /damage 鳴門市 死者1\nwait 10s").of("summary")
    assert "【支援状況】" in later.to("鳥取県").only.text


def test_a_supporters_team_needs_and_help_are_reported_to_both_headquarters(kochi):
    for line, words in [
        ("/liaison 3名", "【連絡員】島根県→高知県 3名"),
        ("/need 保健師 10名", "【支援要請】高知県 保健師 10人"),
        ("/offer 保健師 4名", "不足 6人"),
        ("/ship 土木職員 2名", "【派遣】島根県→高知県 土木職員 2人"),
    ]:
        assert {"山口県", "愛媛県", "高知県"} <= set(kochi(f"島根県> {line}").saying(words).recipients)


def test_a_closed_road_reaches_each_supporter_once_whether_or_not_its_team_has_left(kochi):
    kochi("山口県> /area 宿毛市 香川県\n香川県> /liaison 2名")
    heard = kochi("高知県> /closure 高知道 大豊 南国")
    assert heard.of("notice").saying("【通行止】高知道").recipients == ["山口県", "島根県", "愛媛県"]
    assert (heard.to("香川県").only.kind, heard.to("山口県").only.kind) == ("escalation", "notice")
    lifted = kochi("高知県> /closure 解除 高知道 大豊 南国")
    assert lifted.of("notice").recipients == ["山口県", "島根県", "愛媛県", "香川県"]
