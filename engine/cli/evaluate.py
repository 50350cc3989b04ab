"""The `evaluate` command."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import click

from engine.cli.batch import Output, run_batch
from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.jobs import EditionsJob, is_accepted
from engine.cli.layout import rendered
from engine.cli.options import (
    status_of,
    with_as_of,
    with_files,
    with_format,
    with_jurisdictions,
    with_margin,
    with_rules,
)
from engine.cli.records import RESULT_COLUMNS, csv_text, json_block, json_line, result_rows
from engine.cli.terminal import overview
from engine.devices.model import Device
from engine.errors import InputError
from engine.evaluation import evaluate_under, in_tiers
from engine.results.policy import read_margin
from engine.results.result import Result
from engine.rulestore import load_rules
from engine.units import Quantity


@click.command()
@with_files
@with_jurisdictions
@with_as_of
@with_rules
@click.option("--explain", is_flag=True, help="Print the audit trail too.")
@click.option("--notes", is_flag=True, help="Print every note, and not only the cautions.")
@with_margin
@with_format
@with_device_options
def evaluate(
    files: Sequence[Path],
    jurisdiction: Sequence[str],
    as_of: str | None,
    rules: Path | None,
    explain: bool,
    notes: bool,
    margin: str | None,
    form: str,
    tiers: Sequence[str],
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
    job = _Evaluation(
        rulebook,
        rulebook.select_each(jurisdiction, as_of),
        form,
        explain=explain,
        notes=notes,
        margin=read_margin(margin),
        tiers=tiers,
    )
    heading = csv_text([(*RESULT_COLUMNS, *job.more_columns)]) if form == "csv" else ""
    raise SystemExit(run_batch(files, options, job, form, heading))


@dataclass(frozen=True)
class _Evaluation(EditionsJob):
    explain: bool = False
    notes: bool = False
    margin: Quantity | None = None
    tiers: Sequence[str] = ()

    @property
    def more_columns(self) -> list[str]:
        return [*(["exposure"] if self.tiers else []), *(["policy_db", "policy_met"] if self.margin else [])]

    def _more_cells(self, result: Result) -> list[object]:
        policy = [result.policy.margin.value, "yes" if result.policy.met else "no"] if result.policy else []
        return [*([result.device.exposure] if self.tiers else []), *policy]

    def __call__(self, device: Device) -> Output:
        found = [
            self.each(partial(evaluate_under, margin=self.margin), own)
            for own in in_tiers(device, self.tiers)
        ]
        results = [result for own, _ in found for result in own]
        errors = list(dict.fromkeys(error for _, own in found for error in own))
        status = status_of(all(map(is_accepted, results)), errors)
        return Output(status, self._records(results) if results else (), errors)

    def _records(self, results: list[Result]) -> list[str]:
        if self.form == "jsonl":
            return [f"{json_line(result.to_dict())}\n" for result in results]
        if self.form == "json":
            return [json_block(result.to_dict()) for result in results]
        if self.form == "csv":
            return [
                csv_text((*row, *self._more_cells(result)) for row in result_rows(result))
                for result in results
            ]
        parts = overview(results, self.width, "none" if self.explain else "all" if self.notes else "counted")
        trails = [f"{result.explain()}\n" for result in results if self.explain]
        return [rendered(*parts, width=self.width, colour=self.colour), *trails]
