"""Change a transmitter, and leave its evaluated results where they were found."""

import dataclasses
from typing import Any

from engine.devices.keys import UNDECLARED_FACTORS
from engine.devices.model import NOTHING_EVALUATED, Device, Setup, Transmitter
from engine.units import Quantity


def has_results(transmitter: Transmitter) -> bool:
    return transmitter.evaluated != NOTHING_EVALUATED


def anchored(
    device: Device, transmitter: Transmitter, key: str, value: Quantity | None = None
) -> Transmitter:
    """The same transmitter, with `evaluated.at` stating `key`: as it does, or as `value`, or as declared."""
    at = transmitter.evaluated.at or Setup()
    if not has_results(transmitter) or getattr(at, key) is not None:
        return transmitter
    usual = device.separation if key == "separation" else UNDECLARED_FACTORS.get(key)
    stated: dict[str, Any] = {key: value or getattr(transmitter, key) or usual}
    if key == "power":
        stated["tune_up"] = at.tune_up or transmitter.tune_up
    evaluated = dataclasses.replace(transmitter.evaluated, at=dataclasses.replace(at, **stated))
    return dataclasses.replace(transmitter, evaluated=evaluated)
