"""Check tables against themselves: jumps at their edges, and identities between columns."""

import itertools
import math
from collections.abc import Collection, Iterator, Mapping, Sequence

from engine.authoring.algebra import value_of
from engine.authoring.cells import ANY_OTHER, cell_tree, least_at, samples, value_at
from engine.authoring.doubts import Doubt
from engine.authoring.probes import prober
from engine.compiler.bands import edges_of, rows_by_cell
from engine.compiler.checking import scope_of
from engine.compiler.dimensions import PURE, Scope, describe, trace
from engine.compiler.parsing import FormulaError
from engine.compiler.reading import UNREADABLE, Entry
from engine.devices.keys import CHOICES
from engine.errors import Problem, suggestion
from engine.results.figures import amount
from engine.results.readings import Readings
from engine.rulebook.comparisons import compare
from engine.rulebook.inputs import phrase
from engine.rulebook.model import Band, Formula, Table
from engine.rulebook.program import Edition
from engine.selfchecks.reach import Reach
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
        found = list(_jumps(table, position, empirical))
        every = ", ".join(f"{edge:.12g}" for edge, *_ in found)
        for edge, row, *sides in found:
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
                    f"'{column.name}: [{every}]' under 'jumps'."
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
            sides_of(identity["that"], dict.fromkeys((*names, key.symbol), ""))
            if table.name in identity.data.get("tables", ())
            else ()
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


def sides_of(entry: Entry, units: Mapping[str, str]) -> Sequence[Formula]:
    if entry.data.count("=") != 1:
        entry.fail("an identity is two formulas with = between them, such as 'e^2 / 377 = s'.")
        return ()
    sides = [entry.formula(text, "/side") for text in entry.data.split("=")]
    if any(side.tree == UNREADABLE for side in sides):
        return ()
    scope = Scope(units, frozenset(), frozenset())
    try:
        left, right = (trace(side.tree, scope) for side in sides)
        if not any(units.values()) and (left, right) != (PURE, PURE):
            raise FormulaError("in an identity a column stands for its bare number. Leave the units out.")
        if left != right:
            raise FormulaError(
                f"one side is {describe(left)}, and the other {describe(right)}. Is a unit missing?"
            )
    except FormulaError as error:
        entry.fail(error.message, error.fragment)
        return ()
    return sides


def inconsistent(edition: Edition, files: Mapping[str, Entry], paths: Collection[str]) -> Iterator[Doubt]:
    """Try the identities between quantities in the middle of each row that an author has written."""
    units, slots = scope_of(edition.rules).units, edition.program.slots
    identities = [each for file in files.values() for each in file.each("identities") if "tables" not in each]
    probes = [prober(edition, tier, CHOICES["body_part"][0]) for tier in CHOICES["exposure"] if identities]
    for identity in identities:
        sides, tolerance = (
            sides_of(identity["that"], units),
            float(identity.data["within"].rstrip(" %")) / 100,
        )
        names = [name for side in sides for name in side.names]
        for table, band, frequency in _middles(edition, paths) if sides else ():
            for point in (probe(frequency, math.nan) for probe in probes):
                left, right = (
                    value_of(side.tree, {name: point[slots[name]] for name in names}) for side in sides
                )
                behind = Reach()
                for name in names if abs(left - right) > tolerance * abs(right) else ():
                    behind.name(Readings(edition, point, {}), name)
                if table.name in behind.names and right:
                    message = (
                        f"at {Quantity.from_si(frequency, table.given[0].unit).value:.6g} "
                        f"{table.given[0].unit}, {sides[0].text} is "
                        f"{left / right:.3g} times {sides[1].text}. "
                        "Check this row and the units of its columns."
                    )
                    yield Doubt("inconsistent", table.name, message, band.place)


def inverted(edition: Edition, paths: Collection[str]) -> Iterator[Doubt]:
    """A limit that is lower for workers than for the public, or for a limb than for the head."""
    given = [each.name for each in edition.rules.equations if each.is_given]
    tiers, parts = CHOICES["exposure"], CHOICES["body_part"][:2]
    probes = {words: prober(edition, *words) for words in itertools.product(tiers, parts) if given}
    orders = [(a, b) for a, b in itertools.combinations(probes, 2) if a[0] == b[0] or a[1] == b[1]]
    for table, band, frequency in _middles(edition, paths) if given else ():
        runs = {words: Readings(edition, probe(frequency, math.nan), {}) for words, probe in probes.items()}
        for name, (strict, lax) in itertools.product(given, orders):
            behind = Reach()
            if compare("lt", runs[lax][name], runs[strict][name]):
                behind.name(runs[lax], name)
                behind.name(runs[strict], name)
            if table.name in behind.names:
                low, high = (
                    next(phrase(a) for a, b in zip(x, y, strict=True) if a != b)
                    for x, y in ((lax, strict), (strict, lax))
                )
                message = (
                    f"{name} is lower here for '{low}' than for '{high}'. Check the cells, and each 'when'."
                )
                yield Doubt("inconsistent", table.name, message, band.place)


def _middles(edition: Edition, paths: Collection[str]) -> Iterator[tuple[Table, Band, float]]:
    for table in (table for table in edition.rules.tables if table.given[0].name == "frequency"):
        for band in (band for band in table.bands if band.place.file in paths):
            yield table, band, UNITS[table.given[0].unit].to_si(list(samples(band.low, band.high))[1])
