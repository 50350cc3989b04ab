"""One record for each fact that a device declares.

The reader, the flags, the schema, the export, the formulas and the report all go by these records.
Rule files add their own under `inputs`.
"""

import dataclasses
from dataclasses import dataclass
from typing import Any

from engine.units import UNITS, Quantity


@dataclass(frozen=True, slots=True)
class Key:
    key: str
    """In a device file."""
    name: str
    """In formulas."""
    title: str
    about: str
    """What an editor, a flag's help and a form say of it."""
    owner: str = "transmitter"
    """Or `device`, `evaluated` or `at`."""
    default: Quantity | str | None = None
    words: tuple[str, ...] = ()
    """For a choice: what it can be."""
    unit: str = ""
    """For a quantity: the unit in which trails show it."""
    noun: str = ""
    units: tuple[str, ...] = ()
    example: str = ""
    low: float = 0.0
    high: float = 0.0
    """Both included, in SI; gains, losses and tolerances as factors."""
    shown_in: str = ""
    """The unit in which a message gives the bounds."""
    worse: int = 1
    """1 where more means more exposure, -1 where less does, 0 where neither is known to."""
    needs: str = ""
    """A key that must stand beside it."""
    needs_a_power: bool = False
    has_a_flag: bool = False


def units_of(kind: str) -> tuple[str, ...]:
    return tuple(name for name, unit in UNITS.items() if unit.kind == kind)


def _quantity(
    noun: str,
    units: str | tuple[str, ...],
    example: str,
    low: float,
    high: float,
    shown_in: str,
    worse: int = 1,
) -> dict[str, Any]:
    listed = units_of(units) if isinstance(units, str) else units
    return {
        "noun": noun,
        "units": listed,
        "example": example,
        "low": low,
        "high": high,
        "shown_in": shown_in,
        "worse": worse,
    }


def _key(
    key: str, title: str, unit: str, about: str, kind: dict[str, Any], name: str = "", **more: Any
) -> Key:
    return Key(key, name or key, title, about, unit=unit, **kind, **more)


def _result(key: str, title: str, unit: str, about: str, kind: dict[str, Any]) -> Key:
    return _key(key, f"evaluated {title}", unit, about, kind, f"evaluated_{key}", owner="evaluated")


def _of_the_device(key: str, about: str, *words: str, default: str | None = None) -> Key:
    return Key(key, key, key.replace("_", " "), about, "device", default, words, has_a_flag=True)


_RADIATED = _quantity("a power", "power", "20 dBm", 1e-18, 1e12, "dBm")
_DISTANCE = _quantity("a distance", "distance", "20 cm", 0.0, 1e5, "km", -1)
_SAR = _quantity("a SAR", "specific absorption rate", "0.8 W/kg", 0.0, 1e4, "W/kg")
_FACTOR: dict[str, Any] = {"needs_a_power": True, "has_a_flag": True}

# fmt: off
TRANSMITTER: tuple[Key, ...] = (
    _key("frequency", "frequency", "MHz", "One value, a range such as 2402-2480 MHz, or several of these.",
         _quantity("a frequency", "frequency", "2402 MHz", 1.0, 3e12, "GHz", 0), has_a_flag=True),
    _key("power", "conducted power", "mW", "Conducted power, the total over all chains.",
         _quantity("a power", "power", "20 dBm", 1e-18, 1e7, "dBm"), "declared_power"),
    _key("eirp", "EIRP", "mW", "Equivalent isotropically radiated power, in place of power.",
         _RADIATED, "declared_eirp"),
    _key("erp", "ERP", "mW", "Effective radiated power, in place of power.", _RADIATED, "declared_erp"),
    _key("field_strength", "field strength", "V/m",
         "A measured field in dBuV/m or dBuA/m, in place of power.",
         _quantity("an electric field", (*units_of("electric field"), "dBuA/m"), "94 dBuV/m", 1e-9, 1e6,
                   "dBuV/m"),
         needs="measured_at"),
    _key("measured_at", "measuring distance", "m", "Where the field strength was measured.",
         _quantity("a distance", "distance", "3 m", 1e-3, 1e4, "m"), needs="field_strength", has_a_flag=True),
    _key("tune_up", "tune-up tolerance", "dB", "The tolerance that is added to the power, in dB or %.",
         _quantity("a tune-up tolerance", ("dB", "%"), "1 dB", 1.0, 1e3, "dB"),
         default=Quantity(0.0, "dB"), **_FACTOR),
    _key("gain", "antenna gain", "dBi", "Antenna gain in dBi, dBd or linear; a list for several chains.",
         _quantity("a gain", ("dBi", "dBd", "linear"), "2 dBi", 1e-10, 1e9, "dBi"), "gains", has_a_flag=True),
    Key("array", "array", "array", "How the signals of several chains relate.", default="correlated",
        words=("correlated", "uncorrelated", "cross_polarized"), needs="gain"),
    # Names added since the first release have a dot, so that they cannot be one that a user's file defines.
    _key("diameter", "dish diameter", "m", "Of a dish. The power density then follows its near field.",
         _quantity("a diameter", "distance", "1.2 m", 1e-3, 1e3, "m", 0), "antenna.diameter",
         needs_a_power=True),
    _key("efficiency", "aperture efficiency", "%", "Of a dish. Absent: worked out from the gain.",
         _quantity("an aperture efficiency", ("%",), "65 %", 1e-2, 1.0, "%"), "antenna.efficiency",
         needs="diameter"),
    _key("cable_loss", "cable loss", "dB", "Loss before the antenna. It lowers the radiated power only.",
         _quantity("a loss", ("dB",), "1.5 dB", 1.0, 1e10, "dB", -1), default=Quantity(0.0, "dB"), **_FACTOR),
    _key("duty_cycle", "duty cycle", "%",
         "The source-based share of the time on the air: 25 %, 1/4, 1 ms / 4 ms or 2 slots.",
         _quantity("a duty cycle", ("%",), "50 %", 1e-9, 1.0, "%"), default=Quantity(100.0, "%"), **_FACTOR),
    _key("duty_period", "period of the duty cycle", "s", "The time over which the duty cycle holds.",
         _quantity("a time", "time", "10 s", 1e-12, 1e8, "s"), "duty.period", needs="duty_cycle"),
    _key("separation", "separation", "cm", "From antenna to person.", _DISTANCE, has_a_flag=True),
)

EVALUATED: tuple[Key, ...] = (
    _result("sar_1g", "1 g SAR", "W/kg", "SAR averaged over 1 g.", _SAR),
    _result("sar_10g", "10 g SAR", "W/kg", "SAR averaged over 10 g.", _SAR),
    _result("power_density", "power density", "W/m^2", "Power density.",
            _quantity("a power density", "power density", "0.08 mW/cm^2", 0.0, 1e8, "W/m^2")),
    _result("e_field", "electric field", "V/m", "Electric field strength.",
            _quantity("an electric field", "electric field", "12 V/m", 0.0, 1e6, "V/m")),
    _result("h_field", "magnetic field", "A/m", "Magnetic field strength.",
            _quantity("a magnetic field", "magnetic field", "0.3 A/m", 0.0, 1e6, "A/m")),
    _key("apd", "evaluated absorbed power density", "W/m^2", "Absorbed power density (APD).",
         _quantity("a power density", "power density", "3.5 W/m^2", 0.0, 1e8, "W/m^2"), "evaluated.apd",
         owner="evaluated"),
)

DEVICE: tuple[Key, ...] = (
    _of_the_device("category", "Absent: the rules derive it from the separation.",
                   "portable", "mobile", "fixed"),
    _of_the_device("exposure", "Who is exposed: the public, or people at work who know of it.",
                   "general", "occupational", default="general"),
    _of_the_device("body_part", "The part of the body that is nearest.",
                   "head_body", "limb", "implant", default="head_body"),
    _of_the_device("reflection", "Reflection to allow for in a predicted power density.",
                   "none", "ground", "full", default="none"),
    _key("antenna_spacing", "antenna spacing", "cm", "The smallest distance between the device's antennas.",
         _DISTANCE, owner="device", has_a_flag=True),
)
# fmt: on

KEYS: dict[str, Key] = {each.key: each for each in (*TRANSMITTER, *EVALUATED, *DEVICE)}

SETUP: tuple[Key, ...] = tuple(
    dataclasses.replace(
        KEYS[key],
        name=f"at.{key}",
        title=f"{KEYS[key].title.removeprefix('conducted ')} of the evaluation",
        about=about,
        owner="at",
        default=None,
    )
    for key, about in {
        "separation": "A result from further off grants nothing.",
        "power": "In the form declared; for a field strength, the EIRP. The results are scaled from it.",
        "tune_up": "The tolerance that the results include. Absent beside power: none.",
        "duty_cycle": "The results are scaled from it.",
        "gain": "A result for less gain grants nothing.",
        "cable_loss": "The results are scaled from it.",
    }.items()
)
"""How a transmitter stood when it was evaluated."""

MEASURES: dict[str, Key] = {key: each for key, each in KEYS.items() if each.units}
CHOICES: dict[str, tuple[str, ...]] = {key: each.words for key, each in KEYS.items() if each.words}
BOUNDS: dict[str, tuple[float, float]] = {key: (each.low, each.high) for key, each in MEASURES.items()}
UNDECLARED_FACTORS: dict[str, Quantity] = {
    key: each.default for key, each in KEYS.items() if isinstance(each.default, Quantity)
}
POWER_KEYS = ("power", "eirp", "erp", "field_strength")
