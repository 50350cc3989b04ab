"""Print numbers with sensible digits, and never round a failure into what looks like a pass."""

import math
import operator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from engine.results.blanks import later
from engine.units import UNITS, Quantity, linear_unit, tidy


def number(value: float, digits: int = 3) -> str:
    """At least `digits` significant digits, and every digit before the point. Exact values are not padded."""
    if 1e-4 <= value < 10 ** (digits - 1) - 1 and digits < 9:  # most are, and this is far quicker
        text = "%#.*g" % (digits, value)  # noqa: UP031
        return text.rstrip("0").rstrip(".") if float(text) == value else text
    if 10 ** (digits - 1) <= value < 1e9:
        return "%.0f" % value  # noqa: UP031
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    magnitude = math.floor(math.log10(abs(float(f"{value:.{digits}g}"))))
    if not -6 <= magnitude < 10:
        return f"{value:.{digits}g}"
    text = f"{value:.{max(digits - 1 - magnitude, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text and float(text) == value else text


def amount(value: float, unit: str, digits: int = 3) -> str:
    """A number and its unit. Frequencies keep their channel, and decibels two places."""
    known = UNITS[unit]
    if known.decibels:
        text = f"{round(value, digits - 1) + 0.0:.12g}"
    elif known.kind == "frequency":
        text = f"{value:.{max(digits, 7)}g}" if value < 1e6 else number(value, digits)
    else:
        text = number(value, digits)
    return f"{text} {unit}" if unit else text


def linear_amount(value: float, unit: str) -> str:
    """As it enters a formula: decibels as their factor or their power."""
    if UNITS[unit].decibels:
        linear = linear_unit(unit)
        value, unit = tidy(UNITS[linear].from_si(UNITS[unit].to_si(value))), linear
    return amount(value, unit, 4)


def figure(quantity: Quantity, digits: int = 3) -> str:
    return later(amount, quantity.value, quantity.unit, digits)


def quantity_in(si: float, unit: str) -> Quantity:
    """`Quantity.from_si`, for a blank too."""
    known = UNITS[unit]
    value = later(known.from_si, si) if known.decibels else later(operator.truediv, si, known.factor)
    return Quantity(later(tidy, value), unit)


def against(value: Quantity, limit: Quantity, passes: bool) -> tuple[str, str]:
    """A value and its limit, with as many digits as it takes to show that a failure is one."""
    digits = 3 if passes else later(_digits_apart, value.value, limit.value, value.unit)
    return figure(value, digits), figure(limit, digits)


def _digits_apart(value: float, limit: float, unit: str) -> int:
    if value > limit * 1.02 > 0 and not UNITS[unit].decibels:
        return 3
    for digits in range(3, 10):
        over, under = (float(amount(each, unit, digits).split()[0]) for each in (value, limit))
        if over > under:
            return digits
    return 3  # equal, and the test is strict


def percent(ratio: float, passes: bool) -> str:
    """A share of the limit. That of a failure never reads 100 % unless it is."""
    if ratio < 1e-4:
        return "0 %" if ratio == 0 else "< 0.01 %"
    if passes:
        return f"{number(ratio * 100, 2 if ratio < 0.1 else 3)} %"
    return against(Quantity(ratio * 100, "%"), Quantity(100.0, "%"), passes)[0]


def safely_rounded(quantity: Quantity, up: bool, digits: int = 3) -> str:
    """Rounded in one direction only, for a figure that someone will build to."""
    exact = Decimal(f"{quantity.value:.12g}")
    places = digits - 1 if UNITS[quantity.unit].decibels else max(digits - 1 - exact.adjusted(), 0)
    rounded = exact.quantize(Decimal(1).scaleb(-places), ROUND_CEILING if up else ROUND_FLOOR)
    return f"{(rounded.normalize() if rounded == exact else rounded) + 0:f} {quantity.unit}".rstrip()
