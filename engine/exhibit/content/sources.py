"""The closing parts: the signatures, the clauses cited, and what the report was made with."""

from collections.abc import Iterator, Mapping, Sequence

from engine.exhibit.content.assessment import Assessment
from engine.exhibit.content.phrases import NOTHING, clause_anchor
from engine.exhibit.document import (
    Block,
    Break,
    Header,
    Heading,
    Paragraph,
    Span,
    TableBlock,
    TableRow,
    joined,
    text,
)
from engine.exhibit.letterhead import Signatory
from engine.rulebook.model import Citation
from engine.version import __version__

_ATTESTATION = (
    " was made under the rules that it names and that, to the best of our knowledge, "
    "the declared values are correct and describe the device as it is marketed."
)
_SOURCES = (
    "Primary: read in the official text. Secondary: taken from a document that quotes it. "
    "Unconfirmed: not seen in either, and to be checked against the official text."
)


def signatures(device: str, signatories: Sequence[Signatory], is_brief: bool) -> Iterator[Block]:
    yield Heading(1, "Signatures", "signatures")
    scope = "" if is_brief else ", with its appendices,"
    yield Paragraph(text("We attest that this evaluation of ", device, scope, _ATTESTATION), "lead-in")
    rows = [
        TableRow((text(each.role), joined(filter(None, (each.name, each.position)), Break()), (), ()), "tall")
        for each in signatories
    ]
    yield TableBlock(tuple(map(Header, ("Role", "Name and position", "Signature", "Date"))), tuple(rows))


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
                if step.role in ("quantity", "lookup", "condition", "reading"):
                    topics.setdefault(step.citation, {})[step.title] = None
    for form in (form for assessment in assessments for form in assessment.edition.rules.forms):
        topics.setdefault(form.citation, {})[form.title] = None
    rows = tuple(
        TableRow(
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
    columns = Header("No.", "figure"), Header("Clause"), Header("Cited for"), Header("Source", "centred")
    yield TableBlock(columns, rows, note=text(_SOURCES), dense=True)


def provenance(assessments: Sequence[Assessment], is_brief: bool = False) -> Iterator[Block]:
    yield Heading(1, "Rule versions", "provenance", appendix=not is_brief)
    editions = ", ".join(
        dict.fromkeys(f"{each.result.jurisdiction}:{each.result.edition}" for each in assessments)
    )
    made = (
        f"Calculated by rf-exposure-engine {__version__} under {editions}, from the rule files below. "
        "The same declaration and the same files give the same figures."
    )
    full = " The full report adds the other checks, the readings, and the audit trail."
    yield Paragraph(text(made, full if is_brief else ""), "lead-in")
    files = dict.fromkeys(file for assessment in assessments for file in assessment.result.rule_files)
    files |= dict.fromkeys(
        file for each in assessments if each.gains and each.caps for file in each.caps.info.files
    )
    rows = tuple(TableRow((text(file.id), text(file.version), text(file.sha256))) for file in files)
    yield TableBlock(
        (Header("Rule file"), Header("Version", "centred"), Header("SHA-256", "centred")), rows, dense=True
    )
    if checked := [citation for citation in clause_numbers(assessments) if citation.confirmed_by]:
        lines = tuple(TableRow((text(str(c)), text(c.confirmed_by), text(c.confirmed_on))) for c in checked)
        headers = Header("Checked against the official text"), Header("By"), Header("On", "centred")
        yield TableBlock(headers, lines, dense=True)
