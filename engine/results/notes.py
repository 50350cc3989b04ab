"""Turn the remarks of the rules into the notes of a result."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from engine.results.model import Note
from engine.results.readings import Readings
from engine.rulebook.model import Citation, Remark

RELIED_ON = "where relied on"


class Raised(NamedTuple):
    """A remark whose condition holds, with its values put in."""

    remark: Remark
    message: str


def raised(remarks: Iterable[Remark], runs: Sequence[Readings]) -> list[Raised]:
    """Those of the remarks that hold in some run."""
    found = []
    for remark in remarks:
        readings = next((readings for readings in runs if readings.holds(remark.when)), None)
        if readings is not None:
            found.append(Raised(remark, readings.fill(remark.message)))
    return found


def for_verdict(found: Iterable[Raised], verdict: str) -> list[Raised]:
    return [each for each in found if verdict in (each.remark.verdicts or (verdict,))]


def as_note(found: Raised, subject: str, relied_on: bool) -> Note:
    """`relied_on` says whether a verdict rests on the check that raised it."""
    remark = found.remark
    caution = relied_on if remark.caution == RELIED_ON else bool(remark.caution)
    return Note(remark.code, found.message, remark.citation, (subject,), caution)


def merged(notes: Sequence[Note]) -> tuple[Note, ...]:
    """Each note once, with all its subjects. For a subject that it is a caution for, it is nothing less."""
    if len({note.message for note in notes}) == len(notes):
        return tuple(notes)
    subjects: dict[tuple[str, str, Citation | None], dict[str | None, bool]] = {}
    for note in notes:
        own = subjects.setdefault((note.code, note.message, note.citation), {})
        for name in note.subjects or (None,):
            own[name] = own.get(name, False) or note.caution
    return tuple(
        Note(*key, tuple(n for n in own if n and own[n] == caution), caution)
        for key, own in subjects.items()
        for caution in sorted(set(own.values()), reverse=True)
    )
