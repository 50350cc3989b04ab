"""Lay rules out for proofreading: tables as the regulation prints them, everything with its clause."""

import re
from collections.abc import Iterator, Sequence

from engine.authoring.layout import cited, ruled, wrapped
from engine.authoring.outline import Outline, Part, letters
from engine.errors import InputError, suggestion
from engine.rulebook.model import Band, Citation, Grid, Table


def parts_named(name: str, edition: Outline) -> list[Part]:
    """Those of the file with this id, or else the one with this name."""
    wanted = name.casefold()
    return [part for part in edition.parts if wanted in (part.file.casefold(), part.name.casefold())]


def select(
    name: str | None, editions: Sequence[Outline], others: Sequence[str]
) -> dict[tuple[Part, ...], list[Outline]]:
    """What to show, each with the editions in which it reads the same. `others` might have been meant too."""
    found: dict[tuple[Part, ...], list[Outline]] = {}
    for edition in editions:
        if parts := tuple(parts_named(name, edition) if name else edition.parts):
            found.setdefault(parts, []).append(edition)
    if not found:
        parts = tuple(part for edition in editions for part in edition.parts)
        tables = [part.name for part in parts if part.kind in ("table", "grid")]
        files = [part.file for part in parts]
        hint = suggestion(name or "", [*others, *files, *(part.name for part in parts if part.name)])
        if not hint.startswith("Did"):
            hint = suggestion("", [*others, *files, *tables])
        raise InputError(f"There is no jurisdiction, rule file, table or other part '{name}'. {hint}")
    return found


def show(parts: Sequence[Part], editions: Sequence[Outline]) -> Iterator[str]:
    files = {file.id: file for file in editions[0].edition.info.files}
    yield from wrapped(f"== {', '.join(edition.name for edition in editions)} ==")
    current = ""
    for part in parts:
        if part.file != current:
            current, file = part.file, files[part.file]
            yield ""
            yield from wrapped(f"-- {file.id} {file.version} ({file.path}): {file.title}", hanging=3)
        yield ""
        yield from _part(part)


def heading(part: Part) -> list[str]:
    title = part.title if part.title != part.name else ""
    return wrapped(": ".join(filter(None, (f"{part.kind} {part.name}".strip(), title))), hanging=4)


def _part(part: Part) -> Iterator[str]:
    yield from heading(part)
    yield from wrapped(cited(part.citation), 2)
    yield from wrapped(part.summary, 2, 0)
    statements = part.statements
    if isinstance(part.definition, Table | Grid):
        yield ""
        yield from _table(part.definition) if isinstance(part.definition, Table) else _grid(part.definition)
        yield ""
        yield from _table_remarks(part.definition) if isinstance(part.definition, Table) else ()
        statements = tuple(statement for statement in statements if statement.citation is None)
    for statement in statements:
        own = statement.citation and statement.citation != part.citation
        clause = f" [{cited(statement.citation)}]" if own and statement.citation else ""
        yield from wrapped(f"- {statement.text}{clause}", 2)


def compact(formula: str) -> str:
    return re.sub(r"\s*([*/])\s*", r"\1", formula)


def _range(band: Band, table: Table) -> str:
    key = table.given[0]
    if all(b.includes_low and b.includes_high for b in table.bands):
        return f"{band.low:.12g}-{band.high:.12g}"
    return band.label(key).removesuffix(key.unit).strip()


def _footnotes(table: Table) -> dict[Citation, str]:
    """A mark for each citation of a cell that is not the table's."""
    own = [c for band in table.bands for cell, c in zip(band.cells, band.citations, strict=True) if cell]
    others = [citation for citation in dict.fromkeys(own) if citation != table.citation]
    return {citation: f"[{number}]" for number, citation in enumerate(others, 1)}


def _table(table: Table) -> Iterator[str]:
    key, marks = table.given[0], _footnotes(table)
    headings = [[key.symbol, f"({key.unit})" if key.unit else ""]]
    for column in table.columns:
        name = column.name.partition(".")[2]
        title = "" if not name else column.title if column.title == name else f"{column.title}, {name}"
        headings.append([title or "value", f"({column.unit})" if column.unit else ""])
    rows = [
        [
            _range(band, table),
            *(
                f"{compact(cell.text)} {marks.get(citation, '')}".rstrip() if cell else "-"
                for cell, citation in zip(band.cells, band.citations, strict=True)
            ),
        ]
        for band in table.bands
    ]
    return ruled(headings, rows)


def _table_remarks(table: Table) -> Iterator[str]:
    for citation, mark in _footnotes(table).items():
        yield from wrapped(f"{mark} {cited(citation)}", 2, 4)
    yield from wrapped(f"- {letters(table.given)}", 2)
    if table.shares_edges or table.overlaps:
        where = "overlap or share an edge" if table.overlaps else "share an edge"
        yield f"  - where rows {where}, the lower value holds"


def _grid(grid: Grid) -> Iterator[str]:
    rows, columns = grid.rows.key, grid.columns.key
    yield from wrapped(
        f"{f'In {grid.unit}, by' if grid.unit else 'By'} {rows.symbol} (down) and {columns.symbol} (across)",
        2,
    )
    headings = [[rows.unit or rows.symbol], *([f"{at:.12g}", columns.unit] for at in grid.columns.anchors)]
    lines = [
        [f"{n:.12g}" for n in (at, *cells)] for at, cells in zip(grid.rows.anchors, grid.cells, strict=True)
    ]
    yield from ruled(headings, lines, ">")
