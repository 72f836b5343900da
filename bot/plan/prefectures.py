"""The 47 prefectures, as destinations."""

import csv
from functools import cache

from bot.resources import DATA
from bot.text import name_key


@cache
def prefecture_names() -> dict[str, str]:
    """Name key to full name, for the full, short and English names."""
    with (DATA / "prefectures.csv").open(encoding="utf-8", newline="") as file:
        return {name_key(form): row["name"] for row in csv.DictReader(file) for form in row.values()}
