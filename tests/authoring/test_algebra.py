import pytest

from engine.authoring.algebra import mean_the_same
from engine.compiler.parsing import parse_formula


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("4.49 / f^0.5", "4.49 / sqrt(f)"),
        ("1.31e-2 * f^0.6834", "f^0.6834 * 0.0131"),
        ("3450 * R^2 / f^2", "3450 * (R / f)^2"),
        ("-log10(60 / a)", "log10(a / 60)"),
        ("max(a, b)", "max(b, a)"),
        ("(a + b)^2", "a^2 + 2 * a * b + b^2"),
        ("separation < 0.5 cm", "5 mm > separation"),
        ("near and body_part is limb", "body_part is limb and near"),
    ],
)
def test_a_rewritten_formula_is_the_same(first, second):
    assert mean_the_same(parse_formula(first), parse_formula(second))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("f / 1500", "f / 150"),
        ("f^0.6834", "f^0.68340000000001"),
        ("max(a, b)", "min(a, b)"),
        ("max(a, 100)", "100"),
        ("round(a)", "round(a, 1)"),
        ("ratio(mpe)", "ratio(sar)"),
        ("a < b", "a <= b"),
        ("a < b", "b < a"),
        ("a and b", "a or b"),
        ("a and b", "a and b and c"),
        ("passes(mpe)", "fails(mpe)"),
        ("(2 * f)^999999999", "(3 * f)^999999999"),
    ],
)
def test_any_other_is_not(first, second):
    assert not mean_the_same(parse_formula(first), parse_formula(second))
