"""Turn a program into one Python function on plain floats.

Its source is made of fixed templates, slot numbers and float literals. No text of a rule file or of
the cache gets into it.
"""

import bisect
import functools
import math
from collections.abc import Sequence
from typing import Any

from engine.rulebook.arithmetic import ARITHMETIC, COMPARISONS
from engine.rulebook.inputs import LIST_INPUT
from engine.rulebook.model import Tree
from engine.rulebook.program import Program, cell_bounds
from engine.runtime.backend import Backend, Runner

_TEMPLATES = {name: f"{name}_({{}})" for name in ARITHMETIC}
_INLINE = {
    "add": "({} + {})",
    "sub": "({} - {})",
    "mul": "({} * {})",
    "div": "({} / ({} or nan))",
    "neg": "(-{})",
    "not": "(not {})",
    "known": "({0} == {0})",
    "if": "({1} if {0} else {2})",
    "item": "item",
}
_GLOBALS = {f"{name}_": function for name, function in ARITHMETIC.items()} | {
    "nan": math.nan,
    "inf": math.inf,
    "bisect": bisect.bisect,
    "total": lambda items: sum(items) if items else math.nan,
    "largest": lambda items: functools.reduce(ARITHMETIC["max"], items) if items else math.nan,
}


@functools.lru_cache(maxsize=64)
def _runner(program: Program) -> Runner:
    items = f"v{program.slots.get(LIST_INPUT, 0)}"
    first = program.input_count
    lines = [
        "def run(inputs):",
        f" {''.join(f'v{slot},' for slot in range(first))} = inputs",
        *(f" v{slot} = {_source(tree, items)}" for slot, tree in enumerate(program.trees, first)),
        f" return {''.join(f'v{slot},' for slot in range(len(program.names)))}",
    ]
    namespace: dict[str, Any] = {**_GLOBALS, "__builtins__": {}}
    exec("\n".join(lines), namespace)
    runner: Runner = namespace["run"]
    return runner


def _literal(value: float) -> str:
    return f"({value!r})" if type(value) in (int, bool) else f"({float(value)!r})"


def _source(tree: Tree, items: str) -> str:
    operation = tree[0]
    if operation == "const":
        return _literal(tree[1])
    if operation == "slot":
        return f"v{int(tree[1])}"
    if operation == "is":
        return f"({_source(tree[1], items)} == {int(tree[2])})"
    if operation == "locate":
        key, bounds = _source(tree[1], items), cell_bounds(tree[2])
        listed = "".join(f"{_literal(bound)}," for bound in bounds)
        return f"(bisect(({listed}), {key}) if {key} == {key} else {len(bounds) + 1})"
    operands = [_source(operand, items) for operand in tree[1:]]
    if operation in COMPARISONS:
        sign, shift = COMPARISONS[operation]
        left, right = operands
        if tree[2][0] == "const":
            return f"({left} {sign} {_literal(tree[2][1] + shift * abs(tree[2][1]))})"
        return f"({left} {sign} {right} + {shift!r} * abs_({right}))"
    if operation in ("and", "or"):
        return f"({f' {operation} '.join(operands)})"
    if operation in ("total", "largest"):
        return f"{operation}([{operands[0]} for item in {items}])"
    if operation == "select":
        if all(option[0] == "const" and math.isfinite(option[1]) for option in tree[2:]):
            return f"({','.join(operands[1:])},)[{operands[0]}]"
        return _halves(operands[0], operands[1:], 0)
    if operation in _INLINE:
        return _INLINE[operation].format(*operands)
    return _TEMPLATES[operation].format(", ".join(operands))


def _halves(index: str, options: Sequence[str], start: int) -> str:
    """Pick an option by halving, and compute no other."""
    if len(set(options)) == 1:
        return options[0]
    middle = len(options) // 2
    lower, upper = _halves(index, options[:middle], start), _halves(index, options[middle:], start + middle)
    return f"({lower} if {index} < {start + middle} else {upper})"


FLOATS = Backend(
    runner=_runner,
    where=lambda condition, a, b: a if condition else b,
    any=bool,
    maximum=ARITHMETIC["max"],
    greatest_known=lambda a, b: a if a >= b or b != b else b,
    least_known=lambda a, b: a if a <= b or b != b else b,
)
