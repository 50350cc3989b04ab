"""Check every formula and message of an edition for unknown names and wrong units."""

import dataclasses
from collections.abc import Callable, Iterable

from engine.compiler.dimensions import (
    PURE,
    Scope,
    check_condition,
    describe,
    dimension_of,
    lacks_a_unit,
    trace,
)
from engine.compiler.parsing import RESERVED, FormulaError, UnknownNameError
from engine.compiler.reading import UNREADABLE, underline
from engine.devices.keys import UNDECLARED_FACTORS
from engine.errors import Code, Place, Problem, suggestion
from engine.rulebook.expressions import Number, leaves
from engine.rulebook.formulas import PLACEHOLDER
from engine.rulebook.inputs import LIST_INPUT, PAIR_DISTANCE, SUM_INPUTS
from engine.rulebook.model import Check, Comparison, Formula, Given, Remark, Rules
from engine.rulebook.program import inputs_of
from engine.units import UNITS


def scope_of(rules: Rules) -> Scope:
    inputs = inputs_of(rules)
    units = {name: entry.unit for name, entry in inputs.items() if not entry.words}
    units |= {equation.name: equation.unit for equation in rules.equations}
    units |= {grid.name: grid.unit for grid in rules.grids}
    units |= {column.name: column.unit for table in rules.tables for column in table.columns}
    return Scope(
        units,
        frozenset(condition.name for condition in rules.conditions),
        frozenset(check.name for check in rules.checks),
        {name: entry.words for name, entry in inputs.items() if entry.words},
    )


def _has_its_unit(test: Comparison, scope: Scope) -> None:
    try:
        dimension = trace(test.value.tree, scope)
    except FormulaError:  # which is reported for that side
        return
    if error := lacks_a_unit(test.limit.tree, dimension):
        raise error


class UnitChecker:
    """Collects the problems of one edition, and which of its formulas are empirical."""

    def __init__(self, rules: Rules) -> None:
        self.problems: list[Problem] = []
        self.unknown: dict[Problem, str] = {}
        """Those of the problems that are a name which nothing defines."""
        self.empirical: set[str] = set()
        """The keys of the formulas that give a bare number in their declared unit."""
        self._scope = scope = scope_of(rules)
        for equation in rules.equations:
            local = self._with_given(equation.given)
            for case in equation.cases:
                self._condition(case.when, local)
                self._value(case.value, equation.unit, local, "the quantity", printed=bool(equation.given))
                self._message(case.missing or "", case.place, scope)
                self._remarks(case.notes, scope)
            for name in equation.written_out:
                self._quantity(name, equation.place, scope)
        for condition in rules.conditions:
            self._condition(condition.holds, scope)
        for table in rules.tables:
            local = self._with_given(table.given)
            for band in table.bands:
                for column, cell in zip(table.columns, band.cells, strict=True):
                    self._value(cell, column.unit, local, "the table", printed=True)
        for grid in rules.grids:
            self._with_given((grid.rows.key, grid.columns.key))
        for part in (*rules.equations, *rules.conditions, *rules.tables, *rules.grids):
            self._remarks(part.notes, scope)
        for check in rules.checks:
            self._check(check, scope)
        for check in rules.sums:
            self._condition(check.member.that if check.member else None, scope)
            for name in check.excludes:
                self._names_a_check(name, check.place)
            for term in (*check.terms, *check.floors):
                self._condition(term.when, scope)
                self._value(term.value, check.term_unit, scope, "the sum")
                self._remarks(term.notes, scope)
            units = {**scope.units, **dict.fromkeys(SUM_INPUTS, check.term_unit)}
            for name in filter(None, (*check.pairs.at, check.pairs.colocated_within)) if check.pairs else ():
                units[PAIR_DISTANCE] = "mm"
                self._letter(Given("", name, "mm", check.place))
            sums = scope.checks | {each.name for each in rules.sums}
            self._check(check, dataclasses.replace(scope, units=units, checks=sums))
        self._remarks((*rules.notes, *rules.needs, *rules.refusals), scope)
        for note in (note for note in rules.notes if note.without):
            self._can_be_left_out(note, rules)
        for need in (need for need in rules.needs if need.check):
            self._names_a_check(need.check, need.place)
        for profile in rules.profiles:
            self._names_a_check(profile.check, profile.place)
            tests = (test for check in rules.checks if check.name == profile.check for test in check.tests)
            unit = next((test.unit for test in tests), "")
            wanted = [(name, unit) for name in (profile.curve, *(each.greatest for each in profile.regions))]
            for name, like in (*wanted, *((each.to, "m") for each in profile.regions if each.to)):
                self._letter(Given("", name, like, profile.place))
        for section in (section for form in rules.forms for section in form.parts):
            self._condition(section.when, scope)
            for name in section.checks:
                self._names_a_check(name, section.place)
            for entry in section.entries:
                self._condition(entry.when, scope)
                if entry.quantity:
                    self._letter(entry.quantity)

    def _can_be_left_out(self, note: Remark, rules: Rules) -> None:
        known = [*UNDECLARED_FACTORS, *(each.name for each in rules.equations)]
        if note.without not in known:
            self._fail(
                f"'without' takes a quantity, or one of {', '.join(UNDECLARED_FACTORS)}, and "
                f"'{note.without}' is neither. {suggestion(note.without, known)}",
                note.place,
                code="unknown-name",
            )

    def _names_a_check(self, name: str, place: Place) -> None:
        if name not in self._scope.checks:
            self._fail(
                f"there is no check '{name}'. {suggestion(name, sorted(self._scope.checks))}",
                place,
                code="unknown-name",
            )

    def _check(self, check: Check, scope: Scope) -> None:
        for requirement in (*check.requires, *check.grants_only_if):
            self._condition(requirement.when, scope)
            self._condition(requirement.that, scope)
            self._message(requirement.otherwise, requirement.that.place, scope)
        self._condition(check.exceeds_when, scope)
        self._condition(check.overrules_when, scope)
        self._remarks(check.notes, scope)
        for test in check.tests:
            self._test(test, scope)

    def _test(self, test: Comparison, scope: Scope) -> None:
        self._condition(test.when, scope)
        if test.limit.tree == UNREADABLE:  # and with it the unit of the test
            return
        before = len(self.problems)
        if isinstance(test.limit.tree, Number) and not test.limit.tree.unit:
            self._attempt(test.limit, lambda: _has_its_unit(test, scope))
        for side in (test.value, test.limit) if len(self.problems) == before else ():
            self._value(side, test.unit, scope, "the check")
        self._remarks(test.notes, scope)
        for _, name in test.derived:
            self._quantity(name, test.value.place, scope)

    def _with_given(self, given: Iterable[Given]) -> Scope:
        units = dict(self._scope.units)
        for entry in given:
            if entry.symbol in units or entry.symbol in self._scope.conditions or entry.symbol in RESERVED:
                self._fail(f"'{entry.symbol}' already has a meaning. Choose another letter.", entry.place)
            else:
                self._letter(entry)
            units[entry.symbol] = ""
        return dataclasses.replace(self._scope, units=units)

    def _letter(self, entry: Given) -> None:
        if not self._quantity(entry.name, entry.place, self._scope):
            return
        kind = UNITS[self._scope.units[entry.name]].kind
        if kind != UNITS[entry.unit].kind:
            choices = ", ".join(unit.name for unit in UNITS.values() if unit.kind == kind and unit.name)
            wanted = describe(dimension_of(self._scope.units[entry.name]))
            self._fail(f"'{entry.name}' is {wanted}. Give it in one of: {choices}.", entry.place)

    def _value(
        self, formula: Formula | None, unit: str, scope: Scope, owner: str, printed: bool = False
    ) -> None:
        if formula is not None:
            self._attempt(formula, lambda: self._compare_with_unit(formula, unit, scope, owner, printed))

    def _compare_with_unit(
        self, formula: Formula, unit: str, scope: Scope, owner: str, printed: bool
    ) -> None:
        dimension = trace(formula.tree, scope)
        # As a regulation prints it: numbers and letters only. A ratio of two powers is not 0.5 W.
        # An angle within is as printed too, as in 2 * cos(30 deg).
        bare = all(
            trace(leaf, dataclasses.replace(scope, over_list=True)) == PURE
            and not (isinstance(leaf, Number) and leaf.unit)
            for leaf in leaves(formula.tree)
            if not (dimension == PURE and isinstance(leaf, Number) and UNITS[leaf.unit].kind == "angle")
        )
        if printed and bare:
            self.empirical.add(formula.key)
        elif dimension != dimension_of(unit):
            if error := lacks_a_unit(formula.tree, dimension_of(unit)):
                raise error
            declared = f"{owner}'s unit is {unit}" if unit else f"{owner} has no unit"
            remedy = "Write each number with its unit." if bare else "Correct the formula or the unit."
            raise FormulaError(f"this formula gives {describe(dimension)}, but {declared}. {remedy}")
        elif bare and UNITS[unit].decibels and isinstance(formula.tree, Number):
            raise FormulaError(f"write this number with its unit: {formula.text} {unit}.")

    def _condition(self, formula: Formula | None, scope: Scope) -> None:
        if formula is not None:
            self._attempt(formula, lambda: check_condition(formula.tree, scope))

    def _remarks(self, remarks: Iterable[Remark], scope: Scope) -> None:
        for remark in remarks:
            self._condition(remark.when, scope)
            self._message(remark.message, remark.place, scope)

    def _message(self, text: str, place: Place, scope: Scope) -> None:
        for name in PLACEHOLDER.findall(text):
            self._quantity(name, place, scope)

    def _quantity(self, name: str, place: Place, scope: Scope) -> bool:
        known = [known for known in scope.units if known != LIST_INPUT]
        if name not in known:
            self._fail(
                f"there is no quantity '{name}'. {suggestion(name, known)}",
                underline(place, name),
                code="unknown-name",
            )
            self.unknown[self.problems[-1]] = name
        return name in known

    def _attempt(self, formula: Formula, check: Callable[[], None]) -> None:
        if formula.tree == UNREADABLE:
            return
        try:
            check()
        except FormulaError as error:
            code: Code = "unknown-name" if isinstance(error, UnknownNameError) else "bad-formula"
            self._fail(error.message, underline(formula.place, error.fragment), code)
            if isinstance(error, UnknownNameError):
                self.unknown[self.problems[-1]] = error.fragment

    def _fail(self, message: str, place: Place, code: Code = "invalid") -> None:
        self.problems.append(Problem(message, place, code))
