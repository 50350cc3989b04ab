"""Which transmitters a question is about, and the device with one of their keys changed."""

import dataclasses
import math
from collections.abc import Sequence
from typing import Any

from engine.devices.keys import BOUNDS, MEASURES
from engine.devices.model import Device, FrequencyRange, Transmitter
from engine.devices.moving import anchored, has_results
from engine.errors import InputError, suggestion
from engine.rulebook.program import Edition
from engine.runtime.binding import emitter
from engine.runtime.floats import FLOATS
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
        raise InputError(
            f"{device.name} has no transmitter '{name}'. {suggestion(name, names)}", code="unknown-name"
        )
    return found


def power_key(transmitter: Transmitter) -> str | None:
    """The key that a question about power changes: the one declared, or `eirp` for a field strength."""
    declared = [key for key in ("power", "eirp", "erp", "field_strength") if getattr(transmitter, key)]
    return None if not declared else "eirp" if declared[0] == "field_strength" else declared[0]


def affected(device: Device, positions: Sequence[int], key: str) -> list[int]:
    """Those whose result the key can change. Evaluated results alone have no power, gain or duty cycle."""
    found = [i for i in positions if _responds(device.transmitters[i], key)]
    if not found:
        names = ", ".join(device.transmitters[position].name for position in positions)
        raise InputError(
            f"The {key} cannot be varied: {names} has evaluated results and no power. Declare one."
        )
    return found


def _responds(transmitter: Transmitter, key: str) -> bool:
    at = transmitter.evaluated.at
    scales = key == "duty_cycle" and at is not None and at.duty_cycle is not None
    return key in ("frequency", "separation") or scales or power_key(transmitter) is not None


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


def anchored_for(device: Device, edition: Edition, positions: Sequence[int], key: str) -> Device:
    """The same device, ready to have `key` changed: its evaluated results say where they were found."""
    transmitters = list(device.transmitters)
    for position in positions if key != "frequency" else ():
        own = transmitters[position]
        if has_results(own):
            transmitters[position] = anchored(device, own, key, _as_one_value(device, edition, own, key))
    return dataclasses.replace(device, transmitters=tuple(transmitters))


def _as_one_value(device: Device, edition: Edition, own: Transmitter, key: str) -> Quantity | None:
    """A power or a gain as `changed` takes it. If none is known, the least, so that nothing is granted."""
    if key == "power" and not own.field_strength:
        return own.power or own.eirp or own.erp
    if key == "gain" and len(own.gain) == 1:
        return own.gain[0]
    if key not in ("power", "gain"):
        return None
    bare = emitter(edition, device, dataclasses.replace(own, tune_up=None, duty_cycle=None))
    slot = edition.program.slots.get("eirp" if key == "power" else key)
    value = (
        math.nan if slot is None else FLOATS.runner(edition.program)((bare.ranges[0][0], *bare.inputs))[slot]
    )
    return Quantity.from_si(value if value > 0 else BOUNDS[key][0], MEASURES[key].shown_in)
