"""Formulas and units as they come from a PDF, and the slips that pasting and keyboards bring."""

import re
from collections.abc import Iterator
from typing import Any

from engine.documents.located import Document
from engine.errors import KeyPath, Place, Problem
from engine.rulebook.formulas import NAME

_SIGNS = str.maketrans(
    dict.fromkeys("−–‐‑－", "-")
    | dict.fromkeys("×·⋅∙∗＊", "*")
    | dict.fromkeys("÷∕⁄／", "/")
    | dict.fromkeys("≤⩽≦", "<=")
    | dict.fromkeys("≥⩾≧", ">=")
    | dict.fromkeys("µμ", "u")
    | dict.fromkeys("\u03a9\u2126", "ohm")
    | {"π": " pi ", "°": " deg", "（": "(", "）": ")", "\u200b": ""}
)
_RAISED = re.compile("[⁻⁺]?[⁰¹²³⁴-⁹]+(?:[.·˙⋅][⁰¹²³⁴-⁹]+)?")
_LOWERED = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹·˙⋅", "-+0123456789...")
_ROOT = re.compile(rf"√\s*([0-9]+(?:\.[0-9]+)?|{NAME}(?![\w.]|\s*\())")
FLATTENED = re.compile(r"×\s*(10(?:[-−–][0-9]{1,2}|[1-9]))(?![0-9.])")
"""A power of ten whose exponent has dropped to the line, as copying makes 10-2 of ten to the minus two."""

_WIDE = {"\u3000": "space", "：": "colon", "，": "comma"}
_IN_THE_LAYOUT = re.compile(
    r"^[ -]*(\u3000+)|(?:^[ -]*|[{,] *)[\w.-]+(?::(\u3000+)|(：))|[\[{,] *(\u3000+)|\w(，) *[\w.-]+[:：]"
    r"|[\]}] *(\u3000+)"
)
COMMA = "'{}' has a comma in it, which may mark thousands or decimals. Write 1920, or 1.92."


def typed(text: str) -> str:
    """In the plain signs of the rule language."""
    if text.isascii():
        return text
    text = _RAISED.sub(lambda raised: f"^{raised[0].translate(_LOWERED)}", text).translate(_SIGNS)
    return " ".join(re.sub(r"√\s*\(", "sqrt(", _ROOT.sub(r"sqrt(\1)", text)).split())


def wide_characters(text: str, file: str) -> list[Problem]:
    """Those that stand where YAML needs a plain space, colon or comma. It takes them for letters."""
    return [
        Problem(
            f"this is a full-width {_WIDE[found[group][0]]}. Type a plain one in its place.",
            Place(file, number, found.start(group) + 1, len(found[group]), line),
            "syntax",
        )
        for number, line in enumerate(text.split("\n"), 1)
        for found in (
            () if line.isascii() or line.lstrip(" ").startswith("#") else _IN_THE_LAYOUT.finditer(line)
        )
        if (group := found.lastindex)
    ]


def commas_in_numbers(document: Document) -> list[Problem]:
    """Inside { } a comma ends a value, and what follows it becomes a key without one."""
    problems = []
    for place in _split_numbers(document, document.data, ()):
        for number in re.finditer(r"[0-9][0-9.]*(?:,[0-9]+)+", place.text):
            if number.start() < place.column <= number.end():
                at = Place(place.file, place.line, number.start() + 1, len(number[0]), place.text, place.path)
                problems.append(Problem(COMMA.format(number[0]), at, "syntax"))
    return problems


def _split_numbers(document: Document, data: Any, path: KeyPath) -> Iterator[Place]:
    if isinstance(data, str) and re.fullmatch(r"-?[0-9.]+(,[0-9]+)+", data) and path[-1:] != ("clause",):
        yield document.place(path)
    inner = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for key, value in inner:
        if value is None and str(key)[:1].isdigit():
            yield document.key_place((*path, key))
        yield from _split_numbers(document, value, (*path, key))
