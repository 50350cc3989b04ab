"""An edition lowered to primitive operations, which run on floats and on arrays alike.

A program is a list of slots. The first hold the inputs; each later one is a tree over earlier slots:

    ("const", x)  ("slot", i)            a number, a truth value or an index; an earlier slot
    ("add", a, b) ...                    the arithmetic of `engine.rulebook.arithmetic`
    ("le", a, b)  "lt" "ge" "gt"         comparisons within the tolerance; false for NaN
    ("and", ...)  ("or", ...)  ("not", a)  ("is", a, i)  ("known", a)
    ("if", condition, a, b)              ("select", index, option, ...)
    ("locate", a, edges)                 cell 2i+1 is at edge i, the even cells lie between, NaN is past all
    ("total", a)  ("largest", a)         over the list input, each item of which is ("item",)

NaN stands for a value that does not exist. It spreads through arithmetic and never passes a test.
"""

from dataclasses import dataclass
from functools import cached_property

from engine.rulebook.model import (
    Check,
    Column,
    Condition,
    EditionInfo,
    Equation,
    Grid,
    Rules,
    Table,
    Tree,
)
from engine.units import TOLERANCE


@dataclass(frozen=True, slots=True)
class Measure:
    """A slot whose greatest value over a frequency range is wanted.

    Between two breaks it is greatest at an end, unless it is `wavy` or one of `switches` differs there.
    """

    slot: int
    wavy: bool
    switches: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Program:
    names: tuple[str, ...]
    trees: tuple[Tree, ...]
    """Of the slots after the inputs."""
    exemptions: tuple[int, ...]
    evaluations: tuple[int, ...]
    """For each check of that kind, the slot that says whether it grants its verdict."""
    breaks: tuple[float, ...] = ()
    """The frequencies at which some rule changes."""
    measures: tuple[Measure, ...] = ()
    """Of the checks."""
    term_measures: tuple[Measure, ...] = ()

    @cached_property
    def slots(self) -> dict[str, int]:
        return {name: slot for slot, name in enumerate(self.names)}

    @cached_property
    def input_count(self) -> int:
        return len(self.names) - len(self.trees)


@dataclass(frozen=True, eq=False)
class Edition:
    info: EditionInfo
    rules: Rules
    program: Program
    """For one transmitter at one frequency."""
    group_program: Program

    @cached_property
    def definitions(self) -> dict[str, Equation | Condition | Grid | tuple[Table, Column]]:
        return definitions(self.rules)


def definitions(rules: Rules) -> dict[str, Equation | Condition | Grid | tuple[Table, Column]]:
    """What each name that formulas may use stands for."""
    named: list[Equation | Condition | Grid] = [*rules.equations, *rules.conditions, *rules.grids]
    return {part.name: part for part in named} | {
        column.name: (table, column) for table in rules.tables for column in table.columns
    }


def check_slot(check: Check | str, part: str) -> str:
    """The name of a check's slot: ratio, applies, passes, fails, decides, grants, exceeds or overrules."""
    return f"{check if isinstance(check, str) else check.name}:{part}"


def cell_bounds(edges: tuple[float, ...]) -> tuple[float, ...]:
    """The bounds between the cells of `locate`: a value within the tolerance of an edge is at it."""
    return tuple(edge + side * (TOLERANCE * abs(edge) or 1e-300) for edge in edges for side in (-1, 1))
