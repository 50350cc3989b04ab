"""Choose the likely cause of wrong figures: the one that explains a whole column, before any other."""

import collections
import math
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from engine.auditing.claims import agrees, comparable, misfit
from engine.auditing.matching import Counterpart
from engine.auditing.mistakes import NO_TUNE_UP, OUT_OF_BAND, OUT_OF_RANGE, mistakes
from engine.devices.model import Claim
from engine.rulebook.catalog import Rulebook
from engine.units import Quantity, in_decibels

_CAUSES_NAMED = 2
_UNSAFE_ROUNDING = "it was rounded to its unsafe side"
_RIGHT_ROWS_ASKED = 20


class Cell(NamedTuple):
    claim: Claim
    counterpart: Counterpart


class _Fit(NamedTuple):
    """They sort the likeliest first: one that gives the figure as printed, then the commoner."""

    is_loose: bool
    order: int
    far_fetched: bool


_Fits = dict[str, _Fit]


def likely_causes(wrong: Sequence[Cell], right: Sequence[Cell], rulebook: Rulebook) -> list[tuple[str, ...]]:
    """For each wrong cell of one column. `right` holds its other cells."""
    if any(map(_is_only_rounded, wrong)):  # every mistake that changes nothing would fit such a cell
        others = iter(likely_causes([each for each in wrong if not _is_only_rounded(each)], right, rulebook))
        return [(_UNSAFE_ROUNDING,) if _is_only_rounded(each) else next(others) for each in wrong]
    if len(wrong) > 1 and (common := _common(wrong, right[:_RIGHT_ROWS_ASKED], rulebook)):
        return [common] * len(wrong)
    every = [_fits(cell, rulebook) for cell in wrong]
    rows = collections.Counter(cause for fits in every for cause, fit in fits.items() if not fit.far_fetched)
    return [_likeliest(fits, rows) or _by_default(cell) for cell, fits in zip(wrong, every, strict=True)]


def _is_only_rounded(cell: Cell) -> bool:
    figures = cell.counterpart.figures
    return misfit(cell.claim, figures) <= 1 and not agrees(cell.claim, figures)


def _fits(cell: Cell, rulebook: Rulebook, among: Collection[str] | None = None) -> _Fits:
    fits: _Fits = {}
    for order, (cause, figures, far_fetched) in enumerate(mistakes(*cell, rulebook)):
        if far_fetched and among is None and any(not fit.is_loose for fit in fits.values()):
            break
        if (among is None or cause in among) and (apart := misfit(cell.claim, figures())) <= 1:
            fit = _Fit(apart > 0.5, order, far_fetched)
            fits[cause] = min(fit, fits.get(cause, fit))
    return fits


def _common(wrong: Sequence[Cell], right: Sequence[Cell], rulebook: Rulebook) -> tuple[str, ...]:
    """The causes that give every wrong figure. The figure with the most digits rules out the most."""
    finest, *others = sorted(wrong, key=lambda cell: -abs(cell.claim.figure.value) / cell.claim.last_place)
    common = _fits(finest, rulebook, among={mistake.cause for mistake in mistakes(*finest, rulebook)})
    for cell in others:
        if not common:
            break
        fits = _fits(cell, rulebook, among=common)
        common = {cause: max(fit, fits[cause]) for cause, fit in common.items() if cause in fits}
    named = _likeliest({cause: fit for cause, fit in common.items() if not fit.far_fetched}, {})
    if named and NO_TUNE_UP not in named:
        return named
    # A tolerance or a duty cycle that is the same in all rows cannot be told from a lower gain.
    gain = _another_gain(finest, [*wrong, *right])
    return ((named[0], *gain, *named[1:]) if named else (*gain, *_likeliest(common, {})))[:_CAUSES_NAMED]


def _another_gain(finest: Cell, every: Sequence[Cell]) -> tuple[str, ...]:
    """The cause, if one difference in the gain gives every figure of the column."""
    if not all(len(cell.counterpart.run.transmitter.gain) == 1 for cell in every):
        return ()
    claimed, right, raised = finest.claim.figure.si, finest.counterpart.right, _with_gain(finest, 10)
    if not (
        right and raised and comparable(finest.claim, right) and min(claimed, right.si, raised[0].si) > 0
    ):
        return ()
    # Rows that are all alike would fit any number.
    if (
        len({cell.claim.figure for cell in every}) < 2
        or abs(growth := math.log10(raised[0].si / right.si)) < 0.1
    ):
        return ()
    exact = in_decibels(claimed / right.si) / growth
    for offset in (round(exact, places) for places in range(3) if abs(exact) < 60):
        if offset and all(misfit(cell.claim, _with_gain(cell, offset)) <= 1 for cell in every):
            size = f"{abs(offset):g} dB {'higher' if offset > 0 else 'lower'}"
            return (f"another gain was used, as from another column ({size} in every row)",)
    return ()


def _with_gain(cell: Cell, offset: float) -> list[Quantity]:
    run = cell.counterpart.run
    gain = Quantity(run.transmitter.gain[0].to("dBi").value + offset, "dBi")
    return run.at("gain", gain).figures(cell.counterpart.target)


def _likeliest(fits: _Fits, rows: Mapping[str, int]) -> tuple[str, ...]:
    """One of each kind, and none that explains fewer rows, or fits less well, than the first."""

    def standing(cause: str) -> tuple[int, bool]:
        return -max(rows.get(cause, 0), 1), fits[cause].is_loose

    if OUT_OF_BAND in fits:  # that is a finding of its own, and so more than a guess
        return (OUT_OF_BAND,)
    kinds: dict[str, str] = {}
    for cause in sorted(fits, key=lambda cause: (standing(cause), fits[cause])):
        kinds.setdefault(cause.partition(" (")[0], cause)
    ranked = list(kinds.values())[:_CAUSES_NAMED]
    return tuple(cause for cause in ranked if standing(cause) == standing(ranked[0]))


def _by_default(cell: Cell) -> tuple[str, ...]:
    right = cell.counterpart.right
    return () if right and comparable(cell.claim, right) else (OUT_OF_RANGE,)
