"""The limits at one frequency: of each check, and in each table."""

import math
from collections.abc import Iterator, Sequence

from engine.authoring.layout import cited, wrapped
from engine.authoring.outline import Outline, Part
from engine.authoring.probes import prober
from engine.authoring.showing import heading
from engine.devices.keys import CHOICES
from engine.results.figures import figure
from engine.results.readings import Readings
from engine.results.trail import Tracer
from engine.rulebook.expressions import bare_name
from engine.rulebook.model import Check, Equation, Grid, Table
from engine.rulebook.slots import position_slot, weight_slot
from engine.units import Quantity

_DIGITS = 4


def limits_at(
    parts: Sequence[Part], outline: Outline, frequency: Quantity, separation: Quantity | None
) -> Iterator[str]:
    edition, distance = outline.edition, separation.si if separation else math.nan
    runs = {
        exposure: Readings(
            edition, prober(edition, exposure, CHOICES["body_part"][0])(frequency.si, distance), {}
        )
        for exposure in CHOICES["exposure"]
    }
    readings = runs[CHOICES["exposure"][0]]
    where = f"{frequency} and {separation}" if separation else f"{frequency}"
    yield from wrapped(f"== {outline.name} at {where} ==")
    shown = 0
    for part in sorted(parts, key=lambda part: part.kind != "check"):
        definition, lines = part.definition, []
        if isinstance(definition, Table):
            lines = list(_cells(definition, readings))
        elif isinstance(definition, Grid):
            lines = list(_grid(definition, readings))
        elif isinstance(definition, Check) and not definition.terms:
            lines = list(_limits(definition, runs))
        elif isinstance(definition, Equation) and len(parts) == 1 and (value := readings.quantity(part.name)):
            lines = [f"{figure(value, _DIGITS)} [{cited(part.citation)}]"]
        if lines:
            shown += 1
            yield ""
            yield from heading(part)
            yield from (line for text in lines for line in wrapped(text, 2))
    yield ""
    yield from [] if shown else ["No value here."]
    advice = "" if separation else " Add --separation for those that depend on the distance."
    yield from wrapped(f"The limits of checks are for the head and body.{advice}", hanging=0)


def _limits(check: Check, runs: dict[str, Readings]) -> Iterator[str]:
    found: dict[str, list[str]] = {}
    for exposure, readings in runs.items():
        if not all(map(readings.meets, check.requires)):
            continue
        for test in check.tests:
            if readings.holds(test.when) and math.isfinite(readings[test.limit.key]):
                limit = figure(Quantity.from_si(readings[test.limit.key], test.unit), _DIGITS)
                name = bare_name(test.limit.tree)
                origin = Tracer(readings).origin(name) if check.cites_limit and name else None
                text = f"{test.value.text} {test.operator} {limit} [{cited(origin or test.citation)}]"
                found.setdefault(text, []).append(exposure)
    for text, exposures in found.items():
        yield text if len(exposures) == len(runs) else f"{', '.join(exposures)}: {text}"


def _cells(table: Table, readings: Readings) -> Iterator[str]:
    rows: dict[str, list[str]] = {}
    for position, column in enumerate(table.columns):
        row = readings[position_slot(column.name)]
        if row >= 0 and (cell := table.bands[row].cells[position]):
            value = readings.quantity(column.name)
            text = figure(value, _DIGITS) if value else f"{cell.text} {column.unit}"
            band = table.bands[row]
            origin = f"row {band.label(table.given[0])} [{cited(band.citations[position])}]"
            rows.setdefault(origin, []).append(f"- {column.title}: {text}")
    for origin, values in rows.items():
        yield from (origin, *values)


def _grid(grid: Grid, readings: Readings) -> Iterator[str]:
    """One value or, where the column is not known, the whole row."""
    row, weight = readings[position_slot(grid.name)], readings[weight_slot(grid.name, "row")]
    if value := readings.quantity(grid.name):
        yield f"{figure(value, _DIGITS)} [{cited(grid.citation)}]"
    elif not math.isnan(weight) and math.isnan(readings[grid.columns.key.name]):
        yield f"[{cited(grid.citation)}]"
        after = grid.cells[min(row + 1, len(grid.cells) - 1)]
        for at, low, high in zip(grid.columns.anchors, grid.cells[row], after, strict=True):
            between = Quantity(low + (high - low) * weight, grid.unit)
            yield f"- at {at:.12g} {grid.columns.key.unit}: {figure(between, _DIGITS)}"
