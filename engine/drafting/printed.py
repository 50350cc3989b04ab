"""A value as a table prints it, and whether two printings can be of one value."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from engine.devices.keys import MEASURES
from engine.devices.numerals import NUMBER, plain_text, read_number
from engine.devices.quantities import mark_for, read_with_tolerance
from engine.drafting.columns import HeadedColumn
from engine.drafting.vocabulary import pattern, vocabulary
from engine.units import TOLERANCE, UNITS, Quantity

_SLACK = 0.012
"""Labs work from rounded figures, so two columns may differ by this share as well."""


@dataclass(frozen=True, slots=True)
class Printed:
    column: HeadedColumn
    value: Quantity
    worst: Quantity
    """The value at the worse end of its own tolerance."""
    last_place: float

    @property
    def floor(self) -> float:
        """The least that this may be a rounding of, in SI."""
        return self._moved(-0.5)

    @property
    def ceiling(self) -> float:
        """The most that this may be a rounding of, in SI. Labs often cut linear figures off."""
        return self._moved(0.5 if UNITS[self.worst.unit].decibels else 0.999)

    def is_rounding_of(self, si: float) -> bool:
        return self.floor * (1 - TOLERANCE) <= si <= self.ceiling * (1 + TOLERANCE)

    def is_below(self, other: "Printed", factor: float = 1.0) -> bool:
        """Whether it is less than `factor` times the other, by more than either's rounding explains."""
        own, theirs = self.worst.si, other.worst.si * factor
        return max(self.ceiling, own * (1 + _SLACK)) < theirs and own < other.floor * factor

    def agrees(self, other: "Printed", factor: float = 1.0) -> bool:
        return not self.is_below(other, factor) and not other.is_below(self, 1 / factor)

    def _moved(self, places: float) -> float:
        return Quantity(self.worst.value + places * self.last_place, self.worst.unit).si


@dataclass(frozen=True, slots=True)
class Conflict:
    """Two printings that cannot both be right. Reading goes on with the one that means more exposure."""

    first: Printed
    second: Printed
    detail: str = ""
    lower: Printed | None = None
    """The one that was not used."""

    @property
    def is_a_slip(self) -> bool:
        """Whether they stand for one quantity. Two powers that are called differently need not."""
        one, other = self.first.column.heading, self.second.column.heading
        varieties = [
            set(pattern(vocabulary()["varieties"]).findall(heading.words)) for heading in (one, other)
        ]
        is_twin = UNITS[self.first.value.unit].decibels != UNITS[self.second.value.unit].decibels
        is_derived = one.key != other.key or one.stage != other.stage or one.key == "gain"
        return (
            one.key != "tune_up"
            and varieties[0] == varieties[1]
            and (is_twin or is_derived or one.words == other.words)
        )


class Ledger:
    """Counts the printings of a row that bear each other out, and keeps those that do not."""

    def __init__(self) -> None:
        self.agreements = 0
        self.conflicts: list[Conflict] = []

    def holds(self, agrees: bool, conflict: Conflict) -> bool:
        if agrees:
            self.agreements += 1
        else:
            self.conflicts.append(conflict)
        return agrees

    def the_one(self, key: str, printings: Sequence[Printed]) -> Printed:
        """What several columns give: the decibels where the rest are their roundings, else the worst."""
        best, *others = sorted(printings, key=lambda printed: not UNITS[printed.value.unit].decibels)
        for other in others:
            worse = (other.worst.si - best.worst.si) * MEASURES[key].worse > 0
            lower, higher = (best, other) if worse else (other, best)
            agrees = other.agrees(best)
            is_lesser = lower.column.heading.says("lesser") and not higher.column.heading.says("lesser")
            if agrees or not (is_lesser or higher.column.heading.says("reported")):
                self.holds(agrees, Conflict(best, other, "", lower))
            derived = UNITS[best.value.unit].decibels and not UNITS[other.value.unit].decibels
            if worse and not (derived and other.is_rounding_of(best.worst.si)):
                best = other
        return best


def read_printed(key: str, column: HeadedColumn, text: str, unit: str, mark: str) -> Printed:
    value, worst = read_with_tolerance(key, text, unit, mark)
    digits = re.findall(NUMBER, plain_text(text))
    last_place = 0.0
    if key != "duty_cycle" or (value.unit == unit and len(digits) == 1):
        exponent = read_number(digits[0], mark_for(value.unit, digits[0], mark)).as_tuple().exponent
        last_place = 10.0 ** min(int(exponent), 0)
    return Printed(column, value, worst, last_place)
