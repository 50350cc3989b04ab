"""Read a lab's letterhead: who issues a report, under which number, and who signs it."""

import os
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from engine.devices.fields import Fields, read_text
from engine.documents.decoding import decode_with_remarks, read_bytes
from engine.documents.located import Document, parse_yaml
from engine.errors import InputError, Place

LetterheadArgument = Mapping[str, Any] | str | os.PathLike[str] | None

_TEXTS = ("laboratory", "report_number", "revision", "applicant")
_KEYS = (*_TEXTS, "address", "logo", "signatories", "template")
_MOST_LINES, _MOST_SIGNATORIES, _LONGEST_TEXT = 6, 10, 200
_MOST_BYTES = {"logo": 5_000_000, "template": 20_000_000}
_PICTURES = {"png": (b"\x89PNG\r\n\x1a\n", b"IEND"), "jpeg": (b"\xff\xd8\xff", b"\xff\xd9")}
"""How each kind begins, and what closes it."""


class Signatory(NamedTuple):
    role: str
    name: str = ""
    position: str = ""


class Attachment(NamedTuple):
    path: Path
    content: bytes
    place: Place | None
    """Where the letterhead names it."""

    @property
    def picture_kind(self) -> str | None:
        marks = _PICTURES.items()
        return next(
            (kind for kind, (start, end) in marks if self.content.startswith(start) and end in self.content),
            None,
        )


@dataclass(frozen=True, slots=True)
class Letterhead:
    laboratory: str = ""
    report_number: str = ""
    revision: str = ""
    applicant: str = ""
    address: tuple[str, ...] = ()
    signatories: tuple[Signatory, ...] = tuple(map(Signatory, ("Prepared by", "Reviewed by", "Approved by")))
    logo: Attachment | None = None
    template: Attachment | None = None
    """A Word file, which a DOCX report goes into."""
    files: tuple[Path, ...] = ()
    """All that it was read from."""
    remarks: tuple[str, ...] = ()

    @property
    def reference(self) -> str:
        """For the head of each page."""
        parts = (
            ("Report", self.report_number),
            ("revision" if self.report_number else "Revision", self.revision),
        )
        return ", ".join(f"{label} {value}" for label, value in parts if value)

    @property
    def has_a_head(self) -> bool:
        return bool(self.laboratory or self.address or self.logo)


NO_LETTERHEAD = Letterhead()


def load_letterhead(source: LetterheadArgument, admit: Callable[[Path], Path] = Path) -> Letterhead:
    """Raises `InputError` with every problem. A file's logo and template are looked for beside it.

    `admit` is asked before either is read, and may refuse it.
    """
    if source is None:
        return NO_LETTERHEAD
    document, files, remarks = Document(source), list[Path](), tuple[str, ...]()
    if isinstance(source, str | os.PathLike):
        file = os.fsdecode(source)
        text, remarks = decode_with_remarks(read_bytes(file, InputError), file, InputError, None)
        document, files = parse_yaml(text, file, InputError), [Path(file)]
    fields = Fields(document)
    data = fields.mapping((), document.data, _KEYS) or {}
    texts: dict[str, Any] = {
        key: fields.attempt((key,), read_text, data[key], _LONGEST_TEXT) for key in _TEXTS if key in data
    }
    folder = files[0].parent if files else Path()
    logo, template = (
        _attachment(fields, data, key, lambda name: admit(folder / name)) for key in _MOST_BYTES
    )
    if logo and not logo.picture_kind:
        fields.complain(("logo",), "this is no whole PNG or JPEG picture. Save the logo as one of these.")
    elif logo and logo.picture_kind == "png" and not _has_sound_chunks(logo.content):
        fields.complain(("logo",), "this picture is damaged. Save it again.", code="unreadable-file")
    letterhead = Letterhead(
        **texts,
        address=_address(fields, data.get("address", ())),
        signatories=_signatories(fields, data["signatories"])
        if "signatories" in data
        else NO_LETTERHEAD.signatories,
        logo=logo,
        template=template,
        files=(*files, *(each.path for each in (logo, template) if each)),
        remarks=remarks,
    )
    fields.finish()
    return letterhead


def _has_sound_chunks(png: bytes) -> bool:
    """Typst would leave a damaged picture out without a word."""
    start = len(_PICTURES["png"][0])
    while True:
        end = start + 8 + int.from_bytes(png[start : start + 4])
        if zlib.crc32(png[start + 4 : end]).to_bytes(4) != png[end : end + 4]:
            return False
        if png[start + 4 : start + 8] == _PICTURES["png"][1]:
            return True
        start = end + 4


def _address(fields: Fields, value: object) -> tuple[str, ...]:
    lines = [line for line in value.splitlines() if line.strip()] if isinstance(value, str) else value
    listed = fields.items(("address",), lines, _MOST_LINES, "[1 Test Road, Springfield]")
    return tuple(
        fields.attempt(("address", i), read_text, line, _LONGEST_TEXT) or "" for i, line in enumerate(listed)
    )


def _signatories(fields: Fields, value: object) -> tuple[Signatory, ...]:
    listed = fields.items(
        ("signatories",), value, _MOST_SIGNATORIES, "'- {role: Approved by, name: ..., position: ...}'"
    )
    if value == []:
        fields.complain(
            ("signatories",), "this list is empty. Name who signs, or leave it out.", code="missing"
        )
    found = []
    for index, entry in enumerate(listed):
        path = ("signatories", index)
        if (data := fields.mapping(path, entry, Signatory._fields)) is not None:
            if "role" not in data:
                fields.complain(
                    path, "'role' is missing. Add it, such as 'role: Approved by'.", code="missing"
                )
            found.append(Signatory(*(fields.text(path, data, key) or "" for key in Signatory._fields)))
    return tuple(found)


def _attachment(
    fields: Fields, data: Mapping[str, Any], key: str, find: Callable[[str], Path]
) -> Attachment | None:
    value = data.get(key)
    name = os.fsdecode(value) if isinstance(value, os.PathLike) else fields.text((), data, key)
    if name is None:
        return None
    path = find(name.replace("\\", "/"))
    content = fields.attempt((key,), read_bytes, path, InputError, _MOST_BYTES[key])
    return None if content is None else Attachment(path, content, fields.place((key,)))
