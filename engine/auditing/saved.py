"""Read saved results: a JSON list, one result, or JSON Lines."""

import json
import os
import re
from collections.abc import Iterator
from typing import Any

from engine.documents.decoding import BLANK, decode, read_bytes
from engine.documents.json_text import without_duplicates
from engine.errors import InputError, Place, Problem

MAX_BYTES = 150_000_000
"""Results with their trails are far larger than the devices that they come from."""

_START = re.compile(r"[^\s,]")


def looks_saved(content: bytes) -> bool:
    return b'"schema_version"' in content.replace(b"\0", b"") and content.lstrip(BLANK)[:1] in (b"[", b"{")


def saved_results(path: str | os.PathLike[str]) -> Iterator[tuple[Place, Any]]:
    """Each result with the line that it starts on. One is parsed at a time."""
    file = os.fspath(path)
    yield from results_in(decode(read_bytes(path, InputError, MAX_BYTES), file, InputError), file)


def results_in(text: str, file: str) -> Iterator[tuple[Place, Any]]:
    text = text.rstrip()
    position = len(text) - len(text.lstrip())
    if re.fullmatch(r"[\[\],\s]*", text):
        raise InputError(
            Problem("this holds no result. Save one with 'evaluate --format json'.", Place(file))
        )
    in_list = text.startswith("[", position)
    if in_list and not text.endswith("]"):
        raise InputError(
            Problem("this list is cut short. Save the results again.", Place(file, text.count("\n") + 1))
        )
    position, end, line, counted = position + in_list, len(text) - in_list, 1, 0
    decoder = json.JSONDecoder(object_pairs_hook=without_duplicates)
    while (start := _START.search(text, position, end)) is not None:
        position = start.start()
        line, counted = line + text.count("\n", counted, position), position
        try:
            record, position = decoder.raw_decode(text, position)
        except (ValueError, RecursionError) as fault:
            cause = (
                "it is nested too deeply"
                if isinstance(fault, RecursionError)
                else getattr(fault, "msg", fault)
            )
            message = f"this is not the JSON of a result: {cause}. Save one with 'evaluate --format json'."
            raise InputError(Problem(message, Place(file, getattr(fault, "lineno", line)))) from None
        yield Place(file, line), record
