"""The JSON schema of device files, with each key described by its record."""

import json
from collections.abc import Iterable
from typing import Any

from engine.devices.keys import DEVICE, EVALUATED, KEYS, SETUP, TRANSMITTER, Key
from engine.resources import SCHEMAS

_QUANTITY = {"$ref": "#/$defs/quantity"}
_LIST = {"type": ["string", "array"], "pattern": "[0-9]", "items": _QUANTITY, "minItems": 1, "maxItems": 1000}
_SHAPES: dict[str, dict[str, Any]] = {
    "frequency": _LIST,
    "gain": _LIST,
    "duty_cycle": {"type": ["string", "number"], "pattern": "[0-9]", "exclusiveMinimum": 0, "maximum": 1},
}


def device_schema(further: Iterable[Key]) -> dict[str, Any]:
    """The stored schema, which has the structure, with the keys that are built in and those of some rules."""
    schema: dict[str, Any] = json.loads((SCHEMAS / "device.schema.json").read_text(encoding="utf-8"))
    transmitter = schema["$defs"]["transmitter"]
    evaluated = transmitter["properties"]["evaluated"]
    owners = {"device": schema, "transmitter": transmitter, "evaluated": evaluated}
    owners["at"] = evaluated["properties"]["at"]
    keys = (*TRANSMITTER, *EVALUATED, *SETUP, *DEVICE, *further)
    for key in keys:
        owners[key.owner]["properties"][key.key] = _described(key)
    schema["properties"]["separation"] = _described(KEYS["separation"])
    own = [key for key in keys if key.owner == "transmitter"]
    transmitter["dependentRequired"] = {key.key: [key.needs] for key in own if key.needs}
    transmitter["else"]["propertyNames"]["not"]["enum"] = [
        key.key for key in own if key.needs_a_power and key.key not in transmitter["else"]["dependentSchemas"]
    ]
    return schema


def _described(key: Key) -> dict[str, Any]:
    if key.words:
        default = {"default": key.default} if key.default else {}
        return {"description": key.about, "enum": list(key.words), **default}
    shape = _SHAPES.get(key.key, _QUANTITY if key.unit else {"type": ["string", "number"]})
    return {"description": key.about, **shape, "examples": [key.example]}
