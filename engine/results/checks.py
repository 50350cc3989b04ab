"""Report one check: its worst point, its figures and trail, or the reason why it does not apply."""

import dataclasses
import itertools
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from engine.devices.model import FrequencyRange
from engine.results.blanks import concat, decided, later
from engine.results.figures import figure, quantity_in
from engine.results.model import CheckResult
from engine.results.notes import RELIED_ON, Raised, raised
from engine.results.readings import Readings
from engine.results.steps import Named
from engine.results.trail import Tracer, Trail
from engine.rulebook.expressions import bare_name
from engine.rulebook.model import Check
from engine.rulebook.slots import check_slot, ratio_slot
from engine.runtime.floats import FLOATS
from engine.runtime.judging import shown_at
from engine.units import Quantity, tidy


class Report(NamedTuple):
    result: CheckResult
    remarks: list[Raised]
    """Those that its trail passes."""


def frequency_of(readings: Readings) -> Quantity | None:
    return readings.quantity("frequency") if "frequency" in readings.program.slots else None


def worst(tracers: Sequence[Tracer], height: Callable[[Readings], float]) -> Tracer:
    """The point where `height` is greatest. Of equals, the highest frequency that is a round figure."""
    if len(tracers) == 1:
        return tracers[0]
    known = [tracer for tracer in tracers if not later(math.isnan, height(tracer.readings))]
    top = max(height(tracer.readings) for tracer in known)
    equals = [tracer for tracer in known if height(tracer.readings) >= top * (1 - 1e-13)]
    return max(
        equals, key=lambda tracer: (_is_round(tracer.readings["frequency"]), tracer.readings["frequency"])
    )


def _is_round(frequency: float) -> bool:
    return decided(later(_has_few_digits, frequency))


def _has_few_digits(frequency: float) -> bool:
    return float(f"{frequency:.8g}") == tidy(frequency)


def report_check(check: Check, every: Sequence[Tracer]) -> Report:
    """`every` holds a transmitter's runs, or the one run of a group."""
    if len(every) == 1:
        shown = [every[0].readings[check_slot(check, "applies")]]
    else:
        shown = shown_at(every[0].readings.edition, check, [each.readings.point for each in every], FLOATS)
    tracers = list(itertools.compress(every, shown))
    if not tracers:
        return Report(_not_applicable(check, every), [])
    failing = [tracer for tracer in tracers if tracer.readings[check_slot(check, "fails")]]
    tracer = worst(failing or tracers, lambda readings: readings[check_slot(check, "ratio")])
    readings, trail = tracer.readings, Trail(tracer)
    for requirement in filter(readings.asks, check.requires):
        trail.require("requires", requirement.that, requirement.citation, requirement.if_so)
    *others, test = readings.tests(check)
    if test.when:
        trail.require("when", test.when, test.citation)
    for other in others:
        trail.compare(other, f"other_{check.tests.index(other) + 1}_")
    ratio = trail.compare(test)
    derived = [(name, source, readings.quantity(source)) for name, source in test.derived]
    remarks, behind_the_test = [*trail.notes, *check.notes, *test.notes], len(trail.notes)
    trail.follow(source for _, source, quantity in derived if quantity)
    for remark in trail.notes[behind_the_test:]:  # no verdict rests on a derived figure
        remarks.append(dataclasses.replace(remark, caution="") if remark.caution == RELIED_ON else remark)
    limit_name = bare_name(test.limit.tree)
    result = CheckResult(
        id=check.name,
        title=check.title,
        outcome="fail" if failing else "pass",
        grants=check.grants,
        citation=(tracer.origin(limit_name) if check.cites_limit and limit_name else None) or test.citation,
        informative=_informative(check, tracers),
        frequency=frequency_of(readings),
        value=quantity_in(readings[test.value.key], test.unit),
        operator=test.operator,
        limit=quantity_in(readings[test.limit.key], test.unit),
        ratio=ratio.value.value if ratio.value else None,
        derived=Named((name, quantity) for name, _, quantity in derived if quantity),
        conditions=tuple(trail.conditions),
        steps=tuple(trail.steps),
        covers=None if all(shown) else _covered(every, shown),
        derived_by=Named((name, tracer.operand(source)) for name, source, quantity in derived if quantity),
    )
    return Report(result, raised(remarks, [readings, *(each.readings for each in tracers)]))


def _covered(every: Sequence[Tracer], chosen: Sequence[bool]) -> str:
    """The stretches of a transmitter's frequencies in which the chosen runs lie, such as `3 to 10 MHz`."""
    frequencies = [each.readings["frequency"] for each in every]
    return later(_stretches, every[0].ranges, tuple(chosen), *frequencies)


def _stretches(ranges: Sequence[FrequencyRange], chosen: Sequence[bool], *frequencies: float) -> str:
    points, stretches = sorted(set(zip(frequencies, chosen, strict=True))), []
    for band in ranges:
        inside = [point for point in points if band.low.si <= point[0] <= band.high.si]
        for is_in, run in itertools.groupby(inside, key=lambda point: point[1]):
            ends = [figure(Quantity.from_si(frequency, "MHz")) for frequency, _ in run]
            if is_in:
                stretches.append(ends[0] if ends[0] == ends[-1] else f"{ends[0].split()[0]} to {ends[-1]}")
    return ", ".join(dict.fromkeys(stretches))


def _informative(check: Check, tracers: Sequence[Tracer]) -> str | None:
    every = [tracer.readings for tracer in tracers]
    if any(readings[check_slot(check, part)] for readings in every for part in ("exceeds", "overrules")):
        return None
    for requirement in check.grants_only_if:
        for readings in every:
            if not readings.meets(requirement):
                return readings.fill(requirement.otherwise)
    return None


def _not_applicable(check: Check, tracers: Sequence[Tracer]) -> CheckResult:
    uncovered = [tracer for tracer in tracers if not tracer.readings[check_slot(check, "applies")]]
    tracer = min(
        uncovered, key=lambda tracer: len(uncovered) > 1 and not _is_round(tracer.readings["frequency"])
    )
    trail = Trail(tracer)
    reason = _reason(check, trail)
    frequency = frequency_of(tracer.readings)
    if frequency and len(uncovered) < len(tracers):
        applies = [each.readings[check_slot(check, "applies")] for each in tracers]
        reason = concat(reason, " It covers only ", _covered(tracers, applies), ".")
    return CheckResult(
        check.name,
        check.title,
        "not_applicable",
        check.grants,
        check.citation,
        reason=reason,
        frequency=frequency,
        conditions=tuple(trail.conditions),
        steps=tuple(trail.steps),
    )


def _reason(check: Check, trail: Trail) -> str:
    readings = trail.tracer.readings
    if check.in_force_from and readings.edition.as_of and check.in_force_from > readings.edition.as_of:
        return f"It came into force on {check.in_force_from}, after {readings.edition.as_of}."
    if check.member and not readings[check_slot(check, "member")]:
        return check.member.otherwise
    for requirement in filter(readings.asks, check.requires):
        if not (truth := readings.truth(requirement.that)):
            trail.require("requires", requirement.that, requirement.citation)
            return (
                readings.why_no_value(requirement.that)
                if truth is None
                else readings.fill(requirement.otherwise)
            )
    for test in check.tests:
        if test.when and readings.truth(test.when) is None:
            return readings.why_no_value(test.when)
        if readings.holds(test.when) and not readings.has(ratio_slot(test)):
            return (
                readings.lack(test.limit)
                or readings.lack(test.value)
                or (f"{test.value.text} {test.operator} {test.limit.text} has no usable value here.")
            )
    return "None of its tests covers this case."
