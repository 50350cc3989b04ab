"""A document as PDF. Typst gets it as data, part by part, and `pdf.typ` lays it out."""

import dataclasses
import json
import re
import textwrap
import warnings
from typing import Any

from engine.errors import InputError
from engine.exhibit.document import (
    COLOURS,
    PAPERS,
    RIGHT_TO_LEFT,
    Banner,
    Bar,
    Block,
    Break,
    Document,
    Figure,
    Heading,
    Math,
    Paragraph,
    Span,
    TableBlock,
    Text,
    legible,
    sender,
    text,
)
from engine.exhibit.formats.logo import logo_drawing
from engine.exhibit.formats.own_process import in_own_process
from engine.exhibit.formats.pdf_joining import joined
from engine.exhibit.formats.pdf_parts import items_in, parts_of
from engine.exhibit.formats.typesetting import Pages, fonts_for, typeset
from engine.exhibit.widths import BAR, PAGE, column_widths, ems, padding, type_size
from engine.results.notation import Layout, Token

_BODY = 10.0
_NAMED = 12
_MOST_ITEMS = 300_000
"""The parts are joined in one process, whose memory grows with the whole report."""


def render(document: Document) -> bytes:
    if (items := sum(map(items_in, document.blocks))) > _MOST_ITEMS:
        raise InputError(
            f"This report is too long for a PDF: it has {items:,} table cells and pieces of text, and the "
            f"limit is {_MOST_ITEMS:,}. Write the brief report (--brief), a report for each jurisdiction, "
            "or an .html or .docx report.",
            code="out-of-range",
        )
    blocks = [
        dataclasses.replace(block, anchor=f"heading-{index}")
        if isinstance(block, Heading) and not block.anchor
        else block
        for index, block in enumerate(document.blocks)
    ]
    sources = [
        json.dumps([*([] if index else [_opening(document)]), *map(_block, part)], ensure_ascii=False)
        for index, part in enumerate(parts_of(blocks))
    ]
    settings = json.dumps(_settings(document), ensure_ascii=False)
    characters = sorted(each for each in set(settings).union(*sources) if not each.isascii())
    installed_fonts, missing = in_own_process(fonts_for, characters)
    codes = _codes_for(missing)

    def pages_of(source: str) -> Pages:
        inputs = {"document": settings.translate(codes), "blocks": source.translate(codes)}
        return in_own_process(typeset, inputs, installed_fonts)

    parts = [pages_of(source) for source in sources]
    margins = pages_of(json.dumps([{"type": "margins", "pages": sum(part.length for part in parts)}]))
    bookmarks = [(each.level, each.label, each.anchor) for each in blocks if isinstance(each, Heading)]
    return in_own_process(joined, parts, margins, bookmarks)


def _settings(document: Document) -> dict[str, Any]:
    year_month_day = document.date and zip(
        ("year", "month", "day"), map(int, document.date.split("-")), strict=True
    )
    (width, height), letterhead = PAPERS[document.paper], document.letterhead
    return {
        "full_title": document.full_title,
        "footer": document.short_title,
        "date": dict(year_month_day) if year_month_day else None,
        "page": {"width": width, "height": height, "margin": (width - PAGE) / 2},
        "head": [legible(letterhead.laboratory), legible(letterhead.reference)],
        "colours": COLOURS,
        "bar": {"width": BAR, "limit": Bar.LIMIT},
    }


def _opening(document: Document) -> dict[str, Any]:
    letterhead = document.letterhead
    return {
        "type": "opening",
        "title": document.title,
        "subject": _inlines(text(document.subject), PAGE, 14),
        "sender": _inlines(sender(letterhead), PAGE / 2, 9),
        "logo": logo_drawing(letterhead.logo) if letterhead.logo else "",
    }


def _codes_for(missing: list[str]) -> dict[int, str]:
    """What is printed in place of the characters that no font has. It warns of them."""
    if not missing:
        return {}
    codes = {ord(character): f"[U+{ord(character):04X}]" for character in missing}
    listed = ", ".join(f"{character} {codes[ord(character)]}" for character in missing[:_NAMED])
    more = f" and {len(missing) - _NAMED} more" if len(missing) > _NAMED else ""
    warnings.warn(
        f"No installed font has {listed}{more}, so the PDF shows the code in its place. "
        "Install a font for that script, such as one of the Noto family, and write the report again.",
        stacklevel=6,
    )
    return codes


def _block(block: Block) -> dict[str, Any]:
    match block:
        case Heading():
            place = {"level": block.level, "anchor": block.anchor, "new_page": block.new_page}
            return {"type": "heading", "label": _inlines(text(block.label), PAGE, 13), **place}
        case Paragraph():
            return {"type": "paragraph", "kind": block.kind, "content": _inlines(block.content)}
        case Banner():
            lines = [_inlines(line) for line in block.lines]
            return {"type": "banner", "tone": block.tone, "title": _inlines(block.title), "lines": lines}
        case Figure():
            drawing = {"svg": block.svg, "description": block.description}
            return {"type": "figure", "caption": _inlines(block.caption), **drawing}
        case TableBlock():
            return _table(block)


def _table(table: TableBlock) -> dict[str, Any]:
    widths, size = column_widths(table), type_size(table)
    rooms = [width - 2 * padding(table) for width in widths]

    def cells(contents: tuple[Text, ...]) -> list[list[dict[str, Any]]]:
        spaces = rooms if len(contents) == len(rooms) else [sum(rooms)]
        return [_inlines(content, room, size) for content, room in zip(contents, spaces, strict=True)]

    return {
        "type": "table",
        "anchor": table.anchor,
        "caption": _inlines(table.caption),
        "note": _inlines(table.note),
        "titles": cells(tuple(column.content for column in table.columns)),
        "kinds": [column.kind for column in table.columns],
        "rows": [
            {"kind": row.kind, "anchor": row.anchor, "may_split": row.may_split, "cells": cells(row.cells)}
            for row in table.rows
        ],
        "widths": widths,
        "size": size,
        "padding": padding(table),
        "has_header": table.has_header,
        "is_short": table.is_short,
    }


def _inlines(content: Text, room: float = PAGE - 30, size: float = _BODY) -> list[dict[str, Any]]:
    items: list[dict[str, Any]] = []
    for inline in content:
        match inline:
            case Span():
                # The marks keep a name in Arabic or Hebrew from pulling the figures beside it out of order.
                words = f"\u2068{inline.text}\u2069" if RIGHT_TO_LEFT.search(inline.text) else inline.text
                items.append(
                    {
                        "pieces": _pieces(words, room / size),
                        "style": inline.style,
                        "link": inline.link,
                        "look": inline.look,
                    }
                )
            case Math():
                items.append({"math": _mathematics(inline.layout), "text": inline.text, "room": room})
            case Bar():
                items.append({"bar": inline.filled, "tone": inline.tone})
            case Break():
                items.append({})
    return items


def _mathematics(layout: Layout) -> list[Any]:
    return list(layout) if isinstance(layout, Token) else [layout.kind, *map(_mathematics, layout.parts)]


def _pieces(words: str, room: float) -> list[str]:
    """Typst lets a word run off its line, so one wider than `room` ems is cut into pieces."""
    pieces = [""]
    for word in re.split(r"(?<=[ -])", words):
        if ems(word.rstrip()) <= room:
            pieces[-1] += word
        else:
            first, *others = textwrap.wrap(word, 3, drop_whitespace=False, break_on_hyphens=False)
            pieces[-1] += first
            pieces += others
    return pieces
