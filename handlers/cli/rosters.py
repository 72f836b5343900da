"""Puts a roster's questions to the officer, and words what `kinentai plan import` has to say."""

import re
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from bot.errors import SetupError
from bot.messages.message import say
from bot.messages.render import for_terminal
from bot.plan.model import Plan
from bot.plan.roster.cells import sheet_of
from bot.plan.roster.importing import import_roster
from bot.plan.roster.remarks import IN_ENGLISH, Remark, RosterError, unusable
from bot.text import normalise


def import_asking(
    roster: Path, prefecture: str, out: Path, sheet: str | None, language: str, flags: Sequence[str]
) -> tuple[Plan, str]:
    """Return the plan and the report. At a terminal it asks each question, and elsewhere stops with all."""
    typed: dict[str, str] = {}
    while True:
        try:
            answers = dict(map(_read_flag, flags)) | typed
            plan, notes = import_roster(roster, prefecture, out, sheet, answers)
            break
        except RosterError as error:
            # Answers would be wasted on a roster that has to be corrected anyway.
            can_ask = sys.stdin.isatty() and sys.stdout.isatty() and all(f.question for f in error.faults)
            if not (can_ask and (answer := _ask(error.faults[0], language))):
                raise SetupError(_refusal(roster, error.faults, typed, language)) from None
            typed |= answer
    worded = [_worded(note, language) for note in _gathered(notes)]
    summary = for_terminal(say("roster.imported", plan=plan, folder=out, notes=worded), language)
    return plan, "\n".join([summary, *_again(typed, language)])


def _read_flag(flag: str) -> tuple[str, str]:
    key, _, answer = normalise(flag).rpartition("=")
    if not key or not answer:
        raise unusable("bad_answer", value=flag)
    return key.strip(), answer.strip()


def _flag(key: str, answer: str) -> str:
    """Double quotes are the ones that every shell, Windows's too, understands."""
    text = f"{key}={answer}"
    return f'--answer "{text}"' if re.search(r"[ -,/:-<>-@\[-^`{-~]", text) else f"--answer {text}"


def _ask(remark: Remark, language: str) -> dict[str, str]:
    if remark.question is None:
        return {}
    print(_worded(remark, language, as_flags=False))
    try:
        typed = normalise(input(for_terminal(say("roster.prompt"), language) + " "))
    except EOFError:
        return {}
    by_number = {str(number): choice for number, choice in enumerate(remark.question.choices, start=1)}
    return {remark.question.key: by_number.get(typed, typed)} if typed else {}


def _refusal(roster: Path, faults: list[Remark], typed: dict[str, str], language: str) -> str:
    worded = [_worded(fault, language) for fault in faults]
    lines = [for_terminal(say("roster.refused", file=roster.name, faults=worded), language)]
    if any(fault.question for fault in faults):
        lines.append(for_terminal(say("roster.how_to_answer"), language))
    return "\n".join([*lines, *_again(typed, language)])


def _again(typed: dict[str, str], language: str) -> list[str]:
    flags = [_flag(key, answer) for key, answer in typed.items()]
    return [for_terminal(say("roster.answers_again", flags=flags), language)] if flags else []


def _gathered(notes: list[Remark]) -> list[Remark]:
    """Name on one line all the departments that take up several rows."""
    joined = [note for note in notes if note.cause == "rows_joined"]
    names = "、".join(str(note.details["name"]) for note in joined)
    others = [note for note in notes if note.cause != "rows_joined"]
    return [*(replace(note, details={"name": names}) for note in joined[:1]), *others]


def _worded(remark: Remark, language: str, as_flags: bool = True) -> str:
    cause = for_terminal(say(f"roster.{remark.cause}", **remark.details), language)
    text = for_terminal(say("roster.at", title=sheet_of(remark.row), row=remark.row, cause=cause), language)
    if (question := remark.question) is None:
        return text
    flags = [
        (_flag(question.key, choice) if as_flags else choice)
        + (f"  ({IN_ENGLISH[choice]})" if language == "en" and choice in IN_ENGLISH else "")
        for choice in question.choices
    ]
    return for_terminal(say("roster.question", text=text, flags=flags, refused=question.refused), language)
