"""Estimate how wide text is, and share a page's width among a table's columns."""

import functools
import itertools
import statistics
import unicodedata

from engine.exhibit.document import Bar, Break, Math, Span, TableBlock, Text
from engine.results.notation import Layout, Token

PAGE = 493.0
"""The width of the text on a page, in points: A4 less margins of 18 mm. Other paper gets other margins."""
BAR = 62.0
_LONGEST_WORD = 9.0
"""In ems. A longer word is broken, and does not widen its column at the others' cost."""
_SIGNATURE_SHARES = (0.16, 0.36, 0.32, 0.16)


def type_size(table: TableBlock) -> float:
    return 7.5 if table.dense else 8.5


def padding(table: TableBlock) -> float:
    """On each side of a cell, in points."""
    return 3.0 if table.dense else 4.0


@functools.cache
def _em(character: str) -> float:
    if unicodedata.east_asian_width(character) in "WF" or character in "MW@%":
        return 1.0
    if character in " .,:;'|!()[]/-ijlftr":
        return 0.31
    return 0.8 if character in "mw" else 0.7 if character.isupper() or not character.isascii() else 0.5


def ems(words: str) -> float:
    """A little wide for the fonts in use, so that what is said to fit does."""
    return sum(map(_em, words))


def _math_ems(layout: Layout) -> float:
    if isinstance(layout, Token):
        return ems(layout.text) + (0.6 if layout.kind == "mo" else 0.05)
    kind, widths = layout.kind, [_math_ems(part) for part in layout.parts]
    return max(widths) + 0.4 if kind == "mfrac" else sum(widths) + (kind in ("brackets", "msqrt"))


def _extent(cell: Text, size: float, math_size: float = 0) -> tuple[float, float]:
    """The widths of a cell's longest word and longest line."""
    word, open_word, lines = 0.0, 0.0, [0.0]
    for inline in cell:
        match inline:
            case Break():
                lines.append(0.0)
                open_word = 0.0
            case Span():
                weight = size * (1.0 if inline.style in ("", "muted") else 1.08)
                weight *= 0.75 if inline.look in ("sub", "sup") else 1
                lines[-1] += ems(inline.text) * weight
                for index, each in enumerate(inline.text.split(" ")):  # a word may run over several spans
                    open_word = ems(each) * weight + (0 if index else open_word)
                    word = max(word, min(open_word, _LONGEST_WORD * size * 1.08))
            case Math() | Bar():
                width = BAR if isinstance(inline, Bar) else _math_ems(inline.layout) * (math_size or size)
                lines[-1] += width
                word = max(word, min(width, PAGE * (0.7 if math_size else 0.55)))
    return word, max(lines)


def column_widths(table: TableBlock, math_size: float = 0) -> list[float]:
    """In points. Each column gets what it cannot do without, and the rest goes where it saves most lines."""
    if table.rows[0].kind == "tall" and len(table.columns) == len(_SIGNATURE_SHARES):
        return [PAGE * share for share in _SIGNATURE_SHARES]
    needs = [_needs(table, index, math_size) for index in range(len(table.columns))]
    widths = [0.0] * len(needs)
    for wanted in zip(*needs, strict=True):
        if sum(wanted) >= PAGE:
            share = (PAGE - sum(widths)) / (sum(wanted) - sum(widths))
            return [has + (wants - has) * share for has, wants in zip(widths, wanted, strict=True)]
        widths = list(wanted)
    spare = PAGE - sum(widths)
    if table.has_header:
        return [width + spare / len(widths) for width in widths]
    first = max(widths[0], min(PAGE * 0.2, widths[0] + spare))
    return [first, *(width * (PAGE - first) / sum(widths[1:]) for width in widths[1:])]


def _needs(table: TableBlock, index: int, math_size: float) -> list[float]:
    """A column's widths, most pressing first: to break no word, no usual cell, no cell, and no heading."""
    column, size = table.columns[index], type_size(table)
    heading = _extent(column.in_bold, size)
    rows = [row for row in table.rows if len(row.cells) == len(table.columns)]
    if not rows:
        return [PAGE / len(table.columns)] * 5
    words, lines = zip(*(_extent(row.cells[index], size, math_size) for row in rows), strict=True)
    least = max(heading[0], *(words if column.kind == "text" else lines))
    wishes = (
        least,
        min(statistics.fmean(lines), PAGE * 0.6),
        min(max(lines), PAGE),
        heading[1] / 2,
        heading[1],
    )
    return [width + 2 * padding(table) + 1 for width in itertools.accumulate(wishes, max)]
