"""The comparisons of the rule language, which take values within the tolerance as equal."""

import operator
from typing import Any

from engine.units import TOLERANCE

COMPARISONS: dict[str, tuple[str, float]] = {
    "le": ("<=", TOLERANCE),
    "gt": (">", TOLERANCE),
    "lt": ("<", -TOLERANCE),
    "ge": (">=", -TOLERANCE),
}
"""Each comparison's operator, and the share of its size by which the right side moves first."""
OPPOSITE = {"le": "gt", "gt": "le", "lt": "ge", "ge": "lt"}
MIRRORED = {"le": "ge", "ge": "le", "lt": "gt", "gt": "lt"}
_SIGNS = {"<=": operator.le, "<": operator.lt, ">=": operator.ge, ">": operator.gt}


def compare(comparison: str, left: Any, right: Any) -> Any:
    """For floats and arrays."""
    sign, shift = COMPARISONS[comparison]
    return _SIGNS[sign](left, right + shift * abs(right))
