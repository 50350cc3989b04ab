"""The notes that come from the device and the rules as a whole, and not from one check."""

import dataclasses
import functools
import unicodedata
from collections.abc import Iterator

from engine.devices.keys import EVALUATED, Key
from engine.devices.model import Device
from engine.devices.moving import anchored, has_results
from engine.results.model import Note
from engine.results.notes import raised
from engine.results.readings import Readings
from engine.rulebook.formulas import formulas_in
from engine.rulebook.model import EVALUATION_REQUIRED, VERDICTS, Equation, Table
from engine.rulebook.program import Edition
from engine.runtime.binding import declared_by
from engine.runtime.judging import Judgement, judge_device

_ALONE = (
    "This radio is in none of the groups under 'simultaneous', and is taken to send alone. "
    "If it does, list it as a group of its own."
)
_MODE_ALONE = "This mode is in none of the groups under 'simultaneous', and is taken to send alone."
_TURNS = (
    "It takes turns with other transmitters, and each is judged alone, on its own duty cycle. That holds "
    "only if they cannot follow one another within one averaging time. If they can, declare them as "
    "radios that send together."
)


def on_the_input(device: Device) -> Iterator[Note]:
    yield from (Note("assumed", text, None) for text in (*device.notes, *device.assumptions))
    yield from (Note("assumed", text, None, caution=True) for text in device.cautions)
    if len(device.transmitters) == 1:
        return
    radios: dict[str, list[str]] = {}
    for transmitter in device.transmitters:
        radios.setdefault(transmitter.radio or transmitter.name, []).append(transmitter.name)
    named = {name for group in device.simultaneous or () for name in group}
    for radio, modes in radios.items() if named else ():
        if radio not in named and (left_out := tuple(mode for mode in modes if mode not in named)):
            whole = len(left_out) == len(modes)
            yield Note("assumed", _ALONE if whole else _MODE_ALONE, None, left_out, caution=whole)
    alike: dict[str, list[str]] = {}
    for radio in radios:
        alike.setdefault(" ".join(unicodedata.normalize("NFKC", radio).casefold().split()), []).append(radio)
    for names in (names for names in alike.values() if len(names) > 1):
        spellings = " and ".join(f"'{name}'" for name in names)
        message = f"{spellings} differ only in letter case or width, and are taken as different radios."
        yield Note("assumed", message, None, caution=True)


def on_the_duty_cycle(edition: Edition, device: Device, judgement: Judgement) -> Iterator[Note]:
    """For a device that passes: the rules' notes on each duty cycle without which it would not."""
    averaged = {i for i, each in enumerate(device.transmitters) if each.duty_cycle and each.duty_cycle.si < 1}
    if not averaged or not (remarks := [note for note in edition.rules.notes if note.passes_only_by]):
        return
    constant = [
        dataclasses.replace(anchored(device, each, "duty_cycle"), duty_cycle=None) if i in averaged else each
        for i, each in enumerate(device.transmitters)
    ]
    without = judge_device(edition, dataclasses.replace(device, transmitters=tuple(constant)))
    failing = {i for i, judged in enumerate(without.transmitters) if judged.rank >= EVALUATION_REQUIRED}
    company = [{i} for i in range(len(constant))]
    for members, judged in zip(device.groups, without.groups, strict=True):
        modes = {mode for member in members for mode in member.modes}
        failing |= modes if judged.rank >= EVALUATION_REQUIRED else set()
        for member in members:
            for mode in averaged.intersection(member.modes):
                company[mode] |= modes.difference(member.modes)
    for position in sorted(averaged & failing):
        subjects = (device.transmitters[position].name,)
        declared = declared_by(edition, device, device.transmitters[position])
        runs = [Readings(edition, point, declared) for point in judgement.transmitters[position].points]
        for remark, message in (found := raised(remarks, runs)):
            yield Note(remark.code, message, remark.citation, subjects, bool(remark.caution))
        if found and len(company[position]) < len(constant):
            yield Note("assumed", _TURNS, found[0].remark.citation, subjects, caution=True)


@functools.lru_cache(maxsize=64)
def _never_read(edition: Edition) -> list[Key]:
    read = {name for formula in formulas_in(edition.rules) for name in formula.names}
    parts: tuple[Equation | Table, ...] = (*edition.rules.equations, *edition.rules.tables)
    read |= {letter.name for part in parts for letter in part.given}
    return [key for key in EVALUATED if key.name not in read]


def on_the_rules(edition: Edition, successor: Edition | None, device: Device, rank: int) -> Iterator[Note]:
    for note in edition.info.file_notes:
        yield Note("rule-files", note.message, None, caution=note.caution)
    for each in (each for each in device.transmitters if has_results(each)):
        if unread := [key.title for key in _never_read(edition) if getattr(each.evaluated, key.key)]:
            message = (
                f"These rules do not read the {' or the '.join(unread)}, "
                "so the verdict does not allow for it."
            )
            yield Note("assumed", message, None, (each.name,), caution=True)
    if successor is None:
        return
    old, new = edition.info, successor.info
    yield Note(
        "superseded", f"{old.title} is superseded by {new.title}. {old.superseded_note}".strip(), new.citation
    )
    later = judge_device(successor, device)
    if later.refused or later.rank != rank:
        outcome = (
            "refuses this device" if later.refused else f"gives {VERDICTS[later.rank]}, not {VERDICTS[rank]}"
        )
        message = f"{new.title} (edition {new.name}) {outcome}."
        yield Note("successor-differs", message, new.citation, caution=True)
