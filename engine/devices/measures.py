"""What each key measures: its units, its physical bounds and which way is worse."""

from typing import NamedTuple

from engine.units import UNITS


class Measure(NamedTuple):
    noun: str
    units: tuple[str, ...]
    example: str
    low: float
    high: float
    """In SI; gains, losses and tolerances as factors."""
    shown_in: str
    """The unit in which a message gives the bounds."""
    worse: int = 1
    """1 where more means more exposure, -1 where less does, 0 where neither is known to."""


def _units(kind: str) -> tuple[str, ...]:
    return tuple(name for name, unit in UNITS.items() if unit.kind == kind)


_RADIATED = Measure("a power", _units("power"), "20 dBm", 1e-18, 1e12, "dBm")
_DISTANCE = Measure("a distance", _units("distance"), "20 cm", 0.0, 1e5, "km", -1)
_SAR = Measure("a SAR", _units("specific absorption rate"), "0.8 W/kg", 0.0, 1e4, "W/kg")

MEASURES: dict[str, Measure] = {
    "frequency": Measure("a frequency", _units("frequency"), "2402 MHz", 1.0, 3e12, "GHz", 0),
    "power": Measure("a power", _units("power"), "20 dBm", 1e-18, 1e7, "dBm"),
    "eirp": _RADIATED,
    "erp": _RADIATED,
    "field_strength": Measure(
        "an electric field", _units("electric field"), "94 dBuV/m", 1e-9, 1e6, "dBuV/m"
    ),
    "measured_at": Measure("a distance", _units("distance"), "3 m", 1e-3, 1e4, "m"),
    "tune_up": Measure("a tune-up tolerance", ("dB", "%"), "1 dB", 1.0, 1e3, "dB"),
    "gain": Measure("a gain", ("dBi", "dBd", "linear"), "2 dBi", 1e-10, 1e9, "dBi"),
    "cable_loss": Measure("a loss", ("dB",), "1.5 dB", 1.0, 1e10, "dB", -1),
    "duty_cycle": Measure("a duty cycle", ("%",), "50 %", 1e-9, 1.0, "%"),
    "separation": _DISTANCE,
    "antenna_spacing": _DISTANCE,
    "diameter": Measure("a diameter", _units("distance"), "1.2 m", 1e-3, 1e3, "m", 0),
    "efficiency": Measure("an aperture efficiency", ("%",), "65 %", 1e-2, 1.0, "%"),
    "sar_1g": _SAR,
    "sar_10g": _SAR,
    "power_density": Measure("a power density", _units("power density"), "0.08 mW/cm^2", 0.0, 1e8, "W/m^2"),
    "e_field": Measure("an electric field", _units("electric field"), "12 V/m", 0.0, 1e6, "V/m"),
    "h_field": Measure("a magnetic field", _units("magnetic field"), "0.3 A/m", 0.0, 1e6, "A/m"),
}

BOUNDS: dict[str, tuple[float, float]] = {key: (m.low, m.high) for key, m in MEASURES.items()}
"""The least and the greatest value that each key takes, both included, in SI."""
