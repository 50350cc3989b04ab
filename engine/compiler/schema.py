"""Validate a rule file against its schema, in words that a rule author can act on."""

import functools
import json
from collections.abc import Iterator
from typing import Any

from jsonschema import Draft202012Validator, ValidationError
from referencing import Registry

from engine.documents.located import Document
from engine.errors import Problem, suggestion
from engine.resources import SCHEMAS

_TYPES = {
    "object": "keys with values",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "boolean": "yes or no",
}


@functools.cache
def _validator() -> Draft202012Validator:
    schema = json.loads((SCHEMAS / "rule.schema.json").read_text(encoding="utf-8"))
    return Draft202012Validator(schema, registry=Registry())  # an empty registry fetches nothing


def schema_problems(document: Document) -> list[Problem]:
    problems = [
        found for error in _validator().iter_errors(document.data) for found in _explain(error, document)
    ]
    return sorted(problems, key=lambda problem: problem.place.line if problem.place else 0)


def _explain(error: ValidationError, document: Document) -> Iterator[Problem]:
    path = tuple(error.absolute_path)
    schema: Any = error.schema
    expected: Any = error.validator_value
    instance: Any = error.instance
    subject = next((f"'{part}'" for part in reversed(path) if isinstance(part, str)), "the file")
    if error.validator == "additionalProperties":
        for key in instance:
            if key not in schema["properties"]:
                remedy = suggestion(key, schema["properties"])
                if instance[key] is None and " " in key:
                    remedy = "Inside { }, text that has a comma needs quotes around it."
                yield Problem(
                    f"'{key}' is not a key here. {remedy}",
                    document.key_place((*path, key)),
                    code="unknown-key",
                )
    elif error.validator == "required":
        for key in expected:
            if key not in instance:
                meaning = schema["properties"][key]["description"]
                yield Problem(f"{subject} lacks '{key}'. {meaning}", document.key_place(path), code="missing")
    elif "propertyNames" in error.absolute_schema_path:
        yield Problem(
            f"'{instance}' cannot be a name. {schema['description']}", document.key_place((*path, instance))
        )
    else:
        yield Problem(_wrong_value(error, subject), document.place(path))


def _wrong_value(error: ValidationError, subject: str) -> str:
    schema: Any = error.schema
    expected: Any = error.validator_value
    if error.validator == "enum":
        words = [word for word in expected if isinstance(word, str)]
        return f"{subject} cannot be '{error.instance}'. {suggestion(str(error.instance), words)}"
    if error.validator == "type":
        wanted = " or ".join(_TYPES[kind] for kind in ([expected] if isinstance(expected, str) else expected))
        return (
            f"{subject} is empty, but needs {wanted}."
            if error.instance is None
            else f"{subject} must be {wanted}."
        )
    if error.validator in ("minItems", "minProperties", "minLength"):
        return f"{subject} cannot be empty."
    if error.validator in ("maxItems", "maxProperties"):
        return f"{subject} may have at most {expected} entries. Split it."
    return f"{subject} cannot be '{error.instance}'. {schema.get('description', '')}"
