"""The appendix: every check with every step, each linked to its inputs and to its clause."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from engine.exhibit.content.assessment import Assessment, Finding, input_anchor
from engine.exhibit.content.phrases import (
    TONES,
    clause,
    clause_anchor,
    letters,
    linear,
    outcome,
    ratio,
    shown,
    value_and_limit,
)
from engine.exhibit.content.steps import chains, final_step, passed_on
from engine.exhibit.document import Column, Part, Row, Span, Table, Text, joined, text
from engine.exhibit.mathematics import with_symbols
from engine.results.model import CheckResult, Step
from engine.results.wording import spoken
from engine.rulebook.formulas import NAME
from engine.rulebook.inputs import DEVICE_INPUTS, INPUTS
from engine.rulebook.model import Citation

_COLUMNS = (Column("Check and steps"), Column("Result", "figure"), Column("Clause"))
_SYMBOL = re.compile(rf"(ratio\s*\(\s*[a-z0-9-]+\s*\)|(?<![\w.]){NAME})")
_ANSWERS = {True: "yes", False: "no", None: "unknown"}


def table_anchor(assessment: Assessment, table: str) -> str:
    rules = assessment.edition.rules
    return (
        f"{assessment.anchor}-table-{[each.name for each in (*rules.tables, *rules.grids)].index(table) + 1}"
    )


def trail_table(assessment: Assessment, numbers: Mapping[Citation, int]) -> Table:
    """`numbers` are those of the list of clauses. This fills `assessment.places`."""
    rows = []
    printed = {s.row.table for finding in assessment.featured for s in finding.check.trail() if s.row}
    tables = {name: table_anchor(assessment, name) for name in printed}
    for position, subject in enumerate(assessment.subjects):
        title = text(
            Span(subject.name, "strong"), ": ", Span(spoken(subject.verdict), TONES[subject.verdict])
        )
        rows.append(Row((title,), "section", assessment.subject_anchor(position)))
        seen: dict[Step, str] = {}
        for check in sorted(subject.checks, key=lambda c: (c is not subject.governing, c.value is None)):
            scope = _Scope(
                assessment, position, assessment.check_anchor(position, check.id), numbers, tables, seen
            )
            rows += _check(Finding(position, subject, check), scope)
            assessment.places.update({(position, check.id, name): to for name, to in scope.places.items()})
    return Table(_COLUMNS, tuple(rows), dense=True)


@dataclass
class _Scope:
    """The steps of one check or term, within which a name has one meaning."""

    assessment: Assessment
    position: int
    anchor: str
    numbers: Mapping[Citation, int]
    tables: Mapping[str, str]
    seen: dict[Step, str]
    """The steps that are printed already, under an earlier check of the same transmitter."""
    places: dict[str, str] = field(default_factory=dict)

    def target(self, name: str) -> str:
        if name in self.places:
            return self.places[name]
        if name in DEVICE_INPUTS:
            return f"device-{name}"
        if self.position >= len(self.assessment.positions):
            return ""
        if name.startswith("ratio("):
            return self.assessment.check_anchor(self.position, name[6:-1])
        return input_anchor(self.position) if name in INPUTS else ""

    def formula(self, step: Step) -> Text:
        """With each input as a link to where it comes from."""
        parts = []
        for piece in _SYMBOL.split(step.formula):
            operand = step.inputs.get(piece.replace(" ", ""))
            parts.append(Span(piece, link=self.target(operand.source) if operand else ""))
        merged: list[Span] = []
        for part in parts:  # a unit may have been cut in two, and reads as a unit only when whole
            if merged and not part.link and not merged[-1].link:
                part = Span(merged.pop().text + part.text)
            merged.append(part)
        return text(*(Span(linear(part.text), link=part.link) for part in merged))

    def rows(self, steps: Sequence[Step]) -> list[Row]:
        self.places.update({step.name: self.seen[step] for step in steps if step in self.seen})
        rows = []
        for index, chain in enumerate(chains(step for step in steps if step not in self.seen), 1):
            rows.append(self._row(chain, f"{self.anchor}-{index}"))
            for step in chain:
                self.places[step.name] = self.seen[step] = rows[-1].anchor
        return rows

    def _row(self, chain: Sequence[Step], anchor: str) -> Row:
        first, last = chain[0], chain[-1]
        assert first.value and last.value
        sides: list[Part] = [*(spoken(step.name) for step in chain), self.formula(last)]
        if last.worked != last.formula and not passed_on(last):
            sides.append(linear(last.worked))
        if last.value.unit != first.value.unit:
            sides.append(shown(last.value, 4))
        remarks = joined(self._remarks(chain), Span("; ", "muted"))
        working = text(
            joined(sides, " = "), text(Span(" (", "muted"), remarks, Span(")", "muted")) if remarks else ""
        )
        cited = self.clauses([step.citation for step in reversed(chain)])
        return Row((working, text(shown(first.value, 4)), cited), anchor=anchor)

    def _remarks(self, chain: Sequence[Step]) -> Iterator[Span]:
        last = chain[-1]
        if last.row:
            yield Span(f"row {linear(last.row.label)}", "muted", self.tables.get(last.row.table, ""))
        for symbol, source, meaning in letters(last):
            if not last.row or symbol in _SYMBOL.findall(last.formula) or source != "frequency":
                yield Span(f"{symbol} is {meaning}", "muted", self.target(source))
        if last.worked != last.formula and not passed_on(last):
            meanings = tuple(f"{symbol} is " for symbol, _, _ in letters(last))
            yield from (Span(linear(line), "muted") for line in last.legend if not line.startswith(meanings))
        yield from (Span(f"as {linear(step.when)}", "muted") for step in reversed(chain) if step.when)

    def clauses(self, citations: Sequence[Citation]) -> Text:
        """The first in full, and the others by their numbers."""
        first, *others = dict.fromkeys(citations)
        return joined([clause(first), *map(self._number, others)], " ")

    def _number(self, citation: Citation) -> Span:
        return Span(f"[{self.numbers[citation]}]", "muted", clause_anchor(citation))

    def conditions(self, check: CheckResult) -> list[Row]:
        """All in one row. A condition that only repeats a named one is left out."""
        steps = [
            step
            for step in check.conditions
            if step.formula.removeprefix("not ") not in step.inputs and step not in self.seen
        ]
        answers = []
        for step in steps:
            self.seen[step] = self.anchor
            question = f"{step.title}?" if step.title != step.name else f"{linear(step.worked)}?"
            own = text(" ", self._number(step.citation)) if step.citation != steps[0].citation else ""
            answers.append(text(Span(f"{question} {_ANSWERS[step.holds]}", "muted"), own))
        if not answers:
            return []
        return [Row((joined(answers, Span("; ", "muted")), (), text(clause(steps[0].citation))))]


def _check(finding: Finding, scope: _Scope) -> list[Row]:
    """The answer first, then how it was reached."""
    check = finding.check
    if check.value is None:
        answer = text(
            Span(check.title, "strong"), ": ", outcome(check), ". ", with_symbols(check.reason or "")
        )
        return [Row((answer, (), text(clause(check.citation))), "shaded", scope.anchor)]
    final = final_step(check)
    rows = [*_terms(check, scope), *scope.rows([step for step in check.steps if step is not final])]
    answer = text(
        Span(check.title, "strong"),
        f" at {shown(check.frequency)}: " if check.frequency else ": ",
        scope.formula(final),
        f" = {' / '.join(value_and_limit(check))}: ",
        outcome(check),
        Span(
            f". For information only: {with_symbols(check.informative)}" if check.informative else "", "muted"
        ),
    )
    cells = answer, text(Span(ratio(check, 4), "strong")), scope.clauses([check.citation, final.citation])
    return [Row(cells, "shaded", scope.anchor), *rows, *scope.conditions(check)]


def _terms(check: CheckResult, scope: _Scope) -> Iterator[Row]:
    for index, term in enumerate(check.terms, 1):
        if term.value is None:
            continue
        position = scope.assessment.positions[term.transmitter]
        own = _Scope(scope.assessment, position, f"{scope.anchor}-t{index}", scope.numbers, scope.tables, {})
        *steps, last = [step for step in term.steps if step.value]
        rows = own.rows(steps)
        yield from rows
        worked = "" if passed_on(last) else f" = {linear(last.worked)}"
        source = text(Span(" (", "muted"), Span(term.transmitter, "muted"), Span(f", {term.title})", "muted"))
        working = text(f"term {index} = ", own.formula(last), worked, source)
        scope.places[f"term_{index}"] = own.anchor
        yield Row((working, text(shown(term.value, 4)), text(clause(term.citation))), anchor=own.anchor)
