"""Which checks a verdict rests on, and which of them is nearest its limit."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from engine.results.blanks import later
from engine.rulebook.expressions import checks_in
from engine.rulebook.model import EVALUATION_REQUIRED, EXCEEDS_LIMIT, VERDICTS, Check, Formula
from engine.rulebook.program import Program
from engine.rulebook.slots import RANK, check_slot, ratio_slot
from engine.runtime.backend import Point
from engine.runtime.judging import Judged
from engine.units import FIELD_KINDS, UNITS, in_decibels, tidy


class Route(NamedTuple):
    basis: str | None
    checks: frozenset[str]
    """The basis, those that give the verdict at other frequencies, and all that these need."""
    tightest: str | None = None
    """Of those, the one that is nearest its limit, or furthest over it."""
    excess: float | None = None
    """Where a limit is exceeded, the margin of that check in dB of power, which is negative."""


class _Run(NamedTuple):
    program: Program
    point: Point

    def says(self, check: Check, part: str) -> Any:
        return self.point[self.program.slots[check_slot(check, part)]]

    def holds(self, formula: Formula | None) -> bool:
        return formula is None or bool(self.point[self.program.slots[formula.key]])

    def margin(self, check: Check) -> float:
        """In decibels of power, by the worst of the check's tests."""
        margins = [math.inf]
        for test in check.tests:
            ratio = self.point[self.program.slots[ratio_slot(test)]]
            if self.holds(test.when) and ratio > 0:
                is_field = check.adds_fields or UNITS[test.unit].kind in FIELD_KINDS
                margin = -later(in_decibels, ratio, is_field)
                margins.append(margin / check.pairs.exponent if check.pairs else margin)
        return min(margins)


def route_of(
    program: Program, checks: Sequence[Check], judged: Judged, barred: Collection[str] = ()
) -> Route:
    """Of a transmitter or a group. The `barred` checks cannot be its basis."""
    runs = [_Run(program, point) for point in judged.points]
    if judged.rank == EVALUATION_REQUIRED:
        return Route(None, frozenset())
    if judged.rank == EXCEEDS_LIMIT:
        worst = [run for run in runs if run.point[program.slots[RANK]] == EXCEEDS_LIMIT]
        used = [
            (check, run)
            for part in ("overrules", "exceeds")
            for check in checks
            for run in worst
            if run.says(check, part)
        ]
        overruling = [(check, run) for check, run in used if run.says(check, "overrules")]
        return _route(used[0][0], overruling or used, passes=False)
    carried = _carriers([check for check in checks if check.name not in barred], VERDICTS[judged.rank], runs)
    own = [pair for pair in carried if pair[0].grants == VERDICTS[judged.rank]]
    basis = min(own, key=lambda pair: pair[1].margin(pair[0]))[0]
    used = [(needed, run) for check, run in carried for needed in _needed(check, checks, run)]
    return _route(basis, used, passes=True)


def _carriers(checks: Sequence[Check], verdict: str, runs: Sequence[_Run]) -> list[tuple[Check, _Run]]:
    """The first check that gives the verdict at every point or, failing that, each point's own."""
    routes = sorted(
        (check for check in checks if check.grants in VERDICTS), key=lambda c: c.grants != verdict
    )
    for check in routes:
        if check.grants == verdict and all(run.says(check, "grants") for run in runs):
            return [(check, run) for run in runs]
    return [(next(check for check in routes if run.says(check, "grants")), run) for run in runs]


def _needed(route: Check, checks: Sequence[Check], run: _Run) -> Iterator[Check]:
    """The route, and each check whose failure would take its pass away."""
    asked = [requirement.that for requirement in route.grants_only_if if run.holds(requirement.when)]
    named = {name for that in asked for name in checks_in(that.tree, "passes", "fails")}
    for check in checks:
        overrules = check.overrules_when is not None and run.holds(check.overrules_when)
        guards = overrules or check.blocks in ("a pass", route.grants)
        if (check is route or guards or check.name in named) and run.says(check, "passes"):
            yield check


def _route(basis: Check, used: Sequence[tuple[Check, _Run]], passes: bool) -> Route:
    margin, tightest = min(((run.margin(check), check.name) for check, run in used), key=lambda pair: pair[0])
    names = frozenset(check.name for check, _ in used)
    if margin == math.inf:
        return Route(basis.name, names)
    return Route(basis.name, names, tightest, None if passes else later(tidy, margin))


def likely_margins(program: Program, checks: Sequence[Check], judged: Judged) -> Iterator[float]:
    """The rises in power at which the checks of a transmitter or a group would reach their limits.

    A verdict usually ends with the last check that grants it, so those come first, the highest first.
    """
    runs = [_Run(program, point) for point in judged.points]

    def margins(among: Iterable[Check], part: str) -> list[float]:
        own = ([run.margin(check) for run in runs if run.says(check, part)] for check in among)
        return sorted(min(each) for each in own if each)

    yield from reversed(margins((c for c in checks if c.grants in VERDICTS[: judged.rank + 1]), "grants"))
    yield from margins(checks, "passes")
