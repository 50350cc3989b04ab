"""Read a transmitter's results from another report, and the conditions under which they were found."""

import re
from collections.abc import Mapping
from typing import Any

from engine.devices.fields import Fields
from engine.devices.keys import EVALUATED, SETUP
from engine.devices.model import Evaluated, Setup
from engine.devices.numerals import plain_text
from engine.devices.quantities import as_text, read_quantity
from engine.devices.restating import from_flux_density
from engine.errors import InputError, KeyPath
from engine.units import Quantity

EVALUATED_KEYS = tuple(each.key for each in EVALUATED)
SETUP_KEYS = tuple(each.key for each in SETUP)
"""Those of `evaluated.at`."""

_OPEN = re.compile(r"[<>≤≥~±]| to |[0-9)] ?\+")


def read_evaluated(
    fields: Fields, path: KeyPath, transmitter: Mapping[str, Any], power: str | None
) -> Evaluated:
    """`power` is the key under which the transmitter declares its power, if it does."""
    path, before = (*path, "evaluated"), len(fields.problems)
    data = fields.mapping(path, transmitter["evaluated"], (*EVALUATED_KEYS, "at")) or {}
    if not data.keys() - {"at"} and len(fields.problems) == before:
        fields.complain(
            path, f"this has no result. Give one of: {', '.join(EVALUATED_KEYS)}.", code="missing"
        )
    if "h_field" in data:
        fields.restate(path, data, "h_field", from_flux_density)
    setup = _setup(fields, (*path, "at"), data["at"], transmitter, power) if "at" in data else None
    return Evaluated(**{key: fields.quantity(path, data, key) for key in data if key != "at"}, at=setup)


def scales_with_duty_cycle(transmitter: Mapping[str, Any]) -> bool:
    """Whether its results say at which duty cycle they were found. Without a power, nothing else does."""
    evaluated = transmitter.get("evaluated")
    setup = evaluated.get("at") if isinstance(evaluated, Mapping) else None
    return isinstance(setup, Mapping) and setup.get("duty_cycle") is not None


def _setup(
    fields: Fields, path: KeyPath, value: object, transmitter: Mapping[str, Any], power: str | None
) -> Setup | None:
    data = fields.mapping(path, value, SETUP_KEYS) or {}
    for key in data:
        if power is None and key in ("power", "tune_up", "cable_loss"):
            message = f"'{key}' says how to scale the results to the transmitter's power. Declare that power."
            fields.complain((*path, key), message, at_key=True, code="missing")
        elif key == "gain" and key not in transmitter:
            fields.complain(
                (*path, key),
                "declare the transmitter's 'gain' to compare this with.",
                at_key=True,
                code="missing",
            )
    measures = {"power": "power" if power == "power" else "eirp"}
    found = {key: fields.attempt((*path, key), _exact, measures.get(key, key), data[key]) for key in data}
    return Setup(**found) if found else None


def _exact(key: str, value: object) -> Quantity:
    """The reader takes a tolerance at the end that is worse for a device, and that is the kinder one here."""
    if _OPEN.search(text := plain_text(as_text(key, value))):
        raise InputError(f"'{text}' is a bound or a tolerance. Write the one value that the evaluation had.")
    return read_quantity(key, value)
