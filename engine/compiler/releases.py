"""Fit a user's files, which may have been written for an earlier release, to the bundled ones."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from engine.compiler.documents import Shelf, shelf_of
from engine.rulebook.editions import FileNote
from engine.rulebook.sources import Source, released_sources, version_order


class Releases:
    """A user's folder beside today's bundled files and those of each earlier release."""

    def __init__(self, sources: Sequence[Source], standing: Shelf) -> None:
        self.standing = standing
        self._own = {name: file for name, file in standing.items() if not file.source.bundled}
        self.today = shelf_of([source for source in sources if source.bundled])

    @cached_property
    def _earlier(self) -> dict[str, Shelf]:
        return {release: shelf_of(sources) for release, sources in released_sources().items()}

    @cached_property
    def _outdated(self) -> dict[str, str]:
        """The user's copies of older bundled files, each with the release that it was copied from."""
        found = {name: self._copied_from(name) for name in self._own if name in self.today}
        return {name: release for name, release in found.items() if release}

    def _copied_from(self, name: str) -> str | None:
        """The content tells, as an author who edits a copy raises its version."""
        own, today = self._own[name].document.data, self.today[name].document.data
        older = {
            release: _statements(shelf[name].document.data)
            for release, shelf in self._earlier.items()
            if name in shelf and shelf[name].source.sha256 != self.today[name].source.sha256
        }
        mine = _statements(own)
        release = min(older, key=lambda release: len(mine ^ older[release]), default=None)
        if release is None or version_order(own["version"]) < version_order(today["version"]):
            return release
        is_a_copy = len(mine & older[release]) > len(older[release]) / 2
        return release if is_a_copy and len(mine ^ older[release]) < len(mine ^ _statements(today)) else None

    def shelves(self, root: str, used: Sequence[str], as_written: bool) -> Iterator[tuple[str, Shelf]]:
        """The sets of files to try an edition with, best first, each with the earlier release that fills it.

        `used` are the files that it has today. With `as_written`, copies go with their own release first.
        """
        own = [name for name in used if name in self._own]
        outdated = [name for name in own if name in self._outdated]
        releases = list(dict.fromkeys(self._outdated[name] for name in outdated))
        if root not in self._own and any(root not in self._earlier[release] for release in releases):
            yield "", self.standing | {name: self.today[name] for name in outdated}
            return
        if not (as_written and releases):
            yield "", self.standing
        # A fault in a copy of today's file is its author's to mend.
        if own and all(name in outdated for name in own if name in self.today):
            for release in dict.fromkeys((*releases, *self._earlier)):
                if root in (shelf := self._earlier[release] | self._own):
                    yield release, shelf
        if as_written and releases:
            yield "", self.standing

    def bearing_on(self, used: Sequence[str]) -> list[Source]:
        """The files on which an edition depends: those that it uses, and the bundled ones that they replace.

        One that falls back on an earlier release may use any file.
        """
        names = list(self.standing) if any(name in self._own for name in used) and self._outdated else used
        return [
            shelf[name].source for name in names for shelf in (self.standing, self.today) if name in shelf
        ]

    def is_bundled(self, name: str) -> bool:
        """Whether a file is the package's, or a copy of one."""
        return name in self.today or any(name in shelf for shelf in self._earlier.values())

    def first_release(self) -> Shelf:
        return next(reversed(self._earlier.values()), {})

    def notes(self, used: Sequence[str], release: str, shelf: Shelf) -> Iterator[FileNote]:
        """What a reviewer must know of an edition that was compiled from these files."""
        copies = [name for name in used if name in self._outdated]
        if kept := [name for name in copies if not shelf[name].source.bundled]:
            newer = ", ".join(f"{name} {self.today[name].document.data['version']}" for name in kept)
            yield FileNote(
                f"This rests on copies of outdated rule files, and lacks the corrections in {newer}. "
                "Delete the copies that you did not edit, and make your edits again in fresh ones.",
                caution=True,
            )
        if passed_over := [name for name in copies if name not in kept]:
            yield FileNote(
                f"Your copies of {', '.join(passed_over)} are older than this edition, so the bundled "
                "files are used in their place, without any edits that you made.",
                caution=True,
            )
        if release and any(shelf[name].source.bundled for name in used):
            yield FileNote(
                f"Your files were written for release {release}, and this rests on the outdated bundled "
                "files of that release too. The changelog lists the corrections that it lacks.",
                caution=True,
            )


def _statements(data: Any, path: tuple[str, ...] = ()) -> set[tuple[str, ...]]:
    """Every value of a file with the keys that lead to it. The order of a list does not count."""
    if isinstance(data, dict):
        inner = [_statements(value, (*path, key)) for key, value in data.items() if path or key != "version"]
    elif isinstance(data, list):
        inner = [_statements(item, path) for item in data]
    else:
        return {(*path, str(data))}
    return set().union(*inner)
