"""The readings of a duty cycle or a loss, the two columns that lower the exposure."""

import itertools
import math
from collections.abc import Mapping, Sequence

from engine.devices.keys import POWER_KEYS
from engine.drafting.columns import HeadedColumn, Proposal, figures_of, of_keys
from engine.drafting.context import LOWERING
from engine.drafting.headings import IGNORE
from engine.sources.cells import Row
from engine.units import UNITS

_FRACTIONS = {0.125, 0.25, 0.375}
"""The shares of a frame's slots, which are no usual percentages."""


def for_a_lowering(
    column: HeadedColumn, columns: Sequence[HeadedColumn], rows: Sequence[Row]
) -> Proposal | None:
    """A duty cycle or a loss may be in the power already, or be a correction that raises it."""
    if column.key not in LOWERING:
        return None
    heading, name = column.heading, f"the column {column.name}"
    values, powers = figures_of(column, rows, ""), of_keys(columns, *POWER_KEYS[:3])
    if _is_added(
        values,
        [c for c in columns if UNITS[c.heading.unit].kind == "power" and UNITS[c.heading.unit].decibels],
        rows,
    ):
        return Proposal(column, (IGNORE,))
    if column.key == "cable_loss":
        if any(power.heading.says("reading") for power in powers):
            return Proposal(
                column, ("extra_power dB", "cable_loss dB", IGNORE), f"{name} may be to add to the reading."
            )
        return Proposal(column, (f"cable_loss {heading.unit or 'dB'}", IGNORE))
    if heading.unit == "dB" and max(values.values(), default=0) > 0:
        return Proposal(
            column,
            ("extra_power", IGNORE),
            f"{name} is above 0 dB, so it may be to add to the power.",
            (IGNORE,),
        )
    if heading.says("test"):
        return Proposal(
            column,
            ("duty_cycle", IGNORE),
            f"{name} may be that of a test, and not of the source.",
            (IGNORE,),
        )
    others: tuple[str, ...] = (IGNORE,)
    if (
        heading.unit == "%"
        and values
        and len(values) == len(column.texts(rows))
        and max(values.values()) <= 1
    ):
        if _FRACTIONS & set(values.values()):
            return Proposal(column, ("duty_cycle %", "duty_cycle linear"), f"{name} may hold fractions of 1.")
        others = ("duty_cycle linear", IGNORE)
    return Proposal(column, ("duty_cycle", *others))


def _is_added(values: Mapping[int, float], powers: Sequence[HeadedColumn], rows: Sequence[Row]) -> bool:
    """Whether these decibels lead from one power to another that stands after it."""
    return any(value > 0 for value in values.values()) and any(
        all(
            abs(low.get(row, math.inf) + value - high.get(row, -math.inf)) < 0.015
            for row, value in values.items()
        )
        for before, after in itertools.combinations(powers, 2)
        if after.key in before.heading.keys and after.heading.stage == "plain"
        for low, high in [(figures_of(before, rows, ""), figures_of(after, rows, ""))]
    )
