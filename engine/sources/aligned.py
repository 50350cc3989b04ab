"""The tables among lines of words, where nothing but alignment marks their cells."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from engine.sources.body_rows import CLOSE, NOTE, body_rows, keeps_to_columns
from engine.sources.cells import BLANK, Cell
from engine.sources.columns import (
    IN_DOUBT,
    Strip,
    add_column,
    body_phrases,
    find_columns,
    touched,
    without_drift,
)
from engine.sources.headings import Header
from engine.sources.lines import BRACKETED_UNIT, Line, cell_of, is_unsplit_row, running_cells

_MOST_HEADER_LINES = 16
_MOST_LINES_BETWEEN = 6
_NEAR = 3.3


@dataclass
class Block:
    """A table, or a line of running text. Each row has the level at which it starts."""

    rows: list[tuple[float, list[Cell]]]
    columns: list[Strip] = field(default_factory=list)
    """Running text has none."""
    regions: list[list[int]] = field(default_factory=list)
    """Where rules box the cells in, a number for the box of each cell: below 0 if it is open at the side."""
    follows_on: bool = False
    """It continues the table that ended the page before."""


def find_blocks(lines: Sequence[Line], before: Sequence[Strip] = ()) -> list[Block]:
    """`before` has the columns of a table that the first rows may continue."""
    blocks: list[Block] = []
    done = index = 0
    while index < len(lines):
        if not lines[index].has_figures:
            index += 1
            continue
        end = _body_end(lines, index)
        columns = find_columns(line for line in lines[index:end] if line.has_figures)
        top, start = _header_lines(lines, done, index, columns)
        if top == start and _are_labelled_values(lines[index:end]):
            index = end
            continue
        end = _with_last_lines(lines, end, columns)
        titles, table = _table(lines[top:start], lines[start:end], columns, before)
        blocks += [*_running([*lines[done:top], *titles]), table]
        before, done, index = table.columns, end, end
    return blocks + _running(lines[done:])


def _running(lines: Sequence[Line]) -> list[Block]:
    return [Block([(line.level, running_cells(line))]) for line in lines]


def _are_labelled_values(lines: Sequence[Line]) -> bool:
    return all(sum(phrase.is_figure for phrase in body_phrases(line)) < 2 for line in lines)


def _body_end(lines: Sequence[Line], start: int) -> int:
    """Past the last row of figures that follows on, before a gap or another header."""
    end, width = start + 1, len(lines[start].phrases)
    for index in range(start + 1, len(lines)):
        line = lines[index]
        if line.lines_below(lines[index - 1]) > _NEAR or index - end >= _MOST_LINES_BETWEEN:
            break
        if line.has_figures:
            # After a note, a short line with a figure is a label and its value.
            if 2 * len(line.phrases) <= width and any(NOTE.match(at.text) for at in lines[end:index]):
                break
            end, width = index + 1, max(width, len(line.phrases))
        elif len(line.phrases) > 1 and (2 * len(line.phrases) > width or BRACKETED_UNIT.search(line.text)):
            break
    return end


def _with_last_lines(lines: Sequence[Line], end: int, columns: list[Strip]) -> int:
    """Take in what hangs below the last figures: the rest of a name, or a row that lost its spacing."""
    for index in range(end, min(end + 3, len(lines))):
        line = lines[index]
        is_rest = (
            keeps_to_columns(line, columns) and 2 * len(line.phrases) <= len(columns) and not line.has_figures
        )
        is_row = is_unsplit_row([word.text for word in line.words]) and not line.has_figures
        if line.lines_below(lines[index - 1]) > CLOSE or not (is_rest or is_row):
            return index
        if BRACKETED_UNIT.search(line.text) and not is_row:
            return index
        end = index + 1
    return end


def _header_lines(lines: Sequence[Line], floor: int, body: int, columns: list[Strip]) -> tuple[int, int]:
    """Where the header starts, and where the body does, which may open with a section or half a name."""
    top = body
    while top > max(floor, body - _MOST_HEADER_LINES):
        line, gap = lines[top - 1], lines[top].lines_below(lines[top - 1])
        has_headings = any(below.has_several for below in lines[top:body])
        is_alone = not line.has_several
        if line.has_figures or gap > (2 * _NEAR if not has_headings else CLOSE if is_alone else 2.2):
            break
        if has_headings and _is_prose(line, columns):
            break
        if not is_alone and line.phrases[0].text.endswith(":"):
            break
        top -= 1
    start = body
    while start > top and _opens_body(lines, start - 1, columns):
        start -= 1
    return (top, start) if any(line.has_several for line in lines[top:start]) else (body, body)


def _is_prose(line: Line, columns: list[Strip]) -> bool:
    if len(line.phrases) == 1:
        return bool(NOTE.match(line.text))
    return any(": " in phrase.text and len(touched(columns, phrase)) > 1 for phrase in line.phrases)


def _opens_body(lines: Sequence[Line], index: int, columns: list[Strip]) -> bool:
    line = lines[index]
    if is_unsplit_row([word.text for word in line.words]):
        return True
    if BRACKETED_UNIT.search(line.text) or 2 * len(line.phrases) > len(columns):
        return False
    first, below = line.phrases[0], lines[index + 1]
    if len(line.phrases) == 1 and (first.left < columns[0].right or len(touched(columns, first)) != 1):
        return True
    is_apart = index > 0 and line.lines_below(lines[index - 1]) > CLOSE >= below.lines_below(line)
    return is_apart or any(phrase.is_figure for phrase in line.phrases)


def _table(
    head: Sequence[Line], body: Sequence[Line], columns: list[Strip], before: Sequence[Strip]
) -> tuple[list[Line], Block]:
    """The titles that stood among the lines of the header, and the table."""
    figures = [line for line in body if line.has_figures]
    fault = ""
    if not head and len(before) > 2:
        if all(len(touched(before, p)) == 1 for line in figures for p in body_phrases(line)):
            columns = list(before)
        elif len(columns) != len(before) and 2 * len(columns) > len(before):
            fault = IN_DOUBT
    if counted := _counted(head, body, columns):
        return list(head[:-1]), counted
    _add_sparse_columns(columns, head, body)
    columns = without_drift(columns, body, head)
    hangs = len(head) > 1 and len(head[0].phrases) >= len(columns) > len(head[-1].phrases)
    found = body_rows(body, columns, hangs)
    header = Header(columns)
    header.read(head)
    level = head[len(header.titles)].level if head else 0
    rows = [(level, cells) for cells in header.rows()]
    if len(rows) > 1:
        # Each row of the header is given a line of its own, as far as there are lines.
        levels = [line.level for line in head[len(header.titles) :]]
        rows = [(levels[min(index, len(levels) - 1)], cells) for index, (_, cells) in enumerate(rows)]
    faults = [fault or (IN_DOUBT if header.leaves_in_doubt(column) else "") for column in columns]
    for line, placed in found:
        if placed:
            cells = [placed.get(column, BLANK) for column in columns]
            rows.append(
                (line.level, [cell_of([c.text], c.fault or f) for c, f in zip(cells, faults, strict=True)])
            )
        else:
            is_row = is_unsplit_row([word.text for word in line.words])
            rows.append((line.level, [cell_of([line.text], IN_DOUBT if is_row else "")]))
    return header.titles, Block(rows, columns)


def _add_sparse_columns(columns: list[Strip], head: Sequence[Line], body: Sequence[Line]) -> None:
    """Merged cells and wrapped names may all stand on lines of their own, in a column that no row fills."""
    headings = [Strip(p.left, p.right) for line in head if len(line.phrases) > 1 for p in line.phrases]
    for line in body:
        for phrase in () if line.has_figures or NOTE.match(line.text) else line.phrases:
            is_cell = (
                phrase.is_figure
                or len(line.phrases) > 1
                or any(over.overlap(phrase) > 0 for over in headings)
            )
            if is_cell and not touched(columns, phrase):
                add_column(columns, phrase)


def _counted(head: Sequence[Line], body: Sequence[Line], columns: list[Strip]) -> Block | None:
    """A table that is not lined up at all, but has one line of headings and as many cells in every row."""
    if not head or any(
        len(line.phrases) > 1 or line.phrases[0].left > columns[0].right for line in head[:-1]
    ):
        return None
    lines = [head[-1], *(line for line in body if len(line.phrases) > 1)]
    if len({len(line.phrases) for line in lines}) > 1 or len(lines) <= len(body):
        return None
    # Uneven gaps are an attempt to line up. Counts may then agree by chance, with two cells run together.
    gaps = {round((b.left - a.right) / line.letter) for line in lines for a, b in pairwise(line.phrases)}
    is_lined_up = all(len(touched(columns, phrase)) <= 1 for phrase in head[-1].phrases)
    if max(gaps) - min(gaps) > (0 if is_lined_up else 3):
        return None
    if any(len(BRACKETED_UNIT.findall(phrase.text)) > 1 for phrase in head[-1].phrases):
        return None
    rows = [(line.level, [cell_of([phrase.text]) for phrase in line.phrases]) for line in lines]
    return Block(rows, [Strip(phrase.left, phrase.right) for phrase in head[-1].phrases])
