"""The rules that bear on the device: their tables with the rows used, and the formulas that ran."""

from collections.abc import Iterator, Sequence

from engine.exhibit.content.assessment import Assessment
from engine.exhibit.content.phrases import NOTHING, clause, glosses, key_to, names, with_unit
from engine.exhibit.document import (
    Block,
    Break,
    Header,
    Heading,
    Math,
    Span,
    TableBlock,
    TableRow,
    joined,
    on_a_line,
    text,
)
from engine.results.notation import Token, as_text, in_symbols, row, symbol, with_symbols
from engine.results.simplifying import printed
from engine.results.steps import RowUsed, Step
from engine.results.working import letters_of, shown_steps, steps_of, symbolic, symbols_of
from engine.rulebook import model as rules
from engine.rulebook.formulas import noun

_DOUBT = "†"


def regulation(assessment: Assessment) -> Iterator[Block]:
    read = rows_read(assessment)
    edition = assessment.edition.rules
    by_name: dict[str, rules.Table | rules.Grid] = {each.name: each for each in edition.tables}
    by_name |= {each.name: each for each in edition.grids}
    blocks = []
    for name in dict.fromkeys(each.table for each in read):
        table, used = by_name[name], [each for each in read if each.table == name]
        parts = (
            _grid(assessment, table, used)
            if isinstance(table, rules.Grid)
            else _bands(assessment, table, used)
        )
        caption = text(f"{table.title}, ", clause(table.citation))
        note = " ".join(filter(None, (parts[2], table.summary)))
        blocks.append(TableBlock(*parts[:2], caption, text(note), assessment.table_anchor(name)))
    blocks += _formulas(assessment)
    if blocks:
        yield Heading(2, "Limits and formulas")
        yield from blocks


def rows_read(assessment: Assessment) -> list[RowUsed]:
    return [step.row for _, step in _printed_steps(assessment) if step.row]


def _printed_steps(assessment: Assessment) -> Iterator[tuple[str, Step]]:
    """Of the checks in the body of the report, each with whose it is.

    A greatest gain is searched, not worked out.
    """
    for finding in assessment.featured:
        check = finding.check
        for term in check.terms:
            yield from ((term.transmitter, step) for step in shown_steps(term.steps, term.steps[-1:]))
        derived = [
            name for name, operand in check.derived_by.items() if not assessment.edition.finds(operand.source)
        ]
        yield from ((finding.subject.name, step) for step in steps_of(check, derived))


_Parts = tuple[tuple[Header, ...], tuple[TableRow, ...], str]


def _bands(assessment: Assessment, table: rules.Table, used: Sequence[RowUsed]) -> _Parts:
    marked = {index for row in used for index in row.rows}
    rows, doubted, symbols = [], False, assessment.edition.symbols
    for index, band in enumerate(table.bands):
        cells = [text(with_symbols(band.label(table.given[0])))]
        for formula, citation in zip(band.cells, band.citations, strict=True):
            doubt = formula is not None and citation.source == "unconfirmed" != table.citation.source
            doubted |= doubt
            cells.append(
                text(
                    on_a_line(in_symbols(formula.tree, symbols)) if formula else NOTHING,
                    f" {_DOUBT}" if doubt else "",
                    f" [{citation}]" if formula and citation.document != table.citation.document else "",
                )
            )
        cells.append(text(Span("used", "strong") if index in marked else ""))
        rows.append(TableRow(tuple(cells), "marked" if index in marked else ""))
    titles = [with_unit(column.title, column.unit) for column in table.columns]
    columns = tuple(Header(title, "centred") for title in ("Range", *titles, "Row"))
    return (
        columns,
        tuple(rows),
        _legend(assessment, table.given) + (f" {_DOUBT} Unconfirmed." if doubted else ""),
    )


def _grid(assessment: Assessment, grid: rules.Grid, used: Sequence[RowUsed]) -> _Parts:
    marked = {(r, c) for row in used for r in row.rows for c in row.columns}
    rows = tuple(
        TableRow(
            (
                text(Span(f"{anchor:.12g}", "strong")),
                *(
                    text(Span(f"{cell:.12g}", "marked" if (r, c) in marked else ""))
                    for c, cell in enumerate(cells)
                ),
            )
        )
        for r, (anchor, cells) in enumerate(zip(grid.rows.anchors, grid.cells, strict=True))
    )
    down, across = grid.rows.key, grid.columns.key
    titles = [with_unit(down.symbol, down.unit), *(f"{at:.12g} {across.unit}" for at in grid.columns.anchors)]
    unit = f"Values are in {with_symbols(grid.unit)}. " if grid.unit else ""
    by_row, by_column = (noun(assessment.edition.title_of(key.name)) for key in (down, across))
    axes = f"Rows are by {by_row}, and columns by {by_column}."
    note = f"{unit}The cells used are marked. {axes}"
    return tuple(Header(title, "centred") for title in titles), rows, note


def _legend(assessment: Assessment, given: Sequence[rules.Given]) -> str:
    meanings = [
        f"{key.symbol} is the {noun(assessment.edition.title_of(key.name))} "
        f"in {with_symbols(key.unit)}".removesuffix(" in ")
        for key in given
    ]
    return f"{'; '.join(meanings)}."


def _formulas(assessment: Assessment) -> Iterator[TableBlock]:
    """Each once. Where transmitters reach one quantity in different ways, each way says whose it is."""
    ways: dict[str, dict[str, tuple[Step, dict[str, None]]]] = {}
    for user, step in _printed_steps(assessment):
        if step.role == "quantity":
            ways.setdefault(step.name, {}).setdefault(as_text(symbolic(printed(step))), (step, {}))[1][
                user
            ] = None
    listed = [
        (step, list(users) if len(alike) > 1 else [])
        for alike in ways.values()
        for step, users in alike.values()
    ]
    defined = {as_text(symbol(step.symbol, step.name)) for step, _ in listed}
    key = key_to(pair for step, _ in listed for pair in symbols_of(step) if as_text(pair[0]) not in defined)
    note = text(key, ". " if key else "", "A figure in decibels enters a formula as its linear factor.")
    if listed:
        headers = Header("Quantity"), Header("Formula"), Header("Clause")
        yield TableBlock(headers, tuple(_formula(*pair) for pair in listed), text("Formulas"), note)


def _formula(step: Step, users: Sequence[str]) -> TableRow:
    tree = printed(step)
    remarks = glosses(letters_of(tree))
    remarks += (
        [text(Span(with_symbols(noun(step.sentence).removesuffix(".")), "muted"))] if step.sentence else []
    )
    where = text(Break(), Span("where ", "muted"), joined(remarks, Span("; ", "muted"))) if remarks else ""
    equation = Math(row(symbol(step.symbol, step.name), Token("mo", "="), symbolic(tree)))
    whose = text(", for ", names(users)) if users else ""
    return TableRow((text(step.title, whose), text(equation, where), text(clause(step.citation))))
