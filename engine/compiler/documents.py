"""Read rule files into validated documents, each under its id."""

import dataclasses
import functools
from collections.abc import Sequence
from typing import NamedTuple

from engine.compiler.defaults import Files, completed
from engine.compiler.pasted import commas_in_numbers, wide_characters
from engine.compiler.schema import schema_problems
from engine.documents.decoding import decode, guessed_code_page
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
    return _completed(shelf), unreadable


def shelf_of(sources: Sequence[Source]) -> Shelf:
    """Of files that are known to be valid, which is far quicker."""
    return _completed({parsed(source).data["id"]: RuleDocument(source, parsed(source)) for source in sources})


def data_of(shelf: Shelf) -> Files:
    return {name: file.document.data for name, file in shelf.items()}


def _completed(shelf: Shelf) -> Shelf:
    files = data_of(shelf)
    return {
        name: RuleDocument(source, dataclasses.replace(document, data=completed(name, files)))
        for name, (source, document) in shelf.items()
    }


def guessed_encoding(source: Source) -> str | None:
    """What to tell the author of a file that is not in Unicode."""
    if not (encoding := guessed_code_page(source.content)):
        return None
    return (
        f"is not UTF-8, and was read in a guessed encoding: {encoding}. "
        "If a sign or a name is wrong, so is the guess. Save it as UTF-8."
    )


@functools.lru_cache(maxsize=128)
def parsed(source: Source) -> Document:
    text = decode(source.content, source.file, RuleError)
    try:
        return parse_yaml(text, source.file, RuleError)
    except RuleError as error:
        raise RuleError(*(wide_characters(text, source.file) or error.problems)) from None


@functools.lru_cache(maxsize=128)
def validated(source: Source) -> Document:
    """A slip of the keyboard is reported alone, as what the schema makes of it would mislead."""
    document = parsed(source)
    problems = schema_problems(document)
    if problems or _has_a_wide_key(document.data):
        slips = wide_characters("\n".join(document.lines), source.file) + commas_in_numbers(document)
        if slips or problems:
            raise RuleError(*(slips or problems))
    return document


def _has_a_wide_key(data: object) -> bool:
    """The schema lets one pass where the author names the keys, as in a table's row."""
    if isinstance(data, dict):
        return any("\u3000" in str(key) or _has_a_wide_key(value) for key, value in data.items())
    return isinstance(data, list) and any(map(_has_a_wide_key, data))
