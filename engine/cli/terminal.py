"""Results laid out for a person at a terminal: the verdict first, jurisdictions side by side."""

import dataclasses
from collections.abc import Sequence
from typing import Literal

from engine.cli.layout import NEW_LINE, Columns, Part, Phrase, hanging, plain
from engine.results.model import Note, Subject
from engine.results.result import Result
from engine.results.wording import conditions_of_use, margin_text, note_text, spoken, summary_row

_STYLES = {
    "exempt": "bold green",
    "compliant": "bold green",
    "evaluation_required": "bold yellow",
    "exceeds_limit": "bold red",
}
_NAME_WIDTH = 14
_COLUMN_WIDTH = 16


def label(jurisdiction: str, edition: str) -> str:
    return f"{jurisdiction} {edition}"


def _table(headings: Sequence[str], rows: Sequence[Sequence[Phrase]], rigid: Sequence[int] = ()) -> Columns:
    return Columns([[plain(heading, "bold") for heading in headings], *rows], True, rigid)


def note_section(heading: str, notes: Sequence[Note]) -> list[Part]:
    rows = [
        ("  -", plain(f"{'caution' if note.caution else note.code}: ", "bold") + plain(note_text(note)))
        for note in sorted(notes, key=lambda note: not note.caution)
    ]
    return [(), plain(heading, "bold"), hanging(rows)] if notes else []


def caution_lines(notes: Sequence[Note]) -> list[Part]:
    rows = [(plain("  Caution:", _STYLES["evaluation_required"]), note_text(note)) for note in notes]
    return [hanging(rows)] if rows else []


def overview(results: Sequence[Result], width: int, notes: Literal["all", "counted", "none"]) -> list[Part]:
    """One device under each of its editions. Cautions and needs always show."""
    tiers = {result.device.exposure: result.device for result in results}
    labels = [
        label(r.jurisdiction, r.edition) + (f", {r.device.exposure}" if len(tiers) > 1 else "")
        for r in results
    ]
    shared = _shared([result.cautions for result in results])
    parts: list[Part] = []
    for name, result in zip(labels, results, strict=True):
        verdict = plain(result.verdict, _STYLES[result.verdict])
        parts.append(plain(f"{result.device.name}: ", "bold") + verdict + plain(f" under {name}"))
        if result.policy:
            parts.append(
                hanging(
                    [
                        (
                            plain("  Policy:", "bold" if result.policy.met else _STYLES["exceeds_limit"]),
                            str(result.policy),
                        )
                    ]
                )
            )
        parts += caution_lines([note for note in result.cautions if note not in shared])
    margin = results[0].margin if len(results) == 1 else None
    parts += caution_lines(shared)
    ending = f" Margin: {margin_text(margin)}." if margin else ""
    parts += [plain(conditions_of_use(device) + ending) for device in tiers.values()]
    clauses: dict[str, str] = {}
    across = max((width - _NAME_WIDTH) // _COLUMN_WIDTH, 1)
    for start in range(0, len(results), across):
        shown = slice(start, start + across)
        table = (
            _alone(results[0], clauses)
            if len(results) == 1
            else _beside(results[shown], labels[shown], clauses)
        )
        parts += [(), table]
    if clauses:
        parts += [(), hanging([(mark, text) for text, mark in clauses.items()])]
    needs = [[note for note in result.notes if _is_a_need(note, result)] for result in results]
    others = [[n for n in r.notes if not n.caution and not _is_a_need(n, r)] for r in results]
    parts += _needs(needs, labels)
    return parts + (
        _notes(others, labels) if notes == "all" else _count(others) if notes == "counted" else []
    )


def _shared(notes: Sequence[Sequence[Note]]) -> list[Note]:
    """Those that every edition has."""
    common = set.intersection(*map(set, notes))
    return [note for note in notes[0] if note in common]


def _is_a_need(note: Note, result: Result) -> bool:
    subjects = (*result.transmitters, *result.groups) if note.code == "missing-input" else ()
    return any(note.message in subject.needs for subject in subjects)


def _needs(needs: Sequence[Sequence[Note]], labels: Sequence[str]) -> list[Part]:
    """Each once, whichever editions ask for it. The trail has the clauses."""
    asking: dict[str, list[str]] = {}
    for name, own in zip(labels, needs, strict=True):
        for note in own:
            asking.setdefault(note_text(dataclasses.replace(note, citation=None)), []).append(name)
    rows = [
        ("Needed:", text if len(names) == len(labels) else f"{text} ({', '.join(names)})")
        for text, names in asking.items()
    ]
    return [(), hanging(rows)] if rows else []


def _count(notes: Sequence[Sequence[Note]]) -> list[Part]:
    every = {note for own in notes for note in own}
    doubts = sum(note.code == "unconfirmed" for note in every)
    count = f"{len(every)} note{'s' if len(every) > 1 else ''}" + (
        f", {doubts} on unconfirmed values" if doubts else ""
    )
    return [(), plain(f"{count}: add --notes to see {'them' if len(every) > 1 else 'it'}.")] if every else []


def _notes(notes: Sequence[Sequence[Note]], labels: Sequence[str]) -> list[Part]:
    """Those that all the editions share come first, and once."""
    sections = {"Notes": _shared(notes)}
    for name, own in zip(labels, notes, strict=True):
        sections[f"Notes on {name}"] = [note for note in own if note not in sections["Notes"]]
    return [part for heading, own in sections.items() for part in note_section(heading, own)]


def _verdict(verdict: str) -> Phrase:
    return plain(spoken(verdict), _STYLES[verdict])


def _cells(subject: Subject, clauses: dict[str, str]) -> tuple[str, str, str, str]:
    """Value, limit, share, and the mark of the clause."""
    _, _, name, value, limit, share, clause = summary_row(subject)
    if not name:
        return value, limit, share, ""
    check = subject.check(name)
    aside = f". {check.reason}" if check.reason else f", for {check.covers}" if check.covers else ""
    return value, limit, share, clauses.setdefault(f"{clause}: {check.title}{aside}", f"[{len(clauses) + 1}]")


def _alone(result: Result, clauses: dict[str, str]) -> Columns:
    rows = [
        (plain(subject.name), _verdict(subject.verdict), *map(plain, _cells(subject, clauses)))
        for subject in (*result.transmitters, *result.groups)
    ]
    return _table(("Transmitter", "Verdict", "Value", "Limit", "Share", "Rule"), rows, range(2, 6))


def _beside(results: Sequence[Result], labels: Sequence[str], clauses: dict[str, str]) -> Columns:
    gap, rows = plain(" ") if len(results) <= 2 else NEW_LINE, []
    for subjects in zip(*((*result.transmitters, *result.groups) for result in results), strict=True):
        cells = [plain(subjects[0].name)]
        for subject in subjects:
            value, limit, share, mark = _cells(subject, clauses)
            figures = NEW_LINE + plain(f"{value},") + gap + plain(f"{share} of") + gap + plain(limit)
            cells.append(_verdict(subject.verdict) + plain(f" {mark}".rstrip()) + (figures if value else ()))
        rows.append(cells)
    if any(result.margin for result in results):
        rows.append(
            [plain("Margin"), *(plain(margin_text(each.margin) if each.margin else "") for each in results)]
        )
    return _table(("Transmitter", *labels), rows)
