"""The working behind each finding of a review, step by step, with its clauses."""

from collections.abc import Sequence

from engine.auditing.claims import ANY_CHECK
from engine.auditing.findings import Finding
from engine.exhibit.content.phrases import key_to, shown, worked_step
from engine.exhibit.document import Header, Span, TableBlock, TableRow, text
from engine.results.notation import with_symbols
from engine.results.simplifying import changes_nothing
from engine.results.steps import Step
from engine.results.wording import spoken
from engine.results.working import symbols_of
from engine.rulebook.model import Citation

_COLUMNS = (Header("Finding and steps"), Header("Result", "figure"), Header("Clause"))
_NOTE = "Decibels enter as linear factors. A step that two findings on a transmitter share is given once."


def figure_name(check: str, field: str) -> str:
    return spoken(field if check == ANY_CHECK else f"{check} {field}")


def cited(citation: Citation) -> Span:
    """Without a link, as a review has no list of clauses."""
    return Span(f"{citation} (unconfirmed)" if citation.source == "unconfirmed" else str(citation))


def recomputation(findings: Sequence[Finding], anchor: str) -> TableBlock:
    rows = []
    seen: dict[tuple[str, Step], None] = {}
    for number, found in enumerate(findings, 1):
        answer = text(
            Span(f"Finding {number}. {found.transmitter}: {figure_name(found.check, found.field)}", "strong"),
            f", printed as {with_symbols(found.claimed)}.",
            f" {with_symbols(found.reason)}" if found.reason else "",
        )
        cells = answer, text(Span(with_symbols(found.correction), "strong")), text(cited(found.citation))
        rows.append(TableRow(cells, "shaded", f"{anchor}-finding-{number}"))
        printed = [step for step in found.steps if not changes_nothing(step)] or found.steps[-1:]
        rows += [_row(step) for step in printed if (found.transmitter, step) not in seen]
        seen |= {(found.transmitter, step): None for step in found.steps}
    key = key_to(pair for _, step in seen if not changes_nothing(step) for pair in symbols_of(step))
    return TableBlock(_COLUMNS, tuple(rows), note=text(key, ". " if key else "", _NOTE), dense=True)


def _row(step: Step) -> TableRow:
    assert step.value
    whose = Span(f" ({step.title})" if step.role == "term" else "", "muted")
    return TableRow(
        (
            text(worked_step(step, set()) or step.title, whose),
            text(shown(step.value, 4)),
            text(cited(step.citation)),
        )
    )
