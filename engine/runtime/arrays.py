"""Run a program over NumPy arrays. A slot is computed when it is first read, and only then."""

import functools
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from engine.rulebook.comparisons import COMPARISONS, compare
from engine.rulebook.inputs import LIST_INPUT
from engine.rulebook.operations import ARITHMETIC, OPERATORS
from engine.rulebook.program import Program, Tree, cell_bounds
from engine.runtime.backend import Backend, Point


def _finite(function: Callable[..., Any]) -> Callable[..., Any]:
    """As on floats, a zero divisor or an overflow gives NaN. It is looked for only once it has occurred."""

    def guarded(*operands: Any) -> Any:
        try:
            with np.errstate(divide="raise", over="raise"):
                return function(*operands)
        except FloatingPointError:
            values = function(*operands)
            return np.where(np.isinf(values), np.nan, values)

    return guarded


def _power(base: Any, exponent: Any) -> Any:
    if _is_array(exponent) or exponent == 0:
        return np.where(np.isnan(base) | np.isnan(exponent), np.nan, np.power(base, exponent))
    return base**exponent


def _share(value: Any, limit: Any) -> Any:
    ratio = value / limit
    if np.min(limit) > 0 and np.max(limit) < np.inf and np.min(ratio) >= 0 and np.max(ratio) < np.inf:
        return ratio
    return np.where((value >= 0) & (value < np.inf) & (limit > 0) & (limit < np.inf), ratio, np.nan)


_ON_ARRAYS: dict[str, Callable[..., Any]] = {
    name: _finite(getattr(np, each.in_numpy)) if each.in_numpy else each.on_floats
    for name, each in OPERATORS.items()
} | {"pow": _finite(_power), "share": _share}


def _is_array(value: Any) -> bool:
    return isinstance(value, np.ndarray)


def _uniform(truths: Any) -> Any:
    """One truth value for an array that is all the same, so that the other branch is never computed."""
    if not _is_array(truths):
        return truths
    count = np.count_nonzero(truths)
    return bool(count) if count in (0, truths.size) else truths


class LazyPoint:
    """Inputs are floats, or arrays of one shape. `preset` fixes slots in place of computing them."""

    def __init__(
        self, program: Program, inputs: Sequence[Any], preset: Mapping[int, Any] | None = None
    ) -> None:
        self._program = program
        self._values = dict(enumerate(inputs)) | dict(preset or {})
        self._item: Any = None

    def __getitem__(self, slot: int) -> Any:
        if slot not in self._values:
            self._values[slot] = self._compute(self._program.trees[slot - self._program.input_count])
        return self._values[slot]

    def computed(self) -> list[tuple[str, Any]]:
        """The inputs and the slots that have been read so far, by name."""
        return [(self._program.names[slot], value) for slot, value in self._values.items()]

    def _compute(self, tree: Tree) -> Any:
        operation = tree[0]
        if operation == "slot":
            return self[tree[1]]
        if operation == "const":
            return tree[1]
        if operation in ARITHMETIC:
            return self._apply(operation, *[self._compute(operand) for operand in tree[1:]])
        if operation in COMPARISONS:
            return _uniform(compare(operation, self._compute(tree[1]), self._compute(tree[2])))
        return _STRUCTURES[operation](self, tree)

    @staticmethod
    def _apply(operation: str, *operands: Any) -> Any:
        if not any(map(_is_array, operands)):
            return ARITHMETIC[operation](*operands)
        if operation in ("mul", "div") and not _is_array(operands[1]) and operands[1] == 1:
            return operands[0]
        return _ON_ARRAYS[operation](*operands)

    def _join(self, tree: Tree) -> Any:
        settles = tree[0] == "or"
        result: Any = not settles
        for operand in tree[1:]:
            truths = self._compute(operand)
            if _is_array(truths):
                result = result | truths if settles else result & truths
            elif truths == settles:
                return settles
        return _uniform(result)

    def _choose(self, tree: Tree) -> Any:
        condition = self._compute(tree[1])
        if not _is_array(condition):
            return self._compute(tree[2 if condition else 3])
        return np.where(condition, self._compute(tree[2]), self._compute(tree[3]))

    def _known(self, tree: Tree) -> Any:
        values = self._compute(tree[1])
        return _uniform(values == values)

    def _locate(self, tree: Tree) -> Any:
        key, bounds = self._compute(tree[1]), cell_bounds(tree[2])
        low, high = np.min(key), np.max(key)
        if low != low:
            return np.where(key == key, np.searchsorted(bounds, key, "right"), len(bounds) + 1)[()]
        first = sum(bound <= low for bound in bounds)
        crossed = [bound for bound in bounds if low < bound <= high]
        # A few comparisons are several times quicker than a binary search for each element.
        cells = np.full(key.shape, first, np.uint8) if crossed else first
        for bound in crossed:
            cells += (key >= bound).view(np.uint8)
        return cells

    def _select(self, tree: Tree) -> Any:
        index, options = self._compute(tree[1]), tree[2:]
        if not _is_array(index):
            return self._compute(options[index])
        values = np.array([option[1] if option[0] == "const" else 0 for option in options]).take(index)
        places: dict[Tree, Any] = {}
        for position in range(int(index.min()), int(index.max()) + 1):
            if options[position][0] != "const" and (chosen := index == position).any():
                places[options[position]] = places.get(options[position], False) | chosen
        for option, chosen in places.items():
            values = np.where(chosen, self._compute(option), values)
        return values

    def _over_list(self, tree: Tree) -> Any:
        outer, values = self._item, []
        for item in self[self._program.slots[LIST_INPUT]]:
            self._item = item
            values.append(self._compute(tree[1]))
        self._item = outer
        combine = functools.partial(self._apply, "add" if tree[0] == "total" else "max")
        return functools.reduce(combine, values) if values else np.nan


_STRUCTURES: dict[str, Callable[[LazyPoint, Tree], Any]] = {
    "and": LazyPoint._join,
    "or": LazyPoint._join,
    "not": lambda point, tree: point._compute(tree[1]) ^ True,
    "is": lambda point, tree: point._compute(tree[1]) == tree[2],
    "if": LazyPoint._choose,
    "known": LazyPoint._known,
    "locate": LazyPoint._locate,
    "select": LazyPoint._select,
    "total": LazyPoint._over_list,
    "largest": LazyPoint._over_list,
    "item": lambda point, tree: point._item,
}


def _turning(first: Point, last: Point, switches: int, count: int) -> list[int]:
    return [slot for slot in range(count - switches, count) if np.any(first[slot] != last[slot])]


def _narrow(chosen: Any, value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(_narrow(chosen, item) for item in value)
    return value[chosen] if _is_array(chosen) and _is_array(value) else value


def _widen(chosen: Any, narrow: Any, others: Any) -> Any:
    if not _is_array(chosen):
        return narrow
    values = np.array(np.broadcast_to(others, chosen.shape), float)
    values[chosen] = narrow
    return values


ARRAYS = Backend(
    runner=lambda program, like=None: functools.partial(LazyPoint, program),
    where=lambda condition, a, b: (
        np.where(condition, a, b) if _is_array(condition) else a if condition else b
    ),
    any=np.any,
    maximum=np.maximum,
    greatest_known=np.fmax,
    least_known=np.fmin,
    turning=_turning,
    narrow=_narrow,
    widen=_widen,
)
