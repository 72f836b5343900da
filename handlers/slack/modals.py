"""Opens a modal within the three seconds that its trigger lives, however long the database takes."""

import asyncio

from slack_sdk.web.async_client import AsyncWebClient
from slack_sdk.web.async_slack_response import AsyncSlackResponse

from handlers.slack.blocks import Json, notice_view


class Modal:
    def __init__(self, client: AsyncWebClient, trigger: str) -> None:
        self._client, self._trigger = client, trigger
        self._opening: asyncio.Task[AsyncSlackResponse] | None = None

    def reserve(self) -> None:
        """Open it empty now, to be filled by `show`."""
        self._opening = asyncio.create_task(self._open(notice_view("…")))

    async def reserved(self) -> str | None:
        return (await self._opening)["view"]["id"] if self._opening else None

    async def show(self, view: Json) -> None:
        if view_id := await self.reserved():
            await self._client.views_update(view_id=view_id, view=view)
        else:
            await self._open(view)

    async def _open(self, view: Json) -> AsyncSlackResponse:
        return await self._client.views_open(trigger_id=self._trigger, view=view)
