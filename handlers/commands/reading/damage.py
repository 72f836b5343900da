"""Reads a municipality's figures: 死者2 重傷3 全壊120 避難者 100世帯 250人"""

import re

from bot.errors import Refusal
from bot.rules.aid.record import CASUALTIES, EVACUEES, HOMES
from handlers.commands.reading.quantities import NUMBER, read_quantity
from handlers.commands.reading.words import MAX_NAME

_INJURIES = ("seriously_injured", "slightly_injured")
_UNHARMED = re.compile("(?:被害)?なし(?:です)?。?|none", re.IGNORECASE)
_FIGURES = {
    "dead": "死者数?|死亡者?|dead",
    "missing": "行方不明者?|不明者?|missing",
    "injured": "負傷者?|けが人|injured",
    "seriously_injured": "重傷者?",
    "slightly_injured": "軽傷者?",
    "destroyed": "全壊|destroyed",
    "half_destroyed": "半壊|half-destroyed",
    "part_damaged": "一部(?:破損|損壊)|damaged",
    "flooded_above": "床上(?:浸水)?|flooded",
    "flooded_below": "床下(?:浸水)?",
    "evacuation_prepared": "避難準備|高齢者等避難",
    "evacuation_advised": "避難勧告",
    "evacuation_ordered": "避難指示|避難情報",
    "evacuated_freely": "自主避難者?",
    "evacuees": "避難者?数?|evacuees",
    "power_cut": "停電|power",
    "water_cut": "断水|water",
}
_FIGURE = re.compile(
    f"(?:{'|'.join(f'(?P<{name}>{words})' for name, words in _FIGURES.items())}) ?:? ?約?"
    rf"(?:(?P<households>{NUMBER}) ?世帯[ 、,]*(?=[0-9]))?"
    rf"(?:(?P<number>{NUMBER}) ?(?P<counter>[人名棟戸軒])?|なし)(?![〜~\-0-9])[ 、,。]*",
    re.IGNORECASE,
)


def read_damage(text: str) -> dict[str, int]:
    if _UNHARMED.fullmatch(text):
        return dict.fromkeys((*CASUALTIES, *HOMES), 0)
    figures: dict[str, int] = {}
    while text:
        found = _FIGURE.match(text)
        name = next((name for name in _FIGURES if found and found[name]), "")
        if not found or name in figures or not _fits(name, found):
            raise Refusal("damage_usage", word=text.partition(" ")[0][:MAX_NAME])
        figures[name] = read_quantity(found["number"].rstrip(",") if found["number"] else "0")
        if households := found["households"]:
            figures["evacuated_households"] = figures.get("evacuated_households", 0) + read_quantity(
                households
            )
        text = text[found.end() :]
    # Where all the injured are given too, these are among them.
    parts = [figures.pop(name) for name in _INJURIES if name in figures]
    if parts and figures.setdefault("injured", sum(parts)) < sum(parts):
        raise Refusal("damage_usage", word="負傷")
    return figures


def _fits(name: str, found: re.Match[str]) -> bool:
    of_people = name in (*CASUALTIES, *_INJURIES, *EVACUEES)
    counted = not found["counter"] or (found["counter"] in "人名") == of_people
    return counted and (name in EVACUEES or not found["households"])
