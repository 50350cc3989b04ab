"""A device as plain data that loads back to an equal device."""

import math
from collections.abc import Iterable
from typing import Any

from engine.devices.claims import OUTCOME, word_for
from engine.devices.frequencies import range_text
from engine.devices.keys import DEVICE, EVALUATED, KEYS, SETUP, TRANSMITTER, Key
from engine.devices.model import NOTHING_EVALUATED, Claim, ClaimedOutcome, Device, Transmitter
from engine.units import Quantity

_OF_A_DEVICE = (KEYS["separation"], *DEVICE)


def device_to_dict(device: Device) -> dict[str, Any]:
    """JSON data in the form of a device file. Keys at their default are left out."""
    data = _present(name=device.name, model=device.model, manufacturer=device.manufacturer)
    if device.identifiers:
        data["identifiers"] = dict(device.identifiers)
    data |= _values(device, _OF_A_DEVICE) | _facts(device)
    data["transmitters"] = [_transmitter(transmitter) for transmitter in device.transmitters]
    if device.simultaneous is not None:
        data["simultaneous"] = [list(group) for group in device.simultaneous]
    return data | _present(
        inferred="simultaneous" if device.groups_are_inferred else None,
        filing=dict(device.filing) or None,
        claimed=_claims(device),
        cautions=list(device.cautions) or None,
        notes=list(device.notes) or None,
    )


def figure_text(figure: Quantity, last_place: float) -> str:
    """A figure with its printed places."""
    places = round(-math.log10(last_place))
    digits = f"{figure.value:.{places}f}" if places >= 0 else f"{figure.value / last_place:.0f}e{-places}"
    return f"{digits} {figure.unit}".rstrip()


def _transmitter(transmitter: Transmitter) -> dict[str, Any]:
    data = _present(
        name=transmitter.name,
        radio=transmitter.radio,
        inferred="radio" if transmitter.radio_is_inferred else None,
        count=None if transmitter.count == 1 else transmitter.count,
        band=transmitter.band,
        # Written beside the band too, so that a saved result does not depend on the table of bands.
        frequency=_one_or_list([range_text(span) for span in transmitter.frequency]),
    )
    data |= _values(transmitter, TRANSMITTER[1:]) | _facts(transmitter)
    if (evaluated := transmitter.evaluated) is not NOTHING_EVALUATED and (
        results := _values(evaluated, EVALUATED)
    ):
        data["evaluated"] = results | ({"at": _values(evaluated.at, SETUP)} if evaluated.at else {})
    if transmitter.filing:
        data["filing"] = dict(transmitter.filing)
    return data | {"claimed": claims} if (claims := _claims(transmitter)) else data


def _values(owner: object, keys: Iterable[Key]) -> dict[str, Any]:
    """A quantity stays although it is the default, as the trail says what was declared."""
    return {
        key.key: _one_or_list([str(item) for item in value]) if type(value) is tuple else str(value)
        for key in keys
        if (value := getattr(owner, key.key)) and not (key.words and value == key.default)
    }


def _facts(owner: Device | Transmitter) -> dict[str, str]:
    return {fact.key.key: str(fact.value) for fact in owner.facts} if owner.facts else {}


def _claims(owner: Device | Transmitter) -> list[dict[str, Any]] | None:
    if not (owner.claimed or owner.claimed_outcomes):
        return None
    printed: list[tuple[Claim | ClaimedOutcome, str, str]] = [
        *((claim, claim.field, figure_text(claim.figure, claim.last_place)) for claim in owner.claimed),
        *((claim, OUTCOME, word_for(claim.passes)) for claim in owner.claimed_outcomes),
    ]
    return [
        _present(
            group=list(claim.group) or None,
            check=claim.check,
            field=field,
            figure=figure,
            jurisdiction=claim.jurisdiction,
            origin=claim.origin,
        )
        for claim, field, figure in printed
    ]


def _one_or_list(texts: list[str]) -> str | list[str] | None:
    return texts[0] if len(texts) == 1 else texts or None


def _present(**values: object) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}
