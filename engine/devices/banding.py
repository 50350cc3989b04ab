"""Read a transmitter's `band`."""

import re

from engine.devices.bands import Band, all_bands, band_in, find_band
from engine.devices.fields import read_text
from engine.errors import InputError, suggestion


def read_band(value: object) -> Band:
    text = read_text(value)
    if band := find_band(text):
        return band
    remedy = "Write a name such as 'LTE 12', 'n71', 'U-NII-1' or 'BLE', or give a 'frequency' in its place."
    raise InputError(f"'{text}' is not one known band. {_hint(text)}{remedy}", code="unknown-name")


def _hint(text: str) -> str:
    if band := band_in(text):
        return f"Did you mean '{band.name}'? "
    names = [band.name for band in all_bands()]
    if re.search(r"\d", text):
        # The nearest spelling of "LTE 6" is another band, at another frequency.
        numbers = re.findall(r"\d+", text)
        names = [name for name in names if re.findall(r"\d+", name) == numbers]
        if number := re.fullmatch(r"(?i)(?:band ?|b)?(\d+)", text):
            names = [name for name in names if re.search(rf"(?<![\d.]){number[1]}$", name)]
            return f"It may be {' or '.join(names)}. " if names else ""
    hint = suggestion(text, names) if names else ""
    return f"{hint} " if hint.startswith("Did") else ""
