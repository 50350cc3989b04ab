"""The `sweep` command."""

import itertools
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from engine.cli.device_options import LoadOptions, with_device_options
from engine.cli.options import (
    with_as_of,
    with_file,
    with_jurisdictions,
    with_rules,
    with_transmitter,
)
from engine.cli.records import csv_text
from engine.devices.moving import has_results
from engine.documents.targets import check_targets
from engine.documents.writing import write_atomically
from engine.errors import InputError, printable
from engine.loading import load_device
from engine.questions import sweeping
from engine.rulestore import load_rules

if TYPE_CHECKING:
    from engine.questions.axes import Axis

_MAX_POINTS = 1_000_000
_PICTURES = (".png", ".svg")


@click.command()
@with_file
@with_jurisdictions
@click.option(
    "--vary",
    metavar="KEY=FROM:TO[:POINTS][:log]",
    multiple=True,
    required=True,
    help='Such as "power=0 dBm:30 dBm:31"; or frequency, gain, separation or duty_cycle. Repeatable.',
)
@with_transmitter
@click.option(
    "--output",
    "-o",
    metavar="PATH",
    type=Path,
    help="A .csv file, or a .png or .svg map. If absent: CSV, printed.",
)
@with_as_of
@with_rules
@with_device_options
def sweep(
    file: Path,
    jurisdiction: Sequence[str],
    vary: Sequence[str],
    transmitter: str | None,
    output: Path | None,
    as_of: str | None,
    rules: Path | None,
    options: LoadOptions,
) -> None:
    """Tabulate or map the verdict over ranges of inputs."""
    from engine.questions.axes import crossed, read_axes

    suffix = output.suffix.lower() if output else ".csv"
    if suffix not in (".csv", *_PICTURES):
        raise InputError(f"Cannot write '{output}'. End its name in .csv, .png or .svg.")
    if output:
        check_targets([output], [file])
    axes = read_axes(vary, 300 if suffix in _PICTURES else 21, _MAX_POINTS)
    if suffix in _PICTURES and len(axes) != 2:
        raise InputError("A map needs exactly two inputs. Give --vary twice: first across, then up.")
    rulebook, device = load_rules(rules), load_device(file, **options)
    sweeps = [
        sweeping.sweep(
            device,
            each.info.jurisdiction,
            edition=each.info.name,
            as_of=as_of,
            transmitter=transmitter,
            rules=rulebook,
            **crossed(axes),
        )
        for each in rulebook.select_each(jurisdiction, as_of)
    ]
    if any(axis.key == "frequency" for axis in axes) and any(map(has_results, device.transmitters)):
        print("Note: evaluated results are held as declared at every frequency.", file=sys.stderr)
    for remark in (*device.notes, *device.assumptions):
        print(f"Note: {printable(remark)}", file=sys.stderr)
    if output is None:
        sys.stdout.write(csv_text(_rows(axes, sweeps)))
    elif suffix == ".csv":
        write_atomically(output, csv_text(_rows(axes, sweeps)).encode())
    else:
        from engine.questions.drawing import verdict_map

        write_atomically(output, verdict_map(device.name, axes, sweeps, suffix[1:]))


def _rows(axes: Sequence["Axis"], sweeps: Sequence[sweeping.Sweep]) -> Iterator[Sequence[object]]:
    """A row for each edition and point. A check that does not apply leaves its cell empty."""
    checks = list(dict.fromkeys(name for each in sweeps for name in each.ratio))
    yield [
        "jurisdiction",
        "edition",
        *(axis.heading for axis in axes),
        "verdict",
        *(f"{name} ratio" for name in checks),
    ]
    for each in sweeps:
        points = itertools.product(*(axis.values.tolist() for axis in axes))
        ratios = [each.ratio[name].flat if name in each.ratio else itertools.repeat(None) for name in checks]
        for point, verdict, *row in zip(points, each.verdict.flat, *ratios, strict=False):
            cells = [float(ratio) if ratio is not None and ratio == ratio else None for ratio in row]
            yield [each.jurisdiction, each.edition, *point, str(verdict), *cells]
