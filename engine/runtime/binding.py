"""Turn a device's declarations into the inputs of a program."""

import math
from typing import Any, NamedTuple

from engine.devices.evaluated import SETUP_KEYS
from engine.devices.model import UNDECLARED_FACTORS, Device, Transmitter, tune_up_factor
from engine.rulebook.inputs import INPUTS, UNDECLARED
from engine.units import Quantity

Declared = Quantity | tuple[Quantity, ...] | str | int | None

_NO_LOSS, _ALWAYS = UNDECLARED_FACTORS["cable_loss"], UNDECLARED_FACTORS["duty_cycle"]
_NO_SETUP: dict[str, Declared] = {f"at.{key}": None for key in SETUP_KEYS}
_POSITIONS = {name: position for position, name in enumerate(INPUTS)}


class Emitter(NamedTuple):
    """A transmitter in SI: floats or, in a sweep, arrays."""

    ranges: tuple[tuple[Any, Any], ...]
    inputs: tuple[Any, ...]
    """All but the frequency."""

    def with_input(self, name: str, value: Any) -> "Emitter":
        if name == "frequency":
            return Emitter(((value, value),), self.inputs)
        position = _POSITIONS[name] - 1
        return Emitter(self.ranges, (*self.inputs[:position], value, *self.inputs[position + 1 :]))


def declared_by_device(device: Device) -> dict[str, Declared]:
    return {
        "category": device.category or UNDECLARED,
        "exposure": device.exposure,
        "body_part": device.body_part,
        "reflection": device.reflection,
        "antenna_spacing": device.antenna_spacing,
    }


def declared_by(device: Device, transmitter: Transmitter) -> dict[str, Declared]:
    """Every input but the frequency, in the order of `INPUTS` and in the author's units."""
    evaluated = transmitter.evaluated
    return {
        "separation": transmitter.separation or device.separation,
        "declared_power": transmitter.power,
        "declared_eirp": transmitter.eirp,
        "declared_erp": transmitter.erp,
        "field_strength": transmitter.field_strength,
        "measured_at": transmitter.measured_at,
        "tune_up": tune_up_factor(transmitter.tune_up),
        "cable_loss": transmitter.cable_loss or _NO_LOSS,
        "duty_cycle": transmitter.duty_cycle or _ALWAYS,
        "gains": transmitter.gain,
        "chains": len(transmitter.gain),
        "array": transmitter.array,
        "evaluated_sar_1g": evaluated.sar_1g,
        "evaluated_sar_10g": evaluated.sar_10g,
        "evaluated_power_density": evaluated.power_density,
        "evaluated_e_field": evaluated.e_field,
        "evaluated_h_field": evaluated.h_field,
        "antenna.size": transmitter.antenna,
        "antenna.diameter": transmitter.diameter,
        "antenna.efficiency": transmitter.efficiency,
        **_setup(device, transmitter),
        **declared_by_device(device),
    }


def _setup(device: Device, transmitter: Transmitter) -> dict[str, Declared]:
    """All missing without `evaluated.at`. With it, only a power and a gain that it leaves out are."""
    at = transmitter.evaluated.at
    if at is None:
        return _NO_SETUP
    return {
        "at.separation": at.separation or transmitter.separation or device.separation,
        "at.power": at.power,
        "at.tune_up": tune_up_factor(at.tune_up or (None if at.power else transmitter.tune_up)),
        "at.duty_cycle": at.duty_cycle or transmitter.duty_cycle or _ALWAYS,
        "at.gain": at.gain,
        "at.cable_loss": at.cable_loss or transmitter.cable_loss or _NO_LOSS,
    }


def _inputs(declared: dict[str, Declared]) -> tuple[Any, ...]:
    return tuple(
        [
            math.nan if value is None else value.si if type(value) is Quantity else _other_input(name, value)
            for name, value in declared.items()
        ]
    )


def _other_input(name: str, value: Any) -> Any:
    if isinstance(value, str):
        return INPUTS[name].words.index(value)
    return tuple([item.si for item in value]) if isinstance(value, tuple) else value


def emitter(device: Device, transmitter: Transmitter) -> Emitter:
    ranges = []
    for band in transmitter.frequency:
        low, high = band.low.si, band.high.si
        ranges.append((low, low if low == high else high))
    return Emitter(tuple(ranges), _inputs(declared_by(device, transmitter)))


def device_inputs(device: Device) -> tuple[Any, ...]:
    return _inputs(declared_by_device(device))
