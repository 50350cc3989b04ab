"""Use the tables that have no power: for their gains and frequencies, and for their results."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from engine.drafting.body import Setting
from engine.drafting.columns import HeadedColumn, arranged, headed_columns, of_keys
from engine.drafting.forms import unmarked
from engine.drafting.headings import CLAIMED, FREQUENCY_KEYS, IGNORE, OUTCOME, read_heading
from engine.drafting.records import Record
from engine.drafting.rows import RowReader
from engine.drafting.selecting import MOST_COMPARED
from engine.drafting.statements import STATED_KEYS, Statement
from engine.drafting.tables import FoundTable
from engine.drafting.vocabulary import says
from engine.sources.cells import Cell, Row, has_no_value, looks_numeric
from engine.units import UNITS


def statements_of(table: FoundTable) -> Iterator[Statement]:
    """What a table without powers says: of the radio that each row names or, with one row, of all."""
    columns = arranged(headed_columns(table, "general"))
    rows = [row for row in table.rows if len(row.texts) > 1]
    names = of_keys(columns, "name", "radio")
    limits = [c for c in of_keys(columns, CLAIMED) if UNITS[c.heading.unit].kind != "pure number"]
    for row in rows[:MOST_COMPARED] if names or (len(rows) == 1 and not limits) else ():
        values = [(c, row.at(c.index)) for c in columns if looks_numeric(unmarked(row.at(c.index).text))]
        RowReader(record := Record(row), values, "", {}).read()
        texts = {
            key: record.keys[key]
            for key in ("frequency", *STATED_KEYS)
            if key in record.keys and key in record.sources
        }
        subject = " ".join(row.at(column.index).text for column in names[:1])
        where = " ".join(texts.get("frequency", ())) if not names or "gain" in texts else ""
        for key, value in texts.items():
            if isinstance(value, str) or key == "frequency" or len(value) == 1:
                source = record.sources[key]
                column = HeadedColumn(
                    source.index,
                    replace(read_heading(""), text=source.heading.text, key=key),
                    source.heading.text,
                    line=row,
                )
                text = value if isinstance(value, str) else "; ".join(value)
                yield Statement(
                    column, Cell(text), row, True, f"{subject} {where * (key != 'frequency')}".strip()
                )


def add_results(records: Sequence[Record], table: FoundTable, setting: Setting) -> list[HeadedColumn]:
    """Add the claims of a table that has the transmitters without their powers. Gives its columns."""
    every = arranged(headed_columns(table, setting.options.get("exposure", "general")))
    columns = of_keys(every, "name", *FREQUENCY_KEYS, CLAIMED, OUTCOME, IGNORE)
    names = sorted(of_keys(columns, "name"), key=lambda column: column.heading.rank)
    name, matched = "", False
    for row in table.rows[:MOST_COMPARED] if names or not _lists_limits(table) else ():
        name = " ".join(row.at(names[0].index).text.split()) or name if names else ""
        values = [(c, row.at(c.index)) for c in columns if not has_no_value(row.at(c.index).text)]
        reader = RowReader(read := Record(row), values, "", setting.options)
        reader.read_frequency()
        reader.read_claims()
        frequency = read.keys.get("frequency")
        found = [
            r
            for r in records[:MOST_COMPARED]
            if name in ("", r.name) and frequency in (None, r.keys.get("frequency"))
        ]
        if len(found) == 1 and (name or frequency) and read.figures and not read.faults:
            found[0].keys.setdefault(CLAIMED, []).extend(read.keys[CLAIMED])
            found[0].figures += read.figures
            found[0].remarks += read.remarks
            matched = True
    return columns if matched else []


def _lists_limits(table: FoundTable) -> bool:
    """A regulation's table has ranges of frequency, or nothing but limits."""
    has_ranges = any(re.search(r"[0-9] ?(?:-|~|to) ?[0-9]", unmarked(row.at(0).text)) for row in table.rows)
    return has_ranges or not table.has_figures_of([CLAIMED], ("value", "ratio"))


def unread_tables(rows: Sequence[Row], tables: Sequence[FoundTable]) -> Iterator[Row]:
    """The first row of each table of a document that looks like results, and whose header was not found."""
    found = {(row.page, row.table) for table in tables for row in (*table.header_rows, *table.rows)}
    for place, run in groupby(rows, lambda row: (row.page, row.table)):
        own = list(run)
        head = " ".join(text for row in own[:3] for text in row.texts)
        has_figures = any(sum(map(looks_numeric, row.texts)) > 2 for row in own)
        if (
            place[1]
            and place not in found
            and has_figures
            and says("results", head)
            and re.search(r"(?i)\bdb[mi]\b", head)
        ):
            yield own[0]
