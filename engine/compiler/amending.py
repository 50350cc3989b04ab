"""Lay a later file's `amends` over the parts that it inherits: single rows, cells, cases or formulas."""

import dataclasses
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from engine.compiler.bands import coverage_problems
from engine.compiler.parts import read_band
from engine.compiler.reading import Entry
from engine.errors import suggestion
from engine.rulebook.model import AmendedCell, Band, Grid, Table

_WORDING = ("title", "summary", "cite")
_KEYS = {
    "tables": ("bands",),
    "grids": ("values",),
    "quantities": ("value", "cases"),
    "conditions": ("holds", "if_so", "if_not"),
    "checks": ("test", "requires"),
    "sums": ("test", "requires"),
}

Path = tuple[str, str]
"""A section, and a name in it."""


def amendments_of(files: Sequence[Entry], standing: Sequence[Entry]) -> dict[Path, list[Entry]]:
    """For each part, the oldest first. One that a nearer file has replaced since has none."""
    parts = {label_of(entry): entry for entry in reversed(standing) if entry.path[0] in _KEYS}
    order = [file.data["id"] for file in files]
    found: dict[Path, list[Entry]] = {}
    for position, file in reversed(list(enumerate(files))):
        for entry in file.each("amends"):
            part = parts.get(entry.name) or parts.get(f"sums.{entry.name}")
            if part is None:
                entry.fail(
                    f"no table, grid, quantity, condition or check is named '{entry.name}'. A limit that a "
                    f"table gives is amended in that table. {suggestion(entry.name, parts)}",
                    code="unknown-name",
                )
            elif part.document is file.document:
                entry.fail(f"this file defines '{entry.name}' itself. Change it there.")
            elif order.index(part.document.data["id"]) > position and _fits(entry, part):
                found.setdefault(path_of(part), []).append(entry)
    return found


def label_of(part: Entry) -> str:
    return f"sums.{part.name}" if part.path[0] == "sums" else part.name


def path_of(part: Entry) -> Path:
    return str(part.path[0]), part.name


def _fits(entry: Entry, part: Entry) -> bool:
    allowed = [
        key for key in _KEYS[str(part.path[0])] if key in part or key in ("requires", "if_so", "if_not")
    ]
    wrong = [key for key in entry.data if key not in (*allowed, *_WORDING)]
    for key in wrong:
        entry[key].fail(
            f"'{part.name}' has no '{key}' to amend. Give {' or '.join(allowed) or 'a title'}, or "
            "define it anew and list it under 'replaces'."
        )
    return not wrong


def amended(part: Entry, amendments: Sequence[Entry]) -> Entry:
    """A table's rows and a grid's cells are left for `amended_table` and `amended_grid`."""
    for entry in amendments:
        own_clause = not entry.data.keys() & {"bands", "values", "cases"}
        keys = [
            key
            for key in entry.data
            if key not in ("bands", "values", "cases") and (key != "cite" or own_clause)
        ]
        changes: dict[str | int, Entry] = {key: entry[key] for key in keys}
        if "cases" in entry:
            changes["cases"] = _cases(part["cases"], entry)
        part = _overlaid(part, changes)
    return part


def _overlaid(part: Entry, changes: Mapping[str | int, Entry], without: str = "") -> Entry:
    data: Any = part.data.copy()
    for key, entry in changes.items():
        data[key] = entry.data
    if without:
        data.pop(without, None)
    return dataclasses.replace(part, data=data, overlay={**part.overlay, **changes})


def _cases(cases: Entry, amendment: Entry) -> Entry:
    known = [cases[index].text("when") for index in range(len(cases.data))]
    changes: dict[str | int, Entry] = {}
    for case in amendment.each("cases"):
        if case.text("when") in known:
            index = known.index(case.text("when"))
            changes[index] = _overlaid(
                cases[index], {"value": case["value"], "cite": amendment["cite"]}, "missing"
            )
        else:
            listed = "; ".join(when or "(no 'when')" for when in known)
            case.fail(f"no case has this 'when'. Repeat that of the one to change: {listed}.")
    return _overlaid(cases, changes)


def amended_table(table: Table, amendments: Sequence[Entry]) -> Table:
    original, columns = table, [column.name.partition(".")[2] or "value" for column in table.columns]
    for entry in (entry for entry in amendments if "bands" in entry):
        bands = list(table.bands)
        for row in entry.each("bands"):
            new = read_band(row, columns, entry.citation(), partial=True)
            given = [column in row for column in columns]
            if not any(given):
                row.fail(f"this row changes nothing. Give it one of: {', '.join(columns)}.")
            elif _start(new) > _end(new):
                row.fail("this row covers nothing: its lower edge must be below its upper edge.")
            else:
                bands = _with_row(bands, new, given, table.shares_edges, row)
        file = entry.document.data["id"]
        table = dataclasses.replace(
            table, bands=tuple(bands), file=file, place=entry.place, original=original
        )
        entry.problems.extend(coverage_problems(table))
    return table


_Edge = tuple[float, int]
"""A value, and whether the edge lies just below it (-1), on it (0) or just above it (1)."""


def _start(band: Band) -> _Edge:
    return (-math.inf, 0) if band.low is None else (band.low, 0 if band.includes_low else 1)


def _end(band: Band) -> _Edge:
    return (math.inf, 0) if band.high is None else (band.high, 0 if band.includes_high else -1)


def _cut(band: Band, start: _Edge, end: _Edge) -> Iterator[Band]:
    if start <= end and start[0] != math.inf and end[0] != -math.inf:
        low, high = (edge[0] if math.isfinite(edge[0]) else None for edge in (start, end))
        has_low, has_high = low is not None and not start[1], high is not None and not end[1]
        yield dataclasses.replace(band, low=low, high=high, includes_low=has_low, includes_high=has_high)


def _with_row(
    bands: Sequence[Band], new: Band, given: Sequence[bool], shared: bool, row: Entry
) -> list[Band]:
    """An edge that the row leaves out is the table's own. Rows that it covers in part are split."""
    first, last = min(map(_start, bands)), max(map(_end, bands))
    start, end = first if new.low is None else _start(new), last if new.high is None else _end(new)

    def beside(edge: _Edge, step: int) -> _Edge:
        return edge[0], 0 if shared else edge[1] + step

    def piece(band: Band, low: _Edge, high: _Edge) -> Iterator[Band]:
        """Where rows share their edges, none is a single point."""
        return _cut(band, low, high) if low[0] < high[0] or not shared else iter(())

    below = list(piece(new, start, min(end, beside(first, -1)))) if start < first else []
    above = list(piece(new, max(start, beside(last, 1)), end)) if end > last else []
    if (below or above) and not all(given):
        row.fail(
            "this row reaches beyond the table, so it needs every column. "
            "Write 'none' where there is no value."
        )
    pieces = below
    for band in bands:
        cells = [(new if own else band).cells[i] for i, own in enumerate(given)]
        citations = [(new if own else band).citations[i] for i, own in enumerate(given)]
        changed = dataclasses.replace(new, cells=tuple(cells), citations=tuple(citations))
        low, high = max(start, _start(band)), min(end, _end(band))
        if not (inside := list((_cut if start == end else piece)(changed, low, high))):
            pieces.append(band)
            continue
        pieces += piece(band, _start(band), beside(low, -1)) if _start(band) < low else ()
        pieces += inside
        pieces += piece(band, beside(high, 1), _end(band)) if high < _end(band) else ()
    if start > end:
        row.fail("this row lies beyond the table. Give both of its edges.")
    return _merged(pieces + above)


def _merged(bands: Sequence[Band]) -> list[Band]:
    kept = [bands[0]]
    for band in bands[1:]:
        if (band.cells, band.place, band.low) == (kept[-1].cells, kept[-1].place, kept[-1].high):
            kept[-1] = dataclasses.replace(kept[-1], high=band.high, includes_high=band.includes_high)
        else:
            kept.append(band)
    return kept


def amended_grid(grid: Grid, amendments: Sequence[Entry]) -> Grid:
    cells, changed = [list(row) for row in grid.cells], dict[tuple[int, int], AmendedCell]()
    for entry in amendments:
        for line in entry.each("values"):
            row = _position(line["at"], line.text("at"), grid.rows.anchors, "row")
            if isinstance(line.data["cells"], list) and len(line.data["cells"]) != len(grid.columns.anchors):
                line["cells"].fail(
                    f"give all {len(grid.columns.anchors)} cells, or some as {{heading: value}}."
                )
                continue
            for cell in line.each("cells"):
                at = cell.path[-1]
                column = at if isinstance(at, int) else _position(cell, at, grid.columns.anchors, "column")
                if row is not None and column is not None:
                    cells[row][column] = cell.number()
                    changed[row, column] = AmendedCell(row, column, cell.formula(), entry.citation())
    return dataclasses.replace(grid, cells=tuple(map(tuple, cells)), amended=tuple(changed.values()))


def _position(entry: Entry, heading: str, anchors: Sequence[float], side: str) -> int | None:
    try:
        return anchors.index(float(heading))
    except ValueError:
        listed = ", ".join(f"{anchor:.12g}" for anchor in anchors)
        entry.fail(f"the grid has no {side} '{heading}'. Its headings are: {listed}.", code="unknown-name")
        return None
