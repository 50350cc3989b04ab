"""A typeset formula means what its text means."""

import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from engine.exhibit.mathematics import typeset

NAMES = {"a": 1.7, "b": 2.3, "c": 0.6, "sqrt": math.sqrt, "max": max}


def as_read(layout):
    """What a reader takes a layout for: only brackets, bars and raised type hold things together."""
    kind, *parts = layout
    if isinstance(parts[0], str):
        return parts[0].replace("×", "*").replace("−", "-")
    shapes = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "sqrt({})", "brackets": "({})"}
    return shapes.get(kind, "{}" * len(parts)).format(*map(as_read, parts))


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "1.5e-1"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [
                "({} + {})",
                "({} - {})",
                "({} * {})",
                "({} / {})",
                "({})^({})",
                "(-{})",
                "sqrt({})",
                "max({}, {})",
            ]
        ),
        inner,
        inner,
    ),
    max_leaves=7,
)


@given(FORMULAS)
def test_the_brackets_keep_a_formulas_value(formula):
    try:
        expected = float(eval(formula.replace("^", "**"), NAMES))
    except (ArithmeticError, ValueError, TypeError):
        assume(False)
    assert eval(as_read(typeset(formula).layout), NAMES) == pytest.approx(expected, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("0.1540 * f^0.50", "0.1540*f**(0.50)"),
        ("f + d - d", "f+d-d"),
        ("R * 2 * 1 * pi", "R*2*1*π"),
        ("P / d * sqrt(f)", "((P)/(d))*sqrt(f)"),
        ("E^2 / 377", "((E**(2))/(377))"),
        ("(5 mm)^2", "(5\u00a0mm)**(2)"),
    ],
)
def test_nothing_is_evaluated_or_reordered(formula, printed):
    assert as_read(typeset(formula).layout) == printed
