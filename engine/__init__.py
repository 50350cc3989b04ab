"""Evaluate radio devices under RF exposure regulations, with a clause for every number."""

from engine.devices.model import Device
from engine.errors import EngineError, InputError, RuleError
from engine.evaluation import evaluate
from engine.loading import load_device
from engine.results.model import CheckResult, GroupResult, Note, Step, TransmitterResult
from engine.results.result import Result
from engine.rulebook.catalog import Rulebook
from engine.rulebook.model import Citation
from engine.rulestore import load_rules
from engine.units import Quantity
from engine.version import __version__

__all__ = [
    "CheckResult",
    "Citation",
    "Device",
    "EngineError",
    "GroupResult",
    "InputError",
    "Note",
    "Quantity",
    "Result",
    "RuleError",
    "Rulebook",
    "Step",
    "TransmitterResult",
    "__version__",
    "evaluate",
    "load_device",
    "load_rules",
]
