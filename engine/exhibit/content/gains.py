"""The greatest antenna gain of each band, as a module's manual prints it."""

from collections.abc import Iterator
from dataclasses import replace

from engine.exhibit.content.assessment import Assessment, input_anchor
from engine.exhibit.content.phrases import NOTHING, clause, declared, names, note_words
from engine.exhibit.document import Block, Header, Heading, Paragraph, Span, TableBlock, TableRow, text
from engine.questions.caps import band_of
from engine.questions.solution import Solution, differs_together, no_value, notes_on_each
from engine.results.notes import merged
from engine.rulebook.comparisons import compare
from engine.units import Quantity

_HEADINGS = ("Power", "By exposure (dBi)", "By the cap (dBi)", "Usable (dBi)")
_LEAD = (
    "The usable gain is the lower of what exposure allows, sums included, "
    "and what the band's cap on power allows. "
    "A cap acts on the power during transmission, with its tune-up tolerance, "
    "and has no bearing on the verdict."
)


def usable_gains(assessment: Assessment) -> Iterator[Block]:
    if not (solutions := assessment.gains):
        return
    yield Heading(2, "Maximum antenna gain")
    yield Paragraph(text(_LEAD), "lead-in")
    note = "Each is with the other transmitters as declared, and is rounded down."
    note += f" Exposure allows for a margin of {solutions[0].margin}." if solutions[0].margin else ""
    has_a_set = differs_together(solutions)
    note += " The gains in the column Together can all be used at once." if has_a_set else ""
    figures = (*_HEADINGS, *(["Together (dBi)"] if has_a_set else []))
    columns = Header("Transmitter"), Header("Band"), *(Header(each, "figure") for each in figures)
    rows = tuple(_row(assessment, each, has_a_set) for each in solutions)
    yield TableBlock((*columns, Header("Set by")), rows, text("Maximum antenna gain by band"), text(note))
    transmitters = {each.name: each for each in assessment.result.device.transmitters}
    for solution in solutions:
        gains, cap = transmitters[solution.transmitters[0]].gain, solution.cap
        if (
            cap
            and gains
            and not solution.usable_unknown
            and compare("gt", max(gain.si for gain in gains), cap.si)
        ):
            message = ": the declared gain is more than the band's cap allows at the declared power."
            yield Paragraph(text(Span("Caution. ", "open"), solution.transmitters[0], message), "item")
    remarks = [replace(note, subjects=each.transmitters) for each in solutions for note in each.remarks]
    for remark in merged([replace(note, caution=False) for note in remarks]):
        yield Paragraph(text(names(remark.subjects), ": ", note_words(remark)), "item")
    for each in notes_on_each([replace(solution, remarks=()) for solution in solutions]):
        if not any(each.message == own.message for own in assessment.result.cautions):
            yield Paragraph(text(names(each.subjects), ", at that gain: ", note_words(each)), "item")


def _row(assessment: Assessment, solution: Solution, has_a_set: bool) -> TableRow:
    def gain(value: Quantity | None, otherwise: str) -> str:
        return (
            f"{float((solution.rounded(value) or '').split()[0]):.2f}".replace("-", "−")
            if value
            else otherwise
        )

    position = assessment.positions[solution.transmitters[0]]
    own, citation = assessment.result.device.transmitters[position], solution.allowed_citation
    band = band_of(own)
    assert own.power and band
    cells = (
        Span(own.name, link=input_anchor(position)),
        band.name,
        declared(own.power) + (f" + {declared(own.tune_up)}" if own.tune_up else ""),
        gain(solution.value, no_value(solution.is_unlimited)),
        gain(solution.cap, NOTHING),
        Span("" if solution.usable_unknown else gain(solution.usable, no_value(solution.is_free)), "strong"),
        *([gain(solution.together, NOTHING)] if has_a_set else []),
        clause(citation) if citation else solution.reason or NOTHING,
    )
    return TableRow(tuple(map(text, cells)))
