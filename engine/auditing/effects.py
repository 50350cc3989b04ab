"""What a wrong figure does: whether it lies across its limit, and which verdict it would give."""

import math
from collections.abc import Sequence

from engine.auditing.claims import comparable, is_within, misfit
from engine.auditing.matching import Counterpart, Match
from engine.auditing.runs import UNROUNDED, Run, Target
from engine.results.findings import verdict_of
from engine.results.result import Result
from engine.results.wording import comparison
from engine.rulebook.slots import check_slot
from engine.runtime.backend import Point
from engine.runtime.floats import FLOATS
from engine.runtime.judging import judge_points
from engine.units import UNITS

ROUNDED_ACROSS = "the rounding takes it across the limit"
ACROSS = "As printed it is on the other side of the limit."

_PROBE = 16.0
_OWN = ("value", "ratio", "limit", UNROUNDED)


def across_the_limit(match: Match, row: Sequence[Match]) -> str | None:
    """Why a figure that is within its rounding is wrong all the same: it turns its check's outcome."""
    reasons = [_crossing(match, each, row) for each in match.counterparts]
    return reasons[0] if reasons and all(reasons) else None


def _crossing(match: Match, counterpart: Counterpart, row: Sequence[Match]) -> str | None:
    run, (name, field) = counterpart.run, counterpart.target
    rule, ratio = run.rule(name), run.figure(Target(name, "ratio"))
    if rule is None or ratio is None or not counterpart.right or counterpart.is_supposed:
        return None
    own = _factor(match, counterpart)
    other = {"value": "limit", "limit": "value"}.get(field)
    beside = next(
        (
            _factor(each, theirs)
            for each in row
            for theirs in (each.counterparts if each.agrees else ())
            if theirs.target == (name, other)
        ),
        1.0,
    )
    if len({is_within(ratio.si * factor) for factor in (1, own, own * beside)}) == 1 and ratio.si * own != 1:
        return None  # the usual case, which needs no trail
    check = run.report(rule)
    if check.ratio is None:
        return None

    def turns(factor: float) -> bool:
        return is_within(ratio.si * factor, check.operator == "<") != (check.outcome == "pass")

    # Where neither a value nor its limit turns the outcome alone, but both do, the value is blamed.
    is_blamed = turns(own * beside) and (turns(own) or (field == "value" and not turns(beside)))
    if not is_blamed or (check.outcome == "pass" and _is_no_failure(match, counterpart)):
        return None
    return f"{ACROSS} Recomputed, it is {comparison(check)}."


def _is_no_failure(match: Match, counterpart: Counterpart) -> bool:
    """A distance rounded up claims no failure. Nor does an index that passes only as the rule rounds it."""
    if match.claim.field not in ("value", "limit", "ratio"):
        return True
    unrounded = counterpart.run.figure(Target(counterpart.target.check, UNROUNDED))
    return unrounded is not None and misfit(match.claim, counterpart.figures[1:]) <= 1


def _factor(match: Match, counterpart: Counterpart) -> float:
    """By how much the claimed figure multiplies its check's ratio."""
    claim, (run, target) = match.claim, (counterpart.run, counterpart.target)
    assert counterpart.right
    right = counterpart.right
    if claim.field == UNROUNDED:
        right = run.figure(target._replace(field="value")) or right
    elif match.agrees and run.has_band_alone and misfit(claim, counterpart.figures) > 1:
        return 1.0  # it is right for another frequency of the band
    if target.check and target.field not in _OWN and UNITS[right.unit].kind == "distance":
        # However the density falls, a printed distance says that the limit is met beyond it.
        separation, ratio = (
            run.transmitter.separation or run.device.separation,
            run.figure(Target(target.check, "ratio")),
        )
        if separation and separation.si and ratio and ratio.si:
            return (claim.figure.si / separation.si) ** 2 / ratio.si
    scale = max(claim.figure.si, 1e-30) / max(right.si, 1e-30)
    return float(scale ** _bearing(run, target))


def _bearing(run: Run, target: Target) -> int:
    """The exponent with which a check's ratio grows with a figure. The rules show it as the power rises."""
    if target.field in _OWN:
        return -1 if target.field == "limit" else 1
    before, after = run.figure(target), run.scaled(_PROBE).figure(target)
    if not (before and after and before.si > 0 and after.si > 0):
        return 1
    growth = math.log(after.si / before.si, _PROBE)
    # What the power leaves as it is, is a bound on it.
    return round(1 / growth) if abs(growth) > 0.01 else -1


def verdicts_with(match: Match, counterpart: Counterpart, position: int, result: Result) -> tuple[str, str]:
    """Judge again with that one figure as claimed. A check used out of its range is taken to pass."""
    from engine.runtime.arrays import LazyPoint

    claim, run, (name, field) = match.claim, counterpart.run, counterpart.target
    if counterpart.is_supposed:
        return result.verdict, result.verdict
    claimed: dict[str, float | bool] = {field: claim.figure.si}
    if name:
        ratio, parts = run.figure(Target(name, "ratio")), {"ratio": 0.0, "passes": True, "decides": True}
        if counterpart.right and comparable(claim, counterpart.right):
            if ratio is None:  # a value that has no limit decides nothing
                return result.verdict, result.verdict
            implied = ratio.si * _factor(match, counterpart)
            parts = {"ratio": implied, "passes": is_within(implied)}
        claimed = {check_slot(name, part): value for part, value in parts.items()}
    program = run.edition.program
    preset = {program.slots[slot]: value for slot, value in claimed.items()}
    inputs = range(program.input_count)
    return verdicts_from(
        [LazyPoint(program, [point[slot] for slot in inputs], preset) for point in run.points],
        position,
        result,
    )


def verdicts_from(own: list[Point], position: int, result: Result) -> tuple[str, str]:
    """The verdicts as they are, and with other runs for one transmitter."""
    true = result._judgement
    points = [judged.points for judged in true.transmitters]
    points[position] = own
    false = judge_points(result._rules, result.device, points, FLOATS)
    if true.rank != false.rank:
        return verdict_of(true.rank), verdict_of(false.rank)
    return verdict_of(true.transmitters[position].rank), verdict_of(false.transmitters[position].rank)
