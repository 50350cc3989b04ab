"""Register the commands, and turn the engine's errors into messages and exit statuses."""

import io
import sys
from typing import Annotated

import typer

from engine.cli import convert, evaluate, report, review, rules, solve, sweep, verify
from engine.cli.options import BAD_INPUT
from engine.errors import EngineError
from engine.version import __version__

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)
for _command in (evaluate.evaluate, report.report, review.review, verify.verify, solve.solve, sweep.sweep):
    app.command()(_command)
app.command()(convert.convert)
app.command()(convert.new)
app.add_typer(rules.app, name="rules")


def _print_version(wanted: bool) -> None:
    if wanted:
        print(__version__)
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Evaluate radio devices under RF exposure regulations, with a clause for every number.

    Exit status: 0 for a pass, 1 for any other verdict or finding, 2 for bad input.
    """


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a terminal may lack λ, or a name's script
    try:
        app(arguments, prog_name="rfexposure")
    except EngineError as error:
        print(error, file=sys.stderr)
        raise SystemExit(BAD_INPUT) from None
