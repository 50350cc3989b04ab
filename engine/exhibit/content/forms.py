"""The values that a regulator's form asks for, gathered as its rule file says."""

import operator
from collections.abc import Iterator, Sequence

from engine.exhibit.content.assessment import Assessment, SubjectCheck, input_anchor
from engine.exhibit.content.phrases import NOTHING, clause, ratio, shown, sides_in, value_and_limit
from engine.exhibit.document import Block, Header, Heading, Paragraph, Part, Span, TableBlock, TableRow, text
from engine.results.checks import worst
from engine.results.findings import tracers_of
from engine.results.readings import Readings
from engine.rulebook.model import FormEntry, FormPart
from engine.rulebook.slots import check_slot
from engine.units import FIELD_KINDS, UNITS


def forms(assessment: Assessment) -> Iterator[Block]:
    for form in assessment.edition.rules.forms:
        yield Heading(2, form.title)
        yield Paragraph(
            text(form.summary.removesuffix(".") or form.title, " (", clause(form.citation), ")."), "lead-in"
        )
        rows = tuple(row for part in form.parts for row in _part(assessment, part))
        yield TableBlock((Header("Item"), Header("Entry")), rows, text(form.title))


def _part(assessment: Assessment, part: FormPart) -> Iterator[TableRow]:
    found = _worst_case(assessment, part)
    if part.checks and found is None:
        yield TableRow((text(Span(part.title, "strong")), text(part.otherwise)), "shaded")
        return
    yield TableRow((text(Span(part.title, "strong")), ()), "shaded")
    entries: dict[str, Part] = {}
    for entry in part.entries:
        if entry.label not in entries and (found is None or found[1].holds(entry.when)):
            entries[entry.label] = _entry(assessment, part, entry, found)
    yield from (TableRow((text(label), text(content))) for label, content in entries.items() if content)


def _worst_case(assessment: Assessment, part: FormPart) -> tuple[SubjectCheck, Readings] | None:
    """The greatest share of a limit in power terms, among the figures that count."""
    result, candidates = assessment.result, []
    for position, tracers in enumerate(tracers_of(assessment.edition, result.device, result._judgement)):
        subject = result.transmitters[position]
        for check in map(subject.check, part.checks):
            if (
                check.value
                and check.ratio is not None
                and (not check.informative or check is subject.governing)
            ):
                slot = check_slot(check.id, "ratio")
                readings = worst(tracers, operator.itemgetter(slot)).readings
                share = check.ratio ** (2 if UNITS[check.value.unit].kind in FIELD_KINDS else 1)
                if readings.holds(part.when):
                    candidates.append((share, SubjectCheck(position, subject, check), readings))
    return max(candidates, key=lambda each: each[0])[1:] if candidates else None


def _entry(
    assessment: Assessment, part: FormPart, entry: FormEntry, found: tuple[SubjectCheck, Readings] | None
) -> Part:
    device = assessment.result.device
    if entry.text or found is None or entry.shows in ("model", "manufacturer"):
        return entry.text or getattr(device, entry.shows) or "Not declared"
    finding, readings = found
    if entry.quantity:
        quantity = readings.quantity(entry.quantity.name, entry.quantity.unit)
        return shown(quantity, 4) if quantity else NOTHING
    match entry.shows:
        case "value" | "limit":
            side = entry.shows == "limit"
            return Span(
                value_and_limit(finding.check)[side],
                link=assessment.link(finding, sides_in(finding.check)[side]),
            )
        case "together":
            together = any(finding.position in member.modes for group in device.groups for member in group)
            return "Yes" if together else "No"
        case "sum":
            return _sum(assessment, part.checks)
    assert finding.check.frequency
    return text(
        Span(finding.subject.name, link=input_anchor(finding.position)),
        f", at {shown(finding.check.frequency)}",
    )


def _sum(assessment: Assessment, checks: Sequence[str]) -> Part:
    """The worst of the groups' sums that go by the name of one of the checks."""
    rules = [rule for rule in assessment.edition.rules.sums if rule.name in checks]
    findings = [finding for rule in rules for finding in assessment.findings(rule) if finding.check.value]
    if not findings:
        return ""
    top = max(findings, key=lambda finding: finding.check.ratio or 0.0)
    return text(Span(ratio(top.check), link=assessment.link(top)), " for ", top.subject.name)
