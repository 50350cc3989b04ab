"""A warning of `rules check`: something that loads, and that may give a false pass all the same."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from engine.compiler.reading import Entry
from engine.errors import Place, Problem


class Doubt(NamedTuple):
    kind: str
    subject: str
    message: str
    place: Place

    @property
    def tag(self) -> str:
        return f"{self.kind} {self.subject}"


def standing(
    warnings: Iterable[Doubt], files: Collection[Entry], is_complete: bool = True
) -> Iterator[Problem]:
    """Those that their file does not list under `intended`, and the entries there that answer none."""
    intended = {(file.document.file, entry.name): entry for file in files for entry in file.each("intended")}
    answered = set()
    for warning in warnings:
        answered.add((warning.place.file, warning.tag))
        if (warning.place.file, warning.tag) not in intended:
            yield Problem(f"warning: {warning.message} [{warning.tag}]", warning.place)
    for (path, tag), entry in intended.items():
        if (path, tag) not in answered and is_complete:
            yield Problem(f"warning: there is no warning '{tag}' in this file. Remove this.", entry.place)
