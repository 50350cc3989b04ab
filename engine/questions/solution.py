"""The answer of `solve`."""

import dataclasses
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
    """By exposure, and unrounded; `None` where nothing passes."""
    reason: str | None = None
    """Why there is no value, or why no check binds."""
    check: str | None = None
    """The check that passes at the value and no longer a hair beyond it."""
    subject: str | None = None
    """The transmitter or group whose check that is."""
    citation: Citation | None = None
    result: Result | None = None
    """The device evaluated at the value."""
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

    @property
    def usable_citation(self) -> Citation | None:
        """The clause of whichever binds."""
        return self.capped_by or self.citation

    @property
    def notes(self) -> tuple[Note, ...]:
        return (*self.remarks, *(self.result.notes if self.result else ()))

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
            "cap": data_of(self.cap),
            "margin": data_of(self.margin),
            "verdict": self.result.verdict if self.result else None,
            "notes": [note.to_dict() for note in self.notes],
        }


def strictest(solutions: Sequence[Solution]) -> Solution:
    """The answer that satisfies all the others, or one that has no value."""
    sign = 1 if solutions[0].find == "separation" else -1
    return max(solutions, key=lambda each: (each.usable is None, sign * each.usable.si if each.usable else 0))


def notes_on_each(solutions: Sequence[Solution]) -> tuple[Note, ...]:
    """The remarks and the cautions of a table of answers, each once with the rows that it concerns."""
    own = [(each, note) for each in solutions for note in (*each.remarks, *each.cautions)]
    return merged([dataclasses.replace(note, subjects=each.transmitters) for each, note in own])
