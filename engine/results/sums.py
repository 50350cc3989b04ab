"""Report one sum of a group, term by term."""

import dataclasses
import math
from collections.abc import Iterator, Sequence

from engine.devices.model import Device, Member
from engine.results.checks import Report, frequency_of, report_check, worst
from engine.results.model import TermResult
from engine.results.notes import Raised, raised
from engine.results.readings import Readings
from engine.results.sentences import PAIR_TITLE, SUM_TITLES
from engine.results.steps import Operand, Step, made_step, operand_of
from engine.results.trail import Tracer, Trail
from engine.rulebook.expressions import Name, Number, added, apply
from engine.rulebook.inputs import PAIR_DISTANCE, SUM_INPUTS
from engine.rulebook.model import Check, Term
from engine.rulebook.slots import check_slot
from engine.runtime.floats import FLOATS
from engine.runtime.judging import entry, pairs_in
from engine.runtime.pairs import Pair
from engine.units import Quantity


def report_sum(
    check: Check, total: Tracer, device: Device, group: Sequence[Member], tracers: Sequence[Sequence[Tracer]]
) -> Report:
    """`total` is the group's run; `tracers` are those of each transmitter of the device."""
    if not total.readings[check_slot(check, "member")]:
        return Report(report_check(check, [total]).result, [])
    tested = total.readings.tests(check) if total.readings[check_slot(check, "applies")] else []
    uses_largest = any(SUM_INPUTS[1] in side.names for test in tested for side in (test.value, test.limit))
    terms, remarks, pair = [], [], None
    if check.pairs and tested:
        pair = _worst_pair(check, total, device, group, tracers)
        within = (Member(each.name, tuple(m for m in each.modes if m in pair.modes)) for each in group)
        group = [member for member in within if member.modes]
    for index, member in enumerate(group, 1):
        mode = max(
            member.modes,
            key=lambda m: _weight(check, tracers[m]) * (1 if uses_largest else device.transmitters[m].count),
        )
        term, own = _term(check, member, device, mode, tracers[mode], _term_symbol(check, str(index)))
        terms.append(term)
        remarks += own
    for step in _totals(check, total, terms) if tested else ():
        total.give(step)
    if pair:
        total.give(_distance(check, total, [tracers[mode][0] for mode in pair.nearest]))
    result, own = report_check(check, [total])
    result = dataclasses.replace(result, terms=tuple(terms))
    if tested:
        return Report(result, own + remarks)
    if lacking := [term.transmitter for term in terms if term.value is None]:
        result = dataclasses.replace(result, reason=f"No term of this sum is valid for {', '.join(lacking)}.")
    return Report(result, [])


def _worst_pair(
    check: Check, total: Tracer, device: Device, group: Sequence[Member], tracers: Sequence[Sequence[Tracer]]
) -> Pair:
    """The one that the group's run was given."""
    points, taken = [[each.readings.point for each in own] for own in tracers], total.readings
    pairs = pairs_in(taken.edition, check, device, group, points, FLOATS)
    return next(
        pair for pair in pairs if (pair.total, pair.distance) == (taken[SUM_INPUTS[0]], taken[PAIR_DISTANCE])
    )


def _distance(check: Check, total: Tracer, members: Sequence[Tracer]) -> Step:
    assert check.pairs
    operands, squares = [], []
    for name in check.pairs.at:
        for index, member in enumerate(members, 1):
            own = member.operand(name)
            operands.append(
                dataclasses.replace(own, source=f"{name}_{index}", symbol=f"{own.symbol or 'X'}_{index}")
            )
        squares.append(
            apply("pow", apply("sub", *(Name(each.source) for each in operands[-2:])), Number("2"))
        )
    value = total.readings.quantity(PAIR_DISTANCE)
    assert value
    tree = apply("sqrt", added(squares))
    return made_step(PAIR_DISTANCE, PAIR_TITLE, tree, operands, check.citation, value, "total", "R_i")


def _term_symbol(check: Check, subscript: str) -> str:
    return f"{'x' if check.term_unit else 'r'}_{subscript}"


def term_used(check: Check, readings: Readings) -> Term | None:
    """The term or the floor with which a transmitter enters a sum in this run."""
    value, least = (readings[check_slot(check, part)] for part in ("entry", "least"))
    among = check.terms if value == least else check.floors
    return next((term for term in among if readings[term.value.key] == value), None)


def _weight(check: Check, tracers: Sequence[Tracer]) -> float:
    """A mode that has no term is the worst."""
    points = [tracer.readings.point for tracer in tracers]
    value: float = entry(tracers[0].readings.program, check, points, FLOATS)
    return math.inf if math.isnan(value) else value


def _term(
    check: Check, member: Member, device: Device, mode: int, tracers: Sequence[Tracer], symbol: str
) -> tuple[TermResult, list[Raised]]:
    transmitter, slot = device.transmitters[mode], check_slot(check, "entry")
    who = member.name, transmitter.name, transmitter.count
    if _weight(check, tracers) == math.inf:
        return TermResult(*who, None, None, None, (), check.citation, ()), []
    trail = Trail(worst(tracers, lambda readings: readings[slot]))
    readings = trail.tracer.readings
    term, value = term_used(check, readings), Quantity.from_si(readings[slot], check.term_unit)
    assert term is not None
    step = trail.tracer.formula_step("term", term.title, term.value, value, term.citation, "term")
    trail.reach(term.value, dataclasses.replace(step, symbol=symbol))
    checks, steps = tuple(dict.fromkeys(trail.checks)), (*trail.conditions, *trail.steps)
    result = TermResult(*who, term.title, value, frequency_of(readings), checks, term.citation, steps)
    return result, raised([*trail.notes, *term.notes], [readings, *(tracer.readings for tracer in tracers)])


def _totals(check: Check, total: Tracer, terms: Sequence[TermResult]) -> Iterator[Step]:
    """The steps that lead from the terms to what the sum's test sees of them."""
    operands = [
        dataclasses.replace(operand_of(term.steps[-1]), source=f"term_{index}")
        if term.value
        else Operand(None, check.term_unit, f"term_{index}")
        for index, term in enumerate(terms, 1)
    ]
    names = [Name(each.source) for each in operands]
    copies = [
        name if t.count == 1 else apply("mul", Number(str(t.count)), name)
        for name, t in zip(names, terms, strict=True)
    ]
    trees = added(copies), apply("max", *names) if len(names) > 1 else names[0]
    symbols = f"Σ{_term_symbol(check, 'i')}", _term_symbol(check, "max")
    for (name, title), tree, symbol in zip(SUM_TITLES.items(), trees, symbols, strict=True):
        if value := total.readings.quantity(name):
            yield made_step(name, title, tree, operands, check.citation, value, "total", symbol)
