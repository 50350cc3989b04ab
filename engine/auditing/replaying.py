"""Evaluate the input of a saved result again, and say exactly what differs and why."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from engine.errors import EngineError, InputError
from engine.evaluation import evaluate
from engine.results.result import SCHEMA_VERSION
from engine.rulestore import RulesArgument, load_rules
from engine.version import __version__

_ABSENT = object()
_NOISE = 1e-12  # the mathematical libraries of two machines may differ in the last bits
_SHAPE = {"jurisdiction": str, "edition": str, "device": Mapping, "provenance": Mapping}


@dataclass(frozen=True, slots=True)
class Verification:
    device: str
    jurisdiction: str
    edition: str
    changed_rules: tuple[str, ...]
    """The rule files that are not those of the record."""
    differences: tuple[str, ...]
    """Each figure or text that does not reproduce, with its path in the result."""
    recorded_engine: str

    @property
    def reproduces(self) -> bool:
        return not self.changed_rules and not self.differences

    @property
    def explanation(self) -> str:
        if self.reproduces:
            return "Everything reproduces."
        if not self.differences:
            return "Every figure reproduces, but the rule files have changed."
        if self.changed_rules:
            return "The rule files have changed, which may account for the differences."
        if self.recorded_engine != __version__:
            return (
                f"The rule files are the same. Either the record was altered, or engine {__version__} "
                f"computes otherwise than {self.recorded_engine}: see its changelog."
            )
        return "The rule files and the engine are the same, so the record was altered."


def verify(recorded: Mapping[str, Any], *, rules: RulesArgument = None) -> Verification:
    """Replay one result, as `Result.to_dict()` gave it."""
    if not isinstance(recorded, Mapping) or any(
        not isinstance(recorded.get(k), t) for k, t in _SHAPE.items()
    ):
        raise InputError(
            f"this is not a saved result, which has {', '.join(_SHAPE)}. "
            "Save one with 'evaluate --format json'."
        )
    if recorded.get("schema_version") != SCHEMA_VERSION:
        raise InputError(
            f"this result has schema_version {_shown(recorded.get('schema_version', _ABSENT))}, "
            f"and this engine reads {SCHEMA_VERSION}. Upgrade the engine."
        )
    provenance, rulebook = recorded["provenance"], load_rules(rules)
    engine = str(provenance.get("engine_version"))
    who = str(recorded["device"].get("name")), recorded["jurisdiction"], recorded["edition"]
    try:
        fresh = evaluate(recorded["device"], who[1], edition=who[2], rules=rulebook).to_dict()
    except EngineError as error:
        return Verification(*who, (), (f"the recorded input can no longer be evaluated: {error}",), engine)
    changed = _changed_rules(provenance.get("rule_files"), fresh.pop("provenance")["rule_files"])
    figures = {key: value for key, value in recorded.items() if key != "provenance"}
    return Verification(
        *who, tuple(changed), tuple(_differences(figures, fresh, "", engine != __version__)), engine
    )


def _changed_rules(recorded: Any, fresh: list[dict[str, str]]) -> Iterator[str]:
    listed = recorded if isinstance(recorded, list) else []
    old = {str(file.get("id")): file for file in listed if isinstance(file, Mapping)}
    for file in fresh:
        was = old.pop(file["id"], None)
        if was is None:
            yield f"{file['id']} {file['version']} is used now, and is not in the record"
        elif was.get("version") != file["version"]:
            yield f"{file['id']} was version {was.get('version')}, and is {file['version']} now"
        elif was.get("sha256") != file["sha256"]:
            yield (
                f"{file['id']} is still version {file['version']}, but its content has changed: the SHA-256 "
                f"hash was {str(was.get('sha256'))[:12]}, and is {file['sha256'][:12]} now"
            )
    yield from (f"{name} is in the record, and is not used now" for name in old)


def _differences(old: Any, new: Any, path: str, older_engine: bool) -> Iterator[str]:
    if isinstance(old, Mapping) and isinstance(new, Mapping):
        for key in dict.fromkeys((*new, *old)):
            if key in old or not older_engine:  # a later engine may add keys
                inner = f"{path}.{key}".lstrip(".")
                yield from _differences(old.get(key, _ABSENT), new.get(key, _ABSENT), inner, older_engine)
    elif isinstance(old, list) and isinstance(new, list):
        before, after = _labelled(old), _labelled(new)
        for label in after | before:
            pair = before.get(label, _ABSENT), after.get(label, _ABSENT)
            yield from _differences(*pair, f"{path}[{label}]", older_engine)
    elif not _same(old, new):
        yield f"{path}: recorded {_shown(old)}, recomputed {_shown(new)}"


def _labelled(items: list[Any]) -> dict[str, Any]:
    """Items by name where they have one, so that a missing item does not shift the others."""
    labelled: dict[str, Any] = {}
    seen: dict[str, int] = {}
    for position, item in enumerate(items):
        names = (
            [item.get(key) for key in ("name", "id", "member", "members", "code")]
            if isinstance(item, Mapping)
            else []
        )
        name = next((name for name in names if name), position)
        label = " + ".join(map(str, name)) if isinstance(name, list) else str(name)
        seen[label] = seen.get(label, 0) + 1
        labelled[label if seen[label] == 1 and label not in labelled else f"{label} #{position}"] = item
    return labelled


def _same(old: Any, new: Any) -> bool:
    if type(old) in (int, float) and type(new) in (int, float):
        return abs(old) < 1e308 and math.isclose(old, new, rel_tol=_NOISE)
    return type(old) is type(new) and bool(old == new)


def _shown(value: Any) -> str:
    text = "nothing" if value is _ABSENT else json.dumps(value, ensure_ascii=False, default=str)
    return text if len(text) <= 200 else f"{text[:200]}..."
