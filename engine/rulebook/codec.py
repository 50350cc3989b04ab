"""Write compiled rules as JSON and read them back. Only the model's own classes can come out."""

import dataclasses
import functools
import json
import operator
import types
import typing
from collections.abc import Callable
from typing import Any

from engine.errors import Place
from engine.rulebook import editions, expressions, model
from engine.rulebook.program import Edition, Peak, Program
from engine.units import Quantity

_CLASSES: dict[str, Any] = {
    kind.__name__: kind
    for kind in (
        *(each for module in (model, editions, expressions) for each in vars(module).values()),
        *(Place, Edition, Peak, Program, Quantity),
    )
    if isinstance(kind, type) and dataclasses.is_dataclass(kind)
}


_FITTING: set[tuple[object, ...]] = set()
"""Classes, each with types of fields that have been found to fit. Lists are looked into every time."""

_Test = Callable[[Any], bool]


class ShapeError(ValueError):
    """Some text is not what `encode` makes of the model as it is now."""


def encode(value: object) -> str:
    """One line of ASCII."""
    return json.dumps(value, default=_fields, separators=(",", ":"))


def decode_as(annotation: Any, text: str) -> Any:
    """The text is not trusted: the whole, and each field in it, must be as annotated."""
    try:
        value = _tuples(json.loads(text, object_hook=_checked_instance))
    except (ValueError, TypeError, KeyError, RecursionError) as fault:
        raise ShapeError(str(fault)) from fault
    if not _test(annotation)(value):
        raise ShapeError(f"this is no {annotation}")
    return value


def _fields(value: Any) -> dict[str, list[Any]]:
    return {type(value).__name__: [getattr(value, field.name) for field in dataclasses.fields(value)]}


def _checked_instance(record: dict[str, list[Any]]) -> Any:
    ((name, listed),) = record.items()
    kinds = name, type(listed), *map(type, listed)
    if kinds in _FITTING:
        return _CLASSES[name](*listed)
    fields, tests = _tuples(listed), _field_tests(name)
    # The count matters even where a field has a default, which would stand in for the value that was lost.
    if type(listed) is not list or len(fields) != len(tests) or not all(map(operator.call, tests, fields)):
        raise ShapeError(f"these are not the fields of {name}")
    if list not in kinds[2:]:
        _FITTING.add(kinds)
    return _CLASSES[name](*fields)


@functools.cache
def _field_tests(name: str) -> tuple[_Test, ...]:
    annotations = typing.get_type_hints(_CLASSES[name])
    return tuple(_test(annotations[field.name]) for field in dataclasses.fields(_CLASSES[name]))


@functools.cache
def _test(annotation: Any) -> _Test:
    """Whether a value fits an annotation. Instances have been checked inside already, as they were made."""
    origin, parts = typing.get_origin(annotation), typing.get_args(annotation)
    if origin in (types.UnionType, typing.Union) and all(map(dataclasses.is_dataclass, parts)):
        return lambda value: isinstance(value, parts)
    if origin in (types.UnionType, typing.Union):
        first, rest = _test(parts[0]), _test(functools.reduce(operator.or_, parts[1:]))
        return lambda value: first(value) or rest(value)
    if origin is tuple and parts == (Any, ...):
        return _test(tuple)
    if origin is tuple and parts[-1:] == (...,):
        each = _test(parts[0])
        return lambda value: type(value) is tuple and all(map(each, value))
    if origin is tuple:
        tests = tuple(map(_test, parts))
        return lambda value: (
            type(value) is tuple and len(value) == len(tests) and all(map(operator.call, tests, value))
        )
    if annotation in (int, float):
        return lambda value: type(value) in (int, annotation)  # to isinstance, True is a number
    if isinstance(kind := origin or annotation, type) and kind is not Any:
        return lambda value: isinstance(value, kind)
    return lambda value: True


def _tuples(value: Any) -> Any:
    return (
        tuple([_tuples(item) if type(item) is list else item for item in value])
        if type(value) is list
        else value
    )
