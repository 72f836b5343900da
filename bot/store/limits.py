"""How long PostgreSQL is waited for. All work shares one thread, so nothing may wait for ever."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    """The time-outs, in seconds."""

    connect: int = 5
    """For each address. The driver allows no less than 2."""
    greeting: float = 2
    """For a kept connection's first answer. It is short, so that a new one can still answer Slack in time."""
    lock: float = 7
    silence: float = 10
    """For any other answer. It is longer than `lock`, as the server says nothing while it waits for one."""
    idle: float = 5
    """After which the server ends an idle transaction, since a dead machine's would keep the write lock."""
    rest: float = 1
    """For which work is refused at once after a slow failure, so that the waits do not add up."""
    bulk_silence: float = 3600
    bulk_idle: float = 60
    """These two replace `silence` and `idle` in a migration, a backup or a restore."""
