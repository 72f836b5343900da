"""The JSON keys that the reply to /status has under a prefecture's plan and the national one alike."""

from bot.messages.briefing import Briefing
from bot.messages.decisions import decision_data
from bot.rules.incident import Incident


def overview_data(incident: Incident, briefings: list[Briefing]) -> dict[str, object]:
    return {
        "assessment": incident.decision and decision_data(incident.plan, incident.decision),
        "phase": incident.phase.value,
        "relief": incident.relief.number,
        "drill": incident.disaster.drill,
        "representative": incident.posts.representative,
        "orders": [briefing.data() | {"by_kind": briefing.by_kind} for briefing in briefings],
    }
