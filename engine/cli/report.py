"""The `report` command, which writes the exhibit that gets filed."""

import sys
import warnings
from collections.abc import Sequence
from pathlib import Path

import click

from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.jobs import is_accepted
from engine.cli.options import (
    status_of,
    with_as_of,
    with_file,
    with_jurisdictions,
    with_margin,
    with_rules,
)
from engine.errors import printable
from engine.evaluation import evaluate_under, in_tiers
from engine.exhibit.writing import write_reports
from engine.loading import load_device
from engine.results.policy import read_margin
from engine.results.wording import note_text, spoken
from engine.rulestore import load_rules


@click.command()
@with_file
@with_jurisdictions
@click.option(
    "--output",
    "-o",
    "outputs",
    metavar="PATH",
    type=Path,
    multiple=True,
    required=True,
    help="A .pdf, .docx, .html or .md file. Repeat it for several.",
)
@with_as_of
@with_rules
@click.option("--date", metavar="DATE", help="The date to print. Without it, there is none.")
@click.option("--brief", is_flag=True, help="The filing copy: no plots, other checks or audit trail.")
@click.option(
    "--paper", type=click.Choice(["a4", "letter"], case_sensitive=False), default="a4", help="If absent: a4."
)
@click.option(
    "--letterhead", metavar="FILE", type=Path, help="The lab's name, logo, report number and signatories."
)
@with_margin
@with_device_options
def report(
    file: Path,
    jurisdiction: Sequence[str],
    outputs: Sequence[Path],
    as_of: str | None,
    rules: Path | None,
    date: str | None,
    brief: bool,
    paper: str,
    letterhead: Path | None,
    margin: str | None,
    tiers: Sequence[str],
    options: LoadOptions,
) -> None:
    """Write a device's report, whatever its verdict."""
    from engine.exhibit.content.filing import missing_from_the_filing

    rulebook = load_rules(rules)
    editions = rulebook.select_each(jurisdiction, as_of)
    device = load_device(file, **options)
    policy, devices = read_margin(margin), in_tiers(device, tiers)
    results = [evaluate_under(own, edition, rulebook, policy) for edition in editions for own in devices]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        write_reports(results, outputs, date, inputs=[file], brief=brief, paper=paper, letterhead=letterhead)
    for result in results:
        tier = f", {result.device.exposure}" if tiers else ""
        print(printable(f"{device.name}: {spoken(result.verdict)} under {result._rules.info.title}{tier}"))
        if result.policy:
            print(f"  {result.policy}")
        for note in result.cautions:
            print(printable(f"  Caution: {note_text(note)}"))
    doubts = [*(each.message for each in caught), *(missing_from_the_filing(results) if brief else ())]
    for line in (*(f"Wrote {path}" for path in outputs), *(f"Warning: {each}" for each in doubts)):
        print(printable(line), file=sys.stderr)
    raise SystemExit(status_of(all(map(is_accepted, results))))
