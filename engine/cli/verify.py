"""The `verify` command."""

import sys
from pathlib import Path

import click

from engine.auditing import replaying
from engine.auditing.saved import saved_results
from engine.cli.options import (
    status_of,
    with_rules,
)
from engine.cli.wildcards import expand_inputs
from engine.errors import InputError, Problem, printable
from engine.rulestore import load_rules


@click.command()
@click.argument("file", metavar="RESULTS.json", type=Path, callback=expand_inputs)
@with_rules
def verify(file: Path, rules: Path | None) -> None:
    """Replay saved results under the rule files that they name, and say what today's rules give."""
    rulebook = load_rules(rules)
    reproduced, errors = True, []
    for place, recorded in saved_results(file):
        try:
            replay = replaying.verify(recorded, rules=rulebook)
        except InputError as error:
            errors.append(str(Problem(str(error), place)))
            print(errors[-1], file=sys.stderr)
            continue
        reproduced &= replay.reproduces
        print(
            printable(f"{replay.device} under {replay.jurisdiction} {replay.edition}: {replay.explanation}")
        )
        for line in (
            *(f"rule file {text}" for text in replay.changed_rules),
            *replay.differences,
            *filter(None, [replay.today]),
        ):
            print(f"  {printable(line)}")
    raise SystemExit(status_of(reproduced, errors))
