"""One record for each operation of the rule language. What has no answer gives NaN, and never raises.

The parser, the check of units, both backends, the search of ranges, sympy and the printer all go by these.
"""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

from engine.units import TOLERANCE

NAN = math.nan


class Operator(NamedTuple):
    on_floats: Callable[..., float]
    in_numpy: str = ""
    """Empty where the function for floats serves arrays too, or the backend has its own."""
    in_sympy: str = ""
    """Empty where a proof treats it as an unknown function."""
    arguments: tuple[int, int] | None = (1, 1)
    """The fewest and the most. `None` for one that a formula writes as a sign, or not at all."""
    units: tuple[str, str] | None = None
    """The kinds that it takes and gives, each by a unit.

    `None` where its operands are alike, and it is so too.
    """
    never_turns: bool = False
    """While one operand rises and the others stand still, it only rises or only falls."""
    printed: str = ""
    is_reserved: bool = False
    """Only those of the first release are: a user's file may have the name of a later one."""


def _or_nan(function: Callable[[float], float]) -> Callable[[float], float]:
    def guarded(value: float) -> float:
        try:
            return function(value)
        except (ValueError, OverflowError):
            return NAN

    return guarded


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


def round_down(value: Any) -> Any:
    """For floats and arrays. A whole number that binary fractions left just short stays whole."""
    return (value + TOLERANCE * abs(value)) // 1


def _share(value: float, limit: float) -> float:
    return value / limit if 0 <= value < math.inf and 0 < limit < math.inf else NAN


_PURE, _OF_AN_ANGLE, _TO_AN_ANGLE, _SEVERAL = ("", ""), ("rad", ""), ("", "rad"), (2, 10)

# fmt: off
OPERATORS: dict[str, Operator] = {
    "add": Operator(operator.add, arguments=None),
    "sub": Operator(operator.sub, arguments=None),
    "mul": Operator(operator.mul, arguments=None),
    "div": Operator(lambda a, b: a / b if b else NAN, "divide", arguments=None),
    "neg": Operator(operator.neg, arguments=None),
    "pow": Operator(_power, arguments=None, units=_PURE),
    "share": Operator(_share, arguments=None),
    "abs": Operator(abs, is_reserved=True),
    "sqrt": Operator(lambda a: math.sqrt(a) if a >= 0 else NAN, "sqrt", "sqrt",
                     never_turns=True, is_reserved=True),
    "log10": Operator(lambda a: math.log10(a) if a > 0 else NAN, "log10", units=_PURE,
                      never_turns=True, printed="log_10", is_reserved=True),
    "ln": Operator(lambda a: math.log(a) if a > 0 else NAN, "log", "log", units=_PURE,
                   never_turns=True, is_reserved=True),
    "exp": Operator(_or_nan(math.exp), "exp", units=_PURE, never_turns=True),
    "sin": Operator(_or_nan(math.sin), "sin", units=_OF_AN_ANGLE),
    "cos": Operator(_or_nan(math.cos), "cos", units=_OF_AN_ANGLE),
    "tan": Operator(_or_nan(math.tan), "tan", units=_OF_AN_ANGLE),
    "asin": Operator(_or_nan(math.asin), "arcsin", units=_TO_AN_ANGLE, never_turns=True, printed="arcsin"),
    "acos": Operator(_or_nan(math.acos), "arccos", units=_TO_AN_ANGLE, never_turns=True, printed="arccos"),
    "atan": Operator(math.atan, "arctan", units=_TO_AN_ANGLE, never_turns=True, printed="arctan"),
    "min": Operator(lambda a, b: a if a <= b else b if b < a else NAN, "minimum", arguments=_SEVERAL,
                    never_turns=True, is_reserved=True),
    "max": Operator(lambda a, b: a if a >= b else b if b > a else NAN, "maximum", arguments=_SEVERAL,
                    never_turns=True, is_reserved=True),
    "least": Operator(lambda a, b: a if a <= b or b != b else b, "fmin", arguments=_SEVERAL,
                      never_turns=True, printed="min"),
    "greatest": Operator(lambda a, b: a if a >= b or b != b else b, "fmax", arguments=_SEVERAL,
                         never_turns=True, printed="max"),
    "floor": Operator(round_down, units=_PURE, never_turns=True),
    "round": Operator(round_half_up, arguments=(1, 2), units=_PURE, never_turns=True, is_reserved=True),
}
# fmt: on

ARITHMETIC = {name: each.on_floats for name, each in OPERATORS.items()}

OVER_THE_KNOWN = ("least", "greatest")
"""The only operations that pass over a missing operand."""

OVER_THE_LIST = ("total", "largest")
