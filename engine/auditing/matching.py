"""Find the recomputed figure that each claim of a row speaks of."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from engine.auditing.claims import ANY_CHECK, OWN_FIELDS, agrees, comparable, distance, kind_of, misfit
from engine.auditing.findings import Gap
from engine.auditing.runs import Run, Target
from engine.devices.model import Claim
from engine.rulebook.model import VERDICTS, Check
from engine.units import UNITS, Quantity

NO_SUCH_CHECK = Gap("These rules have no such check.")


@dataclass(frozen=True, slots=True)
class Counterpart:
    """What a claim may mean. With neither figures nor a gap, it is a formula that does not apply here."""

    target: Target
    run: Run
    figures: Sequence[Quantity] = ()
    gap: Gap | None = None
    is_supposed: bool = False
    """Its run has a made-up value for a wanting input. This figure does not depend on that, but others do."""

    @property
    def right(self) -> Quantity | None:
        return self.figures[0] if self.figures else None

    def fits(self, claim: Claim) -> bool:
        if agrees(claim, self.figures):
            return True
        if not (self.figures and self.run.has_band_alone):
            return False
        alike = [each for each in self.run.over_the_range(self.target) if comparable(claim, each)]
        sizes = [each.si for each in alike]
        return bool(alike) and (agrees(claim, alike) or min(sizes) <= claim.figure.si <= max(sizes))


@dataclass(frozen=True, slots=True)
class Match:
    claim: Claim
    counterparts: Sequence[Counterpart] = ()
    """Those that it agrees with or, if there are none, those that it may mean, the likeliest first."""
    agrees: bool = False
    gap: Gap | None = None

    @property
    def checks(self) -> list[str]:
        return [each.target.check for each in self.counterparts if each.target.check]


def match_row(run: Run, claims: Sequence[Claim]) -> list[Match]:
    """A limit tells which check the value beside it is for, and both tell that of the ratio."""
    options = [_counterparts(run, claim) for claim in claims]
    fitting = [[each for each in own if each.fits(claim)] for claim, own in zip(claims, options, strict=True)]
    votes = [
        each.target.check
        for claim, own in zip(claims, fitting, strict=True)
        for each in own
        if claim.field in OWN_FIELDS
    ]
    matches = []
    for claim, own in zip(claims, options, strict=True):
        meant = _meant_by_others(claim, claims, fitting)
        own = [each for each in own if each.target.check in meant] or own
        matches.append(_match(run, claim, own, votes))
    return [_as_limit_of_a_ratio(match, claims) for match in matches]


def checks_meant(matches: Sequence[Match]) -> list[str]:
    """The checks that a row's figures are for: by its limits, else its values, else its ratios."""
    for agreeing in (True, False):
        for field in ("limit", "value", "ratio"):
            own = [match for match in matches if match.claim.field == field and match.agrees == agreeing]
            if checks := [check for match in own if not match.gap for check in match.checks]:
                return list(dict.fromkeys(checks))
    waiting = [match for match in matches if match.claim.field in ("limit", "value")]
    return list(dict.fromkeys(check for match in waiting for check in match.checks))


def _meant_by_others(claim: Claim, claims: Sequence[Claim], fitting: Sequence[list[Counterpart]]) -> set[str]:
    def is_alike(other: Claim) -> bool:
        return claim.field == "ratio" or kind_of(other.figure) == kind_of(claim.figure)

    # A row with two such figures has them for two checks, and may print the limit of only one.
    if sum(other.field == claim.field and is_alike(other) for other in claims) > 1:
        return set()
    for field in {"value": ("limit",), "ratio": ("limit", "value")}.get(claim.field, ()):
        pairs = zip(claims, fitting, strict=True)
        found = [each for other, own in pairs if other.field == field and is_alike(other) for each in own]
        if found:
            return {each.target.check for each in found if each.target.check}
    return set()


def _match(run: Run, claim: Claim, options: Sequence[Counterpart], votes: Sequence[str | None]) -> Match:
    fitting = [each for each in options if each.fits(claim)]
    if claim.check == ANY_CHECK:  # the checks that can only stand in the way are seldom what a table prints
        options = [o for o in options if not (rule := run.rule(o.target.check)) or rule.grants in VERDICTS]
    if fitting:
        return Match(claim, [each for each in fitting if each in options] or fitting, agrees=True)
    if not options:
        return Match(claim, gap=_nothing_alike(run, claim))
    live = [each for each in options if each.figures]
    gaps = [each.gap for each in options if each.gap]
    if gap := next((gap for gap in gaps if gap.holds_up or not live), None):
        return Match(claim, options, gap=gap)
    misused = [each for each in options if is_misused(claim, each)]
    if misused and (claim.field == "limit" or not live):
        return Match(claim, misused)
    live.sort(key=lambda each: (-votes.count(each.target.check), distance(claim, each.right), _ratio(each)))
    return Match(claim, live or options)


def _ratio(counterpart: Counterpart) -> float:
    """Of two checks with the same figure, a lab shows the one that is easier to pass."""
    ratio = counterpart.run.figure(counterpart.target._replace(field="ratio"))
    return ratio.si if ratio else math.inf


def is_misused(claim: Claim, counterpart: Counterpart) -> bool:
    """Whether the figure is what a formula gives that does not apply here."""
    rule, right = counterpart.run.rule(counterpart.target.check), counterpart.right
    if rule is None or (right and comparable(claim, right)):
        return False
    return misfit(claim, counterpart.run.regardless(rule, claim.field)) <= 1


def _as_limit_of_a_ratio(match: Match, claims: Sequence[Claim]) -> Match:
    claim = match.claim
    is_unity = claim.field == "limit" and claim.figure.si == 1 and kind_of(claim.figure) == "pure number"
    if is_unity and any(other.field == "ratio" for other in claims):
        return Match(claim, agrees=True)
    return match


def _nothing_alike(run: Run, claim: Claim) -> Gap:
    if claim.check != ANY_CHECK and run.rule(claim.check) is None:
        return NO_SUCH_CHECK
    if claim.field not in OWN_FIELDS:
        return Gap(f"These rules have no '{claim.field}' of this kind.")
    holder = (
        "No check of these rules has a" if claim.check == ANY_CHECK else f"The check {claim.check} has no"
    )
    return Gap(
        f"{holder} {claim.field} of this kind ({kind_of(claim.figure)}).",
        "Give the figure its unit, or choose the edition that the lab used.",
        holds_up=True,
    )


def _counterparts(run: Run, claim: Claim) -> list[Counterpart]:
    named = [rule for rule in run.edition.rules.checks if claim.check in (ANY_CHECK, rule.name)]
    found = [_of_check(run, rule, claim.field) for rule in named if _may_give(rule, claim)]
    is_quantity = named and claim.field not in OWN_FIELDS and claim.field in run.edition.definitions
    if is_quantity and not any(each.figures for each in found):
        quantity = _of_quantity(run, claim)
        found = [quantity] if not found or (quantity.figures and claim.check == ANY_CHECK) else found
    found = [
        each for each in found if claim.field in OWN_FIELDS or not each.right or comparable(claim, each.right)
    ]
    return [_unless_assumed(each, claim) for each in found] if is_quantity else found


def _may_give(rule: Check, claim: Claim) -> bool:
    kind = kind_of(claim.figure)
    if claim.field == "ratio":
        return kind == "pure number"
    if claim.field in OWN_FIELDS:
        return any(UNITS[test.unit].kind == kind for test in rule.tests)
    return any(claim.field in dict(test.derived) for test in rule.tests)


def _of_check(run: Run, rule: Check, field: str) -> Counterpart:
    target = Target(rule.name, field)
    if found := _recomputed(run, target):
        return found
    is_derived_here = field not in OWN_FIELDS and all(field in dict(test.derived) for test in rule.tests)
    if is_derived_here and run.figure(Target(rule.name, "ratio")):
        return Counterpart(target, run, gap=Gap(f"The rules give no {field} for this transmitter."))
    return Counterpart(target, run)


def _of_quantity(run: Run, claim: Claim) -> Counterpart:
    target = Target(None, claim.field)
    gap = Gap(f"The rules give no {claim.field} for this transmitter.")
    return _recomputed(run, target) or Counterpart(target, run, gap=gap)


def _recomputed(run: Run, target: Target) -> Counterpart | None:
    """The rules show which input a figure waits for: with it they give one, and it changes with it."""
    if figures := run.figures(target):
        return Counterpart(target, run, figures)
    for gap, (first, *others) in run.wants:
        if figures := first.figures(target):
            if others and all(_is_the_same(figures[0], other.figure(target)) for other in others):
                return Counterpart(target, first, figures, is_supposed=True)
            return Counterpart(target, run, gap=gap)
    return None


def _unless_assumed(counterpart: Counterpart, claim: Claim) -> Counterpart:
    """A quantity that rests on a gain which the rules only assume says nothing against the lab's."""
    run, target, right = counterpart.run, counterpart.target, counterpart.right
    for gap, runs in run.wants if right and not counterpart.fits(claim) else ():
        if gap.holds_up and right and not all(_is_the_same(right, each.figure(target)) for each in runs):
            return Counterpart(target, run, gap=gap)
    return counterpart


def _is_the_same(one: Quantity, other: Quantity | None) -> bool:
    return other is not None and abs(one.si - other.si) <= 1e-9 * abs(one.si)
