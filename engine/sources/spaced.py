"""Rows from text whose columns are set apart by spaces, as pasted or as `pdftotext -layout` writes it."""

import re
from itertools import groupby

from engine.errors import InputError, Place, Problem
from engine.sources.aligned import find_blocks
from engine.sources.cells import MAX_CELL_LENGTH, Cell, Row, RowCollector
from engine.sources.lines import BARE_NUMBER, Line, Word, phrases
from engine.sources.single_spaced import split_tables

MAX_LINES = 20_000
MAX_WORDS = 200_000

_LACKS_ITS_SQUARE = re.compile(r"(?:/ ?c?m|/ ?f|[rR])( )(?=[)\].,])|W/ ?c?m( (?= )|$)")
_DRIFT = 7
"""In characters: small type takes up more of them than its width, and pushes the 2 aside."""
_DRAWN_RULE = re.compile(r"[-=_+─━ ]*[-=_─━]{4}[-=_+─━ ]*")


def read_spaced(text: str, file: str) -> list[Row]:
    texts = re.split(r"\r\n|\r|\n", re.sub("[\f\xa0\u2002-\u200a\u202f]", _as_space, text))
    _check_size(texts, file)
    _lower_squares(texts)
    found: list[tuple[int, list[Cell]]] = []
    for has_tabs, group in groupby(enumerate(texts, 1), lambda entry: "\t" in entry[1]):
        if has_tabs:
            found += [(number, [Cell(part.strip()) for part in line.split("\t")]) for number, line in group]
        else:
            lines = [_line(line, n) for n, line in group if line.strip() and not _DRAWN_RULE.fullmatch(line)]
            found += [(int(level), cells) for block in find_blocks(lines) for level, cells in block.rows]
    split = split_tables([cells[0].text if len(cells) == 1 else "" for _, cells in found])
    collector = RowCollector(file)
    for index, (number, cells) in enumerate(found):
        collector.add(number, split.get(index, cells))
    return collector.rows


def _as_space(match: re.Match[str]) -> str:
    """A form feed opens a page, and takes up no room."""
    return "" if match[0] == "\f" else " "


def _check_size(texts: list[str], file: str) -> None:
    for is_past, limit in (
        (len(texts) > MAX_LINES, f"{MAX_LINES:,} lines"),
        (max(map(len, texts)) > MAX_CELL_LENGTH, f"{MAX_CELL_LENGTH:,} characters in a line"),
        (
            sum(len(text.split(None, MAX_WORDS)) for text in texts[:MAX_LINES]) > MAX_WORDS,
            f"{MAX_WORDS:,} words",
        ),
    ):
        if is_past:
            message = f"this text is too long: the limit is {limit}. Keep only the table, or save it as CSV."
            raise InputError(Problem(message, Place(file), code="out-of-range"))


def _line(text: str, number: int) -> Line:
    return Line(phrases((Word(word[0], *word.span()) for word in re.finditer(r"\S+", text)), 2), number)


def _lower_squares(texts: list[str]) -> None:
    """Put the raised 2 of `mW/cm²`, which stands on a line above, back into its unit."""
    for index, text in enumerate(texts):
        for gap in _LACKS_ITS_SQUARE.finditer(text):
            at = gap.start(gap.lastindex or 0)
            for above in range(index - 1, max(index - 3, -1), -1):
                upper = texts[above]
                if any(word != "2" and BARE_NUMBER.fullmatch(word) for word in upper.split()):
                    break
                twos = [two.start() for two in re.finditer(r"(?<!\S)2(?!\S)", upper)]
                if near := sorted(
                    (two for two in twos if abs(two - at) <= _DRIFT), key=lambda two: abs(two - at)
                ):
                    texts[above] = upper[: near[0]] + " " + upper[near[0] + 1 :]
                    texts[index] = texts[index][:at] + "²" + texts[index][at + 1 :]
                    break
