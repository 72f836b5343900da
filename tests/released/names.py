"""Lists the public Python names of a checkout, with their parameters.

To keep a release's: python tests/released/names.py > tests/released/COMMIT.txt, in its checkout.
"""

import ast
import dataclasses
import inspect
import sys
from enum import Enum
from importlib import import_module
from pathlib import Path


def parameters(thing):
    """Each as name, name= if it has a default, or *name if it is keyword-only. None if it is not called."""
    if not callable(thing) or isinstance(thing, type(Enum)):
        return None
    try:
        found = inspect.signature(thing).parameters.values()
    except ValueError:  # an exception with no constructor of its own
        return None
    marks = {"KEYWORD_ONLY": "*", "VAR_POSITIONAL": "...", "VAR_KEYWORD": "**"}
    return [marks.get(p.kind.name, "") + p.name + "=" * (p.default is not p.empty) for p in found]


def has_member(cls, name):
    fields = [field.name for field in dataclasses.fields(cls)] if dataclasses.is_dataclass(cls) else []
    return (
        hasattr(cls, name)
        or name in fields
        or any(name in inspect.get_annotations(each) for each in cls.__mro__)
    )


def _defined(body):
    for statement in body:
        if isinstance(statement, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            yield statement.name, statement
        elif isinstance(statement, ast.Assign | ast.AnnAssign):
            targets = statement.targets if isinstance(statement, ast.Assign) else [statement.target]
            yield from (
                (n.id, statement) for target in targets for n in ast.walk(target) if isinstance(n, ast.Name)
            )


def _entry(name, thing, statement):
    found = None if isinstance(statement, ast.Assign | ast.AnnAssign) else parameters(thing)
    return name if found is None else f"{name}({','.join(found)})"


def lines(root):
    """One for each module: its path, and then its names."""
    for path in sorted(path for package in ("bot", "handlers") for path in (root / package).rglob("*.py")):
        name = ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
        if name == "bot.store.migrations.env":  # Alembic runs it; it cannot be imported
            continue
        module, entries = import_module(name), []
        for own, statement in _defined(ast.parse(path.read_text(encoding="utf-8")).body):
            if own.startswith("_"):
                continue
            entries.append(_entry(own, thing := getattr(module, own), statement))
            members = _defined(statement.body) if isinstance(statement, ast.ClassDef) else ()
            entries += [
                _entry(f"{own}.{m}", getattr(thing, m, None), s) for m, s in members if not m.startswith("_")
            ]
        yield " ".join([name, *dict.fromkeys(entries)])


if __name__ == "__main__":
    sys.path.insert(0, str(Path.cwd()))
    print("\n".join(lines(Path.cwd())))
