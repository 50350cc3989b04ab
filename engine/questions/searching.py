"""Search one key of a device for the value at which it stops passing."""

import dataclasses
import functools
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from engine.devices.keys import BOUNDS
from engine.devices.model import Device, Transmitter
from engine.errors import InputError
from engine.evaluation import evaluate_beside, evaluate_under
from engine.questions.scanning import first_change, scale, switches
from engine.questions.solution import Solution
from engine.questions.varying import anchored_for, changed, with_value
from engine.results.policy import stronger
from engine.results.result import Result
from engine.results.wording import spoken
from engine.rulebook.catalog import Rulebook
from engine.rulebook.formulas import noun
from engine.rulebook.model import COMPLIANT, EXEMPT, VERDICTS, Check, Equation
from engine.rulebook.program import Edition, Program
from engine.rulebook.slots import check_slot
from engine.runtime.binding import emitter
from engine.runtime.floats import FLOATS
from engine.runtime.judging import judge_device, program_for
from engine.runtime.ranges import points_of
from engine.units import TOLERANCE, Quantity

FOUND_IN = {"separation": "cm", "power": "mW", "gain": "dBi", "duty_cycle": ""}
AIMS = {"pass": COMPLIANT, "exempt": EXEMPT, "compliant": COMPLIANT}
_HAIR = 1e-7


@functools.lru_cache(maxsize=16)
def _without_exemptions(edition: Edition) -> Edition:
    def without(program: Program, checks: Sequence[Check]) -> Program:
        exempting = (check for check in checks if check.grants == "exempt")
        return program.with_fixed(
            {program.slots[check_slot(check, "ratio")]: math.nan for check in exempting}
        )

    rules = edition.rules
    return dataclasses.replace(
        edition,
        program=without(edition.program, rules.checks),
        group_program=without(edition.group_program, rules.sums),
    )


def failing_beyond(device: Device, edition: Edition, separation: Quantity) -> Quantity | None:
    """The greatest distance, from `separation` up, at which a device does not pass, if there is one."""
    everyone = list(range(len(device.transmitters)))
    moved = anchored_for(device, edition, everyone, "separation")
    return Scan(moved, edition, "separation", everyone, "pass").highest_failure(separation.si)


@dataclass(frozen=True)
class Scan:
    """A device with one key free."""

    device: Device
    edition: Edition
    find: str
    positions: list[int]
    aim: str
    margin: Quantity | None = field(default=None, kw_only=True)

    @property
    def _aimed(self) -> Edition:
        return _without_exemptions(self.edition) if self.aim == "compliant" else self.edition

    def _stronger(self, device: Device) -> Device:
        return stronger(device, self.margin) if self.margin else device

    def highest_failure(self, low: float) -> Quantity | None:
        failures = (value for value in self._samples(low, BOUNDS[self.find][1]) if not self._passes(value))
        return next(map(self._quantity, failures), None)

    def _quantity(self, value: float) -> Quantity:
        return Quantity.from_si(value, FOUND_IN[self.find])

    def _device_at(self, value: Quantity) -> Device:
        return with_value(self.device, self.positions, self.find, value.to("%") if not value.unit else value)

    def _passes(self, value: float) -> bool:
        return self.accepts(self._device_at(self._quantity(value)))

    def accepts(self, device: Device) -> bool:
        """Whether it meets the aim, as it is and with the margin."""
        judgements = (
            judge_device(self._aimed, each)
            for each in (self._stronger(device), device)[: 1 + bool(self.margin)]
        )
        return all(not each.refused and each.rank <= AIMS[self.aim] for each in judgements)

    def _samples(self, low: float, high: float) -> Iterator[float]:
        """A falling scale, with both sides of each value at which a transmitter's rules take another turn."""
        marks = scale(low, high)
        yield marks[0]
        devices = (self.device, self._stronger(self.device))[: 1 + bool(self.margin)]
        states = [
            functools.partial(self._turns, each.transmitters[i]) for each in devices for i in self.positions
        ]
        for upper, lower in itertools.pairwise(marks):
            turns = [value for state in states for value in switches(state, upper, lower)]
            yield from sorted({*turns, lower}, reverse=True)

    def _turns(self, own: Transmitter, value: float) -> object:
        """Every choice that the rules make for one transmitter: its truth values, cases and rows."""
        transmitter = changed(own, self.find, self._quantity(value))
        program = program_for(self._aimed, self.device)
        points: list[Any] = points_of(
            program, emitter(self.edition, self.device, transmitter), FLOATS, searched=False
        )
        return [value for point in points for value in point if isinstance(value, int)]


@dataclass(frozen=True)
class Search(Scan):
    rulebook: Rulebook

    def answer(self) -> Solution:
        """Come down from the top of the scale, to where passing ends (separation) or begins (the others)."""
        low, high = BOUNDS[self.find]
        nearer, ceiling = self.find == "separation", self._ceiling()
        high = min(high, ceiling[0]) if ceiling else high
        if self._passes(high) != nearer:
            if ceiling and high == ceiling[0]:
                return self._at_the_ceiling(*ceiling)
            return self._nothing(high) if nearer else self._unbound(high)
        change = first_change(self._passes, self._samples(low, high))
        if change is None:
            return self._unbound(low) if nearer else self._nothing(low)
        passing, failing = change if nearer else change[::-1]
        return self._bound(self._clean(passing, failing), failing * (1 - _HAIR if nearer else 1 + _HAIR))

    def _ceiling(self) -> tuple[float, Equation] | None:
        """The lowest of the bounds that the rules put on what is physically possible."""
        program, device = self.edition.program, self.device
        bounds = [each for each in self.edition.rules.equations if each.upper_bound_of == self.find]
        found = [
            (point[program.slots[bound.name]], bound)
            for bound in bounds
            for i in self.positions
            for point in points_of(program, emitter(self.edition, device, device.transmitters[i]), FLOATS)
        ]
        return min((pair for pair in found if not math.isnan(pair[0])), key=lambda p: p[0], default=None)

    def _at_the_ceiling(self, value: float, bound: Equation) -> Solution:
        reason = f"No check binds, and this is the {noun(bound.title)}."
        found = self._quantity(value)
        return self._solution(found, reason=reason, citation=bound.citation, result=self._evaluate(found))

    def _clean(self, passing: float, failing: float) -> Quantity:
        """The edge itself where it is a round figure, and else just inside the tolerance of equality."""
        exact = self._quantity(passing)
        inside = self._quantity(passing * (1 + (2 if passing > failing else -2) * TOLERANCE))
        for candidate in (Quantity(float(f"{exact.value:.6g}"), exact.unit), inside):
            if abs(candidate.si - passing) <= 3 * TOLERANCE * passing and self._passes(candidate.si):
                return candidate
        return exact

    def _solution(self, value: Quantity | None, **found: Any) -> Solution:
        names = tuple(self.device.transmitters[position].name for position in self.positions)
        return Solution(
            self.edition.info.jurisdiction, self.edition.info.name, self.find, self.aim, names, value, **found
        )

    def _evaluate(self, value: Quantity) -> Result:
        return evaluate_under(self._device_at(value), self.edition, self.rulebook)

    def _as_aimed(self, value: Quantity) -> Result:
        """As the search judges it: with the margin, and perhaps without the exemptions."""
        return evaluate_beside(self._stronger(self._device_at(value)), self._aimed, None)

    def _missed(self, result: Result) -> list[int]:
        subjects = (*result.transmitters, *result.groups)
        return [i for i, subject in enumerate(subjects) if VERDICTS.index(subject.verdict) > AIMS[self.aim]]

    def _bound(self, value: Quantity, beyond: float) -> Solution:
        result, aimed = self._evaluate(value), self._as_aimed(value)
        try:
            missed = self._missed(self._as_aimed(self._quantity(beyond)))
        except InputError as refusal:
            reason = f"Beyond this the rules refuse the device as declared. {refusal.problems[0].message}"
            return self._solution(value, reason=reason, result=result)
        subject = (*aimed.transmitters, *aimed.groups)[missed[0] if missed else 0]
        check = subject.governing
        assert check is not None
        return self._solution(
            value, check=check.id, subject=subject.name, citation=check.citation, result=result
        )

    def _unbound(self, value: float) -> Solution:
        """Contact and a duty cycle of 100 % are answers. The end of the scale of a gain or a power is not."""
        reason = f"No check binds: the device passes at any {spoken(self.find)}."
        if self.find in ("gain", "power"):
            declared = evaluate_under(self.device, self.edition, self.rulebook)
            return self._solution(None, reason=reason, is_unlimited=True, result=declared)
        return self._solution(
            self._quantity(value), reason=reason, result=self._evaluate(self._quantity(value))
        )

    def _nothing(self, kindest: float) -> Solution:
        result = self._as_aimed(self._quantity(kindest))
        result = result if self._missed(result) else self._evaluate(self._quantity(kindest))
        subject = (*result.transmitters, *result.groups)[next(iter(self._missed(result)), 0)]
        wanted = "passes" if self.aim == "pass" else f"is {self.aim}"
        reason = f"No {spoken(self.find)} {wanted}: {subject.name} remains {spoken(subject.verdict)}."
        return self._solution(None, reason=" ".join((reason, *subject.needs)), subject=subject.name)
