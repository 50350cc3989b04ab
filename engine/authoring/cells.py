"""The values of a table's cells, worked out without a device."""

import math
from collections.abc import Collection, Iterator

from engine.authoring.algebra import in_si, value_of
from engine.rulebook.expressions import Expression, names_in
from engine.rulebook.model import Band, Table
from engine.units import UNITS

ANY_OTHER = 3.0
"""What every quantity but the key is taken as, in SI. Not 1, where a product and a quotient agree."""


def cell_tree(table: Table, band: Band, column: int, empirical: Collection[str]) -> Expression | None:
    cell = band.cells[column]
    if cell is None:
        return None
    return in_si(cell, table.given, table.columns[column].unit if cell.key in empirical else "")


def value_at(tree: Expression | None, table: Table, key: float) -> float:
    """In SI, or NaN. `key` is in the unit of the table's edges."""
    if tree is None:
        return math.nan
    values = dict.fromkeys(names_in(tree), ANY_OTHER)
    return value_of(tree, values | {table.given[0].name: UNITS[table.given[0].unit].to_si(key)})


def least_at(trees: Collection[Expression | None], table: Table, key: float) -> float:
    """Of several rows that hold at once, the stricter."""
    values = [value_at(tree, table, key) for tree in trees]
    return min((value for value in values if not math.isnan(value)), default=math.nan)


def samples(low: float | None, high: float | None, count: int = 3) -> Iterator[float]:
    """From one edge to the other, evenly on a logarithmic scale where there is one."""
    if low is None:
        low = 1.0 if high is None else high / 10 if high > 0 else high - 1
    if high is None:
        high = low * 10 if low > 0 else low + 1
    for step in range(count):
        share = step / (count - 1)
        yield low * (high / low) ** share if low > 0 else low + (high - low) * share
