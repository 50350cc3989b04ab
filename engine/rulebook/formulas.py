"""Ways to look into formulas and messages as they were written."""

import dataclasses
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from engine.devices.keys import Key
from engine.errors import Place
from engine.rulebook.model import Citation, Formula, Given

NAME = r"[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)?"
PLACEHOLDER = re.compile(rf"\{{({NAME})\}}")
"""A value to be put into a message: `{separation}`."""


def meaning(name: str, given: Iterable[Given]) -> str:
    """The quantity that a name in a formula stands for: itself, unless it is one of the letters."""
    return next((entry.name for entry in given if entry.symbol == name), name)


def formulas_in(part: Any) -> Iterator[Formula]:
    """Every formula in a part of the rules, or in all of them."""
    if isinstance(part, Formula):
        yield part
    elif isinstance(part, tuple):
        for item in part:
            yield from formulas_in(item)
    elif dataclasses.is_dataclass(part):
        for field in (field for field in dataclasses.fields(part) if field.name != "original"):
            yield from formulas_in(getattr(part, field.name))


def rebuilt(part: Any, change: Callable[[Any], Any]) -> Any:
    """A copy of a part of the rules, with `change` applied to every value in it, the innermost first."""
    if isinstance(part, tuple):
        part = tuple(rebuilt(item, change) for item in part)
    elif dataclasses.is_dataclass(part) and not isinstance(part, type | Formula | Citation | Place | Key):
        fields = {
            field.name: rebuilt(getattr(part, field.name), change) for field in dataclasses.fields(part)
        }
        part = dataclasses.replace(part, **fields)
    return change(part)


def noun(title: str) -> str:
    """A title inside a sentence. One that starts with an abbreviation keeps its capitals."""
    return title if title[1:2].isupper() else title[:1].lower() + title[1:]
