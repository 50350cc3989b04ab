"""A table: its headings, as they propose to be read, and the rows below them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from engine.devices.evaluated import EVALUATED_KEYS
from engine.devices.keys import POWER_KEYS
from engine.devices.unit_spellings import find_unit
from engine.drafting.forms import SIGNED_TOLERANCE, unmarked
from engine.drafting.headings import CLAIMED, FREQUENCY_KEYS, Heading, map_heading, read_heading
from engine.drafting.vocabulary import folded
from engine.sources.cells import Row, column_letter, looks_numeric
from engine.units import UNITS

_TRAILING_UNIT = re.compile(r"[0-9] ?([A-Za-z%][^ ()±~-]*)")
_WHOLE_POWER = re.compile(r"[0-9].*[±~]")
_SAMPLE = 20


@dataclass(slots=True, eq=False)
class FoundTable:
    header: Row
    """Its first row."""
    headings: list[Heading]
    rows: list[Row] = field(default_factory=list)
    header_rows: list[Row] = field(default_factory=list)
    title: str = ""

    def has(self, keys: Iterable[str]) -> bool:
        return any(key in heading.keys for key in keys for heading in self.headings)

    def has_figures_of(self, keys: Sequence[str], fields: Sequence[str] = ()) -> bool:
        """Whether a column of one of these keys holds a figure. `fields` narrows the lab's results."""
        return any(
            looks_numeric(unmarked(row.at(index).text))
            for index, heading in enumerate(self.headings)
            if not heading.keys.isdisjoint(keys) and (not fields or heading.claim[1] in fields)
            for row in self.rows[:_SAMPLE]
            if len(row.texts) > 1 or row.sources
        )

    @property
    def has_power(self) -> bool:
        """In a list, any line may end in a power, so there its label must say so."""
        keys = {*POWER_KEYS, *EVALUATED_KEYS, "greater_power"}
        named = [heading for heading in self.headings if not (self.is_a_list and heading.is_a_bare_power)]
        return any(keys & heading.keys for heading in named)

    @property
    def has_results(self) -> bool:
        """A list may be a description that names the limit, so there a limit alone is no result."""
        is_a_description = self.is_a_list and not (self.has(FREQUENCY_KEYS) and self.has(["separation"]))
        return self.has_figures_of([CLAIMED], ("value", "min_distance", "ratio") if is_a_description else ())

    @property
    def is_a_list(self) -> bool:
        return any(row.sources for row in self.rows[:1])

    @property
    def complete(self) -> bool:
        """Whether it has the columns that transmitters need."""
        return self.has(FREQUENCY_KEYS) and self.has_power


def score(tables: Sequence[FoundTable]) -> tuple[bool, bool, int]:
    """How well some rows were understood, to choose between ways of reading one file."""
    return max((_score(table) for table in tables), default=(False, False, 0))


def _score(table: FoundTable) -> tuple[bool, bool, int]:
    is_filled = not table.is_a_list or all(
        map(table.has_figures_of, (FREQUENCY_KEYS, (*POWER_KEYS, *EVALUATED_KEYS)))
    )
    return table.complete and is_filled, table.has_power, sum(heading.known for heading in table.headings)


def mapping_for(heading: Heading, index: int, columns: Mapping[str, str]) -> str | None:
    """The label under which the user maps a column: its letter, its heading, or that without the unit."""
    if column_letter(index) in columns and len(folded(heading.text)) != 1:
        return column_letter(index)
    whole = folded(heading.text)
    short = whole.removesuffix(folded(heading.spelled))
    return next(
        (label for name in (whole, short) for label in columns if name and folded(label) == name), None
    )


def read_headings(texts: Sequence[str], rows: Sequence[Row], columns: Mapping[str, str]) -> list[Heading]:
    """Read each heading, with the help of the units in the cells below it."""
    headings: list[Heading] = []
    for index, text in enumerate(texts):
        heading = read_heading(text)
        if text and not heading.unit and heading.key not in ("radio", "device", "model") and not heading.rank:
            heading = read_heading(text, unit_of_cells(rows, index))
        if heading.unit and not heading.words and headings and _is_twin(heading, headings[-1]):
            heading = replace(headings[-1], text=text, unit=heading.unit, spelled=heading.spelled)
        elif heading.key == "tune_up" and heading.unit not in ("dB", "%") and _holds_powers(rows, index):
            heading = replace(heading, key="power", stage="target")
        headings.append(heading)
    # Radios are often named for their band, so a name gives the frequency only where nothing else does.
    if not any(heading.key in FREQUENCY_KEYS for heading in headings):
        for index, heading in enumerate(headings):
            if heading.rank and "band" in heading.words and _holds_frequencies(rows, index):
                headings[index] = replace(heading, key="frequency", rank=0)
    labels = [mapping_for(heading, index, columns) for index, heading in enumerate(headings)]
    return [
        map_heading(heading, columns[label]) if label else heading
        for heading, label in zip(headings, labels, strict=True)
    ]


def _is_twin(unit_only: Heading, before: Heading) -> bool:
    """Whether a heading such as `(mW)` gives the column before it in another unit."""
    is_alike = UNITS[before.unit].kind == UNITS[unit_only.unit].kind
    return is_alike and (before.key in (*POWER_KEYS, "gain", CLAIMED) or bool(before.choices))


def _holds_powers(rows: Sequence[Row], index: int) -> bool:
    """Whether a column of tolerances gives each with its power, as `8±1`."""
    texts = _figures(rows, index)
    return bool(texts) and all(
        _WHOLE_POWER.search(text) and not SIGNED_TOLERANCE.fullmatch(text) for text in texts
    )


def _holds_frequencies(rows: Sequence[Row], index: int) -> bool:
    is_plain = all(re.search(r"(?i)hz\)?$", text) for text in _figures(rows, index))
    return is_plain and UNITS[unit_of_cells(rows, index)].kind == "frequency"


def _figures(rows: Sequence[Row], index: int) -> list[str]:
    texts = (
        unmarked(row.at(index).text[:100]) for row in rows[:_SAMPLE] if len(row.texts) > 1 or row.sources
    )
    return [text for text in texts if looks_numeric(text)]


def unit_of_cells(rows: Sequence[Row], index: int) -> str:
    return next(map(unit_in, _figures(rows, index)), "")


def unit_in(text: str) -> str:
    """Of a figure. That of its tolerance serves only where it has no other."""
    text = unmarked(text[:100])
    found = [unit for unit in map(find_unit, _TRAILING_UNIT.findall(text)) if unit and unit not in ("g", "s")]
    return next((unit for unit in found if unit != "dB"), found[0]) if found and looks_numeric(text) else ""
