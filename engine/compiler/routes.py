"""Lower an edition's checks, sums and remarks, and so finish its two programs."""

import functools
import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence

from engine.compiler.lowering import Lowering
from engine.compiler.shapes import with_peaks
from engine.compiler.trees import MISSING, all_of, any_of, const, negated
from engine.errors import Place
from engine.rulebook.formulas import PLACEHOLDER
from engine.rulebook.inputs import PAIR_DISTANCE, SUM_INPUTS
from engine.rulebook.model import (
    COMPLIANT,
    EVALUATION_REQUIRED,
    EXCEEDS_LIMIT,
    EXEMPT,
    VERDICTS,
    Check,
    Comparison,
    Formula,
    Remark,
    Requirement,
    Rules,
    Term,
)
from engine.rulebook.program import Program, Tree, definitions, device_inputs_of, inputs_of
from engine.rulebook.slots import RANK, REFUSED, check_slot, met_slot, ratio_slot

_NOWHERE = Place("")


def transmitter_program(rules: Rules, empirical: set[str]) -> tuple[Program, tuple[int, ...]]:
    """The program, and those of its slots that serve only the sums."""
    lowering = Lowering(rules, empirical, list(inputs_of(rules)))
    for check in rules.checks:
        _declare(lowering, check)
    for name in definitions(rules):
        lowering.named(name)
    for check in rules.checks:
        _lower_check(lowering, check)
    _lower_remarks(lowering, _remarks(rules))
    for part in (part for form in rules.forms for part in form.parts):
        for when in (part.when, *(entry.when for entry in part.entries)):
            lowering.holds(when)
    # A need that cannot be ruled out stands.
    open_needs = {need: negated(lowering.holds(need.when, False)) for need in rules.needs}
    blocked = [stands for need, stands in open_needs.items() if need.blocks]
    refused = [lowering.holds(refusal.when) for refusal in rules.refusals]
    lowering.slot(REFUSED, _NOWHERE, lambda: any_of(refused))
    _rank(lowering, RANK, rules.checks, blocked)
    first = len(lowering.names)
    for check in rules.sums:
        _lower_entry(lowering, check)
        if check.excludes:
            _rank(lowering, check_slot(check, "rank"), rules.checks, blocked, check.excludes)
    program = with_peaks(Program(tuple(lowering.names), tuple(lowering.trees)), rules)
    choices = range(len(program.names) - len(rules.sums), len(program.names))
    return program, (*range(first, len(lowering.names)), *choices)


def group_program(rules: Rules, empirical: set[str]) -> Program:
    totals = [check_slot(check, name) for check in rules.sums for name in (*SUM_INPUTS, "member")]
    totals += [check_slot(check, PAIR_DISTANCE) for check in rules.sums if check.pairs]
    lowering = Lowering(rules, empirical, [*device_inputs_of(rules), *totals])
    for check in rules.sums:
        _declare(lowering, check)
    for check in rules.sums:
        with lowering.inside(check):
            _lower_check(lowering, check)
    rank, earlier = _rank(lowering, RANK, rules.sums, []), list[Tree]()
    for check in (check for check in rules.sums if check.grants in VERDICTS):
        grants = lowering.named(check_slot(check, "grants"))
        basis = all_of([grants, ("is", rank, VERDICTS.index(check.grants)), *map(negated, earlier)])
        lowering.slot(check_slot(check, "basis"), check.place, functools.partial(all_of, [basis]))
        earlier.append(grants)
    return Program(tuple(lowering.names), tuple(lowering.trees))


def _rank(
    lowering: Lowering,
    name: str,
    checks: Sequence[Check],
    blocked: list[Tree],
    excluded: Collection[str] = (),
) -> Tree:
    """The verdict at one frequency, or of one group."""

    def some(part: str, among: Iterable[Check] = checks) -> Tree:
        return any_of(lowering.named(check_slot(check, part)) for check in among)

    def granted(verdict: str) -> Tree:
        return some("grants", (c for c in checks if c.grants == verdict and c.name not in excluded))

    def taken(what: str) -> Tree:
        return some("fails", (check for check in checks if check.blocks == what))

    def passing(rank: int) -> Tree:
        return ("if", any_of([*blocked, taken("a pass")]), const(EVALUATION_REQUIRED), const(rank))

    tree = const(EVALUATION_REQUIRED)
    for condition, rank in (
        (some("exceeds"), const(EXCEEDS_LIMIT)),
        (all_of([granted("compliant"), negated(taken("compliant"))]), passing(COMPLIANT)),
        (granted("exempt"), passing(EXEMPT)),
        (some("overrules"), const(EXCEEDS_LIMIT)),
    ):
        tree = ("if", condition, rank, tree)
    return lowering.slot(name, _NOWHERE, lambda: tree)


def _lower_entry(lowering: Lowering, check: Check) -> None:
    """What a transmitter enters a sum with at one frequency: its smallest term, raised to its floors."""
    terms, floors = (
        [lowering.slot(t.value.key, t.value.place, functools.partial(_term, lowering, t)) for t in listed]
        for listed in (check.terms, check.floors)
    )
    least = lowering.slot(
        check_slot(check, "least"), check.place, lambda: functools.reduce(lambda a, b: ("least", a, b), terms)
    )
    entry = functools.reduce(lambda a, b: ("max", a, ("greatest", b, const(0.0))), floors, least)
    lowering.slot(check_slot(check, "entry"), check.place, lambda: entry)
    member = lowering.holds(check.member.that if check.member else None)
    lowering.slot(check_slot(check, "member"), check.place, lambda: member)
    for term in (*check.terms, *check.floors):
        _lower_remarks(lowering, term.notes)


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
        "decides": lambda: all_of(
            [part("applies"), *(_satisfied(lowering, r) for r in check.grants_only_if)]
        ),
        "grants": lambda: all_of([part("passes"), part("decides")]),
        "exceeds": lambda: failure(check.exceeds_when),
        "overrules": lambda: failure(check.overrules_when),
    }

    def built(build: Callable[[], Tree]) -> Tree:
        with lowering.inside(check):
            return build()

    for name, build in builders.items():
        lowering.builders[check_slot(check, name)] = check.place, functools.partial(built, build)


def _satisfied(lowering: Lowering, requirement: Requirement) -> Tree:
    return any_of([lowering.holds(requirement.when, False), lowering.holds(requirement.that)])


def _lower_check(lowering: Lowering, check: Check) -> None:
    """Build all that the trail of a check reads."""
    for part in ("grants", "fails", "exceeds", "overrules"):
        lowering.named(check_slot(check, part))
    for requirement in (*check.requires, *check.grants_only_if):
        lowering.holds(requirement.when)
        lowering.holds(requirement.that, False)
    lowering.holds(check.overrules_when)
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
        share = lowering.slot(ratio_slot(test), test.value.place, functools.partial(_share, lowering, test))
        if test.when is not None:
            skipped = ("if", lowering.holds(test.when, False), const(-math.inf), MISSING)
            share = ("if", lowering.holds(test.when), share, skipped)
        shares.append(share)
    worst = functools.reduce(lambda left, right: ("max", left, right), shares)
    some_test = any_of(lowering.holds(test.when) for test in check.tests)
    wanted = [_satisfied(lowering, requirement) for requirement in check.requires]
    if check.member:
        wanted.append(lowering.named(check_slot(check, "member")))
    if check.in_force_from:  # true, but no constant: `Edition.on` may fix it otherwise
        always = ("known", lowering.named("frequency"))
        wanted.append(lowering.slot(check_slot(check, "in_force"), check.place, lambda: always))
    applies = all_of([*wanted, some_test])
    return worst if applies == const(True) else ("if", applies, worst, MISSING)


def _share(lowering: Lowering, test: Comparison) -> Tree:
    return ("share", lowering.value_slot(test.value), lowering.value_slot(test.limit))


def _met(lowering: Lowering, test: Comparison) -> Tree:
    within = ("lt" if test.strict else "le", lowering.value_slot(test.value), lowering.value_slot(test.limit))
    met = lowering.slot(met_slot(test), test.value.place, lambda: within)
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


def _lower_remarks(lowering: Lowering, remarks: Iterable[Remark]) -> None:
    for remark in remarks:
        lowering.holds(remark.when)
