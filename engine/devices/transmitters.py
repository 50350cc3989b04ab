"""Read one transmitter of a device."""

import functools
import re
from collections.abc import Mapping, Sequence
from typing import Any

from engine.devices.banding import read_band
from engine.devices.claims import read_claims
from engine.devices.evaluated import read_evaluated, scales_with_duty_cycle
from engine.devices.fields import LATER_KEYS, Fields
from engine.devices.filing import read_filing
from engine.devices.frequencies import read_frequencies
from engine.devices.keys import POWER_KEYS, TRANSMITTER
from engine.devices.model import NOTHING_EVALUATED, Stated, Transmitter, Written
from engine.devices.numerals import plain_text
from engine.devices.quantities import as_text, read_quantity, read_with_tolerance
from engine.devices.restating import (
    doubt_about_slots,
    from_spectral_density,
    is_per_frequency,
    on_a_magnetic_field,
    period_of,
)
from engine.errors import InputError, KeyPath

TRANSMITTER_KEYS = (
    "name",
    "radio",
    "count",
    "band",
    *(each.key for each in TRANSMITTER),
    "evaluated",
    "claimed",
    *LATER_KEYS,
)
MAX_COUNT = 10_000
MAX_ITEMS = 1000
"""In one transmitter's list of frequencies or gains."""

_KEYS = dict.fromkeys(TRANSMITTER_KEYS)
_OF_ONE_VALUE = {each.key: each for each in TRANSMITTER if each.key not in ("frequency", "gain")}


def read_count(value: object) -> int:
    text = plain_text(as_text("", value)) if isinstance(value, str) or hasattr(value, "real") else ""
    whole = re.fullmatch(r"([0-9]{1,9})(?:[.,]0{1,2})?", text)
    if not whole or not 1 <= int(whole[1]) <= MAX_COUNT:
        raise InputError(f"expected a whole number from 1 to {MAX_COUNT}.")
    return int(whole[1])


def read_transmitter(fields: Fields, path: KeyPath, entry: object) -> Transmitter | None:
    """The transmitter as far as it can be read; `fields` holds what is wrong with it."""
    data = fields.mapping(path, entry, _KEYS, "transmitter")
    if data is None:
        return None
    keys, written = fields.built_in(_KEYS, data, "transmitter"), dict(data)
    facts = () if data.keys() <= keys.keys() else fields.facts(path, data, keys, "transmitter")
    _check_keys(fields, path, data, facts)
    spans = [
        fields.attempt(at, read_frequencies, item) for at, item in _each(fields, path, data, "frequency")
    ]
    band = fields.attempt((*path, "band"), read_band, data["band"]) if "band" in data else None
    if band and "frequency" not in data:
        spans = [band.ranges]
    ranges = tuple(span for some in spans if some for span in some)
    for key in (key for key in POWER_KEYS[:3] if key in data and is_per_frequency(data[key])):
        fields.restate(path, data, key, functools.partial(from_spectral_density, key, spans=ranges))
    if "field_strength" in data and (note := on_a_magnetic_field(data["field_strength"])):
        fields.note((*path, "field_strength"), note)
    quantities = fields.values(path, data, _OF_ONE_VALUE)
    for key in POWER_KEYS if quantities.get("tune_up") else ():
        if quantities.get(key) and quantities[key] != read_with_tolerance(key, data[key]).nominal:
            fields.complain(
                (*path, "tune_up"), f"'{key}' has a tolerance already. Give it in one place.", code="conflict"
            )
    if "duty_cycle" in quantities and (period := period_of(data["duty_cycle"])):
        quantities["duty_period"] = max(period, quantities.get("duty_period") or period, key=lambda q: q.si)
    if "duty_cycle" in quantities and (doubt := doubt_about_slots(data)):
        fields.cautions.append(doubt)
    gains = [
        fields.attempt(at, read_quantity, "gain", item) for at, item in _each(fields, path, data, "gain")
    ]
    power = next((key for key in POWER_KEYS if key in data), None)
    claimed, outcomes = read_claims(fields, path, data) if "claimed" in data else ((), ())
    evaluated = read_evaluated(fields, path, data, power) if "evaluated" in data else NOTHING_EVALUATED
    forms = [(key, written[key], quantities[key]) for key in (power or "", "duty_cycle") if key in quantities]
    forms += [("h_field", written["evaluated"]["h_field"], evaluated.h_field)] if evaluated.h_field else []
    return Transmitter(
        name=fields.text(path, data, "name") or "",
        frequency=ranges,
        band=band.name if band else None,
        radio=fields.text(path, data, "radio"),
        count=(fields.attempt((*path, "count"), read_count, data["count"]) or 1) if "count" in data else 1,
        gain=tuple(gain for gain in gains if gain),
        facts=facts,
        evaluated=evaluated,
        radio_is_inferred="inferred" in keys and fields.is_inferred(path, data, "radio"),
        filing=read_filing(fields, path, data) if "filing" in keys else (),
        as_written=tuple([Written(key, text, value) for key, text, value in forms if type(text) is str]),
        claimed=claimed,
        claimed_outcomes=outcomes,
        place=fields.place(path),
        **quantities,
    )


def _check_keys(fields: Fields, path: KeyPath, data: Mapping[str, Any], facts: Sequence[Stated]) -> None:
    """Every key that is needed is there, and every key that is there has an effect."""
    if "name" not in data:
        fields.complain(path, "'name' is missing. Add it, such as 'name: BLE'.", code="missing")
    if "frequency" not in data and "band" not in data:
        remedy = "Add it, such as 'frequency: 2402-2480 MHz', or a 'band', or give --frequency."
        fields.complain(path, f"'frequency' is missing. {remedy}", code="missing")
    powers = [key for key in POWER_KEYS if key in data]
    if len(powers) > 1:
        fields.complain(
            (*path, powers[1]), f"give only one of {' and '.join(powers)}.", at_key=True, code="conflict"
        )
    elif not powers and "evaluated" not in data:
        fields.complain(
            path, "a power is missing. Give power, eirp, erp, field_strength or evaluated.", code="missing"
        )
    for key in (*(_OF_ONE_VALUE[name] for name in data if name in _OF_ONE_VALUE), *(f.key for f in facts)):
        if key.needs and key.needs not in data:
            message = f"'{key.key}' needs '{key.needs}' beside it."
            fields.complain((*path, key.key), message, at_key=True, code="missing")
        idle = key.needs_a_power and not powers and "evaluated" in data
        if idle and not (key.key == "duty_cycle" and scales_with_duty_cycle(data)):
            message = f"'{key.key}' acts on a power, not on evaluated results. Give a power, or remove it."
            fields.complain((*path, key.key), message, at_key=True, code="conflict")


def _each(fields: Fields, path: KeyPath, data: Mapping[str, Any], key: str) -> list[tuple[KeyPath, object]]:
    """The items of a key that takes one value or a list."""
    if key not in data:
        return []
    value, path = data[key], (*path, key)
    if not isinstance(value, list | tuple):
        return [(path, value)]
    if not value:
        fields.complain(path, "this list is empty. Give at least one value.", code="missing")
    return [((*path, index), item) for index, item in enumerate(fields.items(path, value, MAX_ITEMS, ""))]
