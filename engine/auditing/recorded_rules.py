"""Compile, afresh, the very rule files that a saved result names."""

import functools
from collections.abc import Mapping, Sequence
from typing import Any

from engine.compiler.build import compile_from
from engine.compiler.documents import shelf_of
from engine.compiler.releases import Releases
from engine.errors import Problem, RuleError
from engine.rulebook.program import Edition
from engine.rulebook.sources import Source, sources_by_hash


def recorded_edition(
    files: Sequence[Mapping[str, Any]], jurisdiction: str, name: str, today: tuple[Source, ...]
) -> tuple[Edition, Edition | None]:
    """The edition and its successor. For a file that is not to be found, today's of the same id stands in."""
    known = sources_by_hash(today)
    found = tuple(known[file["sha256"]] for file in files if str(file.get("sha256")) in known)
    # The edition's own files are listed first, and its successor may have had others under the same ids.
    edition = _compiled(jurisdiction, name, today, found[::-1])
    later = [edition]
    while (next_name := later[-1].info.superseded_by) and next_name not in [e.info.name for e in later]:
        later.append(_compiled(jurisdiction, next_name, today, found))
    # The record names the files of the successor that was the newest at that time.
    ids = {file.get("id") for file in files}
    recorded = [each for each in later[1:] if each.info.files[0].id in ids] or later[1:][-1:]
    return edition, recorded[-1] if recorded else None


@functools.lru_cache(maxsize=32)
def _compiled(jurisdiction: str, name: str, today: tuple[Source, ...], found: tuple[Source, ...]) -> Edition:
    shelf = shelf_of((*today, *found))
    for root, file in shelf.items():
        edition = file.document.data.get("edition", {})
        if (edition.get("jurisdiction"), edition.get("name")) == (jurisdiction, name):
            problems: list[Problem] = []
            if compiled := compile_from(root, shelf, Releases(today, shelf), problems):
                return compiled
            raise RuleError(*problems)
    raise RuleError(
        f"no rule file has the edition {jurisdiction}:{name}. Give the --rules that the evaluation had."
    )
