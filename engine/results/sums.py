"""Report one sum of a group, term by term."""

import dataclasses
import math
from collections.abc import Sequence

from engine.devices.model import Device, Member
from engine.results.checks import frequency_of, notes_of, report_check, worst
from engine.results.model import CheckResult, Named, Note, Operand, Step, TermResult
from engine.results.trail import Tracer, Trail
from engine.rulebook.inputs import SUM_INPUTS
from engine.rulebook.model import Check
from engine.runtime.floats import FLOATS
from engine.runtime.judging import smallest_term, term_value
from engine.units import Quantity


def report_sum(
    check: Check, total: Tracer, device: Device, group: Sequence[Member], tracers: Sequence[Sequence[Tracer]]
) -> tuple[CheckResult, list[Note]]:
    """`total` is the group's run; `tracers` are those of each transmitter of the device."""
    result, notes = report_check(check, [total])
    uses_largest = any(SUM_INPUTS[1] in step.inputs for step in result.steps)
    terms = []
    for member in group:
        mode = max(
            member.modes,
            key=lambda m: _weight(check, tracers[m], 1 if uses_largest else device.transmitters[m].count),
        )
        term, term_notes = _term(check, member, device, mode, tracers[mode])
        terms.append(term)
        notes += term_notes
    result = dataclasses.replace(result, terms=tuple(terms))
    if result.outcome != "not_applicable":
        return dataclasses.replace(result, steps=(*_totals(check, total, result), *result.steps)), notes
    if lacking := [term.transmitter for term in terms if term.value is None]:
        result = dataclasses.replace(result, reason=f"No term of this sum is valid for {', '.join(lacking)}.")
    return result, []


def _weight(check: Check, tracers: Sequence[Tracer], count: int) -> float:
    """A mode that has no term is the worst."""
    points = [tracer.readings.point for tracer in tracers]
    value: float = smallest_term(tracers[0].readings.program, check, points, FLOATS)
    return math.inf if math.isnan(value) else value * count


def _term(
    check: Check, member: Member, device: Device, mode: int, tracers: Sequence[Tracer]
) -> tuple[TermResult, list[Note]]:
    transmitter = device.transmitters[mode]
    who = member.name, transmitter.name, transmitter.count
    program, points = tracers[0].readings.program, [tracer.readings.point for tracer in tracers]
    smallest = smallest_term(program, check, points, FLOATS)
    term = next((term for term in check.terms if term_value(program, term, points, FLOATS) == smallest), None)
    if term is None:
        return TermResult(*who, None, None, None, (), check.citation, ()), []
    trail = Trail(worst(tracers, lambda readings: readings[term.value.key]))
    value = Quantity.from_si(smallest, check.term_unit)
    trail.compute("term", term.value, value, term.citation, term.title)
    frequency, checks = frequency_of(trail.tracer.readings), tuple(dict.fromkeys(trail.checks))
    result = TermResult(
        *who, term.title, value, frequency, checks, term.citation, (*trail.conditions, *trail.steps)
    )
    return result, notes_of([*trail.notes, *term.notes], [trail.tracer, *tracers])


def _totals(check: Check, total: Tracer, result: CheckResult) -> list[Step]:
    """The steps that lead from the terms to what the sum's test sees of them."""
    symbols = [f"term_{index}" for index in range(1, len(result.terms) + 1)]
    pairs = list(zip(symbols, result.terms, strict=True))
    inputs = Named(
        (s, Operand(term.value.value if term.value else None, check.term_unit, s)) for s, term in pairs
    )
    added = " + ".join(s if term.count == 1 else f"{term.count} * {s}" for s, term in pairs)
    largest = f"max({', '.join(symbols)})" if len(symbols) > 1 else symbols[0]
    return [
        Step(name, title, formula, inputs, check.citation, total.readings.quantity(name))
        for name, title, formula in zip(
            SUM_INPUTS, ("Sum of the terms", "Largest term"), (added, largest), strict=True
        )
        if any(name in step.inputs for step in result.trail())
    ]
