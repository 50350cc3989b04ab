"""The document that every format renders. Its text is only ever text: there is no markup in it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from engine.errors import printable

Tone = Literal["pass", "open", "fail"]
Style = Literal["", "strong", "muted", "marked"] | Tone
Layout = tuple[Any, ...]
"""Typeset mathematics, named as in MathML: `mi`, `mn`, `mo` and `mtext` hold a text; `mrow`, `mfrac`,
`msqrt`, `msup`, `msub` and `brackets` hold layouts."""

COLOURS = {
    "accent": "1F3A5F",
    "muted": "555F6B",
    "rule": "C5CCD4",
    "shade": "EEF1F5",
    "marked": "FFF3C4",
    "pass": "1B6B3A",
    "open": "8A5300",
    "fail": "B3261E",
    "pass-tint": "EAF5EE",
    "open-tint": "FDF3E0",
    "fail-tint": "FCEBEA",
}
RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")


def legible(text: str) -> str:
    """On one line, and with every character that XML or a font cannot hold spelled out."""
    text = printable(re.sub(r"[\t\r\n]+", " ", text))
    return text.replace("\ufffe", r"\ufffe").replace("\uffff", r"\uffff")


@dataclass(frozen=True, slots=True)
class Span:
    text: str
    style: Style = ""
    link: str = ""
    """The anchor that it leads to."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "text", legible(self.text))


@dataclass(frozen=True, slots=True)
class Math:
    layout: Layout
    text: str
    """The formula as its rule file writes it."""


@dataclass(frozen=True, slots=True)
class Bar:
    """A share of a limit. `filled` and `LIMIT` are parts of its whole width."""

    LIMIT = 0.8

    ratio: float
    tone: Tone

    @property
    def filled(self) -> float:
        """A sliver shows for the least share, and an excess always crosses the limit visibly."""
        least = self.LIMIT + 0.04 if self.ratio > 1 and self.tone != "pass" else 0.012
        return round(min(max(self.ratio * self.LIMIT, least), 1.0), 3)


@dataclass(frozen=True, slots=True)
class Break:
    """A new line."""


Inline = Span | Math | Bar | Break
Text = tuple[Inline, ...]
Part = str | Inline | Text


def text(*parts: Part) -> Text:
    inlines: list[Inline] = []
    for part in parts:
        inlines += part if isinstance(part, tuple) else [Span(part) if isinstance(part, str) else part]
    return tuple(inline for inline in inlines if not isinstance(inline, Span) or inline.text)


def joined(parts: Iterable[Part], separator: Part) -> Text:
    return text(*[piece for part in parts for piece in (separator, part)][1:])


def plain(content: Text) -> str:
    return "".join(inline.text if isinstance(inline, Span | Math) else " " for inline in content)


@dataclass(frozen=True, slots=True)
class Heading:
    level: int
    title: str
    anchor: str = ""
    appendix: bool = False
    new_page: bool = False
    number: str = ""

    @property
    def label(self) -> str:
        return legible(f"{self.number} {self.title}".strip())


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Text
    kind: Literal["body", "lead-in", "quote", "item"] = "body"
    """A lead-in stays on the page of what follows it."""


@dataclass(frozen=True, slots=True)
class Banner:
    """A verdict, and the sentences that go with it."""

    tone: Tone
    title: Text
    lines: tuple[Text, ...]


@dataclass(frozen=True, slots=True)
class Column:
    title: str
    kind: Literal["text", "figure", "centred"] = "text"
    """The cells of the last two are not wrapped."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "title", legible(self.title))


@dataclass(frozen=True, slots=True)
class Row:
    cells: tuple[Text, ...]
    kind: Literal["", "section", "shaded", "marked", "tall"] = ""
    """A section has one cell, as wide as the table."""
    anchor: str = ""

    @property
    def may_split(self) -> bool:
        """Whether it may run on to the next page. If not, one taller than a page would be cut off."""
        return any(len(plain(cell)) + 40 * cell.count(Break()) > 400 for cell in self.cells)


@dataclass(frozen=True, slots=True)
class Table:
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    caption: Text = ()
    note: Text = ()
    anchor: str = ""
    dense: bool = False

    @property
    def has_header(self) -> bool:
        return any(column.title for column in self.columns)

    @property
    def is_short(self) -> bool:
        """Short enough to be kept on one page."""
        if len(self.rows) > 10 or any(row.may_split for row in self.rows):
            return False
        return sum(len(plain(cell)) for row in self.rows for cell in row.cells) < 900


@dataclass(frozen=True, slots=True)
class Figure:
    svg: str
    description: str
    """For a reader who cannot see it."""
    caption: Text


Block = Heading | Paragraph | Banner | Table | Figure


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    subject: str
    date: str | None
    blocks: tuple[Block, ...]

    @property
    def full_title(self) -> str:
        return f"{self.title}: {self.subject}"

    @property
    def short_title(self) -> str:
        """For the foot of a page."""
        return self.full_title if len(self.full_title) <= 70 else f"{self.full_title[:69]}…"
