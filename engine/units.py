"""The units that the engine knows, and a number with its unit.

Inside the engine every value is a plain float in SI, and gains and losses are linear factors.
Decibels exist only here, at the border.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

_T = TypeVar("_T")

TOLERANCE = 1e-9
"""Two values this close, relatively, are equal: decibel conversions leave noise in the last bits."""


class Unit(NamedTuple):
    name: str
    kind: str
    factor: float
    """The SI value of 1 of this unit, or of 0 dB."""
    decibels: float = 0.0
    """Decibels to a factor of ten: 10 for powers, 20 for fields, 0 for a linear unit."""

    def to_si(self, value: Any, ten_to_the: Callable[[Any], Any] = (10.0).__pow__) -> Any:
        """Convert a float or, with a power function that suits it, an array."""
        return self.factor * (ten_to_the(value / self.decibels) if self.decibels else value)

    def from_si(self, value: float) -> float:
        if not self.decibels:
            return value / self.factor
        return self.decibels * math.log10(value / self.factor) if value > 0 else math.nan

    def to_si_by(self, value: _T, apply: Callable[..., _T], number: Callable[[float], _T]) -> _T:
        """The conversion as a tree, for the kind of tree that `apply` and `number` build."""
        if self.decibels:
            value = apply("pow", number(10.0), apply("div", value, number(self.decibels)))
        return apply("mul", value, number(self.factor))

    def from_si_by(self, value: _T, apply: Callable[..., _T], number: Callable[[float], _T]) -> _T:
        value = apply("div", value, number(self.factor))
        return apply("mul", apply("log10", value), number(self.decibels)) if self.decibels else value


KINDS: dict[str, str] = {
    "pure number": "",
    "frequency": "1/s",
    "power": "kg*m^2/s^3",
    "distance": "m",
    "area": "m^2",
    "power density": "kg/s^3",
    "electric field": "kg*m/s^3/A",
    "magnetic field": "A/m",
    "flux density": "kg/s^2/A",
    "specific absorption rate": "m^2/s^3",
    "time": "s",
    "mass": "kg",
    "speed": "m/s",
    "angle": "rad",
    "impedance": "kg*m^2/s^3/A^2",
}
"""Each kind of quantity, with its dimensions in SI base units.

An angle has its own, so that it needs its unit.
"""

_LINEAR: dict[str, dict[str, float]] = {
    "pure number": {"": 1.0, "linear": 1.0, "%": 0.01},
    "frequency": {"Hz": 1.0, "kHz": 1e3, "MHz": 1e6, "GHz": 1e9},
    "power": {"nW": 1e-9, "uW": 1e-6, "mW": 1e-3, "W": 1.0, "kW": 1e3},
    "distance": {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "km": 1e3, "in": 0.0254, "ft": 0.3048},
    "area": {"cm^2": 1e-4, "m^2": 1.0},
    "power density": {"uW/cm^2": 1e-2, "mW/cm^2": 10.0, "mW/m^2": 1e-3, "W/m^2": 1.0},
    "electric field": {"uV/m": 1e-6, "mV/m": 1e-3, "V/m": 1.0},
    "magnetic field": {"mA/m": 1e-3, "A/m": 1.0},
    "flux density": {"uT": 1e-6},
    "specific absorption rate": {"mW/kg": 1e-3, "mW/g": 1.0, "W/kg": 1.0},
    "time": {"s": 1.0, "min": 60.0},
    "mass": {"g": 1e-3, "kg": 1.0},
    "speed": {"m/s": 1.0},
    "angle": {"deg": math.pi / 180, "rad": 1.0},
    "impedance": {"ohm": 1.0},
}
_LOGARITHMIC = (
    Unit("dB", "pure number", 1.0, 10.0),
    Unit("dBi", "pure number", 1.0, 10.0),
    Unit("dBd", "pure number", 10**0.215, 10.0),
    Unit("dBm", "power", 1e-3, 10.0),
    Unit("dBW", "power", 1.0, 10.0),
    Unit("dBuV/m", "electric field", 1e-6, 20.0),
    Unit("dBuA/m", "magnetic field", 1e-6, 20.0),
)

UNITS: dict[str, Unit] = {
    name: Unit(name, kind, factor) for kind, units in _LINEAR.items() for name, factor in units.items()
} | {unit.name: unit for unit in _LOGARITHMIC}


FIELD_KINDS = ("electric field", "magnetic field", "flux density")
"""Those whose square goes with the power."""


def in_decibels(factor: float, of_a_field: bool = False) -> float:
    return UNITS["dB"].from_si(factor) * (2 if of_a_field else 1)


def linear_unit(name: str) -> str:
    """The unit itself or, for decibels, a linear one of its kind."""
    usual = {"pure number": "", "power": "mW", "electric field": "V/m", "magnetic field": "A/m"}
    return usual[UNITS[name].kind] if UNITS[name].decibels else name


TIDY = "%.14g"


def tidy(value: float) -> float:
    """Drop the noise that a change of unit leaves past the 14th digit."""
    return float(TIDY % value) + 0.0


@dataclass(frozen=True, slots=True)
class Quantity:
    """A number and the name of its unit; `""` for a pure number."""

    value: float
    unit: str

    @classmethod
    def from_si(cls, value: float, unit: str) -> "Quantity":
        return cls(tidy(UNITS[unit].from_si(value)), unit)

    @property
    def si(self) -> float:
        unit = UNITS[self.unit]
        return float(unit.to_si(self.value)) if unit.decibels else unit.factor * self.value

    def to(self, unit: str) -> "Quantity":
        if unit not in UNITS or UNITS[unit].kind != UNITS[self.unit].kind:
            raise ValueError(f"{self} cannot be given in '{unit}'")
        return Quantity.from_si(self.si, unit)

    def to_dict(self) -> dict[str, Any]:
        return {"value": self.value, "unit": self.unit}

    def __str__(self) -> str:
        """Text that reads back as exactly this quantity."""
        return f"{repr(self.value).removesuffix('.0')} {self.unit}".rstrip()
