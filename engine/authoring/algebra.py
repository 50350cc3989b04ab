"""Work with a formula apart from its edition: put numbers in, or prove that two mean the same."""

import math
import operator
import random
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import sympy

from engine.compiler.dimensions import constant
from engine.rulebook.comparisons import MIRRORED
from engine.rulebook.expressions import (
    PI,
    Expression,
    Fact,
    Name,
    Number,
    OfCheck,
    Operation,
    apply,
    names_in,
    substituted,
)
from engine.rulebook.model import Formula, Given
from engine.rulebook.operations import ARITHMETIC, OPERATORS, OVER_THE_KNOWN, OVER_THE_LIST
from engine.units import UNITS, tidy

_LARGEST_EXPONENT = 12
_FINEST_EXPONENT = 100_000
_LONGEST_PROOF = 60
"""In operations. With the limits on exponents, this keeps sympy from working for ever on a rule file."""

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "neg": operator.neg,
    **{name: getattr(sympy, each.in_sympy) for name, each in OPERATORS.items() if each.in_sympy},
    "log10": lambda value: sympy.log(value) / sympy.log(10),
}


def _number(value: float) -> Expression:
    return Number(repr(value))


def value_of(tree: Expression, values: Mapping[str, float]) -> float:
    """NaN where the formula has no value, or needs a name that is not among `values`."""
    filled = substituted(
        tree, lambda leaf: _number(values.get(leaf.name, math.nan)) if isinstance(leaf, Name) else leaf
    )
    value = constant(filled)
    return value if value is not None and math.isfinite(value) else math.nan


def in_si(formula: Formula, given: Sequence[Given] = (), unit: str = "") -> Expression:
    """Over the quantities themselves, in SI. `unit` is that of an empirical formula's bare result."""
    letters = {letter.symbol: letter for letter in given}

    def converted(leaf: Expression) -> Expression:
        if not isinstance(leaf, Name | Fact) or leaf.name not in letters:
            return leaf
        letter = letters[leaf.name]
        named: Expression = Name(letter.name)
        return (
            Fact(letter.name)
            if isinstance(leaf, Fact)
            else UNITS[letter.unit].from_si_by(named, apply, _number)
        )

    tree = substituted(formula.tree, converted)
    return UNITS[unit].to_si_by(tree, apply, _number) if unit else tree


def mean_the_same(first: Expression, second: Expression) -> bool:
    """Whether two formulas or conditions are proved equal for all positive values of their names."""
    match _rising(first), _rising(second):
        case _ if first == second:
            return True
        case Operation("and" | "or" | "not" as kind, some), Operation(other_kind, others) if (
            kind == other_kind
        ):
            return all(
                any(mean_the_same(one, other) for other in right)
                for left, right in ((some, others), (others, some))
                for one in left
            )
        case Operation("le" | "lt" as kind, some), Operation(other_kind, others):
            return kind == other_kind and all(map(mean_the_same, some, others))
    both = _is_a_value(first) and _is_a_value(second)
    return both and _may_be_equal(first, second) and _proved_equal(first, second)


def _is_a_value(tree: Expression) -> bool:
    if isinstance(tree, Operation):
        return tree.operator in (*ARITHMETIC, "pi", *OVER_THE_LIST)
    return tree.aspect == "ratio" if isinstance(tree, OfCheck) else not isinstance(tree, Fact)


def _rising(tree: Expression) -> Expression:
    if isinstance(tree, Operation) and tree.operator in ("ge", "gt"):
        return apply(MIRRORED[tree.operator], *reversed(tree.operands))
    return tree


def _may_be_equal(first: Expression, second: Expression) -> bool:
    """A trial with numbers tells most formulas apart at once."""
    names = {*names_in(first), *names_in(second)}
    values = {name: random.Random(name).uniform(1, 3) for name in names}
    one, other = value_of(first, values), value_of(second, values)
    return math.isclose(one, other, rel_tol=1e-9) or (math.isnan(one) and math.isnan(other))


def _proved_equal(first: Expression, second: Expression) -> bool:
    try:
        difference = _expression(first) - _expression(second)
    except OverflowError:
        return False
    return bool(
        difference == 0 or (difference.count_ops() < _LONGEST_PROOF and sympy.simplify(difference) == 0)
    )


def _expression(tree: Expression) -> Any:
    """Built from the checked tree, so no text of a rule file is ever parsed by sympy."""
    if isinstance(tree, Number):
        return sympy.Rational(repr(tidy(UNITS[tree.unit].to_si(float(tree.digits)))))
    if not isinstance(tree, Operation):
        return sympy.Symbol(repr(tree), positive=True)
    if tree == PI:
        return sympy.pi
    operation, operands = tree.operator, [_expression(operand) for operand in tree.operands]
    if operation in ("min", "max", *OVER_THE_KNOWN):
        return sympy.Function(operation)(*sorted(operands, key=sympy.default_sort_key))
    if operation != "pow":
        return _OPERATIONS.get(operation, sympy.Function(operation))(*operands)
    power = operands[0].as_base_exp()[1] * operands[1]
    if any(abs(n) > _LARGEST_EXPONENT or n.q > _FINEST_EXPONENT for n in power.atoms(sympy.Rational)):
        raise OverflowError
    return operands[0] ** operands[1]
