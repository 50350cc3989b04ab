"""Small builders for the trees of a program."""

import math
from collections.abc import Iterable

from engine.rulebook.arithmetic import ARITHMETIC
from engine.rulebook.model import Tree
from engine.units import UNITS


def const(value: float) -> Tree:
    return ("const", value)


MISSING = const(math.nan)


def _apply(operation: str, left: Tree, right: Tree) -> Tree:
    if left[0] == right[0] == "const":
        return const(ARITHMETIC[operation](left[1], right[1]))
    return left if operation != "pow" and right == const(1.0) else (operation, left, right)


def to_si(tree: Tree, unit: str) -> Tree:
    if UNITS[unit].decibels:
        tree = _apply("pow", const(10.0), _apply("div", tree, const(UNITS[unit].decibels)))
    return _apply("mul", tree, const(UNITS[unit].factor))


def from_si(tree: Tree, unit: str) -> Tree:
    tree = _apply("div", tree, const(UNITS[unit].factor))
    return ("mul", ("log10", tree), const(UNITS[unit].decibels)) if UNITS[unit].decibels else tree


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
