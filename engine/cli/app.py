"""Find the commands, and turn the engine's errors into messages and exit statuses."""

import importlib
import io
import sys

import click

from engine.cli.options import BAD_INPUT
from engine.errors import EngineError
from engine.version import __version__

_MODULES = {
    "evaluate": "evaluate",
    "report": "report",
    "review": "review",
    "verify": "verify",
    "solve": "solve",
    "sweep": "sweep",
    "convert": "convert",
    "new": "convert",
    "rules": "rules",
}


class _Commands(click.Group):
    """Imports only the command that is run."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = getattr(
            importlib.import_module(f"engine.cli.{_MODULES[cmd_name]}"), cmd_name
        )
        return command


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, message="%(version)s")
def _rfexposure() -> None:
    """Evaluate radio devices under RF exposure regulations, with a clause for every number.

    Exit status: 0 for a pass, 1 for any other verdict or finding, 2 for bad input.
    """


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a terminal may lack λ, or a name's script
    try:
        try:
            _rfexposure(arguments, prog_name="rfexposure")
        finally:
            sys.stdout.flush()
    except EngineError as error:
        print(error, file=sys.stderr)
        raise SystemExit(BAD_INPUT) from None
    except OSError as fault:  # such as a full disk; the status must not be that of a verdict
        print(f"The command could not finish: {fault}. Its output is incomplete.", file=sys.stderr)
        sys.stdout = io.StringIO()  # or Python would try the write again as it exits
        raise SystemExit(BAD_INPUT) from None
