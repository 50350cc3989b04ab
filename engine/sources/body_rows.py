"""The rows of a table that no rules divide, where a cell may take several lines or lie between two rows."""

import re
from collections.abc import Sequence
from functools import reduce
from itertools import pairwise

from engine.sources.cells import Cell
from engine.sources.columns import Strip, place_row, stacked, touched
from engine.sources.lines import Line

NOTE = re.compile(r"(?:notes?|remarks?|table)\b|[*#]|.*[:：]$|[^ ]* [^ ]* .*\w{3}\.$", re.IGNORECASE)
CLOSE = 1.45
"""In lines: no blank line lies between."""

_GOES_ON = re.compile(r"[(\[].*|[a-z]+\b[^=]{0,20}")
_LEFT_OPEN = tuple("-–~/,+&±")


def keeps_to_columns(line: Line, columns: Sequence[Strip]) -> bool:
    """Whether a line can be part of a row, unlike a note."""
    return not NOTE.match(line.text) and all(len(touched(columns, phrase)) <= 1 for phrase in line.phrases)


def body_rows(
    lines: Sequence[Line], columns: list[Strip], hangs: bool
) -> list[tuple[Line, dict[Strip, Cell]]]:
    """Each row with its cells; a section or a note has none. `hangs` says that cells start at their top."""
    body = _Body(lines, columns)
    body.join_by_spacing()
    if not (hangs := hangs and lines[0].has_figures):
        body.join_around()
    body.join_below(hangs)
    return body.rows()


class _Body:
    def __init__(self, lines: Sequence[Line], columns: list[Strip]) -> None:
        self._lines = lines
        self._cells = {
            index: place_row(line, columns)
            if line.has_figures or len(line.phrases) > 1 or _is_cell(line, columns)
            else {}
            for index, line in enumerate(lines)
        }
        self._figures = [index for index, line in enumerate(lines) if line.has_figures]
        # Cells merged over an even number of rows stand between the middle two, which lack them.
        figures = set(self._figures)
        for index in self._figures:
            if {index - 1, index + 1} <= figures and not self._cells[index].keys() & (
                self._cells[index - 1].keys() | self._cells[index + 1].keys()
            ):
                figures.remove(index)
        self._figures = sorted(figures)
        self._loose = {index for index, cells in self._cells.items() if cells} - set(self._figures)

    def rows(self) -> list[tuple[Line, dict[Strip, Cell]]]:
        rows = []
        for index, cells in self._cells.items():
            first, *others = self._lines[index].phrases
            is_section = index in self._loose and not others and not first.is_figure
            rows.append((self._lines[index], {} if is_section else cells))
        return rows

    def join_by_spacing(self) -> None:
        """Where rows stand further apart than the lines of a cell, all between two gaps is one row."""
        lines = self._lines
        gaps = [lower.lines_below(upper) for upper, lower in pairwise(lines)]
        between = [gaps[upper] for upper, lower in pairwise(self._figures) if lower == upper + 1]
        least = min(min(between, default=max(gaps, default=0)) - 0.08, CLOSE)
        starts = [index for index, gap in enumerate(gaps, 1) if gap > least]
        for start, end in pairwise([0, *starts, len(lines)]):
            fixed = [index for index in range(start, end) if index not in self._loose]
            if len(fixed) == 1 and fixed[0] in self._figures:
                self._join(fixed[0], range(start, end))

    def join_around(self) -> None:
        """A cell that is centred has as many lines above its row's figures as below them."""
        for index in self._figures:
            up, down = index - 1, index + 1
            while self._hangs_on(up, up + 1) and self._hangs_on(down, down - 1):
                shared = self._cells[up].keys() & self._cells[down].keys()
                # Round a cell that is filled, these may be two sections with one row between them.
                may_be_sections = (
                    up == index - 1
                    and shared & self._cells[index].keys()
                    and any(line.has_figures for line in self._lines[down + 1 : down + 2])
                    and not _GOES_ON.fullmatch(self._lines[down].text)
                )
                if not shared or may_be_sections:
                    break
                self._join(index, (up, index, down))
                up, down = up - 1, down + 1

    def join_below(self, hangs: bool) -> None:
        for index, following in pairwise([*self._figures, len(self._lines)]):
            for below in range(index + 1, following):
                if below not in self._cells:
                    continue
                if below not in self._loose:
                    break
                own, more = self._cells[index], self._cells[below].keys()
                is_merged = following == index + 2 < len(self._lines) and not more & (
                    own.keys() | self._cells[following].keys()
                )
                goes_on = _GOES_ON.fullmatch(self._lines[below].text) or any(
                    own[column].text.endswith(_LEFT_OPEN) or (hangs and self._wraps(below, column))
                    for column in more & own.keys()
                )
                if not is_merged and not (goes_on and self._hangs_on(below, below - 1)):
                    break
                self._join(index, (index, below))

    def _wraps(self, index: int, column: Strip) -> bool:
        """Whether a line's first word in a column had no room on the line above."""
        upper, lower = (
            [w for w in line.words if touched([column], w)] for line in self._lines[index - 1 : index + 1]
        )
        if not upper or not lower:
            return False
        needed = upper[-1].right - upper[0].left + lower[0].right - lower[0].left + self._lines[index].letter
        return needed >= column.right - column.left

    def _hangs_on(self, index: int, beside: int) -> bool:
        return index in self._loose and abs(self._lines[index].lines_below(self._lines[beside])) <= CLOSE

    def _join(self, row: int, parts: Sequence[int]) -> None:
        self._cells[row] = reduce(stacked, [self._cells[index] for index in parts])
        for index in set(parts) - {row}:
            del self._cells[index]
            self._loose.remove(index)


def _is_cell(line: Line, columns: list[Strip]) -> bool:
    return keeps_to_columns(line, columns) and bool(touched(columns, line.phrases[0]))
