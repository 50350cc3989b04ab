"""A draft: what a lab's document says of a device, where it says it, and what is still open."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from engine.devices.model import Device
from engine.devices.overrides import apply_options, flag
from engine.devices.reading import read_device
from engine.documents.located import Document
from engine.errors import InputError, KeyPath, Place, Problem
from engine.rulestore import further_keys


@dataclass(frozen=True, slots=True)
class Answer:
    """One way to settle a question: an option of the reader, and the value to give it."""

    option: str
    value: Any = None
    """`None` where the user must supply it; `example` then shows its form."""
    example: str = ""

    @property
    def flags(self) -> str:
        """As typed on the command line."""
        name = flag(self.option)
        if isinstance(self.value, Mapping):
            return " ".join(f'{name} "{label}={meaning}"' for label, meaning in self.value.items())
        if isinstance(self.value, tuple):
            return " ".join(f"{name} {item}" for item in self.value)
        return name if self.value is True else f'{name} "{self.value or self.example}"'

    def to_dict(self) -> dict[str, Any]:
        value = list(self.value) if isinstance(self.value, tuple) else self.value
        return {"option": self.option, "value": value, "example": self.example, "flags": self.flags}


@dataclass(frozen=True, slots=True)
class Question:
    """What the document leaves open. Without answers, the document itself must be corrected."""

    text: str
    place: Place
    answers: tuple[Answer, ...] = ()

    @property
    def problem(self) -> Problem:
        flags = " or ".join(("a value such as " * (a.value is None)) + a.flags for a in self.answers)
        return Problem(
            f"{self.text} Answer with {flags}." if flags else self.text, self.place, "open-question"
        )

    def to_dict(self) -> dict[str, Any]:
        return {"text": self.text, "place": str(self.place), "answers": [a.to_dict() for a in self.answers]}


@dataclass(frozen=True, slots=True)
class Origin:
    """Where one value of a transmitter comes from."""

    transmitter: str
    key: str
    value: str
    where: str
    """Such as `page 2, table 1, cell F3`."""
    heading: str
    certainty: str
    """`stated` by a heading, `told` by the user, `proved` by arithmetic, or `inferred` from the text."""
    why: str

    def to_dict(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__slots__}


@dataclass(frozen=True, slots=True)
class Draft:
    """Made by `engine.read_drafts`."""

    data: Mapping[str, Any]
    """The device so far, in the form of a device file, with the lab's own figures under `claimed`."""
    origins: tuple[Origin, ...]
    questions: tuple[Question, ...]
    file: str
    label: str = ""
    """The device's name, where the document holds several."""
    options: Mapping[str, Any] = field(default_factory=dict, repr=False)
    places: tuple[Place, ...] = field(default=(), repr=False)
    """Of the transmitters."""

    def device(self) -> Device:
        """Raises `InputError` with every open question."""
        if self.questions:
            raise InputError(*(question.problem for question in self.questions))
        return read_device(self.settled(), further=further_keys(self.options.get("rules")))

    def settled(self) -> Document:
        """The data with the answers in force, not yet checked."""
        document = _DraftDocument(dict(self.data), self.file, rows=self.places)
        return apply_options(document, self.options, further_keys(self.options.get("rules")))

    def to_dict(self) -> dict[str, Any]:
        return {
            "file": self.file,
            "device": dict(self.data),
            "origins": [origin.to_dict() for origin in self.origins],
            "questions": [question.to_dict() for question in self.questions],
        }


@dataclass(frozen=True, slots=True)
class _DraftDocument(Document):
    """A device's data, whose places are the rows that its transmitters came from."""

    rows: tuple[Place, ...] = ()

    def place(self, path: KeyPath = ()) -> Place:
        if len(path) > 1 and path[0] == "transmitters" and isinstance(path[1], int):
            return self.rows[path[1]]
        return Place(self.file)
