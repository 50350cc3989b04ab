"""Keep a name that a later release gave to a bundled part apart from the same name in a user's file.

The user's part keeps the name, as programs and examples know it by that. The bundled part goes by another.
"""

import dataclasses
import re
from collections.abc import Iterable, Mapping
from typing import Any

from engine.compiler.assembly import SECTIONS, VALUES
from engine.compiler.parsing import OUTCOMES
from engine.compiler.reading import Entry
from engine.compiler.releases import Releases
from engine.rulebook.editions import FileNote
from engine.rulebook.model import Rules

Name = tuple[str, str]
"""A set of names, and a name in it."""

_MARK = "bundled"
_KINDS = dict.fromkeys(VALUES, "values") | {"sums": "checks"}
_FORMULAS = (
    "when",
    "value",
    "holds",
    "that",
    "test",
    "exceeds_when",
    "overrules_when",
    "written_out",
    "quantity",
    "curve",
    "to",
    "greatest",
    "at",
    "gives",
    "without",
    "colocated_within",
)
_MESSAGES = ("message", "missing", "otherwise")
_IN_A_FORMULA = re.compile(
    rf"((?:ratio|{'|'.join(OUTCOMES)})\s*\(\s*)([a-z0-9-]+)|\bis\s+(?:not\s+)?\w+|(?<![\w.])([A-Za-z_]\w*)"
)


def kept_apart(chain: list[Entry], releases: Releases) -> tuple[list[Entry], list[FileNote]]:
    """An edition's files, in which no name of a user's collides with one that was bundled later."""
    own = [file for file in chain if not releases.is_bundled(file.data["id"])]
    bundled = [file for file in chain if releases.is_bundled(file.data["id"])]
    replaced = {name for file in own for name in file.data.get("replaces", ())}
    taken = {name for name in _names(file.data for file in own) if name[1] not in replaced}
    taken |= {("values", letter) for file in own for letter in _letters(file.data)}
    shared = taken & _names(file.data for file in bundled)
    if shared:  # a name that the first release had is a slip: no folder with it ever loaded
        first, ids = releases.first_release(), [file.data["id"] for file in bundled]
        shared -= _names(first[name].document.data for name in ids if name in first)
    if not shared:
        return chain, []
    new = {(kind, name): f"{name}{'_' if kind == 'values' else '-'}{_MARK}" for kind, name in shared}
    message = (
        f"The bundled rules now have these names too: {', '.join(sorted({name for _, name in shared}))}. "
        "Yours are kept apart from them, and change nothing in the bundled checks. "
        "To replace one, list it under 'replaces'."
    )
    files = [_renamed(file, new) if releases.is_bundled(file.data["id"]) else file for file in chain]
    return files, [FileNote(message, caution=False)]


def given_way(rules: Rules) -> set[str]:
    """The names that bundled parts had to leave to a user's."""
    parts = (*rules.equations, *rules.conditions, *rules.tables, *rules.grids, *rules.checks, *rules.sums)
    return {part.name.removesuffix(_MARK)[:-1] for part in parts if part.name.endswith(_MARK)}


def _names(files: Iterable[Mapping[str, Any]]) -> set[Name]:
    return {(_KINDS.get(key, key), name) for data in files for key in SECTIONS for name in data.get(key, ())}


def _letters(data: Mapping[str, Any]) -> list[str]:
    parts = [part for key in VALUES for part in data.get(key, {}).values()]
    parts += [part[axis] for part in data.get("grids", {}).values() for axis in ("rows", "columns")]
    return [letter for part in parts for letter in part.get("given", ())]


def _renamed(file: Entry, new: Mapping[Name, str]) -> Entry:
    def in_formula(match: re.Match[str]) -> str:
        if match[2]:
            return match[1] + new.get(("checks", match[2]), match[2])
        return new.get(("values", match[3]), match[0])

    def walk(data: Any, key: str, parent: str) -> Any:
        if isinstance(data, dict):
            return {inner: walk(value, inner, key) for inner, value in data.items()}
        if isinstance(data, list):
            return [walk(item, key, parent) for item in data]
        if key in ("check", "checks", "excludes"):
            return new.get(("checks", data), data)
        if key in _MESSAGES:
            return re.sub(r"(?<=\{)\w+", lambda match: new.get(("values", match[0]), match[0]), data)
        is_formula = key in _FORMULAS or parent in ("given", "derived", "bands")
        return _IN_A_FORMULA.sub(in_formula, data) if is_formula and key != "cite" else data

    data = dict(file.data) | {key: walk(file.data[key], key, "") for key in SECTIONS if key in file.data}
    if "symbols" in data:
        data["symbols"] = {
            _IN_A_FORMULA.sub(in_formula, name): mark for name, mark in data["symbols"].items()
        }
    if "derived" in data:
        data["derived"] = {
            new.get(("checks", id), id): walk(own, "derived", "") for id, own in data["derived"].items()
        }
    paths: dict[tuple[str | int, ...], str] = {
        (key, name): new[_KINDS.get(key, key), name]
        for key in SECTIONS
        for name in data.get(key, ())
        if (_KINDS.get(key, key), name) in new
    }
    by_name = {path[1]: name for path, name in paths.items()}
    if "replaces" in data:
        data["replaces"] = [by_name.get(name, name) for name in data["replaces"]]
    return dataclasses.replace(file, data=data, renamed=paths)
