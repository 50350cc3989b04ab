"""Write a file whole or not at all."""

import contextlib
import os
import shutil
from pathlib import Path

from engine.errors import InputError, Place, Problem


def write_atomically(path: Path, content: bytes) -> None:
    """Replace `path` in one step, so that a failure leaves the old file as it was."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{os.urandom(8).hex()}.part"
    try:
        if target.exists() and not target.is_file():
            raise OSError(0, "it is not an ordinary file")
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        message = f"cannot write here: {error.strerror}. Choose a path in a folder that you can write to."
        raise InputError(Problem(message, Place(str(path)))) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
