"""Read the inputs that rule files declare: further keys of a device file, for their formulas."""

import dataclasses
from collections.abc import Iterable, Sequence

from engine.compiler.parsing import RESERVED
from engine.compiler.reading import Entry
from engine.devices.fields import LATER_KEYS, read_value
from engine.devices.keys import KEYS, Key, units_of
from engine.devices.reading import DEVICE_KEYS
from engine.devices.transmitters import TRANSMITTER_KEYS
from engine.errors import InputError, suggestion
from engine.rulebook.expressions import Fact, Name, leaves
from engine.rulebook.formulas import formulas_in, noun
from engine.rulebook.inputs import INPUTS, SUM_INPUTS
from engine.rulebook.model import Rules
from engine.rulebook.program import definitions
from engine.units import UNITS, Quantity

_WORSE = {"more": 1, "less": -1, "neither": 0}
_A_POWER = "a power"
_LARGEST = 1e15
_TAKEN = {*KEYS, *DEVICE_KEYS, *TRANSMITTER_KEYS} - {*LATER_KEYS}


def read_inputs(entries: Sequence[Entry], rules: Rules) -> tuple[Key, ...]:
    keys, defined = [_read(entry) for entry in entries], definitions(rules)
    for position, (entry, key) in enumerate(zip(entries, keys, strict=True)):
        if key.name in (*INPUTS, *RESERVED, *SUM_INPUTS, *defined):
            entry.fail(
                f"'{key.name}' already has a meaning in formulas. Choose another name.", code="duplicate"
            )
        elif key.key in (*_TAKEN, *(other.key for other in keys[:position])):
            entry.fail(
                f"device files already have the key '{key.key}'. Give another 'key'.", code="duplicate"
            )
        known = [*TRANSMITTER_KEYS, *(other.key for other in keys if other.owner == "transmitter")]
        if "needs" in entry and key.owner == "device":
            entry["needs"].fail("only an input of a transmitter can need another key. Remove this.")
        elif key.needs and key.needs not in known:
            entry["needs"].fail(f"a transmitter has no key '{key.needs}'. {suggestion(key.needs, known)}")
    return tuple(keys)


def once_built_in(rules: Rules, bundled: Iterable[Entry]) -> list[Entry]:
    """The inputs of today's bundled files that older files use without declaring them. They have a dot."""
    trees = (formula.tree for formula in formulas_in(rules))
    used = {leaf.name for tree in trees for leaf in leaves(tree) if isinstance(leaf, Name | Fact)}
    lacking = {name for name in used if "." in name} - {*INPUTS, *definitions(rules)}
    return [entry for file in bundled for entry in file.each("inputs") if entry.name in lacking]


def _read(entry: Entry) -> Key:
    needs, title = entry.text("needs"), entry.text("title") or entry.name
    key = Key(
        entry.text("key", entry.name.replace(".", "_")),
        entry.name,
        noun(title),
        entry.text("summary", title),
        entry.text("of", "transmitter"),
        worse=_WORSE[entry.text("worse", "neither")],
        needs="" if needs == _A_POWER else needs,
        needs_a_power=needs == _A_POWER,
    )
    if entry.one_of("words", "unit") == "words":
        key = dataclasses.replace(key, words=tuple(entry.data["words"]))
        for bound in (bound for bound in ("from", "to") if bound in entry):
            entry[bound].fail("a word has no bounds. Remove this.")
    else:
        key = _measured(entry, key)
    try:
        default = read_value(key, entry.data["default"]) if "default" in entry else None
    except InputError as error:
        entry["default"].fail(error.problems[0].message)
        default = None
    return dataclasses.replace(key, default=default)


def _measured(entry: Entry, key: Key) -> Key:
    unit = UNITS[entry.unit()]

    def bound(name: str, otherwise: float) -> float:
        if name in entry and abs(entry[name].number()) > (150 if unit.decibels else _LARGEST):
            entry[name].fail("this number is too large.", code="out-of-range")
            return otherwise
        return float(unit.to_si(entry[name].number())) if name in entry else otherwise

    low, high = bound("from", 1 / _LARGEST if unit.decibels else 0.0), bound("to", _LARGEST)
    if high <= low:
        entry["to" if "to" in entry else "from"].fail("'to' must be above 'from', which is 0 if left out.")
    # 3 dB, 3 % and 3 are all pure numbers, and none may be taken for another.
    units = (unit.name,) if unit.kind == "pure number" else units_of(unit.kind)
    example = entry.text("default") or str(
        Quantity(entry["to"].number() if "to" in entry else 1.0, unit.name)
    )
    return dataclasses.replace(
        key,
        unit=unit.name,
        noun=f"the {key.title}",
        units=units,
        example=example,
        low=low,
        high=high,
        shown_in=unit.name,
    )
