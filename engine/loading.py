"""Load devices from mappings, files, folders, JSON Lines and tables.

`load_device` reads exactly one. `load_devices` reads any number, and a bad one does not lose the others.
For a process pool, `pending_devices` does the cheap half of that work, and each item's `load` the rest.
"""

import io
import os
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Unpack

from engine.devices.export import device_to_dict
from engine.devices.model import Device
from engine.devices.overrides import (
    STAND_INS,
    TABLE_OPTIONS,
    LoadOptions,
    apply_options,
    changes_a_device,
    check_options,
    flag,
)
from engine.devices.reading import UNNAMED, read_device
from engine.documents.decoding import BLANK, MAX_BYTES, decode_with_remarks, open_file, read_bytes
from engine.documents.json_text import array_items, parse_json, parse_json_quickly
from engine.documents.lines import stream_lines
from engine.documents.located import Document, parse_yaml
from engine.errors import InputError, Place, Problem
from engine.rulestore import RulesArgument, further_keys

if TYPE_CHECKING:
    from engine.drafting.draft import Draft

__all__ = [
    "LoadOptions",
    "Pending",
    "Source",
    "count_devices",
    "load_device",
    "load_devices",
    "load_under",
    "pending_devices",
    "read_drafts",
]

Source = Mapping[str, Any] | str | os.PathLike[str] | Device

STANDARD_INPUT = "-"
_INPUT_NAME = "<stdin>"
_MAX_PDF_BYTES = 50_000_000
JSON_LINES = (".jsonl", ".ndjson")
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm")
IN_FOLDERS = (".yaml", ".yml", ".json", *JSON_LINES, *_TABLES)
# A folder may hold the reports of its own devices, so the further kinds are read only where they are named.
_NAMED = (".txt", ".tab", ".xls", ".ods", ".pdf", ".docx")
_REFUSED = (".xlsb", ".numbers", ".doc", ".png", ".jpg", ".jpeg", ".tif", ".tiff")  # each with its remedy
DOCUMENTS = (*_TABLES, *_NAMED, *_REFUSED)
OPENED = (*IN_FOLDERS, *_NAMED)


class _JsonText(NamedTuple):
    file: str
    line: int
    text: str
    remarks: tuple[str, ...] = ()


class _YamlFile(NamedTuple):
    file: str


@dataclass(frozen=True, slots=True)
class Pending:
    """One device that has been found but not yet read. It can be pickled."""

    label: str
    """Where it comes from: a file, with a line or a device's name where the file holds several."""
    content: Mapping[str, Any] | Device | InputError | _JsonText | _YamlFile
    options: Mapping[str, Any]
    default_name: str = UNNAMED

    def load(self) -> Device:
        """The device, or else `InputError` with all of its problems."""
        content = self.content
        if isinstance(content, InputError):
            raise content
        if isinstance(content, Device):
            return (
                self._read(Document(device_to_dict(content))) if changes_a_device(self.options) else content
            )
        if isinstance(content, _YamlFile):
            text, remarks = _read_text(content.file, self.options)
            return self._read(parse_yaml(text, content.file, InputError), remarks)
        if isinstance(content, _JsonText):
            # Positions cost more than the rest, so a one-line device is located only to show its faults.
            if "\n" not in content.text and (data := parse_json_quickly(content.text)):
                with suppress(InputError):
                    return self._read(Document(data, content.file, first_line=content.line), content.remarks)
            return self._read(
                parse_json(content.text, content.file, InputError, content.line), content.remarks
            )
        return self._read(Document(content))

    def _read(self, document: Document, remarks: tuple[str, ...] = ()) -> Device:
        unused = [
            f"{flag(key)} was not used: this is no table." for key in TABLE_OPTIONS if key in self.options
        ]
        further = further_keys(self.options.get("rules"))
        return read_device(
            apply_options(document, self.options, further, unused, remarks), self.default_name, further
        )


def load_device(source: Source, **options: Unpack[LoadOptions]) -> Device:
    """Read and check one device: a mapping, or the path of a device file or of a lab's document.

    Keyword arguments give device keys from outside (`separation="20 cm"`, `gain="8 dBi"`) and say how to
    read a table (`columns={"Level": "eirp dBm"}`, `sheet="Results"`). With `rules`, the keys that those
    files declare are known too. Raises `InputError` with every problem.
    """
    if type(source) is dict and not options:
        return read_device(Document(source), UNNAMED, further_keys(None))
    found = list(islice(_find(source, check_options(options)), 2))
    if len(found) > 1:
        message = "this holds several devices, where one is needed. Put that one in a file of its own."
        raise InputError(Problem(message, Place(str(source))))
    return found[0].load()


def load_under(source: Source, rules: RulesArgument) -> Device:
    if isinstance(source, Device):
        return source
    return load_device(source) if rules is None else load_device(source, rules=rules)


def read_drafts(document: str | os.PathLike[str], **options: Unpack[LoadOptions]) -> "list[Draft]":
    """A draft of each device in a lab's document: what was read, where it stands, and what is still open.

    The keyword arguments are those of `load_device`. Raises `InputError` only if no table can be found.
    """
    return _drafts(os.fsdecode(document), check_options(options))


def load_devices(
    sources: Iterable[Source], options: LoadOptions | None = None
) -> Iterator[Device | InputError]:
    """Each device of each source in turn, or the error that stands in its place."""
    for pending in pending_devices(sources, options):
        try:
            yield pending.load()
        except InputError as error:
            yield error


def pending_devices(sources: Iterable[Source], options: LoadOptions | None = None) -> Iterator[Pending]:
    """Find the devices, lazily. Only bad `options` raise; any other fault waits in its item's `load`."""
    checked = check_options(options or {})
    alone = isinstance(sources, str | os.PathLike | Mapping | Device)
    listed: Iterable[Any] = [sources] if alone else sources
    return (pending for source in listed for pending in _find(source, checked))


def count_devices(sources: Iterable[Source], options: LoadOptions | None = None) -> int | None:
    """How many items `pending_devices` will give, or `None` where standard input is among the sources."""
    sources = list(sources)
    if any(
        isinstance(source, str | os.PathLike) and os.fspath(source) == STANDARD_INPUT for source in sources
    ):
        return None
    return sum(1 for _ in pending_devices(sources, options))


def _find(source: Source, options: Mapping[str, Any]) -> Iterator[Pending]:
    """At least one item: a source with no device in it gives its error."""
    if not isinstance(source, str | os.PathLike):
        yield Pending("device", source, options)
        return
    file, empty = os.fsdecode(source), True
    try:
        for pending in _find_in_path(file, options):
            empty = False
            yield pending
    except InputError as error:
        yield Pending(file, error, options)
    except OSError as fault:
        yield Pending(
            file,
            InputError(Problem(f"cannot read this: {fault.strerror}.", Place(file), code="unreadable-file")),
            options,
        )
    else:
        if empty:
            message = "this is empty of devices. Give YAML, JSON, JSON Lines, CSV, TSV or xlsx files."
            yield Pending(file, InputError(Problem(message, Place(file), code="missing")), options)


def _find_in_path(file: str, options: Mapping[str, Any]) -> Iterator[Pending]:
    path = Path(file)
    suffix = path.suffix.lower()
    stem = _stem(file)
    if file == STANDARD_INPUT:
        yield from _find_in_input(options)
    elif os.path.isdir(file):  # noqa: PTH112 (Path.is_dir raises for an overlong name.)
        for entry in sorted(path.iterdir()):
            # A spreadsheet that is open leaves a lock file named ~$... beside it.
            if entry.suffix.lower() in IN_FOLDERS and entry.name[0] not in ".~" and not entry.is_dir():
                yield from _find(entry, options)
    elif suffix in JSON_LINES:
        with open_file(file, InputError) as stream:
            yield from _find_in_lines(stream, file, options)
    elif suffix in DOCUMENTS:
        yield from _find_in_drafts(_drafts(file, options), file)
    elif suffix == ".json":
        yield from _find_in_json(file, stem, options)
    else:
        yield Pending(file, _YamlFile(file), options, stem)


def _drafts(file: str, options: Mapping[str, Any]) -> "list[Draft]":
    drafts = _drafts_as_asked(file, options)
    asked = {answer.option for draft in drafts for question in draft.questions for answer in question.answers}
    if options.get("finding") == "separation" and "separation" in asked and file != STANDARD_INPUT:
        return _drafts_as_asked(file, {**options, "separation": str(STAND_INS["separation"])})
    return drafts


def _drafts_as_asked(file: str, options: Mapping[str, Any]) -> "list[Draft]":
    from engine.drafting import reading

    if file == STANDARD_INPUT:
        return reading.read_drafts(_whole_input(b""), _INPUT_NAME, UNNAMED, options)
    return reading.read_drafts(read_bytes(file, InputError, most_bytes(file)), file, _stem(file), options)


def most_bytes(file: str) -> int:
    return _MAX_PDF_BYTES if file.lower().endswith(".pdf") else MAX_BYTES


def _find_in_drafts(drafts: "list[Draft]", file: str) -> Iterator[Pending]:
    for draft in drafts:
        try:
            outcome: Device | InputError = draft.device()
        except InputError as error:
            outcome = error
        yield Pending(f"{file} ({draft.label})" if draft.label else file, outcome, {})


def _stem(file: str) -> str:
    return Path(file).stem.encode(errors="replace").decode().strip() or UNNAMED


def _find_in_input(options: Mapping[str, Any]) -> Iterator[Pending]:
    """JSON Lines are read as they come. Anything else is a document, such as a pasted table."""
    stream: Any = sys.stdin.buffer
    head = b""
    while not head.strip(BLANK) and len(head) < MAX_BYTES and (byte := stream.read(1)):
        head += byte
    if head.strip(BLANK) in (b"", b"{"):
        yield from _find_in_lines(stream, _INPUT_NAME, options, head)
        return
    data = _whole_input(head)
    # A first line that is faulty must not lose the devices after it.
    if re.search(rb'(?m)^\s*\{\s*"', data.replace(b"\0", b"")):
        yield from _find_in_lines(io.BytesIO(data), _INPUT_NAME, options)
    else:
        from engine.drafting import reading

        yield from _find_in_drafts(reading.read_drafts(data, _INPUT_NAME, UNNAMED, options), _INPUT_NAME)


def _whole_input(head: bytes) -> bytes:
    data = head + sys.stdin.buffer.read(_MAX_PDF_BYTES)
    if len(data) > (_MAX_PDF_BYTES if data.startswith(b"%PDF") else MAX_BYTES):
        message = (
            f"this is too large for a document: the limit is {MAX_BYTES // 10**6} MB. Keep only its tables."
        )
        raise InputError(Problem(message, Place(_INPUT_NAME), code="out-of-range"))
    return data


def _find_in_lines(
    stream: Any, file: str, options: Mapping[str, Any], head: bytes = b""
) -> Iterator[Pending]:
    for number, line, remarks in stream_lines(stream, file, InputError, options.get("encoding"), head):
        content = line if isinstance(line, InputError) else _JsonText(file, number, line, remarks)
        yield Pending(f"{file}:{number}", content, options)


def _find_in_json(file: str, stem: str, options: Mapping[str, Any]) -> Iterator[Pending]:
    text, remarks = _read_text(file, options)
    if not text.lstrip().startswith("[") and text.strip():
        yield Pending(file, _JsonText(file, 1, text, remarks), options, stem)
    elif text.strip():
        for number, (line, item) in enumerate(array_items(text, file, InputError), 1):
            yield Pending(f"{file} (item {number})", _JsonText(file, line, item, remarks), options)


def _read_text(file: str, options: Mapping[str, Any]) -> tuple[str, tuple[str, ...]]:
    return decode_with_remarks(read_bytes(file, InputError), file, InputError, options.get("encoding"))
