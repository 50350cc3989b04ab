"""The options that choose rules, and the exit statuses, which all commands share."""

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
