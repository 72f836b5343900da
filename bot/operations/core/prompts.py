"""Says the plan's prompts to those who must act, with a message that they get anyway where there is one."""

from collections.abc import Iterator
from contextlib import contextmanager

from bot.messages.message import say
from bot.operations.core.work import Work
from bot.plan.files import usual_prompts
from bot.plan.model import Plan
from bot.plan.prompts import Prompt
from bot.plan.schemes import Scheme
from bot.rules.events import Prompted
from bot.rules.incident import Incident
from bot.rules.prompts import Occasion, prompts_due


@contextmanager
def prompting(work: Work, incident: Incident, *occasions: Occasion) -> Iterator[None]:
    """Say the prompts for these occasions. Wrap the code that posts the notices about them.

    The actor's go with the reply. Another organisation's go with the first notice that the wrapped code
    directs to it, or else in a notice of their own.
    """
    owed = prompts_due(incident, _prompts_of(incident.plan), list(occasions))
    if marks := tuple(each.mark for each in owed if each.mark):
        work.record(incident, Prompted(marks))
    for each in owed:
        if work.others([each.to]):
            work.prompts.setdefault(each.to, []).append(each.prompt)
        elif each.prompt not in work.own_prompts:
            work.own_prompts.append(each.prompt)
    yield
    untold = [each.to for each in owed if each.to in work.prompts]
    work.post(incident).direct(untold, say("notice.prompts", incident=incident))


def prompt_now(work: Work, incident: Incident, *occasions: Occasion) -> None:
    """Say the prompts for occasions that no notice tells of."""
    with prompting(work, incident, *occasions):
        pass


def _prompts_of(plan: Plan) -> tuple[Prompt, ...]:
    usual = usual_prompts() if plan.scheme is Scheme.PREFECTURE else ()
    return (*(usual if plan.prompts is None else plan.prompts), *plan.criteria.edition.prompts)
