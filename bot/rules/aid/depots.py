"""Where a stricken prefecture takes goods in, and whom a change of that place concerns."""

from bot.rules.aid.ledger import Balance, Ledger
from bot.rules.aid.record import DepotMoved, Supplied


def in_use(ledger: Ledger, stricken: str) -> list[str]:
    """Return the places that goods are asked for or are still bound for. An unnamed one is empty."""
    places = []
    for balance in _goods(ledger, stricken):
        places += [request.place for request in balance.requests]
        places += [place for supply in _outstanding(balance) for place in _bound_for(supply, balance)]
    return list(dict.fromkeys(places))


def affected(ledger: Ledger, move: DepotMoved) -> list[Supplied]:
    """Return the pledges that have not all arrived, and may be bound for the old depot.

    A giver may word the place in its own way, so only one that names another request's place is left out.
    """
    balances = _goods(ledger, move.stricken)
    elsewhere = {request.place for balance in balances for request in balance.requests} - {move.old}
    found = (
        ledger.supplies[supply.giver, supply.want]
        for balance in balances
        for supply in _outstanding(balance)
        if move.old in (places := _bound_for(supply, balance))
        or not (elsewhere.issuperset(places) or (balance.requests and not _asks_at(balance, move.old)))
    )
    return list(dict.fromkeys(found))


def asked_for_shares(ledger: Ledger, move: DepotMoved) -> list[str]:
    """Return the prefectures that have yet to answer for a share of goods for the old depot."""
    moved = (balance for balance in _goods(ledger, move.stricken) if _asks_at(balance, move.old))
    return [name for balance in moved for name in ledger.asked.get(balance.want, {})]


def _goods(ledger: Ledger, stricken: str) -> list[Balance]:
    balances = ledger.balances().values()
    return [each for each in balances if each.want.stricken == stricken and each.category == "goods"]


def _outstanding(balance: Balance) -> list[Supplied]:
    return [supply for supply in balance.supplies if supply.pledged > supply.received]


def _asks_at(balance: Balance, place: str) -> bool:
    return any(request.place == place for request in balance.requests)


def _bound_for(supply: Supplied, balance: Balance) -> list[str]:
    """A pledge that names no place goes where the requests say."""
    return supply.place.split("、") if supply.place else [each.place for each in balance.requests] or [""]
