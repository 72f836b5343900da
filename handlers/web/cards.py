"""A letter or a reply as a page shows it."""

import re
from dataclasses import dataclass

from bot.forms.files import Attachment
from bot.messages.frame import frame
from bot.messages.render import spell_commands
from bot.messages.ways import MAP
from bot.operations.core.work import Work
from bot.store import outbox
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
        return cls(letter.kind.value, text, letter.keyboard, number, file)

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
