"""The `solve` command."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import click

from engine.cli.batch import Output, run_batch
from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.jobs import EditionsJob
from engine.cli.layout import Columns, Part, hanging, plain, rendered
from engine.cli.options import (
    status_of,
    with_as_of,
    with_files,
    with_format,
    with_jurisdictions,
    with_margin,
    with_rules,
    with_transmitter,
)
from engine.cli.records import csv_text, json_block, json_line
from engine.cli.terminal import caution_lines, label, note_section
from engine.devices.model import Device
from engine.questions.caps import CAPPED
from engine.questions.solution import (
    Solution,
    all_pass,
    differs_together,
    no_value,
    notes_on_each,
    strictest,
    usable_as_text,
)
from engine.questions.solving import Question, checked_question, solve_under
from engine.results.notes import merged
from engine.results.wording import note_text, spoken
from engine.rulestore import load_rules

_COLUMNS = (
    *("device", "jurisdiction", "edition", "transmitter", "find", "value", "cap", "usable", "unit"),
    *("clause", "source", "remarks", "cautions", "together"),
)
_TOGETHER = "The values under Together can all be used at once. They allow for each cap that is known."


@click.command()
@with_files
@with_jurisdictions
@click.option("--find", metavar="KEY", required=True, help="separation, power, gain or duty_cycle.")
@with_transmitter
@click.option("--each", is_flag=True, help="An answer for each transmitter, with the others as declared.")
@click.option(
    "--aim", metavar="WORD", default="pass", help="pass; exempt; or compliant, without any exemption."
)
@click.option("--unit", metavar="UNIT", help="That of the answer, such as ft or dBm.")
@with_margin
@with_as_of
@with_rules
@with_format
@with_device_options
def solve(
    files: Sequence[Path],
    jurisdiction: Sequence[str],
    find: str,
    transmitter: str | None,
    each: bool,
    aim: str,
    unit: str | None,
    margin: str | None,
    as_of: str | None,
    rules: Path | None,
    form: str,
    options: LoadOptions,
) -> None:
    """Find how near, or how strong, devices may be and still pass."""
    question, rulebook = (
        checked_question(find.replace("-", "_"), transmitter, aim, each, margin, unit),
        load_rules(rules),
    )
    job = _Solving(rulebook, rulebook.select_each(jurisdiction, as_of), form, question=question)
    heading = csv_text([_COLUMNS]) if form == "csv" else ""
    raise SystemExit(run_batch(files, options | LoadOptions(finding=question.find), job, form, heading))


@dataclass(frozen=True, kw_only=True)
class _Solving(EditionsJob):
    question: Question

    def __call__(self, device: Device) -> Output:
        answers, errors = self.each(partial(solve_under, question=self.question), device)
        status = status_of(all(map(all_pass, answers)), errors)
        return Output(status, self._records(device.name, answers) if answers else (), errors)

    def _records(self, device: str, answers: list[list[Solution]]) -> list[str]:
        solutions = [solution for own in answers for solution in own]
        tightest = [strictest(alike) for alike in zip(*answers, strict=True)]
        if self.form == "csv":
            return [csv_text(_row(device, each) for each in solutions)]
        if self.form != "text":
            marked = (
                {"device": device} | s.to_dict() | {"strictest": any(s is t for t in tightest)}
                for s in solutions
            )
            return [json_block(each) if self.form == "json" else f"{json_line(each)}\n" for each in marked]
        parts = (
            [p for own in answers for p in _table(device, own)]
            if self.question.each
            else _text(device, solutions, tightest[0])
        )
        return [rendered(*parts, *_conditions(tightest[0]), width=self.width, colour=self.colour)]


def _row(device: str, solution: Solution) -> tuple[object, ...]:
    figures = (solution.value, solution.cap, solution.known_usable)
    unit = next((each.unit for each in (*figures, solution.together) if each), None)
    citation = solution.allowed_citation
    remarks = [solution.reason, *(note.message for note in solution.remarks if not note.caution)]
    return (
        *(device, solution.jurisdiction, solution.edition, ", ".join(solution.transmitters), solution.find),
        *(each and each.value for each in figures),
        *(unit, citation and str(citation), citation and citation.source),
        " ".join(filter(None, remarks)),
        " ".join(note.message for note in solution.cautions),
        solution.together and solution.together.value,
    )


def _under(solution: Solution) -> str:
    return label(solution.jurisdiction, solution.edition)


def _text(device: str, solutions: list[Solution], tightest: Solution) -> list[Part]:
    bound = "at least" if tightest.find == "separation" else "at most"
    nothing = "is not limited by exposure" if tightest.is_free else "has no answer"
    answer = f"{bound} {tightest.rounded(tightest.allowed)}" if tightest.allowed else nothing
    scope = f"under {_under(tightest)}" + (", the strictest" if len(solutions) > 1 else "")
    width = max(len(_under(each)) for each in solutions)
    rows = [
        (f"  {_under(s):{width}}  {s.rounded(s.allowed) or no_value(s.is_free)} ", _binding(s))
        for s in solutions
    ]
    notes = [note for note in tightest.notes if not note.caution]
    return [
        plain(f"{device}: {spoken(tightest.find)} {answer} {scope}", "bold"),
        hanging(rows),
        *caution_lines(merged([note for each in solutions for note in each.cautions])),
        *note_section(f"Notes on the device at that value, under {_under(tightest)}", notes),
        (),
        plain(f"The value is given to: {', '.join(tightest.transmitters)}."),
    ]


def _binding(solution: Solution) -> str:
    if solution.is_capped:
        return f"the band's cap, {solution.capped_by}; exposure alone allows {solution.printed or 'any'}"
    return solution.reason or f"{solution.subject}: {solution.check}, {solution.citation}"


def _table(device: str, solutions: list[Solution]) -> Iterator[Part]:
    first = solutions[0]
    has_caps = first.find in CAPPED
    has_a_set = has_caps and differs_together(solutions)
    columns = ("Exposure", "Cap", "Usable", *(["Together"] if has_a_set else [])) if has_caps else ("Answer",)
    headings = ("Transmitter", *columns, "Set by")
    rows = []
    for each in solutions:
        figures = [each.printed or no_value(each.is_unlimited)]
        figures += [each.rounded(each.cap) or "-", usable_as_text(each)] if has_caps else []
        figures += [each.rounded(each.together) or "-"] if has_a_set else []
        rows.append([plain(cell) for cell in (*each.transmitters, *figures, _set_by(each))])
    extreme = "minimum" if first.find == "separation" else "maximum"
    yield plain(f"{device}: the {extreme} {spoken(first.find)} of each under {_under(first)}", "bold")
    yield Columns(
        [[plain(heading, "bold") for heading in headings], *rows], True, range(1, len(headings) - 1)
    )
    yield from [plain(_TOGETHER)] if has_a_set else []
    notes = notes_on_each(solutions)
    yield from caution_lines([note for note in notes if note.caution])
    yield from [hanging(lines)] if (lines := [("  -", note_text(n)) for n in notes if not n.caution]) else []
    yield ()


def _set_by(solution: Solution) -> str:
    if solution.is_capped or solution.reason:
        return str(solution.capped_by if solution.is_capped else solution.reason)
    together = f", with {solution.subject}" if solution.subject not in solution.transmitters else ""
    return f"{solution.citation}{together}"


def _conditions(solution: Solution) -> Iterator[Part]:
    if solution.find == "power":
        yield plain("It is the power as declared (conducted or radiated), before tune-up and duty cycle.")
    if solution.margin:
        yield plain(f"The exposure allows for a policy of a {solution.margin} margin.")
