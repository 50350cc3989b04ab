"""The sums of the transmitters that send together, term by term."""

import dataclasses
from collections.abc import Iterator

from engine.exhibit.content.assessment import Assessment, SubjectCheck, input_anchor, term_anchor
from engine.exhibit.content.calculations import introduction
from engine.exhibit.content.phrases import NOTHING, outcome, shown, sides_in, value_and_limit
from engine.exhibit.document import Block, Header, Span, TableBlock, TableRow, Text, on_a_line, text
from engine.results.model import TermResult
from engine.results.simplifying import Use, printed
from engine.results.working import numeric
from engine.rulebook.inputs import PAIR_DISTANCE, SUM_INPUTS
from engine.units import Quantity, tidy

_COLUMNS = (
    Header("Transmitter"),
    Header("Enters by"),
    Header("Frequency", "figure"),
    Header("Calculation"),
    Header("Term", "figure"),
    Header("Result", "centred"),
)


def sums(assessment: Assessment) -> Iterator[Block]:
    for rule, findings in assessment.sums:
        yield from introduction(rule, findings, "Sending together: ")
        rows = tuple(row for finding in findings for row in _group(assessment, finding))
        has_modes = any(term.member != term.transmitter for f in findings for term in f.check.terms)
        note = "Each radio enters with the mode that is worst for this sum." if has_modes else ""
        note = "Each two members are tested, and the worst pair is shown." if rule.pairs else note
        yield TableBlock(_COLUMNS, rows, text(rule.title), text(note))


def _group(assessment: Assessment, finding: SubjectCheck) -> Iterator[TableRow]:
    check = finding.check
    yield TableRow((text(Span(finding.subject.name, "strong")),), "section")
    total, most = sides_in(check)
    adds = total.source != SUM_INPUTS[1]
    for index, term in enumerate(check.terms, 1):
        link, count = term_anchor(assessment.link(finding), index), term.count if adds else 1
        declaration = input_anchor(assessment.positions[term.transmitter])
        amount = term.value and shown(Quantity(tidy(term.value.value * count), term.value.unit))
        cells = (
            text(Span(term.transmitter, link=declaration)),
            text(term.title or NOTHING),
            text(Span(shown(term.frequency), link=declaration) if term.frequency else NOTHING),
            _calculation(term, count, link),
            text(Span(amount, link=link) if amount else NOTHING),
            (),
        )
        yield TableRow(cells)
    distances = [step for step in check.steps if step.name == PAIR_DISTANCE]
    for step in distances:
        assert step.value
        link = assessment.link(finding)
        yield TableRow(
            (
                text(step.title),
                (),
                (),
                text(on_a_line(numeric(printed(step)))),
                text(Span(shown(step.value, 4), link=link)),
                (),
            )
        )
    value, limit = value_and_limit(check)
    bound = text(
        "at most " if check.operator == "<=" else "less than ",
        Span(limit, link=assessment.link(finding, most)),
    )
    last = (
        text(
            Span(
                total.title
                if total.step and total.step.role == "total"
                else "Ratio of the pair"
                if distances
                else "Total",
                "strong",
            )
        ),
        (),
        (),
        text("must be ", bound),
        text(Span(value, "strong", assessment.link(finding, total))),
        text(outcome(check, assessment.link(finding))),
    )
    yield TableRow(last, "shaded")


def _calculation(term: TermResult, count: int, link: str) -> Text:
    """The numbers of the step that does the work."""
    if not term.steps:
        return text(NOTHING)
    tree = printed(term.steps[-1])
    if isinstance(tree, Use) and tree.origin.step:
        tree = printed(tree.origin.step)
    worked = [
        dataclasses.replace(span, link=link) for span in on_a_line(numeric(tree)) if isinstance(span, Span)
    ]
    return text(f"{count} copies × (", *worked, ")") if count > 1 else text(*worked)
