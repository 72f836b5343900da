"""Warns liaison teams and supporters of a closed road. An incident under any other plan has neither."""

from bot.messages.aid import Team
from bot.messages.message import say
from bot.operations.core.work import Work
from bot.rules.aid import duties
from bot.rules.aid.record import LiaisonSent
from bot.rules.incident import Incident
from bot.rules.routes.route import Closure


def blocked(incident: Incident, closure: Closure) -> list[LiaisonSent]:
    """Return the travelling teams whose route the closure crosses. Call it before the closure is recorded."""
    teams = [Team(incident, sent) for sent in incident.aid.teams.values() if not sent.arrived]
    return [team.sent for team in teams if team.way and team.way.route and team.way.route.crosses(closure)]


def warn(work: Work, incident: Incident, closure: Closure, teams: list[LiaisonSent]) -> None:
    """Send each team's prefecture a detour, and tell the other helpers.

    Call it once the closure is recorded. The headquarters are told under every plan, so not here.
    """
    for sent in teams:
        alarm = say("escalation.team_closure", closure=closure, team=Team(incident, sent))
        work.post(incident).direct([sent.sender], alarm)
    told = {*incident.posts.headquarters, *(sent.sender for sent in teams)}
    notice = say("notice.road_closed", closure=closure, affected=[], by=work.actor.organisation)
    work.post(incident).tell(work.others([name for name in helpers(incident) if name not in told]), notice)


def helpers(incident: Incident) -> list[str]:
    """Return the prefectures that may have to drive to a stricken one."""
    involved = duties.involved(incident) if incident.plan.aid else ()
    return [name for name in involved if duties.helped_by(incident, name)]
