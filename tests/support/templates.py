"""Reads a language's templates without running them, so that every branch is seen."""

import inspect
from functools import cache

from jinja2 import Environment, meta, nodes

from bot.messages.render import Words, parts, wording

_JINJA = Environment()
_BY_ATTRIBUTE = ("selectattr", "rejectattr", "groupby", "attr")


@cache
def tree(language, key):
    return _JINJA.parse(wording(language)[key], key, key)


@cache
def macros(language):
    return {macro.name: macro for macro in _JINJA.parse(parts(language)).find_all(nodes.Macro)}


def free_variables(node):
    """What it takes from outside. Jinja also counts a name that is set inside an `if`, which is a local."""
    alone = nodes.Template([node]).set_environment(_JINJA) if isinstance(node, nodes.Macro) else node
    targets = [each.target for each in node.find_all((nodes.Assign, nodes.AssignBlock))]
    assigned = {n.name for t in targets for n in (t, *t.find_all(nodes.Name)) if isinstance(n, nodes.Name)}
    return meta.find_undeclared_variables(alone) - assigned


@cache
def variables(language, key):
    """What a key takes from the code, for itself and for the keys that it includes by name."""
    found = free_variables(tree(language, key))
    for other in _included(tree(language, key)) & wording(language).keys():
        found |= variables(language, other) - _optional(tree(language, other))
    return found


def _included(node):
    return {each.template.value for each in node.find_all(nodes.Include) if _is_text(each.template)}


def _optional(node):
    tests = (test for test in node.find_all(nodes.Test) if test.name == "defined")
    return {test.node.name for test in tests if isinstance(test.node, nodes.Name)}


def _is_text(node):
    return isinstance(node, nodes.Const) and isinstance(node.value, str)


def attributes(node):
    """Those after a dot, and those that a filter is given as text."""
    found = {each.attr for each in node.find_all(nodes.Getattr) if not _helper(each)}
    for use in node.find_all(nodes.Filter):
        paths = [keyword.value for keyword in use.kwargs if keyword.key == "attribute"]
        paths += use.args[:1] if use.name in (*_BY_ATTRIBUTE, "sum") else []
        found |= {name for path in filter(_is_text, paths) for name in path.value.split(".")}
    return {name for name in found if not name.isdigit()}


def _helper(node):
    """`p` or `w`, if this is an attribute of one."""
    owner = node.node if isinstance(node, nodes.Getattr) else None
    return owner.name if isinstance(owner, nodes.Name) and owner.name in ("p", "w") else None


def broken_references(language, node):
    """Macros, words, filters, tests and included keys that do not exist, and calls that do not fit."""
    yield from (f"there is no key {key}" for key in _included(node) - wording(language).keys())
    for use in node.find_all((nodes.Filter, nodes.Test)):
        if use.name not in (_JINJA.filters if isinstance(use, nodes.Filter) else _JINJA.tests):
            yield f"there is no filter or test {use.name}"

    known = {"p": macros(language), "w": {*dir(Words), *Words.__annotations__}}
    calls = list(node.find_all(nodes.Call))
    for use in node.find_all(nodes.Getattr):
        if (helper := _helper(use)) and use.attr not in known[helper]:
            yield f"there is no {helper}.{use.attr}"
        elif helper == "p" and not any(call.node is use for call in calls):
            yield f"p.{use.attr} is not called"
    for call in calls:
        name, signature = _callee(language, call.node, within_macro=isinstance(node, nodes.Macro))
        if signature and not (call.dyn_args or call.dyn_kwargs):
            try:
                signature.bind(*call.args, **{keyword.key: None for keyword in call.kwargs})
            except TypeError as error:
                yield f"{name}: {error}"


def _callee(language, node, within_macro):
    """A key calls a macro as `p.x`, and another macro calls it as `x`."""
    helper = _helper(node)
    name = node.attr if helper else node.name if within_macro and isinstance(node, nodes.Name) else ""
    if helper == "w":
        method = getattr(Words(None, language), name, None)
        return name, inspect.signature(method) if callable(method) else None
    if not (macro := macros(language).get(name)):
        return name, None
    defaults = [inspect.Parameter.empty] * (len(macro.args) - len(macro.defaults)) + macro.defaults
    return name, inspect.Signature(
        inspect.Parameter(arg.name, inspect.Parameter.POSITIONAL_OR_KEYWORD, default=default)
        for arg, default in zip(macro.args, defaults, strict=True)
    )
