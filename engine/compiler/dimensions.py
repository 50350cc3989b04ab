"""Trace the dimensions of a formula with pint, and check that its names mean something."""

import dataclasses
import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pint

from engine.compiler.parsing import FormulaError, UnknownNameError
from engine.errors import suggestion
from engine.rulebook.comparisons import COMPARISONS
from engine.rulebook.expressions import ALWAYS, NEVER, PI, Expression, Fact, Name, Number, OfCheck, Operation
from engine.rulebook.inputs import LIST_INPUT
from engine.rulebook.operations import ARITHMETIC, OPERATORS
from engine.units import KINDS, UNITS

# A private registry of five base units loads in milliseconds, and knows no decibiots.
_REGISTRY: Any = pint.UnitRegistry(None)
for _definition in ("m = [length]", "kg = [mass]", "s = [time]", "A = [current]", "rad = [angle]"):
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
    choices: Mapping[str, tuple[str, ...]] = dataclasses.field(default_factory=dict)
    over_list: bool = False


def check_condition(tree: Expression, scope: Scope) -> None:
    match tree:
        case Operation("and" | "or" | "not", operands):
            for operand in operands:
                check_condition(operand, scope)
        case Operation(operator, sides) if operator in COMPARISONS:
            _alike([trace(side, scope) for side in sides], sides, "compares", "with")
            if Name("chains") in sides and any((constant(side) or 0) % 1 for side in sides):
                raise FormulaError("'chains' is a count. Compare it with a whole number.", "chains")
        case Fact(name, ""):
            _known(name, scope.units, "quantity")
        case Fact(name, word):
            _known(name, scope.choices, "choice")
            _known(word, scope.choices[name], name)
        case OfCheck(aspect, check) if aspect != "ratio":
            _known(check, scope.checks, "check")
        case Name(name) if name not in scope.units:
            _known(name, scope.conditions, "condition")
        case _ if tree not in (ALWAYS, NEVER):
            raise FormulaError("this is a value, but a condition is needed here. Compare it with something.")


def trace(tree: Expression, scope: Scope) -> Any:
    """The dimension of a formula's value."""
    match tree:
        case Number():
            return dimension_of(tree.unit)
        case Operation("pi"):
            return PURE
        case OfCheck("ratio", check):
            _known(check, scope.checks, "check")
            return PURE
        case Name(name):
            return _dimension_of_name(name, scope)
        case Operation("total" | "largest" as operator, (operand,)):
            if scope.over_list:
                raise FormulaError(f"{operator}( ) cannot stand inside total( ) or largest( ).", operator)
            return trace(operand, dataclasses.replace(scope, over_list=True))
        case Operation(operator, operands) if operator in ARITHMETIC:
            dimensions, value = [trace(operand, scope) for operand in operands], constant(tree)
            if not math.isfinite(value or 0) or (operator == "div" and constant(operands[1]) == 0):
                raise FormulaError(
                    "part of this formula has no finite value. Look for a huge power or a zero divisor."
                )
            return _combine(tree, dimensions)
    raise FormulaError("this is a condition, but a value is needed here.")


def _combine(tree: Operation, operands: list[Any]) -> Any:
    operation = tree.operator
    if operation == "mul":
        return operands[0] * operands[1]
    if operation == "div":
        return operands[0] / operands[1]
    if operation == "sqrt":
        return operands[0] ** 0.5
    if operation == "pow" and operands[0] != PURE and operands[1] == PURE:
        exponent = constant(tree.operands[1])
        if exponent is None or not 0 < abs(exponent) <= 10:
            raise FormulaError("a quantity with a unit can only be raised to a small, fixed power.")
        return operands[0] ** exponent
    if operation == "round" and len(operands) > 1 and constant(tree.operands[1]) not in range(-9, 10):
        raise FormulaError("round( ) takes a whole number of places, from -9 to 9.", "round")
    if (units := OPERATORS[operation].units) is None:
        return _alike(operands, tree.operands, "mixes", "and")
    takes, gives = map(dimension_of, units)
    for operand in operands:
        if operand != takes:
            what = "an exponent" if operation == "pow" else f"what {operation}( ) takes"
            remedy = "Say its unit under 'given'." if takes == PURE else "Write 30 deg, or multiply by 1 deg."
            raise FormulaError(f"{what} must be {describe(takes)}, not {describe(operand)}. {remedy}")
    return gives


def constant(tree: Expression) -> float | None:
    """The value in SI of a formula that has no names in it."""
    if isinstance(tree, Number):
        return float(UNITS[tree.unit].to_si(float(tree.digits)))
    if not isinstance(tree, Operation) or tree.operator not in ARITHMETIC:
        return math.pi if tree == PI else None
    operands = [value for operand in tree.operands if (value := constant(operand)) is not None]
    if len(operands) < len(tree.operands):
        return None
    function = ARITHMETIC[tree.operator]
    if tree.operator == "round":
        return function(operands[0], max(-9, min(9, sum(operands[1:]))))
    return function(operands[0]) if len(operands) == 1 else functools.reduce(function, operands)


def _dimension_of_name(name: str, scope: Scope) -> Any:
    if name in scope.conditions:
        raise FormulaError(f"'{name}' is a condition, but a value is needed here.", name)
    if name in scope.choices:
        raise FormulaError(f"'{name}' is a word. Write '{name} is {scope.choices[name][0]}'.", name)
    if name == LIST_INPUT and not scope.over_list:
        raise FormulaError(f"'{name}' is a list. Use it inside total( ) or largest( ).", name)
    _known(name, scope.units, "name")
    return dimension_of(scope.units[name])


def lacks_a_unit(tree: Expression, wanted: Any) -> FormulaError | None:
    """The error for a bare number, where it should be a quantity."""
    units = [name for name in UNITS if dimension_of(name) == wanted]
    if not isinstance(tree, Number) or tree.unit or wanted == PURE or not units:
        return None
    message = f"{tree.digits} has no unit, but must be {describe(wanted)} here."
    return FormulaError(f"{message} Write one after it: {', '.join(units)}.", tree.digits)


def _alike(operands: list[Any], trees: Sequence[Expression], verb: str, link: str) -> Any:
    for other in operands[1:]:
        if other != operands[0]:
            wanted = operands[0] if other == PURE else other
            if error := next(filter(None, (lacks_a_unit(tree, wanted) for tree in trees)), None):
                raise error
            raise FormulaError(
                f"this formula {verb} {describe(operands[0])} {link} {describe(other)}. Is a unit missing?"
            )
    return operands[0]


def _known(name: str, known: Any, what: str) -> None:
    if name not in known:
        raise UnknownNameError(f"there is no {what} '{name}'. {suggestion(name, sorted(known))}", name)
