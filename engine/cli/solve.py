"""The `solve` command."""

from collections.abc import Sequence
from pathlib import Path

import click

from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.layout import Part, hanging, plain, rendered
from engine.cli.options import (
    status_of,
    with_as_of,
    with_file,
    with_jurisdictions,
    with_rules,
    with_transmitter,
)
from engine.cli.records import json_block
from engine.cli.terminal import label, note_section
from engine.loading import load_device
from engine.questions.solving import Solution, solve_under, strictest
from engine.results.wording import spoken
from engine.rulestore import load_rules


@click.command()
@with_file
@with_jurisdictions
@click.option("--find", metavar="KEY", required=True, help="separation, power, gain or duty_cycle.")
@with_transmitter
@click.option("--aim", metavar="WORD", default="pass", help="pass, or exempt to accept no other verdict.")
@with_as_of
@with_rules
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", help="json is a list.")
@with_device_options
def solve(
    file: Path,
    jurisdiction: Sequence[str],
    find: str,
    transmitter: str | None,
    aim: str,
    as_of: str | None,
    rules: Path | None,
    form: str,
    options: LoadOptions,
) -> None:
    """Find how near, or how strong, a device may be and still pass."""
    rulebook, device = load_rules(rules), load_device(file, **options)
    key = find.replace("-", "_")
    editions = rulebook.select_each(jurisdiction, as_of)
    solutions = [solve_under(device, edition, rulebook, key, transmitter, aim) for edition in editions]
    tightest = strictest(solutions)
    if form == "json":
        print(json_block([each.to_dict() | {"strictest": each is tightest} for each in solutions]))
    else:
        print(_text(device.name, solutions, tightest), end="")
    raise SystemExit(status_of(tightest.value is not None))


def _text(device: str, solutions: list[Solution], tightest: Solution) -> str:
    def under(solution: Solution) -> str:
        return label(solution.jurisdiction, solution.edition)

    bound = "at least" if tightest.find == "separation" else "at most"
    answer = f"{bound} {tightest.printed}" if tightest.value else "has no answer"
    scope = f"under {under(tightest)}" + (", the strictest" if len(solutions) > 1 else "")
    width = max(len(under(each)) for each in solutions)
    rows = [(f"  {under(each):{width}}  {each.printed or 'none'} ", _binding(each)) for each in solutions]
    parts: list[Part] = [
        plain(f"{device}: {spoken(tightest.find)} {answer} {scope}", "bold"),
        hanging(rows),
        (),
        plain(f"The value is given to: {', '.join(tightest.transmitters)}."),
    ]
    if tightest.find == "power":
        parts.append(
            plain("It is the power as declared (conducted or radiated), before tune-up and duty cycle.")
        )
    notes = tightest.result.notes if tightest.result else ()
    return rendered(
        *parts, *note_section(f"Notes on the device at that value, under {under(tightest)}", notes)
    )


def _binding(solution: Solution) -> str:
    return solution.reason or f"{solution.subject}: {solution.check}, {solution.citation}"
