"""Where the outside comes in."""

from bot import released

released.install()
