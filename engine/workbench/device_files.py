"""Read device files as they are written, faults included, for the grid to show and the user to mend."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from engine.devices.overrides import apply_options
from engine.devices.reading import read_device
from engine.documents.decoding import decode_with_remarks
from engine.documents.json_text import array_items, parse_json
from engine.documents.located import Document, parse_yaml
from engine.errors import InputError, KeyPath
from engine.loading import JSON_LINES


def device_files(content: bytes, file: str) -> Iterator[dict[str, Any]]:
    """Of a YAML, JSON or JSON Lines file."""
    text, remarks = decode_with_remarks(content, file, InputError, None)
    suffix = Path(file).suffix.lower()
    items: Iterable[tuple[int, str]] = [(1, text)]
    if suffix in JSON_LINES:
        items = ((number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip())
    elif suffix == ".json" and text.lstrip().startswith("["):
        items = array_items(text, file, InputError)
    for line, item in items:
        is_json = suffix in (".json", *JSON_LINES)
        document = parse_json(item, file, InputError, line) if is_json else parse_yaml(item, file, InputError)
        _mark_blanks(document, document.data, ())
        entries = document.data.get("transmitters") if isinstance(document.data, dict) else None
        if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
            read_device(document)  # which says what is wrong
        yield {"name": Path(file).stem} | apply_options(document, {}, tuple, cautions=remarks).data


def _mark_blanks(document: Document, data: object, path: KeyPath) -> None:
    """A key that was left blank is an error, and must not become a `None`, which counts as absent."""
    if isinstance(data, dict | list):
        for key, value in list(data.items() if isinstance(data, dict) else enumerate(data)):
            if value is None and (place := document.place((*path, key))).column and not place.width:
                data[key] = ""
            _mark_blanks(document, value, (*path, key))
