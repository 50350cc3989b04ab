"""A step's formula as it is printed: without what changes nothing, each name linked to its origin."""

from dataclasses import dataclass

from engine.results.notation import Box, symbol
from engine.results.steps import Operand, Step, key_of
from engine.rulebook.expressions import (
    ONE,
    Expression,
    Name,
    Number,
    OfCheck,
    Operation,
    apply,
    leaves,
    substituted,
)
from engine.units import UNITS


@dataclass(frozen=True, slots=True, eq=False)
class Use(Name):
    """A name in a printed formula, followed back past the steps that change nothing."""

    operand: Operand
    origin: Operand
    """The printed step, or the input, that its value comes from."""
    mark: str
    title: str

    @property
    def is_a_letter(self) -> bool:
        """Of an empirical formula, which takes the bare number in the operand's unit."""
        return self.name != self.operand.source

    @property
    def symbol(self) -> Box:
        return symbol(self.mark, self.origin.source, self)


def printed(step: Step) -> Expression:
    """Its formula without the factors of 1 and the missing values, over `Use`s."""
    if "printed" not in vars(step):  # kept, as every step that uses this one asks for it
        vars(step)["printed"] = (
            _written_out(_reduced(step.tree, step), step) if step.written_out else _reduced(step.tree, step)
        )
    tree: Expression = vars(step)["printed"]
    return tree


def _written_out(tree: Expression, step: Step) -> Expression:
    opened = substituted(tree, lambda leaf: _factors_of(leaf) if key_of(leaf) in step.written_out else leaf)
    above, below = _fraction(opened)
    return apply("div", _product(above), _product(below)) if below else _product(above)


def changes_nothing(step: Step) -> bool:
    """A name for a name, a factor of 1, or a test's side that is only a number."""
    tree = printed(step)
    is_passed_on = (
        isinstance(tree, Use) or tree == ONE or (step.role in ("value", "limit") and isinstance(tree, Number))
    )
    return (is_passed_on or _is_a_checks_ratio(step)) and step.role not in ("lookup", "term")


def _is_a_checks_ratio(step: Step) -> bool:
    return isinstance(step.tree, OfCheck) and step.role == "quantity"


def use_of(operand: Operand, key: str | None = None) -> Use:
    origin, mark, title = operand, operand.symbol, operand.title
    step = operand.step
    if (
        step
        and step.value
        and step.role not in ("lookup", "term")
        and isinstance(inner := printed(step), Use)
    ):
        origin = inner.origin
        is_lent = origin.step is not None and origin.step.row is not None and inner.mark == mark
        if not mark or (origin.step and not is_lent):
            mark, title = inner.mark, inner.title
    if key and key != operand.source:
        mark = mark if mark.replace("_", "") == key else key
    return Use(key or operand.source, operand, origin, mark, title)


def _reduced(tree: Expression, step: Step) -> Expression:
    if not isinstance(tree, Operation):
        operand = step.inputs.get(key_of(tree) or "")
        if operand and operand.step and (operand.step.role == "ratio" or _is_a_checks_ratio(operand.step)):
            return printed(operand.step)
        if operand is None or (_is_one(operand) and step.value):
            return ONE if operand else tree
        return use_of(operand, key_of(tree))
    operator, operands = tree.operator, [_reduced(each, step) for each in tree.operands]
    if operator in ("least", "greatest"):
        operands = [each for each in operands if all(use.operand.value is not None for use in uses(each))]
    lists = [leaf for each in operands for leaf in uses(each) if len(leaf.operand.numbers) > 1]
    match operator, operands:
        case ("mul", [factor, kept]) if factor == ONE:
            return kept
        case ("mul" | "div", [kept, factor]) if factor == ONE:
            return kept
        case ("least" | "greatest", [kept]):
            return kept
        case ("total" | "largest", [kept]) if not lists:
            return kept
        case ("sqrt" | "min" | "max" | "pow", [first, *others]) if first == ONE and (
            operator == "pow" or set(others) <= {ONE}
        ):
            return ONE
    return apply(operator, *operands)


def _is_one(operand: Operand) -> bool:
    """A tolerance, a loss or a duty cycle that does nothing, or a factor that the rules set to 1."""
    if operand.step:
        return (
            operand.step.role in ("quantity", "limit")
            and operand.step.value is not None
            and printed(operand.step) == ONE
        )
    return operand.unit in ("dB", "%") and bool(operand.value == UNITS[operand.unit].from_si(1.0))


def _factors_of(leaf: Expression) -> Expression:
    """A quantity's own formula, where that is a plain product."""
    step = leaf.origin.step if isinstance(leaf, Use) else None
    if step is None or step.row:
        return leaf
    above, below = _fraction(printed(step))
    is_plain = all(isinstance(each, Use) and not each.is_a_letter for each in (*above, *below))
    return printed(step) if is_plain else leaf


def _fraction(tree: Expression) -> tuple[list[Expression], list[Expression]]:
    """The factors above the line and below it."""
    if not isinstance(tree, Operation) or tree.operator not in ("mul", "div"):
        return [tree], []
    (above, below), (up, down) = map(_fraction, tree.operands)
    return (above + up, below + down) if tree.operator == "mul" else (above + down, up + below)


def _product(factors: list[Expression]) -> Expression:
    return apply("mul", _product(factors[:-1]), factors[-1]) if len(factors) > 1 else factors[0]


def uses(tree: Expression) -> list[Use]:
    return [leaf for leaf in leaves(tree) if isinstance(leaf, Use)]
