"""Takes the weather agency's bulletins, in any order and any number of times."""

import logging
from datetime import datetime

from bot.messages.decisions import about, call_out
from bot.messages.message import say
from bot.messages.render import for_terminal
from bot.operations.core import alerts
from bot.operations.core.incident_choice import running
from bot.operations.core.work import Work
from bot.operations.incidents import decisions
from bot.operations.national import hold
from bot.rules.dispatch.assessment import Assessment, assess
from bot.rules.dispatch.decision import Decision
from bot.rules.dispatch.facts import Bulletin, Product, in_force, merge
from bot.rules.incident import Incident, Phase
from bot.store import audit, bulletins
from bot.store.bulletins import Watch
from bot.store.database import UNAVAILABLE

log = logging.getLogger(__name__)


def receive(work: Work, received: list[Bulletin], fresh_since: datetime | None = None) -> None:
    """Store the bulletins and act on each event that they describe.

    All are stored before any is acted on, so that nobody is called for a warning already withdrawn. A
    bulletin from before `fresh_since` calls nobody: the prefecture is asked instead.
    """
    by_source: dict[str, list[Bulletin]] = {}
    for bulletin in sorted(received, key=lambda bulletin: bulletin.issued_at):
        by_source.setdefault(bulletin.source, []).append(bulletin)
    for source, own in by_source.items():
        try:
            with work.attempt():
                _take(work, source, own, fresh_since)
        except UNAVAILABLE:
            raise
        except Exception:
            log.exception("the event %s cannot be assessed", source)  # it must not stop the others
            alerts.alert(work, say("escalation.unassessed"))


def _take(work: Work, source: str, received: list[Bulletin], fresh_since: datetime | None) -> None:
    known = bulletins.of(work.connection, source)
    stood = in_force(known)
    for bulletin in received:
        if bulletin not in known:
            bulletins.keep(work.connection, bulletin)
            known.append(bulletin)
    stands, facts = in_force(known), merge(known)
    if stands == stood or received[0].test or (facts.drill and running(work, drill=False)):
        return
    if received[0].product is Product.ADVISORY:
        if not hold.on_advisory(work, facts):
            hold.tell_advisory(work, facts, received[-1].issued_at)
        return
    cancelled = [each.product for each in stood if each.product not in {b.product for b in stands}]
    fresh = merge([each for each in stands if fresh_since is None or each.issued_at >= fresh_since])
    assessment, watch = assess(work.plan, facts), bulletins.watch(work.connection, source)
    if watch is None and not assessment.decision.notable:
        return
    late = not assess(work.plan, fresh).decision.calls_out
    incident = _act(work, source, assessment, watch, cancelled, late)
    bulletins.keep_watch(
        work.connection, source, Watch(assessment.decision, incident.number if incident else None)
    )
    detail = for_terminal(about("reply.assessment", work.plan, assessment), work.policy.language, work.plan)
    line = audit.Line("telegram", incident.number if incident else None, subject=source, detail=detail)
    audit.write(work.connection, line, work.now)


def _act(
    work: Work, source: str, assessment: Assessment, watch: Watch | None, cancelled: list[Product], late: bool
) -> Incident | None:
    decision, before = assessment.decision, watch.decision if watch else None
    incident = _incident(work, decision, watch)
    if incident and incident.phase is Phase.ACTIVE:
        decisions.update(work, incident, source, decision.facts, cancelled)
    elif not decision.calls_out:
        if incident is None and (before is None or decision.differs(before)):
            alerts.alert(work, about("notice.no_call", work.plan, assessment, before=before))
    elif incident is None and not late:
        incident, _ = decisions.begin(work, source, assessment)
    elif before is None or decision.exceeds(before):
        question = about("escalation.call_or_not", work.plan, assessment, ended=incident)
        alerts.alert(work, question.with_buttons([call_out(decision.facts)]))
    return incident


def _incident(work: Work, decision: Decision, watch: Watch | None) -> Incident | None:
    linked = work.incident(watch.incident_id) if watch and watch.incident_id else None
    if linked and linked.phase is Phase.ACTIVE:
        return linked
    # A volcano keeps its event id, so a warning that was lifted and comes again is a new disaster.
    if watch and not watch.decision.calls_out:
        linked = None
    found = decisions.incident_for(work, decision) if decision.calls_out or work.plan.national else None
    return found if found and found.phase is Phase.ACTIVE else linked or found
