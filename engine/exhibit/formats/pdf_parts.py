"""Divide a long document into parts, so that Typst never holds more than one of them in memory."""

import dataclasses
from collections.abc import Iterator, Sequence

from engine.exhibit.document import Banner, Block, Figure, Heading, Paragraph, TableBlock, TableRow

_ENOUGH, _MOST = 30_000, 40_000
"""In items. A part with enough ends before the next heading or section, and a full one at the next row."""


def items_in(element: Block | TableRow) -> int:
    """An item is a table's cell or a piece of text in one style. Typst takes about 10 kB for each."""
    match element:
        case Heading():
            return 1
        case Paragraph():
            return len(element.content)
        case Banner():
            return sum(map(len, (element.title, *element.lines)))
        case Figure():
            return element.svg.count("<")
        case TableBlock():
            return sum(map(items_in, element.rows))
        case TableRow():
            return sum(1 + len(cell) for cell in element.cells)


def parts_of(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    """Each part starts on a new page. A heading or a lead-in stays in the part of what follows it."""
    part: list[Block] = []
    items = 0
    for block in blocks:
        if _is_full(items, isinstance(block, Heading)) and not _leads_on(part[-1]):
            yield part
            part, items = [], 0
        if isinstance(block, TableBlock):
            rows, start = block.rows, 0
            for index, row in enumerate(rows):
                if index and rows[index - 1].kind != "section" and _is_full(items, row.kind == "section"):
                    yield [*part, _some_rows(block, start, index)]
                    part, items, start = [], 0, index
                items += items_in(row)
            part.append(_some_rows(block, start, len(rows)))
        else:
            items += items_in(block)
            part.append(block)
    yield part


def _is_full(items: int, at_a_title: bool) -> bool:
    return items >= (_ENOUGH if at_a_title else _MOST)


def _leads_on(block: Block) -> bool:
    return isinstance(block, Heading) or (isinstance(block, Paragraph) and block.kind == "lead-in")


def _some_rows(table: TableBlock, start: int, end: int) -> TableBlock:
    """The caption goes with the first row, and the note with the last. A section's title is repeated."""
    rows = table.rows[start:end]
    titles = [row for row in table.rows[:start] if row.kind == "section"]
    if titles and rows[0].kind != "section":
        rows = (dataclasses.replace(titles[-1], anchor=""), *rows)
    return dataclasses.replace(
        table,
        rows=rows,
        caption=() if start else table.caption,
        anchor="" if start else table.anchor,
        note=table.note if end == len(table.rows) else (),
    )
