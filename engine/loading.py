"""Load a device from a mapping or a file."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from engine.devices.model import Device
from engine.devices.reading import read_device
from engine.documents.decoding import decode, read_bytes
from engine.documents.located import Document, parse_yaml
from engine.errors import InputError


def load_device(source: Mapping[str, Any] | str | os.PathLike[str] | Device) -> Device:
    """Read and check a device, raising `InputError` with all of its problems."""
    if isinstance(source, Device):
        return source
    if not isinstance(source, str | os.PathLike):
        return read_device(Document(source))
    file = os.fspath(source)
    text = decode(read_bytes(file, InputError), file, InputError)
    return read_device(parse_yaml(text, file, InputError), Path(file).stem)
