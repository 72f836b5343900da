"""Keeps released import paths and names working after the code behind them has moved.

`moved.toml` is the one table of what went where. Nothing else in the project may use an old name.
"""

import sys
import tomllib
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

from bot.released.fields import keep_fields

MOVED = tomllib.loads(Path(__file__).with_name("moved.toml").read_text(encoding="utf-8"))


def install() -> None:
    """Make `import` answer for the old paths. Nothing is loaded until one of them is asked for."""
    if _Finder not in sys.meta_path:
        sys.meta_path.insert(0, _Finder)


class _Finder:
    @staticmethod
    def find_spec(
        name: str, path: Sequence[str] | None, _target: ModuleType | None = None, /
    ) -> ModuleSpec | None:
        if not any(name in table for table in MOVED.values()):
            return None
        if (spec := PathFinder.find_spec(name, path)) is None:
            return ModuleSpec(name, _Gone(name, ""))
        spec.loader = _StillThere(name, str(spec.origin))
        return spec


class _Gone(SourceFileLoader):
    """Gives the very module that took an old one's place, so that patching either patches both."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[self.name] = successor = import_module(MOVED["modules"][self.name])
        _keep_names(self.name, successor)


class _StillThere(SourceFileLoader):
    """Loads a module that has lost some names, or has become a package."""

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _keep_names(self.name, module)
        for name, moved in MOVED["fields"].get(self.name, {}).items():
            keep_fields(getattr(module, name), moved["released"], moved["holders"])


def _keep_names(released: str, module: ModuleType) -> None:
    names = MOVED["names"].get(released, {})

    def look_elsewhere(name: str) -> Any:
        if name in names:
            return resolve_name(names[name])
        raise AttributeError(f"module {released!r} has no attribute {name!r}")

    vars(module)["__getattr__"] = look_elsewhere
