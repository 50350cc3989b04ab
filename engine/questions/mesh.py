"""Run the compiled rules over broadcast arrays of inputs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.devices.keys import MEASURES
from engine.devices.model import Device
from engine.devices.quantities import checked, unit_for
from engine.errors import InputError
from engine.questions.varying import affected, anchored_for, power_key, with_value
from engine.results.findings import refusal
from engine.rulebook.model import VERDICTS, Check
from engine.rulebook.program import Edition
from engine.rulebook.slots import REFUSED
from engine.runtime.arrays import ARRAYS
from engine.runtime.binding import Emitter, emitter
from engine.runtime.judging import anywhere, judge, judge_device, program_for, worst_ratio
from engine.runtime.ranges import points_of
from engine.units import UNITS, Quantity

MAX_POINTS = 50_000_000
_BLOCK = 1 << 15  # small enough to stay in the processor's cache


def _in_si(key: str, given: Any) -> Any:
    """A private copy, checked against the same bounds as a device file."""
    if hasattr(given, "magnitude") and hasattr(given, "units"):
        given = given.magnitude, format(given.units, "~C")
    if not (isinstance(given, tuple | list) and len(given) == 2 and isinstance(given[1], str)):
        raise InputError(f"Give '{key}' as a pair of numbers and their unit: (values, \"unit\").")
    if hasattr(given[0], "units"):
        raise InputError(f"The values of '{key}' have a unit already. Give them alone, without a second one.")
    try:
        values = np.asarray(given[0])
        if values.dtype.kind not in "iuf" or np.ma.is_masked(given[0]):
            raise ValueError
    except ValueError:
        raise InputError(f"The values of '{key}' must be an array of real numbers.") from None
    unit = "" if key == "duty_cycle" and not given[1] else unit_for(key, given[1], given[1])
    if values.size:
        for extreme in (values.min(), values.max()):
            checked(key, Quantity(float(extreme), unit))
    values = values.astype(float, copy=False)
    return np.asarray(UNITS[unit].to_si(values, lambda exponents: np.exp(exponents * np.log(10))))


@dataclass(frozen=True)
class Mesh:
    """A device with some keys replaced by arrays."""

    device: Device
    edition: Edition
    positions: Sequence[int]
    shape: tuple[int, ...]
    columns: Mapping[str, Any]
    """In SI: flat arrays of the grid's size."""

    @classmethod
    def of(
        cls, device: Device, edition: Edition, positions: Sequence[int], varied: Mapping[str, Any]
    ) -> "Mesh":
        arrays = {key: _in_si(key, given) for key, given in varied.items()}
        try:
            shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{key} {array.shape}" for key, array in arrays.items())
            raise InputError(f"These shapes cannot be broadcast together: {shapes}.") from None
        if np.prod(shape, dtype=float) > MAX_POINTS:
            raise InputError(f"A sweep may have {MAX_POINTS:,} points. Split it.")
        columns = {key: np.broadcast_to(array, shape).reshape(-1) for key, array in arrays.items()}
        for key in columns:
            device = anchored_for(device, edition, affected(device, positions, key), key)
        return cls(device, edition, positions, shape, columns)

    def run(self, checks: Sequence[Check], with_verdict: bool) -> tuple[dict[str, Any], Any]:
        """The worst ratio of the chosen transmitters for each check and, if wanted, the device's verdict."""
        size, program = int(np.prod(self.shape)), program_for(self.edition, self.device)
        ratios = {check.name: np.empty(size) for check in checks}
        ranks = np.empty(size if with_verdict else 0, np.uint8)
        with np.errstate(all="ignore"):
            for block, emitters in self._blocks(size):
                if with_verdict:
                    judgement = judge(self.edition, self.device, emitters, ARRAYS)
                    ranks[block] = judgement.rank
                    points = [judged.points for judged in judgement.transmitters]
                else:
                    points = [
                        points_of(program, each, ARRAYS, searched=i in self.positions)
                        for i, each in enumerate(emitters)
                    ]
                for own in points:
                    self._stop_if_refused(block, anywhere(own, program.slots[REFUSED]))
                for check in checks:
                    worst, *others = (
                        worst_ratio(self.edition, check, points[i], ARRAYS) for i in self.positions
                    )
                    for other in others:
                        worst = np.fmax(worst, other)
                    ratios[check.name][block] = worst
        verdict = np.array(VERDICTS).take(ranks).reshape(self.shape) if with_verdict else None
        return {name: ratio.reshape(self.shape) for name, ratio in ratios.items()}, verdict

    def _device_at(self, index: int) -> Device:
        device = self.device
        for key, values in self.columns.items():
            value = Quantity.from_si(float(values[index]), MEASURES[key].shown_in)
            device = with_value(device, affected(device, self.positions, key), key, value)
        return device

    def _blocks(self, size: int) -> Iterator[tuple[slice, list[Emitter]]]:
        """The first point settles which keys are declared; each block then puts its arrays in their place."""
        if not size:
            return
        first = self._device_at(0)
        fixed = [emitter(self.edition, first, transmitter) for transmitter in first.transmitters]
        varied = [
            (key, position) for key in self.columns for position in affected(first, self.positions, key)
        ]
        for start in range(0, size, _BLOCK):
            block, emitters = slice(start, start + _BLOCK), list(fixed)
            for key, position in varied:
                name, values = key, self.columns[key][block]
                if key == "power":
                    name = f"declared_{power_key(first.transmitters[position])}"
                elif key == "gain":
                    name, values = "gains", (values,)
                emitters[position] = emitters[position].with_input(name, values)
            yield block, emitters

    def _stop_if_refused(self, block: slice, refused: Any) -> None:
        """Raise what `evaluate` would for the first point that contradicts the rules' definitions."""
        if np.any(refused):
            device = self._device_at(block.start + int(np.argmax(refused)))
            raise refusal(self.edition, device, judge_device(self.edition, device))
