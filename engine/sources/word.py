"""Rows from the paragraphs and tables of a Word file."""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring  # type: ignore[import-untyped, unused-ignore]

from engine.errors import InputError, Place, Problem
from engine.sources.cells import MAX_CELLS, MAX_COLUMNS, Cell, Row, RowCollector
from engine.sources.merges import needed_strips, repeated
from engine.sources.typography import lettering_fault
from engine.sources.word_text import Styles, children, paragraph_text, setting, text_boxes

MAX_UNPACKED = 50_000_000
"""Of each part that is read. Pictures are never unpacked."""
MAX_TAGS = 2_000_000

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_docx(data: bytes, file: str) -> list[Row]:
    if data.startswith(_OLD_OFFICE):
        message = (
            "this Word file needs a password, or is of the old kind (.doc). "
            "Open it in Word and save it as .docx without a password."
        )
        raise InputError(Problem(message, Place(file)))
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            main = next(
                (name for name in sorted(names) if re.fullmatch(r"word/document\d*\.xml", name)),
                "word/document.xml",
            )
            body = _part(archive, main, file).find("body")
            styles = _part(archive, "word/styles.xml", file) if "word/styles.xml" in names else Element("")
        if body is None:
            raise ValueError("it has no body")
        reader = _Reader(Styles(styles), file)
        reader.read(body)
    except InputError:
        raise
    # A damaged file can make the zip and XML libraries raise nearly anything.
    except Exception as fault:
        message = f"this is not a readable Word file ({str(fault)[:100]}). Save it again as .docx."
        raise InputError(Problem(message, Place(file), code="unreadable-file")) from None
    if not reader.collector.rows:
        message = "this Word file holds no text. If its table is a picture, type it into a CSV file."
        raise InputError(Problem(message, Place(file)))
    return reader.collector.rows


def _part(archive: zipfile.ZipFile, name: str, file: str) -> Element:
    """A part's tree, its tags and attributes without their namespaces, which differ among editions."""
    part = archive.getinfo(name)
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("an unusual compression")
    if part.file_size > MAX_UNPACKED:
        raise _too_large(f"unpacks past the limit of {MAX_UNPACKED // 10**6} MB", file)
    with archive.open(part) as stream:
        content = stream.read(part.file_size)
    if content.count(b"<") > MAX_TAGS or content.count(b"=") > MAX_TAGS:
        raise _too_large(f"is too long: the limit is {MAX_TAGS:,} XML tags", file)
    root: Element = fromstring(content, forbid_dtd=True)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        if element.keys():
            element.attrib = {key.rpartition("}")[2]: value for key, value in element.items()}
    return root


def _too_large(cause: str, file: str) -> InputError:
    return InputError(Problem(f"this Word file {cause}. Copy the table into a new one.", Place(file)))


def _cell(text: str) -> Cell:
    lines = (" ".join(line.split()) for line in text.split("\n"))
    return Cell("\n".join(line for line in lines if line), fault=lettering_fault(text))


class _Reader:
    def __init__(self, styles: Styles, file: str) -> None:
        self.collector = RowCollector(file)
        self._styles, self._file = styles, file
        self._line = self._tables = self._squares = 0

    def read(self, holder: Element) -> None:
        for block in children(holder, "p", "tbl"):
            if block.tag == "tbl":
                self._table(block)
                continue
            for line in paragraph_text(block, self._styles).split("\n"):
                if cells := [cell for cell in map(_cell, line.split("\t")) if cell.text]:
                    self._line += 1
                    self.collector.add(self._line, cells)
            for box in text_boxes(block):
                self.read(box)

    def _table(self, table: Element) -> None:
        """A cell that holds a table is a frame: what it holds is read after its row, as a page would be."""
        grid, contents, frames = self._grid(table)
        declared = [_size(column.get("w")) for column in table.iterfind("tblGrid/gridCol")]
        columns = list(zip(*grid, strict=True))
        kept = needed_strips(columns, declared + [0] * len(columns), contents)
        number = 0
        rows = repeated(([regions[index] for index in kept] for regions in grid), contents)
        for position, cells in enumerate(rows, 1):
            if any(cell.own for cell in cells):
                if not number:
                    number = self._tables = self._tables + 1
                    self._set_apart()
                self._line += 1
                self.collector.add(self._line, cells, table=number, position=position)
            for frame in frames.get(position, ()):
                self._set_apart()
                self.read(frame)
                self._set_apart()
        self._set_apart()

    def _set_apart(self) -> None:
        if self.collector.rows:
            self._line = self.collector.rows[-1].line + 1

    def _grid(self, table: Element) -> tuple[list[list[int]], dict[int, Cell], dict[int, list[Element]]]:
        grid: list[list[int]] = []
        contents: dict[int, Cell] = {}
        frames: dict[int, list[Element]] = {}
        for row in children(table, "tr"):
            if row.find("trPr/del") is not None:
                continue
            above = grid[-1] if grid else []
            regions = [-1] * self._span(setting(row, "trPr/gridBefore"), 0)
            for cell in _live_cells(row):
                region = len(contents)
                if cell.find(".//tbl") is not None:
                    frames.setdefault(len(grid) + 1, []).append(cell)
                    content = Cell()
                else:
                    content = _cell("\n".join(self._texts(cell)))
                # Text in a cell that continues another is kept apart, since some programs show it.
                if _continues(cell, "vMerge") and len(regions) < len(above) and not content.text:
                    region = above[len(regions)]
                elif _continues(cell, "hMerge") and regions and not content.text:
                    region = regions[-1]
                else:
                    contents[region] = content
                regions += [region] * max(self._span(setting(cell, "tcPr/gridSpan"), len(regions)), 1)
            grid.append(regions)
        width = max(map(len, grid), default=0)
        self._squares += width * len(grid)
        if self._squares > 4 * MAX_CELLS:
            raise _too_large(f"has too many cells: the limit is {MAX_CELLS:,}", self._file)
        return [regions + [-1] * (width - len(regions)) for regions in grid], contents, frames

    def _span(self, value: str | None, before: int) -> int:
        if before + max(_size(value), 1) > MAX_COLUMNS:
            raise _too_large(f"has a table of too many columns: the limit is {MAX_COLUMNS}", self._file)
        return _size(value)

    def _texts(self, holder: Element) -> Iterator[str]:
        for paragraph in children(holder, "p"):
            yield paragraph_text(paragraph, self._styles)
            for box in text_boxes(paragraph):
                yield from self._texts(box)


def _live_cells(row: Element) -> Iterator[Element]:
    """A cell whose deletion is tracked keeps its place in the grid, but not its text."""
    for cell in children(row, "tc"):
        if cell.find("tcPr/cellDel") is not None:
            cell[:] = cell.findall("tcPr")
        yield cell


def _continues(cell: Element, merge: str) -> bool:
    return setting(cell, f"tcPr/{merge}") in ("", "continue")


def _size(value: str | None) -> int:
    return int(value) if value and value.isdecimal() else 0
