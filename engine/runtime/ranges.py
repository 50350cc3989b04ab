"""Choose the frequencies at which a transmitter's ranges are judged."""

import bisect
import functools
import itertools
import math
from collections.abc import Callable
from typing import Any

from engine.rulebook.program import Measure, Program
from engine.runtime.backend import Backend, Point
from engine.runtime.binding import Emitter
from engine.units import TOLERANCE

BESIDE = 2 * TOLERANCE
"""How far from a break, relatively, its neighbouring row is certain to hold."""

_SAMPLES = 32
_HALVINGS = 22


def points_of(
    program: Program, emitter: Emitter, backend: Backend, measures: tuple[Measure, ...]
) -> list[Point]:
    """The program run at each frequency where the rules change, or one of `measures` can be at its worst."""
    run = backend.runner(program, (emitter.ranges[0][0], *emitter.inputs))
    points: list[Point] = []
    for low, high in emitter.ranges:
        if low is high:
            points.append(run((low, *emitter.inputs)))
            continue

        def at(frequency: Any) -> Point:
            return run((frequency, *emitter.inputs))

        probes = [at(frequency) for frequency in _probes(program.breaks, low, high)]
        points += probes
        if measures:
            for first, last in itertools.pairwise(probes):
                if last[0] > first[0] * (1 + 2 * BESIDE):
                    points += _inner_worst(measures, first, last, at, backend)
    return points


def _probes(breaks: tuple[float, ...], low: float, high: float) -> list[float]:
    """The ends, and each break with its two sides: a limit may jump there."""
    inside = breaks[bisect.bisect(breaks, low * (1 - BESIDE)) : bisect.bisect(breaks, high * (1 + BESIDE))]
    around = [edge * (1 + side * BESIDE) for edge in inside for side in (-1, 0, 1)]
    return [low, *sorted({frequency for frequency in around if low < frequency < high}), high]


def _inner_worst(
    measures: tuple[Measure, ...], first: Point, last: Point, at: Callable[[Any], Point], backend: Backend
) -> list[Point]:
    """Search between two probes for each measure that need not be greatest at one of them."""
    found = []
    samples: list[Point] = []
    for measure in measures:
        start, end = first[measure.slot], last[measure.slot]
        turns = measure.wavy
        for switch in measure.switches:
            turns = turns | (first[switch] != last[switch])
        if backend.any(turns & ((start == start) | (end == end))):
            step = (last[0] / first[0]) ** (1 / _SAMPLES)
            samples = samples or [first, *(at(first[0] * step**i) for i in range(1, _SAMPLES)), last]
            found.append(_climb(measure.slot, samples, step, at, backend))
    return found


def _climb(
    slot: int, samples: list[Point], step: float, at: Callable[[Any], Point], backend: Backend
) -> Point:
    """From the worst sample, move to the worse side in ever smaller steps. A gap is worst of all."""

    def worse(best: tuple[Any, Any], point: Point) -> tuple[Any, Any]:
        height = backend.where(point[slot] == point[slot], point[slot], math.inf)
        higher = height > best[1]
        return backend.where(higher, point[0], best[0]), backend.where(higher, height, best[1])

    low, high = samples[0][0], samples[-1][0]
    best = functools.reduce(worse, samples, (low, -math.inf))
    for _ in range(_HALVINGS):
        step **= 0.5
        sides = backend.maximum(best[0] / step, low), backend.least_known(best[0] * step, high)
        best = functools.reduce(worse, map(at, sides), best)
    return at(best[0])
