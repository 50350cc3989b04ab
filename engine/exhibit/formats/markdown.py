"""A document as one Markdown file, with GitHub's tables. The plots are embedded at its end."""

import base64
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
    Table,
    Text,
)

# Besides markup: what would start a formula, an emoji, or a link to a user's text.
_MARKUP = re.compile(r"[\\`*_\[\]<>|~$&#@]|:(?=\S)|(?<=www)\.", re.IGNORECASE)
_STARTS_A_BLOCK = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?= |$))")
_ALIGNMENTS = {"text": "---", "figure": "--:", "centred": ":-:"}
_BAR_STEPS = 15


def render(document: Document) -> bytes:
    figures = [block for block in document.blocks if isinstance(block, Figure)]
    parts = [f"# {_escaped(document.full_title)}", *(_block(block, figures) for block in document.blocks)]
    parts += [
        f"[figure-{number}]: data:image/svg+xml;base64,{base64.b64encode(figure.svg.encode()).decode()}"
        for number, figure in enumerate(figures, 1)
    ]
    return ("\n\n".join(parts) + "\n").encode()


def _block(block: Block, figures: list[Figure]) -> str:
    match block:
        case Heading():
            return f"{'#' * (block.level + 1)} {_escaped(block.label)}"
        case Paragraph():
            return {"quote": "> ", "item": "- "}.get(block.kind, "") + _line(block.content)
        case Banner():
            return "\n>\n".join(f"> {_line(line)}" for line in (block.title, *block.lines))
        case Figure():
            number = figures.index(block) + 1
            return f"![{_escaped(block.description)}][figure-{number}]\n\n{_line(block.caption)}"
        case Table():
            return "\n\n".join(filter(None, (_line(block.caption), _table(block), _line(block.note))))


def _table(table: Table) -> str:
    rows = [
        [_escaped(column.title) for column in table.columns],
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
                pieces.append(re.sub(r"\S.*\S|\S", r"**\g<0>**", words) if inline.style else words)
            case Math():
                pieces.append(f"`{' '.join(inline.text.split())}`")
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
            inline = Span(inline.text, "" if inline.style in ("", "muted") else "strong")
            if merged and isinstance(last := merged[-1], Span) and last.style == inline.style:
                inline = Span(last.text + inline.text, inline.style)
                merged.pop()
        merged.append(inline)
    return tuple(merged)


def _escaped(words: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", words)
