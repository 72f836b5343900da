"""Shows messages on a terminal, for people or as JSON lines."""

import json
import os
from typing import Any, TextIO

from bot.delivery.pacing import Rate
from bot.delivery.platform import Parcel
from bot.messages.message import Kind
from bot.store.channels import Address

CONSOLE = "console"


class Terminal:
    """The console's platform. It has no limits, and never fails."""

    name = CONSOLE
    command_prefix = "/"
    max_length = 1_000_000

    def __init__(self, out: TextIO) -> None:
        self.out = out
        self.line = 0

    def rates(self, address: Address) -> list[Rate]:
        return []

    async def send(self, parcel: Parcel) -> None:
        letter = parcel.letter
        data = letter.data | {"number": letter.id, "incident": letter.incident_id}
        self.show(letter.channel.organisation, letter.kind, True, parcel.text, data)

    def show(self, to: str, kind: Kind, ok: bool, text: str, data: dict[str, Any]) -> None:
        body = "".join(f"  │ {line}".rstrip() + "\n" for line in text.split("\n"))
        self.write(f"  ┌ {to} [{kind if ok else 'refused'}]\n{body}")

    def write(self, text: str) -> None:
        try:
            print(text, file=self.out, flush=True)
        except BrokenPipeError:  # as after `| head`; the rest of the script is still played
            os.dup2(os.open(os.devnull, os.O_WRONLY), self.out.fileno())


class JsonTerminal(Terminal):
    def show(self, to: str, kind: Kind, ok: bool, text: str, data: dict[str, Any]) -> None:
        message = {"line": self.line, "to": to, "kind": kind.value, "ok": ok, "text": text, "data": data}
        self.write(json.dumps(message, ensure_ascii=False))
