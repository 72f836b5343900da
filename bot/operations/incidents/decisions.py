"""Acts on a decision: opens an incident for it, or brings one up to date. It never stands anyone down."""

from datetime import datetime

from bot.errors import Refusal
from bot.messages.decisions import about
from bot.messages.message import Button, Message, say
from bot.operations.aid import posts
from bot.operations.core import live
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.prompts import prompting
from bot.operations.core.work import Work
from bot.operations.incidents.start import add_note, call_for_counts
from bot.operations.national import hold
from bot.operations.national.call import call_again, chase_from_quake
from bot.operations.national.status import battalions_sent
from bot.operations.orders import draft
from bot.plan.prompts import Moment
from bot.rules.dispatch.action_plans import latest_quake
from bot.rules.dispatch.assessment import Assessment, assess
from bot.rules.dispatch.decision import Decision
from bot.rules.dispatch.facts import Facts, Product
from bot.rules.dispatch.matching import SAME_QUAKE, belongs, disaster_of
from bot.rules.events import Assessed
from bot.rules.incident import Incident, Phase
from bot.rules.prompts import Occasion
from bot.store import incidents

TYPED, DECLARED = "typed", "declared"
_INCIDENTS_REMEMBERED = 10


def incident_for(work: Work, decision: Decision) -> Incident | None:
    """Return the recent incident that a decision belongs to, preferring one that is still running."""
    recent = (work.incident(number) for number in incidents.latest(work.connection, _INCIDENTS_REMEMBERED))
    matching = [i for i in recent if i and not i.superior and belongs(decision, i, work.now)]
    return min(matching, key=lambda incident: incident.phase is not Phase.ACTIVE, default=None)


def known_origin(work: Work, facts: Facts) -> datetime | None:
    """Return the time of the quake that these facts seem to revise, so that its time limits do not move."""
    incident = incident_for(work, assess(work.plan, facts).decision)
    known = (
        incident.decision.facts if incident and incident.phase is Phase.ACTIVE and incident.decision else None
    )
    if not (known and known.origin and facts.origin) or abs(facts.origin - known.origin) > SAME_QUAKE:
        return None
    elsewhere = known.epicentre and facts.epicentre and known.epicentre != facts.epicentre
    return None if elsewhere else known.origin


def begin(work: Work, source: str, assessment: Assessment, note: str = "") -> tuple[Incident, Message]:
    """Open an incident for an assessment, and offer the prefecture a drafted order."""
    decision = assessment.decision
    if work.plan.aid:
        return posts.open_aid(
            work, disaster_of(work.plan, decision), decision.stricken, Assessed(source, decision)
        )
    incident, reply = call_for_counts(work, disaster_of(work.plan, decision), note)
    work.record(incident, Assessed(source, assessment.decision))
    notice = about("notice.called_out", work.plan, assessment, incident=incident, unattended=work.unattended)
    with prompting(work, incident, Occasion(Moment.OPENED)):
        work.post(incident).direct(incident.posts.headquarters, notice)
    for part in incident.parts.values():
        work.record(part, Assessed(source, assess(part.plan, assessment.decision.facts).decision))
    for tier in incident.tiers:
        chase_from_quake(work, tier)
        draft.offer(work, tier)
    hold.recall_advisory(work, incident)
    return incident, reply


def by_hand(work: Work, assessment: Assessment, note: str = "") -> tuple[Incident, Message]:
    """Open or update an incident on facts that the prefecture or the representative typed."""
    incident, facts = incident_for(work, assessment.decision), assessment.decision.facts
    source = DECLARED if facts.declared else TYPED  # a weaker telegram must not undo the Commissioner's word
    if incident is None or incident.phase is not Phase.ACTIVE:
        return begin(work, source, assessment, note)
    require_unsuspended(work, incident)
    if facts.declared and DECLARED in incident.decisions:
        raise Refusal("already_open", incidents=[incident])
    update(work, incident, source, facts)
    if note and note != incident.note:
        add_note(work, incident, note)
    return incident, say("reply.assessment_joined", incident=incident, moving=battalions_sent(incident))


def update(
    work: Work, incident: Incident, source: str, facts: Facts, cancelled: list[Product] | None = None
) -> None:
    """Assess an incident again on new facts from one source, and tell those whom the change concerns."""
    if incident.plan.aid:
        posts.reassess(work, incident, source, assess(incident.plan, facts).decision)
        return
    for part in incident.parts.values():
        update(work, part, source, facts)
    before, is_new = incident.decision, source not in incident.decisions
    quake = latest_quake(incident)
    assessment = assess(incident.plan, facts)
    _record(work, incident, source, assessment.decision)
    after, post = incident.decision, work.post(incident)
    assert after is not None
    changed = before is None or after.differs(before)
    raised = before is None or after.exceeds(before) or (changed and not before.exceeds(after))
    governing = assess(incident.plan, after.facts)

    if changed and raised:
        notice = about("notice.reassessed", incident.plan, governing, before=before, incident=incident)
        post.direct(incident.plan.organisations, notice, topic="assessment")
        if after.action_plan != (before and before.action_plan):
            chase_from_quake(work, incident)
            call_again(work, incident)
    if cancelled or (before and _needs_deciding(incident, before, after)):
        question = about(
            "escalation.downgraded",
            incident.plan,
            governing,
            before=before,
            incident=incident,
            cancelled=cancelled,
        )
        post.direct([incident.plan.name], question.with_buttons([Button("stand_down", "standdown")]))
    elif (
        is_new
        and not changed
        and source not in (TYPED, DECLARED)
        and incident.decisions.keys() - {source, DECLARED}
    ):
        notice = about("notice.aftershock", incident.plan, assessment, moving=battalions_sent(incident))
        post.tell(incident.posts.headquarters, notice)
    if changed and ((raised and (before or not incident.order_book.orders)) or incident.order_book.drafting):
        draft.offer(work, incident)
    if not incident.superior and after.action_plan != (before and before.action_plan):
        hold.recall_advisory(work, incident)
    elif latest_quake(incident) > quake:
        hold.prolong(work, incident)
    live.refresh(work, incident)


def _needs_deciding(incident: Incident, before: Decision, after: Decision) -> bool:
    misdirected = any(
        order.terms.prefecture in set(before.destinations) - set(after.destinations)
        for order in incident.order_book.orders.values()
    )
    return before.exceeds(after) or misdirected


def _record(work: Work, incident: Incident, source: str, decision: Decision) -> None:
    if incident.decisions.get(source) == decision:
        return
    typed, origin = incident.decisions.get(TYPED), decision.facts.origin
    when_typed = typed and typed.facts.origin
    same = (
        source not in (TYPED, DECLARED)
        and typed
        and (not (when_typed and origin) or abs(when_typed - origin) <= SAME_QUAKE)
    )
    # Only the event that an incident is named after may rename it, as when its epicentre becomes known.
    earlier = incident.decisions.get(source)
    named_after = earlier and disaster_of(incident.plan, earlier).area == incident.disaster.area
    renamed = disaster_of(incident.plan, decision)
    place = (renamed.area, renamed.prefecture) if named_after and decision.calls_out else None
    work.record(incident, Assessed(source, decision, TYPED if same else None, place))
