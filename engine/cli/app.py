"""Find the commands, and turn the engine's errors into messages and exit statuses."""

import atexit
import contextlib
import gc
import importlib
import io
import os
import sys
from collections.abc import Iterator
from typing import Any, TextIO

import click

from engine.cli.options import BAD_INPUT, CLOSED_PIPE, INTERNAL_ERROR, INTERRUPTED
from engine.cli.wildcards import with_home_folder
from engine.errors import EngineError, printable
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
    "serve": "serve",
}
_DEBUG = "RFEXPOSURE_DEBUG"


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

    def make_context(self, *arguments: Any, **settings: Any) -> click.Context:
        with _past_click():
            return super().make_context(*arguments, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        with _past_click():
            return super().invoke(ctx)


@contextlib.contextmanager
def _past_click() -> Iterator[None]:
    """Click gives a closed pipe the status 1, even outside its standalone mode."""
    try:
        yield
    except BrokenPipeError as fault:
        raise SystemExit(CLOSED_PIPE) from fault


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100}
)
@click.version_option(__version__, message="%(version)s")
def _rfexposure() -> None:
    """Evaluate radio devices under RF exposure regulations, with a clause for every number.

    \b
    Exit status:
      0    a pass
      1    any other verdict, or a finding
      2    bad input or usage, or output that cannot be written
      70   an internal error; RFEXPOSURE_DEBUG=1 shows its details
      130  interrupted
      141  the pipe that took the output was closed
    """


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:  # the process is ours, and nearly all that it makes lasts to its end
        gc.set_threshold(100_000)
        atexit.register(gc.freeze)
    try:
        _prepare_streams()
        status = _run(arguments)
        sys.stdout.flush()  # a verdict stands only once its output has been delivered
        sys.stderr.flush()
    except BaseException as fault:
        status, message = _ending(fault)
        _last_words(sys.stdout, "")
        _last_words(sys.stderr, message and f"{message}\n")
    raise SystemExit(status)


def _prepare_streams() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # the caller closed it, as with >&-
            setattr(sys, name, open(os.devnull, mode, encoding="utf-8"))  # noqa: SIM115, PTH123
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a terminal may lack λ, or a name's script


def _run(arguments: list[str] | None) -> int:
    """The status of a command that comes to its own end."""
    given = list(map(with_home_folder, sys.argv[1:] if arguments is None else arguments))
    try:
        return _rfexposure(given, "rfexposure", standalone_mode=False, windows_expand_args=False) or 0
    except click.ClickException as error:
        error.show()
        return BAD_INPUT
    except SystemExit as stop:
        # The progress bar answers a closed pipe by exiting with 1.
        if isinstance(stop.code, int) and not _stems_from(stop, BrokenPipeError, KeyboardInterrupt):
            return stop.code
        raise


def _ending(fault: BaseException) -> tuple[int, str]:
    """The status and the message of a command that was cut short."""
    if _stems_from(fault, KeyboardInterrupt):
        return INTERRUPTED, "Interrupted."
    if isinstance(fault, EngineError):
        return BAD_INPUT, str(fault)
    if _stems_from(fault, BrokenPipeError):
        return CLOSED_PIPE, ""
    if isinstance(fault, OSError):  # such as a full disk
        return BAD_INPUT, f"The command could not finish: {fault}. Its output is incomplete."
    if isinstance(fault, click.Abort):  # which is what Click makes of an EOFError
        fault = fault.__cause__ or fault
    cause = printable(f"{type(fault).__name__}: {fault}".removesuffix(": ")[:200])
    message = f"Internal error ({cause}).\nThis is a fault of the engine, not of your input, and no verdict."
    if os.environ.get(_DEBUG, "0") in ("", "0"):
        return INTERNAL_ERROR, f"{message}\nFor the details to report, run the command again with {_DEBUG}=1."
    import traceback

    return INTERNAL_ERROR, "".join(traceback.format_exception(fault)) + message


def _stems_from(fault: BaseException | None, *kinds: type[BaseException]) -> bool:
    """Libraries, and Python's own imports, wrap what passes through them in errors of their own."""
    while fault is not None and not isinstance(fault, kinds):
        fault = fault.__context__
    return fault is not None


def _last_words(stream: TextIO, text: str) -> None:
    """Write what the stream still takes. The status is settled, and no further fault may change it."""
    try:
        stream.write(text)
        stream.flush()
    except (OSError, ValueError, KeyboardInterrupt):
        # Python would try the write again as it exits, and then exit with 120.
        with contextlib.suppress(OSError, ValueError):
            descriptor = stream.fileno()
            os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
