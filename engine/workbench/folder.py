"""The folder that the workbench was given. Nothing outside it is read or written."""

import dataclasses
import hashlib
import os
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request

from engine import resources
from engine.documents.decoding import read_bytes
from engine.documents.writing import write_together
from engine.errors import InputError, Place, Problem
from engine.rulebook.catalog import Rulebook
from engine.rulebook.sources import MAX_BYTES, SUFFIXES, Source, read_sources
from engine.rulestore import rulebook_of
from engine.workbench.exchange import Refusal

_MOST_FILES, _DEEPEST = 500, 3
_BUNDLED = (resources.RULES, resources.RELEASED_RULES, resources.EXAMPLES, resources.PACKAGE)


def stamp(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Folder:
    def __init__(self, root: Path, rules: Path) -> None:
        """`rules` is the folder of rule files within it, which need not exist yet."""
        if not os.path.isdir(root):  # noqa: PTH112 (Path.is_dir raises for an overlong name.)
            raise InputError(Problem("there is no such folder. Give one that exists.", Place(str(root))))
        self.root = Path(os.path.realpath(root))
        self.rules = self.inside(rules).relative_to(self.root)
        self._saving = threading.Lock()

    def inside(self, name: str | Path) -> Path:
        """Where a name leads, past every link."""
        if not self._holds(self.root / name):
            message = "this leads out of the workbench's folder. Put the file itself into that folder."
            raise Refusal(403, Problem(message, Place(str(name)[:200]), "refused"))
        return Path(os.path.realpath(self.root / name))

    def _holds(self, path: Path) -> bool:
        try:
            return Path(os.path.realpath(path)).is_relative_to(self.root)
        except ValueError:  # such as a null character
            return False

    def files(self, suffixes: tuple[str, ...]) -> list[str]:
        """The first few hundred, apart from the rules."""
        found: list[str] = []
        for parent, folders, names in os.walk(self.root):
            here = Path(parent).relative_to(self.root)
            wanted = (name for name in folders if name[0] != "." and here / name != self.rules)
            folders[:] = sorted(wanted) if len(here.parts) < _DEEPEST else []
            found += [
                (here / name).as_posix()
                for name in sorted(names)
                if name.lower().endswith(suffixes) and name[0] not in ".~" and self._holds(Path(parent, name))
            ]
            if len(found) >= _MOST_FILES:
                break
        return found[:_MOST_FILES]

    def sources(self) -> tuple[Source, ...]:
        """The bundled rule files, and then the folder's, which are named from its root."""
        if not list(self._rule_files()):
            return read_sources()
        return tuple(
            each if each.bundled else dataclasses.replace(each, file=(self.rules / each.path).as_posix())
            for each in read_sources(self.inside(self.rules))
        )

    def _rule_files(self) -> Iterator[Path]:
        """A link that leads out is refused and not passed over, as the rules would be others without it."""
        for parent, folders, names in os.walk(self.inside(self.rules), followlinks=True):
            folders[:] = [name for name in folders if name[0] != "."]
            own = [name for name in names if name[0] != "." and name.lower().endswith(SUFFIXES)]
            for name in (*folders, *own):
                self.inside(Path(parent, name).relative_to(self.root))
            yield from (Path(parent, name) for name in own)

    def rulebook(self) -> Rulebook:
        return rulebook_of(self.sources())

    def rule_file(self, name: str, content: bytes) -> Source:
        """As it would be read, once saved under this name."""
        path, place = Path(name), Place(name[:200])
        self.inside(name)
        is_hidden = path.is_relative_to(self.rules) and any(
            part[0] == "." for part in path.relative_to(self.rules).parts
        )
        if not path.is_relative_to(self.rules) or is_hidden or not name.lower().endswith(SUFFIXES):
            message = f"a rule file's name starts with {self.rules.as_posix()}/ and ends with .yaml."
            raise Refusal(403, Problem(message, place, "refused"))
        if len(content) > MAX_BYTES:
            message = f"a rule file may have {MAX_BYTES:,} bytes. Split it."
            raise Refusal(413, Problem(message, place, "out-of-range"))
        return Source(path.as_posix(), path.relative_to(self.rules).as_posix(), content, False)

    def save(self, source: Source, was: str | None) -> None:
        """`was` is the stamp of what it replaces, or `None` for a new file."""
        place = Place(source.file)
        with self._saving:
            path = self.inside(source.file)
            if any(path.is_relative_to(os.path.realpath(each)) for each in _BUNDLED):
                message = "this is a bundled file, which is never written. Keep your rules in another folder."
                raise Refusal(403, Problem(message, place, "refused"))
            if (stamp(read_bytes(path, InputError)) if os.path.lexists(path) else None) != was:
                message = (
                    f"this file {'has changed since it was opened' if was else 'exists already'}, "
                    "and was left "
                    "as it is. Download your text, open the file again, and repeat your change there."
                )
                raise Refusal(409, Problem(message, place, "conflict"))
            write_together([(path, source.content)], make_folders=True)


async def _folder_of(request: Request) -> Folder:
    folder: Folder = request.app.state.folder
    return folder


Here = Annotated[Folder, Depends(_folder_of)]
