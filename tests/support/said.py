"""What the code says and with which parameters, as read from its source."""

import ast
from collections import defaultdict
from datetime import datetime, timedelta
from fnmatch import fnmatch
from functools import cache

from jinja2.runtime import LoopContext

from tests.support.marks import ROOT

# The calls that name a key, and the kind that each puts before the name.
_KINDS = {
    **dict.fromkeys(("say", "Message", "about", "words"), ""),
    "Refusal": "refused.",
    "Button": "button.",
    "Reason": "reason.",
    "Flaw": "own_forms.",
    "word": "board.",
    **dict.fromkeys(("ok", "warn", "fail"), "doctor."),
    **dict.fromkeys(("fault", "note", "ask", "unusable"), "roster."),
}

# What is passed where the key is computed or the parameters are added later, if no drill shows it.
_INDIRECT = {
    "button.answer_no": "question",
    "button.answer_yes": "question",
    "button.file_offer_for": "offer",
    "button.file_offer_of": "offer several",
    "button.kind": "kind units part",
    "button.some_home": "units",
    "button.step": "step",
    "doctor.no_channel": "names",
    "doctor.no_person": "names",
    "doubt.*": "d",
    "escalation.*_down": "platform since",
    "*.convoy_overdue": "views book",
    "*.daily_owed": "units day by book",
    "notice.all_answered": "split",
    "notice.assigned_copy": "briefing",
    "notice.recalled_copy": "briefing",
    "notice.withdrawn_for": "report by",
    "page.begin_as": "name",
    "page.download": "name",
    "page.link_ends": "name expires_at",
    "page.prefecture_hints": "area",
    "refused.already_home": "name",
    "refused.assemble_scope": "near",
    "refused.condition": "word",
    "refused.not_a_report": "word",
    "refused.not_free": "word",
    "refused.not_whole": "word",
    "refused.open_words": "near",
    "refused.order_usage": "near",
    "refused.question": "word",
    "refused.shown_again": "preview overtaken",
    "refused.split_changed": "balance split",
    "refused.tap_before_change": "briefings stood_down returning aid",
    "refused.unknown_name": "near",
    "refused.unknown_word": "near",
    "refused.which_incident": "command rest",
    "reply.moved": "reply taken_back restored",
    "reply.order_preview": "ready",
}


@cache
def _source():
    paths = sorted(path for folder in ("bot", "handlers") for path in (ROOT / folder).rglob("*.py"))
    return [node for path in paths for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]


@cache
def _constants():
    assignments = (node for node in _source() if isinstance(node, ast.Assign))
    return {
        target.id: node.value
        for node in assignments
        for target in node.targets
        if isinstance(target, ast.Name) and target.id.isupper() and isinstance(node.value, ast.Constant)
    }


def _texts(node):
    if isinstance(node, ast.Name):
        node = _constants().get(node.id)
    if isinstance(node, ast.IfExp):
        return _texts(node.body) + _texts(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


@cache
def _written():
    found = defaultdict(set)
    for call in (node for node in _source() if isinstance(node, ast.Call)):
        callee = call.func.body if isinstance(call.func, ast.IfExp) else call.func
        function = getattr(callee, "id", None) or getattr(callee, "attr", None)
        kind = _KINDS.get(function)
        if kind is None:
            continue
        names = {keyword.arg for keyword in call.keywords if keyword.arg}
        if function == "about":  # a decision's takes the key first, and mutual aid's takes it later
            names |= {"d", "reasons"} if _texts(call.args[0]) else {"balance", "relief"}
        for argument in call.args:
            if isinstance(argument, ast.Dict):
                names.update(*map(_texts, argument.keys))
        for name in next(filter(None, map(_texts, call.args)), []):
            found[kind + name] |= names
    return found


def passed(key):
    """The names of the parameters that any call gives this key."""
    indirect = (names.split() for pattern, names in _INDIRECT.items() if fnmatch(key, pattern))
    return _written()[key].union(*indirect)


@cache
def attribute_names():
    """Of the project's classes, and of the standard ones that templates handle."""
    found = set().union(*map(dir, (str, list, dict, datetime, timedelta, LoopContext)))
    for node in _source():
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
            found.add(node.attr)
        elif isinstance(node, ast.ClassDef):
            found |= {each.name for each in node.body if isinstance(each, ast.FunctionDef)}
            found |= {each.target.id for each in node.body if isinstance(each, ast.AnnAssign)}
    return found
