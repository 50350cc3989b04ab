"""Wrap text and set tables for a terminal. Importing a library for this took a sixth of a whole run."""

import os
import re
import shutil
import sys
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

import click

from engine.errors import printable, width_of

Phrase = tuple[tuple[str, str], ...]
"""Pieces of text, each with its style: `bold`, a colour, both, or none."""

NEW_LINE: Phrase = (("\n", ""),)


class Columns(NamedTuple):
    rows: Sequence[Sequence[Phrase]]
    has_header: bool
    rigid: Sequence[int]
    """The columns that are not wrapped. Under a header they are set to the right."""


Part = Phrase | Columns


def plain(text: str, style: str = "") -> Phrase:
    """A user's text stays text: no control character gets through."""
    return ((printable(text), style),)


def hanging(rows: Sequence[tuple[str | Phrase, str | Phrase]]) -> Columns:
    """Labels on the left, and wrapped text beside each."""
    return Columns(
        [[plain(cell) if isinstance(cell, str) else cell for cell in row] for row in rows], False, (0,)
    )


def has_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def rendered(*parts: Part, width: int | None = None, colour: bool | None = None) -> str:
    width, colour = width or shutil.get_terminal_size().columns, has_colour() if colour is None else colour
    lines = [
        line
        for part in parts
        for line in (_set(part, width) if isinstance(part, Columns) else _wrapped(part, width))
    ]
    return "".join(
        "".join(_styled(*piece) if colour else piece[0] for piece in line).rstrip() + "\n" for line in lines
    )


def _styled(text: str, style: str) -> str:
    colour = style.removeprefix("bold").strip()
    return click.style(text, fg=colour or None, bold="bold" in style) if style and text.strip() else text


def _length(phrase: Phrase) -> int:
    return sum(width_of(text) for text, _ in phrase)


def _wrapped(phrase: Phrase, width: int) -> list[Phrase]:
    """At spaces. A word that is longer than a line is cut."""
    lines: list[Phrase] = [()]
    used, gap = 0, ""
    for text, style in phrase:
        for word in re.findall(r"\n| +|[^ \n]+", text):
            if word[0] == " ":
                gap += word
                continue
            for piece in [word] if width_of(word) <= width else word:
                if piece == "\n" or (used and used + len(gap) + width_of(piece) > width):
                    lines.append(())
                    used, gap = 0, ""
                if piece != "\n":
                    lines[-1] += ((gap + piece, style),)
                    used, gap = used + len(gap) + width_of(piece), ""
    lines[-1] += ((gap, ""),)
    return lines


def _set(table: Columns, width: int) -> Iterator[Phrase]:
    gap = 2 if table.has_header else 1
    widths = [
        max(_length(line) for cell in column for line in _wrapped(cell, sys.maxsize))
        for column in zip(*table.rows, strict=True)
    ]
    loose = [index for index in range(len(widths)) if index not in table.rigid]
    room = max(width - gap * (len(widths) - 1) - sum(widths[index] for index in table.rigid), 4 * len(loose))
    for count, index in zip(range(len(loose), 0, -1), sorted(loose, key=widths.__getitem__), strict=True):
        widths[index] = min(widths[index], room // count)
        room -= widths[index]
    for number, row in enumerate(table.rows):
        for pieces in zip_longest(*map(_wrapped, row, widths), fillvalue=()):
            line: Phrase = ()
            for index, piece in enumerate(pieces):
                filling = plain(" " * (widths[index] - _length(piece)))
                line += (
                    filling + piece if table.has_header and index in table.rigid else piece + filling
                ) + plain(" " * gap)
            yield line
        if table.has_header and not number:
            dash = "─" if "utf" in (getattr(sys.stdout, "encoding", None) or "utf").lower() else "-"
            yield plain(dash * (sum(widths) + gap * (len(widths) - 1)))
