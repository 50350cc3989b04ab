"""Lay a formula out as a regulation prints it, for the typesetters and on one line."""

import itertools
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Literal, NamedTuple

from engine.results.blanks import concat, later
from engine.rulebook.expressions import Expression, Name, Number, Operation, binding, operator_of, written
from engine.rulebook.operations import OPERATORS


class Token(NamedTuple):
    """Named as in MathML: a letter, a number, a sign, or words."""

    kind: Literal["mi", "mn", "mo", "mtext"]
    text: str


class Box(NamedTuple):
    kind: Literal["mrow", "mfrac", "msqrt", "msup", "msub", "brackets"]
    parts: "tuple[Layout, ...]"
    is_loose: bool = False
    """Whether it needs brackets under a power, or under a slash."""
    source: object = None
    """What a symbol stands for, for a link."""


Layout = Token | Box


class Piece(NamedTuple):
    """A stretch of a formula on one line."""

    text: str
    look: Literal["", "letter", "sub", "sup"] = ""
    source: object = None


SIGNS = {"add": "+", "sub": "−", "le": "≤", "lt": "<", "ge": "≥", "gt": ">"}
THIN = Token("mtext", "\u2009")
_TIMES = Token("mo", "×")
_FUNCTIONS = {name: each.printed for name, each in OPERATORS.items() if each.printed} | {"largest": "max"}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN = str.maketrans("\u2009\u00a0−", "  -")


def with_symbols(words: str) -> str:
    """Units, signs and powers of ten in a phrase as they are printed: `mW/cm^2` becomes `mW/cm²`."""
    words = re.sub(r"(?<![\w.])(\d(?:\.\d+)?)e\+?(-?)0?(\d+)\b", _power_of_ten, words)
    words = words.replace(" <= ", " ≤ ").replace(" >= ", " ≥ ")
    words = re.sub(r"(?<![A-Za-z_])(c?m)\^2", r"\1²", words)
    return re.sub(r"(?<![A-Za-z_])(dB)?u(?=W\b|T\b|[VA]/m)", r"\1µ", words)


def _power_of_ten(found: re.Match[str]) -> str:
    return f"{found[1]}×10{(found[2] + found[3]).translate(_SUPERSCRIPTS)}"


def row(*parts: Layout, is_loose: bool = True) -> Box:
    return Box("mrow", parts, is_loose)


def symbol(mark: str, name: str = "", source: object = None) -> Box:
    """`mark` is such as `P_th`. Without one, the name stands in words."""
    base, _, subscript = mark.partition("_") if mark else (name.replace("_", " "), "", "")
    if not mark and "." in base:
        base, _, subscript = base.partition(".")
    main = Token("mi" if len(base) == 1 and base.isalpha() else "mtext", base)
    whole = Box("msub", (main, Token("mtext", subscript))) if subscript else main
    return Box("mrow", (whole,), "/" in mark, source)


def in_symbols(tree: Expression, symbols: Mapping[str, str]) -> Layout:
    """A formula that did not run, and so has no steps behind its names."""
    return laid_out(tree, lambda name: symbol(symbols.get(name.name, ""), name.name))


def laid_out(tree: Expression, leaf: Callable[[Name], Layout]) -> Layout:
    """In the formula's own order, with its numbers as they are written."""

    def part(operand: Expression, least: int = 0) -> Layout:
        layout = laid_out(operand, leaf)
        return Box("brackets", (layout,)) if binding(operand) < least else layout

    match tree:
        case Name():
            return leaf(tree)
        case Number():
            return _number(tree)
        case Operation("pi"):
            return Token("mi", "π")
        case Operation("neg", (operand,)):
            return row(Token("mtext", "−"), part(operand, 6))
        case Operation("mul", (left, right)):
            return _product(part(left, 6), part(right, 8 if operator_of(right) == "neg" else 6))
        case Operation("div", (above, below)):
            return Box("mfrac", (part(above), part(below)), True)
        case Operation("pow", (base, exponent)):
            return Box("msup", (_whole(part(base, 9)), part(exponent)))
        case Operation("total", (operand,)):
            return row(Token("mtext", "Σ"), part(operand, 6))
        case Operation("sqrt", (operand,)):
            return Box("msqrt", (part(operand),))
        case Operation(operator, (first, *others)) if operator in SIGNS:
            sign = Token("mo", SIGNS[operator])
            return row(
                part(first), *(piece for each in others for piece in (sign, part(each, binding(tree) + 1)))
            )
        case Operation("and" | "or" as operator, operands):
            return row(
                *[p for each in operands for p in (Token("mtext", f" {operator} "), part(each, 3))][1:]
            )
        case Operation(operator, operands) if operands:
            word = _FUNCTIONS.get(operator, operator)
            name = symbol(word) if "_" in word else Token("mtext", word)
            listed = [piece for each in operands for piece in (Token("mo", ","), part(each))][1:]
            return row(name, Box("brackets", (row(*listed),)), is_loose=False)
    return Token("mtext", written(tree))


def _number(number: Number) -> Layout:
    mantissa, _, exponent = number.digits.lower().partition("e")
    parts: list[Layout] = [Token("mn", mantissa.replace("-", "−"))]
    if exponent:
        parts += [_TIMES, Box("msup", (Token("mn", "10"), Token("mn", str(int(exponent)).replace("-", "−"))))]
    if number.unit:
        parts.append(Token("mtext", f"\u00a0{with_symbols(number.unit).replace('ohm', 'Ω')}"))
    return row(*parts, is_loose=bool(exponent)) if len(parts) > 1 else parts[0]


def _whole(layout: Layout) -> Layout:
    return Box("brackets", (layout,)) if isinstance(layout, Box) and layout.is_loose else layout


def _edge(layout: Layout, end: Literal[0, -1]) -> Layout:
    """The first or the last thing in a row. A power counts as its base."""
    if isinstance(layout, Box) and (layout.kind == "mrow" or (layout.kind == "msup" and end == 0)):
        return _edge(layout.parts[end], end)
    return layout


def _product(left: Layout, right: Layout) -> Box:
    """Symbols stand side by side, as in 4πR². Numbers and words get a cross between them."""
    left, right = (_whole(each) if _has_a_slash(each) else each for each in (left, right))
    before, after = _edge(left, -1), _edge(right, 0)
    if _is_open(after) or before.kind in ("mfrac", "msqrt") or (before.kind != "mn" and _is_open(before)):
        return row(left, _TIMES, right)
    if after.kind == "brackets" and before.kind == "mn":
        return row(left, _TIMES, right)
    is_tight = (
        not (before.kind == "msup" and _has_a_gap(left))
        and before.kind in ("mi", "mn", "msup")
        and _edge(after.parts[0] if after.kind == "msub" and isinstance(after, Box) else after, 0).kind
        in ("mi", "msqrt")
    )
    return row(left, right) if is_tight else row(left, THIN, right)


def _is_open(layout: Layout) -> bool:
    """Whether it would run into its neighbour: a number, a unit, a name in words, or a number in brackets."""
    if isinstance(layout, Token):
        return layout.kind == "mn" or (
            layout.kind == "mtext" and (layout.text.islower() or "\u00a0" in layout.text)
        )
    return layout.kind == "mfrac" or (
        layout.kind in ("brackets", "msqrt") and not any(map(_is_a_symbol, _tokens(layout)))
    )


def _is_a_symbol(token: Token) -> bool:
    return token.kind == "mi" or (token.kind == "mtext" and token.text.isupper())


def _tokens(layout: Layout) -> Iterator[Token]:
    if isinstance(layout, Token):
        yield layout
    else:
        yield from itertools.chain.from_iterable(map(_tokens, layout.parts))


def _has_a_slash(layout: Layout) -> bool:
    """Whether it is a symbol such as λ/2π."""
    return isinstance(layout, Box) and layout.is_loose and [part.kind for part in layout.parts] == ["mtext"]


def _signs(layout: Layout) -> set[str]:
    """Those that stand outside all brackets."""
    if isinstance(layout, Token):
        return {layout.text} if layout.kind == "mo" or layout == THIN else set()
    if layout.kind == "mfrac" or _has_a_slash(layout):
        return {"/"}
    return set().union(*map(_signs, layout.parts)) if layout.kind == "mrow" else set()


def _has_a_gap(layout: Layout) -> bool:
    if isinstance(layout, Token):
        return layout.kind == "mo" or (layout.kind == "mtext" and any(map(str.isspace, layout.text)))
    is_a_figure = layout.kind == "mrow" and [part.kind for part in layout.parts] == ["mn"]
    return is_a_figure or any(map(_has_a_gap, layout.parts))


def pieces(layout: Layout, source: object = None) -> Iterator[Piece]:
    """On one line. Symbols side by side need no brackets under a slash, as in PG/4πR²."""
    if isinstance(layout, Token):
        gap = "" if layout.kind != "mo" else " "
        text = concat(gap if layout.kind == "mo" and layout.text != "," else "", layout.text, gap)
        yield Piece(text, "letter" if layout.kind == "mi" else "", source)
        return
    first, last = layout.parts[0], layout.parts[-1]
    match layout.kind:
        case "mrow":
            for part in layout.parts:
                yield from pieces(part, layout.source or source)
        case "brackets":
            yield from (Piece("("), *pieces(first), Piece(")"))
        case "msqrt":
            is_single = len(list(_tokens(first))) == 1 or (
                isinstance(first, Box) and first.source and not first.is_loose
            )
            yield from (Piece("√"), *pieces(first if is_single else Box("brackets", (first,))))
        case "mfrac":
            above = Box("brackets", (first,)) if _signs(first) & {"+", "−", "/"} else first
            below = Box("brackets", (last,)) if _signs(last) else last
            is_spaced = _has_a_gap(first) or _has_a_gap(last)
            yield from (*pieces(above), Piece(" / " if is_spaced else "/"), *pieces(below))
        case "msub":
            yield from (
                *pieces(first, source),
                *(piece._replace(look="sub") for piece in pieces(last, source)),
            )
        case "msup":
            exponent = Box("brackets", (last,)) if _signs(last) else last
            raised = list(pieces(exponent))
            if any(piece.look in ("sub", "sup") for piece in raised):  # a line has one level above it
                raised = [Piece(as_text(Box("brackets", (last,))))]
            yield from (*pieces(first), *(piece._replace(look="sup") for piece in raised))


def as_text(layout: Layout) -> str:
    """For a terminal: `P_th`, `R²`, `(d/20)^x`."""
    texts: list[str] = []
    for look, run in itertools.groupby(pieces(layout), lambda piece: piece.look):
        text = concat(
            *(piece.text.translate(_PLAIN) if type(piece.text) is str else piece.text for piece in run)
        )
        texts.append(
            later(_raised, text)
            if look == "sup"
            else concat("_" if look == "sub" and text != "10" else "", text)
        )
    return concat(*texts)


def _raised(exponent: str) -> str:
    return {"2": "²", "3": "³"}.get(exponent, f"^{exponent}")
