"""Where one edition's checks are stricter or looser than another's, found by running both."""

import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from engine.authoring.cells import samples
from engine.authoring.probes import prober
from engine.authoring.table_changes import percent_off, span
from engine.devices.keys import CHOICES
from engine.results.figures import number
from engine.results.wording import spoken
from engine.rulebook.comparisons import COMPARISONS
from engine.rulebook.program import Edition, Tree
from engine.rulebook.slots import check_slot
from engine.units import TOLERANCE

_SEPARATIONS = (0.001, 0.005, 0.01, 0.05, 0.1, 0.3, 1.0, 10.0, 100.0)
"""In metres, besides those at which a rule changes."""
_BESIDE = 1e-4


class _Band(NamedTuple):
    """A frequency at which some rule changes, or the stretch between two."""

    low: float | None
    high: float | None
    frequencies: Sequence[float]


class _Shift(NamedTuple):
    band: int
    frequency: float
    separation: float
    exposure: str
    body_part: str
    room: float
    """The old share of the limit over the new: what the limit has in effect been multiplied by."""


def shifts(old: Edition, new: Edition) -> Iterator[str]:
    """A line for each check that has come or gone, and for each way in which another has moved."""
    earlier, later = ({check.name: check.grants for check in edition.rules.checks} for edition in (old, new))
    for change, some, others in (
        ("new: one way more", later, earlier),
        ("gone: one way fewer", earlier, later),
    ):
        for name, grants in some.items():
            if name not in others:
                yield f"{name} is {change} to {'fail' if grants == 'nothing' else f'be {grants}'}"
    yield from _moves([name for name in later if name in earlier], old, new)


def _moves(names: Sequence[str], old: Edition, new: Edition) -> Iterator[str]:
    slots = [(name, *_ratio_slots(name, old, new)) for name in names]
    bands, separations = _bands({*old.program.breaks, *new.program.breaks}), _separations((old, new))
    points = [(index, frequency) for index, band in enumerate(bands) for frequency in band.frequencies]
    found: dict[tuple[str, str], list[_Shift]] = {}
    covered: dict[str, set[str]] = {name: set() for name in names}
    for exposure, body_part in itertools.product(CHOICES["exposure"], CHOICES["body_part"]):
        before, after = (prober(edition, exposure, body_part) for edition in (old, new))
        for (band, frequency), separation in itertools.product(points, separations):
            one, other = before(frequency, separation), after(frequency, separation)
            for name, old_slot, new_slot in slots:
                was, now = one[old_slot], other[new_slot]
                if was == was or now == now:
                    covered[name].update((exposure, body_part))
                if was != now and (way := _way(was, now)):
                    shift = _Shift(band, frequency, separation, exposure, body_part, was / (now or math.nan))
                    found.setdefault((name, way), []).append(shift)
    for name, way in sorted(found, key=lambda key: names.index(key[0])):
        own = found[name, way]
        yield f"{name} {way}{_size(own)}: {'; '.join(_extent(own, bands, separations, covered[name]))}"


def _ratio_slots(check: str, old: Edition, new: Edition) -> tuple[int, int]:
    name = check_slot(check, "ratio")
    return old.program.slots[name], new.program.slots[name]


def _way(was: float, now: float) -> str:
    if math.isnan(was):
        return "" if math.isnan(now) else "now applies"
    if math.isnan(now):
        return "no longer applies"
    return "" if math.isclose(was, now, rel_tol=TOLERANCE) else "is stricter" if now > was else "is looser"


def _bands(breaks: Iterable[float]) -> list[_Band]:
    bands = []
    for low, high in itertools.pairwise([None, *sorted(breaks), None]):
        inside = samples(low and low * (1 + _BESIDE), high and high * (1 - _BESIDE))
        bands += [_Band(low, high, list(inside)), *([_Band(high, high, [high])] if high else [])]
    return bands


def _separations(editions: Iterable[Edition]) -> list[float]:
    def breaks(tree: Tree, separation: Tree) -> Iterator[float]:
        if tree[0] == "locate":
            yield from (edge * side for edge in tree[2] if tree[1] == separation for side in (1 - _BESIDE, 1))
        elif tree[0] in COMPARISONS and tree[1] == separation and tree[2][0] == "const":
            yield from (tree[2][1] * (1 + side * _BESIDE) for side in (-1, 0, 1))
        else:
            for branch in (branch for branch in tree[1:] if isinstance(branch, tuple)):
                yield from breaks(branch, separation)

    found = set(_SEPARATIONS)
    for program in (edition.program for edition in editions):
        found |= {at for tree in program.trees for at in breaks(tree, ("slot", program.slots["separation"]))}
    return sorted(at for at in found if at > 0)


def _size(found: Sequence[_Shift]) -> str:
    known = [shift for shift in found if not math.isnan(shift.room)]
    if not known:
        return ""
    most = max(known, key=lambda shift: abs(shift.room - 1))
    if all(math.isclose(shift.room, most.room, rel_tol=1e-6) for shift in known):
        return f" by {percent_off(most.room)}"
    where = f"{number(most.frequency / 1e6)} MHz and {most.separation * 100:.4g} cm"
    return f" by up to {percent_off(most.room)} (at {where})"


def _extent(
    found: Sequence[_Shift], bands: Sequence[_Band], separations: Sequence[float], covered: set[str]
) -> list[str]:
    """`covered` holds the exposures and body parts for which the check applies at all."""
    hit = {shift.band for shift in found}
    runs = [list(run) for inside, run in itertools.groupby(range(len(bands)), hit.__contains__) if inside]
    spans = [span(bands[run[0]].low, bands[run[-1]].high, "MHz") for run in runs]
    parts = ["at any frequency" if spans == ["throughout"] else " and ".join(spans)]
    near, far = min(shift.separation for shift in found), max(shift.separation for shift in found)
    low, high = (
        None if at == end else float(f"{at:.3g}")
        for at, end in ((near, separations[0]), (far, separations[-1]))
    )
    if low or high:
        parts.append(span(low, high, "cm"))
    for key in ("exposure", "body_part"):
        words = [word for word in CHOICES[key] if any(getattr(shift, key) == word for shift in found)]
        if len(words) < len(covered & {*CHOICES[key]}):
            parts.append(f"{spoken(key)} {' or '.join(words)}")
    return parts
