"""The appendix: every check with its steps, each linked to its inputs and to its clause."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from engine.exhibit.content.assessment import Assessment, SubjectCheck, input_anchor, term_anchor
from engine.exhibit.content.phrases import (
    TONES,
    clause,
    clause_anchor,
    key_to,
    outcome,
    ratio,
    shown,
    value_and_limit,
    worked_step,
)
from engine.exhibit.content.regulation import rows_read
from engine.exhibit.document import (
    Block,
    Header,
    Paragraph,
    Span,
    TableBlock,
    TableRow,
    Text,
    joined,
    on_a_line,
    text,
)
from engine.results.model import CheckResult
from engine.results.notation import Layout, as_text, with_symbols
from engine.results.simplifying import Use, printed
from engine.results.steps import Step
from engine.results.wording import spoken
from engine.results.working import comparisons_of, sentences_of, shown_steps, symbolic, symbols_of
from engine.rulebook.formulas import noun
from engine.rulebook.model import Citation

_COLUMNS = (Header("Check and steps"), Header("Result", "figure"), Header("Clause"))


def trail(assessment: Assessment, numbers: Mapping[Citation, int]) -> Iterator[Block]:
    """`numbers` are those of the list of clauses. This fills `assessment.places`."""
    rows: list[TableRow] = []
    tables = {row.table: assessment.table_anchor(row.table) for row in rows_read(assessment)}
    shared = _Shared(assessment, numbers, tables)
    for position, subject in enumerate(assessment.subjects):
        verdict = Span(spoken(subject.verdict), TONES[subject.verdict])
        rows.append(
            TableRow(
                (text(Span(subject.name, "strong"), ": ", verdict),),
                "section",
                assessment.subject_anchor(position),
            )
        )
        seen: dict[Step, str] = {}
        told: set[str] = set()
        applying = [check for check in subject.checks if check.value]
        for check in sorted(applying, key=lambda check: check is not subject.governing):
            scope = _Scope(shared, position, assessment.check_anchor(position, check.id), seen, told)
            rows += _check(SubjectCheck(position, subject, check), scope)
            assessment.places.update({(position, check.id, name): to for name, to in scope.places.items()})
        if others := [check for check in subject.checks if not check.value]:
            rows.append(_not_applying(others, shared, assessment.check_anchor(position, others[0].id)))
    if key := key_to(sorted(shared.symbols, key=lambda pair: as_text(pair[0]).casefold()), "muted"):
        yield Paragraph(text(Span("Symbols. ", "strong"), key, Span(".", "muted")), "lead-in")
    yield TableBlock(_COLUMNS, tuple(rows), dense=True)


@dataclass(frozen=True)
class _Shared:
    assessment: Assessment
    numbers: Mapping[Citation, int]
    tables: Mapping[str, str]
    """The anchors of those that the report prints."""
    symbols: list[tuple[Layout, str]] = field(default_factory=list)

    def number(self, citation: Citation) -> Span:
        return Span(f"[{self.numbers[citation]}]", "muted", clause_anchor(citation))

    def clauses(self, *citations: Citation) -> Text:
        """The first in full, and the others by their numbers."""
        first, *others = dict.fromkeys(citations)
        return joined([clause(first), *map(self.number, others)], " ")


@dataclass
class _Scope:
    """The steps of one check or term, within which a name has one meaning."""

    shared: _Shared
    position: int
    anchor: str
    seen: dict[Step, str]
    """The steps that are printed already, under an earlier check of the same transmitter."""
    told: set[str] = field(default_factory=set)
    places: dict[str, str] = field(default_factory=dict)
    elsewhere: str = ""
    """Where a step that is not among them is to be found."""

    def target(self, use: Use) -> str:
        name = use.origin.source
        if name in self.places:
            return self.places[name]
        if name in (edition := self.shared.assessment.edition).device_inputs:
            return f"device-{name}"
        is_a_transmitter = self.position < len(self.shared.assessment.positions)
        return input_anchor(self.position) if name in edition.inputs and is_a_transmitter else self.elsewhere

    def rows(self, steps: Sequence[Step]) -> Iterator[TableRow]:
        for index, step in enumerate(steps, 1):
            if step not in self.seen:
                self.seen[step] = f"{self.anchor}-{index}"
                yield self.row(step, self.seen[step])
            self.places[step.name] = self.seen[step]

    def row(self, step: Step, anchor: str, remark: str = "") -> TableRow:
        assert step.value
        self.shared.symbols.extend(symbols_of(step))
        table = self.shared.tables.get(step.row.table, "") if step.row else ""
        working = text(worked_step(step, self.told, self.target, table), Span(remark, "muted"))
        return TableRow((working, text(shown(step.value, 4)), text(clause(step.citation))), anchor=anchor)

    def conditions(self, check: CheckResult) -> Iterator[TableRow]:
        """All in one row."""
        steps = [step for step in sentences_of(check) if step not in self.seen]
        sentences = []
        for step in steps:
            self.seen[step] = self.anchor
            compared = joined(
                [on_a_line(each, "muted") for each in comparisons_of(step)], Span("; ", "muted")
            )
            numbers = text(Span(" (", "muted"), compared, Span(")", "muted")) if compared else ""
            own = text(" ", self.shared.number(step.citation)) if step.citation != steps[0].citation else ""
            words = Span(with_symbols(step.sentence.removesuffix(".")), "muted")
            sentences.append(text(words, numbers, own, Span(".", "muted")))
        if steps:
            yield TableRow((joined(sentences, " "), (), text(clause(steps[0].citation))))


def _check(finding: SubjectCheck, scope: _Scope) -> list[TableRow]:
    """The answer first, then how it was reached."""
    check, last = finding.check, finding.check.last_step
    steps = [step for step in scope.shared.assessment.steps(finding) if step is not last]
    rows = [*_terms(check, scope), *scope.rows(steps)]
    scope.shared.symbols.extend(symbols_of(last))
    answer = text(
        Span(check.title, "strong"),
        f" at {shown(check.frequency)}: " if check.frequency else ": ",
        on_a_line(symbolic(printed(last)), link=scope.target),
        f" = {' / '.join(value_and_limit(check)).removesuffix(' / 1')}: ",
        outcome(check),
        Span(
            f". For information only: {with_symbols(check.informative)}" if check.informative else "", "muted"
        ),
    )
    cells = answer, text(Span(ratio(check, 4), "strong")), scope.shared.clauses(check.citation, last.citation)
    return [TableRow(cells, "shaded", scope.anchor), *rows, *scope.conditions(check)]


def _not_applying(checks: Sequence[CheckResult], shared: _Shared, anchor: str) -> TableRow:
    reasons = [
        text(
            Span(f"{check.title}: {with_symbols(noun(check.reason or '')).removesuffix('.')} ", "muted"),
            shared.number(check.citation),
            Span(".", "muted"),
        )
        for check in checks
    ]
    return TableRow((text(Span("Not applicable. ", "strong"), joined(reasons, " ")),), "wide", anchor)


def _terms(check: CheckResult, scope: _Scope) -> Iterator[TableRow]:
    assessment = scope.shared.assessment
    for index, term in enumerate(check.terms, 1):
        position, anchor = assessment.positions[term.transmitter], term_anchor(scope.anchor, index)
        if term.value is None:
            yield TableRow((text(Span(f"{term.transmitter} has no term.", "muted")), (), ()), anchor=anchor)
            continue
        drawn_on = assessment.check_anchor(position, term.checks[0]) if term.checks else ""
        own = _Scope(scope.shared, position, anchor, {}, elsewhere=drawn_on)
        *steps, last = shown_steps(term.steps, term.steps[-1:])
        yield from own.rows(steps)
        yield own.row(last, anchor, f" ({term.transmitter}, {term.title})")
        scope.places[f"term_{index}"] = anchor
