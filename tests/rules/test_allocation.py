from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from bot.rules.allocation import allocate

KINDS = ["fire", "rescue"]
by_kind = st.dictionaries(st.sampled_from(KINDS), st.integers(1, 30))
shares = st.dictionaries(st.sampled_from("ABCDEF"), by_kind)


def units(table, kind):
    return sum(row.get(kind, 0) for row in table.values())


@given(shares, by_kind, shares)
def test_an_order_is_filled_as_far_as_reports_allow_and_never_above_one(offers, wanted, standing):
    result = allocate(offers, wanted, {}, standing)
    for kind in KINDS:
        assert units(result, kind) == min(wanted.get(kind, 0), units(offers, kind))
        assert all(share.get(kind, 0) <= offers[name].get(kind, 0) for name, share in result.items())


@given(shares, by_kind)
def test_each_share_is_within_one_unit_of_its_exact_proportion(offers, wanted):
    result = allocate(offers, wanted, {}, {})
    for name, offer in offers.items():
        for kind, offered in offer.items():
            exact = Fraction(offered * units(result, kind), units(offers, kind))
            assert abs(result.get(name, {}).get(kind, 0) - exact) < 1


@given(shares, by_kind, st.integers(0, 10))
def test_asking_for_more_calls_nobody_back(offers, wanted, more):
    first = allocate(offers, wanted, {}, {})
    second = allocate(offers, {kind: n + more for kind, n in wanted.items()}, {}, first)
    assert all(second[name][kind] >= n for name, share in first.items() for kind, n in share.items())


@given(shares, by_kind, shares, shares)
def test_units_that_have_left_are_the_last_to_lose_their_share(offers, wanted, left, standing):
    left = {
        name: {k: min(n, left.get(name, {}).get(k, 0)) for k, n in offer.items()}
        for name, offer in offers.items()
    }
    result = allocate(offers, wanted, {}, left, standing)
    for kind in KINDS:
        kept = sum(min(result.get(name, {}).get(kind, 0), sent.get(kind, 0)) for name, sent in left.items())
        assert kept == min(wanted.get(kind, 0), units(left, kind))


def test_an_adjusted_share_holds_and_the_others_make_up_the_rest():
    offers = {"A": {"fire": 6}, "B": {"fire": 4}, "C": {"fire": 2}}
    assert allocate(offers, {"fire": 6}, {"A": {"fire": 0}}, {}) == {"B": {"fire": 4}, "C": {"fire": 2}}


def test_the_units_left_over_go_to_the_largest_remainders():
    offers = {"A": {"fire": 5}, "B": {"fire": 3}, "C": {"fire": 2}}  # exactly 2.0, 1.2 and 0.8
    assert allocate(offers, {"fire": 4}, {}, {}) == {"A": {"fire": 2}, "B": {"fire": 1}, "C": {"fire": 1}}
