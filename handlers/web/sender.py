"""Delivers to the browser client, which reads its letters from the outbox."""

from bot.delivery.pacing import Rate
from bot.delivery.platform import Parcel, TryLater, Undeliverable
from bot.operations.access import sessions
from bot.operations.core.desk import Desk
from bot.store.channels import WEB, Address
from bot.store.database import UNAVAILABLE
from handlers.web.cards import WHOLE

PAGE_CLOSED = "page_closed"


class WebSender:
    name = WEB
    command_prefix = "/"
    desk: Desk
    """Set by `prepare`."""

    async def prepare(self, desk: Desk) -> None:
        self.desk = desk

    def max_length(self, with_buttons: bool) -> int:
        return WHOLE

    def rates(self, address: Address, editing: bool) -> list[Rate]:
        return []

    async def send(self, parcel: Parcel) -> str:
        """A page wakes nobody, so what must arrive has arrived only if one is open. It is kept anyway."""
        letter = parcel.letter
        try:
            unseen = letter.sender and not await self.desk.do(
                lambda work: sessions.is_open(work, letter.channel.organisation)
            )
        except UNAVAILABLE:
            raise TryLater("database") from None
        if unseen:
            raise Undeliverable(PAGE_CLOSED)
        return str(letter.id)
