"""A command that could belong to two incidents."""

import pytest


def order(drill, disaster, number, drill_mark=""):
    drill(f"""
        神奈川県> /open {disaster} {drill_mark}
        大和> /report #{number} 消火1
        神奈川県> /order #{number} {disaster.split()[1]}
        神奈川県> /yes
    """)


@pytest.mark.parametrize("number", [1, 2])
def test_an_acknowledgement_that_is_owed_twice_asks_and_its_button_answers_one(peacetime, number):
    order(peacetime, "地震 石川県", 1)
    order(peacetime, "風水害 長野県", 2)
    peacetime("神奈川県> /standdown #2\n神奈川県> /yes")
    peacetime.refused("大和> /ack", "which_incident")
    assert peacetime(f"大和> [#{number}]").reply.data["incident"] == number
    owing = [n for n in (1, 2) if "大和市消防本部" in peacetime.status(f"#{n}")["unacknowledged"]]
    assert owing == [3 - number]


def test_a_count_is_filed_by_the_button_of_its_incident(kanagawa):
    kanagawa("神奈川県> /open 風水害 長野県")
    kanagawa.refused("大和> /report 消火2", "which_incident")
    kanagawa("大和> [#2]")
    assert (kanagawa.total("#1"), kanagawa.total("#2")) == ({}, {"fire": 2})


def test_a_suspended_drill_takes_no_command_of_a_real_incident_that_is_stood_down(peacetime):
    order(peacetime, "地震 静岡県", 1, "訓練")
    order(peacetime, "地震 石川県", 2)
    peacetime("大和> /dispatched 命令どおり\n神奈川県> /standdown\n神奈川県> /yes")
    assert [reply.data["incident"] for reply in peacetime("大和> /ack\n大和> /home").of("reply")] == [2, 2]
