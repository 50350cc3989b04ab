"""What a heading proposes that its column holds."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from engine.devices.keys import KEYS, POWER_KEYS
from engine.devices.numerals import plain_text
from engine.devices.unit_spellings import find_unit
from engine.drafting.vocabulary import bare_words, has, heading_words, jurisdiction_in, mended, vocabulary
from engine.errors import InputError, suggestion
from engine.units import UNITS

IGNORE = "ignore"
CLAIMED = "claimed"
TOTAL = "total"
"""A lab's figure for all the rows together."""
OUTCOME = "outcome"
EXTRA_KEYS = ("extra_power", "extra_gain")
"""Factors that multiply a row's power or its gain."""
SPARE = "chain_power"
"""One chain's power beside a column of totals. It serves in a row that has no total."""
AVERAGED = "averaged_"
"""Before a kind of power: the same over time, which gives the duty cycle."""
FREQUENCY_KEYS = ("frequency", "frequency_low", "frequency_high")
DEVICE_KEYS = ("model", "manufacturer", "category", "exposure", "body_part", "reflection", "antenna_spacing")
_WITH_TUNE_UP = "_with_tune_up"
_KEYS = (
    *dict.fromkeys(
        (
            "name",
            "radio",
            "count",
            "device",
            *FREQUENCY_KEYS,
            *(key for key in KEYS if key != "duty_period"),
            "antenna",
            *DEVICE_KEYS,
        )
    ),
    *(key + _WITH_TUNE_UP for key in POWER_KEYS),
    *(AVERAGED + key for key in POWER_KEYS[:3]),
    *(*EXTRA_KEYS, CLAIMED, TOTAL, OUTCOME, IGNORE),
)
_MAX_LENGTH = 200
_BRACKETED = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_DISTANCE = re.compile(
    r"(?:\bat|@|\b[rd] ?=) ?(?:[rd] ?= ?)?([0-9]+(?:[.,][0-9]+)? ?(?:[cm]?m))\b", re.IGNORECASE
)
# These are words, or symbols of a formula, more often than they are a column's unit.
_SYMBOLS = ("s", "g", "min")
_NO_UNITS = ("in", "x", *_SYMBOLS)


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    key: str = ""
    """A device or transmitter key, or one of this module's; empty where the heading is not known."""
    unit: str = ""
    spelled: str = ""
    """The unit as written."""
    words: str = ""
    stage: str = "plain"
    """For a power: `plain`, `target` (a tolerance goes on top) or `with_tune_up`."""
    claim: tuple[str, str] = ("any", "value")
    choices: tuple[str, ...] = ()
    """Readings of equal standing, as --column would say them."""
    others: tuple[str, ...] = ()
    """Readings that the table's arithmetic may prove in place of this one."""
    units: tuple[str, ...] = ()
    """Where it names two units of one kind, both in their order."""
    rank: int = 0
    mapped: bool = False
    """The user said what it holds."""

    @property
    def known(self) -> bool:
        return bool(self.key or self.choices)

    @property
    def keys(self) -> set[str]:
        """Those that it may be read as."""
        return {self.key, *(choice.removesuffix(_WITH_TUNE_UP) for choice in self.choices)}

    @property
    def is_a_bare_power(self) -> bool:
        """Whether only its unit says that it is a power."""
        return self.choices == ("power", "eirp") and not self.says("conducted")

    @property
    def meaning(self) -> str:
        """What --column would say to read it so, without the unit."""
        if self.key in (CLAIMED, TOTAL):
            return f"{self.key}:{'.'.join(self.claim)}"
        return self.key + _WITH_TUNE_UP * (self.key in POWER_KEYS and self.stage == "with_tune_up")

    @property
    def distance(self) -> str | None:
        """The distance in a heading such as `Power density at 20 cm`."""
        found = _DISTANCE.search(plain_text(self.text))
        return found[1] if found else None

    @property
    def jurisdiction(self) -> str | None:
        return jurisdiction_in(self.words)

    def says(self, entry: str) -> bool:
        """Whether the heading has the words of one entry of the vocabulary."""
        return not self.mapped and has(vocabulary()[entry], self.words)

    def read_as(self, meaning: str) -> "Heading":
        """With a key, and perhaps a unit, such as `eirp dBm`."""
        key, _, unit = meaning.partition(" ")
        heading = replace(self, choices=(), others=(), unit=unit or self.unit)
        if key.partition(":")[0] in (CLAIMED, TOTAL):
            key, _, claim = key.partition(":")
            check, _, field = claim.partition(".")
            return replace(heading, key=key, claim=(check or "any", field or "value"))
        if key.endswith(_WITH_TUNE_UP):
            return replace(heading, key=key.removesuffix(_WITH_TUNE_UP), stage="with_tune_up")
        return replace(heading, key=key, stage="plain" if self.stage == "with_tune_up" else self.stage)


@lru_cache(maxsize=4096)
def read_heading(text: str, unit_of_cells: str = "") -> Heading:
    """`unit_of_cells` stands in where the heading names no unit."""
    if len(text) > _MAX_LENGTH:
        return Heading(text)
    rest, spellings = _split_units(plain_text(re.sub(r"</?[a-z]{1,3}>", "", text)))
    units = tuple(dict.fromkeys(unit for spelled in spellings if (unit := unit_of(spelled))))
    heading = Heading(text, unit=units[-1], spelled=spellings[-1]) if units else Heading(text)
    if (key := bare_words(rest).replace(" ", "_")) in _KEYS and "_" in rest and key != "tune_up":
        return replace(heading, words=bare_words(rest)).read_as(key)
    heading = replace(heading, words=heading_words(rest), units=units if len(units) > 1 else ())
    unit = heading.unit or unit_of_cells
    fitting = {unit, UNITS[unit].kind} if unit else {"none"}
    for entry in vocabulary()["columns"]:
        if (
            ("units" not in entry or fitting.intersection(entry["units"]))
            and ("words" not in entry or has(entry["words"], heading.words))
            and not ("unless" in entry and has(entry["unless"], heading.words))
        ):
            if "ask" in entry:
                choices = [
                    key + _WITH_TUNE_UP * (key in POWER_KEYS and _stage(heading) == "with_tune_up")
                    for key in entry["ask"]
                ]
                return replace(heading, choices=tuple(choices), stage=_stage(heading))
            heading = replace(heading.read_as(entry["is"]), stage=_stage(heading))
            return replace(heading, rank=int(entry.get("rank", 0)), others=tuple(entry.get("or", ())))
    return heading


def map_heading(heading: Heading, meaning: str) -> Heading:
    """The heading as the user says to read it."""
    key, _, spelled = plain_text(meaning).partition(" ")
    key = key if ":" in key else key.casefold().replace("-", "_")
    if key.partition(":")[0] not in _KEYS:
        raise InputError(f"--column: '{key}' is not a key. {suggestion(key, _KEYS)}")
    if spelled:
        if not (unit := find_unit(spelled)):
            raise InputError(
                f"--column: '{spelled}' is not a known unit. Write a key and a unit, as 'power dBm'."
            )
        heading = replace(heading, unit=unit, spelled=spelled)
    return replace(heading, mapped=True, stage="plain", rank=0).read_as(key)


def unit_of(spelled: str) -> str | None:
    """As `find_unit`, allowing for a slip in a unit that is a word, and for a square that was lost."""
    if re.fullmatch(r"[mu]?W ?/ ?c?m", spelled):
        return find_unit(f"{spelled}2")
    return find_unit(spelled) or (find_unit(mended(spelled.casefold())) if spelled.isalpha() else None)


def _stage(heading: Heading) -> str:
    if heading.says("target") and not heading.says("greatest"):
        return "target"
    return "with_tune_up" if heading.says("with_tune_up") and not heading.says("without_tune_up") else "plain"


def _split_units(text: str) -> tuple[str, list[str]]:
    """A heading's words, and its unit: in brackets, or else at its end. It may name two of one kind."""
    spellings: list[str] = []
    for found in reversed(list(_BRACKETED.finditer(text))):
        inside = re.sub(r"^(?:in|unit:?) (?=\S)| ?rms$", "", found[1].strip())
        own = _units_within(inside)
        if own and (not spellings or _kind(own[0]) == _kind(spellings[0])):
            for spelled in own:
                inside = inside.replace(spelled, " ", 1)
            text = f"{text[: found.start()]} {inside.strip(' /')} {text[found.end() :]}"
            spellings = own + spellings
    # A bracket that a narrow cell has lost, or a footnote's mark, may stand beside a bare unit.
    bare = re.sub(r"[ :*)\]]+$|#[0-9]$", "", text) if not spellings else text.rstrip()
    for start in [0, *(found.end() for found in re.finditer(r"[ _/,(\[]+", bare))]:
        before, spelled = bare[:start], bare[start:]
        is_word = spelled.casefold() in (*_NO_UNITS, "ratio", "times", "num", "m" * (not start))
        if unit_of(spelled) and not is_word and not re.search(r"(?:\bat|@|=) ?[0-9.]+ $", before):
            if not spellings or _kind(spelled) == _kind(spellings[0]):
                return re.sub(r" in $", "", before), [spelled, *spellings]
            break
    return text, spellings


def _units_within(inside: str) -> list[str]:
    if unit_of(inside) and inside.casefold() not in _SYMBOLS:
        return [inside]
    halves = [half.strip() for half in re.split(r"/| or |&", inside)]
    if len(halves) == 2 and all(map(unit_of, halves)) and _kind(halves[0]) == _kind(halves[1]):
        return halves
    # In "(at 20 cm)" the unit is that of a number.
    words = re.split(r"[ ,;]+", re.sub(r"(?<![\w^/])[0-9.]+ ?[A-Za-z%]+", "", inside))
    return [word for word in words if find_unit(word) and word.casefold() not in (*_NO_UNITS, "m")][:1]


def _kind(spelled: str) -> str:
    return UNITS[unit_of(spelled) or ""].kind
