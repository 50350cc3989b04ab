"""Tell a tolerance from a power. Labs put either under the heading of the other."""

import re
from collections.abc import Mapping

from engine.devices.keys import POWER_KEYS
from engine.drafting.columns import HeadedColumn
from engine.drafting.forms import SIGNED_TOLERANCE, unmarked
from engine.drafting.printed import Printed, read_printed
from engine.drafting.records import Fault
from engine.errors import InputError
from engine.sources.cells import Cell, excerpt
from engine.units import UNITS

Value = tuple[HeadedColumn, Cell]


def sort_tolerances(values: dict[str, list[Value]]) -> list[Value]:
    """File each cell of tolerance or power by what it holds; return those that may be either."""
    unclear = []
    main = next((key for key in POWER_KEYS if key in values), "power")
    if main == "field_strength" and len(values.keys() & set(POWER_KEYS)) == 1:
        main = (
            "eirp"
            if any(UNITS[c.heading.unit].kind == "power" for c, _ in values.get("tune_up", ()))
            else main
        )
    for column, cell in [*values.pop("tune_up", ()), *values.pop("power", ())]:
        text, heading = unmarked(cell.text), column.heading
        in_power = UNITS[heading.unit].kind == "power"
        if column.key == "tune_up" and not in_power and (signed := SIGNED_TOLERANCE.fullmatch(text)):
            column, cell = column.changed(unit=heading.unit or "dB"), cell._replace(text=signed[1])
        elif re.match(r"±|\+[0-9., ]+(dB)? ?/ ?-", text):
            unit = "dB" if UNITS[heading.unit].decibels else "" if in_power else heading.unit
            column = column.changed(key="tune_up", unit=unit)
            cell = cell._replace(text=re.sub(r"(?i)dbm$", "dB", text))
        elif "~" in text or " to " in text:
            unit = heading.unit if in_power else "dBm" if heading.unit == "dB" else ""
            column = column.changed(key=main, stage="with_tune_up", unit=unit)
        elif column.key == "tune_up" and re.search(r"[0-9].*(±|\+.*/)", text):
            unit = heading.unit if in_power else "dBm" if heading.unit == "dB" else ""
            column = column.changed(key=main, stage="target", unit=unit)
        elif column.key == "tune_up" and in_power and not heading.mapped and not text.endswith("dB"):
            unclear.append((column, cell))
            continue
        elif column.key == "tune_up" and in_power:
            column = column.changed(unit="dB" if UNITS[heading.unit].decibels else "")
        values.setdefault(column.key, []).append((column, cell))
    return unclear


def settle_unclear(
    column: HeadedColumn, cell: Cell, printings: Mapping[str, list[Printed]], mark: str
) -> Printed | Fault | None:
    """A bare number under `Tolerance (dBm)` is the tolerance, or the power with it: the row may tell."""
    powers, text = next(filter(None, printings.values())), unmarked(cell.text)
    tops = [p for p in powers if p.column.heading.stage == "with_tune_up"]
    starts = [p for p in powers if p not in tops]
    try:
        if cell.fault:
            raise InputError(cell.fault)
        whole = read_printed("power", column, text, column.heading.unit, mark)
        if tops and whole.agrees(tops[0]):
            return None
        tolerance = read_printed("tune_up", column, text.removeprefix("-"), "dB", mark)
        if any(top.agrees(start, tolerance.worst.si) for top in tops or starts[1:] for start in starts[:1]):
            return tolerance
    except InputError as error:
        return Fault(column, error.problems[0].message)
    message = f"'{excerpt(cell.text)}' may be a tolerance or a whole power."
    return Fault(column, message, column.answers("tune_up dB", "power_with_tune_up"))
