"""The corrections of the engine after which the same rule files can give another result than they gave."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from engine.results.findings import tracers_of
from engine.results.result import Result
from engine.results.sums import term_used
from engine.rulebook.expressions import numbers_in
from engine.rulebook.formulas import formulas_in
from engine.rulebook.sources import version_order
from engine.units import UNITS


class Correction(NamedTuple):
    version: str
    change: str
    reach: Callable[[Result], Iterator[str]]
    """The beginnings of the paths that it can have changed in a result."""

    def __str__(self) -> str:
        return f"since {self.version}, {self.change}"


def _mixed_routes(result: Result) -> Iterator[str]:
    edition, device = result._rules, result.device
    for transmitter in result.transmitters:
        if any(check.covers for check in transmitter.checks):
            yield f"transmitters[{transmitter.name}]"
    tracers = tracers_of(edition, device, result._judgement)
    for members, group in zip(device.groups, result.groups, strict=True):
        modes = [tracers[mode] for member in members for mode in member.modes]
        name = f"groups[{' + '.join(group.members)}]"
        for check in edition.rules.sums:
            if any(len({term_used(check, tracer.readings) for tracer in own}) > 1 for own in modes):
                yield from (f"{name}.{key}" for key in ("verdict", "basis", f"checks[{check.name}]"))


def _negative_decibels(result: Result) -> Iterator[str]:
    numbers = (leaf for formula in formulas_in(result._rules.rules) for leaf in numbers_in(formula.tree))
    if any(leaf.digits.startswith("-") and UNITS[leaf.unit].decibels for leaf in numbers):
        yield from ("transmitters", "groups")


def _margins(result: Result) -> Iterator[str]:
    yield "margin"
    yield from (f"transmitters[{each.name}].margin" for each in result.transmitters)
    yield from (f"groups[{' + '.join(each.members)}].margin" for each in result.groups)


_CORRECTIONS = (
    Correction("0.2.0", "each frequency of a range or a list takes its own best route", _mixed_routes),
    Correction("0.2.0", "a minus sign in a rule belongs to the decibel figure after it", _negative_decibels),
    Correction("0.4.0", "a margin allows for every method, and for the rule's own rounding", _margins),
)


def corrections_since(version: str, result: Result) -> dict[Correction, tuple[str, ...]]:
    """Those after an engine's version, each with the paths of this result that it can have changed."""
    order = version_order(version)
    return {
        each: tuple(each.reach(result))
        for each in _CORRECTIONS
        if order and order < version_order(each.version)
    }
