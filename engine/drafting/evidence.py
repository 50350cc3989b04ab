"""How far a row's own results bear out the way that its inputs were read."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from engine.devices.keys import POWER_KEYS
from engine.devices.quantities import read_quantity
from engine.drafting.records import Figure, Record
from engine.drafting.relations import Figures, figures, transmitter_of, usual
from engine.errors import InputError
from engine.units import UNITS, Quantity

_AGREES = 0.02
_ROUGHLY = 0.12
"""A safe distance is often rounded freely."""
_EXACTLY = 0.005
_COARSE = 1.2
_NOWHERE = "1234 m"


class Support(NamedTuple):
    total: float = 0.0
    of_power: float = 0.0
    """From the figures that depend on the power."""


def support(record: Record, options: Mapping[str, Any], guesses_distance: bool = True) -> Support:
    """One for each of the lab's figures that the rules reproduce, under any edition."""
    if not record.figures:
        return Support()
    given = {key: options[key] for key in ("gain", "measured_at", "frequency") if key in options}
    keys: dict[str, Any] = {
        key: [value] if key != "measured_at" and isinstance(value, str) else value
        for key, value in given.items()
    }
    keys |= record.keys
    if "field_strength" in keys and "measured_at" not in keys:
        keys["measured_at"] = usual("measured_at")[0]
    distances = [keys["separation"]] if "separation" in keys else [_NOWHERE]
    if guesses_distance and "separation" not in keys:
        distances = [*([options["separation"]] if "separation" in options else []), *usual("separation")]
    with suppress(InputError):
        return max(_at(record.figures, keys, distance) for distance in distances)
    return Support()


def _at(printed: Sequence[Figure], keys: Mapping[str, Any], distance: str) -> Support:
    transmitter, total, of_power = transmitter_of(keys), 0.0, 0.0
    for figure in printed:
        is_limit = figure.field == "limit"
        if not (keys.keys() & POWER_KEYS if not is_limit else "frequency" in keys):
            continue
        # A safe distance is found from any distance at which a density can be predicted.
        at = _NOWHERE if figure.field == "min_distance" else figure.column.heading.distance or distance
        fit = _fit(figure, figures(transmitter, read_quantity("separation", at)))
        total, of_power = total + fit, of_power + fit * (not is_limit)
    return Support(total, of_power)


def _fit(figure: Figure, rights: Figures) -> float:
    value = figure.value
    candidates: Iterable[float] = rights.get((figure.field, UNITS[value.unit].kind), ())
    if value.si <= 0:
        return 0.0
    low, high = (Quantity(value.value + side * figure.last_place, value.unit).si for side in (-0.51, 1))
    # A limit such as 1 or 13 dBm is exact. Taken as rounded, it would fit too much.
    if figure.field == "limit" and high > _COARSE * low:
        low = high = value.si
    apart = [0.0 if low <= right <= high else abs(right / value.si - 1) for right in candidates]
    nearest = min(apart, default=1.0)
    return 1.0 if nearest <= _AGREES else 0.5 * (nearest <= _ROUGHLY and figure.field == "min_distance")


def is_at_its_limit(record: Record) -> bool:
    """Whether the row's distance is the one at which its density just meets a limit."""
    with suppress(InputError, KeyError):
        own = read_quantity("separation", record.keys["separation"]).si
        found = figures(transmitter_of(record.keys), read_quantity("separation", _NOWHERE))
        return any(abs(own / safe - 1) < _EXACTLY for safe in found["min_distance", "distance"])
    return False
