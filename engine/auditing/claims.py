"""What a claim may name, and whether a printed figure agrees with a recomputed one."""

import functools
import math
from collections.abc import Iterable

from engine.auditing.findings import Gap, Unreviewed
from engine.devices.claims import OUTCOME, word_for
from engine.devices.export import figure_text
from engine.devices.model import Claim, ClaimedOutcome, Device, Transmitter
from engine.errors import InputError, Problem, suggestion
from engine.rulebook.catalog import Rulebook
from engine.units import TOLERANCE, UNITS, Quantity

ANY_CHECK = "any"
"""A table's heading may not say which check it means."""

OWN_FIELDS = ("value", "limit", "ratio")

_LAXER = 1.15
_AGREEMENT = 0.01
_NOISE = 1e-6
"""Keeps a value that is out by exactly one unit of its last place from agreeing."""
_UNSAFE_SIDE = {"min_distance": -1, "max_gain": 1}
"""Someone builds to these. On this side a claim must be rounded correctly, and within `_UNSAFE_ROUNDING`."""
_UNSAFE_ROUNDING = 0.05
_CONSTANTS = 0.0006
"""What 3.14 for π, or 0.282 for 1/√(4π), can change. That is no error of rounding."""


def kind_of(quantity: Quantity) -> str:
    return UNITS[quantity.unit].kind


def comparable(claim: Claim, quantity: Quantity) -> bool:
    return kind_of(claim.figure) == kind_of(quantity)


def misfit(claim: Claim, figures: Iterable[Quantity]) -> float:
    """How far the nearest figure is: up to 1 is less than one unit of the last place, or within 1 %."""
    return min((_misfit(claim, each) for each in figures if comparable(claim, each)), default=math.inf)


def _misfit(claim: Claim, quantity: Quantity) -> float:
    right = quantity.si
    by_place = abs(UNITS[claim.figure.unit].from_si(right) - claim.figure.value) / claim.last_place
    by_share = abs(claim.figure.si - right) / (_AGREEMENT * right) if right > 0 else by_place
    # To print 1 for a limit of 0.6 is no rounding, but the limit of another frequency.
    if claim.field == "limit" and not UNITS[claim.figure.unit].decibels and claim.figure.si > right * _LAXER:
        return by_share
    return math.inf if math.isnan(by_place) else min(by_share / (1 + TOLERANCE), by_place * (1 + _NOISE))


def agrees(claim: Claim, figures: Iterable[Quantity]) -> bool:
    return any(misfit(claim, [each]) <= 1 and not _is_unsafely_rounded(claim, each) for each in figures)


def _is_unsafely_rounded(claim: Claim, right: Quantity) -> bool:
    error = _UNSAFE_SIDE.get(claim.field, 0) * (claim.figure.si - right.si)
    places = abs(UNITS[claim.figure.unit].from_si(right.si) - claim.figure.value) / claim.last_place
    return error > _CONSTANTS * right.si and (places > 0.5 + _NOISE or error > _UNSAFE_ROUNDING * right.si)


def distance(claim: Claim, quantity: Quantity | None) -> float:
    """In orders of magnitude, to choose among figures of which none agrees."""
    if quantity is None or not comparable(claim, quantity):
        return math.inf
    return abs(math.log10(max(quantity.si, 1e-100) / max(claim.figure.si, 1e-100)))


def as_claimed(claim: Claim, right: Quantity | None) -> Quantity | None:
    """In the claim's unit, if it can be."""
    return right.to(claim.figure.unit) if right and comparable(claim, right) and right.si > 0 else right


def is_within(ratio: float, strict: bool = False) -> bool:
    return ratio < 1 - TOLERANCE if strict else ratio <= 1 + TOLERANCE


def printed(claim: Claim | ClaimedOutcome) -> str:
    if isinstance(claim, ClaimedOutcome):
        return word_for(claim.passes)
    return figure_text(claim.figure, claim.last_place)


def set_aside(subject: str, claim: Claim | ClaimedOutcome, gap: Gap) -> Unreviewed:
    return Unreviewed(subject, claim.check, _field(claim), printed(claim), claim.origin, gap)


def owners(device: Device) -> tuple[Transmitter | Device, ...]:
    return (*device.transmitters, device)


def claims_of(owner: Transmitter | Device) -> tuple[Claim | ClaimedOutcome, ...]:
    return (*owner.claimed, *owner.claimed_outcomes)


def _field(claim: Claim | ClaimedOutcome) -> str:
    return claim.field if isinstance(claim, Claim) else OUTCOME


@functools.lru_cache(maxsize=8)
def _fields_by_check(rulebook: Rulebook, of_groups: bool) -> dict[str, dict[str, None]]:
    """What a claim may name under any edition."""
    fields: dict[str, dict[str, None]] = {}
    for rules in (edition.rules for edition in rulebook.editions()):
        for check in (*rules.checks, *rules.sums) if of_groups else rules.checks:
            derived = [name for test in check.tests for name, _ in test.derived]
            others = () if of_groups else (*derived, *(each.name for each in rules.equations))
            for key in (check.name, ANY_CHECK):
                fields.setdefault(key, {}).update(dict.fromkeys((*OWN_FIELDS, OUTCOME, *others)))
    return fields


def require_known_names(device: Device, rulebook: Rulebook) -> None:
    """A misspelt check must not pass for one of another edition."""
    problems = []
    for owner in owners(device):
        fields = _fields_by_check(rulebook, owner is device)
        place = dict(owner.places).get("claimed") if isinstance(owner, Device) else owner.place
        for claim in claims_of(owner):
            if claim.check not in fields:
                fault = f"no edition has a check '{claim.check}'. {suggestion(claim.check, fields)}"
            elif (field := _field(claim)) not in fields[claim.check]:
                fault = f"{claim.check} has no field '{field}'. {suggestion(field, fields[claim.check])}"
            else:
                continue
            problems.append(Problem(f"{owner.name}: in 'claimed', {fault}", place))
    if problems:
        raise InputError(*problems)
