"""Read the ranges of a sweep as a person types them: `power=0 dBm:30 dBm:31`."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.devices.quantities import read_quantity, read_with_tolerance
from engine.errors import InputError, suggestion
from engine.units import UNITS, tidy

KEYS = ("frequency", "power", "gain", "separation", "duty_cycle")
_FORM = 'Write it as KEY=FROM:TO[:POINTS][:log], such as "power=0 dBm:30 dBm:31".'


@dataclass(frozen=True, eq=False)
class Axis:
    key: str
    values: NDArray[np.float64]
    unit: str
    logarithmic: bool

    @property
    def heading(self) -> str:
        return f"{self.key} ({self.unit})"


def read_axes(texts: Sequence[str], usual_points: int, max_points: int) -> list[Axis]:
    axes: list[Axis] = []
    for text in texts:
        try:
            axes.append(_axis(text, usual_points, max_points // math.prod(axis.values.size for axis in axes)))
        except InputError as error:
            raise InputError(f"Cannot vary '{text}': {error}") from None
        if axes[-1].key in [axis.key for axis in axes[:-1]]:
            raise InputError(f"'{axes[-1].key}' is varied twice. Keep one.")
    return axes


def crossed(axes: Sequence[Axis]) -> dict[str, Any]:
    """Arguments for `sweep` that give each axis a dimension of its own."""
    arrays = np.meshgrid(*(axis.values for axis in axes), indexing="ij", sparse=True)
    return {axis.key: (array, axis.unit) for axis, array in zip(axes, arrays, strict=True)}


def _axis(text: str, usual_points: int, room: int) -> Axis:
    name, _, span = text.partition("=")
    key = name.strip().lower().replace("-", "_")
    parts = [part.strip() for part in span.split(":")]
    logarithmic = parts[-1].lower() == "log"
    parts = parts[:-1] if logarithmic else parts
    if len(parts) not in (2, 3):
        raise InputError(_FORM)
    if key not in KEYS:
        raise InputError(f"there is no such input. {suggestion(key, KEYS)}")
    end = read_quantity(key, parts[1])
    start = read_with_tolerance(key, parts[0], end.unit).worst  # as in 0:30 dBm
    count = parts[2] if len(parts) == 3 else str(usual_points)
    if not (count.isdecimal() and len(count) < 10 and 2 <= int(count) <= room):
        raise InputError(f"the number of points must be a whole number from 2 to {room:,}. {_FORM}")
    ends = start.value, end.to(start.unit).value
    if ends[0] == ends[1]:
        raise InputError("its two ends are the same. Give a range.")
    if logarithmic and (UNITS[start.unit].decibels or min(ends) <= 0):
        raise InputError(
            "a log scale needs a linear unit and ends above zero. Decibels are logarithmic already."
        )
    values = (np.geomspace if logarithmic else np.linspace)(*ends, int(count))
    return Axis(key, np.array([tidy(value) for value in values.tolist()]), start.unit, logarithmic)
