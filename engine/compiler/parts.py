"""Read each kind of named part of a rule file into the model."""

import dataclasses
import itertools
import re
from collections.abc import Mapping

from engine.compiler.bands import coverage_problems
from engine.compiler.reading import Entry
from engine.errors import suggestion
from engine.rulebook.expressions import Number, bare_name
from engine.rulebook.inputs import INPUTS
from engine.rulebook.model import (
    Axis,
    Band,
    Case,
    Check,
    Citation,
    Column,
    Comparison,
    Condition,
    Equation,
    Given,
    Grid,
    Requirement,
    Table,
    Term,
)
from engine.units import UNITS, linear_unit

_ROW_KEYS = ("from", "above", "to", "below", "cite", "unconfirmed")


def read_equation(entry: Entry) -> Equation:
    citation = entry.citation()
    if entry.one_of("value", "cases", "missing") == "cases":
        entries = list(entry.each("cases"))
        cases = [_case(case, citation) for case in entries]
        for case in entries[:-1]:
            if "when" not in case:
                case.fail(
                    "this case always holds, so the later ones never do. Give it a 'when', or put it last."
                )
    else:
        cases = [dataclasses.replace(_case(entry, citation), notes=())]
    return Equation(
        *entry.heading(),
        entry.unit(),
        entry.given(),
        tuple(cases),
        tuple(entry.data.get("written_out", ())),
        entry.text("finds"),
    )


def _case(entry: Entry, inherited: Citation) -> Case:
    entry.one_of("value", "missing")
    citation = entry.citation(inherited)
    return Case(
        entry.optional_formula("when"),
        entry.optional_formula("value"),
        entry.text("missing") or None,
        citation,
        entry.notes(citation),
        entry.place,
    )


def read_condition(entry: Entry) -> Condition:
    return Condition(*entry.heading(), entry["holds"].formula(), entry.text("if_so"), entry.text("if_not"))


def read_table(entry: Entry) -> Table:
    if entry.one_of("unit", "columns") == "columns":
        columns = {
            column.name: Column(
                f"{entry.name}.{column.name}", column.text("title", column.name), column.unit()
            )
            for column in entry.each("columns")
        }
    else:
        columns = {"value": Column(entry.name, entry.text("title", entry.name), entry.unit())}
    for key in set(columns) & set(_ROW_KEYS):
        entry["columns"][key].fail(f"'{key}' already has a meaning in a row. Choose another name.")
    for key, column in columns.items():
        if column.name in INPUTS and "columns" in entry:
            entry["columns"][key].fail(
                f"'{column.name}' already has a meaning in formulas. Choose another name."
            )
    bands = tuple(_band(row, list(columns), entry.citation()) for row in entry.each("bands"))
    given = entry.given()
    _selects(given[0], entry["given"])
    table = Table(
        *entry.heading(), given, tuple(columns.values()), bands, "shared_edges" in entry, "overlaps" in entry
    )
    entry.problems.extend(coverage_problems(table))
    return table


def _selects(key: Given, entry: Entry) -> None:
    if UNITS[key.unit].decibels:
        entry.fail(f"rows and columns cannot be selected in decibels. Give '{key.name}' in a linear unit.")


def _band(row: Entry, columns: list[str], inherited: Citation) -> Band:
    low, high = row.one_of("from", "above", optional=True), row.one_of("to", "below", optional=True)
    for key in row.data:
        if key not in columns and key not in _ROW_KEYS:
            row.fail(f"'{key}' is no edge and no column. {suggestion(key, [*columns, *_ROW_KEYS])}", key)
    for column in columns:
        if column not in row:
            row.fail(
                f"this row lacks '{column}'. Write '{column}: none' where the regulation gives no value.",
                code="missing",
            )
    doubted = row.data.get("unconfirmed", [])
    for column in doubted:
        if column not in columns:
            row["unconfirmed"].fail(
                f"there is no column '{column}'. {suggestion(column, columns)}", code="unknown-name"
            )
    citation = row.citation(inherited)
    return Band(
        row[low].number() if low else None,
        row[high].number() if high else None,
        low == "from",
        high == "to",
        tuple(
            None if row.data.get(column, "none") == "none" else row[column].formula() for column in columns
        ),
        tuple(
            dataclasses.replace(citation, source="unconfirmed") if column in doubted else citation
            for column in columns
        ),
        row.place,
    )


def read_grid(entry: Entry) -> Grid:
    rows = list(entry.each("values"))
    row_axis = _axis(entry["rows"], [row["at"] for row in rows])
    column_axis = _axis(entry["columns"], list(entry["columns"].each("at")))
    for row in rows:
        if len(row.data["cells"]) != len(column_axis.anchors):
            row["cells"].fail(
                f"this row has {len(row.data['cells'])} cells, "
                f"but there are {len(column_axis.anchors)} columns."
            )
    cells = tuple(tuple(cell.number() for cell in row.each("cells")) for row in rows)
    return Grid(*entry.heading(), entry.unit(), row_axis, column_axis, cells)


def _axis(entry: Entry, anchors: list[Entry]) -> Axis:
    for before, after in itertools.pairwise(anchors):
        if after.number() <= before.number():
            after.fail(f"the headings must rise, but {after.data} follows {before.data}.")
    (key,) = entry.given()
    _selects(key, entry["given"])
    return Axis(
        key,
        tuple(anchor.number() for anchor in anchors),
        entry.text("between"),
        entry.text("before_first") == "hold",
        entry.text("after_last") == "hold",
        entry.citation() if "cite" in entry else None,
    )


def read_check(entry: Entry, units: Mapping[str, str]) -> Check:
    """A check of one transmitter, or a sum. `units` holds the unit of each name that may be a limit."""
    citation = entry.citation()
    listed = entry.one_of("test", "tests") == "tests"
    tests = [
        _comparison(test, entry, citation, units) for test in (entry.each("tests") if listed else [entry])
    ]
    exceeds_when = entry.optional_formula("exceeds_when")
    if exceeds_when is None and entry.text("grants") == "compliant":
        exceeds_when = entry["grants"].formula("always")
    return Check(
        *entry.heading(),
        grants=entry.text("grants"),
        requires=_requirements(entry, "requires", citation),
        tests=tuple(test for test in tests if test),
        grants_only_if=_requirements(entry, "grants_only_if", citation),
        exceeds_when=exceeds_when,
        overrules_when=entry.optional_formula("overrules_when"),
        cites_limit=entry.text("cite_from") == "limit",
        terms=tuple(_term(term, citation) for term in entry.each("terms")),
        term_unit=entry.unit(),
        floors=tuple(_term(term, citation) for term in entry.each("at_least")),
        member=_requirement(entry["requires_a_member"], citation) if "requires_a_member" in entry else None,
        excludes=tuple(name.data for name in entry.each("excludes")),
        adds_fields="adds" in entry,
        blocks=entry.text("blocks"),
        in_force_from=entry.day("in_force_from"),
    )


def _requirements(entry: Entry, key: str, inherited: Citation) -> tuple[Requirement, ...]:
    return tuple(_requirement(item, inherited) for item in entry.each(key))


def _requirement(entry: Entry, inherited: Citation) -> Requirement:
    return Requirement(
        entry["that"].formula(),
        entry.text("otherwise"),
        entry.citation(inherited),
        entry.optional_formula("when"),
        entry.text("if_so"),
    )


def _comparison(
    entry: Entry, check: Entry, inherited: Citation, units: Mapping[str, str]
) -> Comparison | None:
    if "test" not in entry:
        return None
    sides = re.fullmatch(r"([^<>]+)(<=|<(?!=))([^<>]+)", entry.data["test"])
    if sides is None:
        entry["test"].formula()
        entry["test"].fail("a test is a value, then <= or <, then a limit, such as 'erp <= erp_threshold'.")
        return None
    citation = entry.citation(inherited)
    limit = entry["test"].formula(sides[3], "/limit")
    own_unit = (
        limit.tree.unit if isinstance(limit.tree, Number) else units.get(bare_name(limit.tree) or "", "")
    )
    return Comparison(
        entry.optional_formula("when"),
        entry["test"].formula(sides[1], "/value"),
        limit,
        sides[2] == "<",
        entry.unit(default=check.unit(default=linear_unit(own_unit))),
        tuple((check.data.get("derived", {}) | entry.data.get("derived", {})).items()),
        citation,
        () if entry is check else entry.notes(citation),
    )


def _term(entry: Entry, inherited: Citation) -> Term:
    citation = entry.citation(inherited)
    value = entry["value"].formula()
    return Term(
        entry.text("title", value.text),
        entry.optional_formula("when"),
        value,
        citation,
        entry.notes(citation),
    )
