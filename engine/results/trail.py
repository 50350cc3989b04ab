"""Build the steps of a trail from the values and the choices that a run kept. Nothing is computed again."""

import dataclasses
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from engine.devices.model import FrequencyRange
from engine.results import sentences
from engine.results.blanks import later
from engine.results.figures import quantity_in
from engine.results.lookups import between, cell_step, edge_note, grid_step
from engine.results.readings import Readings
from engine.results.steps import Named, Operand, Role, Step, made_step, operand_of
from engine.rulebook.expressions import (
    ALWAYS,
    NEVER,
    Fact,
    Name,
    OfCheck,
    apply,
    bare_name,
    checks_in,
    leaves,
    written,
)
from engine.rulebook.formulas import meaning
from engine.rulebook.inputs import INPUTS, LIST_INPUT
from engine.rulebook.model import (
    Citation,
    Column,
    Comparison,
    Condition,
    Equation,
    Formula,
    Given,
    Grid,
    Remark,
    Table,
)
from engine.rulebook.slots import case_slot, check_slot, position_slot, ratio_slot
from engine.units import Quantity, tidy


class _Node(NamedTuple):
    step: Step | None = None
    uses: tuple[str, ...] = ()
    """Also the names that only chose its formula."""
    notes: tuple[Remark, ...] = ()
    checks: tuple[str, ...] = ()
    readings: tuple[Step, ...] = ()


class Tracer:
    """Makes each step of one run once, for all the trails that pass through it."""

    def __init__(self, readings: Readings, ranges: Sequence[FrequencyRange] = ()) -> None:
        self.readings = readings
        self.ranges = ranges
        """The transmitter's frequencies, of which the run is at one."""
        self._edition = readings.edition
        self._nodes: dict[str, _Node] = {}
        self._operands: dict[tuple[str, str | None], Operand] = {}

    def give(self, step: Step) -> None:
        """Let a step that was made elsewhere stand for its name."""
        self._nodes[step.name] = _Node(step)

    def node(self, name: str) -> _Node:
        if name not in self._nodes:
            part = self._edition.definitions.get(name)
            if isinstance(part, Equation):
                node = self._equation(part)
            elif isinstance(part, Condition):
                sentence = sentences.of_condition(self._edition, part, self.readings.truth(part.holds))
                node = self.condition(name, part.title, part.holds, part.citation, "condition", sentence)
                node = node._replace(notes=part.notes)
            elif isinstance(part, Grid):
                node = self._grid(part)
            else:
                node = self._cell(*part) if part else _Node()
            self._nodes[name] = node
        return self._nodes[name]

    def origin(self, name: str) -> Citation | None:
        """The citation of a quantity or, where it only passes another on, of that one."""
        step = self.node(name).step
        if step is None:
            return None
        passed_on = bare_name(step.tree)
        return (self.origin(passed_on) if passed_on in self.node(name).uses else None) or step.citation

    def condition(
        self, name: str, title: str, formula: Formula, citation: Citation, role: Role, sentence: str
    ) -> _Node:
        if formula.tree in (ALWAYS, NEVER):
            return _Node()
        inputs, truth = self.operands(formula), self.readings.truth(formula)
        step = Step(
            name,
            title,
            formula.text,
            inputs,
            citation,
            holds=truth,
            tree=formula.tree,
            role=role,
            sentence=sentence,
        )
        return _Node(step, _names(formula))

    def operands(self, formula: Formula, given: Sequence[Given] = ()) -> Named[Operand]:
        letters = {entry.symbol: entry for entry in given}
        found: dict[str, Operand] = {}
        for leaf in leaves(formula.tree):
            if isinstance(leaf, OfCheck) and leaf.aspect == "ratio":
                found[written(leaf)] = self._ratio_of(leaf)
            elif isinstance(leaf, Name) or (isinstance(leaf, Fact) and leaf.word):
                letter = letters.get(leaf.name)
                found[leaf.name] = (
                    self.operand(letter.name, letter.unit) if letter else self.operand(leaf.name)
                )
        return Named(found.items())

    def operand(self, name: str, unit: str | None = None) -> Operand:
        if (name, unit) not in self._operands:
            step = self.node(name).step
            symbol = step.symbol if step else self._edition.symbols.get(name, "")
            title = step.title if step else self._edition.title_of(name)
            self._operands[name, unit] = Operand(*self._value(name, unit), name, step, symbol, title)
        return self._operands[name, unit]

    def _value(
        self, name: str, unit: str | None
    ) -> tuple[float | tuple[float, ...] | str | bool | None, str]:
        part, declared = self._edition.definitions.get(name), self.readings.declared.get(name)
        if isinstance(part, Condition):
            return self.readings.truth(part.holds), ""
        if isinstance(declared, str):
            return declared, ""
        if isinstance(declared, tuple):
            unit = INPUTS[LIST_INPUT].unit
            return tuple(quantity_in(self.readings[name][i], unit).value for i in range(len(declared))), unit
        quantity = self.readings.quantity(name, unit)
        return (quantity.value, quantity.unit) if quantity else (None, "")

    def _ratio_of(self, leaf: OfCheck) -> Operand:
        readings, rules = self.readings, self._edition.rules
        check = next(
            each for each in (rules.sums if readings.sum else rules.checks) if each.name == leaf.check
        )
        if not readings[check_slot(check, "decides")]:
            return Operand(None, "", written(leaf), title=check.title)
        # A sum's totals are not those of the sum that asks for its ratio.
        step = None if readings.sum else self.comparison(readings.tests(check)[-1])[-1]
        return Operand(
            later(tidy, readings[check_slot(check, "ratio")]), "", written(leaf), step, title=check.title
        )

    def formula_step(
        self, name: str, title: str, formula: Formula, value: Quantity, citation: Citation, role: Role
    ) -> Step:
        return Step(
            name, title, formula.text, self.operands(formula), citation, value, tree=formula.tree, role=role
        )

    def comparison(self, test: Comparison, prefix: str = "") -> tuple[Step | None, Step | None, Step]:
        """The steps of a test's two sides, unless one is only a name, and of their ratio."""
        steps, operands = [], []
        sides: dict[Role, Formula] = {"value": test.value, "limit": test.limit}
        for role, formula in sides.items():
            value, name = quantity_in(self.readings[formula.key], test.unit), bare_name(formula.tree)
            step = (
                None
                if name
                else self.formula_step(prefix + role, prefix + role, formula, value, test.citation, role)
            )
            steps.append(step)
            operands.append(
                operand_of(step)
                if step
                else dataclasses.replace(self.operand(name or ""), value=value.value, unit=value.unit)
            )
        tree = apply("div", *(Name(each.source) for each in operands))
        ratio = Quantity(later(tidy, self.readings[ratio_slot(test)]), "")
        return (
            steps[0],
            steps[1],
            made_step(f"{prefix}ratio", "Share of the limit", tree, operands, test.citation, ratio, "ratio"),
        )

    def _equation(self, equation: Equation) -> _Node:
        case, value = self.readings.case(equation), self.readings.quantity(equation.name)
        if case is None or case.value is None or value is None:
            return _Node()
        tried = [
            other.when
            for other in equation.cases[: self.readings[case_slot(equation.name)] + 1]
            if other.when
        ]
        uses = tuple(name for formula in (*tried, case.value) for name in _names(formula, equation.given))
        step = Step(
            equation.name,
            equation.title,
            case.value.text,
            self.operands(case.value, equation.given),
            case.citation,
            value,
            when=case.when.text if case.when else None,
            tree=case.value.tree,
            symbol=self._edition.symbols.get(equation.name, ""),
            sentence=sentences.of_case(self._edition, case.when, equation.given) if case.when else "",
            written_out=equation.written_out,
        )
        return _Node(step, uses, equation.notes + case.notes, tuple(checks_in(case.value.tree, "ratio")))

    def _cell(self, table: Table, column: Column) -> _Node:
        if self.readings.quantity(column.name) is None:
            return _Node()
        key = table.given[0]
        formula = table.bands[self.readings[position_slot(column.name)]].cells[table.columns.index(column)]
        assert formula is not None
        inputs = Named(
            {key.symbol: self.operand(key.name, key.unit), **self.operands(formula, table.given)}.items()
        )
        step = cell_step(self.readings, table, column, formula, inputs)
        return _Node(step, (key.name, *_names(formula, table.given)), table.notes + edge_note(table, step))

    def _grid(self, grid: Grid) -> _Node:
        if self.readings.quantity(grid.name) is None:
            return _Node()
        keys = (grid.rows.key, grid.columns.key)
        inputs = Named((key.symbol, self.operand(key.name, key.unit)) for key in keys)
        step, read = grid_step(self.readings, grid, inputs), tuple(between(self.readings, grid, inputs))
        return _Node(step, tuple(key.name for key in keys), grid.notes, readings=read)


def _names(formula: Formula, given: Sequence[Given] = ()) -> tuple[str, ...]:
    return tuple(meaning(name, given) for name in formula.names)


@dataclass
class Trail:
    """The steps behind one check or term, each after those that it uses."""

    tracer: Tracer
    steps: list[Step] = field(default_factory=list)
    conditions: list[Step] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    checks: list[str] = field(default_factory=list)
    _seen: set[str] = field(default_factory=set)

    def follow(self, names: Iterable[str]) -> None:
        for name in names:
            if name not in self._seen:
                self._seen.add(name)
                self._add(self.tracer.node(name))

    def require(self, title: str, formula: Formula, citation: Citation, if_so: str = "") -> None:
        readings = self.tracer.readings
        truth = readings.truth(formula)
        sentence = (truth and if_so) or sentences.of_formula(readings.edition, formula, truth)
        self._add(self.tracer.condition(title, title, formula, citation, "requirement", sentence))

    def reach(self, formula: Formula, step: Step | None) -> None:
        """Add what a formula uses, and then its step if it has one."""
        self._add(_Node(step, formula.names, (), tuple(checks_in(formula.tree, "ratio"))))

    def compare(self, test: Comparison, prefix: str = "") -> Step:
        """Add the steps of a test, and give the last."""
        value, limit, ratio = self.tracer.comparison(test, prefix)
        self.reach(test.value, value)
        self.reach(test.limit, limit)
        self.steps.append(ratio)
        return ratio

    def _add(self, node: _Node) -> None:
        self.follow(node.uses)
        self.notes += node.notes
        self.checks += node.checks
        self.conditions += node.readings
        if node.step is not None:
            (self.conditions if node.step.value is None else self.steps).append(node.step)
