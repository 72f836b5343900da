"""What `kinentai doctor` asks of LINE WORKS."""

from collections.abc import AsyncIterator
from functools import partial

from bot.store.channels import Channel
from handlers.findings import Finding, Inquiry, fail, membership, ok, warn
from handlers.lineworks.client import ApiError, Client, ForeignAnswer, TokenRefused
from handlers.lineworks.receiver import PATH
from handlers.lineworks.sender import is_private, path_of

_NAME = "LINE WORKS"


async def examine(client: Client, channels: list[Channel]) -> list[Finding]:
    inquiry = Inquiry(_NAME, _seconds_to_wait)
    return await inquiry.gather(_findings(inquiry, client, channels))


async def _findings(inquiry: Inquiry, client: Client, channels: list[Channel]) -> AsyncIterator[Finding]:
    try:
        bot = await inquiry.ask(partial(client.call, "GET"))
    except TokenRefused as error:
        yield fail("lineworks_token", code=str(error))
        return
    except ApiError as error:
        if not _is_not_there(error):
            raise
        yield fail("lineworks_bot", code=str(error))
        return
    yield ok("token", platform=_NAME)
    if not bot.get("enableCallback") or "text" not in bot.get("callbackEvents", []):
        yield fail("lineworks_callback", path=PATH)
    elif not bot.get("callbackUrl", "").endswith(PATH):
        yield warn("lineworks_callback", path=PATH)
    # A bot that has no such list is called back for every kind of event.
    if (events := bot.get("channelEvents")) is not None and "message" not in events:
        yield fail("lineworks_events")
    if not bot.get("enableGroupJoin"):
        yield warn("lineworks_groups")
    rooms = [channel for channel in channels if not is_private(channel.address)]
    lost = [
        (r.organisation, r.address.chat) for r in rooms if await inquiry.ask(partial(_is_lost, client, r))
    ]
    for finding in membership(_NAME, len(rooms), lost):
        yield finding


async def _is_lost(client: Client, room: Channel) -> bool:
    try:
        await client.call("GET", path_of(room.address))
    except ApiError as error:
        if not _is_not_there(error):
            raise
        return True
    return False


def _is_not_there(error: ApiError) -> bool:
    return error.status in (400, 403, 404) and not isinstance(error, ForeignAnswer)


def _seconds_to_wait(error: Exception) -> float | None:
    if not (isinstance(error, ApiError) and error.status == 429):
        return None
    return 1 if error.retry_after is None else error.retry_after
