"""The sums of the transmitters that send together, term by term."""

from collections.abc import Iterator

from engine.exhibit.content.assessment import Assessment, Finding, input_anchor
from engine.exhibit.content.calculations import introduction
from engine.exhibit.content.phrases import NOTHING, linear, outcome, shown, value_and_limit
from engine.exhibit.content.steps import passed_on, side_names, step_named
from engine.exhibit.document import Block, Column, Row, Span, Table, Text, text
from engine.results.model import TermResult
from engine.units import Quantity, tidy

_COLUMNS = (
    Column("Transmitter"),
    Column("Enters by"),
    Column("Frequency", "figure"),
    Column("Calculation"),
    Column("Term", "figure"),
    Column("Result", "centred"),
)


def sums(assessment: Assessment) -> Iterator[Block]:
    for rule, findings in assessment.sums:
        yield from introduction(rule, findings, "Sending together: ")
        rows = tuple(row for finding in findings for row in _group(assessment, finding))
        has_modes = any(term.member != term.transmitter for f in findings for term in f.check.terms)
        note = "Each radio enters with the mode that is worst for this sum." if has_modes else ""
        yield Table(_COLUMNS, rows, text(rule.title), text(note))


def _group(assessment: Assessment, finding: Finding) -> Iterator[Row]:
    check = finding.check
    yield Row((text(Span(finding.subject.name, "strong")),), "section")
    value_name, limit_name = side_names(check)
    total = step_named(check, value_name)
    adds = value_name != "largest_term"
    for index, term in enumerate(check.terms, 1):
        link, count = assessment.link(finding, f"term_{index}"), term.count if adds else 1
        declaration = input_anchor(assessment.positions[term.transmitter])
        amount = term.value and shown(Quantity(tidy(term.value.value * count), term.value.unit))
        cells = (
            text(Span(term.transmitter, link=declaration)),
            text(term.title or NOTHING),
            text(Span(shown(term.frequency), link=declaration) if term.frequency else NOTHING),
            _calculation(assessment, term, count, link),
            text(Span(amount, link=link) if amount else NOTHING),
            (),
        )
        yield Row(cells)
    value, limit = value_and_limit(check)
    bound = text(
        "at most " if check.operator == "<=" else "less than ",
        Span(limit, link=assessment.link(finding, limit_name)),
    )
    last = (
        text(Span(total.title if total and total.title != total.name else "Total", "strong")),
        (),
        (),
        text("must be ", bound),
        text(Span(value, "strong", assessment.link(finding, value_name))),
        text(outcome(check, assessment.link(finding))),
    )
    yield Row(last, "shaded")


def _calculation(assessment: Assessment, term: TermResult, count: int, link: str) -> Text:
    """A term that is a check's ratio is written out as that check's value over its limit."""
    if not term.steps:
        return text(NOTHING)
    step = term.steps[-1]
    while (source := passed_on(step)) and (inner := [s for s in term.steps if s.name == source and s.inputs]):
        step = inner[0]
    worked = linear(step.worked)
    if (passed_on(step) or "").startswith("ratio("):
        transmitter = assessment.subjects[assessment.positions[term.transmitter]]
        worked = " / ".join(value_and_limit(transmitter.check(term.checks[0])))
    return text(Span(f"{count} copies × ({worked})" if count > 1 else worked, link=link))
