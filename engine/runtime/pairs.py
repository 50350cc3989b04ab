"""A sum that is taken two members at a time, with the distance between them. The worst pair counts."""

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from engine.devices.model import Device, Member
from engine.rulebook.comparisons import compare
from engine.rulebook.model import Check
from engine.rulebook.program import Edition
from engine.rulebook.slots import check_slot
from engine.runtime.backend import Backend, PointsByMode


class Pair(NamedTuple):
    modes: tuple[int, ...]
    """All that it holds. Of each member, the worst counts."""
    nearest: tuple[int, int]
    """The two modes whose distance it has."""
    total: Any
    largest: Any
    distance: Any


def pairs_of(
    edition: Edition,
    check: Check,
    device: Device,
    group: Sequence[Member],
    entries: dict[int, Any],
    points: PointsByMode,
    backend: Backend,
) -> Iterator[Pair]:
    """Each place with each other one, and alone where members share it. Copies have no known distance."""
    assert check.pairs
    slots = [edition.program.slots[name] for name in check.pairs.at]
    owner = {mode: index for index, member in enumerate(group) for mode in member.modes}

    def distance(two: tuple[int, int]) -> Any:
        return sum((points[two[0]][0][slot] - points[two[1]][0][slot]) ** 2 for slot in slots) ** 0.5

    def pair(one: Sequence[int], other: Sequence[int]) -> Iterator[Pair]:
        if across := [two for two in itertools.product(one, other) if owner[two[0]] != owner[two[1]]]:
            modes, worst = tuple(dict.fromkeys((*one, *other))), dict[int, Any]()
            for mode in modes:
                worst[owner[mode]] = backend.maximum(worst.get(owner[mode], 0.0), entries[mode])
            nearest = min(across, key=distance) if len(across) > 1 else across[0]
            largest = functools.reduce(backend.maximum, worst.values())
            yield Pair(modes, nearest, sum(worst.values()), largest, distance(nearest))

    for mode in (mode for mode in owner if device.transmitters[mode].count > 1):
        yield Pair((mode,), (mode, mode), 2 * entries[mode], entries[mode], math.nan)
    name, first = check.pairs.colocated_within, points[group[0].modes[0]][0]
    places = _places(list(owner), distance, first[edition.program.slots[name]] if name else None)
    for one, other in itertools.combinations_with_replacement(places, 2):
        yield from pair(one, other)


def _places(
    modes: Sequence[int], distance: Callable[[tuple[int, int]], Any], within: float | None
) -> list[list[int]]:
    """The modes in sets, each mode within that distance of some other one of its set."""
    if within is None:
        return [[mode] for mode in modes]
    places: list[list[int]] = []
    for mode in modes:
        near = [place for place in places if any(compare("le", distance((mode, m)), within) for m in place)]
        places = [place for place in places if place not in near]
        places.append([*itertools.chain(*near), mode])
    return places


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
    for _, _, *figures in pairs:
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
