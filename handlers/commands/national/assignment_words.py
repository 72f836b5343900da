"""Reads the words of /assign: who sends what, where to and how."""

import re
from dataclasses import replace
from datetime import datetime

from bot.errors import Refusal
from bot.messages.bases import LANDING, base_named
from bot.plan.model import BATTALION, Plan
from bot.plan.prefectures import prefecture_names
from bot.plan.towns import Town
from bot.rules.dispatch.action_plans import usual_basis
from bot.rules.incident import Incident
from bot.rules.national.contingents import in_effect, national, offered
from bot.rules.national.proposing import awaiting_destination
from bot.rules.national.record import HUB, Assignment, Basis
from bot.rules.national.travel import flies
from bot.text import name_key
from handlers.commands.reading.terms import (
    ALL,
    BY_AIR,
    TO_ASSEMBLY,
    WIDE_AREA_BASE,
    take_basis,
    take_camp,
    take_landing_site,
    take_staging_base,
)
from handlers.commands.reading.words import MAX_NAME, read_town, take_force, take_keyword

_RECALL = re.compile("取消し?|取り消し|引き?揚げ?|recall|cancel", re.IGNORECASE)
_BETWEEN = re.compile(r"[ 、,・→⇒>]+|(?<=..)(?:から|を|へ)|\bto\b")
_NUMBERED = re.compile(r"(.+?)(?:小?隊)?(?:(\d{1,3})[隊機]?)?")


def read_assignments(
    text: str, incident: Incident, now: datetime, note: str | None = None
) -> tuple[Assignment, ...]:
    """Read the senders and then the destination, with contingents and labelled places anywhere.

    A sender with details and no destination has them changed in its standing assignments.
    """
    basis, text = take_basis(text)
    base, text = take_staging_base(text)
    landing, text = take_landing_site(text)
    camp, text = take_camp(text)
    text = re.sub(r" (?=\d)", "", " ".join(_BETWEEN.sub(" ", text).split()))
    recall, text = take_keyword(text, _RECALL)
    everything, text = take_keyword(text, ALL)
    to_base, text = take_keyword(text, WIDE_AREA_BASE)
    to_assembly, text = take_keyword(text, TO_ASSEMBLY)
    by_air, text = take_keyword(text, BY_AIR)
    town, text = _take_town(text, incident.disaster.prefecture)
    names, wanted = _words(text, incident.plan)
    if town and names[-1:] != [town.prefecture]:
        names.append(town.prefecture)
    short = [word for word in (recall, to_base, to_assembly) if word]
    detailed = bool(basis or base or landing or camp or town or by_air) or note is not None
    if detailed and len(names) == 1 and not (short or everything or town or by_air or landing):
        amended = [
            replace(old, staging_base=base * _takes_base(old.contingent, wanted), camp=camp)
            for old in _standing(incident, names[0], wanted)
        ]
        return tuple(_keeping(incident, each, basis, note) for each in amended)
    destination = "" if short or not names else names.pop()
    names = list(dict.fromkeys(names))
    contradictory = short[1:] or (short and (by_air or landing)) or (base and (recall or to_assembly))
    if contradictory or not (names or (everything and destination)):
        raise Refusal("assign_usage", word="")
    if not names:
        free = awaiting_destination(incident, now)
        pairs = [(name, kind) for kind in free if kind in wanted or not wanted for name in free[kind]]
    elif everything:
        pairs = [(name, kind) for name in names for kind in _all_of(incident, name, bool(recall))]
    else:
        pairs = [(name, kind) for name in names for kind in wanted or [BATTALION]]
    kinds = {kind for _, kind in pairs}
    if (to_assembly and kinds != {BATTALION}) or (by_air and BATTALION not in kinds):
        raise Refusal("only_for_battalion", word=to_assembly or by_air)
    changes = [
        Assignment(
            name,
            kind,
            destination,
            0 if recall else wanted.get(kind),
            base * _takes_base(kind, wanted),
            basis or usual_basis(incident),
            town=town.in_full if town and destination else "",
            camp=camp,
            to_assembly=bool(to_assembly),
            by_air=bool(by_air) and kind == BATTALION,
        )
        for name, kind in pairs
    ]
    changes = _landing_at(landing, destination, changes, incident) if landing else changes
    kept = [_keeping(incident, each, basis, note) for each in changes]
    # Repeating the bare destination is how the details are taken away.
    repeats = not detailed and all(each in in_effect(incident, each.sender) for each in kept)
    return tuple(changes if repeats else kept)


def _takes_base(contingent: str, wanted: dict[str, int | None]) -> bool:
    """A staging base is the battalion's, unless only other contingents are named."""
    return contingent == BATTALION or (bool(wanted) and BATTALION not in wanted)


def _standing(incident: Incident, sender: str, wanted: dict[str, int | None]) -> list[Assignment]:
    """Return the sender's assignments of these contingents, or of all. One for a stated number comes last."""
    own = [each for each in in_effect(incident, sender) if each.contingent != HUB]
    own = [replace(each, number=0, issued_at=None) for each in own if each.contingent in wanted or not wanted]
    if not own or any(units is not None for units in wanted.values()):
        raise Refusal("assign_usage", word="")
    return sorted(own, key=lambda each: each.units is not None)


def _keeping(incident: Incident, new: Assignment, basis: Basis | None, note: str | None) -> Assignment:
    """Return the assignment with what it leaves unsaid as it stands for the same destination."""
    course = new.contingent, new.destination, new.to_assembly
    own = in_effect(incident, new.sender)
    old = next(
        (each for each in own if (each.contingent, each.destination, each.to_assembly) == course), None
    )
    if old is None or new.units == 0:
        return new
    return replace(
        new,
        staging_base=new.staging_base or old.staging_base,
        basis=basis or old.basis,
        town=new.town or old.town,
        camp=new.camp or old.camp,
        note=old.note if note is None else note,
        by_air=new.by_air or old.by_air,
    )


def _landing_at(
    typed: str, destination: str, changes: list[Assignment], incident: Incident
) -> list[Assignment]:
    """Give the landing site to the contingents that fly, by its name in the annexes if it is there."""
    flying = [each for each in changes if flies(incident, each.sender, each.contingent)]
    if not flying:
        raise Refusal("nothing_lands")
    site = listed.name if (listed := base_named(typed, destination, LANDING)) else typed
    return [replace(each, staging_base=site) if each in flying else each for each in changes]


def _take_town(text: str, likely: str) -> tuple[Town | None, str]:
    for word in text.split():
        if name_key(word) not in prefecture_names() and (town := read_town(word, likely)):
            return town, " ".join(other for other in text.split() if other != word)
    return None, text


def _words(text: str, plan: Plan) -> tuple[list[str], dict[str, int | None]]:
    contingents = national(plan).contingents
    terms = [term for term in (*plan.kinds, plan.force(BATTALION)) if term.key in contingents]
    kinds = {
        name_key(word).replace(" ", "_").removesuffix("隊"): term.key for term in terms for word in term.words
    }
    names: list[str] = []
    wanted: dict[str, int | None] = {}
    for word in text.split():
        numbered = _NUMBERED.fullmatch(word)
        assert numbered
        name = prefecture_names().get(name_key(word.removesuffix("大隊")))
        if name in plan.by_name and name:
            names.append(name)
        elif (kind := kinds.get(name_key(numbered[1]))) and not (kind == BATTALION and numbered[2]):
            wanted[kind] = int(numbered[2]) if numbered[2] else None
        elif (force := take_force(word, plan)[0]) in national(plan).with_battalion:
            raise Refusal("goes_with_battalion", force=force)
        else:
            raise Refusal("assign_usage", word=word[:MAX_NAME])
    return names, wanted


def _all_of(incident: Incident, sender: str, standing: bool) -> list[str]:
    if standing:
        return [
            each.contingent for each in incident.nation.assignments.get(sender, ()) if each.contingent != HUB
        ]
    return [
        BATTALION,
        *(kind for kind in offered(incident, sender) if kind in national(incident.plan).contingents),
    ]
