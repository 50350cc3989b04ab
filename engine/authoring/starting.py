"""The text of a new rule file: a country of the usual shape, or an amendment of an edition."""

import json
import re
from pathlib import Path
from string import Template
from typing import NamedTuple

from engine.authoring.layout import wrapped
from engine.errors import InputError
from engine.rulebook.catalog import Rulebook
from engine.rulebook.editions import full_name
from engine.rulebook.model import Citation, Grid, Table
from engine.rulebook.program import Edition

_OPEN_CITATION = "{clause: date to be filled in, source: unconfirmed}"


class CellChange(NamedTuple):
    part: str
    """The name of a table or a grid."""
    row: int
    column: int
    value: str
    citation: Citation
    example: tuple[str, str]
    """A value of the table's key, and what the author has worked out there. Both may be empty."""


def new_country(name: str, rulebook: Rulebook) -> tuple[str, str]:
    """Its id, and its text."""
    short = _as_a_name(name, "a jurisdiction")
    taken = {each.casefold() for entry in rulebook.jurisdictions for each in (entry.name, *entry.aliases)}
    if short.casefold() in (*taken, "all"):
        raise InputError(
            f"'{name}' is taken. Choose another name or, for a new edition, use 'rules amend'.",
            code="duplicate",
        )
    file_id = _free(short.casefold(), rulebook)
    starter = Template(Path(__file__).with_name("starter.yaml").read_text(encoding="utf-8"))
    title = _scalar(f"Exposure rules of {name}")
    return file_id, starter.substitute(id=_scalar(file_id), name=_scalar(short), title=title)


def new_amendment(
    edition: Edition, name: str, rulebook: Rulebook, change: CellChange | None = None
) -> tuple[str, str]:
    """Without `change`, it changes nothing until its author fills in the lines that are commented out."""
    info, name = edition.info, _as_a_name(name, "an edition")
    if any(
        name.casefold() == e.info.name.casefold()
        for e in rulebook.editions()
        if e.info.jurisdiction == info.jurisdiction
    ):
        raise InputError(
            f"{info.jurisdiction} has an edition '{name}' already. Give another --name.", code="duplicate"
        )
    file_id = _free(f"{info.jurisdiction}-{name}".casefold(), rulebook)
    supersedes = "" if info.superseded_by or info.holds_caps else f", supersedes: {_scalar(info.name)}"
    lines = [
        f"# What this file does not change is as in {full_name(info)}. Add 'in_force_from' to its edition.",
        f"id: {_scalar(file_id)}",
        "version: 1.0.0",
        f"title: {_scalar(f'{info.jurisdiction} {name}')}",
        f"uses: [{_scalar(info.files[0].id)}]",
        f"edition: {{name: {_scalar(name)}{supersedes}, cite: {_OPEN_CITATION}}}",
        *(_changed(edition, change) if change else (f"# {line}" for line in _to_fill_in(edition))),
    ]
    return file_id, "\n".join(lines) + "\n"


def _changed(edition: Edition, change: CellChange) -> list[str]:
    parts: list[Table | Grid] = [*edition.rules.tables, *edition.rules.grids]
    part = next((each for each in parts if each.name == change.part), None)
    try:
        if part is None:
            raise IndexError
        cell, given, name = _of_a_table(part, change) if isinstance(part, Table) else _of_a_grid(part, change)
    except IndexError:
        raise InputError(f"'{change.part}' has no such cell.", code="unknown-name") from None
    cite = ", ".join(
        f"{key}: {_scalar(text.strip())}" for key, text in change.citation.to_dict().items() if text.strip()
    )
    example = f"  - {{given: {{{given}}}, expect: {{{name}: {_scalar(change.example[1])}}}}}"
    return [
        *("amends:", f"  {part.name}:", f"    cite: {{{cite}}}", f"    {cell}"),
        *(("examples:", example) if any(change.example) else ()),
    ]


def _of_a_table(table: Table, change: CellChange) -> tuple[str, str, str]:
    band, column = table.bands[change.row], table.columns[change.column]
    edges = {
        "from" if band.includes_low else "above": band.low,
        "to" if band.includes_high else "below": band.high,
    }
    row = [f"{word}: {edge:.12g}" for word, edge in edges.items() if edge is not None]
    row.append(f"{column.name.partition('.')[2] or 'value'}: {_scalar(change.value)}")
    return (
        f"bands: [{{{', '.join(row)}}}]",
        f"{table.given[0].name}: {_scalar(change.example[0])}",
        column.name,
    )


def _of_a_grid(grid: Grid, change: CellChange) -> tuple[str, str, str]:
    at, across, key = grid.rows.anchors[change.row], grid.columns.anchors[change.column], grid.columns.key
    given = f"{grid.rows.key.name}: {_scalar(change.example[0])}, {key.name}: {across:.12g} {key.unit}"
    return f"values: [{{at: {at:.12g}, cells: {{{across:.12g}: {_scalar(change.value)}}}}}]", given, grid.name


def _to_fill_in(edition: Edition) -> list[str]:
    """The last row of the first table, as it stands."""
    rules = edition.rules
    if not rules.tables:
        check = rules.checks[0]
        return [
            "amends:",
            f"  {check.name}: {{cite: {{clause: CLAUSE, source: primary}}, test: VALUE <= LIMIT}}",
        ]
    table = rules.tables[0]
    band, key = table.bands[-1], table.given[0]
    column, cell = next(
        ((c, f) for c, f in zip(table.columns, band.cells, strict=True) if f), (table.columns[0], None)
    )
    low = f"{'from' if band.includes_low else 'above'}: {band.low:.12g}, " if band.low is not None else ""
    change = f"{column.name.partition('.')[2] or 'value'}: {_scalar(cell.text) if cell else 'none'}"
    names = ", ".join(part.name for part in (*rules.tables, *rules.grids))
    return [
        "amends:",
        f"  {table.name}:",
        "    cite: {clause: CLAUSE, source: primary}",
        f"    bands: [{{{low}{change}}}]",
        "examples:",
        f"  - {{given: {{{key.name}: VALUE {key.unit}}}, expect: {{{column.name}: VALUE {column.unit}}}}}",
        *wrapped(
            f"'rfexposure rules show {full_name(edition.info)}' prints every part. Its tables are: {names}.",
            0,
            0,
        ),
    ]


def _as_a_name(text: str, what: str) -> str:
    name = "-".join(text.split())
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]{0,59}", name):
        raise InputError(
            f"'{text[:80]}' cannot name {what}. Use up to 60 plain letters, digits, dots and hyphens."
        )
    return name


def _free(file_id: str, rulebook: Rulebook) -> str:
    if any(
        file.id == file_id for edition in rulebook.editions(with_caps=True) for file in edition.info.files
    ):
        raise InputError(
            f"a rule file has the id '{file_id}' already. Choose another name.", code="duplicate"
        )
    return file_id


def _scalar(text: str) -> str:
    is_plain = re.fullmatch(r"[A-Za-z0-9][\w ./*^-]*", text) and text.casefold() not in ("null", "no", "yes")
    return text if is_plain else json.dumps(text, ensure_ascii=False)
