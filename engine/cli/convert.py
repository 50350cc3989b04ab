"""The `convert` and `new` commands, which write device files."""

import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path

import click

from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.wildcards import expand_inputs
from engine.documents.targets import check_targets
from engine.documents.writing import write_together
from engine.errors import InputError, Place, Problem

_with_output = click.option(
    "--output", "-o", metavar="PATH", type=Path, help="Write here, not to standard output."
)
_with_force = click.option("--force", is_flag=True, help="Replace a file that exists.")


@click.command()
@click.argument("table", type=Path, callback=expand_inputs)
@_with_output
@_with_force
@click.option(
    "--draft", is_flag=True, help="Write JSON instead, with each value's origin and the open questions."
)
@with_device_options
def convert(table: Path, output: Path | None, force: bool, draft: bool, options: LoadOptions) -> None:
    """Write a lab's table or exhibit as a device file in YAML. For several devices, -o names a folder."""
    from engine.devices.yaml_text import device_to_yaml, file_names
    from engine.loading import load_devices, read_drafts

    if draft:
        drafts = [each.to_dict() for each in read_drafts(table, **options)]
        _deliver(json.dumps(drafts, indent=2) + "\n", output, force, [table])
        return
    outcomes = list(load_devices([table], options))
    devices = [outcome for outcome in outcomes if not isinstance(outcome, InputError)]
    problems = [
        problem for outcome in outcomes if isinstance(outcome, InputError) for problem in outcome.problems
    ]
    inputs = list(table.iterdir()) if devices and table.is_dir() else [table]
    if len(outcomes) == 1 and devices and not (output and output.is_dir()):
        _deliver(device_to_yaml(devices[0]), output, force, inputs)
    elif devices:
        if output is None or output.suffix.lower() in (".yaml", ".yml"):
            message = f"this holds {len(outcomes)} devices. Give -o FOLDER, for a file each."
            raise InputError(Problem(message, Place(str(table))), *problems)
        if not os.path.isdir(output):  # noqa: PTH112 (Path.is_dir raises for an overlong name.)
            _check_new_folder(output)
        texts = {
            output / name: device_to_yaml(device)
            for name, device in zip(file_names(devices), devices, strict=True)
        }
        _write(texts, force, inputs, make_folders=True)
    if problems:
        raise InputError(*problems)


@click.command()
@_with_output
@_with_force
def new(output: Path | None, force: bool) -> None:
    """Write a commented device file to start from."""
    from importlib.resources import files

    _deliver(files("engine.devices").joinpath("starter.yaml").read_text(encoding="utf-8"), output, force)


def _deliver(text: str, output: Path | None, force: bool, inputs: Sequence[Path] = ()) -> None:
    if output is None:
        # Bytes, so that a redirection gives a UTF-8 file whatever the console's code page.
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode())
        sys.stdout.buffer.flush()
        return
    _write({output: text}, force, inputs)


def _check_new_folder(folder: Path) -> None:
    """Only the last folder of a path is made, so that a slip in the rest shows."""
    if os.path.lexists(folder):
        raise InputError(Problem("this is not a folder. Give -o FOLDER.", Place(str(folder))))
    check_targets([folder])


def _write(texts: dict[Path, str], force: bool, inputs: Sequence[Path], make_folders: bool = False) -> None:
    if not force:
        check_targets(texts, inputs, make_folders)  # first, so as not to advise --force where it cannot help
        message = "this file exists. Choose another name, or add --force to replace it."
        if taken := [Problem(message, Place(str(path))) for path in texts if os.path.lexists(path)]:
            raise InputError(*taken)
    write_together([(path, text.encode()) for path, text in texts.items()], inputs, make_folders)
