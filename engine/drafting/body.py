"""Make a record of each transmitter of a table, under one reading of its columns."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any, NamedTuple

from engine.devices.numerals import decimal_mark, plain_text
from engine.devices.reading import MAX_TRANSMITTERS
from engine.drafting.asides import FIGURES, SOURCES, adds_up, is_transmitter
from engine.drafting.columns import HeadedColumn, headed_columns, of_keys
from engine.drafting.completing import Completer
from engine.drafting.context import Context
from engine.drafting.draft import Answer
from engine.drafting.headings import CLAIMED, FREQUENCY_KEYS, IGNORE
from engine.drafting.merging import FILL_DOWN, fill_merged, spread_centred
from engine.drafting.records import Fault, Record
from engine.drafting.statements import is_a_note, statements_in
from engine.drafting.tables import FoundTable
from engine.drafting.tolerances import Value
from engine.errors import InputError, Problem
from engine.sources.cells import Cell, Row, column_letter, excerpt, has_no_value, looks_numeric

_SECTION_LENGTH = 60


@dataclass(frozen=True, slots=True)
class Setting:
    """What holds for all the tables of a document."""

    file: str
    options: Mapping[str, Any]
    separator: str = ""
    is_aligned: bool = False
    """Its columns may be set apart by their places alone."""
    is_prose: bool = False
    """Its tables stand in running text."""


class Line(NamedTuple):
    row: Row
    section: str
    device: str


@dataclass(slots=True, eq=False)
class Body:
    """A table's rows, sorted into transmitters and the rest."""

    table: FoundTable
    number: int
    columns: list[HeadedColumn]
    lines: list[Line] = field(default_factory=list)
    asides: list[Row] = field(default_factory=list)
    mark: str = ""
    """The decimal mark that its figures prove."""
    remarks: list[str] = field(default_factory=list)


def split_body(setting: Setting, table: FoundTable, number: int) -> Body:
    columns = headed_columns(table, setting.options.get("exposure", "general"))
    body, section = Body(table, number, columns), ""
    likely = [c.read_as(c.heading.choices[0]) if c.heading.choices else c for c in columns]
    for position, row in enumerate(table.rows):
        before = table.rows[position - 1] if position else row
        apart = row.line > before.line + 1 or bool(body.lines and body.lines[-1].row is not before)
        if is_transmitter(row, likely, _main(columns), apart) and not adds_up(
            row, likely, table.rows, position
        ):
            device = " ".join(
                " ".join(row.at(column.index).text for column in of_keys(columns, "device")).split()
            )
            body.lines.append(Line(row, section, device or (body.lines[-1].device if body.lines else "")))
            if len(body.lines) > MAX_TRANSMITTERS and not body.lines[-1].device:
                message = (
                    f"there are too many transmitters for one device: the limit is {MAX_TRANSMITTERS:,}."
                )
                raise InputError(Problem(message, row.place(setting.file)))
        else:
            body.asides.append(row)
            section = _section(row) or section
    if setting.is_aligned and not table.is_a_list:
        rows = spread_centred([line.row for line in body.lines], [column for column in likely if column.key])
        body.lines = [line._replace(row=row) for line, row in zip(body.lines, rows, strict=True)]
    _find_mark(body, likely)
    return body


def _section(row: Row) -> str:
    text = " ".join(" ".join(row.texts).split()).strip(": ")
    is_a_value = any(found.key != "frequency" and found.is_sure for found in statements_in(row))
    return (
        text
        if len(row.texts) == 1 and len(text) <= _SECTION_LENGTH and not (is_a_note(row) or is_a_value)
        else ""
    )


def _main(columns: Sequence[HeadedColumn]) -> HeadedColumn | None:
    """The column that names the rows."""
    names = sorted(of_keys(columns, "name"), key=lambda column: column.heading.rank)
    return next(iter(names or of_keys(columns, "radio")), None)


def _find_mark(body: Body, columns: Sequence[HeadedColumn]) -> None:
    cells = (line.row.at(c.index) for c in of_keys(columns, *FIGURES, CLAIMED) for line in body.lines)
    texts = {plain_text(cell.text) for cell in cells if not cell.exact and looks_numeric(cell.text)}
    body.mark = mark = decimal_mark(texts)
    doubtful = r"(?<![0-9.,])[1-9][0-9]{0,2}" + (r"\." if mark == ",." else ",") + r"[0-9]{3}(?![0-9.,])"
    if mark and (settled := sorted(text for text in texts if re.search(doubtful, text))):
        name = "point" if mark == "." else "comma"
        body.remarks.append(
            f"Other cells show the decimal mark to be a {name}, which settles '{excerpt(settled[0])}'."
        )


def read_records(
    setting: Setting,
    context: Context,
    body: Body,
    columns: Sequence[HeadedColumn],
    fill_down: bool = False,
    most: int | None = None,
) -> list[Record]:
    """Of the first `most` rows, or of all."""
    used = [column for column in columns if column.key != IGNORE]
    completer = Completer(context, body.table, used, body.mark, setting.options, setting.is_prose)
    records = completer.complete(list(_blanks(setting, body, used, fill_down, most)))
    for record in records:
        _check_shape(setting, record, body.table)
        _check_gaps(setting, record, used)
    return records


def _blanks(
    setting: Setting, body: Body, columns: Sequence[HeadedColumn], fill_down: bool, most: int | None
) -> Iterator[tuple[Record, list[Value]]]:
    """Each row's record with just its names, and the cells to fill it from."""
    main, block = _main(columns), 0
    for _, run in groupby(body.lines[:most], lambda line: line.device):
        lines = list(run)
        rows = fill_merged(
            [line.row for line in lines], columns, main, fill_down or "fill_down" in setting.options
        )
        for line, filled in zip(lines, rows, strict=True):
            values = [(c, filled.cells[c.index]) for c in columns if _has_value(c, filled.cells[c.index])]
            texts = {
                c.index: " ".join(cell.text.split()) for c, cell in values if c.key == "name" or c is main
            }
            name = texts.pop(main.index, "") if main else ""
            block = block if filled.continues else block + 1
            record = Record(
                line.row, line.device, name, tuple(texts.values()), line.section, body.table.title
            )
            numbers = {"block": body.number * 10 * MAX_TRANSMITTERS + block, "table": body.number}
            yield replace(record, remarks=list(filled.remarks), faults=list(filled.faults), **numbers), values  # type: ignore[arg-type]


def _has_value(column: HeadedColumn, cell: Cell) -> bool:
    """A transmitter may be named NA or None, but a radio of that name would make its rows alternatives."""
    return bool(cell.fault) or not has_no_value(cell.text) or (column.key == "name" and cell.text.isalpha())


def _check_shape(setting: Setting, record: Record, table: FoundTable) -> None:
    """A row that runs past its header has had a cell split, which shifts every value after it."""
    row, width = record.row, len(table.headings)
    if setting.separator == "," and not row.sources and len(row.cells) > max(width, len(table.header.cells)):
        usual = (
            len(table.rows[0].cells) == len(table.rows[-1].cells) == len(row.cells) and len(table.rows) > 1
        )
        if row.at(width).text or (not usual and len(row.cells) <= len(table.header.cells) + 2):
            message = "this row has more cells than the header. Put quotes around a value that holds a comma."
            record.faults.append(Fault(None, message))
    beyond = [column_letter(index) for index in range(width, len(row.cells)) if row.cells[index].own]
    record.remarks += [f"Column {letter} has no heading and was ignored." for letter in beyond[:3]]


def _check_gaps(setting: Setting, record: Record, columns: Sequence[HeadedColumn]) -> None:
    given = {*record.keys, *setting.options, *(fault.column.key for fault in record.faults if fault.column)}
    if "field_strength" in record.keys and "measured_at" not in given:
        record.faults.append(
            Fault(None, "a field strength needs its distance.", (Answer("measured_at", None, "3 m"),))
        )
    for noun, keys in (
        ("frequency", FREQUENCY_KEYS),
        ("power", (*SOURCES, "evaluated")),
        ("separation", ("separation",)),
    ):
        for column in of_keys(columns, *keys)[:1] if given.isdisjoint(keys) else ():
            is_empty = not (record.row.at(column.index).text or "fill_down" in setting.options)
            merged = ", unless its cell is merged" * is_empty
            record.faults.append(
                Fault(column, f"this row has no {noun}. Fill it in{merged}.", FILL_DOWN if merged else ())
            )
