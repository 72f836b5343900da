"""Describes what happens under mutual aid, so that the plan's prompts can be picked for it."""

from bot.plan.prompts import Addressee, Condition, Moment
from bot.rules.aid import duties
from bot.rules.aid.record import Category
from bot.rules.incident import Incident
from bot.rules.prompts import Occasion

_CATEGORIES: dict[Category, Condition] = {
    "goods": Condition.GOODS,
    "staff": Condition.STAFF,
    "shelter": Condition.SHELTER,
}


def occasions(
    incident: Incident, moment: Moment, stricken: str, category: Category | None = None, giver: str = ""
) -> list[Occasion]:
    """Return the occasions for one stricken prefecture: one for its own block, and one for the others.

    The two headquarters have different duties, so each holder of a post is cast with its side.
    """
    plan = incident.plan
    block = plan.ancestors(stricken)[0]
    cast = {
        Addressee.STRICKEN: [stricken],
        Addressee.HEADQUARTERS: incident.posts.headquarters,
        Addressee.SUPPORTER: incident.posts.supporters(stricken),
        Addressee.SENDER: [giver] if giver else [],
    }
    holding = [_CATEGORIES[category]] if category else []
    holding += [Condition.WHOLE_BLOCK] * duties.whole_block_struck(incident, stricken)
    return [
        Occasion(
            moment,
            {post: [n for n in names if plan.contains(block, n) == own] for post, names in cast.items()},
            (*holding, side),
        )
        for own, side in ((True, Condition.STRICKEN_BLOCK), (False, Condition.SUPPORTING_BLOCK))
    ]


def for_all_stricken(incident: Incident, *moments: Moment) -> list[Occasion]:
    stricken = duties.stricken(incident)
    return [each for moment in moments for name in stricken for each in occasions(incident, moment, name)]


def of_referral(incident: Incident, subjects: list[str]) -> list[Occasion]:
    """Return the occasions for the shortfalls whose timers have these subjects."""
    short = (balance for want, balance in incident.aid.balances().items() if str(want) in subjects)
    return [each for b in short for each in occasions(incident, Moment.REFERRED, b.want.stricken, b.category)]


def of_closing(incident: Incident) -> list[Occasion]:
    """Return the occasions of the close, in which all who have sent anything are the givers."""
    sent = (supply for supply in incident.aid.supplies.values() if supply.shipped)
    return [
        *for_all_stricken(incident, Moment.CLOSED),
        *(o for s in sent for o in occasions(incident, Moment.CLOSED, s.want.stricken, s.category, s.giver)),
    ]
