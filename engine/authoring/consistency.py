"""Check tables against themselves: jumps at their edges, identities between columns, and checksums."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence

from engine.authoring.algebra import value_of
from engine.authoring.cells import ANY_OTHER, cell_tree, least_at, samples, value_at
from engine.compiler.bands import edges_of, rows_by_cell
from engine.compiler.dimensions import PURE, Scope, trace
from engine.compiler.parsing import FormulaError
from engine.compiler.reading import UNREADABLE, Entry
from engine.errors import Problem, suggestion
from engine.results.figures import amount
from engine.rulebook.model import Formula, Grid, Table
from engine.units import UNITS, Quantity

LARGEST_STEP = 0.01
"""Regulations round each row by itself, so rows that are meant to meet may miss by this share."""


def check_names(file: Entry) -> None:
    """The self-checks of a file speak of its own tables and grids."""
    columns = [
        name
        for table in file.each("tables")
        for name in [f"{table.name}.{column.name}" for column in table.each("columns")] or [table.name]
    ]
    named = [(entry.name, entry, "column", columns) for entry in file.each("jumps")]
    named += [(entry.name, entry, "grid", file.data.get("grids", {})) for entry in file.each("checksums")]
    for identity in file.each("identities"):
        named += [
            (entry.data, entry, "table", file.data.get("tables", {})) for entry in identity.each("tables")
        ]
    for name, entry, kind, known in named:
        if name not in known:
            entry.fail(f"this file has no {kind} '{name}'. {suggestion(name, known)}")


def check_jumps(table: Table, file: Entry, empirical: Collection[str]) -> None:
    declared = {entry.name: list(file["jumps"].each(entry.name)) for entry in file.each("jumps")}
    for position, column in enumerate(table.columns):
        edges = {entry.number(): entry for entry in declared.get(column.name, ())}
        for edge, row, *sides in _jumps(table, position, empirical):
            if edges.pop(edge, None) is None:
                before, after = (amount(UNITS[column.unit].from_si(side), column.unit, 4) for side in sides)
                others = "".join(
                    f" with {letter.symbol} at {Quantity.from_si(ANY_OTHER, letter.unit)}"
                    for letter in table.given
                    if letter.name != table.given[0].name
                )
                cell = table.bands[row].cells[position]
                message = (
                    f"{column.name} jumps from {before} to {after} at {edge:.12g} {table.given[0].unit}"
                    f"{others}. Check this row and the one before. If the regulation does jump, add "
                    f"'{column.name}: [{edge:.12g}]' under 'jumps'."
                )
                file.problems.append(Problem(message, cell.place if cell else table.bands[row].place))
        for entry in edges.values():
            entry.fail(f"{column.name} does not jump by over 1 % here. Check its rows, or remove this.")


def _jumps(
    table: Table, column: int, empirical: Collection[str]
) -> Iterator[tuple[float, int, float, float]]:
    """An edge, the row after it, and the values on its two sides."""
    trees = [cell_tree(table, band, column, empirical) for band in table.bands]
    covering = [rows for _, rows in rows_by_cell(table)]
    for index, edge in enumerate(edges_of(table)):
        around = [
            (rows, least_at([trees[row] for row in rows], table, edge)) for rows in covering[2 * index :][:3]
        ]
        known = [(rows, value) for rows, value in around if not math.isnan(value)]
        values = [value for _, value in known]
        if values and not math.isclose(min(values), max(values), rel_tol=LARGEST_STEP):
            yield edge, known[-1][0][-1], values[0], max(values, key=lambda value: abs(value - values[0]))


def check_identities(table: Table, file: Entry, empirical: Collection[str]) -> None:
    key = table.given[0]
    names = [column.name.rpartition(".")[2] for column in table.columns]
    for identity in file.each("identities"):
        sides = (
            _sides(identity["that"], [*names, key.symbol]) if table.name in identity.data["tables"] else ()
        )
        tolerance = float(identity.data["within"].rstrip(" %")) / 100
        for band in table.bands if sides else ():
            trees = [cell_tree(table, band, column, empirical) for column in range(len(names))]
            for at in samples(band.low, band.high):
                values = {
                    name: UNITS[column.unit].from_si(value_at(tree, table, at))
                    for name, column, tree in zip(names, table.columns, trees, strict=True)
                }
                left, right = (value_of(side.tree, values | {key.symbol: at}) for side in sides)
                if abs(left - right) > (tolerance + 1e-9) * abs(right):
                    message = (
                        f"at {at:.6g} {key.unit}, {sides[0].text} is {left:.4g} but {sides[1].text} is "
                        f"{right:.4g}. They must agree within {identity.text('within')} "
                        f"(line {identity.place.line}). Check this row against the regulation."
                    )
                    file.problems.append(Problem(message, band.place))
                    break


def _sides(entry: Entry, names: Sequence[str]) -> Sequence[Formula]:
    if entry.data.count("=") != 1:
        entry.fail("an identity is two formulas with = between them, such as 'e^2 / 377 = s'.")
        return ()
    sides = [entry.formula(text, "/side") for text in entry.data.split("=")]
    if any(side.tree == UNREADABLE for side in sides):
        return ()
    scope = Scope(dict.fromkeys(names, ""), frozenset(), frozenset())
    try:
        if any(trace(side.tree, scope) != PURE for side in sides):
            raise FormulaError("in an identity a column stands for its bare number. Leave the units out.")
    except FormulaError as error:
        entry.fail(error.message, error.fragment)
        return ()
    return sides


def check_checksums(grid: Grid, file: Entry) -> None:
    declared = file.data.get("checksums", {}).get(grid.name, {})
    if len(declared.get("rows", ())) < len(grid.rows.anchors):
        file["grids"][grid.name].fail(
            "a mistyped cell of this grid could go unseen. Add up each row from the regulation, and "
            "write the sums under 'checksums', as in "
            f"'{grid.name}: {{rows: {{{grid.rows.anchors[0]:.12g}: SUM, ...}}}}'."
        )
    if not declared:
        return
    sums, written = file["checksums"][grid.name], file["grids"][grid.name]
    rows = dict(zip(grid.rows.anchors, zip(grid.cells, written.each("values"), strict=True), strict=True))
    headings = written["columns"].each("at")
    columns = zip(
        grid.columns.anchors, zip(zip(*grid.cells, strict=True), headings, strict=True), strict=True
    )
    _check_sums(sums, "row", rows)
    _check_sums(sums, "column", dict(columns))


def _check_sums(sums: Entry, kind: str, lines: Mapping[float, tuple[tuple[float, ...], Entry]]) -> None:
    for checksum in sums.each(f"{kind}s"):
        try:
            cells, line = lines[float(checksum.name)]
        except (ValueError, KeyError):
            headings = ", ".join(f"{heading:.12g}" for heading in lines)
            checksum.fail(f"the grid has no {kind} '{checksum.name}'. Its headings are: {headings}.")
            continue
        if not math.isclose(sum(cells), checksum.number(), rel_tol=1e-9):
            line.fail(
                f"this {kind} adds up to {sum(cells):.12g}, but its checksum is {checksum.data} "
                f"(line {checksum.place.line}). Check its cells against the regulation."
            )
