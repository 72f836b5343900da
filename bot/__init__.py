"""The work itself. Knows no chat platform."""

from bot import released

released.install()
