"""The arguments, options and exit statuses that several commands share."""

import enum
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

FOUND_A_PROBLEM = 1
"""A verdict is not a pass, or a review or a check found something wrong."""
BAD_INPUT = 2

Jurisdictions = Annotated[
    list[str],
    typer.Option(
        "--jurisdiction",
        "-j",
        metavar="NAME[:EDITION]",
        help="Such as FCC, ISED:issue-6 or all. Repeat it for several.",
        show_default=False,
    ),
]
AsOf = Annotated[
    str | None, typer.Option("--as-of", metavar="DATE", help="Use the newest edition in force on this day.")
]
RulesFolder = Annotated[
    Path | None,
    typer.Option("--rules", metavar="DIR", help="A folder of rule files to lay over the bundled ones."),
]
DeviceFile = Annotated[Path, typer.Argument(metavar="FILE", help="A device: YAML, JSON, CSV, TSV or xlsx.")]
DeviceFiles = Annotated[
    list[Path],
    typer.Argument(
        metavar="FILE...",
        help="Devices: YAML, JSON, JSON Lines, tables, folders, or - for JSON Lines piped in.",
    ),
]
TransmitterName = Annotated[
    str | None,
    typer.Option("--transmitter", metavar="NAME", help="The transmitter or radio to vary. If absent: all."),
]


class Format(enum.Enum):
    TEXT = "text"
    JSON = "json"
    JSONL = "jsonl"
    CSV = "csv"


FormatOption = Annotated[
    Format, typer.Option("--format", help="json is always a list.", case_sensitive=False)
]


def status_of(all_well: bool, errors: Sequence[str] = ()) -> int:
    return BAD_INPUT if errors else 0 if all_well else FOUND_A_PROBLEM
