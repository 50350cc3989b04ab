"""Choose the fonts for Typst, and find the characters that none of them has."""

import functools
from collections.abc import Sequence

import typst

# Typst prints an empty box without a word, unless it is asked for an archival PDF.
_PROBE = b"""#set document(date: datetime(year: 2000, month: 1, day: 1))
#text(font: "Libertinus Serif", sys.inputs.words)"""
_PICTURE = b"""#set page(width: auto, height: auto, margin: 0pt, fill: none)
#image(bytes(sys.inputs.svg), format: "svg")"""


@functools.cache
def fonts(installed: bool) -> typst.Fonts:
    """Typst's own fonts are the same on every machine; the installed ones serve for other scripts."""
    return typst.Fonts(include_system_fonts=installed)


def lacking(characters: Sequence[str], installed: bool) -> list[str]:
    if not characters:
        return []
    try:
        typst.compile(
            _PROBE,
            font_paths=fonts(installed),
            sys_inputs={"words": " ".join(characters)},
            pdf_standards="a-2b",
        )
    except typst.TypstError:
        if len(characters) == 1:
            return list(characters)
        middle = len(characters) // 2
        return lacking(characters[:middle], installed) + lacking(characters[middle:], installed)
    return []


def picture(svg: str, ppi: float) -> bytes:
    """A drawing as PNG."""
    png = typst.compile(_PICTURE, font_paths=fonts(False), sys_inputs={"svg": svg}, format="png", ppi=ppi)
    assert isinstance(png, bytes)
    return png
