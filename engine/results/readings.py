"""Read the slots of one run by name, in display units, and say why a value is missing."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from engine.results.blanks import concat, later, listed
from engine.results.figures import figure, quantity_in
from engine.rulebook.expressions import Name, OfCheck, leaves
from engine.rulebook.formulas import PLACEHOLDER, meaning
from engine.rulebook.inputs import LIST_INPUT, PAIR_DISTANCE, SUM_INPUTS
from engine.rulebook.model import (
    Case,
    Check,
    Comparison,
    Condition,
    Equation,
    Formula,
    Given,
    Grid,
    Requirement,
    Table,
)
from engine.rulebook.program import Edition
from engine.rulebook.slots import case_slot, check_slot, false_slot, met_slot, position_slot, ratio_slot
from engine.runtime.backend import Point
from engine.runtime.binding import Declared
from engine.units import UNITS, Quantity


class Readings:
    """One run: of a transmitter at one frequency or, with `group_check`, of that sum."""

    def __init__(
        self,
        edition: Edition,
        point: Point,
        declared: Mapping[str, Declared],
        group_check: Check | None = None,
    ) -> None:
        self.edition = edition
        self.point = point
        self.declared = declared
        self.program = edition.group_program if group_check else edition.program
        self.sum = group_check
        self._quantities: dict[tuple[str, str | None], Quantity | None] = {}

    def __getitem__(self, name: str) -> Any:
        if self.sum and name in (*SUM_INPUTS, PAIR_DISTANCE):
            name = check_slot(self.sum, name)
        return self.point[self.program.slots[name]]

    def has(self, name: str) -> bool:
        """Whether a slot has a value."""
        return bool(self[name] == self[name])

    def holds(self, formula: Formula | None) -> bool:
        return formula is None or bool(self[formula.key])

    def asks(self, requirement: Requirement) -> bool:
        """Whether a requirement is in force here, or cannot be ruled out."""
        return requirement.when is None or self.truth(requirement.when) is not False

    def meets(self, requirement: Requirement) -> bool:
        return not self.asks(requirement) or self.holds(requirement.that)

    def truth(self, formula: Formula) -> bool | None:
        """`None` where a missing value leaves it open."""
        if self[formula.key]:
            return True
        opposite = false_slot(formula)
        return False if opposite not in self.program.slots or self[opposite] else None

    def case(self, equation: Equation) -> Case | None:
        index = self[case_slot(equation.name)]
        return equation.cases[index] if index < len(equation.cases) else None

    def tests(self, check: Check) -> list[Comparison]:
        """Of a check that applies: those that are made, with the one that gives its figures last."""
        made = [test for test in check.tests if self.holds(test.when)]
        if len(made) == 1:
            return made
        worst = max(made, key=lambda test: (not self[met_slot(test)], self[ratio_slot(test)]))
        return [*(test for test in made if test is not worst), worst]

    def quantity(self, name: str, unit: str | None = None) -> Quantity | None:
        """In `unit`, or else as it was declared or defined. `None` where there is no value."""
        if (name, unit) not in self._quantities:
            declared = self.declared.get(name)
            if unit is not None or not isinstance(declared, Quantity):
                declared = quantity_in(self[name], self._unit(name) if unit is None else unit)
            self._quantities[name, unit] = declared if later(math.isfinite, declared.value) else None
        return self._quantities[name, unit]

    def _unit(self, name: str) -> str:
        if self.sum and name in SUM_INPUTS:
            return self.sum.term_unit
        if name == PAIR_DISTANCE:
            return "mm"
        part = self.edition.definitions.get(name)
        if part is None:
            return self.edition.inputs[name].unit
        if isinstance(part, tuple):
            return part[1].unit
        assert not isinstance(part, Condition)
        if isinstance(part, Grid) or part.given:
            return part.unit
        kind = UNITS[part.unit].kind
        return next((unit for unit in self.edition.info.shown_units if UNITS[unit].kind == kind), part.unit)

    def fill(self, message: str) -> str:
        """A rule file's message, with the values that it names."""
        parts = PLACEHOLDER.split(message)
        parts[1::2] = map(self._shown, parts[1::2])
        return concat(*parts)

    def _shown(self, name: str, unit: str | None = None) -> str:
        quantity = self.quantity(name, unit)
        return figure(quantity) if quantity else "(no value)"

    def lack(self, formula: Formula, given: Sequence[Given] = ()) -> str | None:
        """Why the first missing value of a formula is missing, if one is."""
        for leaf in leaves(formula.tree):
            if (
                isinstance(leaf, OfCheck)
                and leaf.aspect == "ratio"
                and not self[check_slot(leaf.check, "decides")]
            ):
                return f"The check {leaf.check} gives no ratio."
            if isinstance(leaf, Name) and (reason := self._lack_of(meaning(leaf.name, given))):
                return reason
        return None

    def why_no_value(self, formula: Formula, given: Sequence[Given] = ()) -> str:
        return self.lack(formula, given) or f"The formula {formula.text} has no usable value here."

    def _lack_of(self, name: str) -> str | None:
        part = self.edition.definitions.get(name)
        if isinstance(part, Condition):
            return self.lack(part.holds) if self.truth(part.holds) is None else None
        if self[name] != () if name == LIST_INPUT else self.has(name):
            return None
        if part is None:
            if name == PAIR_DISTANCE:
                return "A member has no position."
            key = self.edition.inputs.get(name)
            return f"No {key.title} is declared." if key else "A member has no valid term."
        if isinstance(part, Equation):
            return self._lack_of_case(part)
        if isinstance(part, Grid):
            return self._off_table(part, part.title, (part.rows.key, part.columns.key))
        table, column = part
        row = self[position_slot(name)]
        cell = table.bands[row].cells[table.columns.index(column)] if row >= 0 else None
        return (
            self.why_no_value(cell, table.given)
            if cell
            else self._off_table(table, column.title, table.given[:1])
        )

    def _lack_of_case(self, equation: Equation) -> str:
        case = self.case(equation)
        if case is not None:
            return (
                self.why_no_value(case.value, equation.given) if case.value else self.fill(case.missing or "")
            )
        for candidate in equation.cases:
            if candidate.when and self.truth(candidate.when) is None:
                return self.why_no_value(candidate.when, equation.given)
        return f"No case of {equation.title} covers this transmitter."

    def _off_table(self, table: Table | Grid, title: str, keys: Sequence[Given]) -> str:
        for key in keys:
            if reason := self._lack_of(key.name):
                return reason
        where = listed([self._shown(key.name, key.unit) for key in keys], " and ")
        return concat(f"{table.citation} has no value for '{title}' at ", where, ".")
