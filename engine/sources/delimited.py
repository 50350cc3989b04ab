"""Rows from CSV and TSV text."""

import csv
import io
import re
from contextlib import suppress
from itertools import accumulate

from engine.errors import InputError, Place, Problem
from engine.sources.cells import BLANK, MAX_ROWS, Cell, Row, RowCollector

SEPARATORS = "\t;|,"
"""The rarest in ordinary text comes first, as the one to prefer where two serve equally."""

_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_MAX_LINE = 100_000
_SAMPLE_LINES = 300
_SAMPLE_CELLS = 2000


def declared_separator(text: str) -> str | None:
    """The separator that a first line such as `sep=;` names."""
    found = _DECLARED.match(text)
    return found[1] if found and found[1] in SEPARATORS else None


def sample_rows(text: str, separator: str) -> list[Row]:
    """The first rows, as far as they can be read with this separator."""
    collector = RowCollector("")
    head = "\n".join(text[: 10 * _MAX_LINE].split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES])
    with suppress(InputError):
        _collect(collector, head, separator, "")
    sizes = accumulate(len(row.texts) for row in collector.rows)
    return [row for row, size in zip(collector.rows, sizes, strict=True) if size <= _SAMPLE_CELLS]


def read_rows(text: str, separator: str, file: str) -> list[Row]:
    collector = RowCollector(file)
    if text.count("\n") > 25 * MAX_ROWS:
        raise InputError(
            Problem(
                f"this table has too many rows: the limit is {MAX_ROWS:,}. Split it.",
                Place(file),
                code="out-of-range",
            )
        )
    _collect(collector, text, separator, file)
    return collector.rows


def _collect(collector: RowCollector, text: str, separator: str, file: str) -> None:
    if declared_separator(text):
        text = text[text.index("\n") :]
    # Padding after a closing quote is harmless, but the strict reader would refuse it.
    text = re.sub(f'(?<=[^"]") +(?=[{separator}]|$)', "", text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for texts in reader:
            if any(texts):
                if len(texts) > _MAX_LINE:
                    raise csv.Error("it has too many columns")
                collector.add(line, [Cell(kept) if (kept := cell.strip()) else BLANK for cell in texts])
            line = reader.line_num + 1
    except csv.Error as fault:
        message = f"cannot read the row that starts here: {fault}. Check that each quote is closed."
        raise InputError(Problem(message, Place(file, line))) from None
