"""A company's own margin, beside the legal verdict."""

import dataclasses
from dataclasses import dataclass
from typing import Any

from engine.devices.keys import EVALUATED, Key
from engine.devices.model import Device, Transmitter, tune_up_factor
from engine.devices.quantities import read_quantity
from engine.errors import InputError, Problem
from engine.rulebook.model import EVALUATION_REQUIRED
from engine.rulebook.program import Edition
from engine.runtime.judging import judge_device
from engine.units import FIELD_KINDS, UNITS, Quantity

_MARGIN = Key(
    "margin", "", "", "", noun="a margin", units=("dB",), example="3 dB", low=1.0, high=1e6, shown_in="dB"
)


@dataclass(frozen=True, slots=True)
class Policy:
    margin: Quantity
    met: bool
    """Whether the device passes, and would still with every power and evaluated result that much higher."""

    def __str__(self) -> str:
        outcome = "met: it would pass" if self.met else "missed: it would not pass"
        return f"The margin of {self.margin} is {outcome} at that much more power."

    def to_dict(self) -> dict[str, Any]:
        return {"margin": self.margin.to_dict(), "met": self.met}


def read_margin(value: object) -> Quantity | None:
    try:
        return None if value is None else read_quantity(_MARGIN, value)
    except InputError as error:
        raise InputError(Problem(f"--margin: {error}", None, error.problems[0].code, ("margin",))) from None


def policy_of(edition: Edition, device: Device, rank: int, margin: Quantity) -> Policy:
    passes = rank < EVALUATION_REQUIRED
    return Policy(
        margin, passes and judge_device(edition, stronger(device, margin)).rank < EVALUATION_REQUIRED
    )


def stronger(device: Device, margin: Quantity) -> Device:
    return dataclasses.replace(
        device, transmitters=tuple(_stronger(each, margin.si) for each in device.transmitters)
    )


def _stronger(transmitter: Transmitter, factor: float) -> Transmitter:
    """Its results rise with it, and so does the power at which they were found, lest it act twice."""

    def raised(tune_up: Quantity | None) -> Quantity:
        return Quantity.from_si(tune_up_factor(tune_up).si * factor, "dB")

    evaluated, at = transmitter.evaluated, transmitter.evaluated.at
    results: dict[str, Any] = {
        key.key: Quantity.from_si(
            value.si * factor ** (0.5 if UNITS[key.unit].kind in FIELD_KINDS else 1), key.unit
        )
        for key in EVALUATED
        if (value := getattr(evaluated, key.key))
    }
    if at and (at.tune_up or at.power):
        results["at"] = dataclasses.replace(at, tune_up=raised(at.tune_up))
    changed = dataclasses.replace(evaluated, **results) if results else evaluated
    return dataclasses.replace(transmitter, tune_up=raised(transmitter.tune_up), evaluated=changed)
