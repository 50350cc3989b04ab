"""Find the tables in a document, among its titles, notes and running text."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from engine.devices.numerals import plain_text
from engine.devices.unit_spellings import find_unit
from engine.drafting.headers import header_height, joined
from engine.drafting.headings import FREQUENCY_KEYS, read_heading
from engine.drafting.tables import FoundTable, read_headings
from engine.drafting.vocabulary import families, folded, says
from engine.sources.cells import BLANK, Row, excerpt, has_no_value, looks_numeric

_SEARCHED_ROWS = 300
"""In a sheet, a first header must start within this many rows."""
_BREAK_LINES = 10
"""So many lines, such as a caption or a page's footer, may interrupt a table."""
_TITLE_LINES = 3
_TITLE_LENGTH = 60
_SAMPLE = 20
_SIGNS = ("±", "~", "-", "to", "+")


def find_tables(rows: Sequence[Row], columns: Mapping[str, str], is_prose: bool = False) -> list[FoundTable]:
    """Every header with the rows below it. In prose, the source says where a table ends."""
    labels = {folded(label) for label in columns}
    tables: list[FoundTable] = []
    position, is_open, tabled = 0, False, None
    while position < len(rows) and (tables or is_prose or position < _SEARCHED_ROWS):
        row = rows[position]
        if is_prose and tables:
            is_open = _goes_on(tables[-1], row, is_open, tabled)
        if height := header_height(rows, position, labels):
            header, body = (
                rows[position : position + height],
                rows[position + height : position + height + _SAMPLE],
            )
            table = FoundTable(row, read_headings(joined(header), body, columns), header_rows=list(header))
            if _is_a_header(
                table, body, rows[position - 1] if position else None, is_open and tables[-1].has_power
            ):
                if is_open and _repeats(tables[-1], table):
                    tables[-1].header_rows += header
                else:
                    table.title = _title(rows[max(position - _TITLE_LINES, 0) : position])
                    tables.append(table)
                position, is_open, tabled = position + height, True, header[-1] if row.table else tabled
                continue
        if is_open:
            tables[-1].rows.append(row)
        position, tabled = position + 1, row if row.table else tabled
    for table in tables:
        texts = _gathered(table)
        table.headings = read_headings(texts, table.rows, columns)
    return tables


def _is_a_header(table: FoundTable, body: Sequence[Row], before: Row | None, is_within: bool) -> bool:
    """Within a table, a row of words must prove itself, lest it be a transmitter with gaps."""
    apart = before is None or table.header.line > before.line + 1 or len(before.texts) < 2
    covers = all(len(row.texts) <= sum(bool(h.text) for h in table.headings) for row in body[:1])
    is_known = sum(heading.known for heading in table.headings) >= 2
    return is_known and (not is_within or (apart and covers) or table.has(FREQUENCY_KEYS) or table.has_power)


def _goes_on(table: FoundTable, row: Row, is_open: bool, before: Row | None) -> bool:
    """Whether a row of a PDF or a Word file belongs to the last table, perhaps after a break.

    `before` is the last row that stood in any table of the source.
    """
    last = max((*table.rows[-1:], table.header_rows[-1]), key=lambda own: own.line)
    if not last.table:
        return is_open and not row.table and (len(row.texts) > 1 or row.line == last.line + 1)
    if (row.page, row.table) == (last.page, last.table):
        return is_open
    if row.position != 1 or before is None or before.line != last.line:
        return False
    is_alike = len(row.cells) == len(last.cells) > 2 and sum(map(looks_numeric, row.texts)) > 1
    return (row.page > last.page and row.line == last.line + 1) or (
        is_alike and row.line <= last.line + _BREAK_LINES
    )


def _repeats(table: FoundTable, other: FoundTable) -> bool:
    """Whether a header only stands again at the top of a page."""
    is_same = [h.text for h in table.headings] == [h.text for h in other.headings]
    return is_same and other.header.page > (table.rows or table.header_rows)[-1].page


def _title(above: Sequence[Row]) -> str:
    """What tells a table from its neighbours, such as `External antenna`."""
    for row in reversed(above):
        text = " ".join(plain_text(" ".join(row.texts)).split())
        if len(row.texts) > 2 or says("note", text[:10]):
            break
        label = text.partition(":")[0]
        text = re.sub(
            r"^(?:[0-9]+\)|[0-9]+\.(?:[0-9]\.[0-9.]*)?(?= )|[a-z]\))|[ :]+$",
            "",
            label if families(label) else text,
        )
        if len(text) <= _TITLE_LENGTH and re.search(r"[^\W\d]{2}", text) and not text.endswith("."):
            return excerpt(text.strip("#* "))
    return ""


def _gathered(table: FoundTable) -> list[str]:
    """Join a value that is spread over cells, as `8 | ±1` or `2402 | ~ | 2480`. Gives the headings' texts."""
    texts = [heading.text for heading in table.headings]
    left, is_open = 0, False
    for index in range(1, max(len(texts), *(len(row.cells) for row in table.rows[:_SAMPLE]), 0)):
        is_unheaded = (
            left < len(texts) and texts[left] and texts[index : index + 1] in ([], [""], [texts[left]])
        )
        link = _link(table.rows, left, index, texts[left], is_open) if is_unheaded else None
        if link is None:
            left, is_open = index, False
            continue
        is_open = all(
            plain_text(row.at(index).text) in ("", *_SIGNS)
            for row in table.rows[:_SAMPLE]
            if len(row.texts) > 1
        )
        table.rows = [_join(row, left, index, link) for row in table.rows]
        texts[index : index + 1] = [""] * (index < len(texts))
    return texts


def _link(rows: Sequence[Row], left: int, index: int, heading: str, is_open: bool) -> str | None:
    """What to put between the cells of two columns, if the second only goes on with the first."""
    pairs = [
        (row.at(left).text, plain_text(row.at(index).own)) for row in rows[:_SAMPLE] if len(row.texts) > 1
    ]
    pairs = [
        (first, second)
        for first, second in pairs
        if second and (second in _SIGNS or not has_no_value(second))
    ]
    if not pairs or not all(looks_numeric(first) for first, _ in pairs):
        return None
    seconds = [second for _, second in pairs]
    is_a_range = read_heading(heading).key in FREQUENCY_KEYS
    if is_open or all(text.startswith(("±", "~")) or (is_a_range and text in _SIGNS) for text in seconds):
        return " "
    if not read_heading(heading).unit and all(find_unit(text.strip("()")) for text in seconds):
        return " "
    return " ~ " if is_a_range and all(map(looks_numeric, seconds)) else None


def _join(row: Row, left: int, index: int, link: str) -> Row:
    first, second = row.at(left), row.at(index)
    if not second.text or len(row.texts) < 2 or (second.merged and second.text == first.text):
        return row
    cells = list(row.cells)
    cells[left] = first._replace(
        text=f"{first.text}{link}{second.text}".strip(), fault=first.fault or second.fault
    )
    cells[index] = BLANK
    return replace(row, cells=tuple(cells))
