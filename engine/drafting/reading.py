"""From the bytes of a lab's document to a draft of each device in it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from engine.drafting.asides import SOURCES
from engine.drafting.assembling import Gathered, assemble
from engine.drafting.body import Body, split_body
from engine.drafting.context import Context
from engine.drafting.draft import Draft, Question
from engine.drafting.finding import Found, open_rows, tables_in
from engine.drafting.headings import CLAIMED, FREQUENCY_KEYS, read_heading
from engine.drafting.own_reports import read_own_report
from engine.drafting.records import Record
from engine.drafting.repeats import without_repeats
from engine.drafting.selecting import select
from engine.drafting.side_tables import add_results, statements_of, unread_tables
from engine.drafting.statements import statements_in
from engine.drafting.tables import FoundTable, mapping_for, score
from engine.drafting.vocabulary import says
from engine.drafting.weighing import read_table
from engine.errors import InputError, Place, Problem, suggestion
from engine.sources.cells import Row, excerpt, looks_numeric

_POWER_IN_A_SENTENCE = re.compile(r"(?i)[0-9] ?(?:dbm|mw|db ?[uµμ]v)\b(?!/c?m)")
_MOST_STATED_LINES = 5000
_SAMPLE = 300


def read_drafts(data: bytes, file: str, default_name: str, options: Mapping[str, Any]) -> list[Draft]:
    """Raises `InputError` where no draft can be made: the file cannot be opened, or holds no table."""
    return drafts_in(open_rows(data, file, options), default_name)


def drafts_in(found: Found, default_name: str) -> list[Draft]:
    setting, options = found.setting, found.setting.options
    if setting.is_prose and (own := read_own_report(found, default_name)):
        return [own]
    tables = tables_in(found.rows, options.get("columns", {}), setting.is_prose, setting.file)
    tables.sort(key=lambda table: table.header.line)
    bodies = _bodies(found, tables)
    held = {row.line for body in bodies for row in _own_rows(body, bodies)}
    loose = [row for row in found.rows if row.line not in held]
    others = [table for table in tables if not table.has_power and not table.is_a_list]
    statements = [found for row in loose[:_MOST_STATED_LINES] for found in statements_in(row)]
    statements += [found for table in others for found in statements_of(table)]
    context = Context(statements, [body.table for body in bodies], setting.is_prose)
    chosen = [body for body in bodies if body.number in options.get("tables", [body.number])]
    selection = select(setting, [read_table(setting, context, body) for body in chosen])
    _require_results(found, selection.readings[0].body.table, loose)
    records = without_repeats(selection.readings)
    gathered = Gathered(found, selection.readings, loose, selection.questions, selection.remarks)
    for table in others:
        columns = add_results(records, table, setting) if table.has([CLAIMED]) else []
        gathered.columns += columns
        gathered.used_lines |= {row.line for row in (*table.header_rows, *table.rows) if columns}
        if not columns and not setting.is_prose and _lacks_only_power(table, statements_used=records):
            message = "another table starts here, with no column of power. Complete it, or remove it."
            gathered.questions.append(Question(message, table.header.place(setting.file)))
    for row in unread_tables(found.rows, tables) if "tables" not in options else ():
        message = (
            "this looks like a table of results, but its header was not understood. "
            "Copy it into a CSV file, or pass it over."
        )
        gathered.questions.append(Question(message, row.place(setting.file), gathered.keep_tables()))
    return list(assemble(gathered, records, default_name))


def _bodies(found: Found, tables: Sequence[FoundTable]) -> list[Body]:
    """Of the tables with a power, which are numbered from 1 for --table."""
    setting, columns = found.setting, found.setting.options.get("columns", {})
    named = list(tables) or _unread(found.rows)
    headings = [(index, heading) for table in named for index, heading in enumerate(table.headings)]
    used = {mapping_for(heading, index, columns) for index, heading in headings}
    texts = [excerpt(heading.text) for _, heading in headings if heading.text][:100]
    problems = [
        Problem(f"--column: no column is headed '{label}'. {suggestion(label, texts)}", Place(setting.file))
        for label in columns
        if label not in used
    ]
    powered = [t for t in tables if t.has_power and (not setting.is_prose or _may_be_of_the_device(t))]
    bodies = [body for table in powered if (body := split_body(setting, table, 0)).lines]
    for number, body in enumerate(bodies, 1):
        body.number = number
    problems += [
        Problem(
            f"--table: there is no table {number}. This has {len(bodies)} with a power.", Place(setting.file)
        )
        for number in setting.options.get("tables", ())
        if number > len(bodies)
    ]
    if powered and not bodies:
        message = "this table has a header but no transmitters. Add a row for each."
        problems.append(Problem(message, powered[0].header.place(setting.file)))
    elif not bodies:
        problems.append(_what_is_lacking(found, named))
    if problems:
        raise InputError(*problems)
    return bodies


def _may_be_of_the_device(table: FoundTable) -> bool:
    is_foreign = (
        not table.is_a_list
        and not table.has(["name"])
        and any(h.says("not_of_the_device") for h in table.headings)
    )
    is_a_standards = any(heading.words.startswith("guideline") for heading in table.headings)
    return table.has_figures_of((*SOURCES, "greater_power")) and not (is_foreign or is_a_standards)


def _own_rows(body: Body, bodies: Sequence[Body]) -> Iterator[Row]:
    """A description is a list too, but beside result tables its lines serve as statements."""
    table = body.table
    if not table.is_a_list:
        yield from (*table.header_rows, *(line.row for line in body.lines))
    elif table.has_results or not any(
        other.table.has_results or not other.table.is_a_list for other in bodies
    ):
        known = zip(table.header_rows, table.headings, strict=True)
        yield from (
            row for row, heading in known if heading.known and len(row.texts) <= 3 and heading.key != "ignore"
        )


def _require_results(found: Found, table: FoundTable, loose: Sequence[Row]) -> None:
    """A description's power is not the one that was judged, if sentences work with another."""
    if (
        found.setting.is_prose
        and table.is_a_list
        and not table.has_results
        and "tables" not in found.setting.options
    ):
        for row in loose:
            if _POWER_IN_A_SENTENCE.search(text := " ".join(row.texts)) and not says("unsure", text):
                raise InputError(_in_prose(found, row))


def _in_prose(found: Found, row: Row) -> Problem:
    message = (
        "the figures stand only in sentences, as here, and in no table. Copy them into a table "
        "with a heading for each, or into the device file that 'rfexposure new' writes."
    )
    return Problem(message, row.place(found.setting.file))


def _lacks_only_power(table: FoundTable, statements_used: Sequence[Record]) -> bool:
    """Such a table cannot be passed over as a note, which would leave its transmitters unjudged."""
    lines = {
        column.line.line for record in statements_used for column in record.sources.values() if column.line
    }
    has_figures = any(looks_numeric(text) for row in table.rows for text in row.texts)
    is_used = any(row.line in lines for row in table.rows)
    return has_figures and table.has(["name"]) and table.has(FREQUENCY_KEYS) and not is_used


def _unread(rows: Sequence[Row]) -> list[FoundTable]:
    """The likeliest header of a table that was not understood, to name its headings in the error."""
    header = max(rows[:_SAMPLE], key=lambda row: len(row.texts), default=None)
    return [FoundTable(header, [read_heading(cell.text) for cell in header.cells])] if header else []


def _what_is_lacking(found: Found, tables: Sequence[FoundTable]) -> Problem:
    file = found.setting.file
    if not tables:
        return Problem(
            "this file is empty. A table needs a header, and a row for each transmitter.", Place(file)
        )
    faulty = next(((row, cell) for row in found.rows for cell in row.cells if cell.fault), None)
    if faulty and found.setting.is_prose:
        return Problem(f"no table with a power was found, and {faulty[1].fault}", faulty[0].place(file))
    sentences = [
        row for row in found.rows if len(row.texts) <= 2 and _POWER_IN_A_SENTENCE.search(" ".join(row.texts))
    ]
    sentences.sort(key=lambda row: says("unsure", " ".join(row.texts)))
    table = max(tables, key=lambda table: (table.has(["name", "gain", "separation"]), score([table])))
    if (
        sentences
        and (found.setting.is_prose or len(table.headings) <= 2)
        and not table.has_figures_of(["gain", "separation"])
    ) or (sentences and table.is_a_list):
        return _in_prose(found, sentences[0])
    unknown = [f"'{excerpt(h.text)}'" for h in table.headings if h.text and not h.known][:20]
    message = "no column of power was found."
    if unknown:
        message += f" These headings are not known: {', '.join(unknown)}."
    remedy = 'Say which column holds what, as in --column "HEADING=power dBm".'
    return Problem(f"{message} {remedy}", table.header.place(file))
