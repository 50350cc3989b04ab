"""The greatest antenna gain of each band, as a module's manual prints it."""

from collections.abc import Iterator

from engine.exhibit.content.assessment import Assessment, input_anchor
from engine.exhibit.content.phrases import NOTHING, clause, declared, names, note_words
from engine.exhibit.document import Block, Header, Heading, Paragraph, Span, TableBlock, TableRow, text
from engine.questions.solution import Solution, notes_on_each
from engine.rulebook.comparisons import compare
from engine.units import Quantity

_COLUMNS = (
    *(
        Header("Transmitter"),
        Header("Band"),
        Header("Power", "figure"),
        Header("By exposure (dBi)", "figure"),
    ),
    *(Header("By the cap (dBi)", "figure"), Header("Usable (dBi)", "figure"), Header("Set by")),
)
_LEAD = (
    "The usable gain is the lower of what exposure allows, sums included, "
    "and what the band's cap on power allows. "
    "A cap acts on the power while sending, with its tune-up tolerance, and has no bearing on the verdict."
)


def usable_gains(assessment: Assessment) -> Iterator[Block]:
    if not (solutions := assessment.gains):
        return
    yield Heading(2, "Maximum antenna gain")
    yield Paragraph(text(_LEAD), "lead-in")
    note = "Each is with the other transmitters as declared, and is rounded down."
    note += f" Exposure allows for a margin of {solutions[0].margin}." if solutions[0].margin else ""
    rows = tuple(_row(assessment, each) for each in solutions)
    yield TableBlock(_COLUMNS, rows, text("Maximum antenna gain by band"), text(note))
    transmitters = {each.name: each for each in assessment.result.device.transmitters}
    for solution in solutions:
        gains, cap = transmitters[solution.transmitters[0]].gain, solution.cap
        if cap and gains and compare("gt", max(gain.si for gain in gains), cap.si):
            message = ": the declared gain is more than the band's cap allows at the declared power."
            yield Paragraph(text(Span("Caution. ", "open"), solution.transmitters[0], message), "item")
    for each in notes_on_each(solutions):
        if not any(each.message == own.message for own in assessment.result.cautions):
            caution = Span("Caution. " if each.caution else "", "open")
            yield Paragraph(text(caution, names(each.subjects), ": ", note_words(each)), "item")


def _row(assessment: Assessment, solution: Solution) -> TableRow:
    def gain(value: Quantity | None, otherwise: str) -> str:
        return (
            f"{float((solution.rounded(value) or '').split()[0]):.2f}".replace("-", "−")
            if value
            else otherwise
        )

    position = assessment.positions[solution.transmitters[0]]
    own, citation = assessment.result.device.transmitters[position], solution.usable_citation
    assert own.power
    cells = (
        Span(own.name, link=input_anchor(position)),
        own.band or NOTHING,
        declared(own.power) + (f" + {declared(own.tune_up)}" if own.tune_up else ""),
        gain(solution.value, "none"),
        gain(solution.cap, NOTHING),
        Span(gain(solution.usable, "none"), "strong"),
        clause(citation) if citation else solution.reason or NOTHING,
    )
    return TableRow(tuple(map(text, cells)))
