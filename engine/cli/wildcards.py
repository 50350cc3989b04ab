"""Expand the names of input files on Windows, where the shell leaves that to the program.

Click would expand every argument, so that `-o report[1].html` would replace the file report1.html.
"""

import glob
import os
from pathlib import Path

import click

_ON_WINDOWS = os.name == "nt"


def with_home_folder(argument: str) -> str:
    """Only a whole folder name `~` at the start of a path means the home folder."""
    is_in_home = _ON_WINDOWS and argument.startswith(("~/", "~\\"))
    return os.path.expanduser(argument) if is_in_home else argument  # noqa: PTH111 (Path would change it.)


def expand_inputs(
    context: click.Context, parameter: click.Parameter, given: Path | tuple[Path, ...] | None
) -> Path | tuple[Path, ...] | None:
    """The callback for a parameter that names what is read. Never use it for what is written."""
    if given is None or not _ON_WINDOWS:
        return given
    if isinstance(given, tuple):
        return tuple(path for each in given for path in _matches(each))
    first, *others = _matches(given)
    if others:
        raise click.BadParameter(f"'{given}' matches {len(others) + 1} names. Give only one.")
    return first


def _matches(path: Path) -> list[Path]:
    """A name that exists is never a pattern. Brackets are a pattern only where no name has them."""
    if os.path.lexists(path):
        return [path]
    name = os.path.expandvars(os.path.expanduser(path))  # noqa: PTH111 (Path raises for an unknown user.)
    for pattern in (name.replace("[", "[[]"), name):
        if found := glob.glob(pattern, recursive=True):  # noqa: PTH207 (Path takes no absolute pattern.)
            return sorted(map(Path, found))
    return [Path(name)]
