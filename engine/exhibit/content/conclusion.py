"""The first page: each verdict with its margin, what remains to be done, and the user manual's statement."""

import math
from collections.abc import Iterator, Sequence

from engine.exhibit.content.assessment import Assessment, Finding
from engine.exhibit.content.phrases import (
    NOTHING,
    TONES,
    as_bound,
    clause,
    declared,
    label,
    names,
    value_and_limit,
)
from engine.exhibit.content.steps import side_names
from engine.exhibit.document import (
    Banner,
    Bar,
    Block,
    Column,
    Heading,
    Paragraph,
    Row,
    Span,
    Table,
    Text,
    joined,
    text,
)
from engine.exhibit.mathematics import with_symbols
from engine.results.figures import safely_rounded
from engine.results.model import CheckResult
from engine.results.wording import share, spoken
from engine.units import UNITS, Quantity

_MEANINGS = {
    "exempt": "The device as declared is exempt.",
    "compliant": "The device as declared is within the limits.",
    "evaluation_required": "Calculation does not show compliance: further evaluation is required.",
    "exceeds_limit": "The device as declared is not within the limits.",
}
_DECIBELS = {
    "power": 10,
    "power density": 10,
    "specific absorption rate": 10,
    "electric field": 20,
    "magnetic field": 20,
}
_COLUMNS = (
    Column("Transmitter or group"),
    Column("Value", "figure"),
    Column("Limit", "figure"),
    Column("Share", "figure"),
    Column("Against the limit", "centred"),
    Column("Verdict"),
)


def conclusion(assessments: Sequence[Assessment]) -> Iterator[Block]:
    yield Heading(1, "Conclusion", "conclusion")
    yield from map(_banner, assessments)
    if len(assessments) == 1:
        yield summary_table(assessments[0])
    if open_items := [item for each in assessments for item in _remaining(each, len(assessments) > 1)]:
        yield Heading(2, "What remains to be done")
        yield from open_items
    if passing := [each for each in assessments if each.result.passes]:
        yield Heading(2, "Statement for the user manual")
        yield from _statements(passing, len(assessments) > 1)


def _banner(assessment: Assessment) -> Banner:
    result = assessment.result
    position, deciding = _deciding(assessment)
    target = assessment.link(deciding) if deciding else assessment.subject_anchor(position)
    title = text(
        Span(label(result.verdict), TONES[result.verdict], target),
        Span(f" under {assessment.title}", "strong"),
    )
    lines = [text(_MEANINGS[result.verdict], _margin(assessment, deciding) if deciding else "")]
    cautions: list[Text] = [
        text(note.message) for note in result.notes if note.code in ("superseded", "successor-differs")
    ]
    if doubted := dict.fromkeys(note.citation for note in result.notes if note.code == "unconfirmed"):
        count = "a clause that has" if len(doubted) == 1 else f"{len(doubted)} clauses that have"
        notes = Span("assumptions and readings", link=f"{assessment.anchor}-notes")
        cautions.append(text(f"The verdict rests on {count} not been confirmed: see the ", notes, "."))
    return Banner(TONES[result.verdict], title, (*lines, *([joined(cautions, " ")] if cautions else [])))


def _deciding(assessment: Assessment) -> tuple[int, Finding | None]:
    """Of a pass, the subject nearest to its limit; of any other verdict, the worst of those that have it."""
    result = assessment.result
    candidates = [
        p for p in enumerate(assessment.subjects) if result.passes or p[1].verdict == result.verdict
    ]
    position, subject = max(candidates, key=lambda p: (p[1].governing and p[1].governing.ratio) or -1.0)
    return position, Finding(position, subject, subject.governing) if subject.governing else None


def _margin(assessment: Assessment, finding: Finding) -> Text:
    check = finding.check
    value, limit = _sides(assessment, finding)
    figures = text(
        value,
        " against a limit of ",
        limit,
        ", a share of ",
        Span(share(check), link=assessment.link(finding)),
    )
    route = text(f" ({check.title}, ", clause(check.citation), ").")
    if check.outcome == "pass":
        margin = Span(_distance_to_limit(check), "strong", assessment.link(finding))
        return text(" The least margin is ", margin, ", for ", finding.subject.name, ": ", figures, route)
    if assessment.result.verdict == "exceeds_limit":
        excess = Span(_distance_to_limit(check), "strong", assessment.link(finding))
        return text(" The greatest excess is ", excess, ", for ", finding.subject.name, ": ", figures, route)
    return text(" For ", finding.subject.name, ", the check that comes nearest gives ", figures, route)


def _distance_to_limit(check: CheckResult) -> str:
    """In decibels where they have a meaning. A margin is rounded down, and an excess up."""
    assert check.value and check.ratio is not None
    decibels, passes = _DECIBELS.get(UNITS[check.value.unit].kind), check.outcome == "pass"
    ratio = min(check.ratio, 1.0) if passes else max(check.ratio, 1.0)
    if decibels and ratio > 0:
        return safely_rounded(Quantity(abs(decibels * math.log10(ratio)), "dB"), up=not passes)
    return safely_rounded(Quantity(round(abs(1 - ratio) * 100, 10), "%"), up=not passes)


def _sides(assessment: Assessment, finding: Finding) -> list[Span]:
    pairs = zip(value_and_limit(finding.check), side_names(finding.check), strict=True)
    return [Span(figure, link=assessment.link(finding, name)) for figure, name in pairs]


def summary_table(assessment: Assessment) -> Table:
    """Under each check stand the transmitters or the groups that it decides."""
    sections: dict[Text, list[Row]] = {}
    for position, subject in enumerate(assessment.subjects):
        check, tone = subject.governing, TONES[subject.verdict]
        together = "Sending together: " if position >= len(assessment.positions) else ""
        heading = text(Span(together + (check.title if check else "No check decides"), "strong"))
        target, cells = assessment.subject_anchor(position), [text(NOTHING)] * 4
        if check:
            finding = Finding(position, subject, check)
            heading, target = text(heading, ", ", clause(check.citation)), assessment.link(finding)
            figures = *_sides(assessment, finding), Span(share(check), link=target)
            cells = [*map(text, figures), text(Bar(check.ratio or 0.0, tone))]
        verdict = Span(spoken(subject.verdict), tone, target)
        sections.setdefault(heading, []).append(Row((text(subject.name), *cells, text(verdict))))
    rows = [row for heading, own in sections.items() for row in (Row((heading,), "section"), *own)]
    note = "The check shown decides or, where none does, comes nearest. The upright line is the limit."
    return Table(_COLUMNS, tuple(rows), text(f"Verdicts under {assessment.title}"), text(note))


def _remaining(assessment: Assessment, name_the_rules: bool) -> Iterator[Paragraph]:
    tasks: dict[str, list[str]] = {}
    for subject in assessment.subjects:
        excess = [_to_mend(subject.governing)] if subject.verdict == "exceeds_limit" else []
        for need in (*excess, *subject.needs):
            tasks.setdefault(need, []).append(subject.name)
    rules = Span(f"{assessment.title}. " if name_the_rules else "", "strong")
    for need, subjects in tasks.items():
        yield Paragraph(text(rules, names(subjects), ": ", with_symbols(need)), "item")


def _to_mend(check: CheckResult | None) -> str:
    derived = check.derived.items() if check else ()
    bounds = [(spoken(name.replace("_", "imum ", 1)), as_bound(name, value)) for name, value in derived]
    ways = [f"a {name} of {bound}" for name, bound in bounds if bound]
    hint = f" By itself, it meets this limit with {' or '.join(ways)}." if ways else ""
    return f"The exposure must be brought within the limit, and assessed again.{hint}"


def _statements(passing: Sequence[Assessment], name_the_rules: bool) -> Iterator[Paragraph]:
    """A rule file's sentences speak of any person at a distance, and are given only where that holds."""
    device = passing[0].result.device
    separations = [own for each in device.transmitters if (own := each.separation or device.separation)]
    greatest = max(separations, key=lambda separation: separation.si)
    if device.body_part == "implant":
        yield Paragraph(text("The device is an implant, so there is no separation to state."))
        return
    limits = [
        *(["occupational exposure"] if device.exposure == "occupational" else []),
        *(["use on a limb"] if device.body_part == "limb" else []),
    ]
    if limits:
        scope = f"{' and '.join(limits)}, at a separation of {declared(greatest)}"
        yield Paragraph(text(f"This assessment holds only for {scope}. The user manual must say so."))
    elif greatest.value == 0:
        yield Paragraph(
            text("The device was assessed in contact with the body, so there is no separation to state.")
        )
    else:
        if any(not math.isclose(separation.si, greatest.si) for separation in separations):
            yield Paragraph(text("The transmitters' separations differ; the greatest is stated."), "lead-in")
        for assessment in passing:
            yield from _quoted(assessment, declared(greatest), name_the_rules)


def _quoted(assessment: Assessment, separation: str, name_the_rules: bool) -> Iterator[Paragraph]:
    statements = assessment.edition.info.manual_statements
    if not statements:
        yield Paragraph(
            text(f"{assessment.title} gives no wording. The separation assessed is {separation}.")
        )
    elif name_the_rules:
        yield Paragraph(text(f"Under {assessment.title}:"), "lead-in")
    for statement in statements:
        yield Paragraph(text(statement.replace("{separation}", separation)), "quote")
