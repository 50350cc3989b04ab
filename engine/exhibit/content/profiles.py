"""A figure against distance, region by region, as an earth station's hazard study gives it."""

import operator
from collections.abc import Iterator

from engine.exhibit.content.assessment import Assessment, SubjectCheck, input_anchor
from engine.exhibit.content.phrases import clause, shown, with_unit
from engine.exhibit.document import (
    Block,
    Figure,
    Header,
    Heading,
    Paragraph,
    Span,
    TableBlock,
    TableRow,
    legible,
    text,
)
from engine.exhibit.plot import Curve, Marker, plot
from engine.results.checks import worst
from engine.results.figures import safely_rounded
from engine.results.readings import Readings
from engine.rulebook.comparisons import compare
from engine.rulebook.model import Profile
from engine.rulebook.slots import check_slot
from engine.runtime.floats import FLOATS
from engine.runtime.ranges import BESIDE
from engine.units import UNITS, Quantity

_SAMPLES = 160
_REACH = 4.0
_COLUMNS = (
    *(Header("Region"), Header("From", "figure"), Header("To", "figure"), Header("Greatest", "figure")),
    *(Header("Limit", "figure"), Header("Result", "centred"), Header("Clause")),
)


def profiles(assessment: Assessment, with_plots: bool) -> Iterator[Block]:
    result = assessment.result
    for profile in assessment.edition.rules.profiles:
        slot, found = check_slot(profile.check, "ratio"), []
        for position, (subject, tracers) in enumerate(
            zip(result.transmitters, assessment.tracers, strict=True)
        ):
            if (check := subject.check(profile.check)).limit:
                readings = worst(tracers, operator.itemgetter(slot)).readings
                if all(readings.has(name) for name in profile.names):
                    found.append((SubjectCheck(position, subject, check), readings))
        if found:
            yield Heading(2, profile.title)
            yield Paragraph(
                text(profile.summary.removesuffix("."), " (", clause(profile.citation), ")."), "lead-in"
            )
        for finding, readings in found:
            yield _table(assessment, profile, finding, readings)
            yield from [_figure(profile, finding, readings)] if with_plots else []


def _table(assessment: Assessment, profile: Profile, finding: SubjectCheck, readings: Readings) -> TableBlock:
    limit, frequency, start, rows = finding.check.limit, finding.check.frequency, Quantity(0.0, "m"), []
    assert limit and frequency
    for region in profile.regions:
        end, value = (
            readings.quantity(region.to, "m") if region.to else None,
            readings.quantity(region.greatest, limit.unit),
        )
        assert value
        if end is None or end.si > start.si:
            within = compare("le", value.si, limit.si)
            cells: tuple[str | Span, ...] = (
                *(region.title, shown(start, 4), shown(end, 4) if end else "onwards"),
                *(Span(shown(value, 4), link=assessment.link(finding)), shown(limit)),
                Span("within", "pass") if within else Span("above", "fail"),
                clause(region.citation),
            )
            rows.append(TableRow(tuple(map(text, cells))))
            start = end or start
    derived = finding.check.derived
    reach = [
        each.to("m")
        for key, each in derived.items()
        if key not in profile.names and UNITS[each.unit].kind == "distance"
    ]
    note = (
        f"The limit is met beyond {safely_rounded(max(reach, key=lambda each: each.si), up=True)}."
        if reach
        else ""
    )
    name = Span(finding.subject.name, link=input_anchor(finding.position))
    return TableBlock(
        _COLUMNS, tuple(rows), text(profile.title, ": ", name, f" at {shown(frequency)}"), text(note)
    )


def _figure(profile: Profile, finding: SubjectCheck, readings: Readings) -> Figure:
    value, limit, program = finding.check.value, finding.check.limit, readings.program
    assert value and limit
    edges, own = [readings[region.to] for region in profile.regions if region.to], readings["separation"]
    derived = [each.si for each in finding.check.derived.values() if UNITS[each.unit].kind == "distance"]
    marks = [each for each in (*edges, own, *derived) if each > 0]
    low, high = min(marks) / _REACH, max(marks) * _REACH
    even = [low * (high / low) ** (index / _SAMPLES) for index in range(_SAMPLES + 1)]
    distances = sorted({*even, *(edge * (1 + side * BESIDE) for edge in edges for side in (-1, 1))})
    run, inputs, points = (
        FLOATS.runner(program),
        [readings.point[slot] for slot in range(program.input_count)],
        [],
    )
    for distance in distances:
        inputs[program.slots["separation"]] = distance
        if (height := UNITS[limit.unit].from_si(run(inputs)[program.slots[profile.curve]])) > 0:
            points.append((distance, height))
    title = readings.edition.title_of(profile.curve)
    curves = [Curve((tuple(points),), title), Curve((((low, limit.value), (high, limit.value)),), "Limit")]
    passes = finding.check.outcome == "pass"
    marker = Marker(
        (max(own, low), value.value),
        limit.value,
        (),
        "pass" if passes else "fail",
        legible(finding.subject.name),
        finding.position + 1,
    )
    svg, _ = plot(
        curves, [marker], with_unit("Distance", "m"), text(with_unit(finding.check.title, limit.unit))
    )
    caption = f"{profile.title}: the prediction against distance, and the declared separation."
    return Figure(svg, legible(f"{title}, plotted against distance."), text(caption))
