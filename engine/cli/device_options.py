"""The flags that every command which takes a device shares.

Decorate the command, and give it a parameter named `options`; the flags take its place:

    @with_device_options
    def report(file: Path, output: Path, *, options: LoadOptions) -> None:
        device = load_device(file, **options)      # or load_devices(files, options)

`options` is a plain dict of the flags that were given, already checked.
"""

import functools
import inspect
import re
from collections.abc import Callable
from typing import Annotated, Any, TypeVar

import typer

from engine.devices.model import CHOICES
from engine.devices.overrides import LoadOptions, check_options, flag
from engine.errors import InputError

__all__ = ["LoadOptions", "with_device_options"]

T = TypeVar("T")

_DEVICE = "Device (these fill a file's gaps, or else replace its values, with a note)"
_TABLE = "Reading a table"
_FLAGS: dict[str, tuple[Any, str, str, str]] = {
    "separation": (str, "DISTANCE", 'From antenna to person, such as "20 cm".', _DEVICE),
    "gain": (str, "GAIN", 'Antenna gain, such as "2 dBi".', _DEVICE),
    "tune_up": (str, "RATIO", 'Tolerance to add to the power, such as "1 dB".', _DEVICE),
    "cable_loss": (str, "LOSS", 'Loss before the antenna, such as "1.5 dB".', _DEVICE),
    "duty_cycle": (str, "SHARE", 'Source-based duty cycle, such as "50 %".', _DEVICE),
    "measured_at": (str, "DISTANCE", "Where a field strength was measured.", _DEVICE),
    **{
        key: (str, "WORD", f"One of: {', '.join(CHOICES[key])}.", _DEVICE)
        for key in ("category", "exposure", "body_part", "reflection")
    },
    "antenna_spacing": (str, "DISTANCE", "Smallest distance between the antennas.", _DEVICE),
    "simultaneous": (
        list[str],
        "NAMES",
        'A group that sends together, as "BT, WiFi". Repeat it for more; "none" for no group.',
        _DEVICE,
    ),
    "name": (str, "TEXT", "The device's name.", _DEVICE),
    "model": (str, "TEXT", "The device's model.", _DEVICE),
    "manufacturer": (str, "TEXT", "The device's manufacturer.", _DEVICE),
    "identifiers": (list[str], "LABEL=TEXT", "A certification number or the like. Repeatable.", _DEVICE),
    "columns": (
        list[str],
        "HEADING=KEY",
        'Say what a column holds, as "Level=eirp dBm" or "Peak=ignore". Repeatable.',
        _TABLE,
    ),
    "sheet": (str, "NAME", "The workbook's sheet, by name or number.", _TABLE),
    "fill_down": (bool, "", "Read an empty cell as merged with the one above.", _TABLE),
    "encoding": (str, "NAME", "The file's code page, where it is not Unicode.", _TABLE),
}


def with_device_options(command: Callable[..., T]) -> Callable[..., T]:
    """Add the shared flags to a Typer command, which receives them as `options`."""
    signature = inspect.signature(command, eval_str=True)
    own = [parameter for parameter in signature.parameters.values() if parameter.name != "options"]
    shared = [_parameter(key) for key in _FLAGS]

    @functools.wraps(command)
    def run(*arguments: Any, **keywords: Any) -> T:
        given = {key: keywords.pop(f"device_{key}", None) for key in _FLAGS}
        return command(*arguments, **keywords, options=_options(given))

    run.__signature__ = signature.replace(parameters=[*own, *shared])  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in (*own, *shared)}
    return run


def _parameter(key: str) -> inspect.Parameter:
    kind, metavar, text, panel = _FLAGS[key]
    option = typer.Option(flag(key), metavar=metavar or None, help=text, rich_help_panel=panel)
    annotation = Annotated[kind | None, option]  # type: ignore[valid-type]
    return inspect.Parameter(
        f"device_{key}", inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation
    )


def _options(given: dict[str, Any]) -> dict[str, Any]:
    for key in ("columns", "identifiers"):
        given[key] = _pairs(key, given[key]) if given[key] else None
    given["simultaneous"] = _groups(given["simultaneous"]) if given["simultaneous"] else None
    return check_options(given)


def _pairs(key: str, texts: list[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts:
        label, _, value = text.rpartition("=")
        if not label.strip() or not value.strip():
            raise InputError(f"{flag(key)}: write '{text}' as {_FLAGS[key][1]}.")
        if pairs.setdefault(label, value) != value:
            raise InputError(f"{flag(key)}: '{label}' is given twice. Keep one.")
    return pairs


def _groups(texts: list[str]) -> list[list[str]]:
    if [text.strip().casefold() for text in texts] in (["none"], ["[]"]):
        return []
    # A plus sign parts names only where no comma does, as it also stands in names such as BR+EDR.
    return [re.split("," if "," in text else r" \+ " if " + " in text else r"\+", text) for text in texts]
