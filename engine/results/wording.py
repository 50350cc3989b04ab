"""The phrases that every rendering of a result shares."""

from engine.results.figures import against, percent
from engine.results.model import CheckResult, Note, Subject

_SUBJECTS_NAMED = 6


def spoken(word: str) -> str:
    """A verdict or an outcome, as prose."""
    return word.replace("_", " ")


def sides(check: CheckResult) -> tuple[str, str]:
    """The value and the limit of a check that applies."""
    assert check.value and check.limit
    return against(check.value, check.limit, check.outcome == "pass")


def share(check: CheckResult) -> str:
    return "" if check.ratio is None else percent(check.ratio, check.outcome == "pass")


def comparison(check: CheckResult) -> str:
    """Such as `2.23 mW <= 2.72 mW (82.2 %)`."""
    value, limit = sides(check)
    sign = check.operator if check.outcome == "pass" else ">=" if check.operator == "<" else ">"
    return f"{value} {sign} {limit} ({share(check)})"


def summary_row(subject: Subject) -> tuple[str, str, str, str, str, str, str]:
    """Name, verdict, check, value, limit, share and clause."""
    check = subject.governing
    if check is None:
        return subject.name, spoken(subject.verdict), "", "", "", "", ""
    return subject.name, spoken(subject.verdict), check.id, *sides(check), share(check), str(check.citation)


def note_text(note: Note) -> str:
    """A note with what it concerns and its clause."""
    names = ", ".join(note.subjects[:_SUBJECTS_NAMED])
    if len(note.subjects) > _SUBJECTS_NAMED:
        names += f" and {len(note.subjects) - _SUBJECTS_NAMED} more"
    clause = f" [{note.citation}]" if note.citation and str(note.citation) not in note.message else ""
    return f"{names}: {note.message}{clause}" if names else f"{note.message}{clause}"
