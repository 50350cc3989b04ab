"""Find the rise in every power and evaluated result at which a verdict gets worse.

The rules are run at the higher power, so every method and every rounding counts. The ratios of the checks
only suggest where to look.
"""

import functools
import math
from collections.abc import Callable, Iterable, Sequence

from engine.devices.model import Device
from engine.results.routes import likely_margins, route_of
from engine.rulebook.model import EVALUATION_REQUIRED, EXCEEDS_LIMIT
from engine.rulebook.program import Edition
from engine.rulebook.slots import RANK, check_slot
from engine.runtime.backend import Point
from engine.runtime.floats import FLOATS
from engine.runtime.judging import Judgement, greatest, judge_group, judge_points, program_for
from engine.runtime.ranges import points_of
from engine.units import tidy

_RESOLUTION = 1e-5
"""In dB. A margin that is found by halving is at most this much too low."""
_HIGHEST = 400.0
"""In dB. A verdict that stays up to here rests only on values of zero."""


class Margins:
    """Those of one device, in dB of power. `None` where an evaluation is required, or nothing binds."""

    def __init__(self, edition: Edition, device: Device, judgement: Judgement) -> None:
        self._edition, self._device, self._judgement = edition, device, judgement
        self._program = program_for(edition, device)
        self._emitters = judgement.emitters

    def _points(self, position: int, rise: float) -> list[Point]:
        return points_of(self._program, self._emitters[position].stronger(10 ** (rise / 10)), FLOATS)

    def of_transmitter(self, position: int, barred: frozenset[str]) -> float | None:
        """The `barred` checks cannot be its basis, because of the sum that its group rests on."""
        edition, judged = self._edition, self._judgement.transmitters[position]
        checks, program = edition.rules.checks, edition.program
        if judged.rank >= EVALUATION_REQUIRED:
            return route_of(program, checks, judged).excess
        barring = (
            [s for s in edition.rules.sums if s.excludes and set(s.excludes) <= barred] if barred else ()
        )
        ranks = [program.slots[name] for name in (RANK, *(check_slot(each, "rank") for each in barring))]

        def is_worse(rise: float) -> bool:
            points = self._points(position, rise)
            return any(greatest(points, slot, FLOATS) > judged.rank for slot in ranks)

        return _first_worse(is_worse, likely_margins(program, checks, judged))

    def of_group(self, position: int) -> float | None:
        edition, device = self._edition, self._device
        members, judged = device.groups[position], self._judgement.groups[position]
        if judged.rank >= EVALUATION_REQUIRED:
            return route_of(edition.group_program, edition.rules.sums, judged).excess

        def is_worse(rise: float) -> bool:
            points = {mode: self._points(mode, rise) for member in members for mode in member.modes}
            return bool(judge_group(edition, device, members, points, FLOATS).rank > judged.rank)

        return _first_worse(is_worse, likely_margins(edition.group_program, edition.rules.sums, judged))

    def of_device(self, of_rows: Sequence[float | None]) -> float | None:
        """`of_rows` holds the margins of its transmitters, and then those of its groups."""
        judgement = self._judgement
        if len(of_rows) == 1:
            return of_rows[0]
        rows = zip((*judgement.transmitters, *judgement.groups), of_rows, strict=True)
        alike = [margin for row, margin in rows if margin is not None and row.rank == judgement.rank]
        if judgement.rank >= EVALUATION_REQUIRED:
            return min(alike, default=None) if judgement.rank == EXCEEDS_LIMIT else None

        def is_worse(rise: float) -> bool:
            points = list(map(functools.partial(self._points, rise=rise), range(len(self._emitters))))
            return bool(judge_points(self._edition, self._device, points, FLOATS).rank > judgement.rank)

        return _first_worse(is_worse, sorted(alike)[:1])


def _first_worse(is_worse: Callable[[float], bool], guesses: Iterable[float]) -> float | None:
    """Each guess is tried from both sides. If none is right, the interval that they leave is halved."""
    low, high = 0.0, math.inf
    for guess in (max(each, 0.0) for each in guesses):
        if not low <= guess < high:
            continue
        if not is_worse(guess + _RESOLUTION):
            low = guess + _RESOLUTION
        elif is_worse(guess - _RESOLUTION):
            high = guess - _RESOLUTION
        else:
            return tidy(guess)
    if high == math.inf and not is_worse(high := _HIGHEST):
        return None
    while high - low > _RESOLUTION:
        middle = (low + high) / 2
        low, high = (low, middle) if is_worse(middle) else (middle, high)
    return tidy(low)
