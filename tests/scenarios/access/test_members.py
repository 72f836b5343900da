import re

import pytest
from sqlalchemy import select

from bot.store.tables import metadata
from handlers.commands.registry import COMMANDS
from tests.support.marks import on_both_databases

ROLES = ["大磯", "平塚", "藤沢", "川崎", "横浜", "神奈川県"]
ABOVE_OISO = ["藤沢", "横浜", "神奈川県"]


def everything_stored(drill):
    with drill.desk.work() as work:
        return repr([work.connection.execute(select(table)).all() for table in metadata.sorted_tables])


@pytest.mark.parametrize(
    ("command", "allowed"),
    [
        ("/open 噴火 山梨県", ["横浜", "神奈川県"]),
        ("/report 大磯 消火1", ["大磯", *ABOVE_OISO]),
        ("/report 鎌倉 消火1", ["川崎", "横浜", "神奈川県"]),
        ("/report 湘南地区 消火1", ABOVE_OISO),
        ("/report 第一ブロック 消火1", ["横浜", "神奈川県"]),
        ("/report 神奈川県 消火1", ["神奈川県"]),
        ("/dispatched 大磯 消火1", ["大磯", *ABOVE_OISO]),
        ("/struck 大磯", ["大磯", *ABOVE_OISO]),
        ("/ack 大磯", ["大磯", *ABOVE_OISO]),
        ("/confirm 湘南地区", ABOVE_OISO),
        ("/status 第三ブロック", ROLES),
        ("/order 静岡県", ["神奈川県"]),
        ("/yes", ["神奈川県"]),
        ("/no", ["神奈川県"]),
        ("/standdown", ["神奈川県"]),
        ("/close", ["神奈川県"]),
        ("/assemble 5:00", ["横浜"]),
        ("/route 東名", ["横浜"]),
        ("/invite 大磯", ABOVE_OISO),
        ("/invite 横浜", ["横浜", "神奈川県"]),
        ("/invite 鎌倉", ["川崎", "神奈川県"]),
        ("/invite 神奈川県", ["神奈川県"]),
        ("/revoke 二宮", ABOVE_OISO),
        ("/bind 大磯", ["大磯", *ABOVE_OISO]),
        ("/bind 解除 大磯", ["大磯", *ABOVE_OISO]),
    ],
)
def test_who_may_do_what(kanagawa, command, allowed):
    causes = {name: kanagawa.play(f"{name}> {command}").reply.data.get("cause") for name in ROLES}
    assert [name for name in ROLES if causes[name] != "not_allowed"] == allowed


def test_a_stranger_learns_nothing_and_changes_nothing(kanagawa):
    before = everything_stored(kanagawa)
    replies = {kanagawa.play(f"通行人> /{command.name} 大磯 消火1").only.text for command in COMMANDS}
    assert len(replies) == 2
    assert not any(word in text for text in replies for word in ("神奈川", "静岡", "大磯", "#1"))
    assert everything_stored(kanagawa) == before


@on_both_databases
def test_a_code_works_once_and_is_never_stored(kanagawa):
    code = kanagawa("藤沢> /invite 大磯").reply.data["code"]
    for joint in ("-", "ー", " ", ""):
        kanagawa.play(f"藤沢> /jion {code.replace('-', joint)}\n藤沢> /invite {code.replace('-', joint)}")
    kanagawa.refused(f"藤沢> /join {code}", "already_joined")
    assert kanagawa(f"新人> /join {code.lower().replace('-', ' ')}").to("大磯").saying("担当者になりました")
    kanagawa.refused(f"別人> /join {code}", "bad_code")
    kanagawa("新人> /report 消火1")
    assert kanagawa.total("大磯") == {"fire": 1}
    assert code[:9].replace("-", "") not in re.sub("[- ー]", "", everything_stored(kanagawa).upper())


def test_a_code_expires(peacetime):
    code = peacetime("藤沢> /invite 大磯\nwait 72h").reply.data["code"]
    peacetime.refused(f"新人> /join {code}", "bad_code")


def test_revoking_ends_access_and_the_invitations_the_person_made(kanagawa):
    code = kanagawa("藤沢> /invite 大磯").reply.data["code"]
    kanagawa.refused("藤沢> /revoke 藤沢", "revoke_self")
    kanagawa("横浜> /revoke 藤沢")
    kanagawa.refused("藤沢> /status", "stranger")
    kanagawa.refused(f"新人> /join {code}", "bad_code")


def test_a_lead_sees_and_picks_people_in_its_own_group_only(kanagawa):
    kanagawa(f"新人> /join {kanagawa('藤沢> /invite 大磯').reply.data['code']}")
    listing = kanagawa("藤沢> /revoke").reply.text
    assert ("大磯" in listing, "鎌倉" in listing) == (True, False)
    kanagawa.refused("藤沢> /revoke 大磯", "which_person")
    kanagawa.refused("藤沢> /revoke 1", "no_such_person")
    kanagawa("藤沢> /revoke 25\n大磯> /status")
    kanagawa.refused("新人> /status", "stranger")


def test_an_order_for_a_department_without_a_channel_is_raised_and_sent_once_it_has_one(kanagawa):
    kanagawa("大磯> /report 消火1\n大磯> /bind 解除")
    kanagawa.refused("大磯> /bind 解除", "not_bound")
    assert "電話が必要：大磯" in kanagawa("神奈川県> /order 静岡県").reply.text
    assert kanagawa("神奈川県> /yes").of("escalation").to("神奈川県").only.data["phone"] == ["大磯町消防本部"]
    order = kanagawa("大磯> /bind en").of("order").only
    assert order.text.startswith("[Order] 1 unit to 静岡県")


def test_a_channel_serves_one_organisation(peacetime):
    peacetime.refused("藤沢> /bind 大磯", "channel_taken")
    peacetime.refused("藤沢> /invite 湘南地区", "not_an_organisation")
    peacetime.refused("藤沢> /bind 大礒", "unknown_name")


def test_a_channel_that_a_revoked_person_bound_is_pointed_out(peacetime):
    code = peacetime("藤沢> /invite 大磯").reply.data["code"]
    assert peacetime(f"新人> /join {code}\n新人> /bind").saying("通知先（console）を追加しました")
    assert "通知先が1件残っています" in peacetime("藤沢> /revoke 25").reply.text
