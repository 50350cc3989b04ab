"""Check a document as a device, reporting all of its faults at once."""

from collections.abc import Mapping
from typing import Any

from engine.devices.claims import read_claims
from engine.devices.fields import LATER_KEYS, Fields, FurtherKeys, read_text
from engine.devices.filing import read_filing
from engine.devices.grouping import find_groups, listed, on_shared_frequencies
from engine.devices.keys import DEVICE, KEYS
from engine.devices.likely import is_likely, turns_taken, with_likely_radios
from engine.devices.model import Device, Transmitter
from engine.devices.transmitters import read_transmitter
from engine.documents.located import Document
from engine.errors import InputError, Problem, suggestion

_OF_ONE_VALUE = {each.key: each for each in (KEYS["separation"], *DEVICE)}
DEVICE_KEYS = (
    *("name", "model", "manufacturer", "identifiers", *_OF_ONE_VALUE),
    *("transmitters", "simultaneous", "claimed", "cautions", "notes", *LATER_KEYS),
)
MAX_TRANSMITTERS = 10_000
MAX_NOTE = 5000
UNNAMED = "Unnamed device"

_KEYS = dict.fromkeys(DEVICE_KEYS)


def read_device(document: Document, default_name: str = UNNAMED, further: FurtherKeys = tuple) -> Device:
    """Raises `InputError` with every problem of the document."""
    fields = Fields(document, further)
    if not isinstance(document.data, Mapping):
        found = "is empty" if document.data is None else "is not a device"
        message = f"this {found}: expected a mapping with 'separation' and 'transmitters'."
        raise InputError(Problem(f"{message} 'rfexposure new' writes a starter.", fields.place(())))
    # Editors find a JSON file's schema through this key.
    content = {key: value for key, value in document.data.items() if key != "$schema"}
    data = fields.mapping((), content, _KEYS, "device") or {}
    transmitters, keys = _transmitters(fields, data), fields.built_in(_KEYS, data, "device")
    before = len(fields.problems)
    likely = is_likely(data.get("simultaneous"))
    simultaneous = (
        _simultaneous(fields, data["simultaneous"]) if "simultaneous" in data and not likely else None
    )
    named = bool(transmitters) and all(t.name for t in transmitters) and len(fields.problems) == before
    turns: tuple[str, ...] = ()
    if likely and named:
        transmitters, simultaneous, turns = _likely(transmitters)
    alone = simultaneous is None and len(transmitters) == transmitters[0].count == 1 if named else True
    groups, assumptions = ((), ()) if alone else find_groups(fields, transmitters, simultaneous)
    claimed, outcomes = read_claims(fields, (), data) if "claimed" in data else ((), ())
    if claimed or outcomes:
        _check_claimed_groups(fields, transmitters, [c.group for c in claimed] + [c.group for c in outcomes])
    device = Device(
        name=fields.text((), data, "name") or default_name,
        transmitters=transmitters,
        model=fields.text((), data, "model"),
        manufacturer=fields.text((), data, "manufacturer"),
        identifiers=_identifiers(fields, data["identifiers"]) if "identifiers" in data else (),
        simultaneous=simultaneous,
        notes=(*(_remarks(fields, data, "notes") if "notes" in data else ()), *fields.notes, *turns),
        cautions=(*(_remarks(fields, data, "cautions") if "cautions" in data else ()), *fields.cautions),
        groups=groups,
        assumptions=assumptions,
        places=tuple((key, document.place((key,))) for key in data) if document.file else (),
        claimed=claimed,
        claimed_outcomes=outcomes,
        facts=() if data.keys() <= keys.keys() else fields.facts((), data, keys, "device"),
        groups_are_inferred="inferred" in keys and fields.is_inferred((), data, "simultaneous"),
        filing=read_filing(fields, (), data) if "filing" in keys else (),
        on_shared_frequencies=on_shared_frequencies(transmitters, groups) if groups else frozenset(),
        **fields.values((), data, _OF_ONE_VALUE),
    )
    fields.finish()
    return device


def _likely(
    declared: tuple[Transmitter, ...],
) -> tuple[tuple[Transmitter, ...], tuple[tuple[str, ...], ...], tuple[str, ...]]:
    """The likely grouping as radios, one group and notes, so that a saved device does not guess again."""
    transmitters = with_likely_radios(declared)
    notes = [
        f"By the likely grouping, these take turns as '{radio}': {rows}."
        for radio, rows in turns_taken(declared, transmitters).items()
    ]
    radios = tuple(dict.fromkeys(each.radio or each.name for each in transmitters))
    if len(radios) > 1:
        notes.append(f"By the likely grouping, these send together: {listed([r[:80] for r in radios])}.")
    return transmitters, (radios,), tuple(notes)


def _check_claimed_groups(
    fields: Fields, transmitters: tuple[Transmitter, ...], groups: list[tuple[str, ...]]
) -> None:
    known = {name for each in transmitters for name in (each.name, each.radio) if name}
    for name in list(dict.fromkeys(name for group in groups for name in group if name not in known))[:5]:
        fields.complain(
            ("claimed",),
            f"no radio or transmitter is named '{name}'. {suggestion(name, sorted(known))[:300]}",
            code="unknown-name",
        )


def _transmitters(fields: Fields, data: Mapping[str, Any]) -> tuple[Transmitter, ...]:
    value = data.get("transmitters", ())
    if isinstance(value, list | tuple) and not value:
        fields.complain(
            ("transmitters",),
            "there are none. List at least one, with a name, frequency and power.",
            code="missing",
        )
    entries = fields.items(("transmitters",), value, MAX_TRANSMITTERS, "'- {name: BLE, frequency: ...}'")
    transmitters, names, unplaced = [], set(), []
    for index, entry in enumerate(entries):
        transmitter = read_transmitter(fields, ("transmitters", index), entry) or Transmitter("", ())
        if transmitter.name and transmitter.name in names:
            fields.complain(
                ("transmitters", index, "name"),
                "this name is used twice. Make each one unique.",
                code="duplicate",
            )
        if "separation" not in data and isinstance(entry, Mapping) and entry.get("separation") is None:
            unplaced.append(index)
        names.add(transmitter.name)
        transmitters.append(transmitter)
    remedy = "Give the distance from antenna to person, as 'separation: 20 cm' or --separation \"20 cm\"."
    for path in (
        [()] if unplaced and len(unplaced) == len(entries) else [("transmitters", i) for i in unplaced]
    ):
        fields.complain(path, f"'separation' is missing. {remedy}", code="missing")
    return tuple(transmitters)


def _simultaneous(fields: Fields, value: object) -> tuple[tuple[str, ...], ...]:
    example = "[[BLE, WiFi]], or [] where nothing sends together, or the word likely"
    groups = []
    for position, entry in enumerate(fields.items(("simultaneous",), value, MAX_TRANSMITTERS, example)):
        path = ("simultaneous", position)
        if not isinstance(entry, list | tuple) or not entry:
            fields.complain(path, f"each group is a list of names, as in {example}.")
            break
        names = fields.items(path, entry, MAX_TRANSMITTERS, example)
        groups.append(
            tuple(fields.attempt((*path, i), read_text, name) or "" for i, name in enumerate(names))
        )
    return tuple(groups)


def _identifiers(fields: Fields, value: object) -> tuple[tuple[str, str], ...]:
    if not isinstance(value, Mapping):
        fields.complain(("identifiers",), "expected a mapping, such as {Serial number: A100}.")
        return ()
    pairs: dict[str, str] = {}
    for key, item in value.items():
        path = ("identifiers", str(key))
        label = fields.attempt(path, read_text, key) or ""
        if label and label in pairs:
            fields.complain(path, "this is given twice. Keep one.", code="duplicate")
        pairs[label] = fields.attempt(path, read_text, item) or ""
    return tuple(pairs.items())


def _remarks(fields: Fields, data: Mapping[str, Any], key: str) -> tuple[str, ...]:
    value = data[key]
    texts = (
        [value] if isinstance(value, str) else fields.items((key,), value, 10 * MAX_TRANSMITTERS, "[text]")
    )
    return tuple(fields.attempt((key, i), read_text, text, MAX_NOTE) or "" for i, text in enumerate(texts))
