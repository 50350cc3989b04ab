"""Find the nearest separation, or the greatest power, gain or duty cycle, at which a device passes."""

import datetime
import functools
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from engine.devices.keys import BOUNDS
from engine.devices.model import Device
from engine.devices.moving import has_results
from engine.errors import InputError, suggestion
from engine.evaluation import DeviceArgument, evaluate_under
from engine.loading import load_under
from engine.questions.scanning import first_change, scale, switches
from engine.questions.varying import (
    affected,
    anchored_for,
    changed,
    chosen_transmitters,
    power_key,
    with_value,
)
from engine.results.figures import safely_rounded
from engine.results.result import Result
from engine.results.wording import spoken
from engine.rulebook.catalog import Rulebook
from engine.rulebook.model import COMPLIANT, EXEMPT, VERDICTS, Citation
from engine.rulebook.program import Edition
from engine.rulestore import RulesArgument, load_rules
from engine.runtime.binding import emitter
from engine.runtime.floats import FLOATS
from engine.runtime.judging import judge_device, program_for
from engine.runtime.ranges import points_of
from engine.units import TOLERANCE, Quantity

_UNITS = {"separation": "cm", "power": "mW", "gain": "dBi", "duty_cycle": ""}
_AIMS = {"pass": COMPLIANT, "exempt": EXEMPT}
_HAIR = 1e-7


@dataclass(frozen=True, slots=True)
class Solution:
    """The answer to one question under one edition."""

    jurisdiction: str
    edition: str
    find: str
    aim: str
    transmitters: tuple[str, ...]
    """Those that are given the value."""
    value: Quantity | None
    """Unrounded; `None` where nothing passes."""
    reason: str | None = None
    """Why there is no value, or why no check binds."""
    check: str | None = None
    """The check that passes at the value and no longer a hair beyond it."""
    subject: str | None = None
    """The transmitter or group whose check that is."""
    citation: Citation | None = None
    result: Result | None = None
    """The device evaluated at the value."""

    @property
    def printed(self) -> str | None:
        """The value, rounded to the safe side."""
        if self.value is None:
            return None
        value = self.value if self.value.unit else self.value.to("%")
        if self.find == "separation" and not 2 <= value.value < 100:
            value = value.to("mm" if value.value < 2 else "m")
        return safely_rounded(value, up=self.find == "separation")

    def to_dict(self) -> dict[str, Any]:
        return {
            "jurisdiction": self.jurisdiction,
            "edition": self.edition,
            "find": self.find,
            "aim": self.aim,
            "transmitters": list(self.transmitters),
            "value": self.value.to_dict() if self.value else None,
            "printed": self.printed,
            "reason": self.reason,
            "check": self.check,
            "subject": self.subject,
            "citation": self.citation.to_dict() if self.citation else None,
            "verdict": self.result.verdict if self.result else None,
            "notes": [note.to_dict() for note in self.result.notes] if self.result else [],
        }


def solve(
    device: DeviceArgument,
    jurisdiction: str | None = None,
    *,
    find: str,
    transmitter: str | None = None,
    aim: str = "pass",
    edition: str | int | None = None,
    as_of: datetime.date | str | None = None,
    rules: RulesArgument = None,
) -> Solution:
    """Find the limit of one key at which the whole device, sums included, still passes.

    For `separation` that is the smallest from which every greater one passes; for `power`, `gain` and
    `duty_cycle`, the greatest that passes. Without `transmitter`, all are given the same value.
    With `aim="exempt"`, only that verdict counts as a pass.
    """
    rulebook = load_rules(rules)
    chosen = rulebook.select(jurisdiction, edition, as_of)
    return solve_under(load_under(device, rules), chosen, rulebook, find, transmitter, aim)


def solve_under(
    device: Device, edition: Edition, rulebook: Rulebook, find: str, transmitter: str | None, aim: str
) -> Solution:
    for word, known, what in ((find, _UNITS, "find"), (aim, _AIMS, "aim at")):
        if not isinstance(word, str) or word not in known:
            raise InputError(f"Cannot {what} '{word}'. {suggestion(str(word), known)}")
    positions = affected(device, chosen_transmitters(device, transmitter), find)
    if find == "gain":
        positions = [i for i in positions if power_key(device.transmitters[i]) == "power"]
        if not positions:
            raise InputError(
                "A radiated power already holds the gain. Declare the conducted 'power' to find it."
            )
        for each in (device.transmitters[position] for position in positions):
            if has_results(each) and not each.gain:
                raise InputError(
                    f"{each.name} has evaluated results, which hold only up to the gain that they were found "
                    "with. Declare that 'gain', or leave the results out."
                )
    return _Question(
        anchored_for(device, edition, positions, find), edition, find, positions, aim, rulebook
    ).answer()


def failing_beyond(device: Device, edition: Edition, separation: Quantity) -> Quantity | None:
    """The greatest distance, from `separation` up, at which a device does not pass, if there is one."""
    everyone = list(range(len(device.transmitters)))
    moved = anchored_for(device, edition, everyone, "separation")
    return _Scan(moved, edition, "separation", everyone, "pass").highest_failure(separation.si)


def strictest(solutions: Sequence[Solution]) -> Solution:
    """The answer that satisfies all the others, or one that has no value."""
    sign = 1 if solutions[0].find == "separation" else -1
    return max(solutions, key=lambda each: (each.value is None, sign * each.value.si if each.value else 0))


@dataclass(frozen=True)
class _Scan:
    """A device with one key free."""

    device: Device
    edition: Edition
    find: str
    positions: list[int]
    aim: str

    def highest_failure(self, low: float) -> Quantity | None:
        failures = (value for value in self._samples(low, BOUNDS[self.find][1]) if not self._passes(value))
        return next(map(self._quantity, failures), None)

    def _quantity(self, value: float) -> Quantity:
        return Quantity.from_si(value, _UNITS[self.find])

    def _device_at(self, value: Quantity) -> Device:
        return with_value(self.device, self.positions, self.find, value.to("%") if not value.unit else value)

    def _passes(self, value: float) -> bool:
        judgement = judge_device(self.edition, self._device_at(self._quantity(value)))
        return not judgement.refused and bool(judgement.rank <= _AIMS[self.aim])

    def _samples(self, low: float, high: float) -> Iterator[float]:
        """A falling scale, with both sides of each value at which a transmitter's rules take another turn."""
        marks = scale(low, high)
        yield marks[0]
        states = [functools.partial(self._turns, position) for position in self.positions]
        for upper, lower in itertools.pairwise(marks):
            turns = [value for state in states for value in switches(state, upper, lower)]
            yield from sorted({*turns, lower}, reverse=True)

    def _turns(self, position: int, value: float) -> object:
        """Every choice that the rules make for one transmitter: its truth values, cases and rows."""
        transmitter = changed(self.device.transmitters[position], self.find, self._quantity(value))
        program = program_for(self.edition, self.device)
        points: list[Any] = points_of(
            program, emitter(self.edition, self.device, transmitter), FLOATS, searched=False
        )
        return [value for point in points for value in point if isinstance(value, int)]


@dataclass(frozen=True)
class _Question(_Scan):
    rulebook: Rulebook

    def answer(self) -> Solution:
        """Come down from the top of the scale, to where passing ends (separation) or begins (the others)."""
        low, high = BOUNDS[self.find]
        nearer = self.find == "separation"
        if self._passes(high) != nearer:
            return self._nothing(high) if nearer else self._unbound(high)
        change = first_change(self._passes, self._samples(low, high))
        if change is None:
            return self._unbound(low) if nearer else self._nothing(low)
        passing, failing = change if nearer else change[::-1]
        return self._bound(self._clean(passing, failing), failing * (1 - _HAIR if nearer else 1 + _HAIR))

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

    def _missed(self, result: Result) -> list[int]:
        subjects = (*result.transmitters, *result.groups)
        return [i for i, subject in enumerate(subjects) if VERDICTS.index(subject.verdict) > _AIMS[self.aim]]

    def _bound(self, value: Quantity, beyond: float) -> Solution:
        result = self._evaluate(value)
        try:
            missed = self._missed(self._evaluate(self._quantity(beyond)))
        except InputError as refusal:
            reason = f"Beyond this the rules refuse the device as declared. {refusal.problems[0].message}"
            return self._solution(value, reason=reason, result=result)
        subject = (*result.transmitters, *result.groups)[missed[0] if missed else 0]
        check = subject.governing
        assert check is not None
        return self._solution(
            value, check=check.id, subject=subject.name, citation=check.citation, result=result
        )

    def _unbound(self, value: float) -> Solution:
        reason = f"No check binds: the device passes at any {spoken(self.find)}."
        return self._solution(
            self._quantity(value), reason=reason, result=self._evaluate(self._quantity(value))
        )

    def _nothing(self, kindest: float) -> Solution:
        result = self._evaluate(self._quantity(kindest))
        subject = (*result.transmitters, *result.groups)[self._missed(result)[0]]
        wanted = "is exempt" if self.aim == "exempt" else "passes"
        reason = f"No {spoken(self.find)} {wanted}: {subject.name} remains {spoken(subject.verdict)}."
        return self._solution(None, reason=" ".join((reason, *subject.needs)), subject=subject.name)
