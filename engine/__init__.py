"""Evaluate radio devices under RF exposure regulations, with a clause for every number."""

import importlib
from typing import TYPE_CHECKING, Any

from engine.version import __version__

if TYPE_CHECKING:
    from engine.auditing.replaying import Verification, verify
    from engine.auditing.reviewing import Finding, Review, review
    from engine.devices.model import Device
    from engine.drafting.draft import Draft
    from engine.errors import EngineError, InputError, RuleError
    from engine.evaluation import evaluate
    from engine.exhibit.writing import report
    from engine.loading import load_device, read_drafts
    from engine.questions.solution import Solution
    from engine.questions.solving import solve
    from engine.questions.sweeping import Sweep, sweep
    from engine.results.model import CheckResult, GroupResult, Note, TransmitterResult
    from engine.results.result import Result
    from engine.results.steps import Step
    from engine.rulebook.catalog import Rulebook
    from engine.rulebook.model import Citation
    from engine.rulestore import load_rules
    from engine.units import Quantity

__all__ = [
    "CheckResult",
    "Citation",
    "Device",
    "Draft",
    "EngineError",
    "Finding",
    "GroupResult",
    "InputError",
    "Note",
    "Quantity",
    "Result",
    "Review",
    "RuleError",
    "Rulebook",
    "Solution",
    "Step",
    "Sweep",
    "TransmitterResult",
    "Verification",
    "__version__",
    "evaluate",
    "load_device",
    "load_rules",
    "read_drafts",
    "report",
    "review",
    "solve",
    "sweep",
    "verify",
]

# Imported on first use, so that a program loads only what it needs, and the command can catch an interrupt.
_LAZY = {
    "engine.devices.model": ("Device",),
    "engine.errors": ("EngineError", "InputError", "RuleError"),
    "engine.evaluation": ("evaluate",),
    "engine.loading": ("load_device", "read_drafts"),
    "engine.results.model": ("CheckResult", "GroupResult", "Note", "TransmitterResult"),
    "engine.results.result": ("Result",),
    "engine.results.steps": ("Step",),
    "engine.rulebook.catalog": ("Rulebook",),
    "engine.rulebook.model": ("Citation",),
    "engine.rulestore": ("load_rules",),
    "engine.units": ("Quantity",),
    "engine.auditing.replaying": ("Verification", "verify"),
    "engine.auditing.reviewing": ("Finding", "Review", "review"),
    "engine.drafting.draft": ("Draft",),
    "engine.exhibit.writing": ("report",),
    "engine.questions.solution": ("Solution",),
    "engine.questions.solving": ("solve",),
    "engine.questions.sweeping": ("Sweep", "sweep"),
}

if not TYPE_CHECKING:  # a type checker would take any misspelt name for one of these

    def __getattr__(name: str) -> Any:
        for module, names in _LAZY.items():
            if name in names:
                return globals().setdefault(name, getattr(importlib.import_module(module), name))
        raise AttributeError(f"module 'engine' has no attribute '{name}'")


def __dir__() -> list[str]:
    return list(__all__)
