"""Read rule files into validated documents, each under its id."""

import functools
from collections.abc import Sequence
from typing import NamedTuple

from engine.compiler.schema import schema_problems
from engine.documents.decoding import decode
from engine.documents.located import Document, parse_yaml
from engine.errors import Problem, RuleError
from engine.rulebook import cache
from engine.rulebook.sources import MAX_FILES, Source


class RuleDocument(NamedTuple):
    source: Source
    document: Document


Shelf = dict[str, RuleDocument]
"""Rule files by id."""


def read_documents(
    sources: Sequence[Source], problems: list[Problem], cached: bool = False
) -> tuple[Shelf, bool]:
    """The files that stand, and whether any could not be read."""
    shelf: Shelf = {}
    unreadable, key = False, cache.key_of("the files that fit the schema")
    valid: tuple[str, ...] = (cached and cache.read(key, tuple[str, ...])) or ()
    new = []
    for source in sources:
        try:
            document = parsed(source) if source.sha256 in valid else validated(source)
        except RuleError as error:
            problems += error.problems
            unreadable = True
            continue
        new += [] if source.sha256 in valid else [source.sha256]
        name = document.data["id"]
        if name in shelf and shelf[name].source.bundled == source.bundled:
            message = f"{shelf[name].source.file} has the same id. Give each file its own."
            problems.append(Problem(message, document.place(("id",)), code="duplicate"))
        shelf[name] = RuleDocument(source, document)
    if cached and new:
        cache.write(key, (*valid, *new)[-2 * MAX_FILES :])
    return shelf, unreadable


def shelf_of(sources: Sequence[Source]) -> Shelf:
    """Of files that are known to be valid, which is far quicker."""
    return {parsed(source).data["id"]: RuleDocument(source, parsed(source)) for source in sources}


@functools.lru_cache(maxsize=128)
def parsed(source: Source) -> Document:
    return parse_yaml(decode(source.content, source.file, RuleError), source.file, RuleError)


@functools.lru_cache(maxsize=128)
def validated(source: Source) -> Document:
    if problems := schema_problems(parsed(source)):
        raise RuleError(*problems)
    return parsed(source)
