"""Work out how a program depends on the frequency, so that a range needs few points.

The rules change at fixed frequencies, the breaks. Between two breaks most limits only rise or only
fall, so the worst point is at an end. Whatever cannot be shown to be that simple is searched.
"""

import dataclasses
from collections.abc import Collection, Sequence
from enum import Flag, auto

from engine.compiler.trees import const
from engine.rulebook.comparisons import COMPARISONS
from engine.rulebook.model import Check, Rules
from engine.rulebook.operations import OPERATORS, OVER_THE_KNOWN
from engine.rulebook.program import Peak, Program, Tree
from engine.rulebook.slots import check_slot, met_slot


class Shape(Flag):
    """What is known of a value between two breaks."""

    UNKNOWN = 0
    AT_ENDS = auto()  # greatest at one of the ends
    ONE_WAY = auto()  # never turns
    POWER = auto()  # c * f^k
    LINEAR = auto()  # a + b * f
    LOG = auto()  # a + b * log f
    FLAT = auto()  # does not change


_MONOTONE = Shape.ONE_WAY | Shape.AT_ENDS
_POWER = Shape.POWER | _MONOTONE
_STEADY = ~Shape.UNKNOWN


def with_peaks(program: Program, rules: Rules) -> Program:
    """The program with its breaks, its switches and what must be searched. The sums' choices come last."""
    # The search for a check's worst ratio finds where it fails or has a gap, so these need none of their own.
    outcomes = {check_slot(check, "applies") for check in rules.checks}
    outcomes |= {met_slot(test) for check in rules.checks for test in check.tests}
    analysis, slots = _Analysis(program, outcomes), program.slots
    wanted = [(check_slot(check, "ratio"),) * 2 for check in rules.checks]
    for check in rules.sums:
        wanted += [(check_slot(check, "entry"), term.value.key) for term in (*check.terms, *check.floors)]
    peaks = [
        Peak(slots[name], slots[where])
        for name, where in wanted
        if Shape.AT_ENDS not in analysis.shapes[slots[where]]
    ]
    peaks += [Peak(slots[name], where) for name in dict(wanted) for where in analysis.staircases]
    switches = [*analysis.switches, *(_smallest_term(program, check) for check in rules.sums)]
    return dataclasses.replace(
        program,
        names=(*program.names, *(f"/switch/{index}" for index in range(len(switches)))),
        trees=(*program.trees, *switches),
        breaks=tuple(sorted(analysis.breaks)),
        switches=len(switches),
        peaks=tuple(peaks),
    )


def _smallest_term(program: Program, check: Check) -> Tree:
    """Its position. Where it changes, two terms cross, and the smaller of them may be at its greatest."""
    least, tree = ("slot", program.slots[check_slot(check, "least")]), const(len(check.terms))
    for position, term in reversed(list(enumerate(check.terms))):
        tree = ("if", ("le", ("slot", program.slots[term.value.key]), least), const(position), tree)
    return tree


class _Analysis:
    def __init__(self, program: Program, outcomes: Collection[str]) -> None:
        self.breaks: set[float] = set()
        self.switches: dict[Tree, None] = {}
        """Choices that turn at most once between two breaks. A shape holds where none of them does."""
        self.staircases: list[int] = []
        """The slots that round a moving value down. Where one has a value, every ratio is searched."""
        self._on_a_staircase: set[int] = set()
        self._program = program
        self._frequency = ("slot", program.slots["frequency"])
        self.shapes = [_STEADY] * program.input_count
        self.shapes[self._frequency[1]] = _POWER | Shape.LINEAR
        for slot, tree in enumerate(program.trees, program.input_count):
            shape = self._shape(tree)
            if self._is_on_a_staircase(tree, slot):
                shape = _STEADY
            if shape != _STEADY and program.names[slot] in outcomes:
                shape = self._switch(("slot", slot))
            self.shapes.append(shape)

    def _is_on_a_staircase(self, tree: Tree, slot: int) -> bool:
        """Such a value has no shape, and it is missing wherever the staircase is.

        It is taken as steady, so that the devices which have no such value keep their few points.
        """
        if tree[0] == "floor" and self._shape(tree) != _STEADY:
            self.staircases.append(slot)
        elif not self._reaches_a_staircase(tree):
            return False
        self._on_a_staircase.add(slot)
        return True

    def _reaches_a_staircase(self, tree: Tree) -> bool:
        if tree[0] == "slot":
            return tree[1] in self._on_a_staircase
        spreads = tree[0] in OPERATORS and tree[0] not in OVER_THE_KNOWN
        return spreads and any(map(self._reaches_a_staircase, tree[1:]))

    def _switch(self, tree: Tree) -> Shape:
        opposite = {"gt": "le", "ge": "lt"}.get(tree[0])
        self.switches[(opposite, *tree[1:]) if opposite else tree] = None
        return _STEADY

    def _shape(self, tree: Tree) -> Shape:
        operation = tree[0]
        if operation in ("const", "item", "is"):
            return _STEADY
        if operation == "slot":
            return self.shapes[int(tree[1])]
        if operation == "locate" or operation in COMPARISONS:
            return self._choice(tree)
        operands = list(tree[1:])
        if operation == "select" and self._is_frequency_cell(tree[1]):
            operands = [tree[1], *tree[2::2]]  # the odd cells are the breaks themselves
        shapes = [self._shape(operand) for operand in operands]
        if operation in ("if", "select"):
            return _common(shapes[1:]) if shapes[0] == _STEADY else Shape.UNKNOWN
        if operation == "known":
            return _STEADY if shapes[0] else Shape.UNKNOWN
        if _common(shapes) == _STEADY:
            return _STEADY
        if operation in ("min", "max", *OVER_THE_KNOWN) and Shape.POWER in _common(shapes):
            self._switch(("le", *operands))  # two powers of the frequency cross once
            return _POWER
        return _arithmetic(operation, shapes)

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
            return Shape.UNKNOWN
        return self._switch(tree)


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
    monotone = _MONOTONE if _one_moves(shapes) else Shape.UNKNOWN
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
        return monotone if operation == "share" else Shape.UNKNOWN  # a divisor may pass through zero
    if operation == "pow" and shapes[0] == _STEADY:
        return _POWER if Shape.LOG in shapes[1] else monotone
    if operation in ("pow", "abs", "sqrt") and Shape.POWER in shapes[0] and monotone:
        return _POWER
    if operation in ("log10", "ln") and Shape.POWER in common:
        return Shape.LOG | _MONOTONE
    if operation in ("max", "greatest"):
        return monotone | (common & Shape.AT_ENDS)
    return monotone if operation in OPERATORS and OPERATORS[operation].never_turns else Shape.UNKNOWN
