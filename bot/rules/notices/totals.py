"""Who has yet to acknowledge a notice or answer a question, and what the answers add up to."""

from dataclasses import dataclass

from bot.rules.incident import Incident
from bot.rules.notices.audience import excused
from bot.rules.notices.record import Expects
from bot.rules.notices.state import Given, Notice, Question


@dataclass(frozen=True)
class Sum:
    """The answers to one question from within one node."""

    name: str
    answers: dict[str, Given]
    missing: list[str]
    total: int | None
    """The sum of the numbers, or how many said yes. Answers in words have none."""


def unacknowledged(incident: Incident, notice: Notice) -> list[str]:
    return [name for name in notice.audience.names if notice.awaits(name) and name not in excused(incident)]


def unanswered(incident: Incident, question: Question) -> list[str]:
    done = question.answers.keys() | excused(incident)
    return [name for name in question.audience.names if name not in done]


def may_answer(incident: Incident, question: Question, name: str) -> bool:
    """Return whether the department was asked. One that asks its own group may add its own figure."""
    plan, audience = incident.plan, question.audience
    if name == question.by and name in plan.departments:
        return any(plan.contains(node, name) for node in audience.scope)
    return name in audience.names


def sum_of(incident: Incident, question: Question, node: str) -> Sum:
    inside = incident.plan.departments_in(node)
    answers = {name: question.answers[name] for name in inside if name in question.answers}
    missing = [name for name in unanswered(incident, question) if name in inside]
    total = sum(given.value or 0 for given in answers.values())
    return Sum(node, answers, missing, None if question.expects is Expects.TEXT else total)


def sums_by_tier(incident: Incident, question: Question) -> list[Sum]:
    """Return the sum of each group that was asked, each before those inside it."""
    plan = incident.plan
    groups = (name for node in question.audience.scope for name in plan.walk(node) if plan.is_group(name))
    sums = (sum_of(incident, question, name) for name in groups if name != plan.name)
    return [each for each in sums if each.answers or each.missing]
