"""Trace the dimensions of a formula with pint, and check that its names mean something."""

import functools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import pint

from engine.compiler.parsing import FormulaError, UnknownNameError
from engine.errors import suggestion
from engine.rulebook.arithmetic import ARITHMETIC, COMPARISONS
from engine.rulebook.inputs import INPUTS, LIST_INPUT
from engine.rulebook.model import Tree
from engine.units import KINDS, UNITS

# A private registry of four base units loads in milliseconds, and knows no decibiots.
_REGISTRY: Any = pint.UnitRegistry(None)
for _definition in ("m = [length]", "kg = [mass]", "s = [time]", "A = [current]"):
    _REGISTRY.define(_definition)


@functools.cache
def dimension_of(unit: str) -> Any:
    return _REGISTRY.parse_units(KINDS[UNITS[unit].kind])


PURE = dimension_of("")


def describe(dimension: Any) -> str:
    """Such as `a power`."""
    for unit in UNITS.values():
        if dimension_of(unit.name) == dimension:
            return f"{'an' if unit.kind[0] in 'aeiou' else 'a'} {unit.kind}"
    return f"a quantity in {dimension:C}".replace("**", "^")


@dataclass(frozen=True)
class Scope:
    """The names that a formula may use."""

    units: Mapping[str, str]
    conditions: frozenset[str]
    checks: frozenset[str]
    over_list: bool = False


def check_condition(tree: Tree, scope: Scope) -> None:
    operation = tree[0]
    if operation in ("and", "or", "not"):
        for operand in tree[1:]:
            check_condition(operand, scope)
    elif operation in COMPARISONS:
        _alike([trace(side, scope) for side in tree[1:]], "compares", "with")
        if ("name", "chains") in tree[1:] and any((constant(side) or 0) % 1 for side in tree[1:]):
            raise FormulaError("'chains' is a count. Compare it with a whole number.", "chains")
    elif operation == "is":
        choices = [name for name, choice in INPUTS.items() if choice.words]
        _known(tree[1], choices, "choice")
        _known(tree[2], INPUTS[tree[1]].words, tree[1])
    elif operation == "given":
        _known(tree[1], scope.units, "quantity")
    elif operation == "outcome":
        _known(tree[2], scope.checks, "check")
    elif operation == "name" and tree[1] not in scope.units:
        _known(tree[1], scope.conditions, "condition")
    elif operation != "truth":
        raise FormulaError("this is a value, but a condition is needed here. Compare it with something.")


def trace(tree: Tree, scope: Scope) -> Any:
    """The dimension of a formula's value."""
    operation = tree[0]
    if operation == "number":
        return dimension_of(tree[2])
    if operation == "pi":
        return PURE
    if operation == "ratio":
        _known(tree[1], scope.checks, "check")
        return PURE
    if operation == "name":
        return _dimension_of_name(tree[1], scope)
    if operation in ("total", "largest"):
        if scope.over_list:
            raise FormulaError(f"{operation}( ) cannot stand inside total( ) or largest( ).", operation)
        return trace(tree[1], Scope(scope.units, scope.conditions, scope.checks, over_list=True))
    if operation not in ARITHMETIC:
        raise FormulaError("this is a condition, but a value is needed here.")
    operands = [trace(operand, scope) for operand in tree[1:]]
    value = constant(tree)
    if (value is not None and not math.isfinite(value)) or (operation == "div" and constant(tree[2]) == 0):
        raise FormulaError(
            "part of this formula has no finite value. Look for a huge power or a zero divisor."
        )
    return _combine(tree, operands)


def _combine(tree: Tree, operands: list[Any]) -> Any:
    operation = tree[0]
    if operation == "mul":
        return operands[0] * operands[1]
    if operation == "div":
        return operands[0] / operands[1]
    if operation == "sqrt":
        return operands[0] ** 0.5
    if operation == "pow" and operands[0] != PURE and operands[1] == PURE:
        exponent = constant(tree[2])
        if exponent is None or not 0 < abs(exponent) <= 10:
            raise FormulaError("a quantity with a unit can only be raised to a small, fixed power.")
        return operands[0] ** exponent
    if operation == "round" and len(tree) > 2 and constant(tree[2]) not in range(-9, 10):
        raise FormulaError("round( ) takes a whole number of places, from -9 to 9.", "round")
    if operation in ("pow", "log10", "ln", "round"):
        for operand in operands:
            if operand != PURE:
                what = "an exponent" if operation == "pow" else f"what {operation}( ) takes"
                raise FormulaError(
                    f"{what} must be a pure number, not {describe(operand)}. Say its unit under 'given'."
                )
        return PURE
    return _alike(operands, "mixes", "and")


def constant(tree: Tree) -> float | None:
    """The value in SI of a formula that has no names in it."""
    if tree[0] == "number":
        return float(UNITS[tree[2]].to_si(float(tree[1])))
    if tree[0] == "pi":
        return math.pi
    if tree[0] not in ARITHMETIC:
        return None
    operands = [value for operand in tree[1:] if (value := constant(operand)) is not None]
    if len(operands) < len(tree) - 1:
        return None
    function = ARITHMETIC[tree[0]]
    if tree[0] == "round":
        return function(operands[0], max(-9, min(9, sum(operands[1:]))))
    return function(operands[0]) if len(operands) == 1 else functools.reduce(function, operands)


def _dimension_of_name(name: str, scope: Scope) -> Any:
    if name in scope.conditions:
        raise FormulaError(f"'{name}' is a condition, but a value is needed here.", name)
    if name in INPUTS and INPUTS[name].words:
        raise FormulaError(f"'{name}' is a word. Write '{name} is {INPUTS[name].words[0]}'.", name)
    if name == LIST_INPUT and not scope.over_list:
        raise FormulaError(f"'{name}' is a list. Use it inside total( ) or largest( ).", name)
    _known(name, scope.units, "name")
    return dimension_of(scope.units[name])


def _alike(operands: list[Any], verb: str, link: str) -> Any:
    for other in operands[1:]:
        if other != operands[0]:
            raise FormulaError(
                f"this formula {verb} {describe(operands[0])} {link} {describe(other)}. Is a unit missing?"
            )
    return operands[0]


def _known(name: str, known: Any, what: str) -> None:
    if name not in known:
        raise UnknownNameError(f"there is no {what} '{name}'. {suggestion(name, sorted(known))}", name)
