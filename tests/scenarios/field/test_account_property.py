"""Random deployments, checked after every step against an account that follows each vehicle by its number.

The fleet knows nothing of the bot's rules. It does what the orders say, and reports what it did.
"""

import random
from collections import Counter
from dataclasses import dataclass

import pytest

KINDS = {"fire": "消火", "ambulance": "救急"}
DEPARTMENTS = ["横浜", "大磯", "逗子", "大和"]
CREW = 4
TOP = "神奈川県"


@dataclass
class Trip:
    """One vehicle's one journey."""

    department: str
    kind: str
    wave: int
    place: str = "serving"


def typed(units):
    return " ".join(f"{KINDS[kind]}{n}" for kind, n in units.items() if n) or "なし"


def kinds(trips):
    return Counter(trip.kind for trip in trips)


def departments_in(status):
    for child in status["children"]:
        yield from departments_in(child)
        yield from ((short, child) for short in DEPARTMENTS if child["name"].startswith(short))


class Fleet:
    def __init__(self, drill, rng):
        self.drill, self.rng, self.trips, self.wave = drill, rng, [], 1
        self.offered, self.ordered, self.done = {}, False, Counter()

    def find(self, *places, department=None, wave=None, kind=None):
        return [
            trip
            for trip in self.trips
            if trip.place in places
            and department in (None, trip.department)
            and wave in (None, trip.wave)
            and kind in (None, trip.kind)
        ]

    def serving(self, department=None):
        return kinds(self.find("serving", department=department, wave=self.wave))

    def report(self):
        department = self.rng.choice(DEPARTMENTS)
        units = Counter({kind: self.rng.randint(0, 3) for kind in KINDS})
        self.drill(f"{department}> /report {typed(units)}")
        self.offered[department] = self.offered.get(department, Counter()) | units
        return True

    def order(self, words=None):
        """Issue an order and obey it. Gives the shares that were told, or None if it was refused."""
        words = words or self.rng.choice(["石川県", f"石川県 消火{self.rng.randint(1, 6)} 救急1"])
        if not self.drill.play(f"{TOP}> /order {words}").reply.ok:
            return None
        shares, self.ordered = self.drill(f"{TOP}> /yes").shares, True
        for department, share in shares.items():
            self.obey(department, Counter(share))
        return shares

    def obey(self, department, share):
        before = self.serving(department)
        assert share != before, "only one whose own part changed gets an order"
        assert share <= self.offered[department], "nobody is ordered to send more than it offered"
        for kind, n in (before - share).items():
            for trip in self.find("serving", department=department, wave=self.wave, kind=kind)[:n]:
                trip.place = "returning"
        for kind, n in (share - before).items():
            for trip in self.find("returning", department=department, wave=self.wave, kind=kind)[:n]:
                trip.place = "serving"  # turned round
        if more := share - self.serving(department):
            self.trips += [Trip(department, kind, self.wave) for kind in more.elements()]
            away = kinds(self.find("serving", "returning", department=department, wave=self.wave))
            assert away <= self.offered[department], "a unit that is on its way home is not sent as well"
            staffed = " ".join(f"{KINDS[kind]}{n}隊{n * CREW}名" for kind, n in more.items())
            self.drill(f"{department}> /dispatched 追加 {staffed}")

    def add(self):
        before, kind = self.serving(), self.rng.choice(list(KINDS))
        if not self.ordered or (shares := self.order(f"追加 {KINDS[kind]}1")) is None:
            return False
        assert len(shares) <= 1
        assert self.serving() == before + Counter({kind: len(shares)})
        return bool(shares)

    def cut(self):
        if not (trips := self.find("serving", wave=self.wave)):
            return False
        trip, before = self.rng.choice(trips), self.serving()
        left = self.serving(trip.department)[trip.kind] - 1
        assert (
            self.order(f"{trip.department} {KINDS[trip.kind]}{left}")[trip.department].get(trip.kind, 0)
            == left
        )
        assert before - self.serving() == Counter([trip.kind])  # a shortfall in another kind may be made up
        return True

    def relieve(self):
        if not self.find("serving", wave=self.wave):
            return False
        self.wave, self.offered, self.ordered = self.wave + 1, {}, False
        return self.drill(f"{TOP}> /relief 第{self.wave}次")

    def depart(self):
        forming = [c for c in self.drill.status()["convoys"] if not c["milestones"] and c["dispatched"]]
        return forming and self.drill.play(f"{TOP}> /departed {self.rng.choice(forming)['name']}").reply.ok

    def withdraw(self):
        return self.move("withdraw", self.find("serving"), "returning")

    def come_home(self):
        if not (trips := self.find("serving", "returning")):
            return False
        one = self.rng.choice(trips)
        alike = self.find("returning", department=one.department, wave=one.wave, kind=one.kind)
        return self.move("home", alike or [one], "home")

    def all_come_home(self):
        if not (trips := self.find("serving", "returning")):
            return False
        one = self.rng.choice(trips)
        for trip in self.find("serving", "returning", department=one.department, wave=one.wave):
            trip.place = "home"
        return self.drill(f"{one.department}> /home 第{one.wave}次 全隊")

    def move(self, command, trips, place):
        if not trips:
            return False
        trip = self.rng.choice(trips)
        trip.place = place
        return self.drill(f"{trip.department}> /{command} 第{trip.wave}次 {KINDS[trip.kind]}1隊{CREW}名")

    def step(self):
        steps = [self.report, self.order, self.add, self.cut, self.relieve]
        steps += [self.depart, self.withdraw, self.come_home, self.all_come_home]
        (step,) = self.rng.choices(steps, [5, 3, 3, 2, 1, 2, 1, 3, 1])
        self.done[step.__name__] += bool(step())
        self.drill("wait 7m")

    def check(self):
        status = self.drill.status()
        for name, figures in [(None, status), *departments_in(status)]:
            for key, places in (("out", ()), ("cumulative", ("home",))):
                trips = self.find("serving", "returning", *places, department=name)
                assert (figures[key]["by_kind"], figures[key]["units"]) == (kinds(trips), len(trips)), key
                assert figures[key]["people"] == len(trips) * CREW or not trips, key


@pytest.mark.parametrize("seed", range(8))
def test_no_unit_is_in_two_places_or_counted_twice(peacetime, seed):
    peacetime(f"{TOP}> /open 地震 石川県")
    fleet = Fleet(peacetime, random.Random(seed))
    for _ in range(70):
        fleet.step()
        fleet.check()
    assert fleet.done["order"] and fleet.done["come_home"] + fleet.done["all_come_home"]
    peacetime.restart()
    fleet.check()
