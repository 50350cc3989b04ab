"""Run an example under an edition, and compare what it expects with what the rules give."""

import itertools
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import NamedTuple

from engine.devices.model import Device
from engine.devices.quantities import read_figure
from engine.errors import InputError, Problem, suggestion
from engine.results.checks import report_check
from engine.results.figures import amount
from engine.results.findings import verdict_of
from engine.results.model import CheckResult
from engine.results.readings import Readings
from engine.results.sums import report_sum
from engine.results.trail import Tracer
from engine.results.wording import spoken
from engine.rulebook.expressions import Name
from engine.rulebook.model import VERDICTS, Check, Condition, Formula
from engine.rulebook.program import Edition
from engine.rulebook.slots import check_slot
from engine.runtime.backend import Backend
from engine.runtime.binding import declared_by, declared_by_device, emitter
from engine.runtime.floats import FLOATS
from engine.runtime.judging import Judgement, judge_points, program_for
from engine.runtime.ranges import points_of
from engine.selfchecks.examples import Expectation
from engine.selfchecks.reach import Reach
from engine.units import TOLERANCE, UNITS, Quantity

NO_VALUE = "none"
_TRUTHS = {True: "yes", False: "no", None: NO_VALUE}
_OUTCOMES = ("pass", "fail", "not applicable")
_VERDICTS = (*map(spoken, VERDICTS), "refused")
_OTHER_WORDS = {"true": "yes", "false": "no", "no value": NO_VALUE, "passes": "pass", "fails": "fail"}


class Observation(NamedTuple):
    value: Quantity | str
    words: tuple[str, ...]
    """What may be expected, where it is not a figure."""
    trace: Callable[[Reach], None]
    reason: str | None = None


class Trial:
    """One device under one edition."""

    def __init__(self, edition: Edition, device: Device, backend: Backend = FLOATS) -> None:
        self._edition, self._device, self._backend = edition, device, backend
        self._points, self._tracers = [], []
        for each in device.transmitters:
            points = points_of(program_for(edition, device), emitter(edition, device, each), backend)
            declared = declared_by(edition, device, each)
            self._points.append(points)
            self._tracers.append(
                [Tracer(Readings(edition, point, declared), each.frequency) for point in points]
            )
        self._runs = [[tracer.readings for tracer in own] for own in self._tracers]

    @cached_property
    def _judgement(self) -> Judgement:
        return judge_points(self._edition, self._device, self._points, self._backend)

    def observe(self, name: str) -> Observation:
        """Raises `InputError` for a name that has no meaning here."""
        if name in self._edition.definitions:
            return self._definition(name)
        observers = self._by_name
        if name not in observers:
            known = [*self._edition.definitions, *(n for n in observers if not n.startswith("checks."))]
            raise InputError(f"there is no '{name}' to expect. {suggestion(name, known)}")
        return observers[name]()

    @cached_property
    def _by_name(self) -> dict[str, Callable[[], Observation]]:
        return dict(self._observers())

    def _observers(self) -> Iterator[tuple[str, Callable[[], Observation]]]:
        rules = self._edition.rules
        yield "verdict", self._verdict
        for prefix, checks in (("", rules.checks), ("checks.", rules.checks), ("sums.", rules.sums)):
            for check in checks:
                yield prefix + check.name, partial(self._check, check, "")
                for field in (
                    "value",
                    "limit",
                    "ratio",
                    *(n for test in check.tests for n, _ in test.derived),
                ):
                    yield f"{prefix}{check.name}.{field}", partial(self._check, check, field)
        for remark in (*rules.notes, *rules.needs, *rules.refusals):
            if remark.when:
                yield ".".join(remark.when.key.split("/")[1:3]), partial(self._remark, remark.when)

    def _only_transmitter(self) -> list[Readings]:
        if len(self._runs) > 1:
            raise InputError(
                "of several transmitters, only the verdict and the sums can be expected. Give one."
            )
        return self._runs[0]

    def _definition(self, name: str) -> Observation:
        readings, *others = self._only_transmitter()
        if others:
            raise InputError(f"{name} is expected at one frequency. Give one, and not a range.")
        part = self._edition.definitions[name]
        trace = partial(Reach.name, readings=readings, name=name)
        if isinstance(part, Condition):
            return Observation(_TRUTHS[readings.truth(part.holds)], tuple(_TRUTHS.values()), trace)
        quantity = readings.quantity(name)
        reason = None if quantity else readings.lack(Formula(name, Name(name), "", self._edition.info.place))
        return Observation(quantity or NO_VALUE, (), trace, reason)

    def _remark(self, when: Formula) -> Observation:
        runs = self._only_transmitter()
        holds = any(readings.holds(when) for readings in runs)
        return Observation(_TRUTHS[holds], ("yes", "no"), lambda reach: reach.formula(runs[0], when))

    def _check(self, check: Check, field: str) -> Observation:
        result = self._result(check)

        def trace(reach: Reach) -> None:
            self._trace(reach, check)
            for source in (s for test in check.tests for name, s in test.derived if name == field):
                for readings in () if check.terms else self._runs[0]:
                    reach.name(readings, source)

        if not field:
            return Observation(spoken(result.outcome), _OUTCOMES, trace, result.reason)
        return Observation(_figure(result, field) or NO_VALUE, (), trace, result.reason)

    def _result(self, check: Check) -> CheckResult:
        groups = self._device.groups
        if not check.terms:
            self._only_transmitter()
            return report_check(check, self._tracers[0]).result
        if len(groups) != 1:
            raise InputError("a sum needs one group that sends together. Give 'count: 2', or 'transmitters'.")
        return report_sum(
            check, Tracer(self._totals[check.name][0]), self._device, groups[0], self._tracers
        ).result

    def _trace(self, reach: Reach, check: Check) -> None:
        if not check.terms:
            for readings in (readings for runs in self._runs for readings in runs):
                reach.check(readings, check)
            return
        for members, total in zip(self._device.groups, self._totals[check.name], strict=True):
            reach.check(total, check)
            for mode in (mode for member in members for mode in member.modes):
                reach.terms(self._runs[mode], check)

    @cached_property
    def _totals(self) -> dict[str, list[Readings]]:
        declared, groups = declared_by_device(self._edition, self._device), self._judgement.groups
        return {
            check.name: [Readings(self._edition, group.points[0], declared, check) for group in groups]
            for check in self._edition.rules.sums
        }

    def _verdict(self) -> Observation:
        rules = self._edition.rules

        def trace(reach: Reach) -> None:
            for check in (*rules.checks, *rules.sums):
                runs = self._totals[check.name] if check.terms else itertools.chain(*self._runs)
                settles = (run[check_slot(check, part)] for run in runs for part in ("grants", "exceeds"))
                if reach.widely or any(settles):
                    self._trace(reach, check)

        verdict = "refused" if self._judgement.refused else spoken(verdict_of(self._judgement.rank))
        return Observation(verdict, _VERDICTS, trace)


def _figure(result: CheckResult, field: str) -> Quantity | None:
    ratio = None if result.ratio is None else Quantity(result.ratio, "")
    return {**result.derived, "value": result.value, "limit": result.limit, "ratio": ratio}.get(field)


def disagreement(expected: Expectation, seen: Observation) -> str | None:
    """What the rules give, where that is not what is expected. Raises `InputError` if that cannot be read."""
    word = spoken(" ".join(expected.text.casefold().split()))
    word = _OTHER_WORDS.get(word, word)
    if seen.words and word not in seen.words:
        message = f"{expected.name} cannot be '{expected.text}'. Choose from: {', '.join(seen.words)}."
        raise InputError(Problem(message, expected.place))
    if seen.words or word == NO_VALUE:
        shown = seen.value if isinstance(seen.value, str) else amount(seen.value.value, seen.value.unit, 5)
        return None if seen.value == word else shown
    figure, last_place = _read_figure(expected)
    if isinstance(seen.value, str):
        return "no value"
    if UNITS[figure.unit].kind != UNITS[seen.value.unit].kind:
        unit = f"in {seen.value.unit}, or a unit like it" if seen.value.unit else "without a unit"
        raise InputError(Problem(f"write the figure for {expected.name} {unit}.", expected.place))
    value = seen.value.to(figure.unit).value
    if abs(value - figure.value) <= last_place / 2 + TOLERANCE * abs(value):
        return None
    digits = len(str(round(abs(figure.value) / last_place))) + 1
    return amount(value, figure.unit, max(digits, 3))


def _read_figure(expected: Expectation) -> tuple[Quantity, float]:
    if expected.unit not in UNITS:
        remedy = suggestion(expected.unit, filter(None, UNITS))
        raise InputError(f"there is no unit '{expected.unit}'. {remedy}")
    try:
        return read_figure(expected.text, expected.unit)
    except InputError as error:
        raise InputError(Problem(error.problems[0].message, expected.place)) from None
