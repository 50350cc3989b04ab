"""What a reader is shown of a trail: the steps that do something, in symbols and with their numbers."""

import dataclasses
import functools
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from engine.results.blanks import later, listed
from engine.results.figures import amount, linear_amount, number
from engine.results.model import CheckResult
from engine.results.notation import SIGNS, Box, Layout, Token, laid_out, symbol
from engine.results.simplifying import Use, changes_nothing, printed, use_of, uses
from engine.results.steps import Step, operand_of
from engine.rulebook.expressions import (
    Expression,
    Name,
    Number,
    Operation,
    added,
    apply,
    bare_name,
    leaves,
    operator_of,
    substituted,
)
from engine.rulebook.formulas import noun
from engine.rulebook.program import Edition
from engine.units import UNITS, linear_unit


class Gloss(NamedTuple):
    """That a symbol or a factor is so and so."""

    subject: Layout
    text: str


def spelled_out(tree: Expression) -> Expression:
    """A test's side has no symbol, so its formula stands for it."""

    def spelled(leaf: Expression) -> Expression:
        step = leaf.origin.step if isinstance(leaf, Use) else None
        return printed(step) if step and step.role in ("value", "limit") else leaf

    return substituted(tree, spelled)


def _as_factors(tree: Expression) -> Expression:
    """Decibels in a formula multiply, and print as what they multiply by."""
    if not isinstance(tree, Operation):
        return tree
    return apply(tree.operator, *(_factor(each) or _as_factors(each) for each in tree.operands))


def _factor(leaf: Expression) -> Number | None:
    if isinstance(leaf, Number) and leaf.unit == "dB":
        return Number(number(UNITS["dB"].to_si(float(leaf.digits)), 4))
    return None


def symbolic(tree: Expression) -> Layout:
    return laid_out(
        _as_factors(spelled_out(tree)),
        lambda use: use.symbol if isinstance(use, Use) else symbol("", use.name),
    )


def numeric(tree: Expression) -> Layout:
    """With the numbers put in, ready for a calculator."""
    return laid_out(_as_factors(_item_by_item(tree)), _value)


def _item_by_item(tree: Expression) -> Expression:
    if not isinstance(tree, Operation):
        return tree
    if tree.operator not in ("total", "largest"):
        return apply(tree.operator, *map(_item_by_item, tree.operands))
    whole = max(uses(tree), key=lambda use: len(use.operand.numbers))
    items = [
        dataclasses.replace(whole, operand=dataclasses.replace(whole.operand, value=each))
        for each in whole.operand.numbers
    ]
    terms = [
        substituted(tree.operands[0], functools.partial(_in_place_of, whole.name, item)) for item in items
    ]
    return added(terms) if tree.operator == "total" else apply("max", *terms)


def _in_place_of(name: str, item: Expression, leaf: Expression) -> Expression:
    return item if bare_name(leaf) == name else leaf


def _value(use: Name) -> Layout:
    if not isinstance(use, Use) or not use.operand.numbers:
        return symbol("", use.name)
    (value, *_), unit = use.operand.numbers, use.operand.unit
    text = later(_bare if use.is_a_letter else linear_amount, value, unit)
    has_a_sign = (use.is_a_letter or not UNITS[unit].decibels) and value < 0
    return Box("mrow", (Token("mn", text),), has_a_sign or (not use.is_a_letter and bool(linear_unit(unit))))


def _bare(value: float, unit: str) -> str:
    return amount(value, unit, 4).partition(" ")[0]


def sides_of(step: Step) -> list[Layout]:
    """What stands before a step's value: its symbol, its formula and its numbers, where each adds to it."""
    tree = printed(step)
    sides: list[Layout] = [] if step.role in ("value", "limit", "ratio") else [symbol(step.symbol, step.name)]
    if isinstance(tree, Number):
        return sides
    is_worked = bool(uses(tree)) and not isinstance(tree, Use)
    return [*sides, symbolic(tree), *([numeric(tree)] if is_worked else [])]


def letters_of(tree: Expression) -> list[Gloss]:
    """The meanings of an empirical formula's letters, and of its factors that stand for decibels."""
    remarks: dict[str, Gloss] = {}
    for use in (use for use in uses(tree) if use.is_a_letter):
        is_defined = use.origin.step is not None and use.mark == use.origin.symbol
        words = [
            "" if is_defined else f"the {noun(use.origin.title)}",
            use.operand.unit and f"in {use.operand.unit}",
        ]
        remarks |= {use.name: Gloss(use.symbol, " ".join(filter(None, words)))} if any(words) else {}
    for leaf in leaves(tree) if isinstance(tree, Operation) else ():
        if isinstance(leaf, Number) and (factor := _factor(leaf)):
            remarks[factor.digits] = Gloss(Token("mn", factor.digits), f"{leaf.digits} dB")
    return list(remarks.values())


def decibels_of(tree: Expression, told: set[str]) -> list[Gloss]:
    """The decibels behind the numbers that were put in. `told` keeps each from being given twice."""
    new = {
        use.origin.source: use
        for use in uses(tree)
        if UNITS[use.origin.unit].decibels and not use.is_a_letter
    }
    new = {source: use for source, use in new.items() if source not in told}
    told.update(new)
    return [
        Gloss(
            use.symbol, listed([later(amount, each, use.origin.unit, 4) for each in use.origin.numbers], ", ")
        )
        for use in new.values()
    ]


def comparisons_of(condition: Step) -> list[Layout]:
    """The numbers that a requirement compared."""
    tree = printed(condition)
    parts = tree.operands if isinstance(tree, Operation) and tree.operator == "and" else (tree,)
    compared = [each for each in parts if operator_of(each) in SIGNS]
    known = [each for each in compared if all(use.operand.numbers for use in uses(each))]
    return [numeric(each) for each in known] if condition.holds and condition.role == "requirement" else []


def shown_steps(steps: Iterable[Step], wanted: Iterable[Step | None]) -> list[Step]:
    """Those of `steps` that do something on the way to the wanted ones, in their order."""
    needed, pending = set(), [step for step in wanted if step]
    while pending:
        step = pending.pop()
        if id(step) not in needed:
            needed.add(id(step))
            used = [each.step for each in step.inputs.values() if each.step and each.step.value]
            pending += [each for each in used if each.role != "ratio"]  # another check shows those
    return [step for step in steps if id(step) in needed and step.value and not changes_nothing(step)]


def steps_of(check: CheckResult, derived: Iterable[str]) -> list[Step]:
    """Of a check that applies, with those behind the named ones of its derived figures."""
    ratios = [step for step in check.steps if step.role == "ratio"]
    required = [step for step in check.conditions if step.role == "requirement"]
    return shown_steps(check.steps, [*ratios, *required, *(check.derived_by[name].step for name in derived)])


def derived_of(check: CheckResult, edition: Edition) -> list[str]:
    """The derived figures worth printing.

    A greatest gain is not, where the declared power already holds it.
    """
    return [
        name
        for name, operand in check.derived_by.items()
        if not edition.finds(operand.source) or _is_conducted(check)
    ]


def _is_conducted(check: CheckResult) -> bool:
    return any(each.source == "declared_power" for step in check.steps for each in step.inputs.values())


def symbols_of(step: Step) -> list[tuple[Box, str]]:
    """Those that a printed step has, each with its title. Letters are explained where they stand."""
    own = [use_of(operand_of(step))] if step.role == "quantity" else []
    used = [use for use in uses(spelled_out(printed(step))) if not use.is_a_letter and step.role != "total"]
    return [(use.symbol, use.title) for use in (*own, *used) if use.mark]


def sentences_of(check: CheckResult) -> Iterator[Step]:
    """Its conditions that have something to say, each once."""
    yield from {step.sentence: step for step in check.conditions if step.sentence}.values()
