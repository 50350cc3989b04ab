"""Lower banded tables and two-way tables to the slots of a program."""

import functools
from collections.abc import Callable, Sequence
from typing import Protocol

from engine.compiler.bands import edges_of, rows_by_cell
from engine.compiler.trees import MISSING, const, to_si
from engine.errors import Place
from engine.rulebook.model import Axis, Column, Formula, Given, Grid, Table
from engine.rulebook.program import Tree
from engine.rulebook.slots import Side, cell_slot, position_slot, weight_slot
from engine.units import UNITS

NO_ROW = -1


class Slots(Protocol):
    def slot(self, name: str, place: Place, build: Callable[[], Tree]) -> Tree: ...
    def named(self, name: str) -> Tree: ...
    def value(self, formula: Formula | None, unit: str = ..., given: Sequence[Given] = ...) -> Tree: ...


def _locate(slots: Slots, name: str, key: Given, edges: Sequence[float]) -> Tree:
    in_si = tuple(UNITS[key.unit].to_si(edge) for edge in edges)
    return slots.slot(name, key.place, lambda: ("locate", slots.named(key.name), in_si))


def lower_column(slots: Slots, table: Table, column: Column) -> Tree:
    """The least value of the rows that cover the key. A slot beside it keeps that row, for the trail."""
    cell = _locate(slots, cell_slot(table.name), table.given[0], edges_of(table))
    position = table.columns.index(column)
    formulas = [band.cells[position] for band in table.bands]
    values = [slots.value(formula, column.unit, table.given) for formula in formulas]
    least_values, least_rows = [], []
    for _, covering in rows_by_cell(table):
        rows = [row for row in covering if formulas[row] is not None]
        trees = [values[row] for row in rows] or [MISSING]
        least = functools.reduce(lambda left, right: ("min", left, right), trees)
        choice = const(rows[0] if rows else NO_ROW)
        for row in rows[1:]:
            choice = ("if", ("le", values[row], least), const(row), choice)
        least_values.append(least)
        least_rows.append(choice)
    slots.slot(position_slot(column.name), table.place, lambda: ("select", cell, *least_rows, const(NO_ROW)))
    return ("select", cell, *least_values, MISSING)


def lower_grid(slots: Slots, grid: Grid) -> Tree:
    row, down = _position(slots, grid.name, "row", grid.rows)
    column, across = _position(slots, grid.name, "column", grid.columns)
    height, width = len(grid.rows.anchors), len(grid.columns.anchors)
    corner = slots.slot(
        f"{grid.name}/corner", grid.place, lambda: ("add", ("mul", row, const(width)), column)
    )

    amended = {(each.row, each.column): slots.value(each.value) for each in grid.amended}

    def cell(below: int, right: int) -> Tree:
        places = [
            (min(r + below, height - 1), min(c + right, width - 1))
            for r in range(height)
            for c in range(width)
        ]
        return ("select", corner, *(amended.get((r, c)) or const(grid.cells[r][c]) for r, c in places))

    def along_row(below: int) -> Tree:
        return slots.slot(
            f"{grid.name}/along/{below}", grid.place, lambda: _blend(cell(below, 0), cell(below, 1), across)
        )

    return to_si(_blend(along_row(0), along_row(1), down), grid.unit)


def _blend(first: Tree, second: Tree, weight: Tree) -> Tree:
    return ("add", first, ("mul", ("sub", second, first), weight))


def _position(slots: Slots, grid: str, side: Side, axis: Axis) -> tuple[Tree, Tree]:
    """The last anchor at or below the key, and how far the key is towards the next: NaN off the table."""
    cell = _locate(slots, cell_slot(grid, side), axis.key, axis.anchors)
    anchors = [UNITS[axis.key.unit].to_si(anchor) for anchor in axis.anchors]
    indices, weights = [0], [const(0.0) if axis.holds_before else MISSING]
    for index, anchor in enumerate(anchors):
        if index == len(anchors) - 1:
            beyond = const(0.0) if axis.holds_after else MISSING
        elif axis.between == "linear":
            offset = ("sub", slots.named(axis.key.name), const(anchor))
            beyond = ("div", offset, const(anchors[index + 1] - anchor))
        else:
            beyond = const(0.0)
        indices += [index, index]
        weights += [const(0.0), beyond]
    return (
        slots.slot(
            position_slot(grid, side),
            axis.key.place,
            lambda: ("select", cell, *map(const, indices), const(0)),
        ),
        slots.slot(weight_slot(grid, side), axis.key.place, lambda: ("select", cell, *weights, MISSING)),
    )
