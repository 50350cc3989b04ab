"""A document as Markdown, with GitHub's tables.

Its pictures are files beside it: viewers refuse embedded ones.
"""

import hashlib
import re

from engine.exhibit.document import (
    Banner,
    Bar,
    Block,
    Break,
    Document,
    Figure,
    Heading,
    Inline,
    Math,
    Paragraph,
    Span,
    Style,
    TableBlock,
    Text,
    on_a_line,
    sender,
)
from engine.exhibit.formats.html import LOOKS

# Besides markup: what would start a formula, an emoji, or a link to a user's text.
_MARKUP = re.compile(r"[\\`*_\[\]<>|~$&#@]|:(?=\S)|(?<=www)\.", re.IGNORECASE)
_STARTS_A_BLOCK = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?= |$))")
_ALIGNMENTS = {"text": "---", "figure": "--:", "centred": ":-:"}
_BAR_STEPS = 15


def render(document: Document) -> bytes:
    letterhead = document.letterhead
    head = (
        [f"![The logo of the laboratory]({_path(logo.content, logo.picture_kind)})"]
        if (logo := letterhead.logo)
        else []
    )
    head += [_line(sender(letterhead)), f"# {_escaped(document.full_title)}"]
    return ("\n\n".join(filter(None, (*head, *map(_block, document.blocks)))) + "\n").encode()


def pictures(document: Document) -> dict[str, bytes]:
    """By their paths from the document's folder."""
    drawings = [block.svg.encode() for block in document.blocks if isinstance(block, Figure)]
    logo = document.letterhead.logo
    return {_path(svg, "svg"): svg for svg in drawings} | (
        {_path(logo.content, logo.picture_kind): logo.content} if logo else {}
    )


def _path(content: bytes, kind: str | None) -> str:
    """Named after its content, so that one report never replaces a picture of another."""
    return f"figures/{hashlib.sha256(content).hexdigest()[:16]}.{kind}"


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"{'#' * (block.level + 1)} {_escaped(block.label)}"
        case Paragraph():
            return {"quote": "> ", "item": "- "}.get(block.kind, "") + _line(block.content)
        case Banner():
            return "\n>\n".join(f"> {_line(line)}" for line in (block.title, *block.lines))
        case Figure():
            path = _path(block.svg.encode(), "svg")
            return f"![{_escaped(block.description)}]({path})\n\n{_line(block.caption)}"
        case TableBlock():
            return "\n\n".join(filter(None, (_line(block.caption), _table(block), _line(block.note))))


def _table(table: TableBlock) -> str:
    rows = [
        [_text(column.content) for column in table.columns],
        [_ALIGNMENTS[column.kind] for column in table.columns],
        *([*map(_text, row.cells), *[""] * (len(table.columns) - len(row.cells))] for row in table.rows),
    ]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in rows)


def _line(content: Text) -> str:
    return _STARTS_A_BLOCK.sub(r"\1\\\2", _text(content).lstrip())


def _text(content: Text) -> str:
    pieces = []
    for inline in _merged(content):
        match inline:
            case Span():
                words = _escaped(inline.text)
                words = re.sub(r"\S.*\S|\S", r"**\g<0>**", words) if inline.style else words
                pieces.append(LOOKS[inline.look].format(words))
            case Math():
                pieces.append(_text(on_a_line(inline.layout)))
            case Bar():
                filled, limit = max(round(inline.filled * _BAR_STEPS), 1), round(Bar.LIMIT * _BAR_STEPS)
                pieces.append(f"{('█' * filled).ljust(limit, '░')[:limit]}│{'█' * (filled - limit)}")
            case Break():
                pieces.append("<br>")
    return "".join(pieces)


def _merged(content: Text) -> Text:
    """Markdown knows bold and plain. Neighbours of one weight are joined, as `****` is no markup."""
    merged: list[Inline] = []
    for inline in content:
        if isinstance(inline, Span):
            style: Style = "" if inline.style in ("", "muted") else "strong"
            inline = Span(inline.text, style, look="" if inline.look == "letter" else inline.look)
            if (
                merged
                and isinstance(last := merged[-1], Span)
                and (last.style, last.look) == (style, inline.look)
            ):
                inline = Span(last.text + inline.text, style, look=inline.look)
                merged.pop()
        merged.append(inline)
    return tuple(merged)


def _escaped(words: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", words)
