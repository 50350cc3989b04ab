"""The names of a program's slots.

An input or a definition is under its own name, and a formula under its key.
"""

from typing import Literal

from engine.rulebook.model import Check, Comparison, Formula

RANK = "/rank"
REFUSED = "/refused"

Side = Literal["row", "column"]


def check_slot(check: Check | str, part: str) -> str:
    """The name of a check's slot: ratio, applies, passes, fails, decides, grants, exceeds or overrules.

    For a sum, a transmitter's program has `least` (of its terms), `entry` (that, raised to the floors),
    `member`, and `rank` (its own, without the checks that the sum excludes). A group's program has `basis`.
    """
    return f"{check if isinstance(check, str) else check.name}:{part}"


def ratio_slot(test: Comparison) -> str:
    return f"{test.value.key}:ratio"


def met_slot(test: Comparison) -> str:
    return f"{test.value.key}:met"


def false_slot(condition: Formula) -> str:
    """Whether a condition is known not to hold. Its key has whether it is known to."""
    return f"{condition.key}:false"


def case_slot(quantity: str) -> str:
    """The position of the case that was taken, or the number of cases."""
    return f"{quantity}/case"


def position_slot(name: str, side: Side = "row") -> str:
    """The row that gave a column's value. For a grid, the last heading at or below its key."""
    return f"{name}/{side}"


def weight_slot(grid: str, side: Side) -> str:
    """How far a grid's key is towards the next heading."""
    return f"{position_slot(grid, side)}/weight"


def cell_slot(name: str, side: Side | None = None) -> str:
    """Where a table's or a grid's key lies among its edges: see `locate`."""
    return f"{position_slot(name, side) if side else name}/cell"
