"""A letter or a reply as a page shows it."""

import re
from dataclasses import dataclass, replace

from bot.forms.files import Attachment
from bot.messages.frame import frame
from bot.messages.message import Kind
from bot.messages.render import spell_commands
from bot.messages.ways import MAP
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from bot.rules.steps import Step
from bot.store import buttons, outbox
from bot.store.buttons import Keyboard
from handlers.commands.replies import Reply

WHOLE = 1_000_000
"""A length that no message reaches, so that none is split."""
_MAP_LINK = re.compile(rf"({re.escape(MAP)}[!-~]*)")


@dataclass(frozen=True)
class Card:
    kind: str
    """A message's kind, or `refused`."""
    text: str
    keyboard: Keyboard = ()
    number: int = 0
    file: str = ""
    url: str = ""
    """A link that the reply itself gives."""
    incident: int | None = None
    binding: bool = False
    """Whether it gives, repeats or cancels an order."""
    outdated: bool = False
    """Whether the order has changed since."""
    cut: bool = False
    withheld: bool = False
    """Whether it had buttons that this reader may not use."""

    @classmethod
    def of_letter(cls, work: Work, number: int) -> "Card":
        letter = outbox.letter(work.connection, number)
        incident = work.incident(letter.incident_id) if letter.incident_id else None
        at = letter.due_at if letter.live else letter.created_at
        text = frame(spell_commands(letter.text), incident, at, letter.number, WHOLE)[0]
        file = Attachment.from_json(letter.attachment).name if letter.attachment else ""
        binding = (
            letter.kind is Kind.ORDER or letter.topic == Step.REPEAT_ORDER or "stood_down" in letter.data
        )
        card = cls(letter.kind.value, text, letter.keyboard, number, file, "", letter.incident_id, binding)
        if binding and incident and letter.keyboard:
            own = letter.channel.organisation
            tap = buttons.find(work.connection, letter.keyboard[0][0].token, [own])
            return replace(card, outdated=tap is not None and tap.seen < last_asked(incident, own))
        return card

    @classmethod
    def of_reply(cls, reply: Reply) -> "Card":
        kind = "accepted" if reply.ok else "refused"
        return cls(kind, spell_commands(reply.text), reply.keyboard, url=reply.data.get("url", ""))

    @property
    def headline(self) -> str:
        return self.text.partition("\n")[0]

    @property
    def body(self) -> list[str]:
        """The text below the headline, in pieces of which every second is a link to a map."""
        return _MAP_LINK.split(self.text.partition("\n")[2].removesuffix(self.footer).rstrip())

    @property
    def footer(self) -> str:
        head, _, last = self.text.rpartition("\n")
        return last if head and last.startswith("— ") else ""


def last_asked(incident: Incident, organisation: str) -> int:
    """Return the number of the entry that last gave the organisation something to acknowledge."""
    return incident.order_book.asked_in.get(organisation, 0)
