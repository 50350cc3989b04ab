"""The document that every format renders. Its text is only ever text: there is no markup in it."""

import dataclasses
import itertools
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from engine.errors import printable
from engine.exhibit.letterhead import NO_LETTERHEAD, Letterhead
from engine.results.notation import Layout, as_text, pieces, with_symbols

Tone = Literal["pass", "open", "fail"]
Style = Literal["", "strong", "muted", "marked"] | Tone
Look = Literal["", "letter", "sub", "sup"]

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
    look: Look = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "text", legible(self.text))


@dataclass(frozen=True, slots=True)
class Math:
    layout: Layout

    @property
    def text(self) -> str:
        return as_text(self.layout)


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


def on_a_line(layout: Layout, style: Style = "", link: Callable[[Any], str] = lambda source: "") -> Text:
    """A formula as text that can be wrapped. `link` gives the anchor of what a symbol stands for."""
    spans = []
    for (look, source), run in itertools.groupby(pieces(layout), lambda piece: (piece.look, piece.source)):
        words = with_symbols("".join(piece.text for piece in run))
        spans.append(Span(words, style, link(source) if source else "", look))
    return text(*spans)


def sender(letterhead: Letterhead) -> Text:
    """The lab's name over its address."""
    lines = [Span(letterhead.laboratory, "strong"), *(Span(line, "muted") for line in letterhead.address)]
    return joined([line for line in lines if line.text], Break())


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
class Header:
    """Of a table's column."""

    title: Part
    kind: Literal["text", "figure", "centred"] = "text"
    """The cells of the last two are not wrapped."""

    @property
    def content(self) -> Text:
        return text(self.title)

    @property
    def in_bold(self) -> Text:
        return tuple(
            dataclasses.replace(each, style="strong") for each in self.content if isinstance(each, Span)
        )


@dataclass(frozen=True, slots=True)
class TableRow:
    cells: tuple[Text, ...]
    kind: Literal["", "section", "shaded", "marked", "tall", "wide"] = ""
    """A section and a wide row have one cell, as wide as the table."""
    anchor: str = ""

    @property
    def may_split(self) -> bool:
        """Whether it may run on to the next page. If not, one taller than a page would be cut off."""
        return any(len(plain(cell)) + 40 * cell.count(Break()) > 400 for cell in self.cells)


@dataclass(frozen=True, slots=True)
class TableBlock:
    columns: tuple[Header, ...]
    rows: tuple[TableRow, ...]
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
        if len(self.rows) > 16 or any(row.may_split for row in self.rows):
            return False
        return sum(len(plain(cell)) for row in self.rows for cell in row.cells) < 900


@dataclass(frozen=True, slots=True)
class Figure:
    svg: str
    description: str
    """For a reader who cannot see it."""
    caption: Text


PAPERS = {"a4": (595.28, 841.89), "letter": (612.0, 792.0)}
"""In points."""

Block = Heading | Paragraph | Banner | TableBlock | Figure


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    subject: str
    date: str | None
    blocks: tuple[Block, ...]
    paper: str = "a4"
    letterhead: Letterhead = NO_LETTERHEAD

    @property
    def full_title(self) -> str:
        return f"{self.title}: {self.subject}"

    @property
    def short_title(self) -> str:
        """For the foot of a page."""
        return self.full_title if len(self.full_title) <= 70 else f"{self.full_title[:69]}…"


_WithLinks = Paragraph | Banner | TableBlock | TableRow | Figure


def without_loose_links(blocks: Sequence[Block]) -> Iterator[Block]:
    """For a document that leaves out the parts to which some links lead."""
    anchors = {block.anchor for block in blocks if isinstance(block, Heading | TableBlock)}
    anchors |= {row.anchor for block in blocks if isinstance(block, TableBlock) for row in block.rows}

    def mended(part: Any) -> Any:
        if isinstance(part, Span):
            return part if part.link in anchors else dataclasses.replace(part, link="")
        if type(part) is tuple:
            return tuple(map(mended, part))
        if isinstance(part, _WithLinks):
            return type(part)(*(mended(getattr(part, field.name)) for field in dataclasses.fields(part)))
        return part

    return map(mended, blocks)


def links_in(part: Any) -> set[str]:
    """The anchors to which a block, or a sequence of blocks, leads."""
    if isinstance(part, Span):
        return {part.link}
    if isinstance(part, _WithLinks):
        part = [getattr(part, field.name) for field in dataclasses.fields(part)]
    return set().union(*map(links_in, part)) if type(part) in (tuple, list) else set()
