"""Jurisdictions, their editions and their files: what is known of them before any is compiled."""

from dataclasses import dataclass

from engine.devices.keys import Key
from engine.errors import Place
from engine.rulebook.model import Citation


@dataclass(frozen=True, slots=True)
class ManualStatement:
    """For the user manual; `{separation}` stands for the distance."""

    text: str
    decimal_mark: str


@dataclass(frozen=True, slots=True)
class RuleFile:
    id: str
    version: str
    title: str
    document: str
    sha256: str
    path: str
    """Relative to its folder of rules."""


@dataclass(frozen=True, slots=True)
class FileNote:
    """How a user's files and the bundled ones were fitted together."""

    message: str
    caution: bool


@dataclass(frozen=True, slots=True)
class EditionInfo:
    """What it takes to choose an edition, and to name it."""

    jurisdiction: str
    name: str
    title: str
    summary: str
    citation: Citation
    in_force_from: str | None
    in_force_until: str | None
    """ISO dates, both inclusive."""
    superseded_by: str | None
    superseded_note: str
    manual_statements: tuple[ManualStatement, ...]
    shown_units: tuple[str, ...]
    files: tuple[RuleFile, ...]
    place: Place
    file_notes: tuple[FileNote, ...] = ()
    cache_key: str = ""
    inputs: tuple[Key, ...] = ()
    aliases: tuple[str, ...] = ()
    holds_caps: bool = False
    """Whether its checks are caps on power, which judge no exposure."""
    identifiers: tuple[str, ...] = ()
    """The labels of the numbers that a filing must show."""
    versions: tuple[tuple[str, str], ...] = ()
    """Pairs of a document that it cites, and the version of that."""


@dataclass(frozen=True, slots=True)
class Jurisdiction:
    name: str
    title: str
    aliases: tuple[str, ...]
    default_edition: str
    is_default: bool
    editions: tuple[EditionInfo, ...]
    """Oldest first."""
    caps: EditionInfo | None = None


def full_name(info: EditionInfo) -> str:
    return f"{info.jurisdiction}:{info.name}"
