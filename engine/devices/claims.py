"""Read what a lab printed: its figures, and its words Pass and Fail."""

from collections.abc import Mapping
from typing import Any

from engine.devices.fields import Fields, read_text
from engine.devices.model import Claim, ClaimedOutcome
from engine.devices.quantities import read_figure
from engine.errors import InputError, KeyPath

CLAIM_KEYS = ("check", "field", "figure", "jurisdiction", "origin")
OUTCOME = "outcome"
MAX_CLAIMS = 1000

_WORDS = {"pass": True, "fail": False}


def read_claims(
    fields: Fields, path: KeyPath, owner: Mapping[str, Any]
) -> tuple[tuple[Claim, ...], tuple[ClaimedOutcome, ...]]:
    """The `claimed` of a transmitter or, at the empty path, of a device."""
    if "claimed" not in owner:
        return (), ()
    keys, path = CLAIM_KEYS if path else ("group", *CLAIM_KEYS), (*path, "claimed")
    claims, outcomes = [], []
    for index, entry in enumerate(
        fields.items(path, owner["claimed"], MAX_CLAIMS, "[{check: ..., figure: ...}]")
    ):
        at = (*path, index)
        data = fields.mapping(at, entry, keys)
        if data is None:
            continue
        for key in ("check", "figure"):
            if key not in data:
                fields.complain(
                    at, f"'{key}' is missing. A claim has a check, a field and a figure.", code="missing"
                )
        check, field = fields.text(at, data, "check"), fields.text(at, data, "field") or "value"
        rest = (
            fields.text(at, data, "jurisdiction"),
            fields.text(at, data, "origin"),
            _group(fields, at, data),
        )
        if not check or "figure" not in data:
            continue
        if field == OUTCOME:
            if (passes := fields.attempt((*at, "figure"), _read_outcome, data["figure"])) is not None:
                outcomes.append(ClaimedOutcome(check, passes, *rest))
        elif figure := fields.attempt((*at, "figure"), read_figure, data["figure"]):
            claims.append(Claim(check, field, figure[0], figure[1], *rest))
    return tuple(claims), tuple(outcomes)


def word_for(passes: bool) -> str:
    return "Pass" if passes else "Fail"


def _group(fields: Fields, path: KeyPath, data: Mapping[str, Any]) -> tuple[str, ...]:
    names = fields.items((*path, "group"), data.get("group", ()), MAX_CLAIMS, "[BLE, WiFi]")
    return tuple(fields.attempt((*path, "group", i), read_text, name) or "" for i, name in enumerate(names))


def _read_outcome(value: object) -> bool:
    if (word := read_text(value).casefold()) not in _WORDS:
        raise InputError("an outcome is 'Pass' or 'Fail'. Write one of these.")
    return _WORDS[word]
