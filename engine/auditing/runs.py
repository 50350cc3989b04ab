"""Run one transmitter under the rules, as declared or changed, and read its figures without a trail."""

import dataclasses
import itertools
import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from engine.auditing.findings import Gap
from engine.devices.bands import Band, find_band
from engine.devices.model import Device, Evaluated, Transmitter, tune_up_factor
from engine.devices.moving import has_results
from engine.devices.overrides import flag
from engine.questions.varying import changed, power_key
from engine.results.checks import report_check, worst
from engine.results.model import CheckResult
from engine.results.readings import Readings
from engine.results.steps import Role, Step
from engine.results.trail import Tracer, Trail
from engine.rulebook.expressions import bare_name
from engine.rulebook.model import Check, Comparison
from engine.rulebook.program import Edition
from engine.rulebook.slots import RANK, check_slot
from engine.runtime.backend import Point
from engine.runtime.binding import declared_by, emitter
from engine.runtime.floats import FLOATS
from engine.runtime.judging import greatest, shown_at
from engine.runtime.ranges import points_of
from engine.units import FIELD_KINDS, UNITS, Quantity

UNROUNDED = "unrounded"
"""The derived name under which a rule that rounds gives the figure before rounding."""

_NO_GAIN = Gap("No antenna gain is given.", f'Give it, as in {flag("gain")} "2 dBi".', holds_up=True)
_NO_POWER = Gap("No power is given.", "Declare the 'power' or the 'eirp'.", holds_up=True)
# Tables print a SAR limit down a whole column, also in the rows that need no SAR.
_NO_RESULT = Gap("No evaluated SAR is given.", "Enter it under 'evaluated'.")


class Target(NamedTuple):
    """A check's figure or, without a check, a quantity of the rules."""

    check: str | None
    field: str


class Want(NamedTuple):
    """An input that is not given, and the transmitter with two different values in its place."""

    gap: Gap
    runs: Sequence["Run"]


class Run:
    def __init__(
        self, edition: Edition, device: Device, transmitter: Transmitter, points: list[Point] | None = None
    ) -> None:
        """Without `points`, a range is run at its ends and breaks alone, which is much quicker."""
        self.edition, self.device, self.transmitter = edition, device, transmitter
        self.points = points or points_of(
            edition.lone_program, emitter(edition, device, transmitter), FLOATS, searched=False
        )
        self._reports: dict[str, CheckResult] = {}

    @cached_property
    def tracers(self) -> list[Tracer]:
        declared = declared_by(self.edition, self.device, self.transmitter)
        return [Tracer(Readings(self.edition, p, declared), self.transmitter.frequency) for p in self.points]

    @cached_property
    def band(self) -> Band | None:
        return find_band(self.transmitter.band) if self.transmitter.band else None

    @property
    def has_band_alone(self) -> bool:
        """Whether no frequency was stated, so that the lab may have taken any in the band."""
        return self.band is not None and self.band.ranges == self.transmitter.frequency

    @property
    def is_out_of_band(self) -> bool:
        return self.band is not None and not self.band.holds(self.transmitter.frequency)

    @property
    def rank(self) -> int:
        """Of its own verdict, whatever sends with it."""
        return int(greatest(self.points, self.edition.program.slots[RANK], FLOATS))

    @cached_property
    def wants(self) -> list[Want]:
        own, wants = self.transmitter, []
        gains = [Quantity(value, "dBi") for value in (0.0, 3.0)]
        if power_key(own) is None:
            powers = [Quantity(value, "mW") for value in (1.0, 4.0)]
            runs = [self.but(power=p, gain=own.gain or (g,)) for p, g in zip(powers, gains, strict=True)]
            wants.append(Want(_NO_POWER, runs))
        elif not own.gain:
            wants.append(Want(_NO_GAIN, [self.at("gain", gain) for gain in gains]))
        if not has_results(own):
            sar = Quantity(0.1, "W/kg")
            wants.append(Want(_NO_RESULT, [self.but(evaluated=Evaluated(sar, sar))]))
        return wants

    def but(self, **changes: Any) -> "Run":
        return Run(self.edition, self.device, dataclasses.replace(self.transmitter, **changes))

    def at(self, key: str, value: Quantity) -> "Run":
        return Run(self.edition, self.device, changed(self.transmitter, key, value))

    def scaled(self, factor: float) -> "Run":
        """With `factor` times the power."""
        return self.but(tune_up=Quantity.from_si(tune_up_factor(self.transmitter.tune_up).si * factor, "dB"))

    def rule(self, name: str | None) -> Check | None:
        return next((check for check in self.edition.rules.checks if check.name == name), None)

    def report(self, rule: Check) -> CheckResult:
        if rule.name not in self._reports:
            self._reports[rule.name] = report_check(rule, self.tracers).result
        return self._reports[rule.name]

    def figure(self, target: Target) -> Quantity | None:
        return next(iter(self.figures(target)), None)

    def figures(self, target: Target) -> list[Quantity]:
        """The right figure at the worst frequency, then its other forms that are no mistake to print."""
        tracer = self._worst(target)
        return self._figures_in(tracer.readings, target) if tracer else []

    def over_the_range(self, target: Target) -> list[Quantity]:
        return [each for tracer in self.tracers for each in self._figures_in(tracer.readings, target)[:1]]

    def regardless(self, rule: Check, field: str) -> list[Quantity]:
        """What a check's formulas give, whether or not they apply."""
        runs = itertools.product(self.tracers, rule.tests)
        return [each for tracer, test in runs for each in _forms(tracer.readings, test, field)]

    def steps(self, target: Target) -> tuple[Step, ...]:
        """How the figure is worked out."""
        tracer, rule = self._worst(target), self.rule(target.check)
        if tracer is None:
            return ()
        if rule and target.field == "ratio":
            return steps_to_ratio(self.report(rule))
        trail, test = Trail(tracer), _test_in(tracer.readings, rule, target.field) if rule else None
        if test and target.field in ("value", "limit"):
            (right, *_) = _forms(tracer.readings, test, target.field)
            formula = getattr(test, target.field)
            role: Role = "value" if target.field == "value" else "limit"
            step = tracer.formula_step(role, role, formula, right, test.citation, role)
            trail.reach(formula, None if bare_name(formula.tree) else step)
        else:
            trail.follow([dict(test.derived if test else ()).get(target.field, target.field)])
        return _behind_the_last(trail.steps)

    def _figures_in(self, readings: Readings, target: Target) -> list[Quantity]:
        if target.check is None:
            known = target.field in self.edition.definitions
            return [found] if known and (found := readings.quantity(target.field)) else []
        rule = self.rule(target.check)
        test = rule and _test_in(readings, rule, target.field)
        return list(_forms(readings, test, target.field)) if test else []

    def _worst(self, target: Target) -> Tracer | None:
        every, rule = self.tracers, self.rule(target.check)
        if len(every) == 1:
            return every[0]
        if rule and (
            shown := list(itertools.compress(every, shown_at(self.edition, rule, self.points, FLOATS)))
        ):
            failing = [tracer for tracer in shown if tracer.readings[check_slot(rule, "fails")]]
            return worst(failing or shown, lambda readings: readings[check_slot(rule, "ratio")])
        if not all(self._figures_in(tracer.readings, target) for tracer in every):
            return None
        return worst(every, lambda readings: self._figures_in(readings, target)[0].si)


def steps_to_ratio(check: CheckResult) -> tuple[Step, ...]:
    last = max((i for i, step in enumerate(check.steps) if step.role == "ratio"), default=-1)
    return _behind_the_last(check.steps[: last + 1])


def _behind_the_last(steps: Sequence[Step]) -> tuple[Step, ...]:
    """Without the steps that only chose a formula."""
    needed, kept = {step.name for step in steps[-1:]}, []
    for step in reversed(steps):
        if step.name in needed:
            kept.append(step)
            needed.update(operand.source for operand in step.inputs.values())
    return tuple(reversed(kept))


def _test_in(readings: Readings, rule: Check, field: str) -> Comparison | None:
    """The test that gives a check's figures. Where none has a limit, there is still a value."""
    if readings[check_slot(rule, "applies")]:
        return readings.tests(rule)[-1]
    is_unlimited = all(math.isnan(readings[test.limit.key]) for test in rule.tests)
    return rule.tests[0] if field == "value" and is_unlimited else None


def _forms(readings: Readings, test: Comparison, field: str) -> Iterator[Quantity]:
    derived, limit = dict(test.derived), readings[test.limit.key]
    if field in derived:
        yield from filter(None, [readings.quantity(derived[field])])
        return
    values = [readings[test.value.key], *([readings[derived[UNROUNDED]]] if UNROUNDED in derived else [])]
    ratios = [value / limit for value in values] if limit else []
    # Sums count a field's share in power terms, and labs print it either way.
    ratios += [ratio * ratio for ratio in ratios] if UNITS[test.unit].kind in FIELD_KINDS else []
    numbers = {"value": values, "limit": [limit], "ratio": ratios}.get(field, [])
    unit = "" if field == "ratio" else test.unit
    yield from (Quantity.from_si(number, unit) for number in numbers if math.isfinite(number))
