"""The option `frequency`: check it, and keep it from moving results that were found at another."""

from collections.abc import Mapping
from typing import Any

from engine.devices.banding import read_band
from engine.devices.frequencies import range_text, read_frequencies
from engine.devices.model import FrequencyRange
from engine.errors import InputError


def read_spans(value: object) -> list[FrequencyRange]:
    """One value, a range, or a list of these."""
    items = value if isinstance(value, list | tuple) else [value]
    if not items:
        raise InputError("this list is empty. Give at least one value.", code="missing")
    return [span for item in items for span in read_frequencies(item)]


def plain_frequency(value: object) -> str | list[str]:
    texts = [range_text(span) for span in read_spans(value)]
    return texts[0] if len(texts) == 1 else texts


def leaves_its_results(entry: Mapping[str, Any], value: object) -> bool:
    """Whether the transmitter has evaluated results, and the new frequency is not one that they are for."""
    if entry.get("evaluated") is None:
        return False
    try:
        own = entry.get("frequency")
        old = read_band(entry.get("band")).ranges if own is None else read_spans(own)
    except InputError:
        return True
    # The same frequency in another unit may differ in its last bit.
    return not all(
        any(
            was.low.si <= new.low.si * (1 + 1e-12) and new.high.si <= was.high.si * (1 + 1e-12) for was in old
        )
        for new in read_spans(value)
    )
