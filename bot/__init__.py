"""The work itself. Knows no chat platform."""
