"""The one reader of values that a person types: in files, in flags and in Python."""

import math
import numbers
import re
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from engine.devices.keys import MEASURES, Key
from engine.devices.numerals import NUMBER, PLAIN, plain_text, read_number
from engine.devices.unit_spellings import read_unit
from engine.errors import InputError
from engine.units import FIELD_KINDS, TOLERANCE, UNITS, Quantity, tidy

Measured = str | Key
"""A built-in key by its name, or any key's record."""

MAX_LENGTH = 200
UNIT = r"(?:[^0-9±+~;,()<>≤≥=-]|\([^0-9±()]+\)|(?<=[mMgG^])-[12]|(?<=[mM^*])2|(?<=\*\* )2)*?"
"""Finds a unit loosely: it holds no digit but an exponent."""

# These take milliseconds to compile, and most runs need none of them.
_VALUE = (
    rf"(?P<bound>[<>]=?|[≤≥])? ?(?:\((?=[^()]*±))?(?P<number>{NUMBER}) ?(?P<unit>{UNIT}) ?"
    rf"(?:\(? ?(?:± ?(?P<both>{NUMBER})|(?P<up>\+{NUMBER}) ?(?:dB)? ?/ ?(?P<down>-{NUMBER}))"
    rf" ?(?P<margin_unit>{UNIT})(?: ?\) ?(?P<last_unit>{UNIT}))?)?"
)
_FRACTION = rf"\(?({NUMBER}) ?[/:] ?({NUMBER})\)?"
_TIMES = rf"({NUMBER}) ?([a-z]+) ?(?:/|:|in every|in each|in|of|per|every) ?({NUMBER})? ?([a-z]+)"
_SECONDS = {"ns": 1e-9, "us": 1e-6, "ms": 1e-3, "s": 1, "sec": 1, "min": 60, "h": 3600, "hour": 3600}
_SLOTS = (
    r"(?i)(?:(?:gsm|e?gprs|edge),? )?([0-9]{1,2})(?: ?(?:/|of) ?([0-9]{1,2}))?"
    r" ?(?:(?:gsm|tx|uplink) )*(?:time ?)?slots?"
)
_SLOTS_OF_A_GSM_FRAME = 8
_PLANE_WAVE_DB = 20 * math.log10(120 * math.pi)
"""E over H in free space, which labs round to 51.5 dB."""
_LOWER_TOLERANCE = rf"(?<=[0-9]) ?(?:dB)? ?/ ?-{NUMBER}"
_SPAN = rf"({NUMBER}) ?({UNIT}) ?(?:~| to ) ?({NUMBER}) ?({UNIT})"
_FIGURE = rf"({NUMBER}) ?({UNIT})"


class Reading(NamedTuple):
    """A value as written, and at the worse end of its tolerance."""

    nominal: Quantity
    worst: Quantity


def _measure(key: Measured) -> Key:
    return MEASURES[key] if isinstance(key, str) else key


def read_quantity(key: Measured, value: object) -> Quantity:
    """Read one value of a device key, such as `read_quantity("power", "8±1 dBm")`, or raise `InputError`."""
    if type(value) is str and (quantity := _plainly(key, value)):
        return quantity
    return read_with_tolerance(key, value).worst


def _plainly(key: Measured, written: str) -> Quantity | None:
    """As programs write it."""
    digits, _, unit = written.partition(" ")
    if unit in _measure(key).units and len(digits) < MAX_LENGTH and PLAIN.fullmatch(digits):
        return checked(key, Quantity(float(digits) + 0.0, unit))
    return None


def read_with_tolerance(key: Measured, value: object, unit: str = "", mark: str = "") -> Reading:
    """`unit` serves where the value has none, and `mark` is the decimal mark of its neighbours."""
    return _read(key, as_text(key, value), unit, mark)


def read_figure(value: object, unit: str = "", mark: str = "") -> tuple[Quantity, float]:
    """A printed figure in any unit or none, and one unit of its last printed place."""
    text = plain_text(as_text("", value))
    found = re.fullmatch(_FIGURE, text)
    name = (read_unit(found[2]) if found[2] else unit) if found else None
    if found is None or name is None:
        raise InputError(f"cannot read '{text}' as a figure. Write it as printed, such as '0.196 mW/cm^2'.")
    number = read_number(found[1], mark_for(name, found[1], mark))
    exponent = int(number.as_tuple().exponent)
    if abs(exponent) > 30 or abs(number) > 1e30 or (UNITS[name].decibels and abs(number) > 1000):
        raise InputError(
            f"'{text}' is outside anything physical. Check the number and its unit.", code="out-of-range"
        )
    return Quantity(float(number) + 0.0, name), float(f"1e{exponent}")


def as_text(key: Measured, value: object, limit: int = MAX_LENGTH) -> str:
    """Text for whatever Python may hold a value in."""
    if isinstance(value, str):
        if len(value) > limit:
            raise InputError(f"this value is too long: the limit is {limit} characters.", code="out-of-range")
        return value
    if isinstance(value, Quantity):
        return f"{as_text(key, value.value)} {value.unit}"
    if isinstance(value, numbers.Real | Decimal) and not isinstance(value, bool):
        try:
            number = float(value)
        except (OverflowError, ValueError):
            number = math.nan
        return str(value) if isinstance(value, int | Decimal) and abs(number) < 1e30 else repr(number)
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        return _pint_text(key, value)
    kind = {dict: "a mapping", list: "a list", tuple: "a list", type(None): "nothing"}.get(type(value))
    example = _measure(key).example if key else "0.196 mW/cm^2"
    raise InputError(f"expected one value such as '{example}', not {kind or 'a ' + type(value).__name__}.")


def _pint_text(key: Measured, value: Any) -> str:
    unit = plain_text(format(value.units, "~C")).replace("**", "^")
    if unit not in UNITS and key:
        # In pint a megawatt is meant, and units beyond our own can be converted.
        linear = next((name for name in _measure(key).units if UNITS[name].factor == 1), "")
        try:
            value, unit = value.to(linear), linear
        except (TypeError, AttributeError, ValueError):
            raise InputError(f"'{unit}' is not the unit of {_measure(key).noun}.", code="bad-unit") from None
    return f"{as_text(key, value.magnitude)} {unit}"


def mark_for(unit: str, digits: str, mark: str) -> str:
    """Decibels and percentages never run to thousands, so a mark in them is a decimal one."""
    if unit == "%" or UNITS[unit].decibels:
        return "," if "," in digits else "."
    return mark


@lru_cache(maxsize=4096)
def _read(key: Measured, written: str, default_unit: str, mark: str) -> Reading:
    if not mark and (plain := _plainly(key, written)):
        return Reading(plain, plain)
    measure, text = _measure(key), plain_text(written)
    if key == "tune_up":
        text = re.sub(_LOWER_TOLERANCE, "", text.removeprefix("±").strip())
    elif measure.worse > 0 and (span := re.fullmatch(_SPAN, text)):
        return _from_to(key, span, default_unit, mark)
    if key == "duty_cycle" and (parts := _as_a_fraction(text, mark)):
        top, bottom = parts
        share = checked(key, Quantity(tidy(100 * top / bottom) if bottom else math.inf, "%"))
        return Reading(share, share)
    found = re.fullmatch(_VALUE, text)
    if found is None or ("\n" in written.strip() and re.search(r"[0-9]\s*\n\s*[0-9]", written)):
        raise InputError(
            f"cannot read '{text}' as {measure.noun}. "
            f"Write one number and its unit, such as '{measure.example}'."
        )
    if found["bound"] and (1 if found["bound"][0] in "<≤" else -1) != measure.worse:
        raise InputError(f"'{text}' leaves the worst case open. Write the value to be judged.")
    spelled = found["unit"] or found["last_unit"]
    margin_unit = found["margin_unit"]
    if not spelled and margin_unit and not (default_unit and read_unit(margin_unit) in ("dB", "%")):
        spelled, margin_unit = margin_unit, ""
    elif found["unit"] and found["last_unit"]:
        raise InputError(f"cannot read '{found['last_unit']}' in '{text}'. Remove it.")
    if key == "duty_cycle" and not spelled and not default_unit:
        return _bare_duty_cycle(text, found, mark)
    unit = unit_for(key, spelled, text) if spelled or not default_unit else default_unit
    number = read_number(found["number"], mark_for(unit, found["number"], mark))
    nominal = checked(key, Quantity(float(number) + 0.0, unit))
    margin = found["both"] or found["up" if measure.worse > 0 else "down"]
    if margin is None:
        return Reading(nominal, nominal)
    return Reading(nominal, checked(key, _at_worst(key, nominal, margin, margin_unit, mark)))


def _as_a_fraction(text: str, mark: str) -> tuple[float, float] | None:
    if fraction := re.fullmatch(_FRACTION, text):
        return float(read_number(fraction[1], mark)), float(read_number(fraction[2], mark))
    if slots := re.fullmatch(_SLOTS, text):
        return float(slots[1]), float(slots[2] or _SLOTS_OF_A_GSM_FRAME)
    return read_times(text, mark)


def is_in_gsm_slots(value: object) -> bool:
    """Whether it counts slots, and does not say of how many."""
    found = isinstance(value, str) and "slot" in value.casefold() and re.fullmatch(_SLOTS, plain_text(value))
    return bool(found and not found[2])


def read_times(text: str, mark: str = "") -> tuple[float, float] | None:
    """A time on the air and its period, in seconds."""
    found = re.fullmatch(_TIMES, plain_text(text))
    if not found or not {found[2], found[4]} <= _SECONDS.keys():
        return None
    sending, period = (float(read_number(found[i] or "1", mark)) * _SECONDS[found[i + 1]] for i in (1, 3))
    return sending, period


def _from_to(key: Measured, span: re.Match[str], default_unit: str, mark: str) -> Reading:
    """A range such as 7~9 dBm, which is judged at its top."""
    first, first_unit, second, unit = span.groups()
    low = _read(key, f"{first} {first_unit or unit}", default_unit, mark).worst
    high = _read(key, f"{second} {unit or first_unit}", default_unit, mark).worst
    if low.si > high.si:
        raise InputError(
            f"the range '{span[0]}' runs backwards. Write its highest value alone.", code="conflict"
        )
    return Reading(high, high)


def _bare_duty_cycle(text: str, found: re.Match[str], mark: str) -> Reading:
    number = read_number(found["number"], mark)
    if number > 1 or found["both"] or found["up"]:
        raise InputError(
            f"the unit is missing: write '{text} %', or a fraction from 0 to 1.", code="bad-unit"
        )
    share = checked("duty_cycle", Quantity(float(number * 100), "%"))
    return Reading(share, share)


def _at_worst(key: Measured, nominal: Quantity, margin: str, spelled: str, mark: str) -> Quantity:
    unit, worse = UNITS[nominal.unit], _measure(key).worse
    name = read_unit(spelled) if spelled else unit.name
    if not worse or key == "tune_up":
        raise InputError(f"give one value without a tolerance, such as '{_measure(key).example}'.")
    if name is not None:
        step = worse * abs(float(read_number(margin, mark_for(name, margin, mark))))
        if name == unit.name or (name == "dB" and unit.decibels):
            return Quantity(tidy(nominal.value + step), unit.name)
        if name == "%" and step > -100:
            return Quantity.from_si(nominal.si * (1 + step / 100), unit.name)
        if name == "dB" and unit.kind != "distance" and abs(step) < 1000:
            return Quantity.from_si(
                nominal.si * UNITS["dB"].to_si(step / 2 if unit.kind in FIELD_KINDS else step), unit.name
            )
        if name in _measure(key).units and not UNITS[name].decibels:
            return Quantity.from_si(nominal.si + UNITS[name].to_si(step), unit.name)
    raise InputError(f"cannot apply a tolerance of '{margin} {spelled}' to {nominal}. Write the worst value.")


def unit_for(key: Measured, spelled: str, text: str) -> str:
    """The unit that `spelled` names, if it suits the key. `text` is the whole value, to quote."""
    measure = _measure(key)
    name = read_unit(spelled) if spelled else ""
    if name is not None and name in measure.units:
        return name
    if key == "gain" and name in ("", "dB"):
        lack = "does not name its reference" if name else "has no unit"
        raise InputError(f"'{text}' {lack}: say whether it is dBi, dBd or linear.", code="bad-unit")
    choice = f"Use {', '.join(unit or 'no unit' for unit in measure.units)}, as in '{measure.example}'."
    if name == "":
        raise InputError(f"the unit is missing from '{text}'. {choice}", code="bad-unit")
    if name is None:
        raise InputError(f"'{spelled}' is not a known unit of {measure.noun}. {choice}", code="bad-unit")
    other = next(
        (m.noun for m in MEASURES.values() if name in m.units and _is_of_its_kind(name, m)), "a ratio"
    )
    if UNITS[name].kind != "pure number" and other == "a ratio":
        other = f"a unit of {UNITS[name].kind}"
    raise InputError(f"{name} is {other}, not {measure.noun}. {choice}", code="bad-unit")


def _is_of_its_kind(unit: str, measure: Key) -> bool:
    return unit not in ("dB", "%") and UNITS[unit].kind == UNITS[measure.unit].kind


def checked(key: Measured, quantity: Quantity) -> Quantity:
    """The quantity, if it is within anything physical. A measured magnetic field becomes the electric one."""
    if key == "field_strength" and quantity.unit == "dBuA/m":
        quantity = Quantity(tidy(quantity.value + _PLANE_WAVE_DB), "dBuV/m")
    measure, unit, value = _measure(key), UNITS[quantity.unit], quantity.value
    if value < 0 <= measure.low and (not unit.decibels or measure.low == 1):
        remedy = "Write its size, without the sign." if measure.low == 1 else "Check the sign and the unit."
        raise InputError(
            f"{measure.noun} cannot be negative, but this is {quantity}. {remedy}", code="out-of-range"
        )
    si = math.inf if unit.decibels and abs(value) > 1000 else quantity.si
    if key == "tune_up" and unit.name == "%":
        si += 1
    least, most = measure.low - TOLERANCE * abs(measure.low), measure.high + TOLERANCE * abs(measure.high)
    if least <= si <= most and not 0 < si < 1e-30:
        if key != "duty_cycle" or si <= 1:
            return quantity
        return Quantity(100.0, "%")
    if key == "duty_cycle" and si > 1:
        raise InputError(
            f"{quantity} is over 100 %. Write the share of the time that it sends.", code="out-of-range"
        )
    if si == 0 and not unit.decibels:
        raise InputError(
            f"{measure.noun} cannot be zero, but this is {quantity}. Check the number and its unit.",
            code="out-of-range",
        )
    low, high = (Quantity.from_si(bound, measure.shown_in) for bound in (measure.low, measure.high))
    raise InputError(
        f"{quantity} is outside {'anything physical' if isinstance(key, str) else 'what the rules allow'}: "
        f"{measure.noun} lies between "
        f"{'1 Hz' if key == 'frequency' else low} and {high}. Check the number and its unit.",
        code="out-of-range",
    )
