"""A printed formula means what its text means, typeset and on one line."""

import math
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from engine.compiler.parsing import parse_formula
from engine.results.notation import Token, as_text, in_symbols
from engine.rulebook.expressions import written

VALUES = {"a": 1.7, "b": 2.3, "c": 0.6}
NAMES = {**VALUES, "sqrt": math.sqrt, "max": max}
SHAPES = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "({})^({})", "(-{})", "sqrt({})", "max({}, {})"]
FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "1.5e-1"]),
    lambda inner: st.builds(str.format, st.sampled_from(SHAPES), inner, inner),
    max_leaves=7,
)


def layout_of(formula, **symbols):
    return in_symbols(parse_formula(formula), symbols)


def as_typeset(layout):
    """Only brackets, bars and raised type hold things together."""
    if isinstance(layout, Token):
        return layout.text
    shapes = {"mfrac": "(({})/({}))", "msup": "{}^({})", "msqrt": "sqrt({})", "brackets": "({})"}
    return shapes.get(layout.kind, "{}" * len(layout.parts)).format(*map(as_typeset, layout.parts))


def as_read(text):
    """As a physicist reads a line: things side by side multiply, and hold more tightly than a slash."""
    text = text.replace("−", "-").replace("²", "^2").replace("\u2009", " ").replace("√", "sqrt")
    tokens = re.findall(r"sqrt|max|[\d.]+|\S", text)

    def take(*kinds):
        return tokens.pop(0) if tokens and tokens[0] in kinds else None

    def atom():
        token = tokens.pop(0)
        if token == "-":
            return -power()
        if token == "sqrt":
            return math.sqrt(atom())
        if token in ("(", "max"):
            take("(") if token == "max" else None
            values = [total(), *([total()] if take(",") else [])]
            assert take(")")
            return max(values)
        return VALUES.get(token) or float(token)

    def power():
        value = atom()
        return value ** power() if take("^") else value

    def side_by_side():
        value = power()
        while tokens and tokens[0] not in "+-×/),":
            value *= power()
        return value

    def total():
        value = product()
        while sign := take("+", "-"):
            value += product() * (1 if sign == "+" else -1)
        return value

    def product():
        value = side_by_side()
        while sign := take("×", "/"):
            value = value * side_by_side() if sign == "×" else value / side_by_side()
        return value

    return total()


@given(FORMULAS)
def test_every_way_to_print_a_formula_keeps_its_value(formula):
    try:
        expected = pytest.approx(float(eval(formula.replace("^", "**"), NAMES)), rel=1e-6, abs=1e-9)
    except (ArithmeticError, ValueError, TypeError):
        assume(False)
    assert as_read(as_typeset(layout_of(formula))) == expected
    assert as_read(as_text(layout_of(formula))) == expected
    assert eval(written(parse_formula(formula)).replace("^", "**"), NAMES) == expected


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("power * gain / (4 * pi * separation^2)", "PG/4πR²"),
        ("0.1540 * f^0.50", "0.1540f^0.50"),
        ("f + d - d", "f + d - d"),
        ("R * 2 * 1 * pi", "R × 2 × 1π"),
        ("P / d * sqrt(f)", "P/d × √f"),
        ("E^2 / 377 ohm", "E² / 377 Ω"),
        ("(5 mm)^2", "(5 mm)²"),
        ("1.31e-2 * f", "1.31 × 10^-2 f"),
        ("threshold * (d / 20)^x", "P_th (d/20)^x"),
        ("separation / edge", "R/(λ/2π)"),
        ("royal_allowance * power", "royal allowance × P"),
    ],
)
def test_nothing_is_evaluated_or_reordered(formula, printed):
    symbols = {"power": "P", "gain": "G", "separation": "R", "threshold": "P_th", "edge": "λ/2π"}
    assert as_text(layout_of(formula, **symbols)) == printed
