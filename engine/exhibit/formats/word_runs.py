"""Text and mathematics as Word's XML: runs, links, bookmarks and OMML."""

import itertools
import re
from collections.abc import Callable, Mapping
from html import escape

from engine.exhibit.document import COLOURS, RIGHT_TO_LEFT, Bar, Break, Math, Span, Text
from engine.results.notation import Layout, Token

FIRST_ID = 100_000
"""Of bookmarks and pictures, clear of those that a template has."""
_STYLES = {
    "": "",
    "strong": "",
    "muted": f'<w:color w:val="{COLOURS["muted"]}"/>',
    "marked": f'<w:shd w:val="clear" w:color="auto" w:fill="{COLOURS["marked"]}"/>',
    **{tone: f'<w:color w:val="{COLOURS[tone]}"/>' for tone in ("pass", "open", "fail")},
}
_SCRIPTS = {"sub": '<w:vertAlign w:val="subscript"/>', "sup": '<w:vertAlign w:val="superscript"/>'}
_RIGHT_TO_LEFT_RUN = re.compile(
    rf"({RIGHT_TO_LEFT.pattern}(?:(?:{RIGHT_TO_LEFT.pattern}| )*{RIGHT_TO_LEFT.pattern})?)"
)
_STRUCTURES = {
    "mfrac": ("f", "num", "den"),
    "msup": ("sSup", "e", "sup"),
    "msub": ("sSub", "e", "sub"),
    "brackets": ("d", "e"),
}


class Runs:
    """Writes the inside of the paragraphs of one document."""

    def __init__(self, draw_bar: Callable[[Bar], str], style_ids: Mapping[str, str]) -> None:
        self._draw_bar, self._style_ids = draw_bar, style_ids
        self._bookmarks = itertools.count(FIRST_ID)

    def paragraph(self, content: Text, style: str, anchor: str = "", properties: str = "") -> str:
        inner = "".join(map(self._inline, content))
        if content and isinstance(content[0], Math):
            inner = run("\u200b") + inner  # a formula that stands alone would be centred, whatever the style
        if anchor:
            number = next(self._bookmarks)
            start = f'<w:bookmarkStart w:id="{number}" w:name="{_bookmark(anchor)}"/>'
            inner = f'{start}<w:bookmarkEnd w:id="{number}"/>{inner}'
        return (
            "<w:p><w:pPr><w:pStyle "
            f'w:val="{escape(self._style_ids[style])}"/>{properties}</w:pPr>{inner}</w:p>'
        )

    def _inline(self, inline: Span | Math | Bar | Break) -> str:
        match inline:
            case Span():
                weight = "<w:b/>" * (inline.style not in ("", "muted")) + "<w:i/>" * (inline.look == "letter")
                runs = _directed(inline.text, weight + _STYLES[inline.style] + _SCRIPTS.get(inline.look, ""))
                return (
                    f'<w:hyperlink w:anchor="{_bookmark(inline.link)}">{runs}</w:hyperlink>'
                    if inline.link
                    else runs
                )
            case Math():
                return f"<m:oMath>{_omml(inline.layout)}</m:oMath>"
            case Bar():
                return self._draw_bar(inline)
            case Break():
                return "<w:r><w:br/></w:r>"


def run(words: str, properties: str = "") -> str:
    properties = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(words)}</w:t></w:r>'


def _directed(words: str, properties: str) -> str:
    """Word reads Arabic and Hebrew from the right only in a run that says so."""
    pieces = _RIGHT_TO_LEFT_RUN.split(words)
    return "".join(
        run(piece, properties + "<w:rtl/>" * (index % 2)) for index, piece in enumerate(pieces) if piece
    )


def _bookmark(anchor: str) -> str:
    """The leading underscore hides it from Word's list of bookmarks."""
    return "_" + anchor.replace("-", "_")


def _omml(layout: Layout) -> str:
    kind = layout.kind
    if isinstance(layout, Token):
        upright = "<m:rPr><m:nor/></m:rPr>" if kind == "mtext" else ""
        font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
        return f'<m:r>{upright}{font}<m:t xml:space="preserve">{escape(layout.text)}</m:t></m:r>'
    inner = [_omml(part) for part in layout.parts]
    if kind == "mrow":
        return "".join(inner)
    if kind == "msqrt":
        return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{inner[0]}</m:e></m:rad>'
    tag, *slots = _STRUCTURES[kind]
    filled = "".join(f"<m:{slot}>{part}</m:{slot}>" for slot, part in zip(slots, inner, strict=True))
    return f"<m:{tag}>{filled}</m:{tag}>"
