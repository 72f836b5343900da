"""Where the shipped data lives, in a checkout and in an installed wheel alike."""

from pathlib import Path

DATA = Path(__file__).resolve().parent.parent / "data"
