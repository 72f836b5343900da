"""What `kinentai doctor` asks of LINE WORKS."""

from bot.store.channels import Channel
from handlers.findings import Finding, fail, membership, ok, warn
from handlers.lineworks.client import ApiError, Client, TokenRefused
from handlers.lineworks.receiver import PATH
from handlers.lineworks.sender import is_private, path_of

_NAME = "LINE WORKS"
_NOT_THERE = (400, 403, 404)


async def examine(client: Client, channels: list[Channel]) -> list[Finding]:
    try:
        bot = await client.call("GET")
    except TokenRefused as error:
        return [fail("lineworks_token", code=str(error))]
    except ApiError as error:
        if error.status not in _NOT_THERE:
            raise
        return [fail("lineworks_bot", code=str(error))]
    findings = [ok("token", platform=_NAME)]
    if not bot.get("enableCallback") or "text" not in bot.get("callbackEvents", []):
        findings.append(fail("lineworks_callback", path=PATH))
    elif not bot.get("callbackUrl", "").endswith(PATH):
        findings.append(warn("lineworks_callback", path=PATH))
    if not bot.get("enableGroupJoin"):
        findings.append(warn("lineworks_groups"))
    rooms = [channel for channel in channels if not is_private(channel.address)]
    lost = [(room.organisation, room.address.chat) for room in rooms if await _is_lost(client, room)]
    return findings + membership(_NAME, len(rooms), lost)


async def _is_lost(client: Client, room: Channel) -> bool:
    try:
        await client.call("GET", path_of(room.address))
    except ApiError as error:
        if error.status not in _NOT_THERE:
            raise
        return True
    return False
