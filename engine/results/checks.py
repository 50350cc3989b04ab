"""Report one check: its worst point, its figures and trail, or the reason why it does not apply."""

import math
from collections.abc import Callable, Sequence

from engine.results.figures import figure
from engine.results.model import CheckResult, Named, Note, Step
from engine.results.readings import Readings
from engine.results.trail import Tracer, Trail
from engine.rulebook.formulas import bare_name
from engine.rulebook.model import Check, Comparison, Remark
from engine.rulebook.program import check_slot
from engine.runtime.floats import FLOATS
from engine.runtime.judging import worst_ratio
from engine.units import Quantity, tidy


def frequency_of(readings: Readings) -> Quantity | None:
    return readings.quantity("frequency") if "frequency" in readings.program.slots else None


def worst(tracers: Sequence[Tracer], height: Callable[[Readings], float]) -> Tracer:
    """The point where `height` is greatest. Of equals, the highest frequency that is a round figure."""
    if len(tracers) == 1:
        return tracers[0]
    known = [tracer for tracer in tracers if not math.isnan(height(tracer.readings))]
    top = max(height(tracer.readings) for tracer in known)
    equals = [tracer for tracer in known if height(tracer.readings) >= top * (1 - 1e-13)]
    return max(
        equals, key=lambda tracer: (_is_round(tracer.readings["frequency"]), tracer.readings["frequency"])
    )


def _is_round(frequency: float) -> bool:
    return float(f"{frequency:.8g}") == tidy(frequency)


def notes_of(remarks: Sequence[Remark], tracers: Sequence[Tracer]) -> list[Note]:
    """Those of the remarks that hold at some point."""
    notes = []
    for remark in remarks:
        readings = next((tracer.readings for tracer in tracers if tracer.readings.holds(remark.when)), None)
        if readings is not None:
            notes.append(Note(remark.code, readings.fill(remark.message), remark.citation))
    return notes


def report_check(check: Check, tracers: Sequence[Tracer]) -> tuple[CheckResult, list[Note]]:
    program, points = tracers[0].readings.program, [tracer.readings.point for tracer in tracers]
    if math.isnan(worst_ratio(program, check, points, FLOATS)):
        return _not_applicable(check, tracers), []
    failing = [tracer for tracer in tracers if tracer.readings[check_slot(check, "fails")]]
    tracer = worst(failing or tracers, lambda readings: readings[check_slot(check, "ratio")])
    readings, trail = tracer.readings, Trail(tracer)
    for requirement in check.requires:
        trail.require("requires", requirement.that, requirement.citation)
    tests = [test for test in check.tests if readings.holds(test.when)]
    test = max(tests, key=lambda t: (not readings[f"{t.value.key}:met"], readings[f"{t.value.key}:ratio"]))
    if test.when:
        trail.require("when", test.when, test.citation)
    for other in tests:
        if other is not test:
            _compare(trail, other, f"other_{check.tests.index(other) + 1}_")
    value, limit, ratio = _compare(trail, test, "")
    derived = [(name, source, readings.quantity(source)) for name, source in test.derived]
    trail.follow(source for _, source, quantity in derived if quantity)
    limit_name = bare_name(test.limit.tree)
    result = CheckResult(
        id=check.name,
        title=check.title,
        outcome="fail" if failing else "pass",
        grants=check.grants,
        citation=(tracer.origin(limit_name) if check.cites_limit and limit_name else None) or test.citation,
        informative=_informative(check, tracers),
        frequency=frequency_of(readings),
        value=value,
        operator=test.operator,
        limit=limit,
        ratio=ratio,
        derived=Named((name, quantity) for name, _, quantity in derived if quantity),
        conditions=tuple(trail.conditions),
        steps=tuple(trail.steps),
    )
    return result, notes_of([*trail.notes, *check.notes, *test.notes], [tracer, *tracers])


def _compare(trail: Trail, test: Comparison, prefix: str) -> tuple[Quantity, Quantity, float]:
    """Add the steps of a test's two sides and of their ratio."""
    readings = trail.tracer.readings
    value, limit = (Quantity.from_si(readings[side.key], test.unit) for side in (test.value, test.limit))
    sides = (
        ("value", trail.compute(f"{prefix}value", test.value, value, test.citation)),
        ("limit", trail.compute(f"{prefix}limit", test.limit, limit, test.citation)),
    )
    ratio = tidy(readings[f"{test.value.key}:ratio"])
    inputs = Named((operand.source, operand) for _, operand in sides)
    formula = " / ".join(operand.source for _, operand in sides)
    trail.steps.append(
        Step(f"{prefix}ratio", "Share of the limit", formula, inputs, test.citation, Quantity(ratio, ""))
    )
    return value, limit, ratio


def _informative(check: Check, tracers: Sequence[Tracer]) -> str | None:
    every = [tracer.readings for tracer in tracers]
    if any(readings[check_slot(check, part)] for readings in every for part in ("exceeds", "overrules")):
        return None
    for requirement in check.grants_only_if:
        for readings in every:
            if not readings.holds(requirement.that):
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
        reason += f" It covers some of the frequencies, but not {figure(frequency)}: split the range."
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
    for requirement in check.requires:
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
        if readings.holds(test.when) and math.isnan(readings[f"{test.value.key}:ratio"]):
            return (
                readings.lack(test.limit)
                or readings.lack(test.value)
                or (f"{test.value.text} {test.operator} {test.limit.text} has no usable value here.")
            )
    return "None of its tests covers this case."
