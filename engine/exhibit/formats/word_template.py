"""Open a lab's Word template, fill in its fields, and find where the report goes."""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping
from typing import Any

import docx
from docx.document import Document as Word
from docx.oxml.ns import qn

from engine.errors import Code, InputError, Problem, suggestion
from engine.exhibit.document import Document, legible
from engine.exhibit.formats.word_package import text_width
from engine.exhibit.letterhead import Attachment

_FIELD = re.compile(r"\{\{\s*([^{}]{1,40}?)\s*\}\}")
_FRACTION = re.compile(r"[-+]?\d*\.\d*(?<=\d)([eE][-+]?\d+)?")
_REPORT = "report"
_MOST_UNPACKED = 100_000_000


def opened(template: Attachment, document: Document) -> tuple[Word, Any]:
    """And the element before which the report goes: the paragraph `{{report}}`, or else the end."""
    word, letterhead = _read(template), document.letterhead
    values = {
        **{key: getattr(letterhead, key) for key in ("laboratory", "report_number", "revision", "applicant")},
        "address": ", ".join(letterhead.address),
        "device": document.subject,
        "date": document.date or "",
    }
    body = word.element.body
    place = next((p for p in body.findall(qn("w:p")) if _FIELD.findall(_text(p)) == [_REPORT]), None)
    margins = [
        part.element
        for part in word.part.related_parts.values()
        if part.content_type.endswith(("header+xml", "footer+xml"))
    ]
    faults = [
        fault
        for root in (body, *margins)
        for paragraph in root.iter(qn("w:p"))
        for fault in _fill(paragraph, values | ({_REPORT: " "} if paragraph is place else {}))
    ]
    if faults:
        raise _error(template, *faults)
    return word, body.get_or_add_sectPr() if place is None else place


def _error(template: Attachment, *messages: str, code: Code = "invalid") -> InputError:
    return InputError(
        *(Problem(f"template: {each}", template.place, code, ("template",)) for each in messages)
    )


def _read(template: Attachment) -> Word:
    """A .dotx differs from a .docx in one word, without which the library refuses it."""
    copy = io.BytesIO()
    try:
        with zipfile.ZipFile(io.BytesIO(template.content)) as source, zipfile.ZipFile(copy, "w") as target:
            if sum(entry.file_size for entry in source.infolist()) > _MOST_UNPACKED:
                raise ValueError(f"it unpacks past {_MOST_UNPACKED // 10**6} MB")
            for name in source.namelist():
                content = source.read(name)
                is_the_index = name == "[Content_Types].xml"
                target.writestr(
                    name, content.replace(b"template.main", b"document.main") if is_the_index else content
                )
        word = docx.Document(copy)
        if word.element.body is None:
            raise ValueError("it has no body")
        for section in word.element.body.iter(qn("w:sectPr")):
            _round_measures(section)
            text_width(section)  # A measure that is no number is refused here.
    # A damaged file can make the zip and XML libraries raise nearly anything.
    except Exception as fault:
        cause = "it has macros" if "macroEnabled" in str(fault) else str(fault)[:100]
        message = (
            f"this is not a usable Word file ({cause}). "
            "Save it as .docx or .dotx, without macros or a password."
        )
        raise _error(template, message, code="unreadable-file") from None
    return word


def _round_measures(section: Any) -> None:
    """Google Docs writes a margin as 1133.858, and the library reads only whole numbers.

    A section's measures are the only ones that are read. All others stay as the lab has them.
    """
    for element in section.iter("{*}*"):
        for name, value in element.items():
            if _FRACTION.fullmatch(value):
                element.set(name, str(round(float(value))))


def _runs(paragraph: Any) -> list[Any]:
    """Its own texts, without those of the text boxes in it."""
    return [each for each in paragraph.iter(qn("w:t")) if next(each.iterancestors(qn("w:p"))) is paragraph]


def _text(paragraph: Any) -> str:
    return "".join(each.text or "" for each in _runs(paragraph))


def _fill(paragraph: Any, values: Mapping[str, str]) -> Iterator[str]:
    """Word cuts a field into runs wherever it likes. The value takes the look of the first."""
    for found in reversed(list(_FIELD.finditer(_text(paragraph)))):
        name = found[1]
        if name == _REPORT and name not in values:
            yield "{{report}} must stand once, in a paragraph of its own, and not in a table or a margin."
        elif name not in values:
            yield f"{found[0]} is no field. {suggestion(name, [*values, _REPORT])}"
        elif not values[name]:
            yield (
                f"it has {found[0]}. "
                f"Give {'--date' if name == 'date' else f'the letterhead a {name!r}'}, or remove that."
            )
        else:
            start, value = 0, legible(values[name])
            for run in _runs(paragraph):
                old = run.text or ""
                low, high = max(found.start() - start, 0), min(found.end() - start, len(old))
                if low < high:
                    run.text, value = old[:low] + value + old[high:], ""
                    run.set(qn("xml:space"), "preserve")
                start += len(old)
