"""The first page: each verdict with its margin and cautions, and what remains to be done."""

import math
from collections.abc import Iterator, Sequence

from engine.exhibit.content.assessment import USER_MANUAL, Assessment, SubjectCheck
from engine.exhibit.content.filing import printed_under
from engine.exhibit.content.phrases import (
    NOTHING,
    TONES,
    as_bound,
    clause,
    label,
    names,
    note_words,
    sides_in,
    value_and_limit,
)
from engine.exhibit.content.statements import statements
from engine.exhibit.document import (
    Banner,
    Bar,
    Block,
    Header,
    Heading,
    Paragraph,
    Span,
    TableBlock,
    TableRow,
    Text,
    text,
)
from engine.results.model import CheckResult, Note, Subject
from engine.results.notation import with_symbols
from engine.results.wording import margin_text, share, spoken
from engine.results.working import derived_of
from engine.rulebook.formulas import noun
from engine.units import Quantity

_MEANINGS = {
    "exempt": "The device as declared is exempt.",
    "compliant": "The device as declared is within the limits.",
    "evaluation_required": "Calculation does not show compliance: further evaluation is required.",
    "exceeds_limit": "The device as declared is not within the limits.",
}
_COLUMNS = (
    Header("Transmitter or group"),
    Header("Value", "figure"),
    Header("Limit", "figure"),
    Header("Share", "figure"),
    Header("Against the limit", "centred"),
    Header("Verdict"),
)


def conclusion(assessments: Sequence[Assessment]) -> Iterator[Block]:
    yield Heading(1, "Conclusion", "conclusion")
    yield from (_banner(each) for each in assessments)
    if len(assessments) == 1:
        yield summary_table(assessments[0])
    if open_items := [item for each in assessments for item in _remaining(each, len(assessments) > 1)]:
        yield Heading(2, "What remains to be done")
        yield from open_items
    if passing := [each for each in assessments if each.result.passes]:
        yield Heading(2, "Statement for the user manual")
        for tier in dict.fromkeys(each.result.device.exposure for each in passing):
            yield from statements(
                [each for each in passing if each.result.device.exposure == tier], len(assessments) > 1
            )
        sentences = (each for assessment in passing for each in printed_under(USER_MANUAL, assessment))
        yield from dict.fromkeys(sentences)


def _banner(assessment: Assessment) -> Banner:
    result = assessment.result
    position, deciding = _deciding(assessment)
    target = assessment.link(deciding) if deciding else assessment.subject_anchor(position)
    title = text(
        Span(label(result.verdict), TONES[result.verdict], target),
        Span(f" under {assessment.title}", "strong"),
    )
    lines = [text(_MEANINGS[result.verdict], _margin(assessment, deciding) if deciding else "")]
    lines += [text(Span("Company policy. ", "strong"), str(result.policy))] if result.policy else []
    lines += [_caution(note) for note in result.cautions]
    return Banner(TONES[result.verdict], title, tuple(lines))


def _caution(note: Note) -> Text:
    whom = text(names(note.subjects), ": ") if note.subjects else ""
    return text(
        Span("Caution. ", "open"),
        whom,
        note_words(note),
        text(" (", clause(note.citation), ")") if note.citation else "",
    )


def _deciding(assessment: Assessment) -> tuple[int, SubjectCheck | None]:
    """The check that leaves the least margin or, where there is no margin, the worst of the causes."""
    result = assessment.result
    candidates = [
        p for p in enumerate(assessment.subjects) if result.passes or p[1].verdict == result.verdict
    ]
    if (margin := result.margin) and (ranked := [pair for pair in candidates if pair[1].governing]):
        position, subject = min(ranked, key=lambda pair: _distance(pair[1], result.verdict, margin))
        assert subject.governing
        return position, SubjectCheck(position, subject, subject.governing)
    position, subject = max(candidates, key=lambda p: (p[1].governing and p[1].governing.ratio) or -1.0)
    return position, SubjectCheck(
        position, subject, subject.governing
    ) if subject.governing and not result.passes else None


def _distance(subject: Subject, verdict: str, margin: Quantity) -> tuple[bool, float]:
    """How well a row accounts for the device's margin."""
    apart = abs(subject.margin.value - margin.value) if subject.margin else math.inf
    return subject.verdict != verdict, apart


def _margin(assessment: Assessment, finding: SubjectCheck) -> Text:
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
    margin = assessment.result.margin
    if margin is None:
        return text(" For ", finding.subject.name, ", the check in the way gives ", figures, route)
    size = Span(margin_text(margin).removeprefix("-"), "strong", assessment.link(finding))
    if not assessment.result.passes:
        return text(" The greatest excess is ", size, ", for ", finding.subject.name, ": ", figures, route)
    if _is_left_by(check, margin) and not any(
        s.margin and s.margin.si < margin.si for s in assessment.subjects
    ):
        return text(" The least margin is ", size, ", for ", finding.subject.name, ": ", figures, route)
    opening = text(" The verdict holds for up to ", size, " more power, by any method. ")
    return text(opening, finding.subject.name, " has ", figures, route)


def _is_left_by(check: CheckResult, margin: Quantity) -> bool:
    """Whether a reader gets the margin from the check's ratio, which is one of powers or of fields."""
    return any(
        math.isclose((check.ratio or 0.0) ** exponent * margin.si, 1, rel_tol=1e-4) for exponent in (1, 2)
    )


def _sides(assessment: Assessment, finding: SubjectCheck) -> list[Span]:
    pairs = zip(value_and_limit(finding.check), sides_in(finding.check), strict=True)
    return [Span(figure, link=assessment.link(finding, operand)) for figure, operand in pairs]


def summary_table(assessment: Assessment) -> TableBlock:
    """Under each check stand the transmitters or the groups that it decides."""
    sections: dict[Text, list[TableRow]] = {}
    for position, subject in enumerate(assessment.subjects):
        check, tone = subject.governing, TONES[subject.verdict]
        together = "Sending together: " if position >= len(assessment.positions) else ""
        cause = subject.check(subject.cause) if subject.cause else None
        title = check.title if check else f"{cause.title}: not settled" if cause else "No check decides"
        heading = text(Span(together + title, "strong"))
        target, cells = assessment.subject_anchor(position), [text(NOTHING)] * 4
        if check:
            finding = SubjectCheck(position, subject, check)
            heading, target = text(heading, ", ", clause(check.citation)), assessment.link(finding)
            figures = *_sides(assessment, finding), Span(share(check), link=target)
            cells = [*map(text, figures), text(Bar(check.ratio or 0.0, tone))]
        verdict = Span(spoken(subject.verdict), tone, target)
        sections.setdefault(heading, []).append(TableRow((text(subject.name), *cells, text(verdict))))
    rows = [row for heading, own in sections.items() for row in (TableRow((heading,), "section"), *own)]
    note = "Each row shows the check that is nearest its limit, or stands in the way. The line is the limit."
    return TableBlock(_COLUMNS, tuple(rows), text(f"Verdicts under {assessment.title}"), text(note))


def _remaining(assessment: Assessment, name_the_rules: bool) -> Iterator[Paragraph]:
    tasks: dict[str, list[str]] = {}
    for position, subject in enumerate(assessment.subjects):
        excess = [_to_mend(assessment, position)] if subject.verdict == "exceeds_limit" else []
        for need in (*excess, *subject.needs):
            tasks.setdefault(need, []).append(subject.name)
    rules = Span(f"{assessment.title}. " if name_the_rules else "", "strong")
    for need, subjects in tasks.items():
        yield Paragraph(text(rules, names(subjects), ": ", with_symbols(need)), "item")


def _to_mend(assessment: Assessment, position: int) -> str:
    subject, sentences = (
        assessment.subjects[position],
        ["The exposure must be brought within the limit, and assessed again."],
    )
    check = subject.governing
    elsewhere = {name for profile in assessment.edition.rules.profiles for name in profile.names}
    for name in derived_of(check, assessment.edition) if check else ():
        assert check
        operand, quantity = check.derived_by[name], check.derived[name]
        if assessment.edition.finds(operand.source):
            gain = assessment.greatest_gain(SubjectCheck(position, subject, check), quantity)
            sentences += [f"It passes with a gain of at most {gain}."] if gain else []
        elif name not in elsewhere and (bound := as_bound(name, quantity)):
            sentences.append(f"The {noun(operand.title)} is {bound}.")
    return " ".join(sentences)
