"""Find the rise in every power and evaluated result at which a verdict gets worse.

The rules are run at the higher power, so every method and every rounding counts. The ratios of the checks
only suggest where to look.
"""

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
_RISES_KEPT = 4
"""Runs that are kept for each transmitter. It bounds the memory that halving takes."""
_HIGHEST = 400.0
"""In dB. A verdict that stays up to here rests only on values of zero."""


class Margins:
    """Those of one device, in dB of power. `None` where an evaluation is required, or nothing binds."""

    def __init__(self, edition: Edition, device: Device, judgement: Judgement) -> None:
        self._edition, self._device, self._judgement = edition, device, judgement
        self._program = program_for(edition, device)
        self._emitters = judgement.emitters
        self._runs: dict[tuple[int, float, bool], list[Point]] = {}

    def _shared_points(self, position: int, rise: float, searched: bool) -> list[Point]:
        """The device's margin is usually that of a group, so the two ask for the same runs."""
        if (key := (position, rise, searched)) not in self._runs:
            if len(self._runs) >= _RISES_KEPT * len(self._emitters):
                self._runs.clear()
            self._runs[key] = self._points(*key)
        return self._runs[key]

    def _points(self, position: int, rise: float, searched: bool) -> list[Point]:
        stronger = self._emitters[position].stronger(10 ** (rise / 10))
        return points_of(self._program, stronger, FLOATS, searched)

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

        def is_worse(rise: float, searched: bool) -> bool:
            points = self._points(position, rise, searched)
            return any(greatest(points, slot, FLOATS) > judged.rank for slot in ranks)

        return _first_worse(is_worse, likely_margins(program, checks, judged))

    def of_group(self, position: int) -> float | None:
        edition, device = self._edition, self._device
        members, judged = device.groups[position], self._judgement.groups[position]
        if judged.rank >= EVALUATION_REQUIRED:
            return route_of(edition.group_program, edition.rules.sums, judged).excess

        def is_worse(rise: float, searched: bool) -> bool:
            points = {m: self._shared_points(m, rise, searched) for member in members for m in member.modes}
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

        def is_worse(rise: float, searched: bool) -> bool:
            points = [self._shared_points(i, rise, searched) for i in range(len(self._emitters))]
            return bool(judge_points(self._edition, self._device, points, FLOATS).rank > judgement.rank)

        return _first_worse(is_worse, sorted(alike)[:1])


def _first_worse(is_worse: Callable[[float, bool], bool], guesses: Iterable[float]) -> float | None:
    """Each guess is tried from both sides. If none is right, the interval that they leave is halved.

    `is_worse` takes a rise, and whether to search the frequency ranges. Their ends nearly always decide and
    are far quicker, and what is worse there is worse in the whole range. So only a pass needs the search.
    """
    low, high = 0.0, _HIGHEST
    for guess in (tidy(max(each, 0.0)) for each in guesses):
        if not low <= guess < high:
            continue
        if not is_worse(guess + _RESOLUTION, False):
            low = guess + _RESOLUTION
        elif is_worse(guess - _RESOLUTION, True):
            high = guess - _RESOLUTION
        else:
            return guess
    if high == _HIGHEST and not is_worse(high, True):
        return None
    margin = _halved(lambda rise: is_worse(rise, False), min(low, high), high)
    return tidy(_halved(lambda rise: is_worse(rise, True), 0.0, margin) if is_worse(margin, True) else margin)


def _halved(is_worse: Callable[[float], bool], low: float, high: float) -> float:
    while high - low > _RESOLUTION:
        middle = (low + high) / 2
        low, high = (low, middle) if is_worse(middle) else (middle, high)
    return low
