"""What a band's cap on power allows. A cap is no exposure rule, and never changes a verdict."""

import dataclasses
import math
from collections.abc import Sequence
from typing import NamedTuple

from engine.devices.bands import Band, band_in, find_band
from engine.devices.keys import BOUNDS, KEYS
from engine.devices.model import Device, Transmitter
from engine.errors import some_of
from engine.questions.scanning import switches
from engine.questions.varying import changed
from engine.results.checks import report_check
from engine.results.model import CheckResult, Note
from engine.results.notes import as_note
from engine.results.readings import Readings
from engine.results.trail import Tracer
from engine.rulebook.program import Edition
from engine.rulebook.slots import check_slot
from engine.runtime.backend import Point
from engine.runtime.binding import declared_by, emitter
from engine.runtime.floats import FLOATS
from engine.runtime.judging import anywhere
from engine.runtime.ranges import points_of
from engine.units import TOLERANCE, UNITS, Quantity

CAPPED = ("gain", "power")
_NAMED = 4


class Cap(NamedTuple):
    value: Quantity | None
    """The greatest that it allows, or `None` where it is exceeded whatever the value."""
    check: CheckResult
    notes: tuple[Note, ...]
    doubt: str | None
    """Why it may not be the cap of this device."""
    is_from_the_name: bool


def band_of(transmitter: Transmitter) -> Band | None:
    """The declared band, or else the one in its name, if its frequencies lie in that."""
    if transmitter.band:
        return find_band(transmitter.band)
    band = band_in(transmitter.name)
    return band if band and band.holds(transmitter.frequency) else None


def cap_on(
    caps: Edition | None, device: Device, positions: Sequence[int], key: str, unit: str
) -> tuple[Cap | None, list[str]]:
    """The lowest among these transmitters, and sentences on what no known cap covers."""
    found, gaps = [], dict[str, list[str]]()
    for transmitter in (device.transmitters[position] for position in positions):
        cap, gap = (
            _cap_of(caps, device, transmitter, key, unit) if caps else (None, "The rule files have no caps")
        )
        found += [cap] if cap else []
        if gap:
            gaps.setdefault(gap, []).append(transmitter.name)
    remarks = [
        f"{gap}{f' ({some_of(names, _NAMED)})' if len(positions) > 1 else ''}, "
        "so there the answer covers exposure alone."
        for gap, names in gaps.items()
    ]
    remarks += dict.fromkeys(cap.doubt for cap in found if cap.doubt)
    certain = [cap for cap in found if not cap.doubt] or found
    return min(certain, key=lambda cap: cap.value.si if cap.value else -math.inf, default=None), remarks


def _cap_of(
    caps: Edition, device: Device, transmitter: Transmitter, key: str, unit: str
) -> tuple[Cap | None, str]:
    slots, checks = caps.program.slots, caps.rules.checks

    def at(value: float) -> tuple[Transmitter, list[Point]]:
        moved = changed(transmitter, key, Quantity.from_si(value, KEYS[key].unit))
        return moved, points_of(caps.program, emitter(caps, device, moved), FLOATS)

    def says(points: Sequence[Point], part: str) -> bool:
        return any(anywhere(points, slots[check_slot(check, part)]) for check in checks)

    low, high = BOUNDS[key]
    if (band := band_of(transmitter)) is None:
        return None, "No 'band' is declared"
    is_from_the_name = transmitter.band is None
    transmitter = dataclasses.replace(transmitter, band=band.name)
    covered = [says([point], "applies") for point in at(low)[1]]
    gap = "" if all(covered) else f"No cap is known for {'a part of ' * any(covered)}the band"
    if gap and key == "power" and transmitter.power and not transmitter.gain:
        gap = "No 'gain' is declared, which a cap on the radiated power needs"
    if not says(at(high)[1], "fails"):
        return None, gap
    failing, value = low, None
    if not says(at(low)[1], "fails"):
        failing, passing = switches(lambda each: says(at(each)[1], "fails"), high, low)
        edge = Quantity.from_si(passing * (1 - TOLERANCE), unit).value
        value = Quantity(round(edge, 7) + 0.0 if UNITS[unit].decibels else float(f"{edge:.9g}"), unit)
    moved, points = at(failing)
    tracers = [
        Tracer(Readings(caps, point, declared_by(caps, device, moved)), moved.frequency) for point in points
    ]
    check, remarks = next(
        r for check in checks if (r := report_check(check, tracers)).result.outcome == "fail"
    )
    doubts = [each for each in remarks if each.remark.withholds == "the usable value"]
    notes = tuple(as_note(each, transmitter.name, True) for each in remarks if each not in doubts)
    return Cap(value, check, notes, doubts[0].message if doubts else None, is_from_the_name), gap
