"""The rules that bear on the device: their tables with the rows used, and the formulas that ran."""

from collections.abc import Iterator, Sequence

from engine.exhibit.content.assessment import Assessment
from engine.exhibit.content.phrases import NOTHING, clause, letters, linear, names, with_unit
from engine.exhibit.content.steps import chains, passed_on
from engine.exhibit.content.trail import table_anchor
from engine.exhibit.document import Block, Break, Column, Heading, Part, Row, Span, Table, text
from engine.exhibit.mathematics import typeset, with_symbols
from engine.results import model as results
from engine.rulebook import model as rules

_DOUBT = "†"


def regulation(assessment: Assessment) -> Iterator[Block]:
    steps = [step for finding in assessment.featured for step in finding.check.trail()]
    read = [step.row for step in steps if step.row]
    edition = assessment.edition.rules
    by_name: dict[str, rules.Table | rules.Grid] = {each.name: each for each in edition.tables}
    by_name |= {each.name: each for each in edition.grids}
    blocks = []
    for name in dict.fromkeys(row.table for row in read):
        table, used = by_name[name], [row for row in read if row.table == name]
        columns, rows, note = _grid(table, used) if isinstance(table, rules.Grid) else _bands(table, used)
        caption = text(f"{table.title}, ", clause(table.citation))
        note = " ".join(filter(None, (note, table.summary)))
        blocks.append(Table(columns, rows, caption, text(note), table_anchor(assessment, name)))
    if formulas := _formulas(assessment, {name: table.title for name, table in by_name.items()}):
        columns = Column("Quantity and clause"), Column("Formula")
        note = "These are the formulas that ran. A figure in decibels enters them as its linear factor."
        blocks.append(Table(columns, formulas, text("Formulas"), text(note)))
    if blocks:
        yield Heading(2, "Limits and formulas")
        yield from blocks


_Parts = tuple[tuple[Column, ...], tuple[Row, ...], str]


def _bands(table: rules.Table, used: Sequence[results.Row]) -> _Parts:
    marked = {index for row in used for index in row.rows}
    rows, doubted = [], False
    for index, band in enumerate(table.bands):
        cells = [text(linear(band.label(table.given[0])))]
        for formula, citation in zip(band.cells, band.citations, strict=True):
            doubt = formula is not None and citation.source == "unconfirmed" != table.citation.source
            doubted |= doubt
            cells.append(text(_cell(formula), f" {_DOUBT}" if doubt else ""))
        cells.append(text(Span("used", "strong") if index in marked else ""))
        rows.append(Row(tuple(cells), "marked" if index in marked else ""))
    titles = [with_unit(column.title, column.unit) for column in table.columns]
    columns = tuple(Column(title, "centred") for title in ("Range", *titles, "Row"))
    return columns, tuple(rows), _legend(table.given) + (f" {_DOUBT} Unconfirmed." if doubted else "")


def _cell(formula: rules.Formula | None) -> Part:
    if formula is None:
        return NOTHING
    return formula.text if formula.text.replace(".", "").isdigit() else typeset(formula.text)


def _grid(grid: rules.Grid, used: Sequence[results.Row]) -> _Parts:
    marked = {(r, c) for row in used for r in row.rows for c in row.columns}
    rows = tuple(
        Row(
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
    axes = f"Rows are by {linear(down.name)}, and columns by {linear(across.name)}."
    note = f"{unit}The cells used are marked. {axes}"
    return tuple(Column(title, "centred") for title in titles), rows, note


def _legend(given: Sequence[rules.Given]) -> str:
    meanings = [linear(f"{key.symbol} is {key.name} in {key.unit}".removesuffix(" in ")) for key in given]
    return f"{'; '.join(meanings)}."


def _formulas(assessment: Assessment, titles: dict[str, str]) -> tuple[Row, ...]:
    """Each once. Where transmitters reach one quantity in different ways, each way says whose it is."""
    ways: dict[str, dict[tuple[str, ...], tuple[tuple[results.Step, ...], dict[str, None]]]] = {}
    for finding in assessment.featured:
        terms = [(term.transmitter, term.steps) for term in finding.check.terms]
        for user, steps in (*terms, (finding.subject.name, finding.check.steps)):
            for chain in chains(s for s in steps if s.value and s.name in assessment.edition.definitions):
                last = chain[-1]
                if len(chain) > 1 or not last.row:
                    key = (*(step.name for step in chain), "" if last.row else last.formula)
                    ways.setdefault(chain[0].name, {}).setdefault(key, (chain, {}))[1][user] = None
    working = [s for f in assessment.featured for s in f.check.trail() if s.value and not passed_on(s)]
    in_use = {operand.source for step in working for operand in step.inputs.values()}
    return tuple(
        _formula(assessment, chain, titles, list(users) if len(alike) > 1 else [], in_use)
        for alike in ways.values()
        for chain, users in alike.values()
    )


def _formula(
    assessment: Assessment,
    chain: Sequence[results.Step],
    titles: dict[str, str],
    users: Sequence[str],
    in_use: set[str],
) -> Row:
    """Of the names that only pass a value on, those that no other formula uses are left to the trail."""
    last = chain[-1]
    sides = [part for step in chain if step is chain[0] or step.name in in_use for part in (step.name, "=")]
    if last.row:
        column = last.title.removeprefix(titles[last.row.table]).removeprefix(": ")
        source = Span(titles[last.row.table], link=table_anchor(assessment, last.row.table))
        formula = text(
            typeset(chain[0].name), " is read from the table ", source, f": {column}" if column else ""
        )
    else:
        remarks = [f"{symbol} is {meaning}" for symbol, _, meaning in letters(last)]
        # Only a plain comparison says something to the reader here; the trail has every condition.
        remarks += (
            [linear(last.when)] if last.when and {"<", ">"} & set(last.when) and "(" not in last.when else []
        )
        where = text(Break(), Span(f"where {'; '.join(remarks)}", "muted")) if remarks else ""
        formula = text(typeset(*sides, last.formula), where)
    whose = text(", for ", names(users)) if users else ""
    cited = clause(last.citation)
    return Row((text(chain[0].title, whose, Break(), Span(cited.text, "muted", cited.link)), formula))
