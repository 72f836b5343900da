"""What surrounds every message: the drill mark above, and its incident, time and number below."""

from datetime import datetime

from bot.clock import JAPAN
from bot.rules.incident import Incident

DRILL_MARK = "【訓練】"
_ROOM_FOR_COUNTER = len("\n—  (999/999)")


def frame(text: str, incident: Incident | None, at: datetime, number: str | None, limit: int) -> list[str]:
    """The parts to send, each within `limit`. A part sent twice shows the same `number`."""
    mark = DRILL_MARK if incident and incident.disaster.drill else ""
    footer = [f"{at.astimezone(JAPAN):%H:%M}"]
    if incident:
        footer.insert(0, f"#{incident.number} {incident.disaster.kind} {incident.disaster.area}")
    if number is not None:
        footer.append(f"No.{number}")
    parts = split(text, limit - _length(mark + "｜".join(footer)) - _ROOM_FOR_COUNTER)
    counters = [f" ({n}/{len(parts)})" if len(parts) > 1 else "" for n in range(1, len(parts) + 1)]
    return [
        f"{mark}{part}\n— {'｜'.join(footer)}{counter}" for part, counter in zip(parts, counters, strict=True)
    ]


def split(text: str, limit: int) -> list[str]:
    """Split at line ends. Lengths are in UTF-16 units, the strictest way that platforms count."""
    parts: list[list[str]] = [[]]
    room = limit
    for line in text.split("\n"):
        step = limit // 2
        pieces = [line] if _length(line) <= limit else [line[i : i + step] for i in range(0, len(line), step)]
        for piece in pieces:
            if _length(piece) > room and parts[-1]:
                parts.append([])
                room = limit
            parts[-1].append(piece)
            room -= _length(piece) + 1
    return ["\n".join(part) for part in parts]


def _length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2
