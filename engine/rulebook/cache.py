"""Keep compiled rules on disk, so that only what a new or edited rule file touches costs a check.

An entry is JSON under a checksum. One that is missing, damaged or cannot be written only costs time.
"""

import contextlib
import functools
import hashlib
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from engine.errors import EngineError
from engine.resources import SCHEMAS
from engine.rulebook import codec
from engine.rulebook.sources import Source
from engine.version import __version__

_ENTRIES_KEPT = 100


def key_of(subject: str, sources: Iterable[Source] = ()) -> str:
    """Changes with any of these files, with the engine's version, and with the code that compiles rules."""
    digest = hashlib.sha256(ascii((__version__, _code(), subject)).encode())
    for source in sources:
        digest.update(ascii((source.file, source.path, source.bundled, source.sha256)).encode())
    return digest.hexdigest()


@functools.cache
def _code() -> str:
    package = Path(__file__).parent.parent
    code = [
        path for folder in ("compiler", "documents", "rulebook") for path in (package / folder).glob("*.py")
    ]
    code += [package / name for name in ("errors.py", "units.py", "devices/keys.py")]
    return hashlib.sha256(
        b"".join(map(Path.read_bytes, [*sorted(code), SCHEMAS / "rule.schema.json"]))
    ).hexdigest()


def read(key: str, annotation: Any) -> Any:
    """What was written under a key, if it is whole and is such a thing; else `None`."""
    with contextlib.suppress(OSError, RuntimeError, UnicodeDecodeError, codec.ShapeError):
        path = _path(key)
        checksum, _, body = (path.read_bytes() if path.is_file() else b"").partition(b"\n")
        if checksum == _checksum(key, body):
            return codec.decode_as(annotation, body.decode("ascii"))
    return None


def write(key: str, value: object) -> None:
    from engine.documents.writing import write_atomically

    body = codec.encode(value).encode("ascii")
    with contextlib.suppress(OSError, RuntimeError, EngineError):
        path = _path(key)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(path, _checksum(key, body) + b"\n" + body)
        entries = sorted(path.parent.glob("rules-*.json*"), key=lambda entry: entry.stat().st_mtime)
        for stale in entries[:-_ENTRIES_KEPT]:
            stale.unlink()


def _checksum(key: str, body: bytes) -> bytes:
    return hashlib.sha256(key.encode() + body).hexdigest().encode()


def _path(key: str) -> Path:
    folder = os.environ.get("RFEXPOSURE_CACHE")
    if not folder:
        import platformdirs

        folder = platformdirs.user_cache_dir("rfexposure", appauthor=False)
    return Path(folder, f"rules-{key[:32]}.json")
