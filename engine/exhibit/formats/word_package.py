"""An empty Word document with the report's page and styles, and its bytes, free of any clock."""

import datetime
import io
import zipfile
from typing import Any

import docx
from docx.document import Document as Word
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from engine.exhibit.document import COLOURS, Document
from engine.exhibit.formats.word_runs import run
from engine.exhibit.widths import PAGE

_FONT = "Times New Roman"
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


def blank(document: Document) -> Word:
    word = docx.Document()
    section = word.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = section.top_margin = Mm(18)
    section.bottom_margin, section.footer_distance = Mm(22), Mm(11)
    for name in _STYLES:
        _style(word, name)
    word.styles["Quote"].paragraph_format.left_indent = Pt(14)
    word.styles["Footer"].paragraph_format.tab_stops.clear_all()
    page, pages = (f'<w:fldSimple w:instr="{code}">{run("1")}</w:fldSimple>' for code in ("PAGE", "NUMPAGES"))
    footer = (
        '<w:pPr><w:pStyle w:val="Footer"/>'
        f'<w:tabs><w:tab w:val="right" w:pos="{PAGE * 20:.0f}"/></w:tabs></w:pPr>'
        f"{run(document.short_title)}<w:r><w:tab/></w:r>{run('Page ')}{page}{run(' of ')}{pages}"
    )
    section.footer.paragraphs[0]._p[:] = elements(footer)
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
    return word


def _style(word: Word, name: str) -> None:
    size, bold, colour, before, after = _STYLES[name]
    if name not in word.styles:
        word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = word.styles["Normal"]
    style = word.styles[name]
    for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr"):
        inherited.getparent().remove(inherited)
    style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), bold
    if colour:
        style.font.color.rgb = RGBColor.from_string(colour)
    style.element.rPr.extend(elements(f'<w:szCs w:val="{size * 2:.0f}"/>'))  # the size of Arabic and Hebrew
    spacing = style.paragraph_format
    spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.0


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
