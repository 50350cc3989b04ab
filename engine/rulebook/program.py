"""An edition lowered to primitive operations, which run on floats and on arrays alike.

A program is a list of slots. The first hold the inputs; each later one is a tree over earlier slots:

    ("const", x)  ("slot", i)            a number, a truth value or an index; an earlier slot
    ("add", a, b) ...                    the arithmetic of `engine.rulebook.operations`
    ("le", a, b)  "lt" "ge" "gt"         comparisons within the tolerance; false for NaN
    ("and", ...)  ("or", ...)  ("not", a)  ("is", a, i)  ("known", a)
    ("if", condition, a, b)              ("select", index, option, ...)
    ("locate", a, edges)                 cell 2i+1 is at edge i, the even cells lie between, NaN is past all
    ("total", a)  ("largest", a)         over the list input, each item of which is ("item",)

NaN stands for a value that does not exist. It spreads through arithmetic and never passes a test.
"""

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from engine.devices.keys import Key
from engine.rulebook.editions import EditionInfo
from engine.rulebook.inputs import INPUTS, by_name
from engine.rulebook.model import Column, Condition, Equation, Grid, Remark, Rules, Table
from engine.rulebook.slots import check_slot
from engine.units import TOLERANCE

Tree = tuple[Any, ...]
"""A slot's instructions: the name of an operation, then its operands."""


@dataclass(frozen=True, slots=True)
class Peak:
    """A slot that may be greatest anywhere in a frequency range, if the slot `where` has a value there."""

    slot: int
    where: int


@dataclass(frozen=True, eq=False)
class Program:
    names: tuple[str, ...]
    trees: tuple[Tree, ...]
    """Of the slots after the inputs."""
    breaks: tuple[float, ...] = ()
    """The frequencies at which some rule changes."""
    switches: int = 0
    """The last so many slots are the choices that can turn between two breaks."""
    peaks: tuple[Peak, ...] = ()

    @cached_property
    def slots(self) -> dict[str, int]:
        return {name: slot for slot, name in enumerate(self.names)}

    @cached_property
    def input_count(self) -> int:
        return len(self.names) - len(self.trees)

    def with_fixed(self, values: Mapping[int, float]) -> "Program":
        """The same program, but that these slots are constants."""
        slots = range(self.input_count, len(self.names))
        trees = [("const", values[s]) if s in values else t for s, t in zip(slots, self.trees, strict=True)]
        peaks = [peak for peak in self.peaks if peak.slot not in values]
        return dataclasses.replace(self, trees=tuple(trees), peaks=tuple(peaks))

    def without(self, *quantities: str) -> "Program":
        """The same program, but that these quantities have no value."""
        return _without_values(self, quantities) if quantities else self


@lru_cache(maxsize=64)
def _without_values(program: Program, quantities: tuple[str, ...]) -> Program:
    return program.with_fixed({program.slots[name]: math.nan for name in quantities})


@dataclass(frozen=True, eq=False)
class Edition:
    info: EditionInfo
    rules: Rules
    program: Program
    """For one transmitter at one frequency."""
    group_program: Program
    member_slots: tuple[int, ...] = ()
    """Those of `program` that serve only the sums."""
    occupational_rules: Rules | None = None
    """The same rules under their citations for occupational exposure, where some differ."""
    as_of: str | None = None
    """The day that was asked for, if a check was not yet in force on it."""

    @cached_property
    def definitions(self) -> dict[str, Equation | Condition | Grid | tuple[Table, Column]]:
        return definitions(self.rules)

    @cached_property
    def inputs(self) -> dict[str, Key]:
        return inputs_of(self.rules)

    @cached_property
    def device_inputs(self) -> dict[str, Key]:
        return device_inputs_of(self.rules)

    @cached_property
    def sum_slots(self) -> tuple[tuple[int, int | None], ...]:
        """For each sum, the slots of a transmitter's entry and, if it asks for one, of its being a member."""
        slots = self.program.slots
        return tuple(
            (slots[check_slot(each, "entry")], slots[check_slot(each, "member")] if each.member else None)
            for each in self.rules.sums
        )

    @cached_property
    def assumptions(self) -> tuple[Remark, ...]:
        """The notes that name something which a verdict may rest on."""
        return tuple(note for note in self.rules.notes if note.without)

    @cached_property
    def symbols(self) -> dict[str, str]:
        return dict(self.rules.symbols)

    def finds(self, name: str) -> str:
        """The device key whose greatest value a quantity is, if any."""
        part = self.definitions.get(name)
        return part.finds if isinstance(part, Equation) else ""

    def title_of(self, name: str) -> str:
        """Of an input or a definition."""
        part = self.definitions.get(name) or self.inputs.get(name)
        if not isinstance(part, tuple):
            return part.title if part else name
        table, column = part
        return column.title if column.title == table.title else f"{table.title}: {column.title}"

    @cached_property
    def lone_program(self) -> Program:
        """For a device in which nothing sends together."""
        return self.program.with_fixed(dict.fromkeys(self.member_slots, False))

    def cited_for(self, exposure: str) -> "Edition":
        return self._occupational if exposure == "occupational" else self

    @cached_property
    def _occupational(self) -> "Edition":
        rules = self.occupational_rules
        return dataclasses.replace(self, rules=rules, occupational_rules=None) if rules else self

    def on(self, day: str) -> "Edition":
        """The edition without the checks that came into force after a day."""
        later = [check for check in self.rules.checks if (check.in_force_from or day) > day]
        return _without(self, tuple(check_slot(check, "in_force") for check in later), day) if later else self


@lru_cache(maxsize=32)
def _without(edition: Edition, slots: tuple[str, ...], day: str) -> Edition:
    program = edition.program.with_fixed({edition.program.slots[name]: False for name in slots})
    return dataclasses.replace(edition, program=program, as_of=day)


def inputs_of(rules: Rules) -> dict[str, Key]:
    return INPUTS | by_name(rules.inputs)


def device_inputs_of(rules: Rules) -> dict[str, Key]:
    """Those that the sums see too."""
    return {name: key for name, key in inputs_of(rules).items() if key.owner == "device"}


def definitions(rules: Rules) -> dict[str, Equation | Condition | Grid | tuple[Table, Column]]:
    """What each name that formulas may use stands for."""
    named: list[Equation | Condition | Grid] = [*rules.equations, *rules.conditions, *rules.grids]
    return {part.name: part for part in named} | {
        column.name: (table, column) for table in rules.tables for column in table.columns
    }


def cell_bounds(edges: tuple[float, ...]) -> tuple[float, ...]:
    """The bounds between the cells of `locate`: a value within the tolerance of an edge is at it."""
    return tuple(edge + side * (TOLERANCE * abs(edge) or 1e-300) for edge in edges for side in (-1, 1))
