"""Frequencies as people write them: one value, a range, or several of these."""

import re
from functools import lru_cache

from engine.devices.keys import MEASURES
from engine.devices.model import FrequencyRange
from engine.devices.numerals import NUMBER, decimal_mark, plain_text, read_number
from engine.devices.quantities import as_text, checked, unit_for
from engine.errors import InputError
from engine.units import Quantity, tidy

_UNIT = r"(?: ?\(?((?!to)[A-Za-z]+)\)?\.?)?"
_RANGE = rf"(?i)({NUMBER}){_UNIT}(?: ?(-{{1,2}}|~|to|\.\.\.?|±) ?({NUMBER}){_UNIT})?"
_BETWEEN_ITEMS = r"(?i) ?(?:[;/&]|,? and |, |(?<=[zZ]),) ?"
# 433 868 and 2402,2480 are two frequencies as readily as one.
_MAYBE_TWO = r"[0-9]{3} (?!000)[0-9]{3}|[0-9]{3,},[1-9][0-9]{3,}"
_PLAIN_RANGE = re.compile(r"([0-9]+(?:\.[0-9]+)?)(?:-([0-9]+(?:\.[0-9]+)?))?")
_MAX_LENGTH = 2000


def read_frequencies(value: object, unit: str = "", mark: str = "") -> tuple[FrequencyRange, ...]:
    """`unit` serves where the value has none, and `mark` is the decimal mark of its neighbours."""
    return _read(as_text("frequency", value, _MAX_LENGTH), unit, mark)


def range_text(span: FrequencyRange) -> str:
    """Text that reads back as exactly this range."""
    if span.low == span.high:
        return str(span.low)
    if span.low.unit == span.high.unit:
        return f"{Quantity(span.low.value, '')}-{span.high}"
    return f"{span.low} - {span.high}"


@lru_cache(maxsize=4096)
def _read(written: str, default_unit: str, mark: str) -> tuple[FrequencyRange, ...]:
    digits, _, name = written.partition(" ")
    if name in MEASURES["frequency"].units and not mark and (ends := _PLAIN_RANGE.fullmatch(digits)):
        low, high = (checked("frequency", Quantity(float(end or ends[1]), name)) for end in ends.groups())
        if low.value <= high.value:  # as programs write it
            return (FrequencyRange(low, high),)
    # A line break between two numbers parts them; any other is the wrapping of a cell.
    text = plain_text(re.sub(r"(?<=[0-9zZ]) *\n\s*(?=[0-9])", ";", written))
    if not mark and decimal_mark([text]) == ".":
        mark = "."  # In 2,400-2,483.5 the second number settles the first.
    ranges, spelled = [], ""
    # A unit serves the numbers before it, as in 2402/2440/2480 MHz.
    for item in reversed(re.split(_BETWEEN_ITEMS, text)):
        found = re.fullmatch(_RANGE, re.sub(r"(?<=[0-9])\.\.\.?(?=[ 0-9])", "~", item))
        if found is None:
            raise InputError(
                f"cannot read '{text}' as a frequency. Write a value or a range, such as '2402-2480 MHz'."
            )
        first, first_unit, link, second, second_unit = found.groups()
        spelled = second_unit or first_unit or spelled
        units = [
            unit_for("frequency", name or default_unit, text) for name in (first_unit or spelled, spelled)
        ]
        low = high = checked("frequency", _end(first, units[0], mark))
        if link == "±":
            margin = abs(_end(second, units[1], mark).to(low.unit).value)
            low, high = (Quantity(tidy(low.value + step), low.unit) for step in (-margin, margin))
        elif link:
            high = _end(second, units[1], mark)
        if checked("frequency", low).si > checked("frequency", high).si:
            raise InputError(
                f"the range '{item}' runs backwards. Write the lower frequency first.", code="conflict"
            )
        ranges.append(FrequencyRange(low, high))
    if len(ranges) > 1 and re.search(r"(?<![0-9.,])[0-9]{1,3}, [0-9]{1,2}(?![0-9.,]| ?-)", text):
        raise InputError(f"in '{text}' the comma may be a decimal mark or part two values: write '.' or ';'.")
    return tuple(reversed(ranges))


def _end(digits: str, unit: str, mark: str) -> Quantity:
    if (
        unit == "MHz"
        and re.fullmatch(_MAYBE_TWO, digits)
        and (" " in digits or len(digits) > 8 or "," not in mark)
    ):
        one = digits.replace(" ", "").replace(",", ".")
        raise InputError(
            f"'{digits}' may be one frequency or two: write {one} or {re.sub('[ ,]', '; ', digits)}."
        )
    return Quantity(float(read_number(digits, mark)), unit)
