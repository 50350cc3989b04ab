"""The result of each check that matters, as a table in the form that labs use."""

import dataclasses
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.exhibit.content.assessment import Assessment, SubjectCheck, input_anchor
from engine.exhibit.content.curves import limit_figures
from engine.exhibit.content.phrases import (
    NOTHING,
    as_bound,
    clause,
    declared,
    heading_of,
    in_a_handy_unit,
    key_to,
    label,
    names,
    outcome,
    ratio,
    side_of,
    sides_in,
)
from engine.exhibit.document import (
    Block,
    Header,
    Heading,
    Paragraph,
    Part,
    Span,
    TableBlock,
    TableRow,
    Text,
    joined,
    on_a_line,
    plain,
    text,
)
from engine.results.figures import figure
from engine.results.model import CheckResult
from engine.results.notation import Layout, Token, as_text, row, symbol, with_symbols
from engine.results.simplifying import Use, printed, use_of, uses
from engine.results.steps import Operand
from engine.results.wording import sentence_case, sides
from engine.results.working import derived_of
from engine.rulebook.model import Check
from engine.units import Quantity

_MOST_COLUMNS = 14
_SIGNS = {"<=": "≤", "<": "<"}


class _Cell(NamedTuple):
    figure: str
    """With its unit."""
    link: str


class _Series(NamedTuple):
    """A column: its heading, a cell for each row, and what its symbols stand for."""

    heading: Part
    cells: Sequence[_Cell | None]
    key: Sequence[tuple[Layout, str]] = ()


def calculations(assessment: Assessment, with_plots: bool) -> Iterator[Block]:
    for rule, findings in assessment.checks:
        yield from introduction(rule, findings)
        yield _table(assessment, rule, findings)
        yield from limit_figures(assessment, rule, findings) if with_plots else ()


def introduction(rule: Check, findings: Sequence[SubjectCheck], prefix: str = "") -> Iterator[Block]:
    """A check's heading, its rule file's summary, and the comparisons that ran."""
    yield Heading(2, prefix + rule.title)
    tests = {as_text(test): test for test in (_test(finding.check) for finding in findings)}
    summary = f"{rule.summary} " if rule.summary else ""
    shown = joined([on_a_line(test) for test in tests.values()], " or ")
    cited = joined(map(clause, dict.fromkeys(finding.check.citation for finding in findings)), "; ")
    yield Paragraph(text(summary, "The test is ", shown, " (", cited, ")."), "lead-in")


def _test(check: CheckResult) -> Layout:
    value, limit = map(side_of, sides_in(check))
    return row(value, Token("mo", _SIGNS[check.operator or "<="]), limit)


def _table(assessment: Assessment, rule: Check, findings: Sequence[SubjectCheck]) -> TableBlock:
    device, caption = assessment.result.device, text(rule.title)
    declarations = [input_anchor(finding.position) for finding in findings]
    pairs = list(zip(findings, declarations, strict=True))
    units = [device.transmitters[finding.position].frequency[0].high.unit for finding in findings]
    frequencies = [
        _Cell(figure(f.check.frequency.to(unit)), link) if f.check.frequency else None
        for (f, link), unit in zip(pairs, units, strict=True)
    ]
    distances = [
        _Cell(str(device.transmitters[f.position].separation or device.separation), link) for f, link in pairs
    ]
    series = [_Series("Frequency", frequencies)]
    if len({cell.figure for cell in distances}) == 1:
        caption = text(caption, " at ", Span(distances[0].figure, link=distances[0].link))
    else:
        series.append(_Series("Separation", distances))
    results = [*_results(assessment, findings), *_derived(assessment, findings)]
    inputs, unseen = _inputs(assessment, findings, _MOST_COLUMNS - 2 - len(series) - len(results))
    columns = [_column(each) for each in (*series, *inputs, *results)]
    rows = tuple(
        TableRow(
            (
                text(Span(finding.subject.name, link=link)),
                *(cells[index] for _, cells in columns),
                text(outcome(finding.check, assessment.link(finding))),
            )
        )
        for index, (finding, link) in enumerate(pairs)
    )
    has_gaps = any(None in each.cells for each in results)
    key = key_to(pair for each in (*inputs, *results) for pair in each.key)
    note = text(
        key, ". " if key else "", " ".join(filter(None, _notes(assessment, findings, unseen, has_gaps)))
    )
    headers = (Header("Transmitter"), *(header for header, _ in columns), Header("Result", "centred"))
    return TableBlock(headers, rows, caption, note, dense=len(headers) > 10)


def _notes(
    assessment: Assessment, findings: Sequence[SubjectCheck], unseen: Sequence[str], has_gaps: bool
) -> Iterator[str]:
    transmitters = [assessment.result.device.transmitters[finding.position] for finding in findings]
    if any(
        len(each.frequency) > 1 or each.frequency[0].low != each.frequency[0].high for each in transmitters
    ):
        yield "Each transmitter is taken at its worst frequency."
    if unseen:
        yield f"The figures include the {plain(names(unseen))}."
    edition = assessment.edition
    if any(
        edition.finds(f.check.derived_by[name].source)
        for f in findings
        for name in derived_of(f.check, edition)
    ):
        alone = ", alone and in its sums, with all the others as declared" if assessment.result.groups else ""
        yield f"Max gain is the most at which a transmitter passes{alone}. It covers exposure alone."
        yield "There is none without a conducted power, or where no gain is low enough." if has_gaps else ""
    yield from (
        f"For {f.subject.name} this covers {f.check.covers} only." for f in findings if f.check.covers
    )
    for why in filter(None, dict.fromkeys(finding.check.informative for finding in findings)):
        yield f"'Within' and 'above' are for information only. {with_symbols(why)}"


def _column(series: _Series) -> tuple[Header, list[Text]]:
    """A unit that all the cells share goes into the heading."""
    units = {cell.figure.partition(" ")[2] for cell in series.cells if cell}
    shared = units.pop() if len(units) == 1 else ""
    cells = [
        text(
            Span(with_symbols(cell.figure.removesuffix(shared).strip()), link=cell.link) if cell else NOTHING
        )
        for cell in series.cells
    ]
    return Header(text(series.heading, f" ({with_symbols(shared)})" if shared else ""), "figure"), cells


def _results(assessment: Assessment, findings: Sequence[SubjectCheck]) -> Iterator[_Series]:
    """The two sides and their ratio."""
    values, limits = (
        [_Cell(sides(f.check)[side], assessment.link(f, sides_in(f.check)[side])) for f in findings]
        for side in (0, 1)
    )
    yield _Series(heading_of([sides_in(finding.check)[0] for finding in findings]), values)
    yield _Series("Limit", limits)
    yield _Series("Ratio", [_Cell(ratio(finding.check), assessment.link(finding)) for finding in findings])


def _derived(assessment: Assessment, findings: Sequence[SubjectCheck]) -> Iterator[_Series]:
    edition = assessment.edition
    elsewhere = {name for profile in edition.rules.profiles for name in profile.names}
    own = [
        {
            name: operand
            for name in derived_of(f.check, edition)
            if (operand := f.check.derived_by[name]).source not in (*f.check.last_step.inputs, *elsewhere)
        }
        for f in findings
    ]
    for name, first in {name: operand for each in own for name, operand in each.items()}.items():
        cells: list[_Cell | None] = []
        for finding, operands in zip(findings, own, strict=True):
            quantity = finding.check.derived[name] if name in operands else None
            if quantity and edition.finds(first.source):
                gain = assessment.greatest_gain(finding, quantity)
                cells.append(
                    _Cell(f"{gain.value:.2f} {gain.unit}", assessment.link(finding)) if gain else None
                )
            else:
                link = assessment.link(finding, operands.get(name))
                cells.append(_Cell(as_bound(name, quantity) or figure(quantity), link) if quantity else None)
        if first.symbol and not edition.finds(first.source):
            yield _Series(on_a_line(symbol(first.symbol)), cells, [(symbol(first.symbol), first.title)])
        else:
            yield _Series(
                label(name),
                cells,
                [] if edition.finds(first.source) else [(symbol("", label(name)), first.title)],
            )


def _inputs(
    assessment: Assessment, findings: Sequence[SubjectCheck], room: int
) -> tuple[list[_Series], list[str]]:
    """What goes into the two sides, and the titles of the declared values that found no room."""
    found: dict[str, list[Use]] = {}
    inputs = assessment.edition.inputs
    for finding in findings:
        for use in _behind(finding.check):
            found.setdefault(use.origin.source, []).append(use)
    derived = {use_of(each).origin.source for f in findings for each in f.check.derived_by.values()}
    worked_out = {use.mark for listed in found.values() for use in listed if use.origin.step and use.mark}
    found = {
        name: listed
        for name, listed in found.items()
        if name not in ("frequency", "separation", "chains", *derived)
        and not (
            name in inputs and {use.mark for use in listed} <= worked_out
        )  # that column has these rows too
    }
    ranked = sorted(found, key=lambda name: -len(found[name]))
    order = [*inputs, *(step.name for finding in findings for step in finding.check.steps)]
    every = [{each.source: each for step in f.check.steps for each in step.inputs.values()} for f in findings]
    series = []
    for name in sorted(ranked[: max(room, 0)], key=order.index):
        origin, named = found[name][0].origin, {(use.mark, use.title) for use in found[name]}
        mark, title = named.pop() if len(named) == 1 else (origin.symbol, origin.title)
        cells = [
            _Cell(_figure(operands[name]), assessment.link(finding, operands[name]))
            if name in operands
            else None
            for finding, operands in zip(findings, every, strict=True)
        ]
        heading = on_a_line(symbol(mark)) if mark else sentence_case(title)
        series.append(_Series(heading, cells, [(symbol(mark), title)] if mark else []))
    return series, [inputs[name].title for name in ranked[max(room, 0) :] if name in inputs]


def _behind(check: CheckResult) -> Iterator[Use]:
    """What goes into a check's two sides, nearest first. A table's cell is marked in its own table."""
    queue = [use_of(operand) for operand in sides_in(check)]
    seen = {use.origin.source for use in queue}
    for use in queue:
        step = use.origin.step
        for inner in uses(printed(dataclasses.replace(step, written_out=()))) if step else ():
            if inner.origin.source not in seen and len(inner.origin.numbers) == 1:
                seen.add(inner.origin.source)
                queue.append(inner)
                if inner.origin.step is None or "." not in inner.origin.source:
                    yield use_of(inner.operand)


def _figure(operand: Operand) -> str:
    if operand.step and operand.step.value:
        return figure(in_a_handy_unit(operand.step.value))
    return declared(Quantity(max(operand.numbers), operand.unit)) if operand.numbers else NOTHING
