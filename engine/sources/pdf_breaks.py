"""Mend what a page break does to a table: a repeated header, a row cut in two, a merged cell cut short."""

from collections.abc import Sequence
from itertools import takewhile

from engine.sources.aligned import Block
from engine.sources.cells import BLANK, Cell
from engine.sources.columns import Strip
from engine.sources.lines import cell_of, is_figure
from engine.sources.pdf_grids import SNAP

_Cells = list[Cell]

_MOST_HEADER_ROWS = 8


def mend_breaks(pages: Sequence[Sequence[Block]]) -> None:
    """Mark each block that follows on from the page before. The helpers empty a row that is to go."""
    rows: list[_Cells] = []
    last = Block([])
    for blocks in pages:
        for block in blocks:
            if block is blocks[0]:
                _widen(last, block)
            block.follows_on = block is blocks[0] and _are_the_same(last.columns, block.columns)
            own = [cells for _, cells in block.rows]
            if block.follows_on:
                start = _drop_header(rows, own)
                if start < len(own) and _is_rest(rows[-1], own[start]):
                    _join(rows, own[start:])
                _fill_merged(rows, own, start, block.regions)
                block.rows = [row for row in block.rows if row[1]]
                block.regions = []
            else:
                rows = []
            rows += filter(None, own)
            last = block


def _are_the_same(before: Sequence[Strip], after: Sequence[Strip]) -> bool:
    if not before or len(before) != len(after):
        return False
    return all(
        one.overlap(other) > 0.8 * min(one.right - one.left, other.right - other.left)
        for one, other in zip(before, after, strict=True)
    )


def _has_figures(cells: _Cells) -> bool:
    return any(is_figure(cell.own) for cell in cells)


def _widen(upper: Block, lower: Block) -> None:
    """The top of a header, left alone on its page, does not show the columns that its headings span."""
    if not (upper.regions and lower.regions) or any(_has_figures(cells) for _, cells in upper.rows):
        return
    if len(upper.rows) > 2 or abs(upper.columns[-1].right - lower.columns[-1].right) > SNAP:
        return
    opens = [any(abs(wide.left - column.left) <= SNAP for wide in upper.columns) for column in lower.columns]
    if opens[0] and sum(opens) == len(upper.columns):
        for _, cells in upper.rows:
            for index, is_first in enumerate(opens):
                if not is_first:
                    cells.insert(index, _repeat(cells[index - 1]))
        upper.columns = lower.columns


def _repeat(cell: Cell) -> Cell:
    return cell._replace(merged=True) if cell.text else BLANK


def _header(rows: Sequence[_Cells]) -> list[_Cells]:
    """The rows above the first figures, less the title of a first section."""
    header = list(takewhile(lambda cells: not _has_figures(cells), rows[:_MOST_HEADER_ROWS]))
    while header and not any(cell.own for cell in header[-1][1:]):
        header.pop()
    return header


def _drop_header(above: list[_Cells], below: list[_Cells]) -> int:
    """Only a header that is repeated whole: one that differs in a unit heads another table."""
    header = _header(above)
    further = _header(below)[len(header) :]
    if header != below[: len(header)] or (further and not _is_rest(above[-1], further[0])):
        return 0
    for cells in below[: len(header)]:
        cells.clear()
    return len(header)


def _is_rest(upper: _Cells, lower: _Cells) -> bool:
    """Whether a row holds only the last lines of the tallest cells above it. A figure opens a new row."""
    if len(upper) != len(lower) or all(cell.text for cell in lower):
        return False
    tallest = max(cell.own.count("\n") for cell in upper)
    for index, (above, cell) in enumerate(zip(upper, lower, strict=True)):
        if not cell.text:
            continue
        spans = [row[index + 1 : index + 2] == [_repeat(row[index])] for row in (upper, lower)]
        # The end of a unit, as the `2)` of `(mW/cm^2)`, is no figure.
        is_value = is_figure(cell.text) and above.text.count("(") <= above.text.count(")")
        if not above.text or above.text.count("\n") < tallest or is_value or spans[0] != spans[1]:
            return False
        if is_figure(above.text) and above.text[-1].isdigit() and not cell.text.startswith("("):
            return False
    return True


def _join(above: list[_Cells], below: list[_Cells]) -> None:
    for index, rest in enumerate(below[0]):
        first = above[-1][index]
        if rest.text:
            whole = cell_of([first.text, rest.text], first.fault or rest.fault)
            for rows, part in ((reversed(above), first), (iter(below[1:]), rest)):
                for cells in rows:
                    cell = cells[index] if index < len(cells) else BLANK
                    if cell.text != part.text or not (cell.merged or part is first):
                        break
                    cells[index] = whole._replace(merged=cell.merged)
                    if not cell.merged:
                        break
    below[0].clear()


def _fill_merged(above: list[_Cells], below: list[_Cells], start: int, regions: list[list[int]]) -> None:
    """A merged cell shows its text on its first page alone, and is an empty box on the next."""
    width = len(above[-1])
    if start >= len(regions) or width != len(regions[start]):
        return
    body = [cells for cells in above[len(_header(above)) :] or above if len(cells) == width]
    for index, region in enumerate(regions[start]):
        box = [below[at] for at in range(start, len(regions)) if regions[at][index] == region]
        rest = [cells for cells in below[start + len(box) :] if cells]
        column = [cells[index] for cells in body + rest]
        # Where other cells of the column are empty, this one may be so too.
        if any(cells[index].text for cells in box if cells) or not all(cell.text for cell in column):
            continue
        is_merging = any(
            cells[index].merged and (not index or cells[index].text != cells[index - 1].text)
            for cells in body + rest
        )
        if len(box) > 1 or is_merging or not any(map(_has_figures, above)):
            for cells in filter(None, box):
                cells[index] = _repeat(above[-1][index])
