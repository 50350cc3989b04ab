"""Record that someone has checked a cited clause against the official text."""

import json
import re
from collections.abc import Iterator, Sequence

from engine.authoring.layout import wrapped
from engine.authoring.outline import outline
from engine.compiler.confirming import Clause, marks_of
from engine.compiler.documents import validated
from engine.devices.fields import read_text
from engine.devices.keys import CHOICES
from engine.errors import InputError, Place, Problem, RuleError, some_of, suggestion
from engine.rulebook.catalog import iso_day
from engine.rulebook.model import Citation
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source

FILE_NAME = "confirmations.yaml"
_NEW_FILE = """\
# 'rfexposure rules confirm' adds a line here. Delete one to withdraw it.
# 'values' marks the numbers as they were checked. If an upgrade changes one, that confirmation lapses.
id: confirmations
version: 1.0.0
title: Clauses checked against the official text
confirmations:
"""


def find_clause(wanted: str, editions: Sequence[Edition]) -> Clause:
    """By the citation as results print it, or by a part of it that only one has."""
    cited = {str(Citation(*clause, "")): clause for edition in editions for clause in marks_of(edition)}
    matches = [text for text in cited if _tight(text) == _tight(wanted)]
    matches = matches or [text for text in cited if _tight(wanted) and _tight(wanted) in _tight(text)]
    if len(matches) == 1:
        return cited[matches[0]]
    if matches:
        raise InputError(f"'{wanted}' fits several citations. Name one: {some_of(matches, 12, '; ')}.")
    near = suggestion(wanted, cited)
    remedy = (
        near if near.startswith("Did") else "'rfexposure rules list --unconfirmed' lists those that are open."
    )
    raise InputError(f"No rule cites '{wanted}'. {remedy}", code="unknown-name")


def _tight(text: str) -> str:
    return re.sub(r"[\s,§]", "", text.casefold())


def with_confirmation(
    old: Source | None, clause: Clause, by: str, day: str, editions: Sequence[Edition]
) -> bytes:
    """The file with one more line and a higher version. All else in it stays as it is."""
    marks = sorted({mark for edition in editions for mark in marks_of(edition).get(clause, ())})
    entry = {"document": clause[0], "clause": clause[1], "by": read_text(by), "date": iso_day(day)}
    entry |= {"values": " ".join(marks)} if marks else {}
    line = ", ".join(f"{key}: {_quoted(value)}" for key, value in entry.items())
    text = _NEW_FILE
    if old:
        text = "\n".join(validated(old).lines).rstrip("\n") + "\n"
        text = re.sub(r"(?m)^(version: *['\"]?\d+\.\d+\.)(\d{1,9})", lambda v: f"{v[1]}{int(v[2]) + 1}", text)
    content, file = f"{text}  - {{{line}}}\n".encode(), old.file if old else FILE_NAME
    try:
        is_added = validated(Source(file, FILE_NAME, content, False)).data["confirmations"][-1] == entry
    except (RuleError, KeyError):
        is_added = False
    if not is_added:
        message = (
            "a line cannot be added here. Let the file end with its 'confirmations', each as '  - {...}'."
        )
        raise InputError(Problem(message, Place(file)))
    return content


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())


def what_rests_on(clause: Clause, editions: Sequence[Edition]) -> Iterator[str]:
    """The parts that the confirmation speaks for."""
    tiers = dict.fromkeys(edition.cited_for(tier) for edition in editions for tier in CHOICES["exposure"])
    parts = {
        f"{part.kind} {part.name}".strip(): None
        for tier in tiers
        for part in outline(tier).parts
        for citation in (part.citation, *(statement.citation for statement in part.statements))
        if citation and (citation.document, citation.clause) == clause
    }
    return iter(
        wrapped(f"It stands for every value under that clause in: {', '.join(parts)}.", 0, 0) if parts else ()
    )
