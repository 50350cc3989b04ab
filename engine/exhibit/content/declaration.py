"""The device as it was declared: what identifies it, how it is used, and its transmitters."""

import functools
from collections.abc import Callable, Iterator, Sequence

from engine.devices.evaluated import EVALUATED_KEYS, SETUP_KEYS
from engine.devices.frequencies import range_text
from engine.devices.keys import Key
from engine.devices.model import Device, Transmitter
from engine.exhibit.content.assessment import input_anchor
from engine.exhibit.content.phrases import NOTHING, declared
from engine.exhibit.document import (
    Block,
    Break,
    Header,
    Heading,
    Part,
    Span,
    TableBlock,
    TableRow,
    Text,
    joined,
    text,
)
from engine.exhibit.letterhead import Letterhead
from engine.results.wording import sentence_case, spoken
from engine.rulebook.inputs import INPUTS, phrase
from engine.units import Quantity

_RADIATED = {"eirp": "EIRP", "erp": "ERP"}
_PAIRS = (Header(""), Header(""))


def identification(
    device: Device, rules: Sequence[Span], date: str | None, letterhead: Letterhead
) -> TableBlock:
    entries: list[tuple[str, Part | None]] = [
        ("Report number", letterhead.report_number),
        ("Revision", letterhead.revision),
        ("Applicant", letterhead.applicant),
        ("Model", device.model),
        ("Manufacturer", device.manufacturer),
        *device.identifiers,
        ("Assessed under", joined(rules, Break())),
        ("Date", date),
    ]
    return TableBlock(_PAIRS, tuple(_pair(key, value) for key, value in entries if value))


def declaration(device: Device, tiers: Sequence[str] = ()) -> Iterator[Block]:
    yield Heading(1, "The device as declared", "device")
    yield _transmitters(device)
    spacing = declared(device.antenna_spacing) if device.antenna_spacing else "not declared"
    uses = {
        "category": device.category or "not declared: it follows from the separation",
        **{key: phrase(getattr(device, key)) for key in ("exposure", "body_part", "reflection")},
        "antenna_spacing": spacing,
    }
    uses["exposure"] = " and ".join(map(phrase, tiers)) or uses["exposure"]
    rows = [_pair(sentence_case(INPUTS[key].title), value, f"device-{key}") for key, value in uses.items()]
    groups = [joined([member.name for member in group], " + ") for group in device.groups]
    rows.append(_pair("Sending together", joined(groups, "; ") or "none"))
    yield TableBlock(_PAIRS, tuple(rows), text("Conditions of use"))


def _pair(key: str, value: Part, anchor: str = "") -> TableRow:
    return TableRow((text(Span(key, "strong")), text(value)), anchor=anchor)


def _transmitters(device: Device) -> TableBlock:
    """A column that no transmitter fills is left out."""
    facts = (*device.facts, *(fact for each in device.transmitters for fact in each.facts))
    further = dict.fromkeys(fact.key for fact in facts)
    readers: dict[Header, Callable[[Transmitter], Part]] = {
        Header("Transmitter"): lambda each: each.name,
        Header("Radio"): lambda each: each.radio if each.radio and each.radio != each.name else "",
        Header("Copies", "figure"): lambda each: str(each.count) if _has_copies(device) else "",
        Header("Band"): lambda each: each.band or "",
        Header("Frequency", "figure"): lambda each: joined(map(range_text, each.frequency), Break()),
        Header("Power", "figure"): _power,
        Header("Tune-up", "figure"): lambda each: _amount(each.tune_up),
        Header("Antenna gain", "figure"): _gain,
        Header("Cable loss", "figure"): lambda each: _amount(each.cable_loss),
        Header("Duty cycle", "figure"): lambda each: _amount(each.duty_cycle),
        Header("Period", "figure"): lambda each: _amount(each.duty_period),
        Header("Separation", "figure"): lambda each: _amount(each.separation or device.separation),
        **{Header(sentence_case(key.title)): functools.partial(_fact, device, key) for key in further},
        Header("Evaluated elsewhere"): _evaluated,
    }
    columns = {column: [text(read(each)) for each in device.transmitters] for column, read in readers.items()}
    columns = {column: cells for column, cells in columns.items() if any(cells)}
    rows = tuple(
        TableRow(
            (text(str(index + 1)), *(cell or text(NOTHING) for cell in cells)), anchor=input_anchor(index)
        )
        for index, cells in enumerate(zip(*columns.values(), strict=True))
    )
    note = (
        "A power is conducted unless marked otherwise. Unless declared, there is no tune-up tolerance "
        "and no cable loss, and the duty cycle is 100 %."
    )
    note += " The modes of one radio never send together." if Header("Radio") in columns else ""
    return TableBlock(
        (Header("No.", "figure"), *columns), rows, text("Transmitters"), text(note), dense=len(columns) > 8
    )


def _fact(device: Device, key: Key, transmitter: Transmitter) -> str:
    """Under a key that a rule file declares. The device's own stand in every row."""
    value = next((fact.value for fact in (*transmitter.facts, *device.facts) if fact.key == key), "")
    return spoken(value) if isinstance(value, str) else declared(value)


def _has_copies(device: Device) -> bool:
    return any(each.count > 1 for each in device.transmitters)


def _amount(quantity: Quantity | None) -> str:
    return declared(quantity) if quantity else ""


def _power(transmitter: Transmitter) -> Part:
    if transmitter.field_strength:
        return text(_amount(transmitter.field_strength), Break(), f"at {_amount(transmitter.measured_at)}")
    for key, word in _RADIATED.items():
        if radiated := getattr(transmitter, key):
            return f"{declared(radiated)} {word}"
    return _amount(transmitter.power)


def _gain(transmitter: Transmitter) -> Text:
    array = [spoken(transmitter.array)] if len(transmitter.gain) > 1 else []
    dish = [f"dish of {declared(transmitter.diameter)}"] if transmitter.diameter else []
    dish += [f"{declared(transmitter.efficiency)} efficient"] if transmitter.efficiency else []
    return joined([*map(declared, transmitter.gain), *array, *dish], Break())


def _evaluated(transmitter: Transmitter) -> Text:
    results = {key: getattr(transmitter.evaluated, key) for key in EVALUATED_KEYS}
    titles = {key: INPUTS[f"evaluated_{key}"].title.removeprefix("evaluated ") for key in results}
    lines = [f"{titles[key]} {declared(value)}" for key, value in results.items() if value]
    setup = {key: getattr(transmitter.evaluated.at, key, None) for key in SETUP_KEYS}
    stated = [f"{spoken(key)} {declared(value)}" for key, value in setup.items() if value]
    return joined([*lines, *([f"found at {', '.join(stated)}"] if stated else [])], Break())
