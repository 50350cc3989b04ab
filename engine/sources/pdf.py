"""Rows from the pages of a PDF: its tables cell by cell, and its running text line by line."""

from collections.abc import Sequence

from engine.errors import InputError, Place, Problem
from engine.sources.aligned import Block
from engine.sources.cells import Cell, Row, RowCollector
from engine.sources.columns import Strip
from engine.sources.pdf_breaks import mend_breaks
from engine.sources.pdf_pages import Page, drop_running_text, read_page
from engine.sources.typography import UNKNOWN

_REMEDY = "Ask for the document that it was made from, or type the table into a CSV file."


def read_pdf(data: bytes, file: str) -> list[Row]:
    try:
        from engine.sources.pdf_file import read_marks
    except ImportError:
        message = 'reading a PDF needs pdfminer. In the project\'s folder, run: pip install ".[pdf]"'
        raise InputError(Problem(message, Place(file))) from None
    pages: list[Page] = []
    letters = unknown = 0
    for marks in read_marks(data, file):
        letters += sum(glyph.text != " " for glyph in marks.glyphs)
        unknown += sum(glyph.text == UNKNOWN for glyph in marks.glyphs)
        pages.append(read_page(marks))
    if unknown > 0.8 * letters:
        message = f"this PDF's fonts do not say which characters they draw, so its text is lost. {_REMEDY}"
        raise InputError(Problem(message, Place(file)))
    drop_running_text(pages)
    if not letters or all(page.is_picture and not page.items for page in pages):
        message = f"this PDF is a scan or a picture, and holds no text that can be read. {_REMEDY}"
        raise InputError(Problem(message, Place(file)))
    return _rows(pages, file)


def _rows(pages: list[Page], file: str) -> list[Row]:
    found: list[list[Block]] = []
    before: Sequence[Strip] = ()
    for number, page in enumerate(pages, 1):
        found.append(list(page.blocks(before)))
        if page.is_picture:
            fault = f"page {number} holds a picture that cannot be read. If it shows a table, type it as CSV."
            found[-1].append(Block([(0, [Cell("[picture]", fault=fault)])]))
        before = found[-1][-1].columns if found[-1] else before
    mend_breaks(found)
    collector = RowCollector(file)
    line, before = 0, ()
    for number, blocks in enumerate(found, 1):
        tables = 0
        for block in blocks:
            line += bool(line and (before or block.columns) and not block.follows_on)
            tables += bool(block.columns)
            for position, (_, cells) in enumerate(block.rows, 1):
                line += 1
                collector.add(line, cells, number, *((tables, position) if block.columns else ()))
            before = block.columns
    return collector.rows
