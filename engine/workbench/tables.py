"""A table or a grid as the regulation prints it, and its values plotted against frequency."""

import base64
import math
from collections.abc import Iterator

from engine.authoring.outline import letters, reading_of
from engine.authoring.probes import prober
from engine.devices.keys import BOUNDS, CHOICES
from engine.exhibit.document import text
from engine.exhibit.plot import Curve, Point, plot
from engine.results.notation import with_symbols
from engine.results.readings import Readings
from engine.results.wording import sentence_case, spoken
from engine.rulebook.model import Grid, Table
from engine.rulebook.program import Edition
from engine.runtime.ranges import BESIDE
from engine.units import UNITS
from engine.workbench.exchange import Json
from engine.workbench.outcomes import cited

_SAMPLES = 80
_AT_METRES = 1.0


def _titled(title: str, unit: str) -> str:
    return sentence_case(spoken(title)) + (f" ({with_symbols(unit)})" if unit else "")


def laid_out(part: Table | Grid) -> Json:
    return {"name": part.name, "title": part.title} | (
        _table(part) if isinstance(part, Table) else _grid(part)
    )


def _table(table: Table) -> Json:
    key = table.given[0]
    rows = [
        {
            "label": with_symbols(band.label(key).removesuffix(key.unit).strip()),
            "cells": [
                {"text": cell.text if cell else "none", "citation": cited(citation)}
                for cell, citation in zip(band.cells, band.citations, strict=True)
            ],
        }
        for band in table.bands
    ]
    shared = (
        " Where rows meet or overlap, the lower value holds." if table.shares_edges or table.overlaps else ""
    )
    return {
        "key": _titled(key.name, key.unit),
        "columns": [_titled(column.title, column.unit) for column in table.columns],
        "units": [column.unit for column in table.columns],
        "rows": rows,
        "legend": f"{letters(table.given)}.{shared}",
    }


def _grid(grid: Grid) -> Json:
    amended = {(cell.row, cell.column): cell.citation for cell in grid.amended}
    rows = [
        {
            "label": f"{at:.12g}",
            "cells": [
                {"text": f"{value:.12g}", "citation": cited(amended.get((row, column), grid.citation))}
                for column, value in enumerate(grid.cells[row])
            ],
        }
        for row, at in enumerate(grid.rows.anchors)
    ]
    unit = f"In {with_symbols(grid.unit)}. " if grid.unit else ""
    return {
        "key": _titled(grid.rows.key.name, grid.rows.key.unit),
        "columns": [f"{at:.12g} {grid.columns.key.unit}" for at in grid.columns.anchors],
        "units": [grid.unit] * len(grid.columns.anchors),
        "rows": rows,
        "legend": f"{unit}Down: {reading_of(grid.rows)}. Across: {reading_of(grid.columns)}.",
    }


def plots(part: Table | Grid, edition: Edition) -> Iterator[Json]:
    """One for each unit, as the compiled rules give the values."""
    key = part.given[0] if isinstance(part, Table) else part.rows.key
    if key.name != "frequency":
        return
    for unit, curves in (_of_table(part, edition) if isinstance(part, Table) else _of_grid(part)).items():
        if curves := [curve for curve in curves if curve.pieces]:
            title = _titled(UNITS[unit].kind if unit else "value", unit)
            svg, _ = plot(curves, [], _titled(key.name, key.unit), text(title))
            source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
            yield {"src": source, "alt": f"{title} against frequency, as in the table."}


def _of_grid(grid: Grid) -> dict[str, list[Curve]]:
    """Its first and its last column."""
    curves = []
    for column in dict.fromkeys((0, len(grid.columns.anchors) - 1)):
        points = tuple(
            (at, row[column]) for at, row in zip(grid.rows.anchors, grid.cells, strict=True) if at > 0
        )
        curves.append(Curve((points,), f"At {grid.columns.anchors[column]:.12g} {grid.columns.key.unit}"))
    return {grid.unit: curves}


def _of_table(table: Table, edition: Edition) -> dict[str, list[Curve]]:
    factor = UNITS[table.given[0].unit].factor
    edges = [edge * factor for band in table.bands for edge in (band.low, band.high) if edge] or [1e6, 1e10]
    low, high = max(min(edges) / 3, BOUNDS["frequency"][0]), max(edges) * 3
    even = [low * (high / low) ** (index / _SAMPLES) for index in range(_SAMPLES + 1)]
    frequencies = sorted({*even, *(edge * (1 + side * BESIDE) for edge in edges for side in (-1, 1))})
    probe = prober(edition, CHOICES["exposure"][0], CHOICES["body_part"][0])
    runs = [Readings(edition, probe(frequency, _AT_METRES), {}) for frequency in frequencies]
    where = f" at {_AT_METRES:g} m" if any(each.name == "separation" for each in table.given) else ""
    curves: dict[str, list[Curve]] = {}
    for column in table.columns:
        pieces: list[list[Point]] = [[]]
        for frequency, run in zip(frequencies, runs, strict=True):
            if (value := run.quantity(column.name)) and 0 < value.value < math.inf:
                pieces[-1].append((frequency / factor, value.value))
            else:
                pieces.append([])
        drawn = tuple(tuple(piece) for piece in pieces if piece)
        curves.setdefault(column.unit, []).append(Curve(drawn, sentence_case(column.title) + where))
    return curves
