"""All of a result that is made only when someone reads it. Each view of a transmitter comes from a plan."""

import functools
import operator
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar

from engine.devices.model import Device
from engine.results import cautions, input_notes
from engine.results.assumptions import on_the_assumptions
from engine.results.blanks import Blank, decided, later
from engine.results.findings import Company, Found, find_group, find_transmitter, in_db, tracers_of
from engine.results.margins import Margins
from engine.results.model import GroupResult, Note, Subject
from engine.results.notes import merged
from engine.results.plans import Plans
from engine.results.readings import Readings
from engine.results.trail import Tracer
from engine.rulebook.program import Edition
from engine.rulebook.slots import case_slot, cell_slot, check_slot, position_slot
from engine.runtime.binding import Declared, stated_by, with_defaults
from engine.runtime.judging import Judged, Judgement, rests_on
from engine.units import Quantity

_T = TypeVar("_T")
_ALONE = Company()
_MOST_POINTS = 12
"""A range that had to be searched at more has a shape of its own, which no plan would repay."""

View = Callable[[Any, Edition], _T]
"""What is made of a transmitter's or a group's result. It must be able to work on blanks."""


def as_it_is(subject: _T, edition: Edition) -> _T:
    return subject


def as_data(subject: Any, edition: Edition) -> Any:
    return subject.to_dict()


def _as_nothing(subject: Subject, edition: Edition) -> None:
    return None


class Account:
    def __init__(
        self, edition: Edition, successor: Edition | None, device: Device, judgement: Judgement
    ) -> None:
        self._edition, self._successor, self._device, self._judgement = edition, successor, device, judgement
        self._found: list[Found] = []
        self.groups: tuple[GroupResult, ...] = ()
        self._of_groups: list[Found] = []
        self._company: dict[int, Company] = {}
        margins = Margins(edition, device, judgement)
        of_groups = [margins.of_group(position) for position in range(len(device.groups))]
        if device.groups:
            self._find_groups(of_groups)
        self._margins = [
            margins.of_transmitter(position, self._company.get(position, _ALONE).barred)
            for position in range(len(device.transmitters))
        ]
        self.margin = in_db(margins.of_device([*self._margins, *of_groups]))

    def _find_groups(self, margins: Sequence[float | None]) -> None:
        edition, device = self._edition, self._device
        tracers = tracers_of(edition, device, self._judgement)
        positions = {each.name: position for position, each in enumerate(device.transmitters)}
        groups = []
        for members, judged, margin in zip(device.groups, self._judgement.groups, margins, strict=True):
            group, found, terms = find_group(edition, device, members, judged, tracers, margin)
            groups.append(group)
            self._of_groups.append(found)
            barred = {
                name
                for check in edition.rules.sums
                for name in check.excludes
                if rests_on(edition, judged, check)
            }
            changes = [(mode, barred, set[str]()) for member in members for mode in member.modes]
            changes += [(positions[term.transmitter], set(), set(term.checks)) for term in terms]
            for mode, excluded, relied_on in changes:
                old = self._company.get(mode, _ALONE)
                self._company[mode] = Company(old.barred | excluded, old.relied_on | relied_on)
        self.groups = tuple(groups)

    def transmitters(self, view: View[_T]) -> list[_T]:
        edition, device = self._edition, self._device
        plans, choices = _plans(edition)
        viewed, found = [], []
        for position, (each, judged) in enumerate(
            zip(device.transmitters, self._judgement.transmitters, strict=True)
        ):
            declared, company = stated_by(edition, device, each), self._company.get(position, _ALONE)
            work = functools.partial(_viewed, view, edition, judged.rank, company)
            margin = self._margins[position]
            inputs: tuple[Any, ...] = (each.name, each.frequency, declared, margin, *judged.points)
            if len(judged.points) > _MOST_POINTS:
                answer = work(*inputs)
            else:
                shape = (
                    view,
                    judged.rank,
                    company,
                    margin is None,
                    _form(declared),
                    *map(choices, judged.points),
                )
                answer = plans.answer(shape, work, *inputs)
            viewed.append(answer[0])
            found.append(answer[1])
        self._found = found + self._of_groups
        return viewed

    @property
    def found(self) -> list[Found]:
        """Of each transmitter and group."""
        if not self._found:
            self.transmitters(_as_nothing)
        return self._found

    @cached_property
    def assumptions(self) -> list[Note]:
        return list(on_the_assumptions(self._edition, self._successor, self._device, self._judgement))

    @cached_property
    def notes(self) -> tuple[Note, ...]:
        edition, device, judgement = self._edition, self._device, self._judgement
        notes = [
            *cautions.on_the_input(device),
            *input_notes.on_the_bands(device),
            *input_notes.on_the_likely_grouping(edition, device, judgement.rank),
            *(note for found in self.found for note in found.notes),
            *self.assumptions,
            *(note for found in self.found for note in found.doubts),
            *cautions.on_the_rules(edition, self._successor, device),
        ]
        return merged(notes)


@functools.lru_cache(maxsize=16)
def _plans(edition: Edition) -> tuple[Plans[tuple[Any, Found]], Callable[[Any], Hashable]]:
    """An edition's plans, and the choices of a run that tell most shapes apart. The guards tell the rest."""
    rules, slots = edition.rules, edition.program.slots
    names = [check_slot(check, part) for check in rules.checks for part in ("passes", "fails")]
    names += [case_slot(equation.name) for equation in rules.equations if len(equation.cases) > 1]
    names += [position_slot(column.name) for table in rules.tables for column in table.columns[:1]]
    names += [cell_slot(grid.name, side) for grid in rules.grids for side in ("row", "column")]
    return Plans(), operator.itemgetter(*(slots[name] for name in names))


def _form(declared: Mapping[str, Declared]) -> Hashable:
    """All that is declared but the numbers."""
    forms = [
        each.unit if type(each) is Quantity else len(each) if type(each) is tuple else each
        for each in declared.values()
    ]
    return *declared, *forms


class _Point:
    """A run whose numbers are blanks, and whose choices are guarded as they are read."""

    def __init__(self, point: Blank) -> None:
        self._point = point

    def __getitem__(self, slot: int) -> Any:
        blank = self._point[slot]
        return decided(blank) if isinstance(blank.value, int) else blank


def _number_of(declared: Mapping[str, Quantity], name: str) -> float:
    return declared[name].value


def _viewed(
    view: View[_T],
    edition: Edition,
    rank: int,
    company: Company,
    name: str,
    ranges: Any,
    declared: Any,
    margin: Any,
    *points: Any,
) -> tuple[_T, Found]:
    if isinstance(declared, Blank):
        points, margin = tuple(map(_Point, points)), None if margin.value is None else margin
        declared = {
            key: Quantity(later(_number_of, declared, key), each.unit) if isinstance(each, Quantity) else each
            for key, each in declared.value.items()
        }
    declared = with_defaults(edition, declared)
    tracers = [Tracer(Readings(edition, point, declared), ranges) for point in points]
    result, found = find_transmitter(name, Judged(rank, list(points)), tracers, company, margin)
    return view(result, edition), found
