"""Each sender by itself: whose error is final, and what it does with more than its platform takes."""

from contextlib import AsyncExitStack
from dataclasses import replace
from datetime import timedelta
from functools import partial

import pytest
from aiohttp import web

from bot.delivery.courier import SEND_TIMEOUT_SECONDS
from bot.delivery.platform import File, Parcel, TryLater, Undeliverable
from bot.messages.message import Kind, Priority
from bot.store.buttons import Key
from bot.store.channels import Address, Channel
from bot.store.outbox import Letter
from handlers.cli.adapters import adapters
from handlers.cli.settings import Settings
from handlers.lineworks.client import ApiError, TokenRefused
from tests.support.fake_lineworks import lineworks_error
from tests.support.fake_platform import gateway_page
from tests.support.fake_slack import slack_error
from tests.support.fake_telegram import telegram_error
from tests.support.serving import eventually

CHAT, TEXT = "-1", "【訓練】不足があります\n— #1 地震 広島県｜03:00｜No.7"
FOREIGN = [
    *(partial(gateway_page, status) for status in (200, 400, 401, 403, 404)),
    partial(web.Response, status=403, text="Forbidden"),
    partial(web.json_response, {"error": "access_denied", "code": "BLOCKED", "message": "no"}, status=403),
    partial(web.json_response, {"code": 400, "description": "Bad Request"}, status=400),
    partial(web.json_response, ["denied"], status=403),
]
OWN = {
    "slack": partial(slack_error, "is_archived"),
    "telegram": partial(telegram_error, 403, "Forbidden: bot was kicked"),
    "lineworks": partial(lineworks_error, 403, "FORBIDDEN"),
}


@pytest.fixture
async def sender_for(clock):
    async with AsyncExitStack() as stack:
        yield lambda fake: adapters(Settings(**fake.settings()), stack, clock)[0].sender


@pytest.fixture
def parcel(clock):
    def made(rows=(), text=TEXT):
        channel = Channel(Address("any", CHAT), "神奈川県", "ja")
        keyboard = tuple(
            tuple(Key(label, f"t{r}.{n}") for n, label in enumerate(row)) for r, row in enumerate(rows)
        )
        letter = Letter(channel, Kind.REPLY, Priority.REPLY, clock(), clock())
        return Parcel(replace(letter, keyboard=keyboard), text, clock())

    return made


@pytest.mark.parametrize("name", OWN)
async def test_only_the_vendors_own_error_is_final(
    name, slack, telegram, lineworks, sender_for, parcel, clock
):
    fake = {"slack": slack, "telegram": telegram, "lineworks": lineworks}[name]
    sender = sender_for(fake)
    for answer in [*FOREIGN, OWN[name]]:
        # LINE WORKS is asked once more after a 401.
        fake.faults[CHAT].clear()
        fake.faults[CHAT].extend([answer(), answer()])
        with pytest.raises(Undeliverable if answer is OWN[name] else TryLater):
            await sender.send(parcel())
        clock.advance(timedelta(seconds=1))


async def test_a_gateway_at_the_token_address_has_not_refused_the_credentials(lineworks, sender_for):
    client = sender_for(lineworks).client
    own = partial(web.json_response, {"error": "invalid_client"}, status=401)
    for answer in [*FOREIGN, partial(web.json_response, {}), own]:
        lineworks.faults["token"].append(answer())
        with pytest.raises(ApiError) as raised:
            await client.call("GET")
        assert isinstance(raised.value, TokenRefused) == (answer is own)


async def test_a_gateways_refusal_at_start_up_rejects_no_platform(start, slack, telegram, lineworks):
    slack.faults["apps.connections.open"].append(gateway_page(401))
    telegram.faults["getMe"].append(gateway_page(401))
    lineworks.faults["token"].append(gateway_page(401))
    links, rejected = (await start(connected=False)).service.links, []

    async def look():
        rejected.extend(link.name for link in links if link.rejected)

    await eventually(lambda: not any(link.problem for link in links), look)
    assert rejected == []


async def test_telegram_is_waited_for_as_long_as_the_courier_waits(telegram, sender_for):
    assert sender_for(telegram).bot.request.read_timeout >= SEND_TIMEOUT_SECONDS


async def test_a_long_caption_does_not_keep_a_file_from_telegram(telegram, sender_for, parcel):
    await sender_for(telegram).send(replace(parcel(text="様式\n" * 600), file=File("a.pdf", b"%PDF")))
    assert telegram.screens[CHAT][0].file == ("a.pdf", b"%PDF")


async def test_more_than_ten_buttons_arrive_once_each_and_within_the_allowance(
    lineworks, sender_for, parcel, clock
):
    lineworks.requests_a_minute = 2
    sender, many = sender_for(lineworks), parcel([[f"品目{n}"] for n in range(23)])
    with pytest.raises(TryLater) as pause:
        await sender.send(many)
    clock.advance(timedelta(seconds=pause.value.seconds))
    await sender.send(many)
    first, *further = shown = lineworks.screens[CHAT]
    assert [label for each in shown for label in each.buttons] == [f"品目{n}" for n in range(23)]
    assert first.text == TEXT
    assert [each.text.startswith("【訓練】") and each.text.endswith("No.7") for each in further] == [True] * 2


@pytest.mark.parametrize(
    ("labels", "signs"),
    [
        (["At the wide-area base: Yokohama", "At the wide-area base: Yokosuka"], ["Yokohama", "Yokosuka"]),
        (["Cannot give drinking water 2 L", "Cannot give drinking water 500 mL"], ["2 L", "500 mL"]),
        (["🚒" * 30 + "甲", "🚒" * 30 + "乙"], ["甲", "乙"]),
        (["x" * 30 + "a" * 30 + "1", "x" * 30 + "a" * 30 + "2", "x" * 30 + "b"], ["1", "2", "b"]),
        (["Cannot give drinking water", "Cannot give drinking water bags"], ["water", "bags"]),
    ],
)
async def test_labels_that_are_cut_can_still_be_told_apart(lineworks, sender_for, parcel, labels, signs):
    await sender_for(lineworks).send(parcel([labels]))
    shown = lineworks.screens[CHAT][0].buttons
    assert all(sign in label for sign, label in zip(signs, shown, strict=True)), shown


@pytest.mark.parametrize(("rows", "width"), [(1, 30), (60, 1)])
async def test_slack_gets_every_button_within_its_limits(slack, sender_for, parcel, rows, width):
    labels = [[f"{'long ' * 20}{row}.{n}" for n in range(width)] for row in range(rows)]
    await sender_for(slack).send(parcel(labels))
    assert len(slack.screens[CHAT][0].buttons) == rows * width


async def test_an_edit_that_grows_when_escaped_is_still_made(slack, sender_for, parcel):
    sender = sender_for(slack)
    await sender.send(replace(parcel(text="A&B\n" * 700), replaces=await sender.send(parcel())))
    assert slack.screens[CHAT][0].edits == 1
