"""Ways to look into formulas and messages as they were written."""

import dataclasses
import re
from collections.abc import Iterable, Iterator
from typing import Any

from engine.rulebook.model import Formula, Given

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
        for field in dataclasses.fields(part):
            yield from formulas_in(getattr(part, field.name))
