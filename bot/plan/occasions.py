"""What each moment can offer a prompt under each scheme: who takes part, and which conditions can hold."""

from dataclasses import dataclass

from bot.plan.prompts import Addressee, Condition, Moment
from bot.plan.schemes import Scheme

_GENERAL = {Condition.RAPID, Condition.ACTION_PLAN, Condition.FIRST_WAVE}


@dataclass(frozen=True)
class Scope:
    cast: tuple[Addressee, ...] = ()
    """The posts that take part, beside the top and the representative."""
    together: tuple[set[Condition], ...] = ()
    """The sets of conditions that can hold at once, beside those of the whole incident."""

    def can_hold(self, conditions: tuple[Condition, ...]) -> bool:
        return any(set(conditions) <= each | _GENERAL for each in (set[Condition](), *self.together))


_ON_THE_ROAD = {Condition.GROUND, Condition.ASSEMBLES, Condition.NO_BASE}
_CONVOYS = (
    _ON_THE_ROAD | {Condition.BATTALION},
    _ON_THE_ROAD | {Condition.TASK_FORCE},
    *({each, Condition.NO_BASE} for each in (Condition.COMMAND_SUPPORT, Condition.AIR, Condition.WATER)),
)
_OF_A_CONVOY = (
    *(Moment.ORDERED, Moment.ROUTE_SET, Moment.ROUTE_CHANGED, Moment.ASSEMBLED, Moment.DEPARTED),
    *(Moment.AT_BASE, Moment.ON_SCENE, Moment.JOINED, Moment.STARTED, Moment.DAILY, Moment.ENDED),
    Moment.WITHDRAWING,
)
_PREFECTURE = {
    **dict.fromkeys((Moment.OPENED, Moment.CANNOT_GO, Moment.ALL_HOME), Scope()),
    **dict.fromkeys(_OF_A_CONVOY, Scope((Addressee.COMMANDER, Addressee.LEADER, Addressee.SENDER), _CONVOYS)),
    **dict.fromkeys((Moment.ACKNOWLEDGED, Moment.DISPATCHED), Scope((Addressee.SENDER,), _CONVOYS)),
    Moment.ASSEMBLY_FIXED: Scope((), ({Condition.EXPRESSWAY},)),
    Moment.HOSTING: Scope((Addressee.HOST,)),
    Moment.HOME: Scope((Addressee.SENDER,)),
}
_NATIONAL = _PREFECTURE | {
    Moment.REPORTED: Scope(
        (Addressee.SENDER,),
        tuple({Condition.COMMAND_SUPPORT, Condition.WATER, air} for air in (Condition.AIR, Condition.NO_AIR)),
    ),
    Moment.ORDERED: Scope(
        (Addressee.SENDER, Addressee.STRICKEN),
        tuple(
            {each, Condition.AIR, Condition.NO_BASE}
            for each in (Condition.BATTALION, Condition.COMMAND_SUPPORT, Condition.WATER)
        ),
    ),
}


def _under_aid(giver: bool, item: bool) -> Scope:
    cast = (Addressee.STRICKEN, Addressee.HEADQUARTERS, Addressee.SUPPORTER, *[Addressee.SENDER] * giver)
    items = [{Condition.GOODS}, {Condition.STAFF}, {Condition.SHELTER}] if item else [set()]
    sides = (Condition.STRICKEN_BLOCK, Condition.SUPPORTING_BLOCK)
    return Scope(cast, tuple({Condition.WHOLE_BLOCK, side, *each} for side in sides for each in items))


_AID = {
    **dict.fromkeys((Moment.OPENED, Moment.STRUCK, Moment.DAMAGE), _under_aid(giver=False, item=False)),
    **dict.fromkeys((Moment.NEED, Moment.REFERRED), _under_aid(giver=False, item=True)),
    **dict.fromkeys(
        (Moment.PLEDGED, Moment.SHIPPED, Moment.RECEIVED, Moment.CLOSED), _under_aid(giver=True, item=True)
    ),
    Moment.LIAISON: _under_aid(giver=True, item=False),
}
SCOPES = {Scheme.PREFECTURE: _PREFECTURE, Scheme.NATIONAL: _NATIONAL, Scheme.AID: _AID}
