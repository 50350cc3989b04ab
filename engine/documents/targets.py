"""Find what is wrong with the paths to be written, before any of them is."""

import contextlib
import errno
import os
import stat
from collections.abc import Hashable, Iterable
from pathlib import Path

from engine.errors import InputError, Place, Problem


def check_targets(paths: Iterable[Path], inputs: Iterable[Path] = (), make_folders: bool = False) -> None:
    """Raise `InputError` with every path that cannot be written, comes twice or is one of `inputs`."""
    read: set[Hashable] = set()
    for path in inputs:
        with contextlib.suppress(OSError):
            source, status = Path(os.path.realpath(path)), path.stat()
            read.add(_identity(source, status))
            if not status.st_ino:
                read.add(_likeness(source, status))
    problems = []
    seen: dict[Hashable, Path] = {}
    message: str | None
    for path in paths:
        try:
            target = Path(os.path.realpath(path))
            old = _status(target)
            identity = _identity(target, old)
            if identity in read or (old and _likeness(target, old) in read):
                message = "this is the device's own file, or another input. Write to another."
            elif identity in seen:
                message = f"this is the same file as '{seen[identity]}'. Name each file once."
            else:
                seen[identity] = path
                message = _obstacle(target, old, make_folders)
        except (OSError, ValueError) as fault:
            problems.append(cannot_write(path, fault))
            continue
        if message:
            problems.append(Problem(message, Place(str(path)), "unwritable-file"))
    if problems:
        raise InputError(*problems)


def cannot_write(path: Path, fault: Exception) -> Problem:
    cause = getattr(fault, "strerror", None) or fault
    message = f"cannot write here: {cause}. Choose a path in a folder that you can write to."
    return Problem(message, Place(str(path)), code="unwritable-file")


def _identity(real_path: Path, status: os.stat_result | None) -> Hashable:
    """The same under every name of a file: through a link, or in other letter case.

    A new file has only its path. So has a file on a network drive that gives all its files the number 0.
    """
    return (status.st_dev, status.st_ino) if status and status.st_ino else os.path.normcase(real_path)


def _likeness(real_path: Path, status: os.stat_result) -> Hashable:
    """What shows that two paths may lead to one file on such a drive, as by its letter and by its address."""
    return real_path.name.casefold(), status.st_size, status.st_mtime_ns


def _status(path: Path) -> os.stat_result | None:
    try:
        return path.stat()
    except FileNotFoundError:
        return None


def _obstacle(target: Path, old: os.stat_result | None, make_folders: bool) -> str | None:
    """What is wrong with the file itself. What is wrong with its folder raises `OSError`."""
    if old and not stat.S_ISREG(old.st_mode):
        kind = "a folder" if stat.S_ISDIR(old.st_mode) else "not an ordinary file"
        return f"cannot write here: it is {kind}. Give the name of a file."
    # Renaming would replace such a file all the same, against the wish of whoever protected it.
    if old and not os.access(target, os.W_OK):
        return "cannot write here: this file is read-only. Make it writable, or choose another name."
    folder = next(filter(Path.exists, target.parents), target.parent) if make_folders else target.parent
    around = folder.stat()
    # In a folder such as /tmp a file is replaced only by its owner, though anyone can make a draft.
    guarded = old and around.st_mode & stat.S_ISVTX and os.geteuid() not in (0, old.st_uid, around.st_uid)
    if guarded or not os.access(folder, os.W_OK | os.X_OK):
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))
    return None
