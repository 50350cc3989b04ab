"""Work out how a program depends on the frequency, so that a range needs few points.

The rules change at fixed frequencies, the breaks. Between two breaks most limits only rise or only
fall, so the worst point is at an end. Whatever cannot be shown to be that simple is searched.
"""

import dataclasses
from collections.abc import Sequence
from enum import Flag, auto

from engine.rulebook.arithmetic import COMPARISONS
from engine.rulebook.model import Tree
from engine.rulebook.program import Measure, Program


class Shape(Flag):
    """What is known of a value between two breaks."""

    WAVY = 0
    AT_ENDS = auto()  # greatest at one of the ends
    ONE_WAY = auto()  # never turns
    POWER = auto()  # c * f^k
    LINEAR = auto()  # a + b * f
    LOG = auto()  # a + b * log f
    FLAT = auto()  # does not change


_MONOTONE = Shape.ONE_WAY | Shape.AT_ENDS
_POWER = Shape.POWER | _MONOTONE
_STEADY = ~Shape.WAVY


def with_measures(program: Program, ratios: Sequence[str], terms: Sequence[str]) -> Program:
    analysis = _Analysis(program)

    def measures(names: Sequence[str]) -> tuple[Measure, ...]:
        found = [(program.slots[name], *analysis.slots[program.slots[name]]) for name in names]
        every = [
            Measure(slot, Shape.AT_ENDS not in shape, tuple(sorted(turns))) for slot, shape, turns in found
        ]
        return tuple(measure for measure in every if measure.wavy or measure.switches)

    return dataclasses.replace(
        program,
        names=(*program.names, *(f"/switch/{slot}" for slot in analysis.switches.values())),
        trees=(*program.trees, *analysis.switches),
        breaks=tuple(sorted(analysis.breaks)),
        measures=measures(ratios),
        term_measures=measures(terms),
    )


class _Analysis:
    def __init__(self, program: Program) -> None:
        self.breaks: set[float] = set()
        self.switches: dict[Tree, int] = {}
        """Choices that turn at most once between two breaks, each with the slot that it is given."""
        self._program = program
        self._frequency = ("slot", program.slots["frequency"])
        self.slots: list[tuple[Shape, frozenset[int]]] = [(_STEADY, frozenset())] * program.input_count
        self.slots[self._frequency[1]] = (_POWER | Shape.LINEAR, frozenset())
        for tree in program.trees:
            self._met: set[int] = set()
            self.slots.append((self._shape(tree), frozenset(self._met)))

    def _shape(self, tree: Tree) -> Shape:
        operation = tree[0]
        if operation in ("const", "item", "is"):
            return _STEADY
        if operation == "slot":
            shape, switches = self.slots[int(tree[1])]
            self._met |= switches
            return shape
        if operation == "locate" or operation in COMPARISONS:
            return self._choice(tree)
        operands = list(tree[1:])
        if operation == "select" and self._is_frequency_cell(tree[1]):
            operands = [tree[1], *tree[2::2]]  # the odd cells are the breaks themselves
        shapes = [self._shape(operand) for operand in operands]
        if operation in ("if", "select"):
            return _common(shapes[1:]) if shapes[0] == _STEADY else Shape.WAVY
        if operation == "known":
            return _STEADY if shapes[0] else Shape.WAVY
        return _STEADY if _common(shapes) == _STEADY else _arithmetic(operation, shapes)

    def _is_frequency_cell(self, tree: Tree) -> bool:
        position = tree[1] - self._program.input_count if tree[0] == "slot" else -1
        return position >= 0 and self._program.trees[position][:2] == ("locate", self._frequency)

    def _choice(self, tree: Tree) -> Shape:
        """A comparison or a row lookup: a break, a switch, or unpredictable."""
        is_lookup = tree[0] == "locate"
        if tree[1] == self._frequency and (is_lookup or tree[2][0] == "const"):
            self.breaks.update(edge for edge in (tree[2] if is_lookup else tree[2][1:]) if edge > 0)
            return _STEADY
        shapes = [self._shape(side) for side in tree[1 : 2 if is_lookup else 3]]
        if _common(shapes) == _STEADY:
            return _STEADY
        if Shape.POWER not in _common(shapes) and not _one_moves(shapes):
            return Shape.WAVY
        self._met.add(self.switches.setdefault(tree, len(self._program.names) + len(self.switches)))
        return _STEADY


def _common(shapes: Sequence[Shape]) -> Shape:
    common = _STEADY
    for shape in shapes:
        common &= shape
    return common


def _one_moves(shapes: Sequence[Shape]) -> bool:
    """One operand moves, one way, and the others stand still."""
    moving = [shape for shape in shapes if shape != _STEADY]
    return len(moving) == 1 and Shape.ONE_WAY in moving[0]


def _arithmetic(operation: str, shapes: Sequence[Shape]) -> Shape:
    common = _common(shapes)
    monotone = _MONOTONE if _one_moves(shapes) else Shape.WAVY
    if operation in ("add", "sub"):
        kept = common & (Shape.LINEAR | Shape.LOG)
        return kept | _MONOTONE if kept else monotone
    if operation == "share" and shapes[1] == _STEADY:
        return common
    if operation in ("neg", "mul", "div", "share"):
        if monotone and (operation in ("neg", "mul") or shapes[1] == _STEADY):
            return common
        if Shape.POWER in common:
            return _POWER
        return monotone if operation == "share" else Shape.WAVY  # a divisor may pass through zero
    if operation == "pow" and shapes[0] == _STEADY:
        return _POWER if Shape.LOG in shapes[1] else monotone
    if operation in ("pow", "abs", "sqrt") and Shape.POWER in shapes[0] and monotone:
        return _POWER
    if operation in ("log10", "ln") and Shape.POWER in common:
        return Shape.LOG | _MONOTONE
    if operation == "max":
        return monotone | (common & Shape.AT_ENDS)
    return monotone if operation in ("sqrt", "log10", "ln", "round", "min") else Shape.WAVY
