"""Lower an edition's checks, sums and remarks, and so finish its two programs."""

import functools
import math
from collections.abc import Callable, Iterable, Iterator

from engine.compiler.lowering import Lowering
from engine.compiler.shapes import with_measures
from engine.compiler.trees import MISSING, all_of, any_of, const, negated
from engine.errors import Place
from engine.rulebook.formulas import PLACEHOLDER
from engine.rulebook.inputs import DEVICE_INPUTS, INPUTS, SUM_INPUTS
from engine.rulebook.model import Check, Comparison, Formula, Remark, Rules, Term, Tree
from engine.rulebook.program import Program, check_slot, definitions


def transmitter_program(rules: Rules, empirical: set[str]) -> Program:
    lowering = Lowering(rules, empirical, list(INPUTS))
    for check in rules.checks:
        _declare(lowering, check)
    for name in definitions(rules):
        lowering.named(name)
    for check in rules.checks:
        _lower_check(lowering, check)
    terms = [term for check in rules.sums for term in check.terms]
    for term in terms:
        lowering.slot(term.value.key, term.value.place, functools.partial(_term, lowering, term))
    _lower_remarks(lowering, _remarks(rules))
    # A need that cannot be ruled out stands.
    blocked = [negated(lowering.holds(need.when, False)) for need in rules.needs if need.blocks]
    refused = [lowering.holds(refusal.when) for refusal in rules.refusals]
    ratios = [check_slot(check, "ratio") for check in rules.checks]
    program = _finish(lowering, rules.checks, blocked, refused)
    return with_measures(program, ratios, [term.value.key for term in terms])


def group_program(rules: Rules, empirical: set[str]) -> Program:
    totals = [check_slot(check, name) for check in rules.sums for name in SUM_INPUTS]
    lowering = Lowering(rules, empirical, [*DEVICE_INPUTS, *totals])
    for check in rules.sums:
        lowering.aliases = {name: check_slot(check, name) for name in SUM_INPUTS}
        _declare(lowering, check)
        _lower_check(lowering, check)
    return _finish(lowering, rules.sums, [], [])


def _finish(
    lowering: Lowering, checks: tuple[Check, ...], blocked: list[Tree], refused: list[Tree]
) -> Program:
    findings = {
        part: [lowering.named(check_slot(check, part)) for check in checks]
        for part in ("exceeds", "overrules")
    }
    for name, trees in (findings | {"blocked": blocked, "refused": refused}).items():
        lowering.slot(f"/{name}", Place(""), functools.partial(any_of, trees))

    def granting(verdict: str) -> tuple[int, ...]:
        return tuple(lowering.names.index(check_slot(c, "grants")) for c in checks if c.grants == verdict)

    return Program(tuple(lowering.names), tuple(lowering.trees), granting("exempt"), granting("compliant"))


def _declare(lowering: Lowering, check: Check) -> None:
    """Say how to build a check's slots, which other checks and quantities may ask for."""

    def part(name: str) -> Tree:
        return lowering.named(check_slot(check, name))

    def failure(when: Formula | None) -> Tree:
        return all_of([part("fails"), lowering.holds(when)]) if when else const(False)

    builders: dict[str, Callable[[], Tree]] = {
        "ratio": lambda: _ratio(lowering, check),
        "applies": lambda: ("known", part("ratio")),
        "passes": lambda: all_of([part("applies"), *(_met(lowering, test) for test in check.tests)]),
        "fails": lambda: all_of([part("applies"), negated(part("passes"))]),
        "decides": lambda: all_of([part("applies"), *(lowering.holds(r.that) for r in check.grants_only_if)]),
        "grants": lambda: all_of([part("passes"), part("decides")]),
        "exceeds": lambda: failure(check.exceeds_when),
        "overrules": lambda: failure(check.overrules_when),
    }
    lowering.builders |= {check_slot(check, name): (check.place, build) for name, build in builders.items()}


def _lower_check(lowering: Lowering, check: Check) -> None:
    """Build all that the trail of a check reads."""
    for part in ("grants", "fails", "exceeds", "overrules"):
        lowering.named(check_slot(check, part))
    for requirement in (*check.requires, *check.grants_only_if):
        lowering.holds(requirement.that, False)
    messages = [requirement.otherwise for requirement in (*check.requires, *check.grants_only_if)]
    remarks = [*check.notes, *(note for test in check.tests for note in test.notes)]
    shown = PLACEHOLDER.findall(" ".join(messages + [remark.message for remark in remarks]))
    shown += [name for test in check.tests for _, name in test.derived]
    lowering.slot(check_slot(check, "shown"), check.place, lambda: _touch(lowering, shown))
    _lower_remarks(lowering, remarks)


def _touch(lowering: Lowering, names: list[str]) -> Tree:
    for name in names:
        lowering.named(name)
    return const(True)


def _ratio(lowering: Lowering, check: Check) -> Tree:
    """The worst ratio of the tests that apply; missing if there is none, or if one cannot be made."""
    shares = []
    for test in check.tests:
        share = lowering.slot(
            f"{test.value.key}:ratio", test.value.place, functools.partial(_share, lowering, test)
        )
        if test.when is not None:
            skipped = ("if", lowering.holds(test.when, False), const(-math.inf), MISSING)
            share = ("if", lowering.holds(test.when), share, skipped)
        shares.append(share)
    worst = functools.reduce(lambda left, right: ("max", left, right), shares)
    some_test = any_of(lowering.holds(test.when) for test in check.tests)
    applies = all_of([*(lowering.holds(requirement.that) for requirement in check.requires), some_test])
    return worst if applies == const(True) else ("if", applies, worst, MISSING)


def _share(lowering: Lowering, test: Comparison) -> Tree:
    return ("share", lowering.value_slot(test.value), lowering.value_slot(test.limit))


def _met(lowering: Lowering, test: Comparison) -> Tree:
    within = ("lt" if test.strict else "le", lowering.value_slot(test.value), lowering.value_slot(test.limit))
    met = lowering.slot(f"{test.value.key}:met", test.value.place, lambda: within)
    return any_of([lowering.holds(test.when, False), met])


def _term(lowering: Lowering, term: Term) -> Tree:
    # A negative term would make room for the others.
    value = ("share", lowering.value(term.value), const(1.0))
    return ("if", lowering.holds(term.when), value, MISSING) if term.when else value


def _remarks(rules: Rules) -> Iterator[Remark]:
    yield from (*rules.notes, *rules.needs, *rules.refusals)
    for part in (*rules.equations, *rules.conditions, *rules.tables, *rules.grids):
        yield from part.notes
    for case in (case for equation in rules.equations for case in equation.cases):
        yield from case.notes
    for term in (term for check in rules.sums for term in check.terms):
        yield from term.notes


def _lower_remarks(lowering: Lowering, remarks: Iterable[Remark]) -> None:
    for remark in remarks:
        lowering.holds(remark.when)
