"""The notes that come from the device and the rules as a whole, and not from one check."""

import functools
import unicodedata
from collections.abc import Iterator

from engine.devices.keys import EVALUATED, Key
from engine.devices.model import Device
from engine.devices.moving import has_results
from engine.results.model import Note
from engine.rulebook.formulas import formulas_in
from engine.rulebook.model import Equation, Table
from engine.rulebook.program import Edition

_ALONE = (
    "This radio is in none of the groups under 'simultaneous', and is taken to send alone. "
    "If it does, list it as a group of its own."
)
_MODE_ALONE = "This mode is in none of the groups under 'simultaneous', and is taken to send alone."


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


@functools.lru_cache(maxsize=64)
def _never_read(edition: Edition) -> list[Key]:
    read = {name for formula in formulas_in(edition.rules) for name in formula.names}
    parts: tuple[Equation | Table, ...] = (*edition.rules.equations, *edition.rules.tables)
    read |= {letter.name for part in parts for letter in part.given}
    return [key for key in EVALUATED if key.name not in read]


def on_the_rules(edition: Edition, successor: Edition | None, device: Device) -> Iterator[Note]:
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
