"""Every use of Typst. Call these functions through `in_own_process`."""

import functools
import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import typst

# Typst prints an empty box without a word, unless it is asked for an archival PDF.
_PROBE = b"""#set document(date: datetime(year: 2000, month: 1, day: 1))
#text(font: "Libertinus Serif", sys.inputs.words)"""
_PICTURE = b"""#set page(width: auto, height: auto, margin: 0pt, fill: none)
#image(bytes(sys.inputs.svg), format: "svg")"""


class Pages(NamedTuple):
    pdf: bytes
    length: int
    anchors: dict[str, tuple[int, float, float]]
    """The index of each anchor's page, and its distances from the left and top edges, in points."""


@functools.cache
def _fonts(installed: bool) -> typst.Fonts:
    """Typst's own fonts are the same on every machine; the installed ones serve for other scripts."""
    return typst.Fonts(include_system_fonts=installed)


def typeset(inputs: dict[str, str], installed_fonts: bool) -> Pages:
    """`inputs` are those that `pdf.typ` reads."""
    template = Path(__file__).with_name("pdf.typ")
    compiler = typst.Compiler(template, font_paths=_fonts(installed_fonts), sys_inputs=inputs)
    pdf = compiler.compile(format="pdf")
    assert isinstance(pdf, bytes)
    length, places = json.loads(compiler.query("<places>", field="value", one=True))
    return Pages(pdf, length, {name: (page, x, y) for name, page, x, y in places})


def fonts_for(characters: Sequence[str]) -> tuple[bool, list[str]]:
    """Whether the installed fonts are needed, and the characters that none of them has either."""
    foreign = _lacking(characters, installed=False)
    return bool(foreign), _lacking(foreign, installed=True)


def _lacking(characters: Sequence[str], installed: bool) -> list[str]:
    if not characters:
        return []
    try:
        typst.compile(
            _PROBE,
            font_paths=_fonts(installed),
            sys_inputs={"words": " ".join(characters)},
            pdf_standards="a-2b",
        )
    except typst.TypstError:
        if len(characters) == 1:
            return list(characters)
        middle = len(characters) // 2
        return _lacking(characters[:middle], installed) + _lacking(characters[middle:], installed)
    return []


def pictures(drawings: Sequence[str], ppi: float) -> list[bytes]:
    """Each SVG drawing as PNG."""
    return [
        typst.compile(_PICTURE, font_paths=_fonts(False), sys_inputs={"svg": svg}, format="png", ppi=ppi)
        for svg in drawings
    ]
