"""Who is mailed what. The console shows a mail as a message to its address."""

import pytest

from bot.delivery.platform import Undeliverable
from bot.operations.access import mailboxes
from bot.plan.contacts import Contact
from bot.store import channels

BOX = "hakone@example.org"
ORDER = "神奈川県> /order 静岡県\n神奈川県> /yes"


def listed(drill, asker="神奈川県"):
    return [(each["address"], each["always"]) for each in drill(f"{asker}> /mail").reply.data["mailboxes"]]


@pytest.fixture
def by_mail_only(peacetime):
    peacetime(f"神奈川県> /mail 箱根 {BOX}\n箱根> /bind 解除")
    return peacetime


@pytest.fixture
def with_both(peacetime):
    peacetime(f"神奈川県> /mail 箱根 {BOX}")
    return peacetime


@pytest.mark.parametrize(
    "typed",
    [
        f"/mail 箱根 {BOX}",
        f"/メール {BOX} 箱根町消防本部",
        f"/mail 箱根{BOX}",
        "/mail 箱根 ｈａｋｏｎｅ＠ｅｘａｍｐｌｅ．ｏｒｇ",
        f"/mail 箱根 <mailto:{BOX}|{BOX}>",
        "/mail 箱根 hakone@EXAMPLE.org",
    ],
)
def test_an_address_is_read_as_people_and_slack_write_it(peacetime, typed):
    heard = peacetime(f"小田原> {typed}")
    assert (heard.to(BOX).saying("宛先の確認").only.kind, listed(peacetime)) == ("notice", [(BOX, False)])
    assert heard.to("箱根").saying(BOX)


@pytest.mark.parametrize(
    "address",
    ["hakone@example", "a@b@example.org", "箱根@example.org,x", "a..b@example.org", "a@example.org:Bcc"],
)
def test_what_is_no_address_is_refused(peacetime, address):
    assert not peacetime.play(f"神奈川県> /mail 箱根 {address}").only.ok
    assert listed(peacetime) == []


def test_only_the_prefecture_and_the_leads_above_add_or_remove_one(with_both):
    for name in ("箱根", "藤沢"):
        with_both.refused(f"{name}> /mail 箱根 other@example.org", "not_allowed")
        with_both.refused(f"{name}> /mail 箱根 解除", "not_allowed")
    assert (listed(with_both, "箱根"), listed(with_both, "藤沢")) == ([(BOX, False)], [])
    with_both.refused("小田原> /mail 箱根 other@example.org 解除", "no_mailbox")
    with_both("小田原> /mail 箱根 解除")
    assert listed(with_both) == []


def test_an_organisation_has_at_most_five(with_both):
    with_both("神奈川県> /mail 箱根 " + " ".join(f"{n}@example.org" for n in range(4)))
    with_both.refused("神奈川県> /mail 箱根 sixth@example.org", "too_many_mailboxes")
    with_both(f"神奈川県> /mail 箱根 {BOX}")


def test_with_no_chat_the_call_and_the_order_are_mailed_and_no_summary_is(by_mail_only):
    by_mail_only("神奈川県> /mail 小田原 odawara@example.org\n小田原> /bind 解除")
    heard = by_mail_only(f"神奈川県> /open 地震 静岡県\n箱根> /report 消火1\nwait 1m\n{ORDER}\nwait 1m")
    assert [each.kind for each in heard.to(BOX)][:2] == ["request", "order"]
    assert (heard.to("odawara@example.org").of("summary"), heard.saying("【未達】")) == ([], [])
    assert heard.to("神奈川県").of("summary")


def test_with_a_chat_too_mail_comes_only_for_silence(with_both):
    assert not with_both("神奈川県> /open 地震 静岡県").to(BOX)
    assert with_both("wait 11m").to(BOX).only.kind == "reminder"
    assert not with_both(f"箱根> /report 消火1\n{ORDER}").to(BOX)
    assert "消火1" in with_both("wait 6m").to(BOX).saying("再送").only.text
    assert not with_both("箱根> /ack\nwait 30m").to(BOX)


def test_an_order_that_its_chat_does_not_take_is_mailed_once_and_still_raised(with_both, monkeypatch):
    with_both("神奈川県> /open 地震 静岡県\n箱根> /report 消火1\n箱根@別室> /bind")
    send = with_both.recorder.send

    async def refusing(parcel):
        if parcel.letter.channel.address.chat in ("箱根町消防本部", "別室"):
            raise Undeliverable("not_in_channel")
        await send(parcel)

    monkeypatch.setattr(with_both.recorder, "send", refusing)
    heard = with_both(ORDER)
    assert heard.to(BOX).of("order").only.data["by_kind"] == {"fire": 1}
    assert heard.to("神奈川県").saying("【未達】")


def test_a_department_may_choose_mail_always(with_both):
    with_both("箱根> /mail 常に")
    assert with_both("神奈川県> /open 地震 静岡県").to(BOX).only.kind == "request"
    with_both("箱根> /mail 常に 解除")
    assert listed(with_both) == [(BOX, False)]


def test_a_mailbox_that_is_added_late_gets_the_call_and_the_order(kanagawa):
    assert kanagawa(f"神奈川県> /mail 箱根 {BOX}").to(BOX).of("request")
    kanagawa(f"小田原> /report 箱根 消火1\n{ORDER}")
    assert kanagawa("神奈川県> /mail 箱根 late@example.org").to("late@example.org").of("order")


def test_a_room_stands_for_a_mailbox_only_if_someone_of_the_department_is_enrolled(one_room):
    heard = one_room(f"神奈川県@全体> /mail 箱根 {BOX}\n神奈川県@全体> /mail 大磯 oiso@example.org")
    assert not heard.to("@全体").saying("example.org")
    heard = one_room("神奈川県> /revoke 箱根\n神奈川県@全体> /open 地震 静岡県")
    assert heard.of("request").recipients == ["@全体", BOX]


def test_the_plans_contacts_are_followed_and_leave_other_mailboxes_alone(with_both):
    def start_with(**emails):
        contacts = {f"{name}町消防本部": Contact(email=email) for name, email in emails.items()}
        with_both.restart(with_both.plan.but(contacts=contacts))
        with with_both.desk.work() as work:
            mailboxes.follow_plan(work)
            return sorted(
                each.address.chat for each in channels.every(work.connection) if "@" in each.address.chat
            )

    assert start_with(大磯="old@example.org") == [BOX, "old@example.org"]
    assert start_with(大磯="new@example.org", 二宮="new@example.org") == [BOX, *["new@example.org"] * 2]
    assert "再起動で戻ります" in with_both("神奈川県> /mail 大磯 解除").reply.text
