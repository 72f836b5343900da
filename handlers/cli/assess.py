"""`kinentai assess`: the decision on one event's telegrams."""

import json
from dataclasses import replace
from pathlib import Path

from bot.errors import SetupError
from bot.messages.decisions import about
from bot.messages.message import Message
from bot.messages.render import for_terminal
from bot.plan.load import load_plan
from bot.plan.model import Plan
from bot.rules.dispatch.assessment import Assessment, assess
from bot.rules.dispatch.decision import Reason
from bot.rules.dispatch.facts import Bulletin, Product, merge
from handlers.cli.settings import Settings
from handlers.jma.documents import Broken, read_file
from handlers.jma.telegram import Irrelevant, read_telegram


def assess_files(settings: Settings, files: list[Path], as_json: bool) -> tuple[str, list[str]]:
    """What to print, and what is wrong with each file that was left out as broken."""
    plan = load_plan(settings.required_plan())
    read: list[tuple[Path, Bulletin]] = []
    notes, broken = [], []
    for path in files:
        try:
            read += [(path, bulletin) for bulletin in read_telegram(read_file(path))]
        except Irrelevant as title:
            notes.append(Reason("irrelevant", {"file": path.name, "title": str(title)}))
        except Broken as error:
            notes.append(Reason("broken", {"file": path.name}))
            broken.append(f"{path}: {error}")
    if len(broken) == len(files):
        raise SetupError("\n".join(broken))
    assessment = _gravest(plan, read)
    assessment = replace(assessment, reasons=[*assessment.reasons, *notes])
    message = about("reply.assessment", plan, assessment)
    if not as_json:
        return for_terminal(message, settings.lang, plan), broken
    reasons = [
        for_terminal(Message(f"reason.{r.key}", r.params), settings.lang, plan) for r in assessment.reasons
    ]
    result = message.data | {"edition": plan.criteria.edition.name, "reasons": reasons}
    return json.dumps(result, ensure_ascii=False), broken


def _gravest(plan: Plan, read: list[tuple[Path, Bulletin]]) -> Assessment:
    """Files of other events are named and left out. An advisory has an id of its own, and goes with any."""
    events: dict[str, list[Bulletin]] = {}
    for _, bulletin in read:
        if bulletin.product is not Product.ADVISORY:
            events.setdefault(bulletin.source, []).append(bulletin)
    advisories = [bulletin for _, bulletin in read if bulletin.product is Product.ADVISORY]

    def gravity(own: list[Bulletin]) -> tuple[object, ...]:
        decision = assess(plan, merge(own)).decision
        return not decision.facts.drill, decision.weight

    chosen = max(events.values(), key=gravity, default=[])
    chosen = chosen + [each for each in advisories if not chosen or each.facts.drill == chosen[0].facts.drill]
    used = {path for path, bulletin in read if bulletin in chosen}
    notes = [
        *(Reason("cancelled", {"file": path.name}) for path, each in read if each.cancels and path in used),
        *(Reason("other_event", {"file": path.name}) for path in dict(read) if path not in used),
    ]
    assessment = assess(plan, merge(chosen))
    return replace(assessment, reasons=[*assessment.reasons, *notes])
