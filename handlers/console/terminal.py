"""Shows messages on a terminal, for people or as JSON lines."""

import json
import os
from pathlib import Path
from typing import Any, TextIO

from bot.delivery.pacing import Rate
from bot.delivery.platform import File, Parcel, Undeliverable
from bot.messages.message import Kind
from bot.store.buttons import Key, Keyboard
from bot.store.channels import MAIL, Address, Channel
from bot.text import normalise

CONSOLE = "console"
ROOM = "@"
"""It marks a shared room among those that a message went to, as it marks one in a script."""


class Terminal:
    """The console's platform. It has no limits, and never fails."""

    name = CONSOLE
    command_prefix = "/"

    def __init__(self, out: TextIO) -> None:
        self.out = out
        self.line = 0
        self.folder: Path | None = None
        """Where files are saved, if anywhere."""
        self.keys: dict[str, dict[str, Key]] = {}
        """For each channel, the buttons that it has shown by label, the latest last."""
        self.offered: dict[tuple[str, str], Key] = {}
        """The same by channel and label, so that the latest in any of several channels can be found."""

    def max_length(self, with_buttons: bool) -> int:
        return 1_000_000

    def rates(self, address: Address, editing: bool) -> list[Rate]:
        return []

    async def send(self, parcel: Parcel) -> None:
        letter = parcel.letter
        data = letter.data | {"number": letter.id, "incident": letter.incident_id}
        if parcel.file and self.folder:
            data["path"] = str(_save(self.folder, parcel.file))
        self.show(
            _reader(letter.channel),
            letter.kind,
            True,
            parcel.text,
            data | self.offer(letter.channel.address.chat.removeprefix("@"), parcel.keyboard),
        )

    def offer(self, chat: str, keyboard: Keyboard) -> dict[str, list[str]]:
        """Remember these buttons, and give them as a message's data."""
        shown, keys = self.keys.setdefault(chat, {}), [key for row in keyboard for key in row]
        for key in keys:
            shown.pop(normalise(key.label), None)
            self.offered.pop((chat, normalise(key.label)), None)
            shown[normalise(key.label)] = self.offered[chat, normalise(key.label)] = key
        return {"buttons": [key.label for key in keys]} if keys else {}

    def show(self, to: str, kind: Kind, ok: bool, text: str, data: dict[str, Any]) -> None:
        buttons = [" ".join(f"[{label}]" for label in data["buttons"])] if "buttons" in data else []
        body = "".join(f"  │ {line}".rstrip() + "\n" for line in [*text.split("\n"), *buttons])
        self.write(f"  ┌ {to} [{kind if ok else 'refused'}]\n{body}")

    def remark(self, text: str) -> None:
        self.write(f"  ({text})")

    def write(self, text: str) -> None:
        try:
            print(text, file=self.out, flush=True)
        except BrokenPipeError:  # as after `| head`; the rest of the script is still played
            os.dup2(os.open(os.devnull, os.O_WRONLY), self.out.fileno())


class JsonTerminal(Terminal):
    def remark(self, text: str) -> None:
        """Only messages are written."""

    def show(self, to: str, kind: Kind, ok: bool, text: str, data: dict[str, Any]) -> None:
        message = {"line": self.line, "to": to, "kind": kind.value, "ok": ok, "text": text, "data": data}
        self.write(json.dumps(message, ensure_ascii=False))


class Postbox:
    """Shows on a terminal what would be mailed."""

    name = MAIL

    def __init__(self, terminal: Terminal) -> None:
        self.command_prefix, self._terminal = terminal.command_prefix, terminal

    def max_length(self, with_buttons: bool) -> int:
        return self._terminal.max_length(with_buttons)

    def rates(self, address: Address, editing: bool) -> list[Rate]:
        return []

    async def send(self, parcel: Parcel) -> None:
        await self._terminal.send(parcel)


def _reader(channel: Channel) -> str:
    if channel.address.platform == MAIL:
        return channel.address.chat
    return f"{ROOM}{channel.address.chat}" if channel.shared else channel.organisation


def _save(folder: Path, file: File) -> Path:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        (folder / file.name).write_bytes(file.content)
    except OSError as error:
        raise Undeliverable(str(error.strerror)) from None
    return folder / file.name
