"""The `convert` and `new` commands, which write device files."""

import os
import sys
from pathlib import Path

import click

from engine.cli.device_options import LoadOptions, with_device_options
from engine.documents.writing import write_atomically
from engine.errors import InputError, Place, Problem

_with_output = click.option(
    "--output", "-o", metavar="PATH", type=Path, help="Write here, not to standard output."
)
_with_force = click.option("--force", is_flag=True, help="Replace a file that exists.")


@click.command()
@click.argument("table", type=Path)
@_with_output
@_with_force
@with_device_options
def convert(table: Path, output: Path | None, force: bool, options: LoadOptions) -> None:
    """Write a table as a device file in YAML. For several devices, -o names a folder."""
    from engine.devices.yaml_text import device_to_yaml, file_names
    from engine.loading import load_devices

    outcomes = list(load_devices([table], options))
    devices = [outcome for outcome in outcomes if not isinstance(outcome, InputError)]
    problems = [
        problem for outcome in outcomes if isinstance(outcome, InputError) for problem in outcome.problems
    ]
    if len(outcomes) == 1 and devices and not (output and output.is_dir()):
        _deliver(device_to_yaml(devices[0]), output, force)
    elif devices:
        if output is None or output.suffix.lower() in (".yaml", ".yml"):
            message = f"this holds {len(outcomes)} devices. Give -o FOLDER, for a file each."
            raise InputError(Problem(message, Place(str(table))), *problems)
        paths = [output / name for name in file_names(devices)]
        _refuse_to_replace([] if force else paths)
        try:
            output.mkdir(exist_ok=True)
        except OSError as fault:
            raise InputError(
                Problem(f"cannot make this folder: {fault.strerror}.", Place(str(output)))
            ) from None
        for device, path in zip(devices, paths, strict=True):
            _deliver(device_to_yaml(device), path, force)
    if problems:
        raise InputError(*problems)


@click.command()
@_with_output
@_with_force
def new(output: Path | None, force: bool) -> None:
    """Write a commented device file to start from."""
    from importlib.resources import files

    _deliver(files("engine.devices").joinpath("starter.yaml").read_text(encoding="utf-8"), output, force)


def _deliver(text: str, output: Path | None, force: bool) -> None:
    if output is None:
        # Bytes, so that a redirection gives a UTF-8 file whatever the console's code page.
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode())
        sys.stdout.buffer.flush()
        return
    _refuse_to_replace([] if force else [output])
    write_atomically(output, text.encode())


def _refuse_to_replace(paths: list[Path]) -> None:
    message = "this file exists. Choose another name, or add --force to replace it."
    if taken := [Problem(message, Place(str(path))) for path in paths if os.path.lexists(path)]:
        raise InputError(*taken)
