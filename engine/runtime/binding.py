"""Turn a device's declarations into the inputs of a program."""

import functools
import math
import operator
from typing import Any, NamedTuple

from engine.devices.bands import find_band
from engine.devices.keys import DEVICE, EVALUATED, TRANSMITTER, UNDECLARED_FACTORS, Key
from engine.devices.model import NOTHING_EVALUATED, Device, Transmitter, tune_up_factor
from engine.errors import InputError
from engine.rulebook.inputs import INPUTS, LIST_INPUT
from engine.rulebook.program import Edition
from engine.units import FIELD_KINDS, UNITS, Quantity

Declared = Quantity | tuple[Quantity, ...] | str | int | None

_POSITIONS = {name: position for position, name in enumerate(INPUTS)}
_RISING = [
    (_POSITIONS[name] - 1, 0.5 if UNITS[INPUTS[name].unit].kind in FIELD_KINDS else 1.0)
    for name in ("tune_up", "at.tune_up", *(key.name for key in EVALUATED))
]
"""The inputs that rise with the power, each by its position in an emitter and with its exponent."""
_AS_THEY_STAND = [key for key in TRANSMITTER if key.key not in ("frequency", "tune_up", "gain", "separation")]
_OF_A_TRANSMITTER = operator.attrgetter(*(key.key for key in _AS_THEY_STAND))
_OF_A_DEVICE = operator.attrgetter(*(key.key for key in DEVICE))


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

    def stronger(self, factor: float) -> "Emitter":
        """With its power and its evaluated results higher by a factor, as `policy.stronger` has them."""
        inputs = list(self.inputs)
        for position, exponent in _RISING:
            inputs[position] *= factor**exponent
        return Emitter(self.ranges, tuple(inputs))


class _Defaults(NamedTuple):
    """An edition's inputs but the frequency, for a transmitter that states nothing."""

    declared: dict[str, Declared]
    in_si: list[Any]
    positions: dict[str, int]


@functools.lru_cache(maxsize=64)
def _defaults(edition: Edition) -> _Defaults:
    _, *keys = edition.inputs.values()
    declared: dict[str, Declared] = {key.name: key.default for key in keys} | {LIST_INPUT: (), "chains": 0}
    in_si = [_in_si(key, declared[key.name]) for key in keys]
    return _Defaults(declared, in_si, {key.name: position for position, key in enumerate(keys)})


def _in_si(key: Key, value: Any) -> Any:
    if value is None or type(value) is Quantity:
        return math.nan if value is None else value.si
    if type(value) is str:
        return key.words.index(value)
    return tuple([item.si for item in value]) if type(value) is tuple else value


def _stated_by_device(edition: Edition, device: Device) -> dict[str, Declared]:
    stated = {k.name: v for k, v in zip(DEVICE, _OF_A_DEVICE(device), strict=True) if v is not k.default}
    return stated | _facts(edition, device) if device.facts else stated


def stated_by(edition: Edition, device: Device, transmitter: Transmitter) -> dict[str, Declared]:
    """The inputs that are not left to their defaults, in the author's units."""
    stated = _stated_by_device(edition, device)
    stated["separation"] = transmitter.separation or device.separation
    for key, value in zip(_AS_THEY_STAND, _OF_A_TRANSMITTER(transmitter), strict=True):
        if value is not None and value is not key.default:
            stated[key.name] = value
    if transmitter.tune_up:
        stated["tune_up"] = tune_up_factor(transmitter.tune_up)
    stated[LIST_INPUT], stated["chains"] = transmitter.gain, len(transmitter.gain)
    if transmitter.band and (band := find_band(transmitter.band)):
        stated["band.kind"], stated["band.number"] = band.kind, band.number
    if transmitter.name in device.on_shared_frequencies:
        stated["frequency.use"] = "shared"
    if (evaluated := transmitter.evaluated) is not NOTHING_EVALUATED:
        stated |= {key.name: getattr(evaluated, key.key) for key in EVALUATED} | _setup(device, transmitter)
    return stated | _facts(edition, transmitter) if transmitter.facts else stated


def _facts(edition: Edition, owner: Device | Transmitter) -> dict[str, Declared]:
    """Of those that rule files declare, the ones that this edition knows."""
    stated: dict[str, Declared] = {}
    for fact in owner.facts:
        for key in (key for key in edition.rules.inputs if key.key == fact.key.key):
            value = fact.value
            fits = (
                value in key.words
                if isinstance(value, str)
                else UNITS[value.unit].kind == UNITS[key.unit].kind
            )
            if not fits or key.owner != fact.key.owner or bool(key.words) != isinstance(value, str):
                message = f"'{key.key}: {value}' is not what {edition.info.title} means by that key."
                raise InputError(f"{message} Give the input another key in your rule file.", code="conflict")
            stated[key.name] = value
    return stated


def _setup(device: Device, transmitter: Transmitter) -> dict[str, Declared]:
    """All missing without `evaluated.at`. With it, only a power and a gain that it leaves out are."""
    at = transmitter.evaluated.at
    if at is None:
        return {}
    return {
        "at.separation": at.separation or transmitter.separation or device.separation,
        "at.power": at.power,
        "at.tune_up": tune_up_factor(at.tune_up or (None if at.power else transmitter.tune_up)),
        "at.gain": at.gain,
        **{
            f"at.{key}": getattr(at, key) or getattr(transmitter, key) or UNDECLARED_FACTORS[key]
            for key in ("duty_cycle", "cable_loss")
        },
    }


def with_defaults(edition: Edition, stated: dict[str, Declared]) -> dict[str, Declared]:
    return _defaults(edition).declared | stated


def declared_by(edition: Edition, device: Device, transmitter: Transmitter) -> dict[str, Declared]:
    """Every input but the frequency."""
    return with_defaults(edition, stated_by(edition, device, transmitter))


def declared_by_device(edition: Edition, device: Device) -> dict[str, Declared]:
    stated = _stated_by_device(edition, device)
    return {name: stated.get(name, key.default) for name, key in edition.device_inputs.items()}


def emitter(edition: Edition, device: Device, transmitter: Transmitter) -> Emitter:
    ranges = []
    for band in transmitter.frequency:
        low = band.low.si
        high = low if band.high is band.low else band.high.si
        ranges.append((low, low if low == high else high))
    _, defaults, positions = _defaults(edition)
    inputs, keys = defaults.copy(), edition.inputs
    for name, value in stated_by(edition, device, transmitter).items():
        inputs[positions[name]] = value.si if type(value) is Quantity else _in_si(keys[name], value)
    return Emitter(tuple(ranges), tuple(inputs))


def device_inputs(edition: Edition, device: Device) -> list[Any]:
    return [_in_si(edition.inputs[name], each) for name, each in declared_by_device(edition, device).items()]
