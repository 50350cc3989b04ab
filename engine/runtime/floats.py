"""Turn a program into one Python function on plain floats.

Its source is made of fixed templates, slot numbers and float literals. No text of a rule file or of
the cache gets into it.
"""

import bisect
import functools
import itertools
import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from engine.rulebook.comparisons import COMPARISONS
from engine.rulebook.inputs import LIST_INPUT
from engine.rulebook.operations import ARITHMETIC
from engine.rulebook.program import Program, Tree, cell_bounds
from engine.runtime.backend import Backend, Point, Runner
from engine.runtime.folding import Kind, folded, kind_of

USES_BEFORE_FOLDING = 60
_FOLDED_AT_ONCE = 3
"""So many folded functions are quicker to make than the general one, which a short run never needs."""

_TEMPLATES = {name: f"{name}_({{}})" for name in ARITHMETIC}
_INLINE = {
    "add": "({} + {})",
    "sub": "({} - {})",
    "mul": "({} * {})",
    "div": "({} / ({} or nan))",
    "neg": "(-{})",
    "sqrt": "(root(x) if (x := {}) >= 0 else nan)",
    "not": "(not {})",
    "known": "({0} == {0})",
    "if": "({1} if {0} else {2})",
    "item": "item",
}
_GLOBALS = {f"{name}_": function for name, function in ARITHMETIC.items()} | {
    "nan": math.nan,
    "root": math.sqrt,
    "bisect": bisect.bisect,
    "total": lambda items: sum(items) if items else math.nan,
    "largest": lambda items: functools.reduce(ARITHMETIC["max"], items) if items else math.nan,
}


def _runner(program: Program, like: Sequence[Any] | None = None) -> Runner:
    return _general(program) if like is None else _specialised(program, kind_of(like))


@functools.lru_cache(maxsize=64)
def _general(program: Program) -> Runner:
    return _compiled(program, [*(("slot", slot) for slot in range(program.input_count)), *program.trees])


@functools.lru_cache(maxsize=64)
def _unfolded_uses(program: Program) -> Iterator[int]:
    return itertools.count()


@functools.lru_cache(maxsize=256)
def _specialised(program: Program, kind: Kind) -> Runner:
    """Makes a function for each stretch of frequency that is used often enough to repay it."""
    bounds = sorted(cell_bounds(program.breaks))
    middles = [sum(pair) / 2 for pair in itertools.pairwise([0.0, *bounds, 2 * max(bounds, default=1)])]
    made: dict[int, Runner] = {}
    uses = [0] * len(middles)

    def run(inputs: Sequence[Any]) -> Point:
        cell = bisect.bisect(bounds, inputs[0])
        if cell not in made:
            uses[cell] += 1
            if uses[cell] <= USES_BEFORE_FOLDING and next(_unfolded_uses(program)) >= _FOLDED_AT_ONCE:
                return _general(program)(inputs)
            made[cell] = _compiled(program, folded(program, kind, middles[cell]))
        return made[cell](inputs)

    return run


def _compiled(program: Program, trees: Sequence[Tree]) -> Runner:
    items, first = f"v{int(program.slots.get(LIST_INPUT, 0))}", program.input_count
    values = [_source(tree, items) for tree in trees]
    used = set(re.findall(r"v\d+", " ".join(values)))
    # Copying the constants in one go is quicker than listing every slot anew.
    constants = [value if tree[0] == "const" else "0" for tree, value in zip(trees, values, strict=True)]
    lines = [
        "def run(inputs):",
        f" {''.join(f'v{slot},' for slot in range(first))} = inputs",
        f" point = [*({','.join(constants)},)]",
    ]
    for slot, (tree, value) in enumerate(zip(trees, values, strict=True)):
        name = f"v{slot} = " if slot >= first and f"v{slot}" in used else ""
        if name or tree[0] != "const":
            lines.append(f" point[{slot}] = {name}{value}")
    lines.append(" return point")
    namespace: dict[str, Any] = {**_GLOBALS, "__builtins__": {}}
    exec("\n".join(lines), namespace)
    runner: Runner = namespace["run"]
    return runner


def _literal(value: float) -> str:
    """NaN and infinity are spelled so that Python's compiler takes them as constants."""
    text = repr(value if type(value) in (int, bool) else float(value))
    return f"({text.replace('inf', '1e999').replace('nan', '1e999-1e999')})"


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
        if all(option[0] == "const" for option in tree[2:]):
            return f"({','.join(operands[1:])},)[{operands[0]}]"
        return _halves(operands[0], operands[1:], 0)
    if operation == "share" and all(operand[0] in ("slot", "const") for operand in tree[1:]):
        return "({0} / {1} if 0 <= {0} < 1e999 and 0 < {1} < 1e999 else nan)".format(*operands)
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


def _turning(first: Any, last: Any, switches: int, count: int) -> list[int]:
    start = count - switches
    if first[start:] == last[start:]:
        return []
    return [slot for slot in range(start, count) if first[slot] != last[slot]]


FLOATS = Backend(
    runner=_runner,
    where=lambda condition, a, b: a if condition else b,
    any=bool,
    maximum=ARITHMETIC["max"],
    greatest_known=ARITHMETIC["greatest"],
    least_known=ARITHMETIC["least"],
    turning=_turning,
    narrow=lambda chosen, values: values,
    widen=lambda chosen, narrow, others: narrow,
)
