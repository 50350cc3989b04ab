"""The phrases that every rendering of a result shares."""

from engine.devices.model import Device
from engine.errors import some_of
from engine.results.blanks import concat, later
from engine.results.figures import against, percent, safely_rounded
from engine.results.model import CheckResult, Note, Subject
from engine.units import Quantity

DEFAULT, ASSUMED, INFERRED = " (default)", " (assumed)", " (inferred)"
"""What a report adds to a value that nobody has declared."""

_SUBJECTS_NAMED = 6
_TIERS = {"general": "General population", "occupational": "Occupational exposure"}
_REFLECTIONS = {"none": "no reflection", "ground": "ground reflection", "full": "full reflection"}


def spoken(word: str) -> str:
    """A verdict or an outcome, as prose."""
    return word.replace("_", " ")


def sentence_case(words: str) -> str:
    return words[:1].upper() + words[1:]


def sides(check: CheckResult) -> tuple[str, str]:
    """The value and the limit of a check that applies."""
    assert check.value and check.limit
    return against(check.value, check.limit, check.outcome == "pass")


def share(check: CheckResult) -> str:
    return "" if check.ratio is None else later(percent, check.ratio, check.outcome == "pass")


def comparison(check: CheckResult) -> str:
    """Such as `2.23 mW <= 2.72 mW (82.2 %)`."""
    value, limit = sides(check)
    sign = check.operator if check.outcome == "pass" else ">=" if check.operator == "<" else ">"
    return concat(value, f" {sign} ", limit, " (", share(check), ")")


def summary_row(subject: Subject) -> tuple[str, str, str, str, str, str, str]:
    """Name, verdict, check, value, limit, share and clause."""
    check = subject.governing
    if check is None:
        cause = subject.check(subject.cause) if subject.cause else None
        named = (cause.id, str(cause.citation)) if cause else ("", "")
        return subject.name, spoken(subject.verdict), named[0], "", "", "", named[1]
    return subject.name, spoken(subject.verdict), check.id, *sides(check), share(check), str(check.citation)


def note_text(note: Note) -> str:
    """A note with what it concerns and its clause."""
    names = some_of(note.subjects, _SUBJECTS_NAMED)
    clause = f" [{note.citation}]" if note.citation and str(note.citation) not in note.message else ""
    return f"{names}: {note.message}{clause}" if names else f"{note.message}{clause}"


def margin_text(margin: Quantity) -> str:
    """Rounded down, so that it is never overstated."""
    return safely_rounded(margin, up=False)


def conditions_of_use(device: Device) -> str:
    """What every verdict on a device takes for granted: the tier, the reflection and any duty cycle."""
    parts = [_TIERS[device.exposure], _REFLECTIONS[device.reflection]]
    parts += [] if device.body_part == "head_body" else [device.body_part]
    parts += [device.category] if device.category else []
    separations = {each.separation or device.separation for each in device.transmitters}
    parts += [f"at {separations.pop()}"] if len(separations) == 1 else []
    duties = [f"{each.name} {duty.value:.4g} %" for each in device.transmitters if (duty := each.duty_cycle)]
    return f"{', '.join(parts)}." + (f" Duty cycle: {some_of(duties, _SUBJECTS_NAMED)}." if duties else "")
