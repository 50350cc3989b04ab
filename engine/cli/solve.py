"""The `solve` command."""

import enum
from typing import Annotated

import typer

from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.options import AsOf, DeviceFile, Jurisdictions, RulesFolder, TransmitterName, status_of
from engine.cli.records import json_block
from engine.loading import load_device
from engine.questions.solving import Solution, solve_under, strictest
from engine.results.wording import spoken
from engine.rulestore import load_rules


class _Format(enum.Enum):
    TEXT = "text"
    JSON = "json"


@with_device_options
def solve(
    file: DeviceFile,
    jurisdiction: Jurisdictions,
    find: Annotated[str, typer.Option(metavar="KEY", help="separation, power, gain or duty_cycle.")],
    transmitter: TransmitterName = None,
    aim: Annotated[
        str, typer.Option(metavar="WORD", help="pass, or exempt to accept no other verdict.")
    ] = "pass",
    as_of: AsOf = None,
    rules: RulesFolder = None,
    form: Annotated[_Format, typer.Option("--format", help="json is a list of answers.")] = _Format.TEXT,
    *,
    options: LoadOptions,
) -> None:
    """Find how near, or how strong, a device may be and still pass."""
    rulebook, device = load_rules(rules), load_device(file, **options)
    key = find.replace("-", "_")
    editions = rulebook.select_each(jurisdiction, as_of)
    solutions = [solve_under(device, edition, rulebook, key, transmitter, aim) for edition in editions]
    tightest = strictest(solutions)
    if form is _Format.JSON:
        print(json_block([each.to_dict() | {"strictest": each is tightest} for each in solutions]))
    else:
        print(_text(device.name, solutions, tightest), end="")
    raise typer.Exit(status_of(tightest.value is not None))


def _text(device: str, solutions: list[Solution], tightest: Solution) -> str:
    from rich.console import RenderableType

    from engine.cli.terminal import hanging, label, note_section, plain, rendered

    def under(solution: Solution) -> str:
        return label(solution.jurisdiction, solution.edition)

    bound = "at least" if tightest.find == "separation" else "at most"
    answer = f"{bound} {tightest.printed}" if tightest.value else "has no answer"
    scope = f"under {under(tightest)}" + (", the strictest" if len(solutions) > 1 else "")
    width = max(len(under(each)) for each in solutions)
    rows = [(f"  {under(each):{width}}  {each.printed or 'none'} ", _binding(each)) for each in solutions]
    parts: list[RenderableType] = [
        plain(f"{device}: {spoken(tightest.find)} {answer} {scope}", "bold"),
        hanging(rows),
        "",
        plain(f"The value is given to: {', '.join(tightest.transmitters)}."),
    ]
    if tightest.find == "power":
        parts.append(
            plain("It is the power as declared (conducted or radiated), before tune-up and duty cycle.")
        )
    notes = tightest.result.notes if tightest.result else ()
    return rendered(*parts, *note_section(f"Notes on {under(tightest)}", notes))


def _binding(solution: Solution) -> str:
    return solution.reason or f"{solution.subject}: {solution.check}, {solution.citation}"
