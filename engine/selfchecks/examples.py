"""Read the worked examples of a rule file: each a device, and what the rules must make of it."""

import dataclasses
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from engine.compiler.pasted import typed
from engine.compiler.reading import Entry
from engine.devices.evaluated import EVALUATED_KEYS, SETUP_KEYS
from engine.devices.keys import POWER_KEYS, Key
from engine.devices.model import Device
from engine.devices.reading import DEVICE_KEYS, read_device
from engine.devices.transmitters import TRANSMITTER_KEYS
from engine.documents.located import Document
from engine.documents.tree import Span
from engine.errors import InputError, Place, Problem, suggestion

_ARROW = "->"
_HEADING = re.compile(r"(.*?)(?:\s+in\s+(\S+))?")
_INNER_KEYS = (*(f"evaluated.{key}" for key in EVALUATED_KEYS), *(f"at.{key}" for key in SETUP_KEYS))
_KEYS = dict.fromkeys((*TRANSMITTER_KEYS, *DEVICE_KEYS, *_INNER_KEYS))


@dataclass(frozen=True, slots=True)
class Expectation:
    name: str
    text: str
    unit: str
    """That of its column's heading, for a figure that has none."""
    name_place: Place
    place: Place


@dataclass(frozen=True, slots=True)
class Example:
    device: Device
    expectations: tuple[Expectation, ...]
    editions: tuple[tuple[str, Place], ...]
    """Those that it names, as `jurisdiction:edition`."""


class _Cell(NamedTuple):
    """A value under a key or a heading."""

    name: str
    data: Any
    name_span: Span
    span: Span


def read_examples(file: Entry, further: Sequence[Key]) -> list[Example]:
    """One for each line of a table. What is wrong with them goes to the file's problems.

    `further` are the keys that rule files declare.
    """
    examples = []
    for entry in file.each("examples"):
        if "expect" not in entry and "table" not in entry:
            entry.fail("this example expects nothing. Give it 'expect' or a 'table'.")
            continue
        editions = tuple((name.data, name.place) for name in entry.each("editions"))
        shared, always = _cells(entry, "given"), _cells(entry, "expect")
        for given, expected, span in _lines(entry) if "table" in entry else [([], [], _span(entry))]:
            try:
                device = _device(file.document, shared + given, span, further)
            except InputError as error:
                file.problems.extend(error.problems)
                continue
            expectations = tuple(_expectation(file.document, cell) for cell in always + expected)
            examples.append(Example(device, expectations, editions))
    return examples


def _span(entry: Entry) -> Span:
    span = entry.document.root
    for step in entry.path:
        assert span and span.children
        span = span.children[step]
    assert span
    return span


def _place(document: Document, span: Span) -> Place:
    return dataclasses.replace(document, root=span).place()


def _cells(entry: Entry, key: str) -> list[_Cell]:
    keys = (_span(entry[key]).keys if key in entry else None) or {}
    return [_Cell(item.name, item.data, keys[item.name], _span(item)) for item in entry.each(key)]


def _lines(entry: Entry) -> Iterator[tuple[list[_Cell], list[_Cell], Span]]:
    """What each line of a table gives and expects. An empty cell says nothing."""
    first, *rest = entry.each("table")
    headings = _halves(first)
    if not rest:
        first.fail("this table has only its headings. Add a line of figures under them.")
    if len(headings) != 2:
        first.fail(f"write the headings of what is given, then {_ARROW}, then those of what is expected.")
        return
    for line in rest:
        halves = _halves(line)
        if list(map(len, halves)) != list(map(len, headings)):
            line.fail(
                f"the headings have {len(headings[0])} columns before {_ARROW} and {len(headings[1])} "
                "after it. Give this line as many, with | between them."
            )
            continue
        given, expected = (
            [_Cell(name, text, at, span) for (name, at), (text, span) in zip(*pair, strict=True) if text]
            for pair in zip(headings, halves, strict=True)
        )
        yield given, expected, _span(line)


def _halves(line: Entry) -> list[list[tuple[str, Span]]]:
    """The texts on each side of the arrow, with their positions."""
    span = _span(line)
    start = line.place.text.find(line.data, span.start)
    halves, offset = [], 0
    for half in line.data.split(_ARROW):
        cells = []
        for text in half.split("|"):
            left = start + offset + len(text) - len(text.lstrip())
            cells.append(
                (text.strip(), span if start < 0 else Span(span.line, left, left + len(text.strip())))
            )
            offset += len(text) + 1
        halves.append(cells)
        offset += len(_ARROW) - 1
    return halves


def _name_and_unit(heading: str) -> tuple[str, str]:
    match = _HEADING.fullmatch(" ".join(heading.split()))
    assert match
    return match[1], typed(match[2] or "")


def _expectation(document: Document, cell: _Cell) -> Expectation:
    name, unit = _name_and_unit(cell.name)
    return Expectation(name, cell.data, unit, _place(document, cell.name_span), _place(document, cell.span))


def _device(document: Document, cells: list[_Cell], whole: Span, further: Sequence[Key]) -> Device:
    """Read by the reader of device files. One transmitter may leave out its power and its separation."""
    values: dict[str, _Cell] = {}
    known = (*_KEYS, *(key.key for key in further))
    of_a_transmitter = (*TRANSMITTER_KEYS, *(key.key for key in further if key.owner == "transmitter"))
    for cell in cells:
        name, unit = _name_and_unit(cell.name)
        if name not in known:
            message = f"a device has no key '{name}'. {suggestion(name, known)}"
            raise InputError(Problem(message, _place(document, cell.name_span)))
        bare = unit and isinstance(cell.data, str) and cell.data[-1:].isdigit() and "^" not in cell.data
        values[name] = cell._replace(name=name, data=f"{cell.data} {unit}" if bare else cell.data)

    def read(top: list[_Cell]) -> Device:
        root = _mapping("", top, whole)
        return read_device(
            dataclasses.replace(document, data=root.data, root=root.span), further=lambda: further
        )

    if "transmitters" in values:
        return read(list(values.values()))
    results, setup = (
        [
            cell._replace(name=name.removeprefix(start))
            for name, cell in values.items()
            if name.startswith(start)
        ]
        for start in ("evaluated.", "at.")
    )
    if results := results + ([_mapping("at", setup, whole)] if setup else []):
        if "evaluated" in values:
            message = "give the evaluated results in one way: under 'evaluated', or each as evaluated.name."
            raise InputError(Problem(message, _place(document, values["evaluated"].name_span)))
        values["evaluated"] = _mapping("evaluated", results, whole)
    stand_ins = {} if "separation" in values else {"separation": "1 m"}
    if not values.keys() & {*POWER_KEYS, "evaluated"}:
        stand_ins["power"] = "1 W"
    values = {
        key: _Cell(key, text, whole, whole) for key, text in (stand_ins | {"name": "example"}).items()
    } | values
    own = _mapping("", [cell for key, cell in values.items() if key in of_a_transmitter], whole)
    listed = _Cell("transmitters", [own.data], whole, dataclasses.replace(whole, children={0: own.span}))
    device = read([listed, *(c for k, c in values.items() if k not in (*of_a_transmitter, *_INNER_KEYS))])
    absent: dict[str, Any] = dict.fromkeys(stand_ins)
    return dataclasses.replace(device, transmitters=(dataclasses.replace(device.transmitters[0], **absent),))


def _mapping(name: str, cells: list[_Cell], whole: Span) -> _Cell:
    span = dataclasses.replace(
        whole, children={cell.name: cell.span for cell in cells}, keys={c.name: c.name_span for c in cells}
    )
    return _Cell(name, {cell.name: cell.data for cell in cells}, whole, span)
