"""The closing parts: the signatures, the clauses cited, and what the report was made with."""

from collections.abc import Iterator, Mapping, Sequence

from engine.exhibit.content.assessment import Assessment
from engine.exhibit.content.phrases import NOTHING, clause_anchor
from engine.exhibit.document import Block, Column, Heading, Paragraph, Row, Span, Table, text
from engine.rulebook.model import Citation
from engine.version import __version__

_SOURCES = (
    "Primary: read in the official text. Secondary: taken from a document that quotes it. "
    "Unconfirmed: not seen in either, and to be checked against the official text."
)


def signatures(device: str) -> Iterator[Block]:
    yield Heading(1, "Signatures", "signatures")
    yield Paragraph(text("For this evaluation of ", device, ", with its appendices:"), "lead-in")
    columns = (
        Column("Role"),
        *(Column(title) for title in ("Name and position", "Signature", "Date")),
    )
    roles = ("Prepared by", "Reviewed by", "Approved by")
    yield Table(columns, tuple(Row((text(role), (), (), ()), "tall") for role in roles))


def clause_numbers(assessments: Sequence[Assessment]) -> dict[Citation, int]:
    cited = {citation for assessment in assessments for citation in assessment.citations}
    ordered = sorted(cited, key=lambda citation: (citation.document, citation.clause, citation.source))
    return {citation: number for number, citation in enumerate(ordered, 1)}


def clauses(assessments: Sequence[Assessment], numbers: Mapping[Citation, int]) -> Iterator[Block]:
    yield Heading(1, "Clauses cited", "clauses", appendix=True)
    topics: dict[Citation, dict[str, None]] = {}
    for subject in (subject for assessment in assessments for subject in assessment.subjects):
        for check in subject.checks:
            topics.setdefault(check.citation, {})[check.title] = None
            for step in check.trail():
                if step.title != step.name and step.name not in ("ratio", "term"):
                    topics.setdefault(step.citation, {})[step.title] = None
    rows = tuple(
        Row(
            (
                text(f"[{number}]"),
                text(str(citation)),
                text("; ".join(list(topics.get(citation, ()))[:4]) or NOTHING),
                text(Span(citation.source, "open" if citation.source == "unconfirmed" else "")),
            ),
            anchor=clause_anchor(citation),
        )
        for citation, number in numbers.items()
    )
    columns = Column("No.", "figure"), Column("Clause"), Column("Cited for"), Column("Source", "centred")
    yield Table(columns, rows, note=text(_SOURCES), dense=True)


def provenance(assessments: Sequence[Assessment]) -> Iterator[Block]:
    yield Heading(1, "Provenance", "provenance", appendix=True)
    editions = ", ".join(f"{each.result.jurisdiction}:{each.result.edition}" for each in assessments)
    made = (
        f"Calculated by rf-exposure-engine {__version__} under {editions}, from the rule files below. "
        "The same declaration and the same files give the same figures."
    )
    yield Paragraph(text(made), "lead-in")
    files = dict.fromkeys(file for assessment in assessments for file in assessment.result.rule_files)
    rows = tuple(Row((text(file.id), text(file.version), text(file.sha256))) for file in files)
    yield Table(
        (Column("Rule file"), Column("Version", "centred"), Column("SHA-256", "centred")), rows, dense=True
    )
