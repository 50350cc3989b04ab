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
    "kg": "kilogram kilograms",
}
_NOISE = re.compile(r"[\s^*().\[\]-]")
_INVERSE = re.compile(r"[ .·*] ?(c?m|k?g)\^?-([12])$")
# In these the case of the first letter is the difference between milli and mega.
_MILLI_OR_MEGA = {"MW": "mW", "Mw": "mW", "mHz": "MHz", "mHZ": "MHz", "Mm": "mm"}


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


def read_unit(text: str) -> str | None:
    """As `find_unit`, but refusing a spelling that is a different unit as it stands."""
    if meant := _MILLI_OR_MEGA.get(text.strip("()[]. ")):
        raise InputError(f"did you mean {meant}? In '{text}', M is mega and m is milli.")
    return find_unit(text)
