"""Tables on a PDF page that have a rule under each row, but none between their columns."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from engine.sources.aligned import Block
from engine.sources.cells import BLANK, Cell
from engine.sources.columns import Strip, find_columns, place_row, stacked
from engine.sources.headings import Header
from engine.sources.lines import Line, Word, cell_of
from engine.sources.pdf_grids import SNAP, Rule, unstacked
from engine.sources.pdf_marks import Box, Glyph, Marks
from engine.sources.pdf_words import find_lines, unbroken_runs

_SHORTEST_RULE = 100


class _Band(NamedTuple):
    box: Box
    glyphs: list[Glyph]
    lines: list[Line]


def read_bands(rules: list[Rule], glyphs: list[Glyph], marks: Marks) -> tuple[list[Block], list[Glyph]]:
    """The tables, and the glyphs that are left. Any other table is left to be found by its alignment."""
    blocks: list[Block] = []
    for stack in _stacks(rules):
        upright = sorted((glyph for glyph in glyphs if not glyph.turns), key=lambda glyph: glyph.y)
        taken: set[Glyph] = set()
        for bands in _runs([_band(upper, lower, upright) for upper, lower in pairwise(stack)]):
            edges = _drawn_edges(bands, marks)
            block = _by_edges(bands, edges) if len(edges) > 2 else _by_alignment(bands, upright)
            if block:
                blocks.append(block)
                taken.update(glyph for band in bands for glyph in band.glyphs)
        glyphs = [glyph for glyph in glyphs if glyph not in taken] if taken else glyphs
    return blocks, glyphs


def _stacks(rules: list[Rule]) -> list[list[Rule]]:
    """Rules with the same ends, the shortest first."""
    stacks: list[list[Rule]] = []
    for rule in rules:
        if rule.end - rule.start >= _SHORTEST_RULE:
            for stack in stacks:
                if abs(stack[0].start - rule.start) <= SNAP and abs(stack[0].end - rule.end) <= SNAP:
                    stack.append(rule)
                    break
            else:
                stacks.append([rule])
    return sorted(
        (stack for stack in stacks if len(stack) > 1), key=lambda stack: stack[0].end - stack[0].start
    )


def _band(upper: Rule, lower: Rule, glyphs: list[Glyph]) -> _Band:
    box = Box(upper.start, upper.at, upper.end, lower.at)
    start, end = (bisect_right(glyphs, at + 1, key=lambda glyph: glyph.y) for at in (box.top, box.bottom))
    held = [glyph for glyph in glyphs[start:end] if box.left <= glyph.x + glyph.width / 2 <= box.right]
    return _Band(box, held, find_lines(held))


def _runs(bands: list[_Band]) -> Iterator[list[_Band]]:
    """The bands of each table, without those that lie between two tables."""
    insets = [_inset(band) for band in bands if band.lines]
    are_padded = any(inset > 1.5 for inset in insets)

    def is_row(band: _Band) -> bool:
        if not band.lines:
            return False
        first, last = band.lines[0], band.lines[-1]
        gaps = [lower.lines_below(upper) for upper, lower in pairwise(band.lines)]
        margins = (first.level - band.box.top, band.box.bottom - last.level)
        if max(gaps, default=0) > 2.5 or max(margins) > 3.5 * first.height:
            return False
        # A caption or a note starts at the margin, where the rules do; a cell has padding.
        return not are_padded or _inset(band) > 1

    for is_table, run in groupby(bands, is_row):
        if is_table:
            yield list(run)


def _inset(band: _Band) -> float:
    return min(line.phrases[0].left for line in band.lines) - band.box.left


def _drawn_edges(bands: list[_Band], marks: Marks) -> list[float]:
    """Where shading or a rule is drawn cell by cell, the seams show the columns."""
    left, top, right, bottom = bands[0].box._replace(bottom=bands[-1].box.bottom)
    pieces = [
        box
        for box in marks.shades + marks.rules
        if top - SNAP <= box.top <= box.bottom <= bottom + SNAP
        and 3 * SNAP < box.right - box.left < right - left - 3 * SNAP
    ]
    seams: list[float] = []
    for _, group in groupby(sorted(pieces, key=_height), _height):
        row = sorted(group)
        reached, found = left, []
        for box in row:
            if abs(box.left - reached) <= SNAP:
                found.append(box.left)
                reached = box.right
        if abs(reached - right) <= SNAP:
            seams += found[1:]
    edges = [left]
    for seam in sorted(seams):
        edges += [seam] * (seam - edges[-1] > 2 * SNAP)
    return [*edges, right]


def _height(box: Box) -> tuple[int, int]:
    return round(box.top), round(box.bottom)


def _by_edges(bands: list[_Band], edges: list[float]) -> Block:
    rows: list[tuple[float, list[Cell]]] = []
    for band in bands:
        crossed = {index for line in band.lines for index in _crossed(line, edges)}
        if crossed and all(len(line.phrases) == 1 and line.phrases[0].left < edges[1] for line in band.lines):
            crossed = set(range(1, len(edges)))
        starts = [index for index in range(len(edges) - 1) if index not in crossed]
        runs = [(run[len(run) // 2].centre[0], run) for run in unbroken_runs(band.glyphs)]
        cells: list[Cell] = []
        held: list[list[Line]] = []
        for start, end in pairwise([*starts, len(edges) - 1]):
            lines = find_lines(g for x, run in runs if edges[start] <= x < edges[end] for g in run)
            cell = cell_of(line.text for line in lines)
            cells += [cell] + [cell._replace(merged=True)] * (end - start - 1)
            held += [lines] * (end - start)
        rows += [(band.box.top, parted) for parted in unstacked(cells, held)]
    return Block(rows, [Strip(*pair) for pair in pairwise(edges)])


def _crossed(line: Line, edges: list[float]) -> Iterator[int]:
    """The edges that a line's text runs over, with no more than a space at them."""
    words: list[Word] = []
    for word in line.words:
        if words and word.left - words[-1].right < 0.7 * line.letter:
            words[-1] = words[-1]._replace(right=word.right)
        else:
            words.append(word)
    for word in words:
        first, last = (
            bisect_right(edges, word.left + line.letter),
            bisect_left(edges, word.right - line.letter),
        )
        yield from range(max(first, 1), min(last, len(edges) - 1))


def _by_alignment(bands: list[_Band], glyphs: Sequence[Glyph]) -> Block | None:
    first = next((i for i, band in enumerate(bands) if any(line.has_figures for line in band.lines)), 0)
    if len(bands) < 2 or (not first and _has_headings_above(bands, glyphs)):
        return None
    head = bands[:1] if first else []
    body = bands[len(head) :]
    columns = find_columns(
        line for band in body if any(len(at.phrases) > 1 for at in band.lines) for line in band.lines
    )
    if (
        len(columns) < 2
        or first > 2
        or any(sum(line.has_figures for line in band.lines) > 1 for band in body)
    ):
        return None
    placed = [_placed(band, columns) for band in body]
    header = Header(columns)
    header.read([line for band in head for line in band.lines])
    rows = [(line.level, [cell_of([line.text])]) for line in header.titles]
    rows += [(bands[0].box.top, cells) for cells in header.rows()]
    for band, cells in zip(body, placed, strict=True):
        whole = [cell_of(line.text for line in band.lines)]
        rows.append((band.box.top, [cells.get(column, BLANK) for column in columns] if cells else whole))
    return Block(rows, columns)


def _has_headings_above(bands: list[_Band], glyphs: Sequence[Glyph]) -> bool:
    """With no rule on top, the header lies outside the bands."""
    box = bands[0].box
    above = find_lines(glyph for glyph in glyphs if box.top - 25 < glyph.y < box.top)
    return any(len(line.phrases) > 2 for line in above)


def _placed(band: _Band, columns: list[Strip]) -> dict[Strip, Cell]:
    """A section's title, which runs over the columns, has no cells."""
    cells: dict[Strip, Cell] = {}
    for line in band.lines:
        cells = stacked(cells, place_row(line, columns))
    is_alone = all(len(line.phrases) == 1 for line in band.lines)
    first = band.lines[0].phrases[0]
    return (
        {}
        if is_alone and not first.is_figure and len({line.phrases[0].left for line in band.lines}) == 1
        else cells
    )
