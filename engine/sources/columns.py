"""The columns of a table that no rules divide, found from where the cells of its body stand."""

import re
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from operator import attrgetter

from engine.sources.cells import BLANK, MAX_COLUMNS, Cell
from engine.sources.lines import (
    BARE_NUMBER,
    BRACKETED_UNIT,
    VERDICT,
    Line,
    Phrase,
    Word,
    cell_of,
    may_be_one_number,
)

IN_DOUBT = "it is not clear which column this belongs to. Line the columns up, or save the table as CSV."

_ENDS_IN_NUMBER = re.compile(r"[a-zA-Z].* (?:[0-9]{3}|[0-9]+[.,][0-9])[-0-9.,]*$")


@dataclass(eq=False, slots=True)
class Strip:
    left: float
    right: float

    @property
    def middle(self) -> float:
        return (self.left + self.right) / 2

    def overlap(self, other: "Phrase | Word | Strip") -> float:
        """How far they overlap; less than zero by how far they are apart."""
        return min(self.right, other.right) - max(self.left, other.left)

    def take_in(self, phrase: Phrase) -> None:
        self.left, self.right = min(self.left, phrase.left), max(self.right, phrase.right)


def touched(columns: Sequence[Strip], phrase: Phrase | Word) -> list[Strip]:
    """Those of some columns, which run from left to right, that a phrase overlaps."""
    first = bisect_right(columns, phrase.left, key=attrgetter("right"))
    return list(columns[first : bisect_left(columns, phrase.right, key=attrgetter("left"))])


def add_column(columns: list[Strip], phrase: Phrase) -> None:
    if len(columns) <= MAX_COLUMNS:
        insort(columns, Strip(phrase.left, phrase.right), key=attrgetter("left"))


def body_phrases(line: Line) -> list[Phrase]:
    """A row's phrases, with numbers parted that stand only a space apart."""
    parts: list[Phrase] = []
    for phrase in line.phrases:
        texts = [word.text for word in phrase.words]
        numbers = texts[:-1] if VERDICT.fullmatch(texts[-1]) else texts
        are_cells = (
            len(texts) > 1
            and all(map(BARE_NUMBER.fullmatch, numbers))
            # `10 +1`, `2402 -2480` and `2 402` are one cell each.
            and not any(text[0] in "+-–−" for text in numbers[1:])
            and not (len(numbers) > 1 and may_be_one_number(" ".join(numbers)))
        )
        parts += [Phrase((word,)) for word in phrase.words] if are_cells else [phrase]
    return parts


def find_columns(lines: Iterable[Line]) -> list[Strip]:
    """The fullest rows go first, so that a cell that runs over two columns cannot fuse them."""
    columns: list[Strip] = []
    for parts in sorted(map(body_phrases, lines), key=len, reverse=True):
        for phrase in parts:
            found = touched(columns, phrase)
            if len(found) == 1:
                found[0].take_in(phrase)
            elif not found:
                add_column(columns, phrase)
    return columns


def without_drift(columns: list[Strip], body: Sequence[Line], head: Sequence[Line]) -> list[Strip]:
    """Join neighbours that no row fills both and no headings tell apart: short figures drift in text."""
    rows = [{c for phrase in body_phrases(line) for c in touched(columns, phrase)} for line in body]
    filled = {column: {index for index, row in enumerate(rows) if column in row} for column in columns}
    joined = columns[:1]
    for column in columns[1:]:
        last = joined[-1]
        over = [
            [p for p in line.phrases if touched([last, column], p)] for line in head if len(line.phrases) > 1
        ]
        are_told_apart = any(
            len(found) > 1 or sum(len(BRACKETED_UNIT.findall(p.text)) for p in found) > 1 for found in over
        )
        are_both_headed = all(any(touched([c], p) for found in over for p in found) for c in (last, column))
        most = (3 if are_both_headed else 6) * body[0].letter
        if not over or are_told_apart or filled[last] & filled[column] or column.left - last.right > most:
            joined.append(column)
        else:
            last.right = max(last.right, column.right)
            filled[last] |= filled[column]
    return joined


def nearest(columns: Sequence[Strip], phrase: Phrase | Word) -> Strip:
    return max(columns, key=lambda column: column.overlap(phrase))


def place_row(line: Line, columns: Sequence[Strip]) -> dict[Strip, Cell]:
    cells: dict[Strip, Cell] = {}
    for phrase in body_phrases(line):
        found = touched(columns, phrase)
        pieces = _parted(phrase, found) if len(found) > 1 else None
        is_clear = len(found) == 1 or pieces is not None or not any(map(str.isdigit, phrase.text))
        for column, piece in pieces or [(found[0] if found else nearest(columns, phrase), phrase)]:
            before = cells.get(column, BLANK)
            # Two figures in one column are two cells, of which one has slipped.
            is_second = bool(BARE_NUMBER.fullmatch(before.text) and BARE_NUMBER.fullmatch(piece.text))
            fault = before.fault or ("" if is_clear and not is_second else IN_DOUBT)
            cells[column] = cell_of([f"{before.text} {piece.text}".strip()], fault)
    for column, following in pairwise(columns):
        # A name that ends in a number, close before an empty cell, may have run into that cell's figure.
        if column in cells and following not in cells and _ENDS_IN_NUMBER.search(cells[column].text):
            end = max((word.right for word in line.words if word.left < following.left), default=column.right)
            if following.left - end < 6 * line.letter and line.has_figures:
                cells[column] = cells[column]._replace(fault=IN_DOUBT)
    return cells


def _parted(phrase: Phrase, columns: list[Strip]) -> list[tuple[Strip, Phrase]] | None:
    """A phrase's words by their columns, unless one of them lies in two, or in none."""
    if any(len(touched(columns, word)) != 1 for word in phrase.words):
        return None
    groups = groupby(phrase.words, lambda word: nearest(columns, word))
    return [(column, Phrase(tuple(words))) for column, words in groups]


def stacked(upper: dict[Strip, Cell], lower: dict[Strip, Cell]) -> dict[Strip, Cell]:
    """Two lines of one row, as one."""
    pairs = {column: (upper.get(column, BLANK), lower.get(column, BLANK)) for column in upper | lower}
    return {column: cell_of([a.text, b.text], a.fault or b.fault) for column, (a, b) in pairs.items()}
