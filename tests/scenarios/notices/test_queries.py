"""A department asks those above it, and gets the reply."""


def test_a_query_goes_up_and_the_reply_comes_back(kanagawa):
    above = sorted(["藤沢", "横浜", "神奈川県"])
    assert kanagawa("大磯> /質問 携行缶は必要ですか").of("notice").recipients == above
    kanagawa.refused("川崎> /reply 質問1 不要です", "which_query")
    heard = kanagawa("横浜> /返答 必要です")
    assert heard.saying("必要です\n").recipients == sorted(["大磯", "藤沢", "神奈川県"])
    assert kanagawa("神奈川県> /answer 質問1 2缶です").to("大磯").saying("追加の返答")
    assert kanagawa("大磯> /question").reply.data["queries"][0]["reply"] == "2缶です"
    assert not kanagawa("wait 1h").saying("質問")


def test_with_several_waiting_it_asks_which(kanagawa):
    kanagawa("大磯> /question 携行缶は必要ですか\n二宮> /question 宿営地はどこですか")
    kanagawa.refused("藤沢> /reply 未定です", "which_query")
    assert kanagawa("藤沢> [質問2]").to("二宮").saying("未定です")
    kanagawa.refused("藤沢> [質問2]", "replied_already")


def test_one_with_no_reply_is_chased(kanagawa):
    kanagawa("藤沢> /question 携行缶は必要ですか")
    assert kanagawa("wait 10m").saying("【返答待ち】").recipients == ["横浜", "神奈川県"]
    assert kanagawa("wait 20m").saying("質問1に返答がありません").recipients == ["藤沢"]


def test_limits(kanagawa):
    kanagawa.refused("神奈川県> /question だれか", "nobody_above")
    kanagawa.refused("大磯> /question " + "あ" * 501, "text_too_long")
    kanagawa("\n".join(f"大磯> /question その{n}" for n in range(5)))
    kanagawa.refused("大磯> /question もう一つ", "too_many_waiting")


def test_a_mounted_prefecture_asks_the_agency(nankai):
    assert nankai("神奈川県> /question フェリーはありますか").of("notice").recipients == ["消防庁"]
    assert nankai("消防庁> /reply 調整中です").of("notice").recipients == ["神奈川県"]


def test_under_mutual_aid_it_goes_to_the_headquarters(kochi):
    assert kochi("高知県> /question 給水車は来ますか").of("notice").recipients == ["山口県", "愛媛県"]
    assert kochi("愛媛県> /reply 明朝です").to("高知県").saying("明朝です")
