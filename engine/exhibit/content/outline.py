"""Put the sections of a report in order, and number its headings, tables and figures."""

import dataclasses
from collections.abc import Iterable, Iterator, Sequence

from engine.exhibit.content.assessment import CLASSIFICATION, Assessment
from engine.exhibit.content.calculations import calculations
from engine.exhibit.content.conclusion import conclusion, summary_table
from engine.exhibit.content.declaration import declaration, identification
from engine.exhibit.content.filing import basis_of_the_values, printed_under
from engine.exhibit.content.forms import forms
from engine.exhibit.content.gains import usable_gains
from engine.exhibit.content.profiles import profiles
from engine.exhibit.content.regulation import regulation
from engine.exhibit.content.remarks import assumptions, notes, other_routes
from engine.exhibit.content.sources import clause_numbers, clauses, provenance, signatures
from engine.exhibit.content.standing import cited_in, standing
from engine.exhibit.content.sums import sums
from engine.exhibit.content.trail import trail
from engine.exhibit.document import (
    Block,
    Document,
    Figure,
    Heading,
    Paragraph,
    Span,
    TableBlock,
    legible,
    text,
    without_loose_links,
)
from engine.exhibit.letterhead import NO_LETTERHEAD, Letterhead
from engine.results.result import Result

_HOW_TO_READ = (
    "Each shaded line is a check, with its ratio of value to limit. Its steps follow, as a formula and then "
    "with the numbers put in. "
    "A step that two checks share is given once, and one that changes nothing is left "
    "out. Decibels enter as linear factors. "
    "A number in square brackets is a clause from the list of clauses cited."
)


def compose(
    results: Sequence[Result],
    date: str | None,
    letterhead: Letterhead = NO_LETTERHEAD,
    is_brief: bool = False,
) -> Document:
    """The results are of one device. The brief report is the filing copy."""
    device = results[0].device
    tiers = list(dict.fromkeys(result.device.exposure for result in results))
    assessments = [
        Assessment(result, f"rules-{index}", len(tiers) > 1) for index, result in enumerate(results, 1)
    ]
    # The trails come last but are made first: every figure before them links to one of their steps.
    appendices = [] if is_brief else list(_appendices(assessments))
    blocks: list[Block] = [
        identification(
            device, [Span(each.title, link=each.anchor) for each in assessments], date, letterhead
        ),
        *conclusion(assessments),
        *declaration(device, tiers),
        *basis_of_the_values(device),
        *(block for each in assessments for block in _assessment(each, len(assessments) > 1, is_brief)),
    ]
    blocks += [
        *standing(assessments, cited_in(blocks, assessments)),
        *signatures(device.name, letterhead.signatories, is_brief),
        *appendices,
        *provenance(assessments, is_brief),
    ]
    listed = numbered(without_loose_links(blocks) if is_brief else blocks)
    return Document(
        "RF exposure evaluation", legible(device.name), date, tuple(listed), letterhead=letterhead
    )


def _assessment(assessment: Assessment, one_of_several: bool, is_brief: bool) -> Iterator[Block]:
    yield Heading(1, f"Assessment under {assessment.title}", assessment.anchor)
    if assessment.edition.info.summary:
        yield Paragraph(text(assessment.edition.info.summary), "lead-in")
    yield from printed_under(CLASSIFICATION, assessment)
    if one_of_several:
        yield summary_table(assessment)
    yield from regulation(assessment)
    yield from calculations(assessment, with_plots=not is_brief)
    yield from profiles(assessment, with_plots=not is_brief)
    for section in (sums, usable_gains, forms, *((assumptions,) if is_brief else (other_routes, notes))):
        yield from section(assessment)


def _appendices(assessments: Sequence[Assessment]) -> Iterator[Block]:
    numbers = clause_numbers(assessments)
    yield Heading(1, "Audit trail", "trail", appendix=True, new_page=True)
    yield Paragraph(text(_HOW_TO_READ), "lead-in")
    for assessment in assessments:
        yield from [Heading(2, assessment.title)] if len(assessments) > 1 else []
        yield from trail(assessment, numbers)
    yield from clauses(assessments, numbers)


def numbered(blocks: Iterable[Block]) -> Iterator[Block]:
    counts = dict.fromkeys(("section", "appendix", "subsection", "Table", "Figure"), 0)
    section = ""
    for block in blocks:
        if isinstance(block, Heading):
            kind = "subsection" if block.level > 1 else "appendix" if block.appendix else "section"
            counts[kind] += 1
            if block.level == 1:
                counts["subsection"] = 0
                section = chr(ord("A") + counts[kind] - 1) if block.appendix else str(counts[kind])
            number = f"{section}.{counts[kind]}" if block.level > 1 else section
            block = dataclasses.replace(block, number=f"Appendix {number}." if block.appendix else number)
        elif isinstance(block, TableBlock | Figure) and block.caption:
            kind = "Figure" if isinstance(block, Figure) else "Table"
            counts[kind] += 1
            block = dataclasses.replace(
                block, caption=text(Span(f"{kind} {counts[kind]}. ", "strong"), block.caption)
            )
        yield block
