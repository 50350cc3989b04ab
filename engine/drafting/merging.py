"""Decide what an empty cell means. A text file shows a merged cell only in its first row."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.devices.keys import POWER_KEYS
from engine.drafting.columns import HeadedColumn
from engine.drafting.context import LOWERING
from engine.drafting.draft import Answer
from engine.drafting.headings import CLAIMED, FREQUENCY_KEYS, OUTCOME, TOTAL
from engine.drafting.records import Fault
from engine.sources.cells import Cell, Row, excerpt

FILL_DOWN = (Answer("fill_down", True),)
_FILL_DOWN = "For cells that are merged with the one above, add --fill-down."

_RESULTS = (CLAIMED, OUTCOME, TOTAL, "ignore")
_MISSED_IF_EMPTY = ("tune_up", "gain", "count", "radio", *LOWERING)


@dataclass(frozen=True, slots=True)
class Filled:
    """A row's cells, with empty ones filled from above where they are taken to be merged."""

    cells: dict[int, Cell]
    continues: bool
    """It stands under the merged name of the row above."""
    remarks: tuple[str, ...]
    faults: tuple[Fault, ...]


def fill_merged(
    rows: Sequence[Row], columns: Sequence[HeadedColumn], main: HeadedColumn | None, always: bool
) -> list[Filled]:
    """Fill the rows of one device. `main` is the column of names; `always` is the user's --fill-down."""
    blocks: list[list[Row]] = []
    for row in rows:
        if blocks and main and not row.at(main.index).own:
            blocks[-1].append(row)
        else:
            blocks.append([row])
    inputs = [column for column in columns if column.key not in (*_RESULTS, "device")]
    only_first = {
        c.index for c in inputs if len(rows) > 2 and not any(row.at(c.index).text for row in rows[1:])
    }
    filled: list[Filled] = []
    for block in blocks:
        with_name = {c.index for c in inputs if not any(row.at(c.index).text for row in block[1:])}
        for position, row in enumerate(block):
            cells = {column.index: row.at(column.index) for column in columns}
            own = {_family(column) for column in inputs if cells[column.index].text}
            remarks, faults = [], []
            for column in inputs:
                above = filled[-1].cells[column.index] if filled else cells[column.index]
                top = column.key in POWER_KEYS and column.heading.stage != "plain" and _family(column) in own
                # Where the row gives a quantity in another column, the one above is not its twin.
                twin = _family(column) in own and not top and column.key != "name"
                if cells[column.index].text or not above.text or twin:
                    continue
                label = excerpt(column.label)
                merged = column.index in with_name or column.key in ("name", "radio", "tune_up") or top
                # A frequency that stands before the names heads the rows below it.
                heads = column.key in FREQUENCY_KEYS and main is not None and column.index < main.index
                if always or heads or (position and merged and column.key not in LOWERING):
                    cells[column.index] = above
                    remarks += [f"Empty cells under '{label}' took the value above."] * (column.key != "name")
                elif (top or column.key == "tune_up") and column.index in only_first:
                    faults.append(
                        Fault(
                            column,
                            "only the first row has a value. Write N/A for none, unless its cell is merged.",
                            FILL_DOWN,
                        )
                    )
                elif top or column.key in _MISSED_IF_EMPTY:
                    remarks.append(f"Empty cells under '{label}' gave no value. {_FILL_DOWN}")
            filled.append(Filled(cells, position > 0, tuple(remarks), tuple(faults)))
    return filled


def _family(column: HeadedColumn) -> str:
    return "power" if column.key in POWER_KEYS else column.key


def spread_centred(rows: Sequence[Row], columns: Sequence[HeadedColumn]) -> list[Row]:
    """Aligned text shows a merged cell on its middle row, so that the first row's is empty."""
    grid = [list(row.cells) for row in rows]
    for column in (column for column in columns if column.key not in (*LOWERING, *_RESULTS)):
        filled = [position for position, row in enumerate(rows) if row.at(column.index).text]
        ends = _block_ends(filled, len(rows)) if filled and filled[0] else None
        for start, middle, end in zip([0, *ends], filled, ends, strict=False) if ends else ():
            cell = rows[middle].at(column.index)
            for position in range(start, end):
                grid[position] += [Cell()] * (column.index + 1 - len(grid[position]))
                grid[position][column.index] = cell._replace(merged=position > start)
    return [replace(row, cells=tuple(cells)) for row, cells in zip(rows, grid, strict=True)]


def _block_ends(middles: Sequence[int], size: int) -> list[int] | None:
    """The one way to part the rows so that each value is in the middle of its block, or half a row off it."""
    for shifts in ((0,), (0, 1), (0, -1), (0, 1, -1)):
        ways: dict[int, list[list[int]]] = {0: [[]]}
        for middle, following in zip(middles, [*middles[1:], size], strict=True):
            further: dict[int, list[list[int]]] = {}
            for start, shift in itertools.product(ways, shifts):
                if middle < (end := 2 * middle - start + 1 + shift) <= following:
                    further.setdefault(end, []).extend([*way, end] for way in ways[start][:2])
            ways = further
        if size in ways:
            return ways[size][0] if len(ways[size]) == 1 else None
    return None
