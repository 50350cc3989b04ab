"""The `evaluate` command."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import click

from engine.cli.batch import Output, run_batch
from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.jobs import EditionsJob
from engine.cli.layout import rendered
from engine.cli.options import (
    status_of,
    with_as_of,
    with_files,
    with_format,
    with_jurisdictions,
    with_rules,
)
from engine.cli.records import RESULT_COLUMNS, csv_text, json_block, json_line, result_rows
from engine.cli.terminal import overview
from engine.devices.model import Device
from engine.errors import InputError
from engine.evaluation import evaluate_under
from engine.results.result import Result
from engine.rulestore import load_rules


@click.command()
@with_files
@with_jurisdictions
@with_as_of
@with_rules
@click.option("--explain", is_flag=True, help="Print the audit trail too.")
@click.option("--notes", is_flag=True, help="Print every note, and not only the cautions.")
@with_format
@with_device_options
def evaluate(
    files: Sequence[Path],
    jurisdiction: Sequence[str],
    as_of: str | None,
    rules: Path | None,
    explain: bool,
    notes: bool,
    form: str,
    options: LoadOptions,
) -> None:
    """Judge devices under one or more jurisdictions.

    A FILE is YAML, JSON, JSON Lines, CSV, TSV or xlsx, a folder of these, or - for JSON Lines piped in.
    """
    if explain and form == "csv":
        raise InputError(
            "CSV has no room for the trail. Use --explain with text, or --format json, which holds it."
        )
    rulebook = load_rules(rules)
    job = _Evaluation(rulebook, rulebook.select_each(jurisdiction, as_of), form, explain=explain, notes=notes)
    heading = csv_text([RESULT_COLUMNS]) if form == "csv" else ""
    raise SystemExit(run_batch(files, options, job, form, heading))


@dataclass(frozen=True)
class _Evaluation(EditionsJob):
    explain: bool = False
    notes: bool = False

    def __call__(self, device: Device) -> Output:
        results, errors = self.each(evaluate_under, device)
        status = status_of(all(result.passes for result in results), errors)
        return Output(status, self._records(results) if results else (), errors)

    def _records(self, results: list[Result]) -> list[str]:
        if self.form == "jsonl":
            return [f"{json_line(result.to_dict())}\n" for result in results]
        if self.form == "json":
            return [json_block(result.to_dict()) for result in results]
        if self.form == "csv":
            return [csv_text(result_rows(result)) for result in results]
        parts = overview(results, self.width, "none" if self.explain else "all" if self.notes else "counted")
        trails = [f"{result.explain()}\n" for result in results if self.explain]
        return [rendered(*parts, width=self.width, colour=self.colour), *trails]
