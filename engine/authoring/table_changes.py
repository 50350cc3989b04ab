"""Compare two tables stretch by stretch, and two grids cell by cell."""

import itertools
import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from engine.authoring.algebra import mean_the_same
from engine.authoring.cells import cell_tree, least_at, samples
from engine.authoring.layout import counted, glued
from engine.authoring.outline import letters
from engine.compiler.bands import edges_of, rows_by_cell
from engine.results.figures import amount, number
from engine.rulebook.expressions import Expression
from engine.rulebook.model import Axis, Grid, Table
from engine.units import TOLERANCE, UNITS, tidy

_SAMPLES = 9


class _Column:
    """A column as a function of its table's key, in SI."""

    def __init__(self, table: Table, name: str, empirical: Collection[str]) -> None:
        self.table, self._key = table, UNITS[table.given[0].unit]
        self._position = [column.name for column in table.columns].index(name)
        self.unit = table.columns[self._position].unit
        self.edges = [tidy(self._key.to_si(edge)) for edge in edges_of(table)]
        self._trees = [cell_tree(table, band, self._position, empirical) for band in table.bands]
        self._rows = [rows for _, rows in rows_by_cell(table)]

    def _cells(self, key: float) -> dict[str, Expression]:
        rows = self._rows[sum((edge < key) + (edge <= key) for edge in self.edges)]
        pairs = ((self.table.bands[row].cells[self._position], self._trees[row]) for row in rows)
        return {cell.text: tree for cell, tree in pairs if cell and tree}

    def trees(self, key: float) -> list[Expression]:
        return list(self._cells(key).values())

    def text(self, key: float) -> str:
        texts = " or, if lower, ".join(self._cells(key))
        return f"{texts} {self.unit}".rstrip() if texts else "no value"

    def value(self, key: float, within: float) -> float:
        """At `key`, by the rows that hold at `within`."""
        return least_at(self.trees(within), self.table, self._key.from_si(key))


class _Stretch(NamedTuple):
    low: float | None
    high: float | None
    texts: tuple[str, str]
    same: bool
    ratios: list[float]


def table_changes(
    old: Table, new: Table, old_empirical: Collection[str], new_empirical: Collection[str]
) -> Iterator[tuple[bool, str]]:
    """Each difference, after whether it leaves the meaning as it was."""
    if old.given[0].name != new.given[0].name:
        yield False, f"its rows go by {new.given[0].name}, and no longer by {old.given[0].name}"
        return
    before, after = ([column.name for column in table.columns] for table in (old, new))
    found = []
    for name in dict.fromkeys(before + after):
        if name not in before or name not in after:
            found.append((False, f"the column {name} is {'added' if name in after else 'removed'}"))
        else:
            label = f"{name.partition('.')[2]} " if "." in name else ""
            columns = _Column(old, name, old_empirical), _Column(new, name, new_empirical)
            found += [(same, label + text) for same, text in _column_changes(*columns)]
    if letters(old.given) != letters(new.given):
        yield all(same for same, _ in found), f"{letters(old.given)} -> {letters(new.given)}"
    yield from found


def _column_changes(old: _Column, new: _Column) -> Iterator[tuple[bool, str]]:
    unit = new.table.given[0].unit
    edges = sorted({*old.edges, *new.edges})
    stretches = [_stretch(old, new, low, high) for low, high in itertools.pairwise([None, *edges, None])]
    for (texts, same), grouped in itertools.groupby(stretches, lambda stretch: (stretch.texts, stretch.same)):
        run = list(grouped)
        where, change = span(run[0].low, run[-1].high, unit), " -> ".join(texts)
        if not same:
            yield False, f"{where}: {change}{_moved([ratio for s in run for ratio in s.ratios])}"
        elif texts[0] != texts[1]:
            yield True, f"{where}: rewritten, with the same meaning: {change}"
    for edge, (below, above) in zip(edges, itertools.pairwise(stretches), strict=True):
        was, now = (column.value(edge, edge) for column in (old, new))
        alike = math.isclose(was, now, rel_tol=TOLERANCE) or (math.isnan(was) and math.isnan(now))
        if below.same and above.same and not alike:
            where = amount(UNITS[unit].from_si(edge), unit)
            change = f"{old.text(edge)} -> {new.text(edge)}{_moved([now / (was or math.nan)])}"
            yield False, f"at exactly {where}: {change}"


def _stretch(old: _Column, new: _Column, low: float | None, high: float | None) -> _Stretch:
    keys = list(samples(low, high, _SAMPLES))
    middle = keys[_SAMPLES // 2]
    before, after = old.trees(middle), new.trees(middle)
    same = all(
        any(mean_the_same(tree, other) for other in others)
        for some, others in ((before, after), (after, before))
        for tree in some
    )
    ratios = [new.value(key, middle) / (old.value(key, middle) or math.nan) for key in keys]
    return _Stretch(low, high, (old.text(middle), new.text(middle)), same, ratios)


def span(low: float | None, high: float | None, unit: str) -> str:
    """From edges in SI."""
    first, last = (None if edge is None else f"{UNITS[unit].from_si(edge):.7g}" for edge in (low, high))
    if first and last:
        return f"{f'at {first}' if first == last else f'from {first} to {last}'} {unit}".rstrip()
    return (
        f"{f'from {first}' if first else f'up to {last}'} {unit}".rstrip() if first or last else "throughout"
    )


def percent_off(ratio: float) -> str:
    return f"{number(abs(tidy(ratio) - 1) * 100, 2)} %"


def _moved(ratios: Sequence[float]) -> str:
    known = [ratio for ratio in ratios if not math.isnan(ratio)]
    least, most = min(known, default=1.0), max(known, default=1.0)
    bound = "" if math.isclose(least, most, rel_tol=1e-6) else "up to "
    moves = [("lower", least)] * (least < 1 - TOLERANCE) + [("higher", most)] * (most > 1 + TOLERANCE)
    return "".join(f", {word} by {bound}{percent_off(ratio)}" for word, ratio in moves)


def _headings(axis: Axis) -> dict[float, str]:
    unit = axis.key.unit
    return {tidy(UNITS[unit].to_si(at)): f"{at:.12g} {unit}".rstrip() for at in axis.anchors}


def _cells(grid: Grid) -> dict[tuple[float, float], float]:
    keys = itertools.product(_headings(grid.rows), _headings(grid.columns))
    return {
        key: UNITS[grid.unit].to_si(cell)
        for key, cell in zip(keys, itertools.chain(*grid.cells), strict=True)
    }


def grid_changes(old: Grid, new: Grid) -> Iterator[str]:
    for kind, axes in (("row", (old.rows, new.rows)), ("column", (old.columns, new.columns))):
        before, after = map(_headings, axes)
        for word, some, others in (("removed", before, after), ("added", after, before)):
            yield from (f"the {kind} {text} is {word}" for at, text in some.items() if at not in others)
    was, now, unit = _cells(old), _cells(new), UNITS[new.unit]
    moved = [key for key in now if key in was and not math.isclose(was[key], now[key], rel_tol=TOLERANCE)]
    rows, columns = _headings(new.rows), _headings(new.columns)
    for row, keys in itertools.groupby(moved, lambda key: key[0]):
        cells = (f"{columns[k[1]]}: {unit.from_si(was[k]):.12g} -> {unit.from_si(now[k]):.12g}" for k in keys)
        yield f"{rows[row]}{f' (in {new.unit})' if new.unit else ''}, at {'; '.join(map(glued, cells))}"
    if moved:
        lower, kept = sum(now[key] < was[key] for key in moved), len(was.keys() & now) - len(moved)
        yield f"{counted(lower, 'cell')} lower, {len(moved) - lower} higher, {kept} as before"
