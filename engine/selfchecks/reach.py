"""Which rows, cases, tests and terms a value rests on, and which of them no example reaches."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence

from engine.compiler.bands import edges_of, rows_by_cell
from engine.documents.located import Document
from engine.errors import Problem
from engine.results.readings import Readings
from engine.results.sums import term_used
from engine.rulebook.expressions import Fact, Name, OfCheck, leaves, numbers_in
from engine.rulebook.formulas import meaning
from engine.rulebook.model import (
    Check,
    Column,
    Condition,
    Definition,
    Equation,
    Formula,
    Given,
    Grid,
    Rules,
    Table,
)
from engine.rulebook.slots import case_slot, cell_slot, check_slot, position_slot, weight_slot

Mark = tuple[str, str, str, int]
"""A piece of a definition: the id of its file, its name, the kind of piece and its position."""


def _mark(part: Definition, kind: str, position: int) -> Mark:
    return part.file, part.name, kind, position


class Reach:
    """Follows the choices of a run back from a name. With `widely`, also what is only asked to exist."""

    def __init__(self, widely: bool = False) -> None:
        self.marks: set[Mark] = set()
        self.names: set[str] = set()
        self.origins: list[str] = []
        """The rows and the formulas that were used, for a person to look at."""
        self.widely = widely
        self._seen: set[tuple[int, str]] = set()

    def name(self, readings: Readings, name: str) -> None:
        part = readings.edition.definitions.get(name)
        if part is None or not self._is_new(readings, name):
            return
        self.names.add(name.partition(".")[0])
        if isinstance(part, Condition):
            self.formula(readings, part.holds)
        elif isinstance(part, Equation):
            self._equation(readings, part)
        elif isinstance(part, Grid):
            self._grid(readings, part)
        else:
            self._column(readings, *part)

    def formula(self, readings: Readings, formula: Formula | None, given: Sequence[Given] = ()) -> None:
        for leaf in leaves(formula.tree) if formula else ():
            if isinstance(leaf, Name) or (isinstance(leaf, Fact) and self.widely):
                self.name(readings, meaning(leaf.name, given))
            elif isinstance(leaf, OfCheck) and readings.program is readings.edition.program:
                self.check(readings, next(c for c in readings.edition.rules.checks if c.name == leaf.check))

    def check(self, readings: Readings, check: Check) -> None:
        if not self._is_new(readings, check_slot(check, "")):
            return
        self.names.add(check.name)
        applies = readings[check_slot(check, "applies")]
        for position, test in enumerate(check.tests):
            self.formula(readings, test.when)
            if self.widely or (applies and readings.holds(test.when)):
                self.marks.add(_mark(check, "sum" if check.terms else "test", position))
                if numbers_in(test.limit.tree):
                    self.origins.append(f"the test of {check.name} ({_line(test.value)})")
                self.formula(readings, test.limit)
                self.formula(readings, test.value)
        for requirement in (*check.requires, *(check.grants_only_if if self.widely else ())):
            if numbers_in(requirement.that.tree):
                self.origins.append(f"what {check.name} requires ({_line(requirement.that)})")
            self.formula(readings, requirement.when)
            self.formula(readings, requirement.that)

    def terms(self, runs: Sequence[Readings], check: Check) -> None:
        """The way in which one transmitter enters a sum."""
        slot = check_slot(check, "entry")
        worst = max(runs, key=lambda readings: math.inf if math.isnan(readings[slot]) else readings[slot])
        for position, term in enumerate((*check.terms, *check.floors)):
            if self.widely or term is term_used(check, worst):
                self.marks.add(_mark(check, "term", position))
                for readings in runs:
                    self.formula(readings, term.when)
                    self.formula(readings, term.value)

    def _is_new(self, readings: Readings, name: str) -> bool:
        new = (id(readings), name) not in self._seen
        self._seen.add((id(readings), name))
        return new

    def _equation(self, readings: Readings, equation: Equation) -> None:
        chosen = readings[case_slot(equation.name)]
        if chosen < len(equation.cases):
            case = equation.cases[chosen]
            self.marks.add(_mark(equation, "case", chosen))
            if case.value and numbers_in(case.value.tree):
                self.origins.append(f"{equation.name} ({_line(case.value)})")
            self.formula(readings, case.value, equation.given)
            if case.value and equation.is_given:
                self.origins.append(
                    f"the unit and the 'when' of the column {case.value.text} ({_line(case.value)})"
                )
            elif equation.is_given:
                self.origins.append(f"the 'when' of its table ({case.place.file}:{case.place.line})")
        for case in equation.cases[: chosen + 1]:
            self.formula(readings, case.when, equation.given)

    def _column(self, readings: Readings, table: Table, column: Column) -> None:
        row = readings[position_slot(column.name)]
        self.marks.add(_mark(table, "stretch", readings[cell_slot(table.name)]))
        if row >= 0 and (cell := table.bands[row].cells[table.columns.index(column)]):
            self.marks.add(_mark(table, column.name, row))
            self.origins.append(f"the row {table.bands[row].label(table.given[0])} ({_line(cell)})")
            self.formula(readings, cell, table.given)
        self.name(readings, table.given[0].name)

    def _grid(self, readings: Readings, grid: Grid) -> None:
        if not math.isnan(readings[grid.name]):
            row = readings[position_slot(grid.name)]
            self.marks.add(_mark(grid, "row", row))
            self.marks.add(_mark(grid, "row", row + (readings[weight_slot(grid.name, "row")] > 0)))
            self.origins.append(f"{grid.name} ({grid.place.file}:{grid.place.line})")
        self.name(readings, grid.rows.key.name)
        self.name(readings, grid.columns.key.name)


def _line(formula: Formula) -> str:
    return f"{formula.place.file}:{formula.place.line}"


def unreached(rules: Rules, marks: Collection[Mark], documents: dict[str, Document]) -> Iterator[Problem]:
    for table in (table for table in rules.tables if not table.original):
        yield from _unreached_rows(table, marks)
    for grid in rules.grids:
        for row in _lacking(grid, "row", grid.cells, marks):
            place = documents[grid.file].place(("grids", grid.name, "values", row))
            heading = f"{grid.rows.anchors[row]:g} {grid.rows.key.unit}"
            yield Problem(
                f"no example reaches this row. Add one that expects {grid.name} at {heading}.", place
            )
    for equation in rules.equations:
        if len(equation.cases) > 1 or equation.cases[0].value:
            for case in _lacking(equation, "case", equation.cases, marks):
                if equation.is_given and equation.cases[case].value is None:
                    continue
                what = "this case" if len(equation.cases) > 1 else "this quantity"
                message = f"no example reaches {what}. Add one that expects {equation.name} here."
                if equation.is_given:
                    message += " First check that this column does give that, and for whom."
                yield Problem(message, equation.cases[case].place)
    for check in (*rules.checks, *rules.sums):
        name = f"sums.{check.name}" if check.terms else check.name
        for test in _lacking(check, "sum" if check.terms else "test", check.tests, marks):
            message = f"no example reaches this test. Add one in which {name} passes or fails by it."
            yield Problem(message, check.tests[test].value.place)
        terms = (*check.terms, *check.floors)
        for term in _lacking(check, "term", terms, marks):
            message = f"no example reaches this term. Add one in which a transmitter enters {name} with it."
            yield Problem(message, terms[term].value.place)


def _lacking(part: Definition, kind: str, pieces: Iterable[object], marks: Collection[Mark]) -> list[int]:
    return [position for position, _ in enumerate(pieces) if _mark(part, kind, position) not in marks]


def _unreached_rows(table: Table, marks: Collection[Mark]) -> Iterator[Problem]:
    key, reported = table.given[0], set()
    for row, band in enumerate(table.bands):
        pairs = zip(table.columns, band.cells, strict=True)
        if names := [c.name for c, cell in pairs if cell and _mark(table, c.name, row) not in marks]:
            reported.add(row)
            message = (
                f"no example reaches this row. Add one that expects {', '.join(names)} at {band.label(key)}."
            )
            yield Problem(message, band.place)
    # Where rows may overlap, a mistyped edge is no load error: it shows as a stretch that nobody meant.
    edges = [-math.inf, *edges_of(table), math.inf]
    for cell, (_, rows) in enumerate(rows_by_cell(table) if table.overlaps else ()):
        if cell % 2 == 0 and rows and not reported & {*rows} and _mark(table, "stretch", cell) not in marks:
            low, high = edges[cell // 2 : cell // 2 + 2]
            message = f"no example reaches this row between {low:g} and {high:g} {key.unit}."
            yield Problem(f"{message} Correct an edge, or add one there.", table.bands[rows[-1]].place)
