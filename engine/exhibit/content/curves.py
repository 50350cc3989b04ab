"""A check's limit against frequency, from the compiled rules, with each transmitter on it."""

import math
from collections.abc import Iterator, Sequence

from engine.exhibit.content.assessment import Assessment, SubjectCheck
from engine.exhibit.content.phrases import declared, heading_of, outcome, sides_in, with_unit
from engine.exhibit.document import Figure, Tone, legible, text
from engine.exhibit.plot import MOST_LABELS, Curve, Marker, Point, plot
from engine.rulebook.model import Check
from engine.rulebook.program import Program
from engine.rulebook.slots import check_slot, ratio_slot
from engine.runtime.binding import Emitter, emitter
from engine.runtime.floats import FLOATS
from engine.runtime.ranges import BESIDE
from engine.units import UNITS

_SAMPLES = 120
_REACH = 12.0
"""The plot goes this factor beyond the transmitters' frequencies, either way."""
_AXIS_UNIT = "MHz"


def limit_figures(assessment: Assessment, rule: Check, findings: Sequence[SubjectCheck]) -> Iterator[Figure]:
    """One for each unit that the check compares in, where the check decides for some transmitter."""
    if not any(finding.subject.governing is finding.check for finding in findings):
        return
    by_unit: dict[str, list[SubjectCheck]] = {}
    for finding in findings:
        assert finding.check.value
        by_unit.setdefault(finding.check.value.unit, []).append(finding)
    for unit, alike in by_unit.items():
        yield _figure(assessment, rule, unit, sorted(alike, key=lambda f: -(f.check.ratio or 0.0)))


def _figure(assessment: Assessment, rule: Check, unit: str, findings: Sequence[SubjectCheck]) -> Figure:
    device, program = assessment.result.device, assessment.edition.program
    emitters = [
        emitter(assessment.edition, device, device.transmitters[finding.position]) for finding in findings
    ]
    frequencies = _frequencies(program, emitters)
    # A level in decibels is drawn as the linear quantity that it stands for.
    axis_unit = next(u for u in (unit, *UNITS) if UNITS[u].kind == UNITS[unit].kind and not UNITS[u].decibels)
    separations: dict[tuple[tuple[Point, ...], ...], set[str]] = {}
    markers = []
    for finding, source in zip(findings, emitters, strict=True):
        separation = device.transmitters[finding.position].separation or device.separation
        assert separation
        pieces = _limits(program, rule, unit, UNITS[axis_unit].factor, source, frequencies)
        separations.setdefault(pieces, set()).add(declared(separation))
        markers.append(_marker(finding, source, axis_unit))
    curves = [
        Curve(pieces, f"Limit at {min(at)}" if len(at) == 1 and len(separations) > 1 else "Limit")
        for pieces, at in separations.items()
    ]
    quantity = text(
        heading_of([sides_in(finding.check)[0] for finding in findings]), with_unit("", axis_unit)
    )
    svg, numbered = plot(curves, markers, with_unit("Frequency", _AXIS_UNIT), quantity)
    caption = f"{rule.title}: the limit against frequency, and each transmitter at its worst frequency."
    caption += (
        f" The {MOST_LABELS} with the greatest shares are labelled." if len(markers) > MOST_LABELS else ""
    )
    if any(high > low * 1.02 for marker in markers for low, high in marker.spans):
        caption += " A level stroke is a declared range."
    caption += " An upright line joins each to its own limit." if len(curves) > 1 else ""
    caption += " The numbers are those of the table of transmitters." if numbered else ""
    above = sum(finding.check.outcome == "fail" for finding in findings)
    description = f"{rule.title}, plotted. {len(findings) - above} of {len(findings)} within the limit."
    return Figure(svg, legible(description), text(caption))


def _marker(finding: SubjectCheck, source: Emitter, unit: str) -> Marker:
    check, factor = finding.check, UNITS[_AXIS_UNIT].factor
    assert check.value and check.limit and check.frequency
    tone: Tone = "pass" if check.outcome == "pass" else "fail" if outcome(check).style == "fail" else "open"
    point = check.frequency.to(_AXIS_UNIT).value, check.value.to(unit).value
    spans = tuple((low / factor, high / factor) for low, high in source.ranges)
    name = legible(finding.subject.name)
    return Marker(point, check.limit.to(unit).value, spans, tone, name, finding.position + 1)


def _frequencies(program: Program, emitters: Sequence[Emitter]) -> list[float]:
    """Evenly spread, with both sides of every edge, so that a step in a limit is drawn as a step."""
    ends = [end for each in emitters for span in each.ranges for end in span]
    low, high = min(ends) / _REACH, max(ends) * _REACH
    even = [low * (high / low) ** (index / _SAMPLES) for index in range(_SAMPLES + 1)]
    edges = [edge * (1 + side * BESIDE) for edge in program.breaks if low < edge < high for side in (-1, 1)]
    return sorted({*even, *edges, *ends})


def _limits(
    program: Program, rule: Check, unit: str, factor: float, source: Emitter, frequencies: Sequence[float]
) -> tuple[tuple[Point, ...], ...]:
    """The unbroken pieces of the limit. Where the check does not apply, nothing is drawn."""
    run, slots = FLOATS.runner(program), program.slots
    pieces: list[list[Point]] = [[]]
    for frequency in frequencies:
        values = run((frequency, *source.inputs))
        tests = [t for t in rule.tests if t.unit == unit and (not t.when or values[slots[t.when.key]])]
        if tests and values[slots[check_slot(rule, "applies")]]:
            test = max(tests, key=lambda t: values[slots[ratio_slot(t)]])
            if 0 < (limit := values[slots[test.limit.key]] / factor) < math.inf:
                pieces[-1].append((frequency / UNITS[_AXIS_UNIT].factor, limit))
                continue
        pieces.append([])
    return tuple(tuple(piece) for piece in pieces if piece)
