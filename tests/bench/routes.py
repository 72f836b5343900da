"""Route queries between every pair of prefectures."""

from itertools import combinations
from statistics import median
from time import perf_counter

from bot.plan.roads import network
from bot.rules.routes.search import find_route, graph


def main():
    graph(network())  # `serve` does this at start-up
    times = []
    for ends in combinations([place for place in network().places.values() if place.off_km is not None], 2):
        began = perf_counter()
        find_route(network(), ends)
        times.append(1000 * (perf_counter() - began))
    print(f"{len(times)} routes: median {median(times):.0f} ms, max {max(times):.0f} ms")


if __name__ == "__main__":
    main()
