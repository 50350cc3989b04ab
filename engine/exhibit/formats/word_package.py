"""An empty Word document with the report's page and styles, and its bytes, free of any clock."""

import datetime
import io
import itertools
import math
import zipfile
from typing import Any

import docx
from docx.document import Document as Word
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from engine.exhibit.document import COLOURS, PAPERS, Document, legible
from engine.exhibit.formats.word_runs import run
from engine.exhibit.widths import PAGE

_FONT = "Times New Roman"
_SMALLEST = 6.0
_STYLES: dict[str, tuple[float, bool, str | None, float, float]] = {
    # size, bold, colour, space before, space after
    "Normal": (10, False, None, 0, 6),
    "Title": (20, True, COLOURS["accent"], 0, 2),
    "Subtitle": (14, False, "000000", 0, 10),
    "Heading 1": (13, True, COLOURS["accent"], 14, 6),
    "Heading 2": (10.5, True, COLOURS["accent"], 11, 4),
    "Caption": (9, False, "000000", 8, 3),
    "Quote": (10, False, "000000", 0, 6),
    "Footer": (8, False, COLOURS["muted"], 0, 0),
    "Verdict": (10, False, None, 0, 5),
    "Table Text": (8.5, False, None, 0, 0),
    "Table Dense": (7.5, False, None, 0, 0),
    "Table Note": (8, False, COLOURS["muted"], 3, 8),
}


def elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))


def blank(document: Document) -> tuple[Word, Any]:
    """And the element before which the report goes."""
    word = docx.Document()
    section, (width, height) = word.sections[0], PAPERS[document.paper]
    section.page_width, section.page_height = Pt(width), Pt(height)
    section.left_margin = section.right_margin = Pt((width - PAGE) / 2)
    section.top_margin, section.header_distance = Mm(18), Mm(9)
    section.bottom_margin, section.footer_distance = Mm(20), Mm(10)
    for name in _STYLES:
        _style(word, name, _FONT)
    word.styles["Quote"].paragraph_format.left_indent = Pt(14)
    word.styles["Footer"].paragraph_format.tab_stops.clear_all()
    page, pages = (f'<w:fldSimple w:instr="{code}">{run("1")}</w:fldSimple>' for code in ("PAGE", "NUMPAGES"))
    numbers = f"{run('Page ')}{page}{run(' of ')}{pages}"
    section.footer.paragraphs[0]._p[:] = _margin_line(document.short_title, numbers)
    letterhead = document.letterhead
    if letterhead.laboratory or letterhead.reference:
        section.header.paragraphs[0]._p[:] = _margin_line(
            legible(letterhead.laboratory), run(legible(letterhead.reference))
        )
        section.different_first_page_header_footer = True
        section.first_page_footer.paragraphs[0]._p[:] = _margin_line(document.short_title, numbers)
    # The library's template comes with an author, dates, a thumbnail, and the layout of Word 2010.
    word.core_properties._element[:] = []
    word.core_properties.title = document.short_title
    if document.date:
        word.core_properties.created = datetime.datetime.fromisoformat(document.date)
    relations = word.part.package.rels
    for key in [key for key, relation in relations.items() if relation.reltype.endswith("/thumbnail")]:
        del relations[key]
    for setting in word.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    return word, word.element.body[-1]


def _margin_line(left: str, right: str) -> list[Any]:
    tab = f'<w:tabs><w:tab w:val="right" w:pos="{PAGE * 20:.0f}"/></w:tabs>'
    return elements(f'<w:pPr><w:pStyle w:val="Footer"/>{tab}</w:pPr>{run(left)}<w:r><w:tab/></w:r>{right}')


def style_ids(word: Word, scale: float) -> dict[str, str]:
    """The id of each style that the report uses. A lab's own styles stand, and added ones take its font.

    `scale` shrinks the text of tables with their columns, so that a narrow page breaks no number in two.
    """
    ids = {}
    for name in (*_STYLES, "List Bullet"):
        own_scale = scale if name in ("Table Text", "Table Dense") else 1.0
        ids[name] = (_find_style(word, name) or _style(word, name, None, own_scale)).style_id
    return ids


def _find_style(word: Word, name: str) -> Any:
    """Word writes 'heading 1' and 'Normal', LibreOffice 'Heading 1', and Google Docs 'normal'."""
    usable = (style for style in word.styles if style.type == WD_STYLE_TYPE.PARAGRAPH and style.style_id)
    return next((style for style in usable if (style.name or "").casefold() == name.casefold()), None)


def _add_style(word: Word, name: str) -> Any:
    """Its name and id get a number where another style has them, such as a style for tables."""
    taken = {(each or "").casefold() for style in word.styles for each in (style.name, style.style_id)}
    names = itertools.chain([name], (f"{name} {number}" for number in itertools.count(2)))
    free = next(each for each in names if not {each.casefold(), each.casefold().replace(" ", "")} & taken)
    base, is_builtin = _find_style(word, "Normal"), free == name and not name.startswith(("Table", "Verdict"))
    style: Any = word.styles.add_style(free, WD_STYLE_TYPE.PARAGRAPH, builtin=is_builtin)
    style.base_style = base
    if name.startswith("Heading"):
        style.paragraph_format.keep_with_next = True
        style.element.pPr.extend(elements(f'<w:outlineLvl w:val="{int(name[-1]) - 1}"/>'))
    return style


def text_width(place: Any) -> float:
    """In points, of the section that an element stands in."""
    (end, *_) = place.xpath("ancestor-or-self::w:sectPr | descendant::w:sectPr | following::w:sectPr") or [
        None
    ]
    if end is None or None in (end.page_width, end.left_margin, end.right_margin):
        return PAGE
    return max(float(end.page_width.pt - end.left_margin.pt - end.right_margin.pt), PAGE / 2)


def _style(word: Word, name: str, font: str | None, scale: float = 1.0) -> Any:
    size, bold, colour, before, after = _STYLES.get(name, _STYLES["Normal"])
    size = max(math.floor(2 * size * scale) / 2, _SMALLEST)  # Word counts in half points.
    style = _find_style(word, name) or _add_style(word, name)
    for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr"):
        inherited.getparent().remove(inherited)
    style.font.name, style.font.size, style.font.bold = font, Pt(size), bold
    if colour:
        style.font.color.rgb = RGBColor.from_string(colour)
    style.element.rPr.extend(elements(f'<w:szCs w:val="{size * 2:.0f}"/>'))  # the size of Arabic and Hebrew
    spacing = style.paragraph_format
    spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.0
    return style


def saved(word: Word) -> bytes:
    """Packed again, as the library stamps each part with the time of day."""
    stamped, timeless = io.BytesIO(), io.BytesIO()
    word.save(stamped)
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(timeless, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return timeless.getvalue()
