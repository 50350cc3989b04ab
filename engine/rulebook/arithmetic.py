"""The arithmetic of the rule language on floats. What has no answer gives NaN, and never raises."""

import math
import operator
from collections.abc import Callable
from typing import Any

from engine.units import TOLERANCE

NAN = math.nan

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


def _power(base: float, exponent: float) -> float:
    if base != base or exponent != exponent:  # math.pow has answers for 1^NaN and NaN^0
        return NAN
    try:
        return math.pow(base, exponent)
    except (ValueError, OverflowError):
        return NAN


def round_half_up(value: Any, places: Any) -> Any:
    """For floats and arrays. A tie that binary fractions left just short still goes up."""
    scaled = value * 10.0**places
    return (scaled + TOLERANCE * abs(scaled) + 0.5) // 1 / 10.0**places


OVER_THE_KNOWN = ("least", "greatest")
"""The only operations that pass over a missing operand."""

ARITHMETIC: dict[str, Callable[..., float]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": lambda a, b: a / b if b else NAN,
    "neg": operator.neg,
    "abs": abs,
    "pow": _power,
    "sqrt": lambda a: math.sqrt(a) if a >= 0 else NAN,
    "log10": lambda a: math.log10(a) if a > 0 else NAN,
    "ln": lambda a: math.log(a) if a > 0 else NAN,
    "min": lambda a, b: a if a <= b else b if b < a else NAN,
    "max": lambda a, b: a if a >= b else b if b > a else NAN,
    "least": lambda a, b: a if a <= b or b != b else b,
    "greatest": lambda a, b: a if a >= b or b != b else b,
    "round": round_half_up,
    "share": lambda value, limit: value / limit if 0 <= value < math.inf and 0 < limit < math.inf else NAN,
}
