"""A document as rows of cells with their places, whichever kind of file it came from."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from engine.devices.numerals import plain_text
from engine.errors import InputError, Place, Problem

MAX_ROWS = 50_000
MAX_COLUMNS = 200
MAX_CELLS = 500_000
"""Cells that hold something."""
MAX_CELL_LENGTH = 5000

_NO_VALUE = re.compile(r"[-/\\_=:.| ]*|n\.?/?a\.?|n\.?/a|none|nil|not applicable", re.IGNORECASE)
_STARTS_AS_NUMBER = re.compile(r"[<>≤≥=±+~(-]* ?\.?[0-9]")


class Cell(NamedTuple):
    text: str = ""
    exact: bool = False
    """A workbook held it as a number, so its point is a decimal point."""
    merged: bool = False
    """It repeats the first cell of a merged range."""
    fault: str = ""
    """Why it cannot serve as a value, such as a formula that was never worked out."""

    @property
    def own(self) -> str:
        """The text that stands in this very cell."""
        return "" if self.merged else self.text


BLANK = Cell()


@dataclass(frozen=True, slots=True)
class Row:
    line: int
    """In a text file the line on which the row starts; in a workbook, the row's number. In a PDF or a Word
    file it counts on through the document, and skips one where a table or a paragraph ends."""
    cells: tuple[Cell, ...]
    sources: tuple["Row", ...] = ()
    """Where a list was turned upright, the row of the file that each cell came from."""
    page: int = 0
    """In a PDF."""
    table: int = 0
    """Where a source sets tables apart from running text, the table's number on its page or in its file."""
    position: int = 0
    """The row's number in that table."""

    def at(self, column: int) -> Cell:
        return self.cells[column] if 0 <= column < len(self.cells) else BLANK

    @property
    def texts(self) -> list[str]:
        """What the row says, without its empty cells."""
        return [cell.text for cell in self.cells if cell.text and not cell.merged]

    def place(self, file: str, column: int = -1) -> Place:
        if self.sources:
            return self.sources[column if 0 <= column < len(self.sources) else 0].place(file)
        shown = " | ".join(" ".join(cell.own.split()) for cell in self.cells).rstrip("| ")
        return Place(f"{file}[page {self.page}]" if self.page else file, self.line, text=shown)

    def where(self, column: int = -1) -> str:
        """A cell's place, as a reader would look for it: `page 2, table 1, cell F3`."""
        if self.sources:
            return self.sources[column if 0 <= column < len(self.sources) else 0].where()
        number = self.position or self.line
        parts = [f"page {self.page}"] * bool(self.page) + [f"table {self.table}"] * bool(self.table)
        if self.table or not self.page:
            parts.append(f"cell {column_letter(column)}{number}" if column >= 0 else f"row {number}")
        return ", ".join(parts)


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    rows: list[Row]
    remarks: tuple[str, ...] = ()
    """What the reader should know of how the sheet was read, such as rows left out."""


@lru_cache(maxsize=4096)
def has_no_value(text: str) -> bool:
    """Whether a cell is empty, or says so with N/A, a slash or dashes."""
    return bool(_NO_VALUE.fullmatch(plain_text(text)))


@lru_cache(maxsize=4096)
def looks_numeric(text: str) -> bool:
    return bool(_STARTS_AS_NUMBER.match(plain_text(text[:40])))


def column_letter(index: int) -> str:
    """A column's name in a spreadsheet: A to Z, then AA."""
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def excerpt(text: str, width: int = 80) -> str:
    text = " ".join(text.split())
    return text if len(text) <= width else text[: width - 3] + "..."


class RowCollector:
    """Gathers the rows that hold something, refusing a sheet past the limits."""

    def __init__(self, file: str) -> None:
        self.rows: list[Row] = []
        self._file, self._cells = file, 0

    def add(self, line: int, cells: list[Cell], page: int = 0, table: int = 0, position: int = 0) -> None:
        filled = [index for index, cell in enumerate(cells) if cell.text]
        if not filled:
            return
        self._cells += len(filled)
        for size, limit, what in (
            (len(self.rows) + 1, MAX_ROWS, "rows"),
            (filled[-1] + 1, MAX_COLUMNS, "columns"),
            (self._cells, MAX_CELLS, "cells"),
            (max(len(cells[index].text) for index in filled), MAX_CELL_LENGTH, "characters in a cell"),
        ):
            if size > limit:
                message = f"this table has too many {what}: the limit is {limit:,}. Split it."
                raise InputError(Problem(message, Place(self._file, line), code="out-of-range"))
        kept = tuple(cells[: max(filled[-1] + 1, min(len(cells), MAX_COLUMNS))])
        self.rows.append(Row(line, kept, (), page, table, position))
