"""Ask the bundled rules what a row's inputs give. All of the reader's physics comes from here."""

import math
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from engine.devices.frequencies import read_frequencies
from engine.devices.model import Device, FrequencyRange, Transmitter
from engine.devices.quantities import read_quantity
from engine.drafting.vocabulary import vocabulary
from engine.rulebook.model import Equation
from engine.rulebook.program import Edition
from engine.rulebook.slots import RANK, check_slot, ratio_slot
from engine.rulestore import load_rules
from engine.runtime.backend import Point
from engine.runtime.binding import emitter
from engine.runtime.floats import FLOATS
from engine.runtime.ranges import points_of
from engine.units import UNITS, Quantity

Figures = Mapping[tuple[str, str], tuple[float, ...]]
"""In SI, by a claim's field and the kind of its unit."""

_QUANTITIES = ("power", "eirp", "erp", "field_strength", "measured_at", "tune_up", "cable_loss", "duty_cycle")


class _Slot(NamedTuple):
    field: str
    kind: str
    position: int


def usual(key: str) -> list[str]:
    return list(vocabulary()["usual"][key])


def radiated(quantities: Mapping[str, Quantity], key: str = "eirp") -> float | None:
    """The EIRP or ERP in SI that some of a transmitter's keys give, if they suffice."""
    return _radiated(tuple(item for item in quantities.items() if item[0] in (*_QUANTITIES, "gain")), key)


@lru_cache(maxsize=1024)
def _radiated(items: tuple[tuple[str, Quantity], ...], key: str) -> float | None:
    given: dict[str, Any] = dict(items)
    gain = given.pop("gain", None)
    # Only a conducted power needs the gain. With it, a field strength would have to be from the far field.
    gains = (gain,) if gain and "power" in given else ()
    transmitter = Transmitter("", read_frequencies(usual("frequency")[0]), gain=gains, **given)
    edition = _any_edition()
    (point,) = _points(edition, transmitter, read_quantity("separation", usual("separation")[0]))
    value = float(point[edition.lone_program.slots[key]])
    return value if 0 < value < math.inf else None


def transmitter_of(keys: Mapping[str, Any]) -> Transmitter:
    """From keys that the reader has written, and so need no checking."""
    quantities: dict[str, Any] = {key: read_quantity(key, keys[key]) for key in _QUANTITIES if key in keys}
    spans = [span for text in keys.get("frequency") or usual("frequency") for span in read_frequencies(text)]
    # A lab works at an end or at the middle of a range, or at a rounded value near it.
    ends = [end for span in spans[:4] for end in (span.low, span.high, _middle(span))]
    return Transmitter(
        "",
        tuple(FrequencyRange(end, end) for end in dict.fromkeys(ends)),
        gain=tuple(read_quantity("gain", gain) for gain in keys.get("gain", ())),
        **quantities,
    )


def _middle(span: FrequencyRange) -> Quantity:
    return Quantity.from_si((span.low.si + span.high.si) / 2, span.low.unit)


@lru_cache(maxsize=1024)
def figures(transmitter: Transmitter, separation: Quantity) -> Figures:
    """Every figure that any edition gives, as a lab might print it."""
    found: dict[tuple[str, str], set[float]] = {}
    for edition in load_rules().editions():
        tiers = [_points(edition, transmitter, separation, tier) for tier in ("general", "occupational")]
        for point in (point for points in tiers for point in points):
            for slot in _slots(edition):
                if 0 < point[slot.position] < math.inf:
                    found.setdefault((slot.field, slot.kind), set()).add(point[slot.position])
    return {key: tuple(values) for key, values in found.items()}


def is_floored(transmitter: Transmitter, separation: Quantity, category: str | None) -> bool:
    """Whether every edition judges a transmitter at this separation just as it does at none."""
    for edition in load_rules().editions():
        slots = edition.lone_program.slots
        ratios = [
            slots[check_slot(check, "ratio")] for check in edition.rules.checks if check.grants != "nothing"
        ]
        far, near = (
            [
                [f"{point[slot]:.9g}" for slot in (slots[RANK], *ratios)]
                for point in _points(edition, transmitter, distance, category=category)
            ]
            for distance in (separation, Quantity(0.0, separation.unit))
        )
        if far != near:
            return False
    return True


@cache
def _any_edition() -> Edition:
    rulebook = load_rules()
    return rulebook.select(rulebook.jurisdictions[0].name)


def _points(
    edition: Edition,
    transmitter: Transmitter,
    separation: Quantity,
    exposure: str = "general",
    category: str | None = None,
) -> list[Point]:
    device = Device("", (transmitter,), separation=separation, exposure=exposure, category=category)
    return points_of(edition.lone_program, emitter(edition, device, transmitter), FLOATS, searched=False)


@lru_cache(maxsize=16)
def _slots(edition: Edition) -> tuple[_Slot, ...]:
    slots = edition.lone_program.slots
    return tuple(
        {
            _Slot(field, UNITS[unit].kind, slots[name]): None
            for field, unit, name in _named(edition)
            if name in slots
        }
    )


def _named(edition: Edition) -> Iterator[tuple[str, str, str]]:
    def quantity(field: str, name: str) -> Iterator[tuple[str, str, str]]:
        if isinstance(part := edition.definitions.get(name), Equation):
            yield field, part.unit, name

    for name in vocabulary()["witnesses"]:
        yield from quantity("value", name)
        yield from quantity(name, name)
    for check in (check for check in edition.rules.checks if check.grants != "nothing"):
        for test in check.tests:
            yield "value", test.unit, test.value.key
            yield "limit", test.unit, test.limit.key
            yield "ratio", "", ratio_slot(test)
            for field, name in test.derived:
                yield from quantity(field, name)
                yield from quantity(vocabulary()["printed_as"].get(field, field), name)
