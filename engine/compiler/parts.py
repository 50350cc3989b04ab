"""Read each kind of named part of a rule file into the model."""

import dataclasses
import itertools
import re
from collections.abc import Mapping

from engine.compiler.bands import coverage_problems
from engine.compiler.giving import SHORT_COLUMN
from engine.compiler.reading import Entry, UnknownUnit
from engine.errors import suggestion
from engine.rulebook.expressions import Number, bare_name
from engine.rulebook.formulas import noun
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
    Pairs,
    Requirement,
    Table,
    Term,
)
from engine.units import UNITS, linear_unit

_NO_VALUE = ("none", "–", "—", "−")
_EACH_EXEMPTION = "ratio(any exemption)"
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
        upper_bound_of=entry.text("upper_bound_of"),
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
        columns = {column.name: _column(column, entry.name) for column in entry.each("columns")}
        if "gives" in entry:
            entry["gives"].fail("in a table of several columns, each column says what it gives. Move this.")
    else:
        columns = {"value": Column(entry.name, entry.text("title", entry.name), entry.unit())}
    for key in set(columns) & set(_ROW_KEYS):
        entry["columns"][key].fail(f"'{key}' already has a meaning in a row. Choose another name.")
    for key, column in columns.items():
        if column.name in INPUTS and "columns" in entry:
            entry["columns"][key].fail(
                f"'{column.name}' already has a meaning in formulas. Choose another name."
            )
    bands = tuple(read_band(row, list(columns), entry.citation()) for row in entry.each("bands"))
    given = entry.given()
    _selects(given[0], entry["given"])
    table = Table(
        *entry.heading(), given, tuple(columns.values()), bands, "shared_edges" in entry, "overlaps" in entry
    )
    entry.problems.extend(coverage_problems(table))
    return table


def _column(entry: Entry, table: str) -> Column:
    name = f"{table}.{entry.name}"
    if not isinstance(entry.data, str):
        return Column(name, entry.text("title", entry.name), entry.unit())
    if short := SHORT_COLUMN.fullmatch(" ".join(entry.data.split())):
        return Column(name, entry.name, entry.known_unit(short[2]))
    message = (
        "write what the column gives and its unit, such as 'e_limit in V/m', or {title: ..., unit: ...}."
    )
    entry.problems.append(UnknownUnit(message, entry.place))
    return Column(name, entry.name, "")


def _selects(key: Given, entry: Entry) -> None:
    if UNITS[key.unit].decibels:
        entry.fail(f"rows and columns cannot be selected in decibels. Give '{key.name}' in a linear unit.")


def read_band(row: Entry, columns: list[str], inherited: Citation, partial: bool = False) -> Band:
    low, high = row.one_of("from", "above", optional=True), row.one_of("to", "below", optional=True)
    for key in row.data:
        if key not in columns and key not in _ROW_KEYS:
            row.fail(f"'{key}' is no edge and no column. {suggestion(key, [*columns, *_ROW_KEYS])}", key)
    for column in columns:
        if column not in row and not partial:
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
            None if row.data.get(column, "none") in _NO_VALUE else row[column].formula() for column in columns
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
        terms=_terms(entry, "terms", citation),
        term_unit=entry.unit(),
        floors=_terms(entry, "at_least", citation),
        member=_requirement(entry["requires_a_member"], citation) if "requires_a_member" in entry else None,
        excludes=tuple(name.data for name in entry.each("excludes")),
        adds_fields="adds" in entry,
        blocks=entry.text("blocks"),
        in_force_from=entry.day("in_force_from"),
        pairs=_pairs(entry["pairs"]) if "pairs" in entry else None,
    )


def _pairs(entry: Entry) -> Pairs:
    exponent = entry["exponent"].number() if "exponent" in entry else 1.0
    if exponent <= 0:
        entry["exponent"].fail("this must be above 0.")
    return Pairs(tuple(entry.data["at"]), exponent, entry.text("colocated_within"))


def _requirements(entry: Entry, key: str, inherited: Citation) -> tuple[Requirement, ...]:
    return tuple(_requirement(item, inherited) for item in entry.each(key))


def _requirement(entry: Entry, inherited: Citation) -> Requirement:
    return Requirement(
        entry["that"].formula(),
        entry.text("otherwise") or f"It holds only where {entry.text('that')}.",
        entry.citation(inherited),
        entry.optional_formula("when"),
        entry.text("if_so"),
    )


def _comparison(
    entry: Entry, check: Entry, inherited: Citation, units: Mapping[str, str]
) -> Comparison | None:
    if "test" not in entry:
        return None
    sides = re.fullmatch(r"([^<>≤⩽≦≥]+)(<=|[≤⩽≦]|<(?!=))([^<>≤⩽≦≥]+)", entry.data["test"])
    if sides is None:
        entry["test"].formula()
        entry["test"].fail("a test is a value, then <= or <, then a limit, such as 'erp <= erp_threshold'.")
        return None
    citation = entry.citation(inherited)
    limit = entry["test"].formula(sides[3], "/limit")
    value = entry["test"].formula(sides[1], "/value")
    name = bare_name(limit.tree) or bare_name(value.tree) or ""
    own_unit = limit.tree.unit if isinstance(limit.tree, Number) else units.get(name, "")
    return Comparison(
        entry.optional_formula("when"),
        value,
        limit,
        sides[2] == "<",
        entry.unit(default=check.unit(default=linear_unit(own_unit))),
        tuple((check.data.get("derived", {}) | entry.data.get("derived", {})).items()),
        citation,
        () if entry is check else entry.notes(citation),
    )


def _terms(check: Entry, key: str, inherited: Citation) -> tuple[Term, ...]:
    terms = []
    for entry in check.each(key):
        text, citation = entry.text("value"), entry.citation(inherited)
        values = {entry.text("title", text): entry["value"].formula()} if _EACH_EXEMPTION not in text else {}
        for each in entry.exemptions if _EACH_EXEMPTION in text else ():
            title = noun(each.text("title", each.name))
            own = entry["value"].formula(
                text.replace(_EACH_EXEMPTION, f"ratio({each.name})"), f"/{each.name}"
            )
            values[f"{title} ({each.name})" if title in values else title] = own
        when, notes = entry.optional_formula("when"), entry.notes(citation)
        terms += [Term(title, when, value, citation, notes) for title, value in values.items()]
    if key == "terms" and key in check and not terms:
        check[key].fail("this sum has no term, as the edition has no exemption. Add another.")
    return tuple(terms)
