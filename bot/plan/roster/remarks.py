"""What there is to say about a roster's rows. Each `cause` is worded under `roster`."""

from dataclasses import dataclass, field

from bot.errors import SetupError


@dataclass(frozen=True)
class Remark:
    row: int | None
    cause: str
    details: dict[str, object] = field(default_factory=dict)


class RosterError(SetupError):
    def __init__(self, faults: list[Remark]) -> None:
        super().__init__(", ".join(fault.cause for fault in faults))
        self.faults = sorted(faults, key=lambda fault: fault.row or 0)


@dataclass
class Remarks:
    faults: list[Remark] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)

    def fault(self, row: int | None, cause: str, **details: object) -> None:
        self.faults.append(Remark(row, cause, details))

    def note(self, row: int | None, cause: str, **details: object) -> None:
        self.notes.append(Remark(row, cause, details))

    def raise_faults(self) -> None:
        if self.faults:
            raise RosterError(self.faults)


def unusable(cause: str, **details: object) -> RosterError:
    return RosterError([Remark(None, cause, details)])
