"""What a review gives: the figures that are wrong, and those that could not be reviewed."""

from dataclasses import dataclass
from typing import Any

from engine.results.figures import figure
from engine.results.result import Result
from engine.results.steps import Step, data_of
from engine.results.wording import spoken
from engine.rulebook.model import Citation
from engine.units import Quantity


@dataclass(frozen=True, slots=True)
class Finding:
    """A claimed figure, or a word Pass or Fail, that disagrees with the recomputed one."""

    transmitter: str
    """Or a group's members, joined by ` + `."""
    check: str
    field: str
    claimed: str
    """As printed."""
    right: Quantity | None
    """In the claim's unit where it has one of the right kind; `None` where there is no such figure."""
    reason: str | None
    """Why there is none, or why the claim is wrong although it is within its rounding."""
    citation: Citation
    causes: tuple[str, ...]
    """The usual mistakes that reproduce the claimed figure, likeliest first."""
    verdict: str
    claimed_verdict: str
    """Without and with the claimed figure: the device's or, where that is the same, the transmitter's."""
    origin: str | None = None
    """Where it is printed."""
    right_words: str | None = None
    """What should stand there, where that is no single figure: a word, or a band's frequencies."""
    steps: tuple[Step, ...] = ()
    """The recomputation."""

    @property
    def verdict_changes(self) -> bool:
        return self.verdict != self.claimed_verdict

    @property
    def correction(self) -> str:
        return figure(self.right, 4) if self.right else self.right_words or "none"

    @property
    def effect(self) -> str:
        change = f"changes: {spoken(self.verdict)}, not {spoken(self.claimed_verdict)}"
        return change if self.verdict_changes else "does not change"

    def to_dict(self) -> dict[str, Any]:
        return {
            "transmitter": self.transmitter,
            "check": self.check,
            "field": self.field,
            "claimed": self.claimed,
            "right": self.right.to_dict() if self.right else None,
            "reason": self.reason,
            "citation": self.citation.to_dict(),
            "causes": list(self.causes),
            "verdict": self.verdict,
            "claimed_verdict": self.claimed_verdict,
            "verdict_changes": self.verdict_changes,
            "origin": self.origin,
            "right_words": self.right_words,
        }


@dataclass(frozen=True, slots=True)
class Agreement:
    """A claimed figure, or a word Pass or Fail, that agrees with the recomputed one."""

    transmitter: str
    check: str
    field: str
    claimed: str
    origin: str | None
    right: Quantity | None
    """`None` for a word."""
    citation: Citation

    def to_dict(self) -> dict[str, Any]:
        plain = {key: getattr(self, key) for key in ("transmitter", "check", "field", "claimed", "origin")}
        return plain | {"right": data_of(self.right), "citation": self.citation.to_dict()}


@dataclass(frozen=True, slots=True)
class Gap:
    """Why something cannot be recomputed."""

    reason: str
    remedy: str | None = None
    """How to supply the input, where one is wanting."""
    holds_up: bool = False
    """Whether the review is incomplete without it. It is not for a figure that belongs to other rules."""


@dataclass(frozen=True, slots=True)
class Unreviewed:
    """A claim that is neither confirmed nor blamed."""

    transmitter: str
    check: str
    field: str
    claimed: str
    origin: str | None
    gap: Gap

    def __str__(self) -> str:
        return f"{self.transmitter}: {self.check} {self.field} {self.claimed}"

    def to_dict(self) -> dict[str, Any]:
        return {
            "transmitter": self.transmitter,
            "check": self.check,
            "field": self.field,
            "claimed": self.claimed,
            "origin": self.origin,
            "reason": self.gap.reason,
            "remedy": self.gap.remedy,
        }


@dataclass(frozen=True, slots=True)
class Review:
    result: Result
    findings: tuple[Finding, ...]
    agreed: int
    """How many figures and words agree."""
    skipped: tuple[str, ...]
    """Each of `not_reviewed`, on one line."""
    not_reviewed: tuple[Unreviewed, ...] = ()
    agreeing: tuple[Agreement, ...] = ()

    @property
    def complete(self) -> bool:
        """Whether something was reviewed, and nothing waits for an input."""
        return bool(self.agreed or self.findings) and not any(each.gap.holds_up for each in self.not_reviewed)

    @property
    def clean(self) -> bool:
        return self.complete and not self.findings

    @property
    def summary(self) -> str:
        reviewed, left = self.agreed + len(self.findings), len(self.not_reviewed)
        if not reviewed:
            return "nothing could be reviewed"
        if self.findings:
            count = f"{len(self.findings)} of {reviewed} figures disagree"
        elif left:
            count = f"{reviewed} {'figure agrees' if reviewed == 1 else 'figures agree'}"
        else:
            count = f"all {reviewed} figures agree"
        return f"{count} and {left} {'is' if left == 1 else 'are'} not reviewed" if left else count

    @property
    def shared_causes(self) -> dict[tuple[str, ...], tuple[int, ...]]:
        """The causes that several findings have, each with their positions, so that it is said once."""
        positions: dict[tuple[str, ...], list[int]] = {}
        for position, finding in enumerate(self.findings):
            positions.setdefault(finding.causes, []).append(position)
        return {causes: tuple(own) for causes, own in positions.items() if causes and len(own) > 1}

    @property
    def gaps(self) -> dict[Gap, list[Unreviewed]]:
        """What was not reviewed, by its reason."""
        gaps: dict[Gap, list[Unreviewed]] = {}
        for each in self.not_reviewed:
            gaps.setdefault(each.gap, []).append(each)
        return gaps

    def to_dict(self) -> dict[str, Any]:
        return {
            "device": self.result.device.name,
            "jurisdiction": self.result.jurisdiction,
            "edition": self.result.edition,
            "verdict": self.result.verdict,
            "agreed": self.agreed,
            "findings": [finding.to_dict() for finding in self.findings],
            "agreeing": [each.to_dict() for each in self.agreeing],
            "skipped": list(self.skipped),
            "not_reviewed": [each.to_dict() for each in self.not_reviewed],
            "shared_causes": [
                {"causes": list(causes), "findings": list(positions)}
                for causes, positions in self.shared_causes.items()
            ],
            "complete": self.complete,
            "clean": self.clean,
        }
