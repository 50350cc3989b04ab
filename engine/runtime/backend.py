"""The few operations that differ between floats and arrays."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from engine.rulebook.program import Program


class Point(Protocol):
    """The value of each slot of a program, for one set of inputs."""

    def __getitem__(self, slot: int, /) -> Any: ...


Runner = Callable[[Sequence[Any]], Point]
PointsByMode = Sequence[list[Point]] | Mapping[int, list[Point]]
"""The runs of each transmitter, by its position in the device."""


class Runners(Protocol):
    def __call__(self, program: Program, like: Sequence[Any] | None = None) -> Runner:
        """With `like`, a quicker runner that serves only inputs with the same words and the same gaps."""


class Backend(NamedTuple):
    runner: Runners
    where: Callable[[Any, Any, Any], Any]
    any: Callable[[Any], Any]
    maximum: Callable[[Any, Any], Any]
    """NaN if either is."""
    greatest_known: Callable[[Any, Any], Any]
    least_known: Callable[[Any, Any], Any]
    """NaN only if both are."""
    turning: Callable[[Point, Point, int, int], list[int]]
    """Which of the last so many slots, of so many in all, differ between two points."""
    narrow: Callable[[Any, Any], Any]
    """Of some values, those where a condition holds."""
    widen: Callable[[Any, Any, Any], Any]
    """Put narrowed values back where the condition holds, and the third argument elsewhere."""
