"""Changes part of an order and leaves the rest as it is: an addition, a cut, or a new basis."""

from dataclasses import replace

from bot.rules.allocation import draft_shares, in_force, offers_for
from bot.rules.counts import ByKind, add, excess
from bot.rules.deployment.account import present_tours
from bot.rules.events import Ordered, OrderTerms
from bot.rules.incident import Incident


def terms_in_force(incident: Incident, order: Ordered) -> OrderTerms:
    """Return the order's terms without the units that are done, so that none is sent again unasked."""
    shares = in_force(incident, order)
    if shares == order.shares and not order.recalled:
        return order.terms
    pins = {
        name: {kind: min(units, shares.get(name, {}).get(kind, 0)) for kind, units in pin.items()}
        for name, pin in order.terms.adjusted.items()
    }
    return replace(order.terms, wanted=add([*shares.values(), order.shortfall]), adjusted=pins)


def with_more(incident: Incident, terms: OrderTerms, more: ByKind) -> OrderTerms:
    """Return the terms with more units on top.

    A share that was fixed, and a limit to the task force, give way only if they have to.
    """
    limited = _with_more(incident, terms, more)
    if not terms.task_force_only:
        return limited
    wider = _with_more(incident, beyond_task_force(incident, terms), more)
    within_it, beyond = (add(draft_shares(incident, each).values()) for each in (limited, wider))
    return wider if excess(beyond, within_it) else limited


def beyond_task_force(incident: Incident, terms: OrderTerms) -> OrderTerms:
    """Return terms for the same shares, to which units from outside the task force can be added."""
    shares = _shares(incident, terms)
    wider = replace(terms, task_force_only=False, wanted=add(shares.values()), keeps_shares=False)
    standing = incident.order_book.orders.get(terms.force)
    if standing and in_force(incident, standing) == shares:
        return wider
    # Shares that are only in a preview would be split anew among all that was reported.
    return replace(wider, adjusted={n: terms.adjusted.get(n, {}) | share for n, share in shares.items()})


def reported_for(incident: Incident, terms: OrderTerms) -> dict[str, ByKind]:
    """Return all that each node could send to this destination, whatever the terms leave out."""
    return offers_for(incident, replace(terms, task_force_only=False, without=()))


def _with_more(incident: Incident, terms: OrderTerms, more: ByKind) -> OrderTerms:
    wanted = add([*_shares(incident, terms).values(), more])
    kept = replace(taking_in(incident, terms, more), wanted=wanted, keeps_shares=False)
    lacking = excess(wanted, add(draft_shares(incident, kept).values()))
    pins = {n: {k: u for k, u in pin.items() if k not in lacking} for n, pin in terms.adjusted.items()}
    return replace(kept, adjusted={name: pin for name, pin in pins.items() if pin})


def taking_in(incident: Incident, terms: OrderTerms, kinds: ByKind) -> OrderTerms:
    """Return the same order, but open to these kinds if it had left them out."""
    if not terms.apart(named := add([kinds])):
        return terms
    wanted = terms.wanted or add(_shares(incident, terms).values())
    return replace(terms, wanted=wanted, without=tuple(k for k in terms.without if k not in named))


def with_share(incident: Incident, terms: OrderTerms, name: str, share: ByKind, alone: bool) -> OrderTerms:
    """Return the terms with the named kinds of one share fixed.

    Before its units have left, the others make up the difference. After that, or if `alone`, the total moves.
    """
    pins = terms.adjusted | {name: terms.adjusted.get(name, {}) | share}
    sent = present_tours(incident, terms.force)
    if not (alone or name in sent or any(tour.done for tour in sent.values())):
        return replace(terms, adjusted=pins, keeps_shares=False)
    shares = _shares(incident, terms)
    shares[name] = shares.get(name, {}) | share
    pins = {n: {k: shares.get(n, {}).get(k, 0) for k in pin} for n, pin in pins.items()}
    short = excess(terms.wanted or {}, add(_shares(incident, terms).values()))
    short = {kind: units for kind, units in short.items() if kind not in share}
    return replace(terms, wanted=add([*shares.values(), short]), adjusted=pins, keeps_shares=False)


def share_in_force(incident: Incident, terms: OrderTerms, name: str) -> ByKind:
    """Return what an addition to one share starts from, so that typing it twice adds it once."""
    standing = incident.order_book.orders.get(terms.force)
    return (in_force(incident, standing) if standing else draft_shares(incident, terms)).get(name, {})


def _shares(incident: Incident, terms: OrderTerms) -> dict[str, ByKind]:
    """Return the shares that an amendment starts from: those in force, unless these terms are a preview's."""
    standing = incident.order_book.orders.get(terms.force)
    if standing and terms == terms_in_force(incident, standing):
        return in_force(incident, standing)
    return draft_shares(incident, terms)
