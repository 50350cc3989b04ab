"""Tell a header from the rows round it, and join its rows into one heading a column."""

import re
from collections.abc import Sequence

from engine.devices.keys import POWER_KEYS
from engine.drafting.headings import read_heading
from engine.drafting.tables import FoundTable
from engine.drafting.vocabulary import folded
from engine.sources.cells import Row, has_no_value, looks_numeric
from engine.units import UNITS

_HEADER_ROWS = 4
_A_TITLE = re.compile(r"(?i)gain ?[:=] ?-?[0-9]")


def _is_wordy(row: Row) -> bool:
    """Whether a row holds no figure. A heading may start with a digit, as `1-g SAR` does."""
    return not any(
        looks_numeric(text) and not (re.search("[A-Za-z]{3}.* ", text + " ") and _names_a_figure(text))
        for text in row.texts
    )


def _names_a_figure(text: str) -> bool:
    heading = read_heading(text)
    return heading.known and bool(re.search("[a-z]{3}", heading.words)) and not heading.is_a_bare_power


def header_height(rows: Sequence[Row], position: int, labels: set[str]) -> int:
    """How many rows a header that starts here would have; 0 where none can."""
    row = rows[position]
    if not _is_wordy(row) or (len(row.texts) <= 2 and any(_A_TITLE.search(text) for text in row.texts)):
        return 0
    below = rows[position + 1 : position + _HEADER_ROWS]
    left = min(index for other in (row, *below[:1]) for index, cell in enumerate(other.cells) if cell.own)
    # A title starts in the first column, and a line such as "Product: | Lamp" labels its neighbour.
    if not any(cell.own for cell in row.cells[left + 1 :]) or (
        len(row.texts) == 2 and row.texts[0].endswith(":")
    ):
        return 0
    if not any(read_heading(text).known or folded(text) in labels for text in row.texts):
        return 0
    height = 1
    for other in below:
        if (other.page, other.table) != (row.page, row.table):
            break
        if not _is_wordy(other) or not _continues_header(rows[position + height - 1], other, left):
            break
        if _stands_alone(other) and not _spans(rows[position + height - 1], other):
            return 0 if height == 1 else height
        height += 1
    return height


def _continues_header(upper: Row, row: Row, left: int) -> bool:
    texts = [cell.own for cell in row.cells[left + 1 :] if cell.own and not has_no_value(cell.own)]
    return any(read_heading(text).unit or read_heading(text).known for text in texts) or (
        len(texts) > 1 and _spans(upper, row) and not row.at(left).own
    )


def _stands_alone(row: Row) -> bool:
    headings = [read_heading(text) for text in row.texts]
    return FoundTable(row, [heading for heading in headings if heading.words]).complete


def _spans(upper: Row, lower: Row) -> bool:
    """Whether the upper row heads groups of the lower row's columns, rather than being a title."""
    return any(
        cell.own
        and (read_heading(cell.own).key in (*POWER_KEYS, "gain", "tune_up") or not lower.at(index).own)
        for index, cell in enumerate(upper.cells)
    )


def joined(header: Sequence[Row]) -> list[str]:
    """One heading a column. A text file shows a merged heading only in its first cell."""
    width = max(index + 1 for row in header for index, cell in enumerate(row.cells) if cell.text)
    parts = [[row.at(index).text for row in header] for index in range(width)]
    for level in range(len(header) - 1):
        for index in range(1, width):
            here, beside = parts[index], parts[index - 1]
            if not here[level] and here[:level] == beside[:level] and _is_sibling(here, beside, level):
                here[level] = beside[level]
    return [
        " ".join(" ".join(t for t in dict.fromkeys(texts) if not has_no_value(t)).split()) for texts in parts
    ]


def _is_sibling(here: list[str], beside: list[str], level: int) -> bool:
    own, other = (" ".join(texts[level + 1 :]).strip() for texts in (here, beside))
    if not own or not other:
        return False
    mine, theirs = read_heading(own), read_heading(f"{beside[level]} {other}")
    if not mine.words or not (mine.known or mine.unit):
        return True
    return (
        bool(mine.unit)
        and UNITS[mine.unit].kind == UNITS[theirs.unit].kind
        and mine.key in ("", "power", "gain")
    )
