"""The one section on the rule data itself: its editions, its versions, and how well it is confirmed."""

from collections.abc import Iterator, Sequence

from engine.exhibit.content.assessment import Assessment
from engine.exhibit.content.phrases import clause_anchor, note_words
from engine.exhibit.document import Block, Heading, Paragraph, Span, joined, links_in, text
from engine.rulebook.model import Citation

ON_THE_RULE_DATA = ("superseded", "rule-files", "unconfirmed")
"""The codes of the notes that this section holds."""
_SOURCES = {
    "secondary": "Taken from other documents than the official text",
    "unconfirmed": "Unconfirmed, and to be checked against the official text",
}


def cited_in(blocks: Sequence[Block], assessments: Sequence[Assessment]) -> list[Citation]:
    """The clauses that these blocks print."""
    links = links_in(blocks)
    every = dict.fromkeys(citation for assessment in assessments for citation in assessment.citations)
    return [citation for citation in every if clause_anchor(citation) in links]


def standing(assessments: Sequence[Assessment], cited: Sequence[Citation]) -> Iterator[Block]:
    yield Heading(1, "Status of the rule data", "standing")
    versions = {name: version for each in assessments for name, version in each.edition.info.versions}
    documents = dict.fromkeys(citation.document for citation in cited)
    if used := [f"{name} ({versions[name]})" for name in documents if name in versions]:
        yield Paragraph(text(Span("Versions of the guidance. ", "strong"), joined(used, "; "), "."))
    notes = {note.message: note for each in assessments for note in each.result.notes}.values()
    for code in ON_THE_RULE_DATA:
        yield from (Paragraph(text(note_words(note)), "item") for note in notes if note.code == code)
    if not any(note.code == "unconfirmed" for note in notes):
        yield Paragraph(text("No verdict rests on an unconfirmed clause."))
    for source, meaning in _SOURCES.items():
        if own := [Span(str(each), link=clause_anchor(each)) for each in cited if each.source == source]:
            yield Paragraph(text(Span(f"{meaning}: ", "strong"), joined(own, "; "), "."), "lead-in")
    if any(each.source == "primary" for each in cited):
        yield Paragraph(text("The other clauses were read in the official text."), "lead-in")
