"""One set of gains or powers that hold together, as a grant lists them.

Each transmitter starts from what it may have alone. Those that transmit simultaneously are then lowered by
the same number of decibels, so that each takes about the same part of a sum.
"""

import dataclasses
import math
from collections.abc import Mapping, Sequence

from engine.devices.keys import BOUNDS
from engine.devices.model import Device
from engine.questions.company import with_company
from engine.questions.searching import Search
from engine.questions.varying import with_value
from engine.units import UNITS, Quantity

_STEPS_A_DECIBEL = 100
_IN_DECIBELS = {"gain": "dBi", "power": "dBm"}


def joint_values(search: Search, caps: Mapping[int, Quantity]) -> dict[int, Quantity]:
    """By position, for the transmitters of the search. None is over its cap. Empty if no set passes.

    One that neither exposure nor a cap limits stays as declared, and is left out.
    """
    unit, device, tops = _IN_DECIBELS[search.find], search.device, {}
    for position in search.positions:
        alone = dataclasses.replace(device, transmitters=(device.transmitters[position],), groups=())
        answer = dataclasses.replace(search, device=alone, positions=[0]).answer()
        if answer.value is None and not answer.is_unlimited:
            return {}
        if top := answer.value or caps.get(position):
            tops[position] = _steps(top, unit)

    def lowered(positions: Sequence[int], steps: int) -> dict[int, Quantity]:
        own = {i: min(tops[i] - steps, _steps(caps[i], unit) if i in caps else math.inf) for i in positions}
        return {i: Quantity(each / _STEPS_A_DECIBEL, unit) for i, each in own.items()}

    def changed(values: Mapping[int, Quantity]) -> Device:
        moved = device
        for position, value in values.items():
            moved = with_value(moved, [position], search.find, value)
        return moved

    values: dict[int, Quantity] = {}
    floor = _steps(Quantity.from_si(BOUNDS[search.find][0], unit), unit)
    for linked in _linked(device, list(tops)):
        failing, passing = -1, min(tops[i] for i in linked) - floor
        while passing - failing > 1:
            steps = (failing + passing) // 2
            accepted = search.accepts(with_company(changed(lowered(linked, steps)), linked)[0])
            failing, passing = (failing, steps) if accepted else (steps, passing)
        values |= lowered(linked, passing)
    return values if search.accepts(changed(values)) else {}


def _steps(value: Quantity, unit: str) -> int:
    """Rounded down."""
    return math.floor(round(UNITS[unit].from_si(value.si) * _STEPS_A_DECIBEL, 6))


def _linked(device: Device, positions: Sequence[int]) -> list[list[int]]:
    """The positions in sets, so that no group has members in two sets."""
    sets = [{position} for position in positions]
    for group in device.groups:
        modes = {mode for member in group for mode in member.modes}
        joined = set[int]().union(*(each for each in sets if each & modes))
        sets = [*(each for each in sets if not each & modes), *([joined] if joined else [])]
    return [sorted(each) for each in sets]
