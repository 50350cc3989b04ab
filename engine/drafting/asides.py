"""Tell a table's transmitters from the titles, notes and totals among them."""

import math
import re
from collections.abc import Sequence

from engine.devices.evaluated import EVALUATED_KEYS
from engine.devices.keys import POWER_KEYS
from engine.drafting.columns import HeadedColumn, of_keys
from engine.drafting.headings import FREQUENCY_KEYS
from engine.drafting.statements import STATED_KEYS, titled_value
from engine.drafting.vocabulary import vocabulary
from engine.sources.cells import Row, has_no_value, looks_numeric

SOURCES = (*POWER_KEYS, *EVALUATED_KEYS)
FIGURES = (*FREQUENCY_KEYS, *SOURCES, *STATED_KEYS)
_SUMMED_ROWS = 500
_SENTENCE = 40
_ONE_VALUE = re.compile(r"[^A-Za-z=+<>＜()]*(?:[A-Za-z]{1,3})?")


def is_transmitter(row: Row, columns: Sequence[HeadedColumn], main: HeadedColumn | None, apart: bool) -> bool:
    """Anything that might be one is, so that a faulty row gives a question and is never dropped.

    `main` is the column of names; `apart` says that an empty row or a note stands just above.
    """
    if row.sources:
        return True
    if len(row.texts) > 2 and all(
        re.fullmatch(r"\([0-9]{1,2}\)|\(?[A-Za-z]\)?(?: ?=.*)?", text) for text in row.texts
    ):
        return False  # it numbers the columns
    figures = [text for c in columns if c.key in FIGURES and not has_no_value(text := row.at(c.index).own)]
    frequencies = [row.at(column.index) for column in columns if column.key in FREQUENCY_KEYS]
    first = row.texts[0] if row.texts else ""
    if not figures:
        # In a workbook a row may share all of its figures with the row above.
        return any(cell.merged and looks_numeric(cell.text) and cell.text != first for cell in frequencies)
    is_a_sentence = (
        figures == [first]
        and looks_numeric(first)
        and not _ONE_VALUE.fullmatch(first)
        and len(row.texts) == 2
    )
    if is_a_sentence or (len(row.texts) == 1 and _is_a_line(row, columns)) or titled_value(row):
        return False
    numbers = sum(looks_numeric(text) for text in figures)
    if opens_as_aside(row):
        # Under a mode's merged name, "Total" is the power of all its chains together.
        of_a_mode = any(c.key == "name" and c is not main and row.at(c.index).own == first for c in columns)
        has_frequency = any(not has_no_value(cell.text) for cell in frequencies)
        return (
            (of_a_mode and numbers > 0)
            or (has_frequency and numbers > 1)
            or (not frequencies and numbers > 1)
        )
    if first.endswith(":"):
        return numbers > 1
    return numbers > 0 or not (apart and (len(row.texts) <= 2 or ": " in first or len(first) > _SENTENCE))


def _is_a_line(row: Row, columns: Sequence[HeadedColumn]) -> bool:
    """Whether a row's only text is a title or a note, which may well start with a digit."""
    (text,) = row.texts
    is_spread = sum(cell.text == text for cell in row.cells) > 2 or len(row.cells) == 1
    is_a_figure = looks_numeric(text) and bool(_ONE_VALUE.fullmatch(text))
    has_its_power = any(
        row.at(c.index).merged and row.at(c.index).text != text for c in of_keys(columns, *SOURCES)
    )
    return is_spread or not (is_a_figure or (has_its_power and looks_numeric(text)))


def adds_up(row: Row, columns: Sequence[HeadedColumn], rows: Sequence[Row], position: int) -> bool:
    """Whether this row sums each column above it, as it does if it sums their frequencies."""
    frequencies = of_keys(columns, *FREQUENCY_KEYS)
    if not 2 <= position <= _SUMMED_ROWS or not opens_as_aside(row) or not frequencies:
        return False
    try:
        texts = (other.at(frequencies[0].index).text for other in rows[: position + 1])
        *parts, total = (float(text.replace(",", ".")) for text in texts)
    except ValueError:
        return False
    return math.isclose(total, sum(parts), rel_tol=1e-3)


def opens_as_aside(row: Row) -> bool:
    return any(
        re.match(rf"(?i)[#*]|(?:{vocabulary()['not_a_transmitter']})\b", text) for text in row.texts[:1]
    )
