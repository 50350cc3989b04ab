"""Read the fields of a document one by one, collecting every problem with its place."""

import numbers
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from typing import Any, TypeVar

from engine.devices.keys import KEYS, Key
from engine.devices.model import Stated
from engine.devices.quantities import as_text, read_quantity
from engine.devices.restating import Restated
from engine.documents.located import Document
from engine.errors import Code, InputError, KeyPath, Place, Problem, suggestion
from engine.units import Quantity

MAX_TEXT = 500
_MAX_PROBLEMS = 1000
_OTHER_WORDS = {
    "general_population": "general",
    "uncontrolled": "general",
    "controlled": "occupational",
    "head": "head_body",
    "body": "head_body",
    "extremity": "limb",
    "cross_polarised": "cross_polarized",
}
# Keys that people reach for, and that no likeness of spelling leads from.
_MEANT = {
    "distance": "separation",
    "tolerance": "tune_up",
    "loss": "cable_loss",
    "antenna_gain": "gain",
    "freq": "frequency",
    "mode": "name",
    "radios": "transmitters",
    "conducted_power": "power",
}

LATER_KEYS = ("inferred", "filing")
"""Built in only after rule files could declare keys. Where one declares such a key, its meaning stands."""

T = TypeVar("T")

FurtherKeys = Callable[[], Sequence[Key]]
"""Gives the keys that rule files declare. It is called only for a key that is not built in."""


def read_text(value: object, limit: int = MAX_TEXT) -> str:
    """A name or a remark. A number serves as its own digits."""
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        value = as_text("", int(value) if isinstance(value, numbers.Integral) else value)
    if not isinstance(value, str):
        raise InputError("expected text. Put it in quotes.")
    text = as_text("", value, limit).strip()
    if not text:
        raise InputError("this is empty. Give it some text.", code="missing")
    if not text.isascii() and re.search("[\ud800-\udfff]", text):
        raise InputError("this holds half of a Unicode character. Retype it.")
    return text


def read_choice(key: Key, value: object) -> str:
    """One of a key's few words, in any letter case."""
    text = read_text(value)
    word = re.sub(r"[ /-]+", "_", text.casefold())
    word = word if word in key.words else _OTHER_WORDS.get(word, word)
    if word not in key.words:
        hint = suggestion(text, key.words)
        rest = f" Choose from: {', '.join(key.words)}." if hint.startswith("Did") else ""
        raise InputError(f"'{text}' is not known. {hint}{rest}", code="unknown-name")
    return word


def read_value(key: Key, value: object) -> Quantity | str:
    if key.words:
        return read_choice(key, value)
    return read_quantity(key.key if KEYS.get(key.key) is key else key, value)


def _stated(keys: Sequence[Key], value: object) -> Stated:
    """Editions may declare one key in different ways, and a value need fit only one of them."""
    for key in keys[:-1]:
        with suppress(InputError):
            return Stated(key, read_value(key, value))
    return Stated(keys[-1], read_value(keys[-1], value))


class Fields:
    """The problems of one document. Each method returns `None` for what is absent or wrong."""

    def __init__(self, document: Document, further: FurtherKeys = tuple) -> None:
        self.document, self.further = document, further
        self.problems: list[Problem] = []
        self.notes: list[str] = []
        """On values that were turned into another kind of quantity."""
        self.cautions: list[str] = []

    def place(self, path: KeyPath) -> Place | None:
        return self.document.place(path) if self.document.file else None

    def complain(self, path: KeyPath, message: str, *, at_key: bool = False, code: Code = "invalid") -> None:
        place = self.document.key_place(path) if at_key and self.document.file else self.place(path)
        subject = self._subject(path[:-1] if at_key else path)
        self.problems.append(Problem(f"{subject}: {message}" if subject else message, place, code, path))
        if len(self.problems) >= _MAX_PROBLEMS:
            self.finish()

    def finish(self) -> None:
        """Raise all the problems, in the order of the file."""
        if self.problems:
            raise InputError(*sorted(self.problems, key=lambda p: p.place.line if p.place else 0))

    def attempt(self, path: KeyPath, read: Callable[..., T], *arguments: object) -> T | None:
        try:
            return read(*arguments)
        except InputError as error:
            self.complain(path, error.problems[0].message, code=error.problems[0].code)
            return None

    def mapping(
        self, path: KeyPath, value: object, keys: Collection[str], owner: str = ""
    ) -> dict[str, Any] | None:
        """The known keys that have a value. A written `null` is as good as no key.

        With `owner`, the keys that rule files declare for it are known too.
        """
        if not isinstance(value, Mapping):
            self.complain(path, f"expected a mapping, with keys from: {', '.join(keys)}.")
            return None
        known = {}
        for key, item in value.items():
            if key not in keys and owner:
                keys = dict.fromkeys((*keys, *(each.key for each in self.further() if each.owner == owner)))
            if key not in keys:
                self.complain(
                    (*path, str(key)), _unknown(str(key), item, keys), at_key=True, code="unknown-key"
                )
            elif item is not None:
                known[key] = item
            elif (place := self.place((*path, key))) and place.column and not place.width:
                self.complain(
                    (*path, key),
                    f"'{key}' has no value. Fill it in or remove it.",
                    at_key=True,
                    code="missing",
                )
        return known

    def built_in(self, keys: dict[str, None], data: Mapping[str, Any], owner: str) -> dict[str, None]:
        """Those of the keys that no rule file gives a meaning of its own."""
        if data.keys().isdisjoint(LATER_KEYS):
            return keys
        declared = {each.key for each in self.further() if each.owner == owner}
        return {key: None for key in keys if key not in declared}

    def is_inferred(self, path: KeyPath, data: Mapping[str, Any], key: str) -> bool:
        """Whether `inferred` names the key beside it."""
        word = self.text(path, data, "inferred")
        if word and word != key:
            self.complain((*path, "inferred"), f"only '{key}' can be inferred here.", code="unknown-name")
        return word == key and key in data

    def items(self, path: KeyPath, value: object, limit: int, example: str) -> list[Any]:
        if not isinstance(value, list | tuple):
            self.complain(path, f"expected a list, such as {example}.")
        elif len(value) > limit:
            self.complain(path, f"{len(value):,} are too many: the limit is {limit:,}.", code="out-of-range")
        else:
            return list(value)
        return []

    def text(self, path: KeyPath, data: Mapping[str, Any], key: str) -> str | None:
        return self.attempt((*path, key), read_text, data[key]) if key in data else None

    def values(self, path: KeyPath, data: Mapping[str, Any], keys: Mapping[str, Key]) -> dict[str, Any]:
        """Of those keys, each that is there and can be read."""
        read = {
            key: self.attempt((*path, key), read_value, keys[key], data[key]) for key in data if key in keys
        }
        return {key: value for key, value in read.items() if value is not None}

    def facts(
        self, path: KeyPath, data: Mapping[str, Any], built_in: Collection[str], owner: str
    ) -> tuple[Stated, ...]:
        found = []
        for name in sorted(name for name in data if name not in built_in):
            keys = [key for key in self.further() if (key.key, key.owner) == (name, owner)]
            found.append(self.attempt((*path, name), _stated, keys, data[name]))
        return tuple(filter(None, found))

    def restate(
        self, path: KeyPath, data: dict[str, Any], key: str, read: Callable[[object], Restated | None]
    ) -> None:
        """Put the plain quantity in the place of a value that is stated in another way."""
        before = len(self.problems)
        if restated := self.attempt((*path, key), read, data[key]):
            data[key] = restated.value
            self.note((*path, key), restated.note)
        elif len(self.problems) > before:
            del data[key]

    def note(self, path: KeyPath, text: str) -> None:
        self.notes.append(f"In {self._subject(path)}: {text}")

    def quantity(self, path: KeyPath, data: Mapping[str, Any], key: str) -> Quantity | None:
        return self.attempt((*path, key), read_quantity, key, data[key]) if key in data else None

    def _subject(self, path: KeyPath) -> str:
        """Name a field in words, since a Python mapping has no lines to point at."""
        words = [f"item {step + 1}" if isinstance(step, int) else step[:80] for step in path]
        if len(path) > 1 and path[0] == "transmitters" and isinstance(path[1], int):
            entry = self.document.data["transmitters"][path[1]]
            name = entry.get("name") if isinstance(entry, Mapping) else None
            label = f"'{name[:80]}'" if isinstance(name, str) and name else path[1] + 1
            words[:2] = [f"transmitter {label}"]
        return ", ".join(words)


def _unknown(key: str, value: object, keys: Collection[str]) -> str:
    if value is None and key[:1].isdigit():
        remedy = "Inside { } a comma ends a value: write a decimal point, or put the value in quotes."
    elif (meant := _MEANT.get(key.casefold())) in keys:
        remedy = f"Did you mean '{meant}'?"
    else:
        remedy = suggestion(key, keys)
    return f"unknown key '{key[:80]}'. {remedy}"
