"""The flags that every command which takes a device shares.

Decorate the command, and give it a parameter named `options`; the flags take its place:

    @with_device_options
    def report(file: Path, output: Path, options: LoadOptions) -> None:
        device = load_device(file, **options)      # or load_devices(files, options)

`options` is a plain dict of the flags that were given, already checked. A command that has a parameter
`tiers` takes `--exposure` more than once, and gets the words there.
"""

import functools
import re
from collections.abc import Callable
from typing import Any, TypeVar

import click

from engine.devices.keys import KEYS, Key
from engine.devices.likely import LIKELY, is_likely
from engine.devices.overrides import LoadOptions, check_options, flag
from engine.errors import InputError

__all__ = ["LoadOptions", "with_device_options"]

T = TypeVar("T")


def _flag_of(key: Key) -> tuple[type, str, str]:
    if key.words:
        return list if key.key == "exposure" else str, "WORD", f"{key.about} One of: {', '.join(key.words)}."
    text = f'{key.about} Such as "{key.example}".'
    if key.key == "separation":
        text += " These flags fill a gap, or else replace the value."
    return list if key.key == "frequency" else str, key.noun.split()[-1].upper(), text


_FLAGS: dict[str, tuple[type, str, str]] = {
    **{key.key: _flag_of(key) for key in (KEYS["separation"], *KEYS.values()) if key.has_a_flag},
    "inputs": (list, "KEY=VALUE", "A key that a rule file declares: see 'rules inputs'. Repeatable."),
    "simultaneous": (
        list,
        "NAMES",
        'A group that sends together, as "BT, WiFi". Repeat it for more; "none" for no group; '
        '"likely" to let channels, modes, positions and antenna options take turns.',
    ),
    "name": (str, "TEXT", "The device's name."),
    "model": (str, "TEXT", "The device's model."),
    "manufacturer": (str, "TEXT", "The device's manufacturer."),
    "identifiers": (list, "LABEL=TEXT", "A certification number or the like. Repeatable."),
    "filing": (list, "KEY=TEXT", "A text for the filing copy, such as 'antenna_type=PCB trace'. Repeatable."),
    "columns": (
        list,
        "HEADING=KEY",
        'Say what a column holds, as "Level=eirp dBm" or "Peak=ignore". Repeatable.',
    ),
    "sheet": (str, "NAME", "The workbook's sheet, by name or number."),
    "fill_down": (bool, "", "Read an empty cell as merged with the one above."),
    "tables": (list, "NUMBER", "Read just this one of a document's tables. Repeatable."),
    "conflicts": (str, "WORD", "Where two columns disagree: ask, use the higher, or claim, as review does."),
    "encoding": (str, "NAME", "The file's code page, where it is not Unicode."),
}


def with_device_options(command: Callable[..., T]) -> Callable[..., T]:
    """Add the shared flags to a command, which receives them as `options`. Put it below its other flags."""

    takes_tiers = "tiers" in command.__annotations__

    @functools.wraps(command)
    def run(**keywords: Any) -> T:
        given = {key: keywords.pop(f"device_{key}") for key in _FLAGS}
        tiers = list(
            dict.fromkeys(check_options({"exposure": each})["exposure"] for each in given["exposure"])
        )
        if len(tiers) > 1 and not takes_tiers:
            raise InputError("--exposure: this command takes one. 'evaluate' and 'report' take both.")
        given["exposure"] = tiers[0] if len(tiers) == 1 else None
        keywords |= {"tiers": tiers if len(tiers) > 1 else []} if takes_tiers else {}
        return command(**keywords, options=_options(given | {"rules": keywords.get("rules")}))

    for key, (kind, metavar, text) in reversed(_FLAGS.items()):
        shape: dict[str, Any] = (
            {"is_flag": True} if kind is bool else {"multiple": kind is list, "metavar": metavar}
        )
        click.option(flag(key), f"device_{key}", help=text, **shape)(run)
    return run


def _options(given: dict[str, Any]) -> dict[str, Any]:
    for key in ("columns", "identifiers", "filing", "inputs"):
        given[key] = _pairs(key, given[key]) if given[key] else None
    given["simultaneous"] = _groups(given["simultaneous"]) if given["simultaneous"] else None
    given["frequency"] = given["frequency"] or None
    return check_options(given | {key: given[key] or None for key in ("fill_down", "tables")})


def _pairs(key: str, texts: list[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts:
        label, _, value = text.rpartition("=")
        if not label.strip() or not value.strip():
            raise InputError(f"{flag(key)}: write '{text}' as {_FLAGS[key][1]}.")
        if pairs.setdefault(label, value) != value:
            raise InputError(f"{flag(key)}: '{label}' is given twice. Keep one.")
    return pairs


def _groups(texts: list[str]) -> list[list[str]] | str:
    if any(map(is_likely, texts)):
        if len(texts) > 1:
            raise InputError(f"--simultaneous: give either '{LIKELY}' or the groups, and not both.")
        return LIKELY
    if [text.strip().casefold() for text in texts] in (["none"], ["[]"]):
        return []
    # A plus sign parts names only where no comma does, as it also stands in names such as BR+EDR.
    return [re.split("," if "," in text else r" \+ " if " + " in text else r"\+", text) for text in texts]
