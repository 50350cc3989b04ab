"""Simplify a program for one kind of transmitter, in one stretch between two breaks of frequency.

Most of an edition does not concern a given transmitter. Working that out once leaves a fifth of the work.
"""

import bisect
import math
from collections.abc import Sequence
from typing import Any

from engine.rulebook.comparisons import COMPARISONS, compare
from engine.rulebook.operations import ARITHMETIC, OVER_THE_KNOWN
from engine.rulebook.program import Program, Tree, cell_bounds

Kind = tuple[int | None, ...]
"""For each input: its value if it is a word or a count, else `_ABSENT` or `None` for any number."""

_ABSENT = -1
_FREQUENCY = ("slot", 0)
_MISSING = ("const", math.nan)


def kind_of(inputs: Sequence[Any]) -> Kind:
    return tuple([value if type(value) is int else None if value == value else _ABSENT for value in inputs])


def folded(program: Program, kind: Kind, frequency: float) -> list[Tree]:
    """A tree for every slot, inputs too. It holds for all frequencies on the same side of every break."""
    trees: list[Tree] = [
        ("slot", slot) if value is None else _MISSING if value == _ABSENT else ("const", value)
        for slot, value in enumerate(kind)
    ]
    for tree in program.trees:
        trees.append(_fold(tree, trees, len(kind), frequency))
    return trees


def _fold(tree: Tree, earlier: list[Tree], inputs: int, frequency: float) -> Tree:
    operation = tree[0]
    if operation in ("const", "item"):
        return tree
    if operation == "slot":
        target: Tree = earlier[tree[1]]
        return target if target[0] in ("const", "slot") else tree
    first = _fold(tree[1], earlier, inputs, frequency)
    fixed = first[0] == "const"
    if operation == "is":
        return ("const", first[1] == tree[2]) if fixed else ("is", first, tree[2])
    if tree[1] == _FREQUENCY and operation == "locate":
        return ("const", bisect.bisect(cell_bounds(tree[2]), frequency))
    if tree[1] == _FREQUENCY and operation in COMPARISONS and tree[2][0] == "const":
        return ("const", compare(operation, frequency, tree[2][1]))
    if operation == "locate":
        return ("locate", first, tree[2])
    if fixed and operation in ("if", "select"):
        return _fold(
            tree[2 + (first[1] if operation == "select" else not first[1])], earlier, inputs, frequency
        )
    if operation == "known" and (fixed or (first[0] == "slot" and first[1] < inputs)):
        return ("const", first[1] == first[1])
    if operation == "not" and fixed:
        return ("const", not first[1])
    return _simplified(
        operation, [first, *(_fold(operand, earlier, inputs, frequency) for operand in tree[2:])]
    )


def _simplified(operation: str, operands: list[Tree]) -> Tree:
    values = [operand[1] for operand in operands if operand[0] == "const"]
    missing, complete = any(value != value for value in values), len(values) == len(operands)
    if operation in ("and", "or"):
        settles, others = operation == "or", [operand for operand in operands if operand[0] != "const"]
        if settles in values or not others:
            return ("const", settles if settles in values else not settles)
        return (operation, *others) if len(others) > 1 else others[0]
    if operation in OVER_THE_KNOWN and missing:
        first, second = operands
        return second if first[0] == "const" and math.isnan(first[1]) else first
    if operation in ARITHMETIC and (missing or complete):
        return _MISSING if missing else ("const", ARITHMETIC[operation](*values))
    if operation in COMPARISONS and (missing or complete):
        return ("const", not missing and compare(operation, *values))
    if operation in ("if", "select") and len({repr(option) for option in operands[1:]}) == 1:
        return operands[1]
    return (operation, *operands)
