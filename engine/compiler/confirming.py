"""Apply the record of who checked a clause against the official text.

A confirmation names a document and a clause, so it outlasts an upgrade. It keeps a mark of each part's
values as they were checked, and lapses where a value has changed since.
"""

import dataclasses
import hashlib
from collections.abc import Iterator, Sequence
from typing import Any

from engine.compiler.reading import Entry
from engine.rulebook.editions import FileNote
from engine.rulebook.expressions import numbers_in, written
from engine.rulebook.formulas import rebuilt
from engine.rulebook.model import Citation, Formula, Grid, Remark, Rules, Table
from engine.rulebook.program import Edition

Clause = tuple[str, str]
"""A document, and a clause of it."""


def marks_of(edition: Edition) -> dict[Clause, set[str]]:
    """For each clause that it cites, a short hash for each part that has values under that clause."""
    marks: dict[Clause, set[str]] = {}
    info = edition.info
    cited = [[(info.citation, f"{info.in_force_from} {info.in_force_until}")]]
    for rules in filter(None, (edition.rules, edition.occupational_rules)):
        cited += [list(_values(part)) for section in _sections(rules) for part in section]
    for pairs in cited:
        values: dict[Clause, list[str]] = {}
        for citation, value in pairs:
            values.setdefault((citation.document, citation.clause), []).extend(filter(None, [value]))
        for clause, own in values.items():
            mark = hashlib.sha256("\n".join(sorted(own)).encode()).hexdigest()[:6]
            marks.setdefault(clause, set()).update([mark] if own else ())
    return marks


def _sections(rules: Rules) -> Iterator[tuple[Any, ...]]:
    return (getattr(rules, field.name) for field in dataclasses.fields(rules))


def _values(part: Any) -> Iterator[tuple[Citation, str]]:
    """Only numbers count, so that a formula may be reworded or a part renamed."""
    if isinstance(part, Table):
        inherited = {c for band in part.original.bands for c in band.citations} if part.original else set()
        yield from _values(part.original) if part.original else [(part.citation, "")]
        for band in part.bands:
            for column, cell, citation in zip(part.columns, band.cells, band.citations, strict=True):
                if cell and citation not in inherited:
                    yield citation, f"{band.label(part.given[0])}: {written(cell.tree)} {column.unit}"
    elif isinstance(part, Grid):
        yield (
            part.citation,
            "" if part.amended else f"{part.rows.anchors} {part.columns.anchors} {part.cells}",
        )
        yield from ((cell.citation, f"{cell.row} {cell.column} {cell.value.text}") for cell in part.amended)
        yield from ((axis.citation, axis.between) for axis in (part.rows, part.columns) if axis.citation)
    elif isinstance(part, tuple):
        yield from (pair for item in part for pair in _values(item))
    elif hasattr(part, "citation"):
        fields = tuple(getattr(part, field.name) for field in dataclasses.fields(part))
        numbers = [number for each in fields if isinstance(each, Formula) for number in numbers_in(each.tree)]
        yield part.citation, " ".join(map(written, numbers))
        yield from _values(fields)


def confirmed(edition: Edition, files: Sequence[Entry]) -> tuple[Edition, list[Entry]]:
    """The edition with its citations marked, and those of the files that bear on it."""
    entries = [(file, entry) for file in files for entry in file.each("confirmations")]
    marks = marks_of(edition) if entries else {}
    holding: dict[Clause, tuple[str, str]] = {}
    lapsed: dict[Clause, FileNote] = {}
    used = {}
    for file, entry in entries:
        clause, by, day = (
            (entry.text("document"), entry.text("clause")),
            entry.text("by"),
            entry.day("date") or "",
        )
        if clause in marks:
            used[file.data["id"]] = file
            if marks[clause] <= set(entry.text("values").split()):
                holding[clause] = by, day
            else:
                lapsed[clause] = FileNote(
                    f"{Citation(*clause, '')} was checked by {by} on {day}, "
                    "but the values under it have changed "
                    "since. That confirmation does not count: check it again.",
                    caution=False,
                )

    def marked(part: Any) -> Any:
        if isinstance(part, Citation) and (who := holding.get((part.document, part.clause))):
            return Citation(part.document, part.clause, "primary", *who)
        if isinstance(part, tuple):
            return tuple(each for each in part if not _is_settled(each))
        return part

    if not used:
        return edition, []
    notes = [note for clause, note in lapsed.items() if clause not in holding]
    info = dataclasses.replace(
        edition.info, citation=marked(edition.info.citation), file_notes=(*edition.info.file_notes, *notes)
    )
    rules, for_workers = rebuilt((edition.rules, edition.occupational_rules), marked)
    return dataclasses.replace(edition, info=info, rules=rules, occupational_rules=for_workers), [
        *used.values()
    ]


def _is_settled(part: object) -> bool:
    """A note that only asks for a clause to be checked, which it now has been."""
    return isinstance(part, Remark) and part.code == "unconfirmed" and bool(part.citation.confirmed_by)
