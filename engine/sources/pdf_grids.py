"""Tables whose cells are set apart by rules on a PDF page."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from engine.sources.aligned import Block
from engine.sources.cells import MAX_COLUMNS, Cell
from engine.sources.columns import Strip
from engine.sources.lines import BARE_NUMBER, Line, cell_of, phrases
from engine.sources.merges import needed_strips, repeated
from engine.sources.pdf_marks import Box, Glyph
from engine.sources.pdf_words import find_lines, main_direction, unbroken_runs

SNAP = 2.5
"""In points: rules this near are one."""
MAX_RULES = 3000
"""On a page, once those in one line are joined. More are a drawing's."""

_SLIVER = 8
_MOST_LINES_IN_A_NOTE = 8


class Rule(NamedTuple):
    at: float
    start: float
    end: float


def straight_rules(boxes: Iterable[Box]) -> tuple[list[Rule], list[Rule]]:
    """The level rules and the upright ones, each joined from its pieces."""
    level, upright = [], []
    for box in boxes:
        width, height = box.right - box.left, box.bottom - box.top
        # The dots of a dotted rule, and the corners that Word draws apart, go both ways.
        if width >= height or height <= SNAP:
            level.append(Rule((box.top + box.bottom) / 2, box.left, box.right))
        if height > width or width <= SNAP:
            upright.append(Rule((box.left + box.right) / 2, box.top, box.bottom))
    found = _joined(level), _joined(upright)
    return found if len(found[0]) + len(found[1]) <= MAX_RULES else ([], [])


def _joined(pieces: list[Rule]) -> list[Rule]:
    rules: list[Rule] = []
    groups: list[list[Rule]] = []
    for piece in sorted(pieces):
        if groups and piece.at - groups[-1][0].at <= SNAP:
            groups[-1].append(piece)
        else:
            groups.append([piece])
    for group in groups:
        at, first = (group[0].at + group[-1].at) / 2, len(rules)
        for piece in sorted(group, key=lambda piece: piece.start):
            if len(rules) > first and piece.start - rules[-1].end <= SNAP + 0.6:
                rules[-1] = Rule(at, rules[-1].start, max(rules[-1].end, piece.end))
            else:
                rules.append(Rule(at, piece.start, piece.end))
    return [rule for rule in rules if rule.end - rule.start > 2 * SNAP]


class _Sets:
    """Numbers gathered into sets, each known by one of its members."""

    def __init__(self, count: int) -> None:
        self._parents = list(range(count))

    def find(self, member: int) -> int:
        while self._parents[member] != member:
            self._parents[member] = self._parents[self._parents[member]]
            member = self._parents[member]
        return member

    def join(self, one: int, other: int) -> None:
        self._parents[self.find(other)] = self.find(one)


class Grid:
    """Rules that touch, and the regions into which they cut their part of the page."""

    def __init__(self, level: list[Rule], upright: list[Rule]) -> None:
        self.level = level
        self.xs, self.ys = _edges(upright, _without_overhang(level)), _edges(level, upright)
        self.box = Box(self.xs[0], self.ys[0], self.xs[-1], self.ys[-1])
        width, height = len(self.xs) - 1, len(self.ys) - 1
        walls, floors = _drawn(upright, self.xs, self.ys), _drawn(level, self.ys, self.xs)
        sets = _Sets(width * height)
        for row in range(height):
            for column in range(width):
                square = row * width + column
                if column and (column, row) not in walls:
                    sets.join(square - 1, square)
                if row and (row, column) not in floors:
                    sets.join(square - width, square)
        self.regions = [[sets.find(row * width + c) for c in range(width)] for row in range(height)]
        self.open = {
            regions[column]
            for row, regions in enumerate(self.regions)
            for column, wall in ((0, 0), (-1, width))
            if (wall, row) not in walls
        }
        """The regions that no rule closes at the side."""

    def region_at(self, x: float, y: float) -> int:
        row, column = (
            bisect_left(self.ys, y, 1, len(self.ys) - 1),
            bisect_left(self.xs, x, 1, len(self.xs) - 1),
        )
        return self.regions[row - 1][column - 1]


def _edges(rules: list[Rule], crossing: list[Rule]) -> list[float]:
    """A table that is open at its sides ends where the rules across it do."""
    edges = sorted({rule.at for rule in rules})
    start, end = min(rule.start for rule in crossing), max(rule.end for rule in crossing)
    return [start] * (start < edges[0] - _SLIVER) + edges + [end] * (end > edges[-1] + _SLIVER)


def _without_overhang(level: list[Rule]) -> list[Rule]:
    """The rule under a page's header may touch a narrower table, and opens no column beside it."""
    if len(level) < 3:
        return level
    start, end = sorted(rule.start for rule in level)[1], sorted(rule.end for rule in level)[-2]
    return [Rule(rule.at, max(rule.start, start), min(rule.end, end)) for rule in level]


def _drawn(rules: list[Rule], along: list[float], across: list[float]) -> set[tuple[int, int]]:
    middles = [(start + end) / 2 for start, end in pairwise(across)]
    return {
        (bisect_left(along, rule.at), index)
        for rule in rules
        for index in range(bisect_left(middles, rule.start), bisect_right(middles, rule.end))
    }


def find_grids(level: list[Rule], upright: list[Rule]) -> list[Grid]:
    """The smallest first, so that a table is read before a frame around it."""
    sets = _Sets(len(level) + len(upright))
    heights = [rule.at for rule in level]
    for number, rule in enumerate(upright, len(level)):
        for index in range(bisect_left(heights, rule.start - SNAP), bisect_right(heights, rule.end + SNAP)):
            if level[index].start - SNAP <= rule.at <= level[index].end + SNAP:
                sets.join(index, number)
    groups: dict[int, tuple[list[Rule], list[Rule]]] = defaultdict(lambda: ([], []))
    for number, rule in enumerate(level + upright):
        groups[sets.find(number)][number >= len(level)].append(rule)
    grids = [
        Grid(across, down)
        for across, down in groups.values()
        if across and down and 2 < len(_edges(down, across)) <= MAX_COLUMNS and len(_edges(across, down)) > 1
    ]
    return sorted(grids, key=lambda grid: grid.box.area)


def read_grid(grid: Grid, glyphs: list[Glyph], inner: Sequence[Box]) -> tuple[list[Block], list[Glyph]]:
    """The table, in several parts if it frames running text or the tables `inner`; and the glyphs left."""
    held: dict[int, list[Glyph]] = defaultdict(list)
    left: list[Glyph] = []
    for run in unbroken_runs(glyphs):
        x, y = run[len(run) // 2].centre
        (held[grid.region_at(x, y)] if grid.box.holds(x, y) else left).extend(run)
    if main_direction(glyph for group in held.values() for glyph in group):
        return [], glyphs
    lines = {region: found for region, group in held.items() if (found := _lines(group))}
    corners = [(box.left + SNAP, box.top + SNAP) for box in inner]
    frames = {grid.region_at(*corner) for corner in corners if grid.box.holds(*corner)}
    frames |= {
        row[0]
        for row in grid.regions
        if row[0] == row[-1] and len(lines.get(row[0], ())) > _MOST_LINES_IN_A_NOTE
    }
    for region in frames:
        left += held[region]
        lines.pop(region, None)
    if len(lines) < 2 or _lacks_rules(lines.values()):
        return [], glyphs
    columns = _needed(list(zip(*grid.regions, strict=True)), grid.xs, lines)
    rows = _needed(grid.regions, grid.ys, lines)
    contents = {region: cell_of(line.text for line in found) for region, found in lines.items()}
    regions = [[grid.regions[row][column] for column in columns] for row in rows]
    extents = [Strip(grid.xs[column], grid.xs[column + 1]) for column in columns]
    blocks = [Block([], extents)]
    for index, (row, cells) in enumerate(zip(rows, repeated(regions, contents), strict=True)):
        beside = {
            r for other in regions[max(index - 1, 0) : index] + regions[index + 1 : index + 2] for r in other
        }
        own = [[] if region in beside else lines.get(region, []) for region in regions[index]]
        if any(cell.own for cell in cells):
            for parted in unstacked(cells, own):
                blocks[-1].rows.append((grid.ys[row], parted))
                blocks[-1].regions.append([~r if r in grid.open else r for r in regions[index]])
        if frames.intersection(regions[index]):
            blocks.append(Block([], extents))
    return [block for block in blocks if block.rows], left


def _lines(glyphs: list[Glyph]) -> list[Line]:
    if not any(glyph.turns for glyph in glyphs):
        return find_lines(glyphs)
    return [
        line
        for turns in range(4)
        for line in find_lines(glyph.turned(turns) for glyph in glyphs if glyph.turns == turns)
    ]


def _lacks_rules(cells: Iterable[list[Line]]) -> bool:
    """Whether rules part only some of the columns, so that numbers stand side by side in most cells."""
    counts = [
        sum(p.is_figure for p in phrases(line.words, 2 * line.letter)) for cell in cells for line in cell
    ]
    return sum(count for count in counts if count > 1) > counts.count(1)


def _needed(strips: Sequence[Sequence[int]], edges: list[float], lines: dict[int, list[Line]]) -> list[int]:
    """An empty cell keeps its column, which may be filled on the next page; a sliver does not."""
    widths = [end - start for start, end in pairwise(edges)]
    wide = {
        region for strip, width in zip(strips, widths, strict=True) if width > _SLIVER for region in strip
    }
    return needed_strips(strips, widths, wide | lines.keys())


def unstacked(cells: list[Cell], lines: Sequence[list[Line]]) -> Iterator[list[Cell]]:
    """A row; or its several rows, where lines of numbers stand in its cells with no rule between them."""
    stacks = [found for found in lines if is_stack(found)]
    if len({id(stack) for stack in stacks}) < 2:
        yield cells
        return
    levels = [line.level for line in max(stacks, key=len)]
    for index in range(len(levels)):
        row = []
        for cell, found in zip(cells, lines, strict=True):
            if len(found) == len(levels):
                row.append(cell_of([found[index].text])._replace(merged=cell.merged))
            elif sum(line.phrases[0].is_figure for line in found) > 1:
                mine = (
                    line.text
                    for line in found
                    if min(levels, key=lambda level: abs(level - line.level)) == levels[index]
                )
                row.append(cell_of(mine))
            else:
                row.append(cell._replace(merged=True) if index and cell.text else cell)
        yield row


def is_stack(lines: Sequence[Line]) -> bool:
    """Whether these are numbers one below the other, and not one number that a narrow cell has broken."""
    texts = [line.text for line in lines]
    if len(texts) < 2 or not all(BARE_NUMBER.fullmatch(text) for text in texts):
        return False
    return (
        all("." in text or "," in text for text in texts[1:])
        or len(texts[-1]) >= len(texts[0])
        or len(texts) > 2
    )
