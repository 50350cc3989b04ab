"""Write compiled rules as JSON and read them back. Only the model's own classes can come out."""

import dataclasses
import json
from typing import Any

from engine.errors import Place
from engine.rulebook import model
from engine.rulebook.program import Edition, Measure, Program

_CLASSES: dict[str, Any] = {
    kind.__name__: kind
    for kind in (*vars(model).values(), Place, Edition, Measure, Program)
    if isinstance(kind, type) and dataclasses.is_dataclass(kind)
}


def encode(value: object) -> str:
    """One line of ASCII."""
    return json.dumps(value, default=_fields, separators=(",", ":"))


def decode(text: str) -> Any:
    return _tuples(json.loads(text, object_hook=_instance))


def _fields(value: Any) -> dict[str, list[Any]]:
    return {type(value).__name__: [getattr(value, field.name) for field in dataclasses.fields(value)]}


def _instance(record: dict[str, list[Any]]) -> Any:
    ((name, fields),) = record.items()
    return _CLASSES[name](*_tuples(fields))


def _tuples(value: Any) -> Any:
    return (
        tuple([_tuples(item) if type(item) is list else item for item in value])
        if type(value) is list
        else value
    )
