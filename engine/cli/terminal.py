"""Results laid out for a person at a terminal: the verdict first, jurisdictions side by side."""

from collections.abc import Sequence

from rich import box
from rich.console import Console, Group, RenderableType
from rich.table import Table
from rich.text import Text

from engine.errors import printable
from engine.results.model import Note, Subject
from engine.results.result import Result
from engine.results.wording import note_text, spoken, summary_row

_STYLES = {
    "exempt": "bold green",
    "compliant": "bold green",
    "evaluation_required": "bold yellow",
    "exceeds_limit": "bold red",
}
_NAME_WIDTH = 14
_COLUMN_WIDTH = 16


def plain(text: str, style: str = "") -> Text:
    """A user's text stays text: no markup and no control characters."""
    return Text(printable(text), style=style, overflow="fold")


def rendered(*parts: RenderableType, width: int | None = None, colour: bool | None = None) -> str:
    console = Console(width=width, force_terminal=colour, highlight=False, emoji=False)
    with console.capture() as capture:
        console.print(Group(*parts))
    return "".join(f"{line.rstrip()}\n" for line in capture.get().splitlines())


def label(jurisdiction: str, edition: str) -> str:
    return f"{jurisdiction} {edition}"


def ruled_table(*headings: str) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for heading in headings:
        table.add_column(plain(heading), overflow="fold")
    return table


def hanging(rows: Sequence[tuple[str | Text, str | Text]]) -> Table:
    """Labels on the left, and wrapped text beside each."""
    table = Table.grid(padding=(0, 1))
    table.add_column(no_wrap=True)
    table.add_column(overflow="fold")
    for row in rows:
        table.add_row(*(plain(cell) if isinstance(cell, str) else cell for cell in row))
    return table


def note_section(heading: str, notes: Sequence[Note]) -> list[RenderableType]:
    rows = [("  -", Text.assemble((f"{note.code}: ", "bold"), printable(note_text(note)))) for note in notes]
    return ["", plain(heading, "bold"), hanging(rows)] if notes else []


def overview(results: Sequence[Result], width: int, with_notes: bool) -> list[RenderableType]:
    """One device under each of its editions."""
    labels = [label(result.jurisdiction, result.edition) for result in results]
    parts: list[RenderableType] = [
        Text.assemble(
            plain(f"{result.device.name}: ", "bold"),
            (result.verdict, _STYLES[result.verdict]),
            plain(f" under {name}"),
        )
        for name, result in zip(labels, results, strict=True)
    ]
    clauses: dict[str, str] = {}
    across = max((width - _NAME_WIDTH) // _COLUMN_WIDTH, 1)
    for start in range(0, len(results), across):
        shown = slice(start, start + across)
        table = (
            _alone(results[0], clauses)
            if len(results) == 1
            else _beside(results[shown], labels[shown], clauses)
        )
        parts += ["", table]
    if clauses:
        parts += ["", hanging([(mark, text) for text, mark in clauses.items()])]
    return parts + _notes(results, labels) if with_notes else parts


def _notes(results: Sequence[Result], labels: Sequence[str]) -> list[RenderableType]:
    """Those that all the editions share come first, and once."""
    common = set.intersection(*(set(result.notes) for result in results))
    sections = {"Notes": [note for note in results[0].notes if note in common]}
    for name, result in zip(labels, results, strict=True):
        sections[f"Notes on {name}"] = [note for note in result.notes if note not in common]
    return [part for heading, notes in sections.items() for part in note_section(heading, notes)]


def _verdict(verdict: str) -> Text:
    return plain(spoken(verdict), _STYLES[verdict])


def _cells(subject: Subject, clauses: dict[str, str]) -> tuple[str, str, str, str]:
    """Value, limit, share, and the mark of the clause."""
    _, _, _, value, limit, share, clause = summary_row(subject)
    check = subject.governing
    mark = clauses.setdefault(f"{clause}: {check.title}", f"[{len(clauses) + 1}]") if check else ""
    return value, limit, share, mark


def _alone(result: Result, clauses: dict[str, str]) -> Table:
    table = ruled_table("Transmitter", "Verdict", "Value", "Limit", "Share", "Rule")
    for column in table.columns[2:]:
        column.justify, column.no_wrap = "right", True
    for subject in (*result.transmitters, *result.groups):
        table.add_row(plain(subject.name), _verdict(subject.verdict), *map(plain, _cells(subject, clauses)))
    return table


def _beside(results: Sequence[Result], labels: Sequence[str], clauses: dict[str, str]) -> Table:
    table = ruled_table("Transmitter", *labels)
    gap = " " if len(results) <= 2 else "\n"
    for subjects in zip(*((*result.transmitters, *result.groups) for result in results), strict=True):
        cells = []
        for subject in subjects:
            value, limit, share, mark = _cells(subject, clauses)
            figures = f" {mark}\n{value},{gap}{share} of{gap}{limit}" if mark else ""
            cells.append(Text.assemble(_verdict(subject.verdict), figures))
        table.add_row(plain(subjects[0].name), *cells)
    return table
