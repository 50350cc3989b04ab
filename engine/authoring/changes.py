"""What differs between two editions, part by part: in meaning, in citations, or only in words."""

import difflib
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from engine.authoring.algebra import mean_the_same
from engine.authoring.layout import cited
from engine.authoring.outline import Outline, Part, Statement
from engine.authoring.table_changes import grid_changes, table_changes
from engine.rulebook.model import Grid, Table

MEANING, CITATION, WORDING = "meaning", "citation", "wording"


@dataclass(frozen=True, slots=True)
class Change:
    kind: str
    subject: str
    """The part, such as `table erp_threshold`."""
    file: str
    text: str


def changes(old: Outline, new: Outline) -> list[Change]:
    before, after = ({_identity(part): part for part in edition.parts} for edition in (old, new))
    found = []
    for key, part in (after | {key: part for key, part in before.items() if key not in after}).items():
        if key in before and key in after:
            own = list(_compared(before[key], part, old, new))
        else:
            matters = part.kind == "table" or any(statement.meaning for statement in part.statements)
            word = "added" if key in after else "removed"
            own = [(MEANING if matters else WORDING, f"{word}: {part.title or part.statements[0].text}")]
        subject = f"{part.kind} {part.name}".strip()
        found += [Change(kind, subject, part.file, text) for kind, text in own]
    return list(dict.fromkeys(found))


def _identity(part: Part) -> tuple[str, str]:
    return part.kind, part.name


def _compared(first: Part, second: Part, old: Outline, new: Outline) -> Iterator[tuple[str, str]]:
    one, other = first.definition, second.definition
    if isinstance(one, Table) and isinstance(other, Table):
        for same, text in table_changes(one, other, old.empirical, new.empirical):
            yield WORDING if same else MEANING, text
    elif isinstance(one, Grid) and isinstance(other, Grid):
        yield from ((MEANING, text) for text in grid_changes(one, other))
    citations = [(first.citation, second.citation)]
    pairs = list(_paired(first.statements, second.statements))
    moved = any(_differ(*pair) for pair in pairs)
    for was, now in pairs:
        if was and now and was.citation and now.citation:
            citations.append((was.citation, now.citation))
        if _differ(was, now):
            yield from ((MEANING, f"{sign} {s.text}") for sign, s in (("-", was), ("+", now)) if s)
        elif (was and was.text) == (now and now.text):
            continue
        elif was and now and was.meaning:
            yield WORDING, f"rewritten, with the same meaning: {was.text} -> {now.text}"
        elif not (isinstance(one, Table | Grid) and any(s and s.citation for s in (was, now))):
            # A letter's new unit explains a formula that reads the same and no longer is.
            for sign, statement in (("-", was), ("+", now)):
                if statement:
                    explains = moved and statement.text.startswith("where ")
                    yield MEANING if explains else WORDING, f"{sign} {statement.text}"
    yield from ((CITATION, f"{cited(was)} -> {cited(now)}") for was, now in citations if was != now)
    if (first.title, first.summary) != (second.title, second.summary):
        yield WORDING, "another title or summary"


def _differ(was: Statement | None, now: Statement | None) -> bool:
    one, other = (statement.meaning if statement else () for statement in (was, now))
    return len(one) != len(other) or not all(
        a == b if isinstance(a, str) or isinstance(b, str) else mean_the_same(a, b)
        for a, b in zip(one, other, strict=True)
    )


def _paired(
    old: Sequence[Statement], new: Sequence[Statement]
) -> Iterator[tuple[Statement | None, Statement | None]]:
    """In order, since the first case that holds decides. Prose is paired apart, so that it shifts nothing."""
    for binding in (True, False):
        one, other = ([s for s in statements if bool(s.meaning) == binding] for statements in (old, new))
        matcher = difflib.SequenceMatcher(
            None, [s.text for s in one], [s.text for s in other], autojunk=False
        )
        for _, start, end, new_start, new_end in matcher.get_opcodes():
            yield from itertools.zip_longest(one[start:end], other[new_start:new_end])
