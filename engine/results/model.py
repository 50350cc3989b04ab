"""The parts of a result. Each is immutable, and gives plain JSON data with `to_dict`."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from engine.results.steps import Named, Operand, Step, data_of
from engine.rulebook.model import Citation
from engine.units import Quantity

Verdict = Literal["exempt", "compliant", "evaluation_required", "exceeds_limit"]
Outcome = Literal["pass", "fail", "not_applicable"]


@dataclass(frozen=True, slots=True)
class TermResult:
    """What one member of a group adds to a sum."""

    member: str
    transmitter: str
    """Its worst mode for this sum."""
    count: int
    title: str | None
    value: Quantity | None
    """Of one copy; `None` where the transmitter has no valid term."""
    frequency: Quantity | None
    checks: tuple[str, ...]
    """The transmitter's checks that the term draws on."""
    citation: Citation
    steps: tuple[Step, ...]

    def to_dict(self) -> dict[str, Any]:
        return {
            "member": self.member,
            "transmitter": self.transmitter,
            "count": self.count,
            "title": self.title,
            "value": data_of(self.value),
            "frequency": data_of(self.frequency),
            "checks": list(self.checks),
            "citation": self.citation.to_dict(),
            "steps": [step.to_dict() for step in self.steps],
        }


@dataclass(frozen=True, slots=True)
class CheckResult:
    id: str
    title: str
    outcome: Outcome
    grants: str
    """The verdict that a pass can give: `exempt`, `compliant` or `nothing`."""
    citation: Citation
    reason: str | None = None
    """Why it does not apply."""
    informative: str | None = None
    """Why its figures, though it applies, do not settle the verdict."""
    frequency: Quantity | None = None
    value: Quantity | None = None
    operator: str | None = None
    limit: Quantity | None = None
    ratio: float | None = None
    derived: Named[Quantity] = Named()  # noqa: RUF009 - it is immutable
    conditions: tuple[Step, ...] = ()
    steps: tuple[Step, ...] = ()
    terms: tuple[TermResult, ...] = ()
    covers: str | None = None
    """The frequencies that its outcome and figures are for, where these are not all of the transmitter's."""
    derived_by: Named[Operand] = field(default=Named(), compare=False, repr=False)
    """What gives each of `derived`."""

    @property
    def last_step(self) -> Step:
        """Of a check that applies: the one that divides its value by its limit."""
        return next(step for step in reversed(self.steps) if step.role == "ratio")

    def trail(self) -> Iterator[Step]:
        """Every step and condition, those of the terms too."""
        for term in self.terms:
            yield from term.steps
        yield from self.conditions
        yield from self.steps

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "title": self.title,
            "outcome": self.outcome,
            "reason": self.reason,
            "grants": self.grants,
            "informative": self.informative,
            **({"covers": self.covers} if self.covers else {}),
            "frequency": data_of(self.frequency),
            "value": data_of(self.value),
            "operator": self.operator,
            "limit": data_of(self.limit),
            "ratio": self.ratio,
            "derived": {name: value.to_dict() for name, value in self.derived.items()},
            "citation": self.citation.to_dict(),
            "conditions": [step.to_dict() for step in self.conditions],
            "steps": [step.to_dict() for step in self.steps],
            **({"terms": [term.to_dict() for term in self.terms]} if self.terms else {}),
        }


@dataclass(frozen=True, slots=True)
class Note:
    code: str
    message: str
    citation: Citation | None
    subjects: tuple[str, ...] = ()
    """The transmitters and groups that it concerns; none if it concerns the device."""
    caution: bool = False
    """Whether a reviewer must see it before relying on the verdict."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "message": self.message,
            "citation": data_of(self.citation),
            "subjects": list(self.subjects),
            "caution": self.caution,
        }


@dataclass(frozen=True, slots=True)
class Subject:
    """What transmitters and groups have in common. A group's name is its members' joined by ` + `."""

    name: str
    verdict: Verdict
    basis: str | None
    checks: tuple[CheckResult, ...]
    needs: tuple[str, ...]
    """What remains to be done where an evaluation is required."""
    cause: str | None = field(default=None, kw_only=True)
    """Where an evaluation is required, the check that stands in the way: it fails, or cannot be made."""
    margin: Quantity | None = field(default=None, kw_only=True)
    """The rise in power, in dB, at which its own verdict gets worse. It is negative for an excess."""
    tightest: str | None = field(default=None, kw_only=True)
    """Of the checks that its verdict needs, the one that is nearest its limit."""

    def check(self, id: str) -> CheckResult:
        """The check with this id. Raises `KeyError` if the edition has none."""
        return {check.id: check for check in self.checks}[id]

    @property
    def governing(self) -> CheckResult | None:
        """The check that its row shows: the `tightest` or, where none decided, a cause that fails."""
        if self.basis:
            return self.check(self.tightest or self.basis)
        return check if self.cause and (check := self.check(self.cause)).outcome == "fail" else None

    def _findings(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "basis": self.basis,
            "cause": self.cause,
            "margin": data_of(self.margin),
            "needs": list(self.needs),
            "checks": [check.to_dict() for check in self.checks],
        }


@dataclass(frozen=True, slots=True)
class TransmitterResult(Subject):
    def to_dict(self) -> dict[str, Any]:
        return {"name": self.name, **self._findings()}


@dataclass(frozen=True, slots=True)
class GroupResult(Subject):
    members: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        return {"members": list(self.members), **self._findings()}
