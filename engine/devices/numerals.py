"""Numbers as people print them: Unicode forms, digit groups and either decimal mark."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from engine.errors import InputError

NUMBER = (
    r"(?:[+-] ?)?(?:(?>[0-9]+(?:[.,' ][0-9]+)*)\.?|[.,](?>[0-9]+))"
    r"(?:[eE][+-]?[0-9]{1,3}(?![0-9])| ?[x×*·] ?10\^[+-]?[0-9]{1,3}(?![0-9]))?"
)
"""Finds a number loosely; `read_number` is the strict judge."""

_SIGNS = str.maketrans(
    dict.fromkeys("−‐‑‒–—―﹣", "-")
    | dict.fromkeys("〜∼˜", "~")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad", "")
    | {"μ": "u", "’": "'", "、": ";", "≦": "≤", "≧": "≥"}
)
_SUPERSCRIPTS = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")
_PLUS_MINUS = re.compile(r"\+ ?/? ?-")
PLAIN = re.compile(r"[+-]?[0-9]+(?:\.[0-9]+)?")
_EXPONENT = re.compile(r"(?:[eE]| ?[x×*·] ?10\^)([+-]?[0-9]+)$")
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_FRACTION = r"[0-9]*|(?:[0-9]{3} )+[0-9]{1,3}"
_WITH_MARK = {
    mark: re.compile(
        rf"([0-9]*|[1-9][0-9]{{0,2}}([{groups}])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:[{mark}]({_FRACTION}))?"
    )
    for mark, groups in ((".", ", '"), (",", ". '"))
}


def plain_text(text: str) -> str:
    """Text with one form of each digit, dash, space and sign."""
    if not text.isascii():
        # NFKC alone would turn 10² into 102, and 1½ into 11/2.
        text = _SUPERSCRIPTS.sub(lambda match: "^" + unicodedata.normalize("NFKC", match.group()), text)
        text = "".join(f"({c})" if unicodedata.category(c) == "No" else c for c in text)
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    return _PLUS_MINUS.sub("±", " ".join(text.split()))


def read_number(text: str, mark: str = "") -> Decimal:
    """Read what `NUMBER` found, keeping its printed places.

    `mark` is what the neighbouring numbers show, as `decimal_mark` gives it.
    """
    if PLAIN.fullmatch(text) and not mark.startswith(","):
        return Decimal(text)
    sign = "-" if text.startswith("-") else ""
    digits, exponent = text.lstrip("+- "), "0"
    if found := _EXPONENT.search(digits):
        digits, exponent = digits[: found.start()], found[1]
    marks = ".,"
    if (either := _EITHER.fullmatch(digits)) and not found:
        marks = mark[:1] or "."
        if (either[1], mark) in ((",", ""), (".", ",")):
            name = "comma" if either[1] == "," else "point"
            whole, small = digits.replace(either[1], ""), float(digits.replace(",", "."))
            shown = f"{small:g}" if either[1] == "," else f"{small:g}".replace(".", ",")
            raise InputError(
                f"in '{text}' the {name} may be a decimal or a thousands mark: "
                f"write {sign}{whole} or {sign}{shown}."
            )
    for candidate in marks:
        if parts := _WITH_MARK[candidate].fullmatch(digits):
            whole, fraction = re.sub("[^0-9]", "", parts[1]), (parts[3] or "").replace(" ", "")
            return Decimal(f"{sign}{whole or 0}.{fraction}e{exponent}")
    raise InputError(f"'{text}' is not one number. Write it plainly, such as 2442.5.")


def decimal_mark(texts: Iterable[str]) -> str:
    """The decimal mark that some plain texts prove: `.`, `,`, or `""` for neither or both.

    It is `,.` where they also prove that points group thousands.
    """
    marks, grouped = set(), False
    for text in texts:
        for digits in re.findall(r"[0-9]+(?:[.,][0-9]+)+", text):
            readings = [mark for mark, pattern in _WITH_MARK.items() if pattern.fullmatch(digits)]
            if len(readings) == 1:
                marks.add(readings[0])
                grouped |= readings[0] == "," and "." in digits
    if len(marks) != 1:
        return ""
    return ",." if grouped else marks.pop()
