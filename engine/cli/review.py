"""The `review` command."""

import sys
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

from engine.auditing.findings import Finding, Review, Unreviewed
from engine.auditing.reviewing import FOR_REVIEW, review_under
from engine.cli.batch import Output, run_batch
from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.jobs import EditionsJob
from engine.cli.layout import Part, hanging, plain, rendered
from engine.cli.options import (
    status_of,
    with_as_of,
    with_files,
    with_format,
    with_jurisdictions,
    with_rules,
)
from engine.cli.records import csv_text, json_block, json_line
from engine.cli.terminal import caution_lines, label, note_section
from engine.devices.model import Device
from engine.errors import InputError, printable
from engine.exhibit.writing import write_reports
from engine.loading import load_device
from engine.results.wording import spoken
from engine.rulestore import load_rules

_COLUMNS = (
    "device jurisdiction edition transmitter check field claimed right unit clause verdict_changes cause "
    "origin right_words reason"
)
_NOTHING = (
    "there is nothing to review under these rules. Give the lab's figures under 'claimed', or a "
    "table with its result columns, and choose the edition that the lab used."
)


@click.command()
@with_files
@with_jurisdictions
@click.option(
    "--output",
    "-o",
    "outputs",
    metavar="PATH",
    type=Path,
    multiple=True,
    help="Write the review to a .pdf, .docx, .html or .md file too. Repeat it for several.",
)
@click.option("--date", metavar="DATE", help="The date to print in that file. Without it, there is none.")
@with_as_of
@with_rules
@with_format
@with_device_options
def review(
    files: Sequence[Path],
    jurisdiction: Sequence[str],
    outputs: Sequence[Path],
    date: str | None,
    as_of: str | None,
    rules: Path | None,
    form: str,
    options: LoadOptions,
) -> None:
    """Compare a lab's figures with the recomputed ones."""
    rulebook, options = load_rules(rules), {**FOR_REVIEW, **options}
    job = _Reviewing(rulebook, rulebook.select_each(jurisdiction, as_of), form)
    heading = csv_text([_COLUMNS.split()]) if form == "csv" else ""
    if not outputs:
        if date:
            raise InputError("--date is printed in a document. Name one with -o.")
        raise SystemExit(run_batch(files, options, job, form, heading))
    if len(files) > 1:
        raise InputError("A review document is on one device. Give one file, or leave out -o.")
    device = load_device(files[0], **options)
    reviews = [review_under(device, edition, rulebook) for edition in job.editions]
    output = job.output(reviews, [])
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        write_reports(reviews, outputs, date, inputs=files)
    status = run_batch([device], {}, lambda _: output, form, heading)  # type: ignore[list-item]
    for line in (*(f"Wrote {path}" for path in outputs), *(f"Warning: {each.message}" for each in caught)):
        print(printable(line), file=sys.stderr)
    raise SystemExit(status)


class _Reviewing(EditionsJob):
    def __call__(self, device: Device) -> Output:
        return self.output(*self.each(review_under, device))

    def output(self, reviews: Sequence[Review], errors: Sequence[str]) -> Output:
        """A review that waits for an input has found nothing wrong, but must not look clean."""
        if not errors and not any(each.agreed or each.findings or each.not_reviewed for each in reviews):
            raise InputError(_NOTHING)
        has_findings = any(each.findings for each in reviews)
        if not errors and not has_findings:
            errors = [printable(f"{reviews[0].result.device.name}: {line}") for line in _incomplete(reviews)]
        return Output(status_of(not has_findings, errors), [self._record(each) for each in reviews], errors)

    def _record(self, done: Review) -> str:
        if self.form == "jsonl":
            return f"{json_line(done.to_dict())}\n"
        if self.form == "json":
            return json_block(done.to_dict())
        return csv_text(_rows(done)) if self.form == "csv" else self._text(done)

    def _text(self, done: Review) -> str:
        result, shared = done.result, done.shared_causes
        rules = label(result.jurisdiction, result.edition)
        parts: list[Part] = [
            plain(f"{result.device.name}: {done.summary} under {rules}", "bold"),
            plain(
                f"The recomputed verdict is {spoken(result.verdict)}.", "" if result.passes else "bold red"
            ),
            *caution_lines(result.cautions),
        ]
        numbers = {causes: number for number, causes in enumerate(shared, 1)}
        for causes, positions in shared.items():
            lead = f"Cause {numbers[causes]}, of {len(positions)} findings:"
            parts.append(hanging([(lead, "; or ".join(causes))]))
        for finding in done.findings:
            heading = plain(f"{finding.transmitter}: {finding.check} {finding.field}", "bold")
            details = _details(finding, numbers.get(finding.causes))
            parts += [(), heading, hanging([(f"  {name}", text) for name, text in details])]
        for gap, entries in done.gaps.items():
            why = plain(" ".join(filter(None, ("Not reviewed.", gap.reason, gap.remedy))), "bold")
            parts += [(), why, hanging([("  -", _with_origin(each)) for each in entries])]
        parts += note_section(
            "Notes", [note for note in result.notes if note.code == "assumed" and not note.caution]
        )
        return rendered(*parts, width=self.width, colour=self.colour)


def _incomplete(reviews: Sequence[Review]) -> list[str]:
    gaps = dict.fromkeys(gap for each in reviews for gap in each.gaps if gap.holds_up)
    lines = [" ".join(filter(None, ("the review is not complete.", gap.reason, gap.remedy))) for gap in gaps]
    return lines or ([] if any(each.agreed for each in reviews) else [_NOTHING])


def _with_origin(entry: Unreviewed) -> str:
    return f"{entry} ({entry.origin})" if entry.origin else str(entry)


def _details(finding: Finding, shared_cause: int | None) -> Iterator[tuple[str, str]]:
    if finding.origin:
        yield "where", finding.origin
    yield "claimed", finding.claimed
    yield "right", f"{finding.correction}. {finding.reason}" if finding.reason else finding.correction
    yield "clause", str(finding.citation)
    yield "verdict", finding.effect
    if shared_cause:
        yield "likely cause", f"cause {shared_cause}, above"
    elif finding.causes or finding.right:
        yield "likely cause", "; or ".join(finding.causes) or "none of the usual mistakes gives this figure"


def _rows(done: Review) -> Iterator[tuple[object, ...]]:
    result = done.result
    for found in done.findings:
        yield (
            *(result.device.name, result.jurisdiction, result.edition),
            *(found.transmitter, found.check, found.field, found.claimed),
            *((found.right.value, found.right.unit) if found.right else (None, None)),
            *(str(found.citation), found.verdict_changes, "; or ".join(found.causes)),
            *(found.origin, found.right_words, found.reason),
        )
