"""An edition as named parts, each a few statements: what `list`, `show` and `diff` all read."""

import itertools
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from engine.authoring.algebra import in_si
from engine.compiler.checking import UnitChecker
from engine.errors import Place
from engine.rulebook.catalog import dates
from engine.rulebook.editions import EditionInfo, full_name
from engine.rulebook.expressions import ALWAYS, NEVER, Expression
from engine.rulebook.model import (
    Axis,
    Check,
    Citation,
    Condition,
    Definition,
    Equation,
    Form,
    Formula,
    Given,
    Grid,
    Remark,
    Table,
)
from engine.rulebook.program import Edition


@dataclass(frozen=True, slots=True)
class Statement:
    text: str
    meaning: tuple[str | Expression, ...] = ()
    """Words and formulas in SI. Empty for what changes no figure and no verdict."""
    citation: Citation | None = None
    place: Place | None = None


@dataclass(frozen=True, slots=True)
class Part:
    kind: str
    name: str
    title: str
    summary: str
    citation: Citation
    file: str
    place: Place
    statements: tuple[Statement, ...]
    definition: Definition | None = None


@dataclass(frozen=True, slots=True)
class Outline:
    edition: Edition
    parts: tuple[Part, ...]
    """File by file from the edition's own, each in the order written."""
    empirical: Collection[str]

    @property
    def name(self) -> str:
        return full_name(self.edition.info)


def outline(edition: Edition) -> Outline:
    rules, info = edition.rules, edition.info
    empirical = UnitChecker(rules).empirical
    described: list[tuple[str, Definition, Iterable[Statement]]] = [
        *(("table", table, _cells(table)) for table in rules.tables),
        *(("grid", grid, _grid(grid)) for grid in rules.grids),
        *(("quantity", equation, _cases(equation, empirical)) for equation in rules.equations),
        *(("condition", condition, _condition(condition)) for condition in rules.conditions),
        *(
            ("sum" if check.terms else "check", check, _check(check))
            for check in (*rules.checks, *rules.sums)
        ),
        *(("form", form, _form(form)) for form in rules.forms),
    ]
    parts = [
        Part(kind, d.name, d.title, d.summary, d.citation, d.file, d.place, (*own, *_notes(d.notes)), d)
        for kind, d, own in described
    ]
    for kind, remarks in (("note", rules.notes), ("need", rules.needs), ("refusal", rules.refusals)):
        parts += [_remark(kind, position, remark, info) for position, remark in enumerate(remarks, 1)]
    order = [file.id for file in info.files]
    parts.sort(key=lambda part: (order.index(part.file), part.place.line))
    heading = Part("edition", "", info.title, info.summary, info.citation, order[0], info.place, _dates(info))
    return Outline(edition, (heading, *parts), empirical)


def _dates(info: EditionInfo) -> tuple[Statement, ...]:
    statements = [Statement(f"in force {dates(info)}", (dates(info),), info.citation, info.place)]
    if info.superseded_by:
        text = f"superseded by {info.superseded_by}. {info.superseded_note}".strip()
        statements.append(Statement(text, ("superseded", info.superseded_by)))
    return (*statements, *(Statement(f"for the manual: {each.text}") for each in info.manual_statements))


def letters(given: Sequence[Given]) -> str:
    return ", ".join(f"{g.symbol} is {g.name}" + (f" in {g.unit}" if g.unit else "") for g in given)


def _when(when: Formula | None, given: Sequence[Given] = ()) -> tuple[str, Expression]:
    return (f"when {when.text}: ", in_si(when, given)) if when else ("", ALWAYS)


def _cells(table: Table) -> Iterator[Statement]:
    for band in table.bands:
        for column, cell, citation in zip(table.columns, band.cells, band.citations, strict=True):
            if cell:
                yield Statement(f"{column.name} at {band.label(table.given[0])}", (), citation, band.place)


def reading_of(axis: Axis) -> str:
    between = "linear between them" if axis.between == "linear" else "the lower heading between them"
    before, after = ("held" if holds else "no value" for holds in (axis.holds_before, axis.holds_after))
    return f"{letters([axis.key])}; {between}; {before} before the first, {after} after the last"


def _grid(grid: Grid) -> Iterator[Statement]:
    for name, axis in (("rows", grid.rows), ("columns", grid.columns)):
        meaning = (name, axis.key.name, axis.between, f"{axis.holds_before} {axis.holds_after}")
        yield Statement(f"{name}: {reading_of(axis)}", meaning, axis.citation, axis.key.place)
    for row, column in itertools.product(grid.rows.anchors, grid.columns.anchors):
        yield Statement(f"{grid.name} at {row:.12g} and {column:.12g}", (), grid.citation, grid.place)


def _cases(equation: Equation, empirical: Collection[str]) -> Iterator[Statement]:
    for case in equation.cases:
        opening, when = _when(case.when, equation.given)
        opening = opening or ("otherwise: " if len(equation.cases) > 1 else "")
        if case.value is None:
            yield Statement(f"{opening}no value. {case.missing}", (when, "none"), case.citation, case.place)
        else:
            unit = equation.unit if case.value.key in empirical else ""
            text = f"{opening or f'{equation.name} = '}{case.value.text}" + (f", in {unit}" if unit else "")
            yield Statement(text, (when, in_si(case.value, equation.given, unit)), case.citation, case.place)
        yield from _notes(case.notes)
    if equation.given:
        yield Statement(f"where {letters(equation.given)}")


def _condition(condition: Condition) -> Iterator[Statement]:
    holds = condition.holds
    yield Statement(f"holds: {holds.text}", (holds.tree,), condition.citation, holds.place)
    for label, sentence in (("if so", condition.if_so), ("if not", condition.if_not)):
        yield from [Statement(f"{label}: {sentence}")] if sentence else []


def _form(form: Form) -> Iterator[Statement]:
    for part in form.parts:
        for entry in part.entries:
            what = entry.text or entry.shows or letters([entry.quantity] if entry.quantity else [])
            yield Statement(f"{part.title}, {entry.label}, {_when(entry.when)[0]}{what}")


def _check(check: Check) -> Iterator[Statement]:
    yield Statement(f"a pass grants {check.grants}", ("grants", check.grants))
    if check.in_force_from:
        yield Statement(f"in force from {check.in_force_from}", ("from", check.in_force_from))
    for label, requirements in (
        ("requires of a member", (check.member,) if check.member else ()),
        ("requires", check.requires),
        ("grants only if", check.grants_only_if),
    ):
        for rule in requirements:
            opening, when = _when(rule.when)
            text, meaning = f"{opening}{label} {rule.that.text}", (label, when, rule.that.tree)
            yield Statement(text, meaning, rule.citation, rule.that.place)
    for label, terms in (("term for", check.terms), ("at least the", check.floors)):
        for term in terms:
            opening, when = _when(term.when)
            text = f"{label} {term.title}, {opening}" if opening else f"{label} {term.title}: "
            yield Statement(
                text + term.value.text, (label, when, term.value.tree), term.citation, term.value.place
            )
            yield from _notes(term.notes)
    for text in (
        *([f"a failure blocks {check.blocks}"] if check.blocks else []),
        *(f"{name} cannot be a member's basis" for name in check.excludes),
        *(["its terms are ratios of fields"] if check.adds_fields else []),
    ):
        yield Statement(text, (text,))
    for test in check.tests:
        opening, when = _when(test.when)
        text = f"test {opening}{test.value.text} {test.operator} {test.limit.text}"
        compared = (test.operator, when, test.value.tree, test.limit.tree)
        yield Statement(text, compared, test.citation, test.value.place)
        for name, source in test.derived:
            yield Statement(f"reports {source}" + (f" as {name}" if name != source else ""), (name, source))
        yield from _notes(test.notes)
    for label, formula in (
        ("exceeds the limit", check.exceeds_when),
        ("overrules a pass", check.overrules_when),
    ):
        if formula and formula.tree != NEVER:
            text = f"a failure {label}" + ("" if formula.tree == ALWAYS else f" when {formula.text}")
            yield Statement(text, (label, formula.tree))


def _notes(notes: Iterable[Remark]) -> Iterator[Statement]:
    for note in notes:
        kind = "caution" if note.caution else "note"
        yield Statement(
            f"{kind} {_when(note.when)[0]}{note.message}" if note.when else f"{kind}: {note.message}"
        )


def _remark(kind: str, position: int, remark: Remark, info: EditionInfo) -> Part:
    opening, when = _when(remark.when)
    name = remark.when.key.split("/")[2] if remark.when else f"number {position}"
    file = max(
        (f for f in info.files if remark.place.file.replace("\\", "/").endswith(f.path)),
        key=lambda f: len(f.path),
    )
    binds = remark.blocks or kind == "refusal"
    text = (
        ("even after a pass, " if remark.blocks else "a caution, " if remark.caution else "")
        + opening
        + remark.message
    )
    statement = Statement(text, (when,) if binds else (), remark.citation, remark.place)
    return Part(kind, name, "", "", remark.citation, file.id, remark.place, (statement,))
