"""Choose the frequencies at which a transmitter's ranges are judged."""

import bisect
import functools
import itertools
import math
import operator
from collections.abc import Mapping
from typing import Any, NamedTuple

from engine.rulebook.program import Program
from engine.runtime.backend import Backend, Point, Runner
from engine.runtime.binding import Emitter
from engine.units import TOLERANCE

BESIDE = 2 * TOLERANCE
"""How far from a break, relatively, its neighbouring row is certain to hold."""

_SAMPLES = 32
_HALVINGS = 22
_MOST_TURNS = 100


def points_of(program: Program, emitter: Emitter, backend: Backend, searched: bool = True) -> list[Point]:
    """The program run around each break and, if `searched`, wherever else a range can be at its worst."""
    run = backend.runner(program, (emitter.ranges[0][0], *emitter.inputs))
    points: list[Point] = []
    for low, high in emitter.ranges:
        if low is high:
            points.append(run((low, *emitter.inputs)))
            continue
        probes = [run((frequency, *emitter.inputs)) for frequency in _probes(program.breaks, low, high)]
        points += probes
        for first, last in itertools.pairwise(probes) if searched else ():
            if last[0] > first[0] * (1 + 2 * BESIDE):
                points += _Stretch(program, run, emitter.inputs, backend).inner_points(first, last)
    return points


def _probes(breaks: tuple[float, ...], low: float, high: float) -> list[float]:
    """The ends, and each break with its two sides: a limit may jump there."""
    inside = breaks[bisect.bisect(breaks, low * (1 - BESIDE)) : bisect.bisect(breaks, high * (1 + BESIDE))]
    around = [edge * (1 + side * BESIDE) for edge in inside for side in (-1, 0, 1)]
    return [low, *sorted({frequency for frequency in around if low < frequency < high}), high]


class _Stretch(NamedTuple):
    """One transmitter between two neighbouring probes."""

    program: Program
    run: Runner
    inputs: tuple[Any, ...]
    backend: Backend

    def at(self, frequency: Any) -> Point:
        return self.run((frequency, *self.inputs))

    def inner_points(self, first: Point, last: Point) -> list[Point]:
        """Both sides of each turn of a switch, and each peak that need not be at an end."""
        width = last[0] / first[0]
        found = self._turns(first, last, width)
        seen = (first, *found, last)
        wanted = [
            p.slot for p in self.program.peaks for point in seen if self.backend.any(point[p.where] >= 0)
        ]
        if wanted:
            step = width ** (1 / _SAMPLES)
            samples = [first, *(self.at(first[0] * step**i) for i in range(1, _SAMPLES)), last]
            for slot in dict.fromkeys(wanted):
                peak = self._climb(slot, samples, step)
                found += [peak, *self._turns(first, peak, width), *self._turns(peak, last, width)]
        return found

    def _turns(self, first: Point, last: Point, width: float) -> list[Point]:
        """From `first` upwards, the points just before and after each change, until all is as at `last`."""
        backend, program = self.backend, self.program
        found: list[Point] = []
        for _ in range(_MOST_TURNS):
            slots = backend.turning(first, last, program.switches, len(program.names))
            if not slots:
                break
            turns = _differs(last, {slot: first[slot] for slot in slots})
            start = {slot: backend.narrow(turns, first[slot]) for slot in slots}
            below, above, inputs = backend.narrow(turns, (first[0], last[0], self.inputs))
            for _ in range(math.ceil(math.log2(math.log(width) / TOLERANCE))):
                middle = (below * above) ** 0.5
                turned = _differs(self.run((middle, *inputs)), start)
                below, above = backend.where(turned, below, middle), backend.where(turned, middle, above)
            found += [self.at(backend.widen(turns, side, last[0])) for side in (below, above)]
            first = found[-1]
        return found

    def _climb(self, slot: int, samples: list[Point], step: float) -> Point:
        """From the worst sample, move to the worse side in ever smaller steps. A gap is worst of all."""
        backend, low, high = self.backend, samples[0][0], samples[-1][0]
        ends = samples[0][slot], samples[-1][slot]
        # A gap that reaches an end is known already, and would draw the search away from the peak.
        gap = backend.where((ends[0] == ends[0]) & (ends[1] == ends[1]), math.inf, -math.inf)

        def worse(best: tuple[Any, Any], point: Point) -> tuple[Any, Any]:
            height = backend.where(point[slot] == point[slot], point[slot], gap)
            higher = height > best[1]
            return backend.where(higher, point[0], best[0]), backend.where(higher, height, best[1])

        best = functools.reduce(worse, samples, (low, -math.inf))
        for _ in range(_HALVINGS):
            step **= 0.5
            sides = backend.maximum(best[0] / step, low), backend.least_known(best[0] * step, high)
            best = functools.reduce(worse, map(self.at, sides), best)
        return self.at(best[0])


def _differs(point: Point, choices: Mapping[int, Any]) -> Any:
    return functools.reduce(operator.or_, [point[slot] != choice for slot, choice in choices.items()])
