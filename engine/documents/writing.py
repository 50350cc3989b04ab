"""Write files whole or not at all."""

import contextlib
import errno
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from engine.documents.permissions import create_like
from engine.documents.targets import cannot_write, check_targets
from engine.errors import InputError, Place, Problem

_IN_USE = (errno.EACCES, errno.EBUSY)
"""What Windows, and a shared drive on another system, answer for a file that a program holds open."""


class _Change(NamedTuple):
    path: Path
    """As the user gave it."""
    target: Path
    draft: Path
    is_new: bool

    @property
    def backup(self) -> Path:
        return self.draft.with_suffix(".old")


def write_atomically(path: Path, content: bytes) -> None:
    """Replace `path` in one step, so that a failure leaves the old file as it was."""
    write_together([(path, content)])


def write_together(
    files: Sequence[tuple[Path, bytes]], inputs: Iterable[Path] = (), make_folders: bool = False
) -> None:
    """Replace all the files or none, and only once every content is on the disk beside its checked path.

    `inputs` are the files that the contents were made from, which are never replaced.
    """
    check_targets([path for path, _ in files], inputs, make_folders)
    changes: list[_Change] = []
    made: list[Path] = []
    try:
        for path, content in files:
            target = Path(os.path.realpath(path))
            for folder in reversed(target.parents) if make_folders else ():
                if not folder.exists():
                    folder.mkdir(exist_ok=True)
                    made.append(folder)
            draft = target.parent / f".{os.urandom(8).hex()}.part"
            changes.append(_Change(path, target, draft, not target.exists()))
            with create_like(draft, target) as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
        _replace_all(changes)
        changes, made = [], []
    except OSError as fault:
        raise InputError(cannot_write(path, fault)) from None
    finally:
        for remove in (*(each.draft.unlink for each in changes), *(each.rmdir for each in reversed(made))):
            with contextlib.suppress(OSError):
                remove()


def _replace_all(changes: Sequence[_Change]) -> None:
    """Each old file is kept aside until the last is replaced. So the last one needs no backup."""
    begun: list[_Change] = []
    try:
        for change in changes:
            begun.append(change)
            if not change.is_new and change is not changes[-1]:
                change.target.replace(change.backup)
            change.draft.replace(change.target)
    except OSError as fault:
        raise InputError(_cannot_replace(begun[-1], fault), *_undo(begun)) from None
    except BaseException:  # such as Ctrl+C
        if changes[-1].draft.exists():
            _undo(begun)
        raise
    for change in changes[:-1]:
        with contextlib.suppress(OSError):
            change.backup.unlink()


def _cannot_replace(change: _Change, fault: OSError) -> Problem:
    if change.is_new or fault.errno not in _IN_USE:
        return cannot_write(change.path, fault)
    message = (
        "cannot replace this file. It is probably open in another program, such as Word or a PDF viewer. "
        "Close the file and try again, or choose another name."
    )
    return Problem(message, Place(str(change.path)), "unwritable-file")


def _undo(changes: Sequence[_Change]) -> list[Problem]:
    """Put the old files back, and return a problem for each change that remains."""
    problems = []
    for change in reversed(changes):
        try:
            if change.backup.exists():
                change.backup.replace(change.target)
            elif change.is_new and not change.draft.exists():
                change.target.unlink()
        except OSError:
            message = (
                "this new file could not be removed again. Delete it."
                if change.is_new
                else f"the old file could not be put back. It is whole, as '{change.backup}'. Rename it."
            )
            problems.append(Problem(message, Place(str(change.path)), "unwritable-file"))
    return problems
