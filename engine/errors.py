"""The errors that the engine raises, each a list of problems with their places."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

KeyPath = tuple[str | int, ...]
Code = Literal[
    "invalid",
    "unreadable-file",
    "unwritable-file",
    "syntax",
    "unknown-key",
    "unknown-name",
    "missing",
    "duplicate",
    "conflict",
    "bad-unit",
    "out-of-range",
    "bad-formula",
    "open-question",
    "refused",
]

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_QUOTED_WIDTH = 160
_PROBLEMS_SHOWN = 100


def printable(text: str) -> str:
    """Spell out control characters, so that a user's text cannot steer a terminal."""
    return _UNPRINTABLE.sub(lambda match: ascii(match.group())[1:-1], text)


def width_of(text: str) -> int:
    """In a terminal's cells: two for a wide character, none for an accent."""
    if text.isascii():
        return len(text)
    marks = sum(unicodedata.category(each) in ("Mn", "Me", "Cf") for each in text)
    return len(text) - marks + sum(unicodedata.east_asian_width(each) in "WF" for each in text)


def suggestion(word: str, valid: Iterable[str]) -> str:
    """A remedy for an unknown word: the nearest valid one, or else all of them."""
    known = {name.casefold(): name for name in valid}
    nearest = difflib.get_close_matches(word[:80].casefold(), known, n=1)
    if nearest:
        return f"Did you mean '{known[nearest[0]]}'?"
    return f"Choose from: {', '.join(known.values())}." if known else "There is none to choose from."


@dataclass(frozen=True, slots=True)
class Place:
    """A span of a file. Lines and columns count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0
    width: int = 0
    text: str = ""
    """The whole line, to quote."""
    path: KeyPath = field(default=(), compare=False)
    """The keys that lead to it."""

    def __str__(self) -> str:
        return ":".join([self.file, *(str(number) for number in (self.line, self.column) if number)])


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing that is wrong, with its remedy in the message."""

    message: str
    place: Place | None = None
    code: Code = "invalid"
    path: KeyPath = ()
    """The keys and positions that lead to what is wrong, in a mapping or a YAML or JSON file."""

    def __post_init__(self) -> None:
        if self.place and not self.path:
            object.__setattr__(self, "path", self.place.path)

    def to_dict(self) -> dict[str, Any]:
        place = self.place
        where = place and {"file": place.file, "line": place.line or None, "column": place.column or None}
        return {"code": self.code, "message": self.message, "path": list(self.path), "place": where}

    def __str__(self) -> str:
        place = self.place
        if place is None:
            return printable(self.message)
        lines = [printable(f"{place}: {self.message}")]
        if place.text:
            column = max(place.column - 1, 0)
            start = column - 40 if column > _QUOTED_WIDTH - 40 else 0
            quoted = place.text[start : start + _QUOTED_WIDTH]
            lines.append(f"{place.line:5} | {printable(quoted)}")
            if place.column:
                indent = width_of(printable(quoted[: column - start]))
                marked = width_of(printable(quoted[column - start :][: place.width]))
                lines.append(f"      | {' ' * indent}{'^' * max(marked, 1)}")
        return "\n".join(lines)


class EngineError(Exception):
    """The base of every error that the engine raises on purpose."""

    def __init__(self, *problems: Problem | str, code: Code = "invalid") -> None:
        """`code` is for those that are given as text."""
        self.problems = tuple(
            dict.fromkeys(Problem(p, code=code) if isinstance(p, str) else p for p in problems)
        )
        super().__init__(*problems)

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:_PROBLEMS_SHOWN]]
        if len(self.problems) > _PROBLEMS_SHOWN:
            lines.append(f"... and {len(self.problems) - _PROBLEMS_SHOWN} more.")
        return "\n".join(lines)


class InputError(EngineError):
    """A device, a table or an argument cannot be used."""


class RuleError(EngineError):
    """A rule file cannot be used."""


def some_of(texts: Sequence[str], most: int, between: str = ", ") -> str:
    """The first few, and how many more there are."""
    return between.join(texts[:most]) + (f" and {len(texts) - most} more" if len(texts) > most else "")
