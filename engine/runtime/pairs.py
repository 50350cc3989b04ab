"""A sum that is taken two members at a time, with the distance between them. The worst pair counts."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from engine.devices.model import Device, Member
from engine.rulebook.model import Check
from engine.rulebook.program import Edition
from engine.rulebook.slots import check_slot
from engine.runtime.backend import Backend, Point


class Pair(NamedTuple):
    modes: tuple[int, int]
    total: Any
    largest: Any
    distance: Any


def pairs_of(
    edition: Edition,
    check: Check,
    device: Device,
    group: Sequence[Member],
    entries: dict[int, Any],
    points: Sequence[list[Point]],
    backend: Backend,
) -> Iterator[Pair]:
    """Each mode with each mode of another member, and with its own copy, which lies no distance away."""
    assert check.pairs
    slots = [edition.program.slots[name] for name in check.pairs.at]
    copies = [
        (mode, mode) for member in group for mode in member.modes if device.transmitters[mode].count > 1
    ]
    others = (
        pair for a, b in itertools.combinations(group, 2) for pair in itertools.product(a.modes, b.modes)
    )
    for one, other in itertools.chain(copies, others):
        squares = sum((points[one][0][slot] - points[other][0][slot]) ** 2 for slot in slots)
        terms = entries[one], entries[other]
        yield Pair((one, other), sum(terms), backend.maximum(*terms), squares**0.5)


def with_worst_pair(
    edition: Edition, check: Check, inputs: list[Any], pairs: Iterator[Pair], backend: Backend
) -> None:
    """Put it among the inputs of a group's program. One that gives no ratio is the worst of all."""
    program = edition.group_program
    places = [
        program.slots[check_slot(check, name)] for name in ("sum_of_terms", "largest_term", "pair.distance")
    ]
    run, ratio_slot = backend.runner(program), program.slots[check_slot(check, "ratio")]
    worst: list[Any] = [-math.inf, math.nan, math.nan, math.nan]
    for _, *figures in pairs:
        for place, figure in zip(places, figures, strict=True):
            inputs[place] = figure
        ratio = run(tuple(inputs))[ratio_slot]
        height = backend.where(ratio == ratio, ratio, math.inf)
        worst = [
            backend.where(height > worst[0], new, old)
            for new, old in zip((height, *figures), worst, strict=True)
        ]
        if not backend.any(worst[0] < math.inf):
            break
    for place, figure in zip(places, worst[1:], strict=True):
        inputs[place] = figure
