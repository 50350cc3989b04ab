"""The other routes in brief, and every assumption, reading and unconfirmed value."""

from collections.abc import Iterator, Sequence

from engine.exhibit.content.assessment import Assessment, SubjectCheck
from engine.exhibit.content.phrases import NOTHING, clause, label, names, note_words, outcome
from engine.exhibit.content.standing import ON_THE_RULE_DATA
from engine.exhibit.document import (
    Block,
    Break,
    Header,
    Heading,
    Paragraph,
    Span,
    TableBlock,
    TableRow,
    Text,
    joined,
    text,
)
from engine.results.notation import with_symbols
from engine.results.notes import merged
from engine.results.wording import sentence_case, share

_KINDS = {
    "interpretation": "Reading",
    "assumed": "Assumption",
    "missing-input": "Missing",
    "successor-differs": "Later edition",
}


def other_routes(assessment: Assessment) -> Iterator[Block]:
    featured = {(finding.position, finding.check.id) for finding in assessment.featured}
    rows = []
    for rule in (*assessment.edition.rules.checks, *assessment.edition.rules.sums):
        every = assessment.findings(rule)
        by_outcome: dict[str, list[SubjectCheck]] = {}
        for finding in every:
            if (finding.position, rule.name) not in featured:
                by_outcome.setdefault(outcome(finding.check).text, []).append(finding)
        if rule.grants == "nothing" and all(finding.check.value is None for finding in every):
            continue  # it only guards another check, and has nothing to guard against here
        if by_outcome:
            lines = [_outcome(assessment, findings, len(every)) for findings in by_outcome.values()]
            title = f"Sending together: {rule.title}" if rule.terms else rule.title
            rows.append(TableRow((text(title), joined(lines, Break()), text(clause(rule.citation)))))
    if rows:
        yield Heading(2, "Other checks")
        yield Paragraph(
            text("These were tried too. The appendix has every check for every transmitter."), "lead-in"
        )
        yield TableBlock((Header("Check"), Header("Outcome"), Header("Clause")), tuple(rows))


def _outcome(assessment: Assessment, findings: Sequence[SubjectCheck], out_of: int) -> Text:
    """One outcome, whom it concerns, and its worst case or its reason."""
    worst = max(findings, key=lambda finding: finding.check.ratio or 0.0)
    check, link = worst.check, assessment.link(worst)
    word = outcome(check)
    who = (
        text(" for ", names([finding.subject.name for finding in findings])) if len(findings) < out_of else ""
    )
    start = text(Span(sentence_case(word.text), word.style, link), who)
    if check.value is None:
        differ = len({finding.check.reason for finding in findings}) > 1
        example = text("For example, ", worst.subject.name, ": ") if differ else ""
        return text(start, ". ", example, with_symbols(check.reason or ""))
    example = text(" at worst (", worst.subject.name, ")") if len(findings) > 1 else ""
    aside = f" {with_symbols(check.informative)}" if check.informative else ""
    return text(start, ": ", Span(share(check), link=link), " of the limit", example, ".", aside)


def assumptions(assessment: Assessment) -> Iterator[Block]:
    """For the filing copy: those that are no cautions. The others stand in the conclusion."""
    result = assessment.result
    own = [note for note in result._account.assumptions if note.code == "assumed"]
    if harmless := [note for note in merged(own) if not note.caution]:
        yield Heading(2, "Assumptions")
        for note in harmless:
            cited = text(" (", clause(note.citation), ")") if note.citation else ""
            yield Paragraph(text(names(note.subjects), ": ", note_words(note), cited), "item")


def notes(assessment: Assessment) -> Iterator[Block]:
    yield Heading(2, "Assumptions and readings", f"{assessment.anchor}-notes")
    rows = []
    for note in (note for note in assessment.result.notes if note.code not in ON_THE_RULE_DATA):
        concerns_all = len(note.subjects) > 1 and set(note.subjects) == set(assessment.positions)
        cells = (
            text(
                Span(
                    "Caution" if note.caution else _KINDS.get(note.code, label(note.code.replace("-", " "))),
                    "strong",
                )
            ),
            text("all transmitters" if concerns_all else joined(note.subjects, ", ") or "the device"),
            text(note_words(note)),
            text(clause(note.citation) if note.citation else NOTHING),
        )
        rows.append(TableRow(cells))
    if rows:
        yield TableBlock((Header("Kind"), Header("Concerns"), Header("Note"), Header("Clause")), tuple(rows))
    else:
        yield Paragraph(text("None: the result rests on the declared values and the cited clauses alone."))
