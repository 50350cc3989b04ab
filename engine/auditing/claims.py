"""Find the recomputed figure that a claim speaks of, and decide whether the two agree."""

from engine.devices.model import Claim
from engine.results.model import CheckResult, Step
from engine.units import TOLERANCE, UNITS, Quantity

ANY_CHECK = "any"
"""A table's heading may not say which check it means."""

OWN_FIELDS = ("value", "limit", "ratio")

_AGREEMENT = 0.01


def figure_of(check: CheckResult, field: str) -> Quantity | None:
    if field == "ratio":
        return None if check.ratio is None else Quantity(check.ratio, "")
    step = step_of(check, field)
    named = {"value": check.value, "limit": check.limit, **check.derived}
    return named.get(field, step.value if step else None)


def step_of(check: CheckResult, field: str) -> Step | None:
    """The step of the trail that a claim names, where it names none of the check's own figures."""
    if field in OWN_FIELDS or field in check.derived:
        return None
    return next((step for step in check.steps if step.name == field), None)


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
