"""From checks to verdicts, for transmitters, groups and the device.

Everything here is written with `&`, `|` and the backend's operations, so `evaluate`, `solve` and
`sweep` share it.
"""

import functools
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from engine.devices.model import Device, Member
from engine.rulebook.model import EVALUATION_REQUIRED, VERDICTS, Check
from engine.rulebook.program import Edition, Program
from engine.rulebook.slots import RANK, REFUSED, check_slot
from engine.runtime.backend import Backend, Point, PointsByMode
from engine.runtime.binding import Emitter, device_inputs, emitter
from engine.runtime.floats import FLOATS
from engine.runtime.pairs import Pair, pairs_of, with_worst_pair
from engine.runtime.ranges import points_of


class Judged(NamedTuple):
    """A transmitter or a group: its rank, and every value behind it."""

    rank: Any
    points: list[Point]


class Judgement(NamedTuple):
    rank: Any
    refused: Any
    transmitters: list[Judged]
    groups: list[Judged]
    emitters: Sequence[Emitter] = ()
    """What the transmitters were run with, where the whole device was run at once."""


def program_for(edition: Edition, device: Device) -> Program:
    return edition.program if device.groups else edition.lone_program


def judge_device(edition: Edition, device: Device) -> Judgement:
    return judge(edition, device, [emitter(edition, device, each) for each in device.transmitters], FLOATS)


def judge(edition: Edition, device: Device, emitters: Sequence[Emitter], backend: Backend) -> Judgement:
    program = program_for(edition, device)
    points = [points_of(program, each, backend) for each in emitters]
    return judge_points(edition, device, points, backend)._replace(emitters=emitters)


def judge_points(
    edition: Edition, device: Device, points: Sequence[list[Point]], backend: Backend
) -> Judgement:
    """`points` holds, for each transmitter, its runs. It has the verdict of the worst of them."""
    slots = edition.program.slots
    ranks = [greatest(own, slots[RANK], backend) for own in points]
    groups = [judge_group(edition, device, group, points, backend) for group in device.groups]
    for members, group in zip(device.groups, groups, strict=True):
        for check in edition.rules.sums:
            rests = check.excludes and rests_on(edition, group, check)
            for mode in (mode for member in members for mode in member.modes) if backend.any(rests) else ():
                without = greatest(points[mode], slots[check_slot(check, "rank")], backend)
                ranks[mode] = backend.where(rests, backend.maximum(without, ranks[mode]), ranks[mode])
    refused = False
    for own in points:
        refused = refused | anywhere(own, slots[REFUSED])
    rank = functools.reduce(backend.maximum, ranks + [group.rank for group in groups])
    return Judgement(rank, refused, list(map(Judged, ranks, points)), groups)


def rests_on(edition: Edition, group: Judged, check: Check) -> Any:
    """Whether a sum is the basis of a group's pass."""
    return (
        check.grants in VERDICTS and group.points[0][edition.group_program.slots[check_slot(check, "basis")]]
    )


def anywhere(points: Sequence[Point], slot: int) -> Any:
    found = False
    for point in points:
        found = found | point[slot]
    return found


def everywhere(points: Sequence[Point], slot: int) -> Any:
    found = True
    for point in points:
        found = found & point[slot]
    return found


def greatest(points: Sequence[Point], slot: int, backend: Backend) -> Any:
    """NaN if the slot is at any point."""
    found = points[0][slot]
    for point in points[1:]:
        found = backend.maximum(found, point[slot])
    return found


def shown_at(edition: Edition, check: Check, points: Sequence[Point], backend: Backend) -> list[Any]:
    """For each of a transmitter's points, whether a check's figures are taken from it.

    They are from all, or from none, unless the verdict rests on the check at only some frequencies: it fails
    where the transmitter does, or it passes and no one check gives the verdict throughout.
    """
    slots = edition.program.slots
    applies, fails, grants, exceeds = (
        slots[check_slot(check, part)] for part in ("applies", "fails", "grants", "exceeds")
    )
    if len(points) == 1:
        return [points[0][applies]]
    rank = greatest(points, slots[RANK], backend)
    settled, is_cause = rank >= EVALUATION_REQUIRED, False
    for other in (other for other in edition.rules.checks if other.grants in VERDICTS):
        throughout = everywhere(points, slots[check_slot(other, "grants")])
        settled = settled | (throughout & (rank == VERDICTS.index(other.grants)))
    for point in points:
        is_cause = is_cause | point[exceeds] | (point[fails] & (point[slots[RANK]] >= EVALUATION_REQUIRED))
    carries = (settled ^ True) & anywhere(points, grants) & (check.grants in VERDICTS)
    whole = everywhere(points, applies) | is_cause | (check.grants not in VERDICTS)
    return [backend.where(carries, point[grants], point[applies] & whole) for point in points]


def worst_ratio(edition: Edition, check: Check, points: Sequence[Point], backend: Backend) -> Any:
    """The ratio that a result reports for a transmitter's check, or NaN."""
    slot = edition.program.slots[check_slot(check, "ratio")]
    if len(points) == 1:
        return points[0][slot]
    pairs = zip(shown_at(edition, check, points, backend), points, strict=True)
    return functools.reduce(
        backend.greatest_known, [backend.where(shown, p[slot], math.nan) for shown, p in pairs]
    )


def entry(program: Program, check: Check, points: Sequence[Point], backend: Backend) -> Any:
    """What one copy of a transmitter enters a sum with: at its worst frequency. NaN if one has no term."""
    return greatest(points, program.slots[check_slot(check, "entry")], backend)


def pairs_in(
    edition: Edition,
    check: Check,
    device: Device,
    group: Sequence[Member],
    points: PointsByMode,
    backend: Backend,
) -> Iterator[Pair]:
    entries = {
        mode: entry(edition.program, check, points[mode], backend) for each in group for mode in each.modes
    }
    return pairs_of(edition, check, device, group, entries, points, backend)


def judge_group(
    edition: Edition, device: Device, group: Sequence[Member], points: PointsByMode, backend: Backend
) -> Judged:
    """Each radio enters each sum with its worst mode for that sum."""
    inputs, maximum = device_inputs(edition, device), backend.maximum
    radios = [[(points[mode], device.transmitters[mode].count) for mode in each.modes] for each in group]
    for entry_slot, member_slot in edition.sum_slots:
        total: Any = 0.0
        largest: Any = 0.0
        concerned = member_slot is None
        for modes in radios:
            worst: Any = 0.0
            for own, count in modes:
                term = greatest(own, entry_slot, backend)
                worst, largest = maximum(worst, term * count), maximum(largest, term)
                if member_slot is not None:
                    concerned = concerned | anywhere(own, member_slot)
            total = total + worst
        inputs += total, largest, concerned
    program = edition.group_program
    inputs += [math.nan] * (program.input_count - len(inputs))
    for check in (check for check in edition.rules.sums if check.pairs):
        if backend.any(inputs[program.slots[check_slot(check, "member")]]):
            with_worst_pair(
                edition, check, inputs, pairs_in(edition, check, device, group, points, backend), backend
            )
    point = backend.runner(program)(inputs)
    return Judged(point[edition.group_program.slots[RANK]], [point])
