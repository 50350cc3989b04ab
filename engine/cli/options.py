"""The arguments, options and exit statuses that several commands share."""

from collections.abc import Sequence
from pathlib import Path

import click

from engine.cli.wildcards import expand_inputs

FOUND_A_PROBLEM = 1
"""A verdict is not a pass, or a review or a check found something wrong."""
BAD_INPUT = 2
INTERNAL_ERROR = 70
"""EX_SOFTWARE, of sysexits.h."""
INTERRUPTED = 130
CLOSED_PIPE = 141
"""These two are what a shell reports for SIGINT and SIGPIPE."""


def _one_folder(context: click.Context, option: click.Parameter, folders: Sequence[Path]) -> Path | None:
    if len(folders) > 1:
        raise click.BadParameter("give one folder. It may have subfolders, so put the others inside it.")
    return folders[0] if folders else None


with_file = click.argument("file", type=Path, callback=expand_inputs)
with_files = click.argument(
    "files", metavar="FILE...", type=Path, nargs=-1, required=True, callback=expand_inputs
)
with_jurisdictions = click.option(
    "--jurisdiction",
    "-j",
    metavar="NAME[:EDITION]",
    multiple=True,
    required=True,
    help="Such as FCC, ISED:issue-6 or all. Repeat it for several.",
)
with_as_of = click.option("--as-of", metavar="DATE", help="Use the newest edition in force on this day.")
with_rules = click.option(
    "--rules",
    metavar="DIR",
    type=Path,
    multiple=True,
    callback=_one_folder,
    help="A folder of rule files to lay over the bundled ones.",
)
with_transmitter = click.option(
    "--transmitter", metavar="NAME", help="The transmitter or radio to vary. If absent: all."
)
with_margin = click.option(
    "--margin", metavar="RATIO", help='A policy of your own, such as "3 dB", beside the legal verdict.'
)
with_format = click.option(
    "--format",
    "form",
    type=click.Choice(["text", "json", "jsonl", "csv"], case_sensitive=False),
    default="text",
    help="json is always a list.",
)


def status_of(all_well: bool, errors: Sequence[str] = ()) -> int:
    return BAD_INPUT if errors else 0 if all_well else FOUND_A_PROBLEM
