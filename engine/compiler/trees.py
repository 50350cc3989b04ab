"""Small builders for the trees of a program."""

import math
from collections.abc import Iterable

from engine.rulebook.operations import ARITHMETIC
from engine.rulebook.program import Tree
from engine.units import UNITS


def const(value: float) -> Tree:
    return ("const", value)


MISSING = const(math.nan)


def _apply(operation: str, *operands: Tree) -> Tree:
    if all(operand[0] == "const" for operand in operands):
        return const(ARITHMETIC[operation](*(operand[1] for operand in operands)))
    return (
        operands[0] if operation in ("mul", "div") and operands[1] == const(1.0) else (operation, *operands)
    )


def to_si(tree: Tree, unit: str) -> Tree:
    return UNITS[unit].to_si_by(tree, _apply, const)


def from_si(tree: Tree, unit: str) -> Tree:
    return UNITS[unit].from_si_by(tree, _apply, const)


def negated(tree: Tree) -> Tree:
    return const(not tree[1]) if tree[0] == "const" else ("not", tree)


def all_of(trees: Iterable[Tree]) -> Tree:
    return _join("and", True, trees)


def any_of(trees: Iterable[Tree]) -> Tree:
    return _join("or", False, trees)


def _join(operation: str, neutral: bool, trees: Iterable[Tree]) -> Tree:
    kept = [tree for tree in trees if tree != const(neutral)]
    if const(not neutral) in kept:
        return const(not neutral)
    return (operation, *kept) if len(kept) > 1 else kept[0] if kept else const(neutral)
