"""From checks to verdicts, for transmitters, groups and the device.

Everything here is written with `&`, `|` and the backend's operations, so `evaluate`, `solve` and
`sweep` share it.
"""

import functools
from collections.abc import Sequence
from typing import Any, NamedTuple

from engine.devices.model import Device, Member
from engine.rulebook.model import Check, Term
from engine.rulebook.program import Edition, Program, check_slot
from engine.runtime.backend import Backend, Point
from engine.runtime.binding import Emitter, device_inputs
from engine.runtime.ranges import points_of

VERDICTS = ("exempt", "compliant", "evaluation_required", "exceeds_limit")
"""Best first. A verdict's rank is its position."""
EXEMPT, COMPLIANT, EVALUATION_REQUIRED, EXCEEDS_LIMIT = range(4)
PASSING = VERDICTS[:EVALUATION_REQUIRED]


class Judged(NamedTuple):
    """A transmitter or a group: its rank, and every value behind it."""

    rank: Any
    points: list[Point]


class Judgement(NamedTuple):
    rank: Any
    refused: Any
    transmitters: list[Judged]
    groups: list[Judged]


def judge(edition: Edition, device: Device, emitters: Sequence[Emitter], backend: Backend) -> Judgement:
    program = edition.program
    measures = program.measures + program.term_measures if device.groups else program.measures
    return judge_points(
        edition, device, [points_of(program, each, backend, measures) for each in emitters], backend
    )


def judge_points(
    edition: Edition, device: Device, points: Sequence[list[Point]], backend: Backend
) -> Judgement:
    """`points` holds, for each transmitter, the runs that it is judged on."""
    program = edition.program
    transmitters = [_judged(program, own, backend) for own in points]
    groups = [_judge_group(edition, device, group, transmitters, backend) for group in device.groups]
    rank = functools.reduce(backend.maximum, [judged.rank for judged in transmitters + groups])
    refused = False
    for judged in transmitters:
        refused = refused | anywhere(judged.points, program.slots["/refused"])
    return Judgement(rank, refused, transmitters, groups)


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


def _judged(program: Program, points: list[Point], backend: Backend) -> Judged:
    """A pass needs one check to pass at every point. A failure needs one point."""
    where, slots = backend.where, program.slots
    exempt = compliant = False
    for slot in program.exemptions:
        exempt = exempt | everywhere(points, slot)
    for slot in program.evaluations:
        compliant = compliant | everywhere(points, slot)
    failure = where(anywhere(points, slots["/exceeds"]), EXCEEDS_LIMIT, EVALUATION_REQUIRED)
    best = where(exempt, EXEMPT, where(compliant, COMPLIANT, failure))
    blocked = where(anywhere(points, slots["/blocked"]), EVALUATION_REQUIRED, EXEMPT)
    floor = where(anywhere(points, slots["/overrules"]), EXCEEDS_LIMIT, blocked)
    return Judged(backend.maximum(best, floor), points)


def worst_ratio(program: Program, check: Check, points: Sequence[Point], backend: Backend) -> Any:
    """NaN unless the check covers every point, or shows an excess at one."""
    ratios = [point[program.slots[check_slot(check, "ratio")]] for point in points]
    if len(ratios) == 1:
        return ratios[0]
    excess = anywhere(points, program.slots[check_slot(check, "exceeds")])
    excess = excess | anywhere(points, program.slots[check_slot(check, "overrules")])
    known = functools.reduce(backend.greatest_known, ratios)
    return backend.where(excess, known, functools.reduce(backend.maximum, ratios))


def term_value(program: Program, term: Term, points: Sequence[Point], backend: Backend) -> Any:
    """One way into a sum, at the worst point. NaN unless it is valid at every point."""
    slot = program.slots[term.value.key]
    return functools.reduce(backend.maximum, [point[slot] for point in points])


def smallest_term(program: Program, check: Check, points: Sequence[Point], backend: Backend) -> Any:
    return functools.reduce(
        backend.least_known, [term_value(program, t, points, backend) for t in check.terms]
    )


def _judge_group(
    edition: Edition,
    device: Device,
    group: Sequence[Member],
    transmitters: Sequence[Judged],
    backend: Backend,
) -> Judged:
    """Each radio enters each sum with its worst mode for that sum."""
    inputs = list(device_inputs(device))
    for check in edition.rules.sums:
        total: Any = 0.0
        largest: Any = 0.0
        for member in group:
            worst: Any = 0.0
            for mode in member.modes:
                term = smallest_term(edition.program, check, transmitters[mode].points, backend)
                worst = backend.maximum(worst, term * device.transmitters[mode].count)
                largest = backend.maximum(largest, term)
            total = total + worst
        inputs += total, largest
    return _judged(edition.group_program, [backend.runner(edition.group_program)(inputs)], backend)
