"""Open a file as rows, choosing its sheet or its separator by which gives the best tables."""

import io
import zipfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from engine.documents.decoding import decode_with_remarks
from engine.drafting.asides import SOURCES
from engine.drafting.body import Setting
from engine.drafting.layout import find_tables
from engine.drafting.lists import find_lists
from engine.drafting.tables import FoundTable, score
from engine.errors import InputError, Place, Problem
from engine.sources.cells import Row, looks_numeric
from engine.sources.delimited import SEPARATORS, declared_separator, read_rows, sample_rows

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"GIF8")
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".ods", ".numbers")
_SAMPLE = 300
_MAX_WORDS = 10_000
_MAX_WORDS_IN_PROSE = 60_000


@dataclass(frozen=True, slots=True)
class Found:
    setting: Setting
    """Its file has the sheet's name, where a workbook has several."""
    rows: list[Row]
    remarks: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()


def open_rows(data: bytes, file: str, options: Mapping[str, Any]) -> Found:
    """A file's kind is told by its content, and only then by its name."""
    name = file.lower()
    no_sheet = ("--sheet was not used: this is no workbook.",) * ("sheet" in options)
    if b"%PDF-" in data[:1024] or name.endswith(".pdf"):
        from engine.sources.pdf import read_pdf

        return Found(Setting(file, options, is_aligned=True, is_prose=True), read_pdf(data, file), no_sheet)
    if _is_of_word(data) or (name.endswith(".docx") and not data.startswith(_OLD_OFFICE)):
        from engine.sources.word import read_docx

        return Found(Setting(file, options, is_prose=True), read_docx(data, file), no_sheet)
    if data.startswith((_ZIP, _OLD_OFFICE)) or name.endswith(_WORKBOOKS):
        return _in_workbook(data, file, options)
    if data.startswith(_PICTURES):
        message = (
            "this is a picture, and holds no text. Type its table into a CSV file, or ask for the original."
        )
        raise InputError(Problem(message, Place(file)))
    text, cautions = decode_with_remarks(data, file, InputError, options.get("encoding"))
    if name.endswith(".xls") and text.lstrip().startswith("<"):
        return _in_workbook(data, file, options)
    setting, rows = _in_text(text, file, options)
    return Found(setting, rows, no_sheet, cautions)


def tables_in(
    rows: Sequence[Row], columns: Mapping[str, str], is_prose: bool = False, file: str = ""
) -> list[FoundTable]:
    """The upright tables and then, from the rows that none with a power holds, the lists."""
    # Any row without a figure may be a header, and understanding a heading is slow.
    limit = _MAX_WORDS_IN_PROSE if is_prose else _MAX_WORDS
    if sum(len(row.texts) for row in rows if not any(map(looks_numeric, row.texts))) > limit:
        message = f"too many cells are headings or notes: the limit is {limit:,}. Keep only the table."
        raise InputError(Problem(message, Place(file)))
    upright = find_tables(rows, columns, is_prose)
    is_filled = any(table.has_figures_of(SOURCES) and len(table.headings) > 2 for table in upright)
    if not is_prose and (
        score(upright)[0] or is_filled or score(find_lists(rows[:_SAMPLE], columns)) <= score(upright)
    ):
        return upright
    upright = [table for table in upright if is_prose or not table.has_power or len(table.headings) > 2]
    held = {
        row.line for t in upright if t.has_power and len(t.headings) > 2 for row in (*t.header_rows, *t.rows)
    }
    lists = find_lists([row for row in rows if not is_prose or row.line not in held], columns, is_prose)
    return [
        *(table for table in upright if is_prose or not table.has_power),
        *(t for t in lists if t.has_power or not is_prose),
    ]


def _is_of_word(data: bytes) -> bool:
    with suppress(Exception), zipfile.ZipFile(io.BytesIO(data if data.startswith(_ZIP) else b"")) as archive:
        return any(name.startswith("word/") for name in archive.namelist())
    return False


def _in_text(text: str, file: str, options: Mapping[str, Any]) -> tuple[Setting, list[Row]]:
    columns = options.get("columns", {})
    fits = {separator: _fit(sample_rows(text, separator), columns) for separator in SEPARATORS}
    separator = declared_separator(text) or max(fits, key=fits.__getitem__)
    # A tab or a comma that parts nothing well may stand in text whose columns are set apart by spaces.
    if not declared_separator(text) and not fits[separator][0]:
        from engine.sources.spaced import read_spaced

        is_pasted = not file.lower().endswith((".csv", ".tsv"))
        with suppress(*[InputError] * (not is_pasted or fits[separator][1])):
            rows = read_spaced(text, file)
            fit = _fit(rows, columns, is_prose=True)
            if fit[:3] > fits[separator][:3] or (
                is_pasted and "\t" not in text and fit[:3] == fits[separator][:3]
            ):
                return Setting(file, options, is_aligned=True, is_prose=True), rows
    is_prose = not file.lower().endswith((".csv", ".tsv")) and any(
        len(line) > _SAMPLE / 2 and separator not in line for line in text[:100_000].splitlines()
    )
    return Setting(file, options, separator, is_prose=is_prose), read_rows(text, separator, file)


def _fit(
    rows: Sequence[Row], columns: Mapping[str, str], is_prose: bool = False
) -> tuple[bool, bool, int, int]:
    """How well a separator serves. Where none does, the one that splits most gives the best hint."""
    complete, has_power, known = score(tables_in(rows, columns, is_prose))
    return complete, has_power, known, 0 if complete else max((len(row.texts) for row in rows), default=0)


def _in_workbook(data: bytes, file: str, options: Mapping[str, Any]) -> Found:
    from engine.sources.workbook import read_workbook

    sheets = read_workbook(data, file, options.get("sheet"))
    tables = {sheet.name: tables_in(sheet.rows, options.get("columns", {}), file=file) for sheet in sheets}
    filled = [
        name
        for name, own in tables.items()
        if any(t.rows and (t.complete or (t.has_power and t.has_results)) for t in own)
    ]
    if len(filled) > 1:
        message = (
            f'several sheets hold a table: {", ".join(filled)}. Choose one, as in --sheet "{filled[0]}".'
        )
        raise InputError(Problem(message, Place(file)))
    sheet = max(
        sheets, key=lambda own: (own.name in filled, score(tables[own.name]), bool(own.rows)), default=None
    )
    others = ", ".join(f"'{other.name}'" for other in sheets if other is not sheet and other.rows)
    if sheet is None or (not others and "sheet" not in options):
        return Found(Setting(file, options), sheet.rows if sheet else [], (), sheet.remarks if sheet else ())
    remark = f"The sheet '{sheet.name}' was read" + (f", and not {others}." if others else ".")
    return Found(Setting(f"{file}[{sheet.name}]", options), sheet.rows, (remark,), sheet.remarks)
