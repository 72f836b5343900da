"""Reads the places and roads in a command."""

import re
from dataclasses import dataclass, field, replace

from bot.errors import Refusal
from bot.messages.message import Button
from bot.plan.model import Plan
from bot.plan.network import Place, Road, Spot
from bot.plan.roads import roads_of
from bot.plan.towns import as_place, towns_named
from bot.rules.routes.places import place_key, place_names, places_named, road_named
from handlers.commands.reading.nearest import nearest

MOST_PLACES = 10
SPOT = re.compile(r"(?:geo:)?(?<![\d.])(-?\d{1,2}\.\d{1,15}), ?(-?\d{1,3}\.\d{1,15})(?![\d.])")
_BETWEEN = re.compile(r"[ 、,→⇒〜~>]+|から|まで|経由|(?<=[^\d])-+|へ$|間$")
_NO_MEANING = re.compile(r"\(?[上下]り線?\)?|上下線?|to|via|from", re.IGNORECASE)


@dataclass
class Itinerary:
    words: list[str]
    roads: list[Road] = field(default_factory=list)
    places: list[tuple[str, list[Place]]] = field(default_factory=list)
    """Each word that names a place, with all the places that it may mean."""
    unknown: list[str] = field(default_factory=list)

    @property
    def road_names(self) -> tuple[str, ...]:
        """The names of the roads, each once."""
        return tuple(dict.fromkeys(road.name for road in self.roads))

    def settled(self, command: str) -> tuple[Place, ...]:
        """Return one place for each word.

        If a name is ambiguous, refuse with a button for each choice that sends `command` again.
        """
        if len(self.places) > MOST_PLACES:
            raise Refusal("too_many_places", limit=MOST_PLACES)
        for word, found in self.places:
            if len(found) > 1:
                again = [" ".join(place.name if w == word else w for w in self.words) for place in found]
                choices = [
                    Button("choice", f"{command} {text}", {"name": p.name})
                    for text, p in zip(again, found, strict=True)
                ]
                raise Refusal("which_spot", word=word, places=found, buttons=choices[:10])
        return tuple(found[0] for _, found in self.places)

    def require_known(self, plan: Plan) -> None:
        if self.unknown:
            raise Refusal("unknown_spot", word=self.unknown[0][:30], near=self.near(plan))

    def near(self, plan: Plan) -> list[str]:
        """Return the places that the first unknown word may be a slip for."""
        return (
            nearest(place_key(self.unknown[0][:30]), place_names(roads_of(plan), plan))
            if self.unknown
            else []
        )


def take_spot(text: str) -> tuple[Spot | None, str]:
    """Take out a latitude and longitude, written as 37.39,136.90 or as a geo: address."""
    if (found := SPOT.search(text)) is None:
        return None, text
    lat, lon = float(found[1]), float(found[2])
    if not (20 <= lat <= 46 and 122 <= lon <= 154):
        raise Refusal("outside_japan")
    return (lat, lon), SPOT.sub("", text, count=1).strip()


def read_itinerary(text: str, plan: Plan) -> Itinerary:
    """Sort the words into roads, places and unknown. A named road also settles which place a word means."""
    read = Itinerary([word for word in _BETWEEN.split(text) if word and not _NO_MEANING.fullmatch(word)])
    network = roads_of(plan)
    meanings = {
        word: (road_named(network, word), places_named(network, plan, word) or _towns(word, plan))
        for word in set(read.words)
    }
    for word in read.words:
        road, found = meanings[word]
        if road:
            read.roads.append(road)
        elif found:
            read.places.append((word, found))
        else:
            read.unknown.append(word)
    roads = {road.name: road for road in read.roads}.values()
    on_them = {point for road in roads for stretch in road.stretches for point, _ in stretch}
    read.places = [(word, _narrowed(found, on_them)) for word, found in read.places]
    return read


def _towns(word: str, plan: Plan) -> list[Place]:
    towns = towns_named(word)
    return [replace(as_place(roads_of(plan), t), name=t.in_full if towns[1:] else t.name) for t in towns]


def _narrowed(found: list[Place], on_the_roads: set[str]) -> list[Place]:
    """Prefer the places on the named roads. There, a bare name is the interchange, as in traffic reports."""
    there = [place for place in found if place.point in on_the_roads and not place.off_network]
    interchanges = [place for place in there if "IC" in place.name and "スマート" not in place.name]
    return interchanges or there or found
