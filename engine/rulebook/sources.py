"""Find and read the rule files: the bundled ones, and a folder to lay over them."""

import functools
import hashlib
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from engine.documents.decoding import read_bytes
from engine.errors import Place, Problem, RuleError
from engine.resources import RELEASED_RULES, RULES

SUFFIXES = (".yaml", ".yml")
MAX_FILES = 500
MAX_BYTES = 500_000


@dataclass(frozen=True, slots=True)
class Source:
    file: str
    """As errors name it."""
    path: str
    """Relative to its folder."""
    content: bytes
    bundled: bool

    @property
    def sha256(self) -> str:
        """Line ends do not count, so that a checkout on Windows gives the same results."""
        return hashlib.sha256(self.content.replace(b"\r\n", b"\n")).hexdigest()


def read_sources(folder: str | os.PathLike[str] | None = None) -> tuple[Source, ...]:
    """The bundled files, then those of `folder`."""
    return _read_folder(RULES, bundled=True) + (
        () if folder is None else _read_folder(Path(folder), bundled=False)
    )


@functools.cache
def released_sources() -> dict[str, tuple[Source, ...]]:
    """The bundled files of each earlier release, by its version, newest first."""
    folders = sorted(RELEASED_RULES.glob("[0-9]*"), key=lambda path: version_order(path.name), reverse=True)
    return {folder.name: _read_folder(folder, bundled=True) for folder in folders}


def sources_by_hash(sources: Sequence[Source]) -> dict[str, Source]:
    """These files, and those of every earlier release. Of two that are the same, the later stands."""
    earlier = [source for release in released_sources().values() for source in release]
    return {source.sha256: source for source in (*earlier, *sources)}


def version_order(version: str) -> tuple[int, ...]:
    """Earlier versions sort first."""
    return tuple(map(int, re.findall(r"[0-9]{1,9}", version)))


def _read_folder(folder: Path, bundled: bool) -> tuple[Source, ...]:
    def refuse(message: str) -> RuleError:
        return RuleError(Problem(message, Place(str(folder))))

    def unreadable(error: OSError) -> None:
        raise refuse(f"cannot read {error.filename}: {error.strerror}. Give a folder that holds rule files.")

    if not os.path.isdir(folder):  # noqa: PTH112 - Path.is_dir raises for an overlong name
        raise refuse("there is no such folder. Give a folder that holds rule files.")
    paths: list[Path] = []
    for parent, folders, names in os.walk(folder, onerror=unreadable, followlinks=True):
        folders[:] = [name for name in folders if not name.startswith(".")]
        visible = [name for name in names if not name.startswith(".")]
        paths += [Path(parent, name) for name in visible if name.lower().endswith(SUFFIXES)]
        if len(paths) > MAX_FILES:
            raise refuse(
                f"this folder has over {MAX_FILES} YAML files. Give the folder of the rule files alone."
            )
    if not paths:
        near = [path.name for path in folder.glob("*.y*ml*")]
        remedy = f"Rename {near[0]}, if it is one." if near else "'rfexposure rules new' starts one."
        raise refuse(f"this folder has no rule file (*.yaml). {remedy}")
    sources = []
    for path in sorted(paths):
        content = read_bytes(path, RuleError)
        if len(content) > MAX_BYTES:
            raise RuleError(Problem(f"a rule file may have {MAX_BYTES:,} bytes. Split it.", Place(str(path))))
        sources.append(Source(str(path), path.relative_to(folder).as_posix(), content, bundled))
    return tuple(sources)
