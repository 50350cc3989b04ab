"""Find the recomputed figure that a claim speaks of, and decide whether the two agree."""

from engine.devices.model import Claim
from engine.results.model import CheckResult
from engine.units import TOLERANCE, UNITS, Quantity

ANY_CHECK = "any"
"""A table's heading may not say which check it means."""

_AGREEMENT = 0.01


def figure_of(check: CheckResult, field: str) -> Quantity | None:
    if field == "ratio":
        return None if check.ratio is None else Quantity(check.ratio, "")
    return check.value if field == "value" else check.limit if field == "limit" else check.derived.get(field)


def honest_figures(check: CheckResult, field: str) -> list[Quantity]:
    """The right figure and, where the rule rounds, the unrounded one, which is no mistake to print."""
    right, unrounded = figure_of(check, field), check.derived.get("unrounded")
    figures = [right] if right else []
    if unrounded and check.limit and field in ("value", "ratio"):
        figures.append(unrounded if field == "value" else Quantity(unrounded.si / check.limit.si, ""))
    return figures


def comparable(claim: Claim, quantity: Quantity) -> bool:
    return UNITS[claim.figure.unit].kind == UNITS[quantity.unit].kind


def misfit(claim: Claim, quantity: Quantity) -> float:
    """How far the figures are apart: up to 1 is within the last printed place, or within 1 %."""
    if not comparable(claim, quantity):
        return float("inf")
    by_place = abs(quantity.to(claim.figure.unit).value - claim.figure.value) / claim.last_place
    by_share = (
        abs(claim.figure.si - quantity.si) / (_AGREEMENT * quantity.si) if quantity.si > 0 else by_place
    )
    return min(by_share, by_place) / (1 + TOLERANCE)


def agrees(claim: Claim, check: CheckResult) -> bool:
    return any(misfit(claim, figure) <= 1 for figure in honest_figures(check, claim.field))
