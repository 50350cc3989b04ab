"""Lay values from flags or keyword arguments over a device's own, noting what each one did."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, TypedDict

from engine.devices.evaluated import SETUP_KEYS, scales_with_duty_cycle
from engine.devices.fields import FurtherKeys, read_text, read_value
from engine.devices.keys import KEYS, POWER_KEYS, TRANSMITTER, UNDECLARED_FACTORS, Key
from engine.devices.likely import LIKELY, is_likely
from engine.devices.quantities import as_text, is_in_gsm_slots, read_quantity
from engine.devices.restating import period_of
from engine.devices.retuning import leaves_its_results, plain_frequency
from engine.devices.transmitters import read_count
from engine.documents.located import Document
from engine.errors import InputError, Problem, some_of, suggestion
from engine.units import Quantity

_TRANSMITTER_KEYS = tuple(each.key for each in TRANSMITTER if each.has_a_flag)
TABLE_OPTIONS = ("columns", "sheet", "fill_down", "tables")
CONFLICTS = ("ask", "higher", "claim")
_SHOWN = 5
STAND_INS = {"power": Quantity(-150.0, "dBm"), "separation": Quantity(100.0, "km")}
"""For the key that is to be found. Each is the end of what is accepted, and is never judged."""


class LoadOptions(TypedDict, total=False):
    """Device keys given from outside the file, and how to read a table. `None` is as good as absent."""

    name: str | None
    model: str | None
    manufacturer: str | None
    identifiers: Mapping[str, str] | None
    filing: Mapping[str, str] | None
    separation: object
    category: str | None
    exposure: str | None
    body_part: str | None
    reflection: str | None
    antenna_spacing: object
    simultaneous: Sequence[Sequence[str]] | str | None
    frequency: object
    gain: object
    tune_up: object
    cable_loss: object
    duty_cycle: object
    measured_at: object
    columns: Mapping[str, str] | None
    sheet: str | None
    fill_down: bool | None
    tables: Sequence[int] | None
    conflicts: str | None
    encoding: str | None
    inputs: Mapping[str, object] | None
    rules: object
    finding: str | None
    """The key that `solve` is to find, which the device then need not have."""


def flag(key: str) -> str:
    if key not in LoadOptions.__annotations__ and key not in KEYS:
        return f"--input {key}"
    return "--" + {
        "identifiers": "identifier",
        "columns": "column",
        "tables": "table",
        "inputs": "input",
    }.get(key, key).replace("_", "-")


def check_options(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options that have a value, as plain data. Raises `InputError` with all that are wrong."""
    checked, problems = {}, []
    for key, value in options.items():
        if key not in LoadOptions.__annotations__:
            problems.append(
                Problem(
                    f"unknown option '{key}'. {suggestion(key, LoadOptions.__annotations__)}",
                    code="unknown-key",
                )
            )
        elif value is not None and not (key == "fill_down" and not value):
            try:
                checked[key] = _plain(key, value)
            except InputError as error:
                problems.append(Problem(f"{flag(key)}: {error}", None, error.problems[0].code, (key,)))
    if problems:
        raise InputError(*problems)
    return checked


def _plain(key: str, value: Any) -> Any:
    if key == "gain" and isinstance(value, list | tuple):
        return [str(read_quantity(key, item)) for item in value]
    if key == "frequency":
        return plain_frequency(value)
    if key == "simultaneous" and is_likely(value):
        return LIKELY
    if key == "duty_cycle" and read_value(KEYS[key], value) and (period_of(value) or is_in_gsm_slots(value)):
        return value
    if key in KEYS:
        return str(read_value(KEYS[key], value))
    if key == "rules":
        return value
    if key in ("identifiers", "filing", "columns", "inputs"):
        if not isinstance(value, Mapping):
            raise InputError("expected a mapping.")
        return {
            read_text(label): as_text("", item) if key == "inputs" else read_text(item)
            for label, item in value.items()
        }
    if key == "simultaneous":
        if not isinstance(value, list | tuple) or not all(isinstance(group, list | tuple) for group in value):
            raise InputError("expected a list of groups, each a list of names, or the word 'likely'.")
        return [[read_text(name) for name in group] for group in value]
    if key == "tables":
        return [read_count(number) for number in (value if isinstance(value, list | tuple) else [value])]
    if key == "conflicts" and value not in CONFLICTS:
        raise InputError(f"'{value}' is not known. {suggestion(str(value), CONFLICTS)}", code="unknown-name")
    if key == "encoding":
        try:
            b"a".decode(read_text(value), "ignore")
        except (LookupError, ValueError):
            raise InputError(f"'{value}' is not a known encoding. Try utf-8, cp1252 or gb18030.") from None
    return True if key == "fill_down" else read_text(value)


def changes_a_device(options: Mapping[str, Any]) -> bool:
    return len(options) > ("rules" in options)


def apply_options(
    document: Document,
    options: Mapping[str, Any],
    further: FurtherKeys,
    remarks: Sequence[str] = (),
    cautions: Sequence[str] = (),
) -> Document:
    """The document with checked options in force, and with notes on them after `remarks`."""
    if not (changes_a_device(options) or remarks or cautions) or not isinstance(document.data, Mapping):
        return document
    data, notes = dict(document.data), list(remarks)
    entries = data.get("transmitters")
    transmitters: list[dict[str, Any]] = []
    if isinstance(entries, list | tuple):
        data["transmitters"] = [dict(entry) if isinstance(entry, Mapping) else entry for entry in entries]
        transmitters = [entry for entry in data["transmitters"] if isinstance(entry, dict)]
    evaluated = [entry for entry in transmitters if isinstance(entry.get("evaluated"), Mapping)]
    in_the_file = [_setup(data, entry) for entry in evaluated]
    for key in LoadOptions.__annotations__:
        if key not in options or key in (*TABLE_OPTIONS, "conflicts", "encoding", "rules", "finding"):
            continue
        if key == "separation":
            notes += _set_separation(data, transmitters, options[key])
        elif key == "frequency":
            notes += _set_frequency(document, transmitters, options[key])
        elif key == "simultaneous" and options[key] == LIKELY and isinstance(data.get(key), list | tuple):
            # A guess must not overrule what the author knows.
            notes.append(f"{flag(key)} {LIKELY} was not used: the input says what sends together.")
        elif key == "inputs":
            for name, value in options[key].items():
                if _owner(name, further()) == "device":
                    notes += _set_on_device(data, name, value)
                else:
                    notes += _set_on_transmitters(transmitters, name, value)
        elif key in _TRANSMITTER_KEYS:
            notes += _set_on_transmitters(transmitters, key, options[key])
        else:
            notes += _set_on_device(data, key, options[key])
    _stand_in(data, transmitters, options.get("finding"))
    for entry, was in zip(evaluated, in_the_file, strict=True):
        _leave_results(entry, was, _setup(data, entry))
    for key, added in (("notes", notes), ("cautions", cautions)):
        if isinstance(own := data.get(key) or [], str | list | tuple):
            data[key] = [*([own] if isinstance(own, str) else own), *added]
    root = document.root
    if root and root.children:
        # What the file says of a replaced key must not be blamed for the new value.
        root = replace(root, children={k: v for k, v in root.children.items() if k not in options})
    return replace(document, data=data, root=root)


def _stand_in(data: Mapping[str, Any], transmitters: list[dict[str, Any]], key: str | None) -> None:
    """Evaluated results hold for a declared setup, so a transmitter with some gets none."""
    for entry in transmitters if key in STAND_INS and data.get(key) is None else ():
        if all(entry.get(own) is None for own in (*(POWER_KEYS if key == "power" else [key]), "evaluated")):
            entry[str(key)] = str(STAND_INS[str(key)])


def _owner(name: str, further: Sequence[Key]) -> str:
    owners = {key.key: key.owner for key in further}
    if name not in owners:
        remedy = f"Give {flag(name)}." if name in LoadOptions.__annotations__ else suggestion(name, owners)
        raise InputError(f"--input: no rule file declares '{name}'. {remedy}", code="unknown-key")
    return owners[name]


def _setup(data: Mapping[str, Any], entry: Mapping[str, Any]) -> dict[str, list[Quantity]]:
    """What a transmitter declares under the keys that both an option and `evaluated.at` have."""
    declared = {**UNDECLARED_FACTORS, "separation": data.get("separation")}
    declared |= {key: value for key, value in entry.items() if value is not None}
    setup = {}
    for key in (key for key in SETUP_KEYS if key in LoadOptions.__annotations__):
        values: Any = declared.get(key)
        with suppress(InputError):  # absent, or for the device's reader to report
            setup[key] = [
                read_quantity(key, v) for v in (values if isinstance(values, list | tuple) else [values])
            ]
    return setup


def _leave_results(
    entry: dict[str, Any], was: Mapping[str, list[Quantity]], now: Mapping[str, list[Quantity]]
) -> None:
    """An option moves the device, and not its evaluated results. Of several gains, they keep the least."""
    stated = entry["evaluated"].get("at") or {}
    if not isinstance(stated, Mapping):
        return
    moved = [key for key in was if was[key] and was[key] != now.get(key) and stated.get(key) is None]
    if stated.get("power") is not None and "tune_up" in moved:
        moved.remove("tune_up")
    if moved:
        kept = {key: str(min(was[key], key=lambda value: value.si)) for key in moved}
        entry["evaluated"] = {**entry["evaluated"], "at": {**stated, **kept}}


def _set_on_device(data: dict[str, Any], key: str, value: Any) -> list[str]:
    old = data.get(key)
    if key in ("identifiers", "filing") and isinstance(old, Mapping):
        data[key] = {**old, **value}
        old = {label: item for label, item in old.items() if label in value} or None
    else:
        data[key] = value
    if data.get("inferred") == key:
        del data["inferred"]
    if old is not None:
        return _replaced(key, value, [old])
    return (
        []
        if key in ("name", "model", "manufacturer", "identifiers", "filing")
        else [f"{_given(key, value)}."]
    )


def _set_separation(data: dict[str, Any], transmitters: list[dict[str, Any]], value: str) -> list[str]:
    own = [entry for entry in transmitters if entry.get("separation") is not None]
    if value == str(STAND_INS["separation"]) and data.get("separation") is None:
        data["separation"] = value
        return []
    if len(own) < len(transmitters):
        return _set_on_device(data, "separation", value) + _kept("separation", value, own)
    data["separation"] = value
    return _replaced("separation", value, [entry.pop("separation") for entry in own])


def _set_frequency(document: Document, transmitters: list[dict[str, Any]], value: Any) -> list[str]:
    """A transmitter that names its band has a frequency."""
    own = [
        {**entry, "frequency": entry.get("frequency") or entry.get("band")}
        for entry in transmitters
        if entry.get("frequency") is not None or entry.get("band") is not None
    ]
    if len(own) < len(transmitters):
        for entry in transmitters:
            if entry.get("frequency") is None and entry.get("band") is None:
                entry["frequency"] = value
        return [f"{_given('frequency', value)}.", *_kept("frequency", value, own)]
    if moved := [_shown(entry.get("name")) for entry in transmitters if leaves_its_results(entry, value)]:
        message = (
            f"--frequency: the evaluated results of {some_of(moved, _SHOWN)} are for another frequency, "
            f"not for {_shown(value)}. "
            "Leave the flag out, or change the frequency and the results in the file."
        )
        raise InputError(Problem(message, document.place(("transmitters",)) if document.file else None))
    for entry in transmitters:
        entry["frequency"] = value
    return _replaced("frequency", value, [entry["frequency"] for entry in own])


def _set_on_transmitters(transmitters: list[dict[str, Any]], key: str, value: Any) -> list[str]:
    powers = ("field_strength",) if key == "measured_at" else POWER_KEYS
    concerned = [
        entry
        for entry in transmitters
        if any(entry.get(power) is not None for power in powers)
        or key not in KEYS
        or (key == "duty_cycle" and scales_with_duty_cycle(entry))
    ]
    if not concerned:
        return [f"{_given(key, value)}, but no transmitter has a power that it applies to."]
    own = [entry for entry in concerned if entry.get(key) is not None]
    if len(own) == len(concerned):
        notes = _replaced(key, value, [entry[key] for entry in own])
    else:
        notes = [f"{_given(key, value)}.", *_kept(key, value, own)]
        concerned = [entry for entry in concerned if entry.get(key) is None]
    for entry in concerned:
        entry[key] = value
        if key == "duty_cycle":
            entry.pop("duty_period", None)
    return notes


def _given(key: str, value: Any) -> str:
    return f"The option {flag(key)} gives {_shown(value)}"


def _replaced(key: str, value: Any, olds: list[Any]) -> list[str]:
    others = list(dict.fromkeys(_shown(old) for old in olds if old != value))
    return [f"{_given(key, value)}, and replaces the file's {some_of(others, _SHOWN)}."] if others else []


def _kept(key: str, value: Any, own: list[dict[str, Any]]) -> list[str]:
    kept = [f"{_shown(entry.get('name'))} ({_shown(entry[key])})" for entry in own if entry[key] != value]
    return (
        [f"{flag(key)} only fills gaps here: these keep their own: {some_of(kept, _SHOWN)}."] if kept else []
    )


def _shown(value: Any, depth: int = 2) -> str:
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, list | tuple):
        return f"[{some_of([_shown(item, depth - 1) for item in value], _SHOWN)[:300] if depth else '...'}]"
    return str(value)[:80]
