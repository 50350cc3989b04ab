"""Which transmitters a question is about, and the device with one of their keys changed."""

import dataclasses
from collections.abc import Sequence
from typing import Any

from engine.devices.model import Device, FrequencyRange, Transmitter
from engine.errors import InputError, suggestion
from engine.units import Quantity


def chosen_transmitters(device: Device, name: str | None) -> list[int]:
    """The positions of the named transmitter, of the named radio's modes, or of all."""
    everyone = list(enumerate(device.transmitters))
    if name is None:
        return [position for position, _ in everyone]
    name = str(name)
    found = [i for i, each in everyone if each.name == name] or [
        i for i, each in everyone if each.radio == name
    ]
    if not found:
        names = [each.name for each in device.transmitters]
        raise InputError(f"{device.name} has no transmitter '{name}'. {suggestion(name, names)}")
    return found


def power_key(transmitter: Transmitter) -> str | None:
    """The key that a question about power changes: the one declared, or `eirp` for a field strength."""
    declared = [key for key in ("power", "eirp", "erp", "field_strength") if getattr(transmitter, key)]
    return None if not declared else "eirp" if declared[0] == "field_strength" else declared[0]


def affected(device: Device, positions: Sequence[int], key: str) -> list[int]:
    """Those whose result the key can change. Evaluated results alone have no power, gain or duty cycle."""
    found = [i for i in positions if key in ("frequency", "separation") or power_key(device.transmitters[i])]
    if not found:
        names = ", ".join(device.transmitters[position].name for position in positions)
        raise InputError(
            f"The {key} cannot be varied: {names} has evaluated results and no power. Declare one."
        )
    return found


def changed(transmitter: Transmitter, key: str, value: Quantity) -> Transmitter:
    """A gain takes the place of all chains, as their directional gain."""
    changes: dict[str, Any] = {key: value}
    if key in ("gain", "frequency"):
        changes = {key: (value if key == "gain" else FrequencyRange(value, value),)}
    elif key == "power":
        changes = {"field_strength": None, "measured_at": None, power_key(transmitter) or key: value}
    return dataclasses.replace(transmitter, **changes)


def with_value(device: Device, positions: Sequence[int], key: str, value: Quantity) -> Device:
    transmitters = list(device.transmitters)
    for position in positions:
        transmitters[position] = changed(transmitters[position], key, value)
    return dataclasses.replace(device, transmitters=tuple(transmitters))
