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


@cache
def prefecture_by_code() -> dict[int, str]:
    """The file is in the order of JIS X 0401."""
    return dict(enumerate(dict.fromkeys(prefecture_names().values()), start=1))
