"""The device as it was declared: what identifies it, how it is used, and its transmitters."""

import functools
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from engine.devices.bands import find_band
from engine.devices.evaluated import SETUP_KEYS
from engine.devices.frequencies import range_text
from engine.devices.keys import EVALUATED, Key
from engine.devices.model import Device, Transmitter, Written
from engine.devices.numerals import plain_text
from engine.devices.quantities import read_figure
from engine.errors import InputError
from engine.exhibit.content.assessment import input_anchor
from engine.exhibit.content.phrases import NOTHING, declared, names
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
    plain,
    text,
)
from engine.exhibit.letterhead import Letterhead
from engine.results.wording import ASSUMED, DEFAULT, INFERRED, sentence_case, spoken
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
        **{key: _choice(key, getattr(device, key)) for key in ("exposure", "body_part", "reflection")},
        "antenna_spacing": spacing,
    }
    uses["exposure"] = " and ".join(map(phrase, tiers)) if len(tiers) > 1 else uses["exposure"]
    rows = [_pair(sentence_case(INPUTS[key].title), value, f"device-{key}") for key, value in uses.items()]
    groups = [joined([member.name for member in group], " + ") for group in device.groups]
    rows.append(
        _pair("Sending together", text(joined(groups, "; ") or "none", _origin_of_the_groups(device)))
    )
    yield TableBlock(_PAIRS, tuple(rows), text("Conditions of use"))


def _choice(key: str, word: str) -> str:
    return phrase(word) + (DEFAULT if word == INPUTS[key].default else "")


def _origin_of_the_groups(device: Device) -> str:
    if device.groups_are_inferred:
        return INFERRED
    is_open = device.simultaneous is None and any(len(group) > 1 for group in device.groups)
    return ASSUMED if is_open or any(each.radio_is_inferred for each in device.transmitters) else ""


def _radio(transmitter: Transmitter) -> str:
    if transmitter.radio_is_inferred:
        return f"{transmitter.radio}{INFERRED}"
    return transmitter.radio if transmitter.radio and transmitter.radio != transmitter.name else ""


def _as_written(transmitter: Transmitter, key: str, value: Quantity | None) -> str:
    """In the form in which it was declared, such as `1 ms / 4 ms`, unless it has been changed since."""
    for written in transmitter.as_written:
        if (written.key, written.value) == (key, value) and not _is_plain(written):
            return plain_text(written.text)
    return _amount(value)


def _is_plain(written: Written) -> bool:
    with suppress(InputError):
        return read_figure(written.text)[0] == written.value
    return False


def _pair(key: str, value: Part, anchor: str = "") -> TableRow:
    return TableRow((text(Span(key, "strong")), text(value)), anchor=anchor)


def _transmitters(device: Device) -> TableBlock:
    """A column that no transmitter fills is left out."""
    facts = (*device.facts, *(fact for each in device.transmitters for fact in each.facts))
    further = dict.fromkeys(fact.key for fact in facts)
    readers: dict[Header, Callable[[Transmitter], Part]] = {
        Header("Transmitter"): lambda each: each.name,
        Header("Radio"): _radio,
        Header("Copies", "figure"): lambda each: str(each.count) if _has_copies(device) else "",
        Header("Band"): lambda each: each.band or "",
        Header("Frequency", "figure"): lambda each: joined(map(range_text, each.frequency), Break()),
        Header("Power", "figure"): _power,
        Header("Tune-up", "figure"): lambda each: _amount(each.tune_up),
        Header("Antenna gain", "figure"): _gain,
        Header("Cable loss", "figure"): lambda each: _amount(each.cable_loss),
        Header("Duty cycle", "figure"): lambda each: _as_written(each, "duty_cycle", each.duty_cycle),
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
        "A power is conducted unless marked otherwise. Unless declared, no tune-up tolerance is added, "
        "there is no cable loss, and the duty cycle is 100 %."
    )
    if from_bands := [each.name for each in device.transmitters if _is_the_whole_band(each)]:
        note += f" The frequencies of {plain(names(from_bands))} are those of the whole band."
    note += " The modes of one radio never send together." if Header("Radio") in columns else ""
    return TableBlock(
        (Header("No.", "figure"), *columns), rows, text("Transmitters"), text(note), dense=len(columns) > 8
    )


def _fact(device: Device, key: Key, transmitter: Transmitter) -> str:
    """Under a key that a rule file declares. The device's own stand in every row."""
    value = next((fact.value for fact in (*transmitter.facts, *device.facts) if fact.key == key), "")
    return spoken(value) if isinstance(value, str) else declared(value)


def _is_the_whole_band(transmitter: Transmitter) -> bool:
    band = find_band(transmitter.band) if transmitter.band else None
    return band is not None and band.ranges == transmitter.frequency


def _has_copies(device: Device) -> bool:
    return any(each.count > 1 for each in device.transmitters)


def _amount(quantity: Quantity | None) -> str:
    return declared(quantity) if quantity else ""


def _power(transmitter: Transmitter) -> Part:
    if transmitter.field_strength:
        field = _as_written(transmitter, "field_strength", transmitter.field_strength)
        return text(field, Break(), f"at {_amount(transmitter.measured_at)}")
    for key, word in _RADIATED.items():
        if radiated := getattr(transmitter, key):
            return f"{_as_written(transmitter, key, radiated)} {word}"
    return _as_written(transmitter, "power", transmitter.power)


def _gain(transmitter: Transmitter) -> Text:
    array = [spoken(transmitter.array)] if len(transmitter.gain) > 1 else []
    dish = [f"dish of {declared(transmitter.diameter)}"] if transmitter.diameter else []
    dish += [f"{declared(transmitter.efficiency)} efficient"] if transmitter.efficiency else []
    return joined([*map(declared, transmitter.gain), *array, *dish], Break())


def _evaluated(transmitter: Transmitter) -> Text:
    results = {each.key: getattr(transmitter.evaluated, each.key) for each in EVALUATED}
    titles = {each.key: each.title.removeprefix("evaluated ") for each in EVALUATED}
    lines = [
        f"{titles[key]} {_as_written(transmitter, key, value)}" for key, value in results.items() if value
    ]
    setup = {key: getattr(transmitter.evaluated.at, key, None) for key in SETUP_KEYS}
    stated = [f"{spoken(key)} {declared(value)}" for key, value in setup.items() if value]
    return joined([*lines, *([f"found at {', '.join(stated)}"] if stated else [])], Break())
