"""A document as one HTML file. It has no script and fetches nothing: the trail is followed by plain links."""

import base64
import itertools
import re
from html import escape
from importlib.resources import files

from engine.exhibit.document import (
    COLOURS,
    RIGHT_TO_LEFT,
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
    TableBlock,
    TableRow,
    Text,
    plain,
    sender,
)
from engine.exhibit.letterhead import Letterhead
from engine.results.notation import Layout, Token

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_LONG_WORD = re.compile(r"\S{28}")
_STYLES = {
    "": "{}",
    "strong": "<b>{}</b>",
    "muted": '<span class="muted">{}</span>',
    "marked": "<mark>{}</mark>",
    **{tone: f'<b class="{tone}">{{}}</b>' for tone in ("pass", "open", "fail")},
}
LOOKS = {"": "{}", "letter": "<i>{}</i>", "sub": "<sub>{}</sub>", "sup": "<sup>{}</sup>"}
_PARAGRAPHS = {
    "body": "<p>{}</p>",
    "lead-in": '<p class="lead-in">{}</p>',
    "quote": "<blockquote>{}</blockquote>",
    "item": "<ul><li>{}</li></ul>",
}


def render(document: Document) -> bytes:
    variables = "".join(f"--{name}: #{value}; " for name, value in COLOURS.items())
    style = files(__package__).joinpath("html.css").read_text(encoding="utf-8")
    sections = [block for block in document.blocks if isinstance(block, Heading) and block.level == 1]
    contents = "".join(f'<li><a href="#{each.anchor}">{escape(each.label)}</a></li>' for each in sections)
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<title>{escape(document.full_title)}</title>",
        f"<style>\n:root {{ {variables}--limit: {Bar.LIMIT:.0%}; }}\n@page "
        f"{{ size: {document.paper}; }}\n{style}</style>\n</head>\n<body>",
        f"<header>{_letterhead(document.letterhead)}<h1>{escape(document.title)}</h1>",
        f'<p class="subject">{_span(Span(document.subject))}</p></header>',
        f'<nav aria-label="Contents"><ul>{contents}</ul></nav>\n<main>',
        "\n".join(map(_block, document.blocks)).replace("</ul>\n<ul>", "\n"),
        "</main>\n</body>\n</html>\n",
    ]
    return "\n".join(lines).encode()


def _letterhead(letterhead: Letterhead) -> str:
    if not letterhead.has_a_head:
        return ""
    logo, picture = letterhead.logo, ""
    if logo:
        content = base64.b64encode(logo.content).decode()
        picture = (
            f'<img alt="The logo of the laboratory" src="data:image/{logo.picture_kind};base64,{content}">'
        )
    return f'<div class="letterhead">{picture}<p>{_text(sender(letterhead))}</p></div>'


def _target(anchor: str) -> str:
    """It takes the focus when a link leads to it, so the Tab key goes on from there."""
    return f' id="{anchor}" tabindex="-1"' if anchor else ""


def _classes(**wanted: object) -> str:
    names = " ".join(name.replace("_", "-") for name, is_wanted in wanted.items() if name and is_wanted)
    return f' class="{names}"' if names else ""


def _block(block: Block) -> str:
    match block:
        case Heading():
            tag, attributes = f"h{block.level + 1}", _target(block.anchor) + _classes(new_page=block.new_page)
            return f"<{tag}{attributes}>{escape(block.label)}</{tag}>"
        case Paragraph():
            return _PARAGRAPHS[block.kind].format(_text(block.content))
        case Banner():
            lines = "".join(f"<p>{_text(line)}</p>" for line in (block.title, *block.lines))
            return f'<div class="banner {block.tone}">{lines}</div>'
        case Figure():
            drawing = (
                f'<div class="scroll" role="img" aria-label="{escape(block.description)}">{block.svg}</div>'
            )
            drawing = drawing.replace(' xmlns="http://www.w3.org/2000/svg"', "")
            return f'<figure class="short">{drawing}<figcaption>{_text(block.caption)}</figcaption></figure>'
        case TableBlock():
            return _table(block)


def _table(table: TableBlock) -> str:
    titles = "".join(f'<th scope="col" class="{c.kind}">{_text(c.content)}</th>' for c in table.columns)
    # On a narrow screen, a table that is mostly prose is set cell under cell, and any other scrolls.
    prose = sum(column.kind == "text" for column in table.columns) > 1 and len(table.columns) <= 4
    stacks = prose and table.has_header and table.rows[0].kind != "tall"
    look = _classes(dense=table.dense, pairs=not table.has_header, stacks=stacks)
    name = f' aria-label="{escape(plain(table.caption))}"' if table.caption else ""
    return "\n".join(
        filter(
            None,
            [
                f"<figure{_target(table.anchor)}{_classes(short=table.is_short)}>",
                f"<figcaption>{_text(table.caption)}</figcaption>" if table.caption else "",
                f'<div class="scroll"><table{name}{look}>',
                f"<thead><tr>{titles}</tr></thead>" if table.has_header else "",
                "<tbody>",
                *(_row(table, row) for row in table.rows),
                "</tbody></table></div>",
                f'<p class="note">{_text(table.note)}</p>' if table.note else "",
                "</figure>",
            ],
        )
    )


def _row(table: TableBlock, row: TableRow) -> str:
    if row.kind == "section":
        cells = f'<th colspan="{len(table.columns)}">{_text(row.cells[0])}</th>'
    elif row.kind == "wide":
        cells = f'<td colspan="{len(table.columns)}">{_text(row.cells[0])}</td>'
    else:
        cells = "".join(
            f"<td{_classes(**{column.kind: column.kind != 'text'})}>{_text(cell)}</td>"
            for column, cell in zip(table.columns, row.cells, strict=True)
        )
    return f"<tr{_target(row.anchor)}{_classes(**{row.kind: True})}>{cells}</tr>"


def _text(content: Text) -> str:
    """A symbol and its subscript are one link, and so one stop of the Tab key."""
    runs = itertools.groupby(content, lambda inline: inline.link if isinstance(inline, Span) else "")
    return "".join(
        (f'<a href="#{link}">{{}}</a>' if link else "{}").format("".join(map(_inline, run)))
        for link, run in runs
    )


def _inline(inline: Inline) -> str:
    match inline:
        case Span():
            return _span(inline)
        case Math():
            return (
                f'<math displaystyle="true" alttext="{escape(inline.text)}">{_mathml(inline.layout)}</math>'
            )
        case Bar():
            filling = f'<span style="width: {inline.filled:.1%}"></span>'
            return f'<span class="bar {inline.tone}" aria-hidden="true">{filling}</span>'
        case Break():
            return "<br>"


def _span(span: Span) -> str:
    words = escape(span.text)
    if RIGHT_TO_LEFT.search(span.text):
        words = f"<bdi>{words}</bdi>"
    if _LONG_WORD.search(span.text):
        words = f'<span class="long">{words}</span>'
    return _STYLES[span.style].format(LOOKS[span.look].format(words))


def _mathml(layout: Layout) -> str:
    if isinstance(layout, Token):
        if layout.kind == "mtext":  # a browser takes text for blank space, and crowds the signs
            return f'<mi mathvariant="normal">{escape(layout.text)}</mi>'
        return f"<{layout.kind}>{escape(layout.text)}</{layout.kind}>"
    kind, inner = layout.kind, "".join(map(_mathml, layout.parts))
    return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>" if kind == "brackets" else f"<{kind}>{inner}</{kind}>"
