"""Hold a grid to the sums of its rows and columns."""

import math
from collections.abc import Mapping

from engine.compiler.reading import Entry
from engine.rulebook.model import Grid


def ask_for_checksums(grid: Grid, file: Entry) -> None:
    declared = file.data.get("checksums", {}).get(grid.name, {})
    if len(declared.get("rows", ())) < len(grid.rows.anchors):
        file["grids"][grid.name].fail(
            "a mistyped cell of this grid could go unseen. Add up each row from the regulation, and "
            "write the sums under 'checksums', as in "
            f"'{grid.name}: {{rows: {{{grid.rows.anchors[0]:.12g}: SUM, ...}}}}'."
        )


def check_checksums(grid: Grid, file: Entry) -> None:
    declared = file.data.get("checksums", {}).get(grid.name, {})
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
