"""Rule files under the names by which the page opens them, and their text as an editor holds it."""

import codecs
from collections.abc import Sequence

from engine.documents.decoding import decode
from engine.errors import InputError, Place, Problem, RuleError
from engine.rulebook.sources import Source, released_sources
from engine.workbench.exchange import Json


class Shelf:
    """Only what it holds can be opened, so a name from the page never becomes a path."""

    def __init__(self, sources: Sequence[Source]) -> None:
        self.by_name = {f"bundled/{each.path}" if each.bundled else each.file: each for each in sources}
        self._older = {
            f"release {version}/{each.path}": each
            for version, own in released_sources().items()
            for each in own
        }
        self._names = {each.file: name for name, each in (self._older | self.by_name).items()}

    def source(self, name: str) -> Source:
        if source := self.by_name.get(name) or self._older.get(name):
            return source
        raise InputError(Problem("there is no such rule file.", Place(name[:200]), "unknown-name"))

    def located(self, place: Place) -> Json:
        name = self._names.get(place.file, place.file)
        return {"file": name, "line": place.line, "column": place.column, "width": place.width}

    def problem(self, problem: Problem) -> Json:
        return problem.to_dict() | {"place": problem.place and self.located(problem.place)}


def text_of(source: Source) -> str:
    return decode(source.content, source.file, RuleError).removeprefix("\ufeff")


def content_of(text: str, old: Source | None) -> bytes:
    """In UTF-8, with the line ends and the byte-order mark of the file that it replaces."""
    ending = "\r\n" if old and b"\r" in old.content.partition(b"\n")[0] else "\n"
    mark = codecs.BOM_UTF8 if old and old.content.startswith(codecs.BOM_UTF8) else b""
    return mark + text.replace("\n", ending).encode(errors="replace")
