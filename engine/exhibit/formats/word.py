"""A document as DOCX, with Word's own tables, heading styles and equations."""

import io
import itertools

from docx.oxml.shape import CT_Inline
from docx.shared import Pt

from engine.exhibit.document import (
    COLOURS,
    Banner,
    Bar,
    Block,
    Document,
    Figure,
    Heading,
    Paragraph,
    TableBlock,
    TableRow,
    sender,
    text,
)
from engine.exhibit.formats.logo import logo_size
from engine.exhibit.formats.own_process import in_own_process
from engine.exhibit.formats.typesetting import pictures
from engine.exhibit.formats.word_package import blank, elements, saved, style_ids, text_width
from engine.exhibit.formats.word_runs import FIRST_ID, Runs
from engine.exhibit.formats.word_template import opened
from engine.exhibit.letterhead import Letterhead
from engine.exhibit.plot import HEIGHT, WIDTH
from engine.exhibit.widths import BAR, PAGE, column_widths, padding

_KEEP = "<w:keepNext/>"
_PARAGRAPHS = {"body": "Normal", "lead-in": "Normal", "quote": "Quote", "item": "List Bullet"}
_ALIGNMENTS = {"text": "", "figure": '<w:jc w:val="right"/>', "centred": '<w:jc w:val="center"/>'}
_FILLS = {"shaded": COLOURS["shade"], "marked": COLOURS["marked"]}
_BAR_HEIGHT = 9
_PPI = 200


def render(document: Document) -> bytes:
    return _Writer(document).write()


def _twips(points: float) -> int:
    return round(points * 20)


def _shading(fill: str | None) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' if fill else ""


def _bar_drawing(bar: Bar) -> str:
    shapes = (
        (0, 3, Bar.LIMIT * 124, 12, COLOURS["shade"]),
        (0, 3, bar.filled * 124, 12, COLOURS[bar.tone]),
        (Bar.LIMIT * 124, 0, 1.6, 18, "000000"),
    )
    drawn = "".join(
        '<rect x="{}" y="{}" width="{}" height="{}" fill="#{}"/>'.format(*each) for each in shapes
    )
    return f'<svg xmlns="http://www.w3.org/2000/svg" width="124" height="18">{drawn}</svg>'


def _drawings(block: Block) -> list[str]:
    if isinstance(block, TableBlock):
        inlines = (inline for row in block.rows for cell in row.cells for inline in cell)
        return [_bar_drawing(inline) for inline in inlines if isinstance(inline, Bar)]
    return [block.svg] if isinstance(block, Figure) else []


class _Writer:
    """The body is written as XML: cell by cell, the library takes minutes over a long trail."""

    def __init__(self, document: Document) -> None:
        self._document = document
        template = document.letterhead.template
        self._word, self._end = opened(template, document) if template else blank(document)
        self._width = text_width(self._end)
        self._scale = min(round(self._width / PAGE, 2), 1.0)
        self._runs = Runs(self._bar, style_ids(self._word, self._scale))
        self._pictures = itertools.count(FIRST_ID)
        drawings = list(dict.fromkeys(svg for block in document.blocks for svg in _drawings(block)))
        self._png = dict(zip(drawings, in_own_process(pictures, drawings, _PPI), strict=True))

    def write(self) -> bytes:
        document, letterhead = self._document, self._document.letterhead
        parts = [
            self._letterhead(letterhead) if letterhead.has_a_head and not letterhead.template else "",
            self._runs.paragraph(text(document.title), "Title"),
            self._runs.paragraph(text(document.subject), "Subtitle"),
            *map(self._block, document.blocks),
        ]
        for element in elements("".join(parts)):
            self._end.addprevious(element)
        return saved(self._word)

    def _letterhead(self, letterhead: Letterhead) -> str:
        logo = letterhead.logo
        drawing = self._picture(logo.content, *logo_size(logo), "The logo of the laboratory") if logo else ""
        half = _twips(self._width / 2)
        cells = (
            f"<w:p>{drawing}</w:p>",
            self._runs.paragraph(sender(letterhead), "Table Text", "", _ALIGNMENTS["figure"]),
        )
        look = f'<w:tcPr><w:tcW w:w="{half}" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>'
        rule = (
            f'<w:tblBorders><w:bottom w:val="single" w:sz="10" w:color="{COLOURS["accent"]}"/></w:tblBorders>'
        )
        grid = f'<w:gridCol w:w="{half}"/>' * 2
        return (
            f'<w:tbl><w:tblPr><w:tblW w:w="{2 * half}" '
            f'w:type="dxa"/>{rule}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
            f"<w:tr>{''.join(f'<w:tc>{look}{cell}</w:tc>' for cell in cells)}</w:tr></w:tbl>"
        ) + self._runs.paragraph((), "Normal")

    def _block(self, block: Block) -> str:
        paragraph = self._runs.paragraph
        match block:
            case Heading():
                page = "<w:pageBreakBefore/>" if block.new_page else ""
                return paragraph(text(block.label), f"Heading {block.level}", block.anchor, page)
            case Paragraph():
                return paragraph(
                    block.content, _PARAGRAPHS[block.kind], "", _KEEP * (block.kind == "lead-in")
                )
            case Banner():
                edge = f'<w:left w:val="single" w:sz="24" w:space="6" w:color="{COLOURS[block.tone]}"/>'
                tint = _shading(COLOURS[f"{block.tone}-tint"])
                look = f'<w:keepLines/><w:pBdr>{edge}</w:pBdr>{tint}<w:ind w:left="180"/>'
                *first, last = (block.title, *block.lines)
                lines = [paragraph(line, "Verdict", "", _KEEP + look) for line in first]
                return "".join(lines) + paragraph(last, "Verdict", "", look) + paragraph((), "Table Dense")
            case Figure():
                drawing = self._picture(
                    self._png[block.svg], self._width, self._width * HEIGHT / WIDTH, block.description
                )
                return f"<w:p><w:pPr>{_KEEP}</w:pPr>{drawing}</w:p>{paragraph(block.caption, 'Caption')}"
            case TableBlock():
                caption = paragraph(block.caption, "Caption", block.anchor, _KEEP) if block.caption else ""
                return (
                    caption
                    + self._table(block)
                    + paragraph(block.note, "Table Note" if block.note else "Table Dense")
                )

    def _picture(self, content: bytes, width: float, height: float, description: str) -> str:
        relation, _ = self._word.part.get_or_add_image(io.BytesIO(content))
        number = next(self._pictures)
        inline = CT_Inline.new_pic_inline(number, relation, f"picture-{number}.png", Pt(width), Pt(height))
        inline.docPr.set("descr", description)
        return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"

    def _bar(self, bar: Bar) -> str:
        return self._picture(
            self._png[_bar_drawing(bar)], BAR * self._scale, _BAR_HEIGHT, "The share of the limit, as a bar"
        )

    def _table(self, table: TableBlock) -> str:
        # Some word processors set an equation at 12 points, whatever the size of its cell's text.
        widths = [_twips(width * self._width / PAGE) for width in column_widths(table, math_size=12)]
        sides = ("top", "left", "bottom", "right", "insideH", "insideV")
        ruled = sides if table.rows[0].kind == "tall" else ("top", "bottom", "insideH")
        borders = "".join(
            f'<w:{side} w:val="single" w:sz="4" w:color="{COLOURS["rule"]}"/>' for side in ruled
        )
        margins = "".join(
            f'<w:{side} w:w="{_twips(padding(table) * share * self._scale)}" w:type="dxa"/>'
            for side, share in zip(sides, (0.5, 1, 0.5, 1), strict=False)
        )
        titles = TableRow(tuple(column.in_bold for column in table.columns))
        rows = [self._row(table, titles, widths, is_header=True)] if table.has_header else []
        rows += [self._row(table, row, widths) for row in table.rows]
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        return (
            f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/>'
            f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
        )

    def _row(self, table: TableBlock, row: TableRow, widths: list[int], is_header: bool = False) -> str:
        is_section, is_last = row.kind == "section", row is table.rows[-1]
        keep = _KEEP * (is_header or is_section or (bool(table.note) if is_last else table.is_short))
        fill = _shading(COLOURS["rule"] if is_header else _FILLS.get(row.kind))
        style = "Table Dense" if table.dense else "Table Text"
        is_wide = len(row.cells) < len(widths)
        cells = []
        for index, content in enumerate(row.cells):
            width = sum(widths) if is_wide else widths[index]
            span = f'<w:gridSpan w:val="{len(widths)}"/>' if is_wide else ""
            alignment = "" if is_wide else _ALIGNMENTS[table.columns[index].kind]
            paragraph = self._runs.paragraph(content, style, "" if index else row.anchor, keep + alignment)
            look = f'<w:tcW w:w="{width}" w:type="dxa"/>{span}{fill}<w:vAlign w:val="center"/>'
            cells.append(f"<w:tc><w:tcPr>{look}</w:tcPr>{paragraph}</w:tc>")
        height = '<w:trHeight w:val="600"/>' if row.kind == "tall" else ""
        whole = "" if row.may_split else "<w:cantSplit/>"
        repeated = "<w:tblHeader/>" if is_header else ""
        return f"<w:tr><w:trPr>{whole}{height}{repeated}</w:trPr>{''.join(cells)}</w:tr>"
