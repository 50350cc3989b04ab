"""Units as people spell them: any letter case, with or without signs, or in words."""

import re

from engine.errors import InputError
from engine.units import UNITS

_WORDS = {
    "Hz": "hertz",
    "kHz": "kilohertz",
    "MHz": "megahertz",
    "GHz": "gigahertz",
    "nW": "nanowatt nanowatts",
    "uW": "microwatt microwatts",
    "mW": "milliwatt milliwatts mwatt mwatts",
    "W": "watt watts",
    "kW": "kilowatt kilowatts",
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "m": "metre metres meter meters",
    "km": "kilometre kilometres kilometer kilometers",
    "in": 'inch inches " ” ′′',
    "ft": "foot feet",
    "%": "percent pct",
    "linear": "numeric numerical num lin x × times ratio",
    "dB": "decibel decibels",
    "dBm": "dbmw decibelmilliwatt decibelmilliwatts",
    "dBW": "decibelwatt decibelwatts",
    "V/m": "volt/m volts/m",
    "A/m": "amp/m amps/m ampere/m amperes/m",
    "deg": "degree degrees °",
    "rad": "radian radians",
    "kg": "kilogram kilograms",
}
_NOISE = re.compile(r"[\s^*().\[\]-]")
_INVERSE = re.compile(r"[ .·*] ?(c?m|k?g)\^?-([12])$")
# For each unit that one letter's case would change by 10^9: the start of such a spelling, what the unit is
# called, what the spelling says as it stands, and how to write that. MM and mhz are no units as they stand.
_MILLI_OR_MEGA = {
    "mW": ("M[Ww]", "milliwatts", "megawatts", "kW (1 MW is 1000 kW)"),
    "dBm": ("dBM[Ww]", "decibels over a milliwatt", "decibels over a megawatt", "dBW (0 dBMW is 60 dBW)"),
    "MHz": ("mH[Zz]", "megahertz", "millihertz", "Hz (1 mHz is 0.001 Hz)"),
    "mm": ("Mm", "millimetres", "megametres", "km (1 Mm is 1000 km)"),
    "mW/cm^2": ("M[Ww]", "milliwatts", "megawatts", "W/m^2 (1 MW/cm^2 is 1e10 W/m^2)"),
    "mW/m^2": ("M[Ww]", "milliwatts", "megawatts", "W/m^2 (1 MW/m^2 is 1e6 W/m^2)"),
    "mW/kg": ("M[Ww]", "milliwatts", "megawatts", "W/kg (1 MW/kg is 1e6 W/kg)"),
    "mW/g": ("M[Ww]", "milliwatts", "megawatts", "W/kg (1 MW/g is 1e9 W/kg)"),
    "mV/m": ("M[Vv]", "millivolts", "megavolts", "V/m (1 MV/m is 1e6 V/m)"),
    "mA/m": ("M[Aa]", "milliamperes", "megaamperes", "A/m (1 MA/m is 1e6 A/m)"),
}


class MilliOrMegaError(InputError):
    """A unit is spelt with mega where milli is usual, or the reverse. Either may be meant."""


def _fold(text: str) -> str:
    return _NOISE.sub("", text).casefold()


_SPELLINGS = {_fold(name): name for name in UNITS} | {
    word: name for name, words in _WORDS.items() for word in words.split()
}


def find_unit(text: str) -> str | None:
    """The unit that some plain text spells, if any; milli is not told from mega."""
    if text in UNITS:
        return text
    text = _INVERSE.sub(lambda match: f"/{match[1]}{match[2].replace('1', '')}", text.strip())
    if folded := _fold(text):
        if folded in _SPELLINGS:
            return _SPELLINGS[folded]
        top, slash, bottom = text.casefold().replace(" per ", "/").partition("/")
        bottom, squared = re.subn(r"square[d]?|sq|2", "", _fold(bottom))
        above, below = _SPELLINGS.get(_fold(top)), _SPELLINGS.get(bottom)
        if slash and above and below:
            return _SPELLINGS.get(_fold(f"{above}/{below}{'2' * squared}"))
    return None


def milli_or_mega(text: str) -> str | None:
    """Both readings and how to write each, where `find_unit` would take mega for milli or the reverse."""
    name = find_unit(text)
    if name not in _MILLI_OR_MEGA or text == name:
        return None
    start, usual, literal, remedy = _MILLI_OR_MEGA[name]
    if not re.match(start, _NOISE.sub("", text)):
        return None
    return (
        f"'{text}' may mean {literal}, as written, or {usual}: M is mega and m is milli. "
        f"For {literal}, give the value in {remedy}. For {usual}, write {name}."
    )


def read_unit(text: str) -> str | None:
    """As `find_unit`, but refusing a spelling that is a different unit as it stands."""
    if doubt := milli_or_mega(text):
        raise MilliOrMegaError(doubt)
    return find_unit(text)
