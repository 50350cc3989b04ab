"""Which rows of a table cover which values, and whether they leave gaps or overlap."""

import itertools
import math
from collections.abc import Iterator

from engine.errors import Problem
from engine.rulebook.model import Band, Table


def edges_of(table: Table) -> list[float]:
    return sorted({edge for band in table.bands for edge in (band.low, band.high) if edge is not None})


def rows_by_cell(table: Table) -> list[tuple[float, list[int]]]:
    """For each edge and each stretch around one, in order: a value in it, and the rows that cover it."""
    edges = edges_of(table)
    samples = [-math.inf]
    for edge, following in itertools.pairwise([*edges, math.inf]):
        samples += [edge, (edge + following) / 2]
    return [(x, [row for row, band in enumerate(table.bands) if _covers(band, x)]) for x in samples]


def _covers(band: Band, value: float) -> bool:
    above = band.low is None or value > band.low or (value == band.low and band.includes_low)
    below = band.high is None or value < band.high or (value == band.high and band.includes_high)
    return above and below


def coverage_problems(table: Table) -> Iterator[Problem]:
    cells = rows_by_cell(table)
    used = {row for _, rows in cells for row in rows}
    for row, band in enumerate(table.bands):
        if row not in used:
            yield Problem("this row covers nothing: its lower edge must be below its upper edge.", band.place)
    if len(used) < len(table.bands):
        return
    covered = [cell for cell, (_, rows) in enumerate(cells) if rows]
    key = table.given[0]
    for before, after in itertools.pairwise(covered):
        if after > before + 1:
            lower, upper = table.bands[cells[before][1][-1]], table.bands[cells[after][1][0]]
            yield Problem(
                f"there is a gap between this row and the row {lower.label(key)} (line {lower.place.line}): "
                f"nothing covers {cells[(before + after) // 2][0]:g} {key.unit}. "
                "Correct an edge, or add a row whose cells are 'none'.",
                upper.place,
            )
    reported: set[tuple[int, int]] = set()
    for cell in sorted(covered, key=lambda cell: cell % 2):  # a real overlap says more than its edges do
        value, rows = cells[cell]
        at_edge = cell % 2 == 1
        declared = table.shares_edges or table.overlaps if at_edge else table.overlaps
        if len(rows) > 1 and not declared and (rows[0], rows[1]) not in reported:
            reported.add((rows[0], rows[1]))
            other = table.bands[rows[0]]
            remedy = (
                "Say which row owns the edge with 'below' or 'above', or declare 'shared_edges: stricter'."
                if at_edge
                else "Correct an edge or, if both rows are meant to apply, declare 'overlaps: stricter'."
            )
            yield Problem(
                f"this row overlaps the row {other.label(key)} (line {other.place.line}): "
                f"both cover {value:g} {key.unit}. {remedy}",
                table.bands[rows[1]].place,
            )
