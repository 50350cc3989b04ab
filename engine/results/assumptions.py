"""Evaluate the worst alternative to each assumption. It is a caution only if the verdict is then worse."""

import dataclasses
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from engine.devices.grouping import without_inferences
from engine.devices.keys import UNDECLARED_FACTORS
from engine.devices.model import Device
from engine.devices.moving import anchored
from engine.results.model import Note
from engine.results.readings import Readings
from engine.rulebook.model import VERDICTS, Remark
from engine.rulebook.program import Edition
from engine.runtime.binding import declared_by, emitter
from engine.runtime.floats import FLOATS
from engine.runtime.judging import Judgement, judge_points, program_for
from engine.runtime.ranges import points_of

_INFERRED = (
    "It is inferred, and not declared, that some of these are mutually exclusive. "
    "If they are, declare their 'radio' or their groups without 'inferred'."
)


class Alternative(NamedTuple):
    """How the device or the rules would differ if an assumption were wrong."""

    title: str
    """The subject of a sentence, such as `A duty cycle of 100 %`."""
    without: frozenset[tuple[int, str]] = frozenset()
    """Pairs of a transmitter's position and a key or a quantity that it does without."""
    all_simultaneous: bool = False
    edition: Edition | None = None


class Assumption(NamedTuple):
    alternative: Alternative
    statements: Sequence[Note]
    """What was assumed, for each of its subjects. `caution` says whether it may become one."""
    is_told_if_harmless: bool = True


def on_the_assumptions(
    edition: Edition, successor: Edition | None, device: Device, judgement: Judgement
) -> Iterator[Note]:
    """Assumptions on the device that are harmless one by one are tried together too."""
    harmless: list[Assumption] = []
    found = [*_of_the_grouping(device), *_of_the_rules(edition, device, judgement)]
    for assumption in found:
        notes = list(_weighed(assumption, edition, device, judgement.rank))
        if not any(note.caution for note in notes) and assumption.statements[0].caution:
            harmless.append(assumption)
        yield from notes
    if len(harmless) > 1:
        yield from _weighed(_combined(harmless), edition, device, judgement.rank)
    if successor:
        yield from _weighed(_of_the_edition(successor), edition, device, judgement.rank)


def _of_the_grouping(device: Device) -> Iterator[Assumption]:
    inferred = [
        each.name for each in device.transmitters if each.radio_is_inferred or device.groups_are_inferred
    ]
    if len(inferred) > 1:
        alternative = Alternative("Simultaneous transmission of all of them", all_simultaneous=True)
        yield Assumption(alternative, [Note("assumed", _INFERRED, None, (name,), True) for name in inferred])


def _of_the_rules(edition: Edition, device: Device, judgement: Judgement) -> Iterator[Assumption]:
    for remark in edition.assumptions:
        statements = dict(_statements(remark, edition, device, judgement))
        if statements:
            without = frozenset((position, remark.without) for position in statements)
            title = remark.alternative or "Doing without it"
            yield Assumption(Alternative(title, without), [*statements.values()], bool(remark.alternative))


def _statements(
    remark: Remark, edition: Edition, device: Device, judgement: Judgement
) -> Iterator[tuple[int, Note]]:
    """For each transmitter that the remark concerns: its position, and the remark with its values."""
    usual = UNDECLARED_FACTORS.get(remark.without)
    slot = edition.program.slots[remark.when.key] if remark.when else None
    for position, each in enumerate(device.transmitters):
        if usual and (getattr(each, remark.without) or usual).si == usual.si:
            continue
        points = [point for point in judgement.transmitters[position].points if slot is None or point[slot]]
        if points:
            message = Readings(edition, points[0], declared_by(edition, device, each)).fill(remark.message)
            yield position, Note(remark.code, message, remark.citation, (each.name,), bool(remark.caution))


def _of_the_edition(successor: Edition) -> Assumption:
    info = successor.info
    alternative = Alternative(f"{info.title} (edition {info.name})", edition=successor)
    return Assumption(alternative, [Note("successor-differs", "", info.citation, caution=True)], False)


def _combined(assumptions: Sequence[Assumption]) -> Assumption:
    each = [assumption.alternative for assumption in assumptions]
    titles = " with ".join(dict.fromkeys(one.title[:1].lower() + one.title[1:] for one in each))
    alternative = Alternative(
        f"But {titles}",
        frozenset(pair for one in each for pair in one.without),
        any(one.all_simultaneous for one in each),
    )
    message = "The verdict does not rest on any one assumption."
    return Assumption(alternative, [Note("assumed", message, None, caution=True)], False)


def _weighed(assumption: Assumption, edition: Edition, device: Device, rank: int) -> Iterator[Note]:
    """The statements, each with what the alternative gives. Only those that it makes worse are cautions."""
    title = assumption.alternative.title
    changed, other = _evaluated(assumption.alternative, edition, device)
    if other.refused:
        outcome = f"{title} refuses this device."
    elif other.rank != rank:
        outcome = f"{title} gives {VERDICTS[other.rank]}, not {VERDICTS[rank]}."
    elif assumption.is_told_if_harmless:
        outcome = f"{title} gives the same verdict."
    else:
        return
    is_worse, worsened = bool(other.refused or other.rank > rank), _worse_than(rank, changed, other)
    concerned = [note for note in assumption.statements if worsened.issuperset(note.subjects)]
    for note in assumption.statements:
        if is_worse and concerned and not worsened.issuperset(note.subjects):
            yield dataclasses.replace(note, caution=False)
        else:
            message = f"{note.message} {outcome}".lstrip()
            yield dataclasses.replace(note, message=message, caution=note.caution and is_worse)


def _evaluated(alternative: Alternative, edition: Edition, device: Device) -> tuple[Device, Judgement]:
    edition, transmitters = alternative.edition or edition, list(device.transmitters)
    unknown: dict[int, list[str]] = {}
    for position, name in sorted(alternative.without):
        if name in UNDECLARED_FACTORS:  # its evaluated results stay where they were found, and are scaled
            kept = anchored(device, transmitters[position], name)
            transmitters[position] = dataclasses.replace(kept, **{name: None})  # type: ignore[arg-type]
        else:
            unknown.setdefault(position, []).append(name)
    if alternative.without or alternative.all_simultaneous:
        groups = without_inferences(device) if alternative.all_simultaneous else device.groups
        device = dataclasses.replace(device, transmitters=tuple(transmitters), groups=groups)
    program = program_for(edition, device)
    points = [
        points_of(program.without(*unknown.get(position, ())), emitter(edition, device, each), FLOATS)
        for position, each in enumerate(transmitters)
    ]
    return device, judge_points(edition, device, points, FLOATS)


def _worse_than(rank: int, device: Device, judgement: Judgement) -> set[str]:
    """The names of the transmitters whose own verdict is worse, or that of one of their groups."""
    positions = {position for position, each in enumerate(judgement.transmitters) if each.rank > rank}
    for members, group in zip(device.groups, judgement.groups, strict=True):
        if group.rank > rank:
            positions.update(mode for member in members for mode in member.modes)
    return {device.transmitters[position].name for position in positions}
