"""Mutual aid: goods that are asked for in a size or a grade."""

import pytest

from tests.scenarios.aid.test_pledges import needs


@pytest.mark.parametrize("command", ["offer", "ship"])
@pytest.mark.parametrize(
    ("item", "size", "unit"), [("飲料水", "500ml", "本"), ("水", "2l", "本"), ("ブルーシート", "#3000", "枚")]
)
def test_a_pledge_with_no_size_is_asked_for_it_where_the_request_names_one(kochi, command, item, size, unit):
    kochi(f"高知県> /need {item} {size} 500{unit}")
    kochi.refused(f"島根県> /{command} 高知県 {item} 200{unit}", "which_size")
    kochi(f"島根県> [規格は {size}]\n高知県> [受領した]" if command == "ship" else f"島根県> [規格は {size}]")
    assert [(row[0], row[3], row[5]) for row in needs(kochi)] == [(item + size, 200, 300)]


def test_no_size_is_asked_of_a_refusal_a_known_pledge_or_where_any_will_do(kochi):
    kochi("""
        高知県> /need 飲料水 500ml 500本
        山口県> /offer 飲料水 なし
        島根県> /offer 飲料水 500ml 200本
        島根県> /ship 飲料水 100本
        高知県> /need お茶 2L 50本
        高知県> /need お茶 50本
        愛媛県> /offer お茶 10本
    """)
    assert [row[3] for row in needs(kochi)] == [200, 0, 10]


@pytest.mark.parametrize(
    "text", ["ブルーシート #3000 500枚", "#1 ブルーシート 500枚 ＃3000", "ブルーシート #3000 500枚 #1"]
)
def test_the_grade_of_a_sheet_is_not_an_incident_number(kochi, text):
    kochi(f"高知県> /need {text}")
    assert needs(kochi) == [("ブルーシート#3000", "枚", 500, 0, 0, 500)]
    kochi.refused("高知県> /need 毛布 500枚 #7", "no_such_incident")
