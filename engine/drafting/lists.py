"""Read a list of labels and values, or a table on its side, as an upright table."""

import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from engine.devices.numerals import plain_text
from engine.devices.unit_spellings import find_unit
from engine.drafting.forms import forms_of, unmarked
from engine.drafting.headings import CLAIMED, IGNORE, Heading, read_heading
from engine.drafting.tables import FoundTable, read_headings, unit_in
from engine.drafting.vocabulary import folded, says
from engine.sources.cells import MAX_COLUMNS, Cell, Row, has_no_value, looks_numeric
from engine.units import UNITS

_NAME_LENGTH = 40
_WORDS_OF_A_SENTENCE = 3
_WORDS_OF_A_LABEL = 4
_WORDS_OF_A_VALUE = 12
_A_RANGE = re.compile(r"[0-9.,]+ ?(?:-+|~|to) ?[0-9.,]+")
_LONGEST_LINE = 300
_LINES_APART = 5
"""In prose, so many lines of text end a list."""
_FILLER = re.compile(r"[:=]|-* ?or ?-*")
_FIGURE = re.compile(r"[+-]?[0-9][0-9.,]*(?: [A-Za-z%][^ ]*)?")
_IN_CONTENTS = re.compile(r"[0-9][0-9.]* [A-Za-z][^0-9:=()]* [0-9]{1,3}")
_FORMULA = re.compile(r"[A-Za-z(][^=]*(?: - |[+*/^=]).*")
_LABELLED = re.compile(r"(.*?[^\s:=])\s*[:=][\s=]*([^\s,;|].*)", re.DOTALL)
# A remark without figures says more of what the value is, and so belongs with the label.
_WITH_A_REMARK = re.compile(
    r"([+-]?[0-9][0-9.,]*) ?\(?([^\s0-9(@][^\s()@]*)\)? ?"
    r"(\([^0-9()]+\)|(?<= )[A-Za-z][^0-9;]+|(?:@|at) ?[0-9.]+ ?c?m)\.?(?:; ?equal.*)?"
)
_WORKED_OUT = re.compile(
    r"[^=]*[0-9A-Za-z)] ?[-+*x×/] ?[0-9(][^=]*= ?(-?[0-9.]+ ?[A-Za-z][^ =]*?)\.?(?: [A-Za-z<≤(]|$)"
)
"""As in `8.9 dBm + 1.9 dBi = 10.8 dBm`."""
_ENDS_IN_A_VALUE = re.compile(
    r"([^:=]*[A-Za-z)\]]) +((?:± ?|[+-])?[0-9][0-9.,± ]*(?:\(?[A-Za-z%][^ ]*)?(?: ?\([^()]*\))?)"
)


class Entry(NamedTuple):
    label: str
    values: list[Cell]


def labelled(row: Row) -> Entry | None:
    """A row's label and the values after it, whether in cells of their own or after a colon."""
    entries = entries_of(row)
    return entries[0] if len(entries) == 1 else None


def entries_of(row: Row) -> list[Entry]:
    """A calculation sheet may have several labels in a row, each before its value."""
    if len(row.texts) == 1 and len(row.texts[0]) > _LONGEST_LINE:
        return []
    if len(row.texts) == 1 and not _LABELLED.fullmatch(row.texts[0]) and "  " in row.texts[0]:
        first = next(cell for cell in row.cells if cell.own)
        row = replace(row, cells=tuple(first._replace(text=text) for text in re.split(" {2,}", first.text)))
    own = [index for index, cell in enumerate(row.cells) if cell.own and not _FILLER.fullmatch(cell.own)]
    if (
        own and read_heading(row.cells[own[0]].text).rank
    ):  # its values are names, which may look like anything
        own = own[:1]
    starts = own[:1] + [
        index
        for index, following in itertools.pairwise(own[1:])
        if _FIGURE.fullmatch(row.cells[following].text) and _is_a_label(row.cells[index].text)
    ]
    found = [_entry(row.cells[start:end]) for start, end in zip(starts, [*starts[1:], None], strict=False)]
    # A symbol or a remark may stand before the label.
    is_valued = [
        entry is not None and any(looks_numeric(unmarked(c.text)) for c in entry.values) for entry in found
    ]
    return [
        entry for entry, valued in zip(found, is_valued, strict=True) if entry and (valued or len(found) == 1)
    ]


def _is_a_label(text: str) -> bool:
    if looks_numeric(text) or _unit(text):
        return False
    heading = read_heading(text)
    return (heading.known and not heading.rank) or len(heading.words.split()) >= _WORDS_OF_A_SENTENCE


def _entry(cells: Sequence[Cell]) -> Entry | None:
    label, values = cells[0].own, [cell for cell in cells[1:] if not _FILLER.fullmatch(cell.text)]
    while values and (not values[-1].own or (has_no_value(values[-1].text) and _filled(values[:-1]))):
        values.pop()
    if not values:
        found = _LABELLED.fullmatch(label) or _ENDS_IN_A_VALUE.fullmatch(label)
        if not found:
            return None
        label, values = found[1], [cells[0]._replace(text=found[2])]
        if (behind := re.fullmatch(r"(.*[0-9]) ?\((.+)\)", found[2])) and _unit(behind[2]):
            values = [values[0]._replace(text=behind[1]), Cell(behind[2])]
        elif worked := _WORKED_OUT.match(found[2]):
            values = [values[0]._replace(text=worked[1])]
        elif (told := _WITH_A_REMARK.fullmatch(found[2])) and find_unit(plain_text(told[2])):
            label, values = f"{label} {told[3]}", [values[0]._replace(text=f"{told[1]} {told[2]}")]
    while values[0].merged:
        values.pop(0)
    label = " ".join(re.sub(r"[\s:=>-]+$", "", label).split())
    if values[0].text.casefold() in ("unit", "units"):
        values = values[1:]
    elif not read_heading(label).rank:
        label, values = _without_units(label, values)
    return Entry(label, _as_one(label, values)) if label and _filled(values) else None


def _without_units(label: str, values: list[Cell]) -> tuple[str, list[Cell]]:
    """A unit may come first. Otherwise it follows a figure, and what follows it is a remark."""
    filled = [index for index, cell in enumerate(values) if cell.own]
    pairs = [
        (before, index)
        for before, index in itertools.pairwise(filled)
        if _unit(values[index].text) and (looks_numeric(values[before].text) or len(filled) == 2)
    ]
    if len(filled) > 1 and (unit := _unit(values[filled[0]].text)):
        return f"{label} ({unit})", values[filled[0] + 1 :]
    if len(pairs) == 1:
        return f"{label} ({_unit(values[pairs[0][1]].text)})", values[: pairs[0][0] + 1]
    if pairs:
        return label, [values[i]._replace(text=f"{values[i].text} {_unit(values[u].text)}") for i, u in pairs]
    is_remarked = len(values[-1].text.split()) > _WORDS_OF_A_SENTENCE and not looks_numeric(values[-1].text)
    if is_remarked and len(filled) > 1 and looks_numeric(values[filled[-2]].text):
        return label, values[: filled[-2] + 1]
    return label, values


def _unit(text: str) -> str | None:
    """As it is spelt, where a cell holds just a unit."""
    plain = plain_text(text).rstrip("/ ")
    for spelled in (plain.strip("()[]"), plain.partition(" (")[0]) if not looks_numeric(text) else ():
        if find_unit(spelled):
            return spelled
    return None


def _as_one(label: str, values: list[Cell]) -> list[Cell]:
    """Two cells may hold two forms of one value, as `40 dBm | 10 W` do."""
    if len(values) == 2 and any(re.search("[A-Za-z]", cell.text) for cell in values):
        both = " / ".join(unmarked(cell.text) for cell in values)
        kinds = [UNITS[_unit_of([cell])] for cell in values]
        if kinds[0] != kinds[1] and kinds[0].kind == kinds[1].kind == "distance":
            return values[:1]
        if len(forms_of(both, _heading(label, values))) == 2:
            return [values[0]._replace(text=both, fault=values[0].fault or values[1].fault)]
    return values


def _heading(label: str, values: Sequence[Cell]) -> Heading:
    return read_heading(label, _unit_of(values))


def _filled(values: Sequence[Cell]) -> list[Cell]:
    return [cell for cell in values if cell.text]


def _unit_of(values: Sequence[Cell]) -> str:
    return next((unit_in(cell.text) for cell in _filled(values)), "")


def find_lists(rows: Sequence[Row], columns: Mapping[str, str], is_prose: bool = False) -> list[FoundTable]:
    """A table for each list. A label that comes again starts the next list."""
    tables: list[FoundTable] = []
    entries: dict[str, tuple[Row, Entry]] = {}
    titles: list[Row] = []
    loose: list[Row] = []
    for row, entry in _entries(rows):
        if entry is None:
            loose.append(row)
            continue
        heading = _heading(*entry)
        key = folded(entry.label) + _unit_of(entry.values)
        is_apart = is_prose and entries and len(loose) >= _LINES_APART
        if (
            (key in entries and heading.known and heading.key != IGNORE)
            or is_apart
            or len(entries) >= MAX_COLUMNS
        ):
            tables.append(_upright(list(entries.values()), titles, columns))
            entries, titles = {}, []
        if not any(read_heading(own.label).known for _, own in entries.values()):
            titles += loose
        entries[key], loose = (row, entry), []
    return [*tables, _upright(list(entries.values()), titles, columns)] if entries else tables


def _entries(rows: Sequence[Row]) -> Iterator[tuple[Row, Entry | None]]:
    for row in rows:
        entries = [entry for entry in entries_of(row) if _is_an_entry(row, entry)]
        yield from ((row, entry) for entry in entries) if entries else [(row, None)]


def _is_an_entry(row: Row, entry: Entry) -> bool:
    heading, first = _heading(*entry), _filled(entry.values)[0].text
    is_a_figure = looks_numeric(unmarked(first))
    # A sentence may hold an equals sign, and a row of a table of limits starts with its range.
    if (
        len(row.texts) == 1
        and (
            len(first.split()) > _WORDS_OF_A_VALUE
            or ("," in entry.label and len(entry.label.split()) > _WORDS_OF_A_VALUE)
        )
    ) or _A_RANGE.fullmatch(plain_text(row.texts[0])):
        return False
    if _IN_CONTENTS.fullmatch(" ".join(row.texts)) or (
        len(row.texts) == 1 and says("condition", entry.label)
    ):
        return False
    if (entry.label.startswith("#") and not heading.unit) or (
        looks_numeric(entry.label) and not heading.known
    ):
        return False
    if len(row.texts) == 1 and not _LABELLED.fullmatch(row.texts[0]) and "  " not in row.texts[0]:
        # Any line may end in a number. That is a value if it has a unit, or follows a short heading.
        is_short = heading.known and not heading.rank and len(heading.words.split()) <= _WORDS_OF_A_LABEL
        return bool(heading.unit or _unit_of(entry.values) or is_short)
    # "P = power input to the antenna" explains a symbol, and "ERP = EIRP - 2.15 dB" a formula.
    is_explained = len(re.findall("[A-Za-z]{2,}", first)) >= _WORDS_OF_A_SENTENCE or bool(
        _FORMULA.match(first)
    )
    return (
        is_a_figure
        or not is_explained
        or bool(heading.rank)
        or heading.key in ("device", "model", "manufacturer")
    )


def _upright(entries: list[tuple[Row, Entry]], titles: list[Row], columns: Mapping[str, str]) -> FoundTable:
    first = entries[0][0]
    labels = [entry.label for _, entry in entries]
    values = [entry.values for _, entry in entries]
    inputs = [
        e.values for _, e in entries if _heading(*e).known and _heading(*e).key not in (CLAIMED, IGNORE)
    ]
    width = max((len(own) for own in inputs if len(_filled(own)) > 1 and _has_figures(own)), default=1)
    for position, (label, own) in enumerate(zip(labels, values, strict=True)) if width == 1 else ():
        # Several results of one transmitter are for several tiers or rules, and which is which is not known.
        is_open = _heading(label, own).key == CLAIMED and _has_figures(_filled(own)[1:])
        values[position] = [] if is_open else _filled(own)
    for position, (row, entry) in enumerate(entries) if width > 1 else ():
        if len(entry.values) == width + 1 and not entry.values[0].text:  # its cell for the unit is empty
            values[position] = entry.values[1:]
        elif len(row.texts) == 1 and len(entry.values) == 1:  # a title or a note holds for every column
            values[position] = entry.values * width
    if not any(read_heading(label).key == "name" for label in labels):
        top = next((position for position, (row, _) in enumerate(entries) if len(row.texts) > 1), 0)
        if width > 1 and not read_heading(labels[top]).known and len(values[top]) == width:
            labels[top] = "Name"
        elif width == 1 and titles:
            # A line such as "BLE:" introduces the list; failing one, the nearest title does.
            title = max(reversed(titles), key=lambda row: row.texts[0].endswith(":"))
            if _is_name(name := title.texts[0].strip("#*: ")):
                labels, values = [*labels, "Name"], [*values, [Cell(name)]]
                entries = [*entries, (title, Entry("Name", []))]
    sources = tuple(row for row, _ in entries)
    last = max(row.line for row in sources)
    records = [
        Row(last, tuple(cells[index] if index < len(cells) else Cell() for cells in values), sources)
        for index in range(width)
    ]
    records = [record for record in records if record.texts]
    return FoundTable(first, read_headings(labels, records, columns), records, list(sources))


def _is_name(title: str) -> bool:
    """A label whose value is missing is not."""
    return len(title) <= _NAME_LENGTH and not re.search("[:=`]", title) and not read_heading(title).unit


def _has_figures(values: Sequence[Cell]) -> bool:
    return any(looks_numeric(unmarked(cell.text)) for cell in values)
