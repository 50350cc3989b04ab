"""The answer of `solve`."""

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from engine.results.figures import safely_rounded
from engine.results.model import Note
from engine.results.notes import merged
from engine.results.result import Result
from engine.results.steps import data_of
from engine.rulebook.model import Citation
from engine.units import Quantity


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
    """By exposure, and unrounded; `None` where nothing passes, or where every value does."""
    reason: str | None = None
    """Why there is no value, or why no check binds."""
    check: str | None = None
    """The check that passes at the value and no longer a hair beyond it."""
    subject: str | None = None
    """The transmitter or group whose check that is."""
    citation: Citation | None = None
    result: Result | None = None
    """The whole device, evaluated at the value."""
    usable: Quantity | None = None
    """The lower of `value` and `cap`."""
    cap: Quantity | None = None
    """What the band's cap on power allows, where one is known."""
    capped_by: Citation | None = None
    """The cap's clause, where it binds."""
    remarks: tuple[Note, ...] = ()
    """On the cap, and on what was left out."""
    margin: Quantity | None = None
    """A company's policy, which the value allows for."""
    unit: str | None = None
    """That which was asked for."""
    is_unlimited: bool = False
    """Whether the device passes at any value, so that exposure gives no `value`."""
    usable_unknown: str | None = None
    """Why the band's limit on power is not known. `usable` is then not certain, and views leave it empty."""
    cap_may_not_apply: bool = False
    """Whether `cap` is that of a kind of device which this one may not be."""
    together: Quantity | None = None
    """With `each`: its value in one set that holds for all the transmitters at once."""
    others_pass: bool = True
    """Whether the transmitters that have no bearing on the value pass too."""
    device_notes: tuple[Note, ...] = ()

    @property
    def passes(self) -> bool:
        """Whether there is an answer, and the whole device passes with it."""
        return bool(self.allowed or self.is_free) and self.others_pass

    @property
    def is_free(self) -> bool:
        """Whether neither exposure nor a known cap limits the value."""
        return self.is_unlimited and not self.is_capped

    @property
    def is_capped(self) -> bool:
        """Whether a cap that is known to apply binds."""
        return bool(self.capped_by) and not self.cap_may_not_apply

    @property
    def known_usable(self) -> Quantity | None:
        return None if self.usable_unknown else self.usable

    @property
    def allowed(self) -> Quantity | None:
        """The most that exposure allows, and each cap that is known to apply."""
        return self.usable if self.is_capped else self.value

    @property
    def allowed_citation(self) -> Citation | None:
        return self.capped_by if self.is_capped else self.citation

    @property
    def usable_citation(self) -> Citation | None:
        """The clause of whichever binds."""
        return self.capped_by or self.citation

    @property
    def notes(self) -> tuple[Note, ...]:
        return (*self.remarks, *self.device_notes)

    @property
    def cautions(self) -> tuple[Note, ...]:
        return tuple(note for note in self.notes if note.caution)

    @property
    def printed(self) -> str | None:
        """The value, rounded to the safe side."""
        return self.rounded(self.value)

    def rounded(self, value: Quantity | None) -> str | None:
        if value is None:
            return None
        value = value if value.unit else value.to("%")
        if self.find == "separation" and not self.unit and not 2 <= value.value < 100:
            value = value.to("mm" if value.value < 2 else "m")
        return safely_rounded(value, up=self.find == "separation")

    def to_dict(self) -> dict[str, Any]:
        return {
            "jurisdiction": self.jurisdiction,
            "edition": self.edition,
            "find": self.find,
            "aim": self.aim,
            "transmitters": list(self.transmitters),
            "value": data_of(self.value),
            "printed": self.printed,
            "reason": self.reason,
            "check": self.check,
            "subject": self.subject,
            "citation": data_of(self.citation),
            "usable": data_of(self.usable),
            "usable_printed": self.rounded(self.usable),
            "usable_citation": data_of(self.usable_citation),
            "usable_unknown": self.usable_unknown,
            "cap": data_of(self.cap),
            "together": data_of(self.together),
            "is_unlimited": self.is_unlimited,
            "passes": self.passes,
            "margin": data_of(self.margin),
            "verdict": self.result.verdict if self.result else None,
            "notes": [note.to_dict() for note in self.notes],
        }


def no_value(is_unlimited: bool) -> str:
    """What a view prints where there is no value."""
    return "any" if is_unlimited else "none"


def usable_as_text(solution: Solution) -> str:
    """Empty where the band's limit on power is not known."""
    return "" if solution.usable_unknown else solution.rounded(solution.usable) or no_value(solution.is_free)


def all_pass(solutions: Sequence[Solution]) -> bool:
    """Of the answers to one question: each has a value, or they have one set that holds together."""
    return all(each.passes or each.together for each in solutions)


def differs_together(solutions: Sequence[Solution]) -> bool:
    """Whether the set that holds together says more than the single answers do."""
    return any(
        each.together
        and not (each.allowed and math.isclose(each.together.si, each.allowed.si, rel_tol=0.003))
        for each in solutions
    )


def strictest(solutions: Sequence[Solution]) -> Solution:
    """The answer that satisfies all the others, or one that has no value."""
    sign = 1 if solutions[0].find == "separation" else -1

    def strictness(each: Solution) -> float:
        return sign * each.allowed.si if each.allowed else -math.inf if each.is_free else math.inf

    return max(solutions, key=strictness)


def notes_on_each(solutions: Sequence[Solution]) -> tuple[Note, ...]:
    """The remarks and the cautions of a table of answers, each once with the rows that it concerns."""
    own = [(each, note) for each in solutions for note in (*each.remarks, *each.cautions)]
    return merged([dataclasses.replace(note, subjects=each.transmitters) for each, note in own])
