"""The texts that a filing copy needs and no calculation does, under the key `filing`."""

from collections.abc import Mapping
from typing import Any

from engine.devices.fields import Fields, read_text
from engine.devices.model import Device, Transmitter
from engine.errors import InputError, KeyPath

INCLUDED = "included"
FILING_KEYS = ("separation_reason", "tune_up", "power_source", "gain_source", "antenna_type")
_LONGEST = 2000


def read_filing(fields: Fields, path: KeyPath, data: Mapping[str, Any]) -> tuple[tuple[str, str], ...]:
    """Of a device or of a transmitter."""
    if "filing" not in data:
        return ()
    path = (*path, "filing")
    texts = fields.mapping(path, data["filing"], FILING_KEYS) or {}
    read = {key: fields.attempt((*path, key), _text, key, texts[key]) for key in FILING_KEYS if key in texts}
    return tuple((key, text) for key, text in read.items() if text)


def _text(key: str, value: object) -> str:
    text = read_text(value, _LONGEST)
    if key != "tune_up":
        return text
    if text.casefold() != INCLUDED:
        raise InputError(f"write '{INCLUDED}' here, or give the tolerance as 'tune_up' beside the power.")
    return INCLUDED


def filing_of(device: Device, transmitter: Transmitter) -> dict[str, str]:
    """The device's texts hold for each transmitter that has none of its own."""
    return dict((*device.filing, *transmitter.filing))
