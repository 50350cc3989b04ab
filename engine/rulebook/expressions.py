"""A formula as a typed tree: what the parser makes, the compiler lowers, and every view of a trail prints."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Number:
    """With its digits as they were written. The unit of a pure number is empty."""

    digits: str
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Name:
    """An input, a quantity, a table's column, a letter, or a named condition."""

    name: str


@dataclass(frozen=True, slots=True)
class OfCheck:
    """A check's `ratio`, or whether it `passes`, `fails`, `applies` or `decides`."""

    aspect: str
    check: str


@dataclass(frozen=True, slots=True)
class Fact:
    """That a choice is `word` or, without a word, that a name has a value."""

    name: str
    word: str = ""


@dataclass(frozen=True, slots=True)
class Operation:
    """Arithmetic (`add`, `sqrt`), a comparison (`le`), logic (`and`), or a constant without operands."""

    operator: str
    operands: "tuple[Expression, ...]" = ()


Expression = Number | Name | OfCheck | Fact | Operation

PI, ALWAYS, NEVER = map(Operation, ("pi", "always", "never"))
ONE = Number("1")


def apply(operator: str, *operands: Expression) -> Operation:
    return Operation(operator, operands)


def added(terms: Sequence[Expression]) -> Expression:
    """In one operation, as a sum may have thousands of terms."""
    return apply("add", *terms) if len(terms) > 1 else terms[0]


def leaves(expression: Expression) -> Iterator[Expression]:
    """The numbers, names and references, from left to right."""
    if isinstance(expression, Operation) and expression.operands:
        for operand in expression.operands:
            yield from leaves(operand)
    else:
        yield expression


def names_in(expression: Expression) -> list[str]:
    """Those whose value is used."""
    return [leaf.name for leaf in leaves(expression) if isinstance(leaf, Name)]


def numbers_in(expression: Expression) -> list[Number]:
    return [leaf for leaf in leaves(expression) if isinstance(leaf, Number)]


def checks_in(expression: Expression, *aspects: str) -> list[str]:
    """Those of which one of these aspects is asked."""
    return [leaf.check for leaf in leaves(expression) if isinstance(leaf, OfCheck) and leaf.aspect in aspects]


def bare_name(expression: Expression) -> str | None:
    """The name, where a formula is nothing else."""
    return expression.name if isinstance(expression, Name) else None


def operator_of(expression: Expression) -> str | None:
    return expression.operator if isinstance(expression, Operation) else None


def substituted(expression: Expression, replace: Callable[[Expression], Expression]) -> Expression:
    """With each leaf replaced."""
    if isinstance(expression, Operation) and expression.operands:
        return apply(expression.operator, *(substituted(each, replace) for each in expression.operands))
    return replace(expression)


_SIGNS = {"add": "+", "sub": "-", "mul": "*", "div": "/", "le": "<=", "lt": "<", "ge": ">=", "gt": ">"}
_BINDING = {"or": 1, "and": 2, "not": 3, "le": 4, "lt": 4, "ge": 4, "gt": 4, "add": 5, "sub": 5}
_BINDING |= {"mul": 6, "div": 6, "neg": 7, "pow": 8}


def binding(expression: Expression) -> int:
    """How tightly its outermost operator holds. What needs no brackets anywhere has 9."""
    if isinstance(expression, Number):
        return 7 if expression.unit or expression.digits.startswith("-") else 9
    return _BINDING.get(operator_of(expression) or "", 9)


def written(expression: Expression) -> str:
    """As a rule file would have it."""

    def part(operand: Expression, least: int) -> str:
        return written(operand) if binding(operand) >= least else f"({written(operand)})"

    own = binding(expression)
    match expression:
        case Number(digits, unit):
            return f"{digits} {unit}".rstrip()
        case Name(name) | Operation(name, ()):
            return name
        case OfCheck(aspect, check):
            return f"{aspect}({check})"
        case Fact(name, word):
            return f"{name} is {word}" if word else f"given({name})"
        case Operation("neg" | "not" as operator, (operand,)):
            return f"{'-' if operator == 'neg' else 'not '}{part(operand, own + 1)}"
        case Operation("pow", (base, exponent)):
            return f"{part(base, own + 1)}^{part(exponent, own)}"
        case Operation(operator, (first, *others)) if operator in _BINDING:
            parts = [part(first, own), *(part(each, own + 1) for each in others)]
            return f" {_SIGNS.get(operator, operator)} ".join(parts)
    return f"{expression.operator}({', '.join(map(written, expression.operands))})"
