"""Change each number of an author's files a little, and find those that no example would notice.

An edition is lowered once, with a factor of 1 beside each such number. A mutant is that program with one
factor, or one edge of a table, moved. Only the examples that read that slot are run again.
"""

import dataclasses
import functools
import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from engine.authoring.doubts import Doubt
from engine.compiler.bands import edges_of, rows_by_cell
from engine.compiler.checking import UnitChecker
from engine.compiler.dimensions import constant
from engine.compiler.reading import Entry, underline
from engine.compiler.routes import group_program, transmitter_program
from engine.errors import InputError, Place
from engine.rulebook.comparisons import COMPARISONS
from engine.rulebook.expressions import (
    ONE,
    Expression,
    Fact,
    Name,
    Number,
    Operation,
    apply,
    leaves,
    substituted,
    written,
)
from engine.rulebook.formulas import formulas_in, rebuilt
from engine.rulebook.model import Case, Check, Equation, Formula, Rules, Table
from engine.rulebook.program import Edition, Program
from engine.rulebook.slots import cell_slot, met_slot, ratio_slot
from engine.runtime.arrays import ARRAYS, LazyPoint
from engine.runtime.floats import FLOATS
from engine.selfchecks.examples import Example, Expectation
from engine.selfchecks.running import chain_of, runs_under
from engine.selfchecks.trials import Trial, disagreement
from engine.units import TOLERANCE

_STEPS = {"1 % more": 1.01, "1 % less": 0.99}
_AT_THE_EDGE, _AT_THE_LIMIT, _DROPPED = "the edge", "the limit", "dropped"
_POWERS = ("power", "eirp", "erp")
_UNSEEN = re.compile(r"/notes/[0-9]+/when$|/unscaled-results/at$|/unaveraged-duty/period$")
"""The keys of formulas that no example can ask about."""
_SWITCHED = 2.0
"""The factor that puts a part's other reading in its place."""
_STEADY = Fact("exposure", "general")
"""A condition that both programs can ask. A factor that depends on it is never folded into a constant."""


class _Number(NamedTuple):
    place: Place
    text: str
    part: str
    is_a_bound: bool


class _Mutant(NamedTuple):
    number: _Number
    change: str
    slot: str
    factor: float
    edge: int | None = None
    """Of a table: its position among the edges."""
    at: tuple[str, float] | None = None
    """In place of a change: a slot, and the value at which some example must have it."""


class _Test(NamedTuple):
    example: Example
    expected: Expectation
    slots: Collection[str]
    values: Collection[tuple[str, Any]]
    files: Collection[str] | None
    """Those that its author knew of, or `None` for all."""


def unnoticed(
    opened: Mapping[Edition, Mapping[str, Entry]],
    examples: Mapping[str, Sequence[Example]],
    paths: Collection[str],
) -> Iterator[Doubt]:
    """For the numbers in the files at `paths`. An example under any edition may notice one."""
    noticed: dict[_Number, dict[str, bool]] = {}
    with np.errstate(all="ignore"):
        for edition, files in opened.items():
            factors = _Factors(edition, paths)
            mutants = [m for m in factors.mutants if not noticed.setdefault(m.number, {}).get(m.change)]
            if mutants:
                runnable = factors.lowered()
                tests = list(_tests(runnable, files, examples))
                for mutant in mutants:
                    changes = noticed[mutant.number]
                    changes[mutant.change] = changes.get(mutant.change) or _is_noticed(
                        mutant, runnable, tests
                    )
    for number, changes in noticed.items():
        if missed := [change for change, seen in changes.items() if not seen]:
            yield Doubt("unpinned", number.part, _message(number, missed), number.place)


def _message(number: _Number, missed: Sequence[str]) -> str:
    if missed == [_AT_THE_EDGE]:
        return (
            f"no example says on which side of this edge {number.text} itself lies. "
            f"Add one at exactly {number.text}."
        )
    if missed == [_AT_THE_LIMIT]:
        return (
            "no example says whether a value exactly at this limit passes. "
            "Add one that expects the check's outcome there."
        )
    if missed == [_DROPPED]:
        return "no example would notice if this requirement were dropped. Add one that does not meet it."
    if number.text in _POWERS:
        return (
            f"no example would notice {' or '.join(missed)} in the place of {number.text}. "
            f"Expect {number.part}.value "
            "for a power with a gain, and where it takes the greater of two, for a negative gain too."
        )
    how = " or ".join(change for change in missed if change != _AT_THE_EDGE)
    remedy = (
        "add one example at this edge, and one just past it"
        if number.is_a_bound
        else "add an example that rests on it, with three digits or more: 2.00, not 2"
    )
    return (
        f"no example would notice if {number.text} were {how}. Check it against the regulation, and {remedy}."
    )


class _Factors:
    """An edition's rules with a factor beside each number of the author's."""

    def __init__(self, edition: Edition, paths: Collection[str]) -> None:
        self._edition, self._paths = edition, paths
        self.mutants: list[_Mutant] = []
        self._names: dict[_Number, str] = {}
        self._choices: list[Equation] = []
        self._trees = {
            formula.key: self._with_factors(formula)
            for formula in formulas_in(dataclasses.replace(edition.rules, forms=()))
            if formula.place.file in paths and not _UNSEEN.search(formula.key)
        }
        for table in edition.rules.tables:
            self.mutants += self._edges(table)
        for check in (check for check in edition.rules.checks if check.grants == "exempt"):
            self._exemption(check)

    def _exemption(self, check: Check) -> None:
        """Its words count as much as its numbers: which power, which sign, and each of its requirements."""
        for test in (test for test in check.tests if test.value.key in self._trees):
            sign = _Number(test.limit.place, test.operator, check.name, False)
            self.mutants.append(_Mutant(sign, _AT_THE_LIMIT, met_slot(test), 1.0, at=(ratio_slot(test), 1.0)))
            other_powers = functools.partial(self._with_other_powers, test.value, check.name)
            self._trees[test.value.key] = substituted(self._trees[test.value.key], other_powers)
        for formula in (
            each.that for each in check.requires if each.that.key in self._trees and not each.when
        ):
            if not any(
                isinstance(leaf, Number) or (isinstance(leaf, Fact) and not leaf.word)
                for leaf in leaves(formula.tree)
            ):
                switch = self._switch(_Number(formula.place, formula.text, check.name, False), _DROPPED)
                self._trees[formula.key] = apply("or", switch, self._trees[formula.key])

    def _switch(self, number: _Number, change: str) -> Expression:
        name = self._names.setdefault(number._replace(part=change), f"factor {len(self._names)}")
        self.mutants.append(_Mutant(number, change, name, _SWITCHED))
        return apply("gt", Name(name), ONE)

    def _with_other_powers(self, formula: Formula, part: str, leaf: Expression) -> Expression:
        known = [name for name in _POWERS if name in self._edition.definitions]
        if not isinstance(leaf, Name) or leaf.name not in known:
            return leaf
        number = _Number(underline(formula.place, leaf.name), leaf.name, part, False)
        cases = [(self._switch(number, other), Name(other)) for other in known if other != leaf.name]
        self._choices.append(self._quantity(f"choice {len(self._choices)}", [*cases, (None, leaf)]))
        return Name(self._choices[-1].name)

    def _with_factors(self, formula: Formula) -> Expression:
        before: list[str] = []
        part = formula.key.split("/")[2]

        def changed(tree: Expression, other: Expression | None = None) -> Expression:
            if isinstance(tree, Number) and float(tree.digits):
                place = _place_of(formula.place, tree.digits, before.count(tree.digits))
                before.append(tree.digits)
                number = _Number(place, written(tree), part, other is not None)
                name = self._names.setdefault(number, f"factor {len(self._names)}")
                self.mutants += [_Mutant(number, change, name, step) for change, step in _STEPS.items()]
                if isinstance(other, Name) and other.name in self._edition.inputs:
                    self.mutants.append(
                        _Mutant(number, _AT_THE_EDGE, name, 1.0, at=(other.name, constant(tree) or 0))
                    )
                return apply("mul", tree, Name(name))
            if not isinstance(tree, Operation) or Name("chains") in tree.operands:
                return tree
            if tree.operator in COMPARISONS:
                left, right = tree.operands
                return apply(tree.operator, changed(left, right), changed(right, left))
            kept = tree.operands[1:] if tree.operator == "round" else ()
            return apply(tree.operator, *map(changed, tree.operands[: len(tree.operands) - len(kept)]), *kept)

        return changed(formula.tree)

    def _edges(self, table: Table) -> Iterator[_Mutant]:
        """An edge between two formulas is held by the check for jumps, but not in an amended table."""
        covering, edges = [rows for _, rows in rows_by_cell(table)], edges_of(table)
        for index, edge in enumerate(edges):
            if table.original and edge in edges_of(table.original):
                continue
            below, above = ([table.bands[row] for row in covering[2 * index + side]] for side in (0, 2))
            pairs = [
                (a and a.tree, b and b.tree)
                for one in below
                for other in above
                for a, b in zip(one.cells, other.cells, strict=True)
            ]
            is_idle = bool(pairs) and all(a == b for a, b in pairs)
            is_held = is_idle or (not table.original and any(a and b and a != b for a, b in pairs))
            rows = [b for b in table.bands if edge in (b.low, b.high) and b.place.file in self._paths]
            if edge and rows and not is_held:
                text = f"{edge:.12g} {table.given[0].unit}".rstrip()
                number = _Number(_place_of_edge(rows[0].place, edge), text, table.name, True)
                for change, step in _STEPS.items():
                    yield _Mutant(number, change, cell_slot(table.name), step, index)

    def lowered(self) -> Edition:
        def with_tree(part: Any) -> Any:
            is_changed = isinstance(part, Formula) and part.key in self._trees
            return dataclasses.replace(part, tree=self._trees[part.key]) if is_changed else part

        edition = self._edition
        rules: Rules = rebuilt(edition.rules, with_tree)
        factors = (self._quantity(name, [(_STEADY, ONE), (None, ONE)]) for name in self._names.values())
        rules = dataclasses.replace(rules, equations=(*rules.equations, *factors, *self._choices))
        empirical = UnitChecker(edition.rules).empirical
        program, member_slots = transmitter_program(rules, empirical)
        # A bound on the frequency that has a factor is no longer known as a break.
        program = dataclasses.replace(program, breaks=edition.program.breaks)
        together = group_program(rules, empirical)
        return dataclasses.replace(
            edition, program=program, group_program=together, member_slots=member_slots
        )

    def _quantity(self, name: str, cases: Sequence[tuple[Expression | None, Expression]]) -> Equation:
        place, citation = self._edition.info.place, self._edition.info.citation
        made = tuple(
            Case(
                Formula("", when, f"{name}/{index}", place) if when else None,
                Formula("", value, name, place),
                None,
                citation,
                (),
                place,
            )
            for index, (when, value) in enumerate(cases)
        )
        return Equation(name, name, "", citation, (), "", place, "", (), made, (), "")


def _place_of(place: Place, digits: str, skipped: int) -> Place:
    """Where a formula runs over several lines, its first may not have the number."""
    found = list(re.finditer(rf"(?<![\w.]){re.escape(digits.lstrip('-'))}(?![0-9.])", place.text))
    own = [each for each in found if each.start() >= place.column - 1][skipped:]
    return dataclasses.replace(place, column=own[0].start() + 1, width=len(own[0][0])) if own else place


def _place_of_edge(place: Place, edge: float) -> Place:
    for found in re.finditer(r"\b(?:from|above|to|below): *(-?[0-9.]+(?:[eE][+-]?[0-9]+)?)", place.text):
        if float(found[1]) == edge:
            return dataclasses.replace(place, column=found.start(1) + 1, width=len(found[1]))
    return place


def _tests(
    edition: Edition, files: Mapping[str, Entry], examples: Mapping[str, Sequence[Example]]
) -> Iterator[_Test]:
    """Each expectation that holds, with the slots that it reads."""
    for name, file in files.items():
        known = {files[each].document.file for each in chain_of(name, files)}
        for example in (each for each in examples[file.document.file] if runs_under(each, edition)):
            for expected in example.expectations:
                points: list[LazyPoint] = []
                if _agrees(edition, example, expected, points):
                    values = [pair for point in points for pair in point.computed()]
                    yield _Test(
                        example,
                        expected,
                        {slot for slot, _ in values},
                        values,
                        None if example.editions else known,
                    )


def _agrees(edition: Edition, example: Example, expected: Expectation, points: list[LazyPoint]) -> bool:
    def run(program: Program, inputs: Sequence[Any]) -> LazyPoint:
        points.append(LazyPoint(program, inputs))
        return points[-1]

    backend = FLOATS._replace(
        runner=lambda program, like=None: functools.partial(run, program), turning=ARRAYS.turning
    )
    try:
        return disagreement(expected, Trial(edition, example.device, backend).observe(expected.name)) is None
    except InputError:
        return False


def _is_noticed(mutant: _Mutant, edition: Edition, tests: Sequence[_Test]) -> bool:
    file = mutant.number.place.file
    reading = [t for t in tests if mutant.slot in t.slots and (t.files is None or file in t.files)]
    if mutant.at:
        name, bound = mutant.at
        values = (
            value
            for test in reading
            for key, value in test.values
            if key == name and (mutant.change != _AT_THE_LIMIT or "." not in test.expected.name)
        )
        return any(math.isclose(value, bound, rel_tol=TOLERANCE) for value in values)
    if not reading:
        return False
    program, together = (_mutated(each, mutant) for each in (edition.program, edition.group_program))
    changed = dataclasses.replace(edition, program=program, group_program=together, member_slots=())
    reading.sort(key=lambda test: len(test.slots))
    return not all(_agrees(changed, test.example, test.expected, []) for test in reading)


def _mutated(program: Program, mutant: _Mutant) -> Program:
    if mutant.slot not in program.slots:
        return program
    position, trees = program.slots[mutant.slot] - program.input_count, list(program.trees)
    if mutant.edge is None:
        trees[position] = ("const", mutant.factor)
    else:
        operation, key, edges = trees[position]
        moved = (edge * mutant.factor if index == mutant.edge else edge for index, edge in enumerate(edges))
        trees[position] = (operation, key, tuple(sorted(moved)))
    return dataclasses.replace(program, trees=tuple(trees))
