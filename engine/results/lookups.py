"""The steps that read a table or a grid, with the rows that they used."""

from collections.abc import Iterator, Sequence

from engine.results.readings import Readings
from engine.results.steps import Named, Operand, RowUsed, Step
from engine.rulebook.expressions import Expression, Name, Number, apply, written
from engine.rulebook.model import Axis, Citation, Column, Formula, Grid, Remark, Table
from engine.rulebook.slots import Side, cell_slot, position_slot, weight_slot
from engine.units import Quantity


def cell_step(
    readings: Readings, table: Table, column: Column, formula: Formula, inputs: Named[Operand]
) -> Step:
    index, position = readings[position_slot(column.name)], table.columns.index(column)
    band, key, edition = table.bands[index], table.given[0], readings.edition
    low, high = (None if edge is None else Quantity(edge, key.unit) for edge in (band.low, band.high))
    return Step(
        column.name,
        edition.title_of(column.name),
        formula.text,
        inputs,
        band.citations[position],
        readings.quantity(column.name),
        row=RowUsed(
            table.name,
            band.label(key),
            low,
            high,
            band.includes_low,
            band.includes_high,
            (index,),
            (position,),
        ),
        tree=formula.tree,
        role="lookup",
        symbol=edition.symbols.get(column.name, ""),
    )


def edge_note(table: Table, step: Step) -> tuple[Remark, ...]:
    """For a value that was read exactly where one row ends and another begins."""
    assert step.row
    key, bands = table.given[0], [band for band in table.bands if band.cells[step.row.columns[0]]]
    shared = {band.high for band in bands if band.includes_high} & {
        band.low for band in bands if band.includes_low
    }
    for edge in (step.row.low, step.row.high) if table.shares_edges else ():
        if edge and edge.value in shared and step.inputs[key.symbol].value == edge.value:
            message = f"Two rows share the edge at {edge.value:g} {key.unit}. The stricter one is used."
            return (Remark(message, step.citation, None, table.place, code="interpretation"),)
    return ()


def grid_step(readings: Readings, grid: Grid, inputs: Named[Operand]) -> Step:
    rows, columns = _span(readings, grid, "row"), _span(readings, grid, "column")
    across = [_blend(grid.columns, columns, [_number(grid.cells[r][c]) for c in columns]) for r in rows]
    tree = _blend(grid.rows, rows, across)
    label = f"{_headings(grid.rows, rows)}, column {_headings(grid.columns, columns)}"
    low, high = (Quantity(grid.rows.anchors[rows[end]], grid.rows.key.unit) for end in (0, -1))
    return Step(
        grid.name,
        grid.title,
        written(tree),
        inputs,
        _cited(grid, rows, columns),
        readings.quantity(grid.name),
        row=RowUsed(grid.name, label, low, high, True, True, rows, columns),
        tree=tree,
        role="lookup",
        symbol=readings.edition.symbols.get(grid.name, ""),
    )


def _cited(grid: Grid, rows: Sequence[int], columns: Sequence[int]) -> Citation:
    """An amended cell has its own clause, but does not confirm the cells that it is blended with."""
    own = [each.citation for each in grid.amended if each.row in rows and each.column in columns]
    is_blended = len(own) < len(rows) * len(columns)
    return grid.citation if not own or (is_blended and grid.citation.source == "unconfirmed") else own[-1]


def between(readings: Readings, grid: Grid, inputs: Named[Operand]) -> Iterator[Step]:
    """Each reading between two headings, where it is used and has a clause of its own."""
    axes: dict[Side, Axis] = {"row": grid.rows, "column": grid.columns}
    for side, axis in axes.items():
        index, is_at_one = divmod(readings[cell_slot(grid.name, side)], 2)
        if axis.citation is None or is_at_one or not 0 < index < len(axis.anchors):
            continue
        key, (low, high) = axis.key, map(_number, axis.anchors[index - 1 : index + 1])
        how = "linearly" if axis.between == "linear" else "at the lower one"
        title = f"Between {low.digits} and {high.digits} {key.unit} the table is read {how}"
        yield Step(
            f"{grid.name}_between_{side}s",
            title,
            f"{low.digits} < {key.symbol} < {high.digits}",
            Named([(key.symbol, inputs[key.symbol])]),
            axis.citation,
            holds=True,
            tree=apply("and", apply("lt", low, Name(key.symbol)), apply("lt", Name(key.symbol), high)),
            role="reading",
            sentence=f"{title}.",
        )


def _span(readings: Readings, grid: Grid, side: Side) -> tuple[int, ...]:
    first = readings[position_slot(grid.name, side)]
    return (first, first + 1) if readings[weight_slot(grid.name, side)] else (first,)


def _number(value: float) -> Number:
    return Number(f"{value:.12g}")


def _blend(axis: Axis, span: tuple[int, ...], values: Sequence[Expression]) -> Expression:
    if len(span) == 1:
        return values[0]
    start, end = (_number(axis.anchors[index]) for index in span)
    rise = apply("mul", apply("sub", values[1], values[0]), apply("sub", Name(axis.key.symbol), start))
    return apply("add", values[0], apply("div", rise, apply("sub", end, start)))


def _headings(axis: Axis, span: tuple[int, ...]) -> str:
    return f"{' to '.join(_number(axis.anchors[index]).digits for index in span)} {axis.key.unit}".rstrip()
