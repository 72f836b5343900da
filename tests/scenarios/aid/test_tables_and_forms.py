"""The Chugoku–Shikoku manual's tables, its lines of report and its forms."""

import pytest

from tests.support.forms import after, says, sheets

# For each prefecture: its supporters in order of rank, its counterparts, and its ranked meeting places.
TABLES = {
    "鳥取県": ("岡山県 島根県 広島県 山口県", "徳島県", "第2庁舎 東部庁舎 西部総合事務所"),
    "島根県": ("鳥取県 広島県 山口県 岡山県", "高知県", "防災センター室 松江合同庁舎 浜田合同庁舎"),
    "岡山県": ("広島県 鳥取県 山口県 島根県", "香川県", "集中配備室 県立図書館 備前県民局"),
    "広島県": ("山口県 岡山県 島根県 鳥取県", "愛媛県", "危機管理センター 601会議室 防災拠点施設"),
    "山口県": ("島根県 広島県 鳥取県 岡山県", "高知県", "災害対策室"),
    "徳島県": ("香川県 高知県 愛媛県", "鳥取県", "本庁舎 消防学校 美馬庁舎"),
    "香川県": ("徳島県 愛媛県 高知県", "岡山県", "本庁舎 高松土木事務所"),
    "愛媛県": ("高知県 香川県 徳島県", "広島県", "災害対策室 中予地方局"),
    "高知県": ("愛媛県 徳島県 香川県", "島根県 山口県", "本庁舎 西庁舎 警察本部"),
}


def filled(rows):
    return [[cell for cell in row if cell not in (None, "")] for row in rows if any(row)]


@pytest.mark.parametrize("name", TABLES)
def test_each_prefecture_has_its_counterparts_and_its_supporters_in_order_of_rank(agreement, name):
    ranked, counterparts, _ = TABLES[name]
    heard = agreement(f"{name}> /open 地震 {name}")
    for supporter in ranked.split():
        assert heard.reply.data["supporters"][name] == [supporter, *counterparts.split()]
        assert heard.of("request").to(supporter).saying(f"{name}の支援担当県")
        heard = agreement(f"{supporter}> /struck")
    assert heard.reply.data["supporters"][name] == counterparts.split()


@pytest.mark.parametrize(
    ("block", "line", "other"),
    [
        ("中国ブロック", "山口県 島根県 鳥取県 広島県 岡山県", "愛媛県"),
        ("四国ブロック", "愛媛県 徳島県 高知県 香川県", "山口県"),
    ],
)
def test_headquarters_passes_down_its_list_and_the_other_block_hears(agreement, block, line, other):
    names = line.split()
    for struck, successor in zip(names, [*names[1:], other], strict=True):
        heard = agreement(f"{struck}> /open 地震 {struck}")
        assert heard.reply.data["headquarters"][block] == successor
        assert heard.to(other).saying(f"{block}の広域支援本部：{successor}")


@pytest.mark.parametrize("name", TABLES)
def test_the_meeting_places_are_those_of_annex_2_and_supporters_hear_of_a_move(agreement, name):
    first, *others = TABLES[name][2].split()
    heard = agreement(f"{name}> /open 地震 {name}")
    supporters = set(heard.reply.data["supporters"][name])
    assert set(heard.of("request").saying(first).recipients) == supporters
    for choice, place in [*enumerate(others, 2), ("市民会館", "市民会館")]:
        assert supporters <= set(agreement(f"{name}> /meeting {choice}").saying(place).recipients)


@pytest.mark.parametrize(("item", "amount"), [("毛布", "30枚"), ("保健師", "30名"), ("避難者", "30人")])
def test_a_supporter_that_cannot_help_is_heard_and_headquarters_asks_another(kochi, item, amount):
    asked = kochi(f"高知県> /need {item} {amount}").of("request")
    assert asked.recipients == ["山口県", "島根県", "愛媛県"]
    declined = kochi(f"島根県> /offer {item} なし").of("notice").saying("島根県")
    assert {"山口県", "愛媛県"} <= set(declined.recipients)
    assert kochi(f"山口県> /split {item} 岡山県 30").of("request").recipients == ["岡山県"]
    assert kochi("岡山県> [提供する]").reply.data["needs"][0]["short"] == 0


def test_staff_can_be_sent_before_any_request(kochi):
    assert kochi("島根県> /派遣 避難所運営要員 20名").to("高知県").saying("避難所運営要員 20人")
    assert kochi("高知県> /need 避難所運営要員 30名").reply.data["needs"][0]["short"] == 10


@pytest.mark.parametrize(
    ("form", "item", "unit"), [("2-1", "保健師", "人"), ("2-2", "毛布", "枚"), ("2-3", "避難者", "人")]
)
def test_a_request_form_holds_the_request_each_pledge_and_the_shortfall(kochi, form, item, unit):
    kochi(f"高知県> /need {item} 30{unit} 場所 宿毛市 期限 1/20\n岡山県> /offer {item} 25{unit}")
    rows = filled(sheets(kochi, f"高知県> /form {form}")[0])
    assert [row[3:] for row in rows if "1/20" in str(row[1:2])] == [[30, unit, "宿毛市"]]
    assert after(rows, "岡山県")[1:] == after(rows, "合計") == [25, unit]
    assert after(rows, "不足分") == [5, unit]


def test_the_press_release_holds_the_damage_the_roles_and_only_what_has_left(kochi):
    kochi("""
        高知県> /damage 高知市 死者2 全壊10
        島根県> /liaison 3名
        島根県> /offer 毛布 900枚
        島根県> /ship 毛布 600枚
        岡山県> /ship 避難者 50人
    """)
    form = filled(sheets(kochi, "山口県> /form 3")[0])
    for row in (
        ["高知県", 2, 10],
        ["島根県", "高知県の支援担当"],
        ["連絡員", "高知県 3", "3人"],
        ["毛布", "高知県 600", "600枚"],
        ["岡山県が受入れ", "高知県 50", "50人"],
    ):
        assert row in form
    assert not says(form, "900")
