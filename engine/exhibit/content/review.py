"""A review as a document for the lab: the conclusion, the findings, and what was not reviewed."""

from collections.abc import Iterator, Sequence

from engine.auditing.findings import Finding, Review
from engine.exhibit.content.assessment import Assessment
from engine.exhibit.content.declaration import declaration, identification
from engine.exhibit.content.outline import numbered
from engine.exhibit.content.phrases import NOTHING, TONES, names
from engine.exhibit.content.recomputation import cited, figure_name, recomputation
from engine.exhibit.content.sources import provenance
from engine.exhibit.document import (
    Banner,
    Block,
    Break,
    Document,
    Header,
    Heading,
    Paragraph,
    Span,
    TableBlock,
    TableRow,
    Text,
    Tone,
    legible,
    text,
)
from engine.exhibit.letterhead import Letterhead
from engine.results.notation import with_symbols
from engine.results.wording import note_text, sentence_case, spoken

_FINDINGS = (
    Header("No.", "figure"),
    Header("Place"),
    Header("Printed", "figure"),
    Header("Right", "figure"),
    Header("Clause"),
    Header("Likely cause"),
    Header("Verdict"),
)
_AGREEMENT = (
    "A figure agrees if it is within one unit of its last printed place, or within 1 %, and on the same side "
    "of its limit. A likely cause is a usual mistake that gives the printed figure: evidence, and no proof."
)


def compose_review(reviews: Sequence[Review], date: str | None, letterhead: Letterhead) -> Document:
    """The reviews are of one device."""
    device = reviews[0].result.device
    assessments = [Assessment(each.result, f"rules-{index}") for index, each in enumerate(reviews, 1)]
    pairs = list(zip(reviews, assessments, strict=True))
    blocks: list[Block] = [
        identification(device, [Span(each.title) for each in assessments], date, letterhead),
        Heading(1, "Conclusion", "conclusion"),
        *(_conclusion(review, assessment) for review, assessment in pairs),
        Paragraph(text(Span(_AGREEMENT, "muted"))),
    ]
    for review, assessment in pairs:
        under = f" under {assessment.title}" if len(pairs) > 1 else ""
        if review.findings:
            blocks += [
                Heading(1, f"Findings{under}", assessment.anchor),
                _findings(review, assessment.anchor),
            ]
            blocks += [Heading(1, f"Recomputation{under}"), recomputation(review.findings, assessment.anchor)]
        if review.not_reviewed:
            blocks += [Heading(1, f"Not reviewed{under}"), _not_reviewed(review)]
    blocks += [*_reading(reviews), *provenance(assessments)]
    return Document(
        "Review of an RF exposure evaluation",
        legible(device.name),
        date,
        tuple(numbered(blocks)),
        letterhead=letterhead,
    )


def _conclusion(review: Review, assessment: Assessment) -> Banner:
    result = review.result
    verdict = Span(spoken(result.verdict), TONES[result.verdict])
    lines = [text("Under ", assessment.title, ", the recomputed verdict is ", verdict, ".")]
    if review.findings:
        turning = [index for index, each in enumerate(review.findings) if each.verdict_changes]
        effect = text("A verdict changes with ", _numbers(turning, assessment.anchor), ".")
        lines.append(effect if turning else text("No finding changes a verdict by itself."))
    for causes, positions in review.shared_causes.items():
        which = _numbers(positions, assessment.anchor)
        lines.append(text("One cause explains ", which, ": ", "; or ".join(causes), "."))
    if not review.complete:
        reasons = [gap.reason for gap in review.gaps if gap.holds_up]
        lines.append(text(Span("The review is not complete. ", "strong"), " ".join(reasons[:3])))
    lines += [text(Span("Caution: ", "strong"), note_text(note)) for note in result.cautions]
    tone: Tone = "fail" if review.findings else "pass" if review.clean and result.passes else "open"
    return Banner(tone, text(sentence_case(review.summary)), tuple(lines))


def _numbers(positions: Sequence[int], anchor: str) -> Text:
    word = "findings " if len(positions) > 1 else "finding "
    return text(Span(word, link=anchor), names([str(position + 1) for position in positions]))


def _findings(review: Review, anchor: str) -> TableBlock:
    first = {position: own[0] for own in review.shared_causes.values() for position in own[1:]}
    rows = []
    for index, found in enumerate(review.findings):
        cause = sentence_case("; or ".join(found.causes)) or NOTHING
        cells = (
            text(Span(str(index + 1), link=f"{anchor}-finding-{index + 1}")),
            _place(found),
            text(with_symbols(found.claimed)),
            text(Span(with_symbols(found.correction), "strong")),
            text(cited(found.citation)),
            text(f"As for finding {first[index] + 1}" if index in first else cause),
            text(Span(sentence_case(found.effect), "fail" if found.verdict_changes else "")),
        )
        rows.append(TableRow(cells))
    note = "The last column compares the recomputed verdict with the one that this figure alone would give."
    return TableBlock(_FINDINGS, tuple(rows), text("What disagrees"), text(note), dense=True)


def _place(found: Finding) -> Text:
    origin = text(Break(), Span(found.origin, "muted")) if found.origin else ""
    return text(Span(found.transmitter, "strong"), ": ", figure_name(found.check, found.field), origin)


def _not_reviewed(review: Review) -> TableBlock:
    rows = []
    for gap, entries in review.gaps.items():
        rows.append(TableRow((text(" ".join(filter(None, (gap.reason, gap.remedy)))),), "section"))
        for each in entries:
            cells = each.transmitter, figure_name(each.check, each.field), with_symbols(each.claimed)
            rows.append(TableRow((*map(text, cells), text(each.origin or NOTHING))))
    columns = Header("Transmitter"), Header("Figure"), Header("Printed", "figure"), Header("Place")
    return TableBlock(columns, tuple(rows), text("Neither confirmed nor found wrong"), dense=True)


def _reading(reviews: Sequence[Review]) -> Iterator[Block]:
    """The lab must be able to see where a finding comes of a misreading."""
    yield Heading(1, "How the input was read", "reading")
    yield Paragraph(
        text("Every figure was recomputed from these values. Please say if one is misread."), "lead-in"
    )
    yield from (block for block in declaration(reviews[0].result.device) if isinstance(block, TableBlock))
    notes = [note for review in reviews for note in review.result.notes if note.code == "assumed"]
    for message in dict.fromkeys(note_text(note) for note in notes if not note.caution):
        yield Paragraph(text(message), "item")
