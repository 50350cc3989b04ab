"""The `evaluate` command."""

from dataclasses import dataclass
from typing import Annotated

import typer

from engine.cli.batch import Output, run_batch
from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.jobs import EditionsJob
from engine.cli.options import AsOf, DeviceFiles, Format, FormatOption, Jurisdictions, RulesFolder, status_of
from engine.cli.records import RESULT_COLUMNS, csv_text, json_block, json_line, result_rows
from engine.devices.model import Device
from engine.errors import InputError
from engine.evaluation import evaluate_under
from engine.results.result import Result
from engine.rulestore import load_rules


@with_device_options
def evaluate(
    files: DeviceFiles,
    jurisdiction: Jurisdictions,
    as_of: AsOf = None,
    rules: RulesFolder = None,
    explain: Annotated[bool, typer.Option("--explain", help="Print the audit trail too.")] = False,
    form: FormatOption = Format.TEXT,
    *,
    options: LoadOptions,
) -> None:
    """Judge devices under one or more jurisdictions."""
    if explain and form is Format.CSV:
        raise InputError(
            "CSV has no room for the trail. Use --explain with text, or --format json, which holds it."
        )
    rulebook = load_rules(rules)
    job = _Evaluation(rulebook, rulebook.select_each(jurisdiction, as_of), form.value, explain=explain)
    heading = csv_text([RESULT_COLUMNS]) if form is Format.CSV else ""
    raise typer.Exit(run_batch(files, options, job, form.value, heading))


@dataclass(frozen=True)
class _Evaluation(EditionsJob):
    explain: bool = False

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
        from engine.cli.terminal import overview, rendered

        parts = overview(results, self.width, with_notes=not self.explain)
        trails = [f"{result.explain()}\n" for result in results if self.explain]
        return [rendered(*parts, width=self.width, colour=self.colour), *trails]
